"""What is assigned: the 80 variants and the reference data behind them."""
