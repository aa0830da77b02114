"""The teachers' pages of reference answers."""
