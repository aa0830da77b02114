"""Formulas as HTML (styled by formulas.css) and as plain text."""

from calculations.formulas.typesetting.lines import (
    comparison_html,
    comparison_text,
    formula_html,
    formula_text,
    line_html,
    line_text,
    value_text,
)
from calculations.formulas.typesetting.symbols import prose_html, symbol_html

__all__ = [
    "comparison_html",
    "comparison_text",
    "formula_html",
    "formula_text",
    "line_html",
    "line_text",
    "prose_html",
    "symbol_html",
    "value_text",
]
