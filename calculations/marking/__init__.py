"""Marking a student's numbers against a chain of steps."""
