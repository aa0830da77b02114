"""The course project, in the guide's order."""
