"""Handed-in works, their marks and the gradebook."""
