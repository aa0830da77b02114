"""The assignment sheet, drawn straight into PDF operators.

A whole course fetches named sheets at once, and WeasyPrint needs 0.2 s for each. The form is
fixed text on ruled lines, so drawing it takes a millisecond and needs no system library.
"""
