"""Looking after an installation: first start, serving, backup and restore."""
