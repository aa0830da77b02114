"""Speed measured against the targets."""
