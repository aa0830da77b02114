"""The engineering: formulas, the course project, practical works and marking."""
