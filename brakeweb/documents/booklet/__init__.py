"""A worked solution's HTML set on A4 pages, drawn straight into PDF operators.

WeasyPrint's time follows the number of boxes, and a solution has thousands of subscripts and
fractions. This package knows only the markup of templates/solutions/_solution.html.
"""
