"""Pages about the variants: the look-up, sheets and worked solutions."""
