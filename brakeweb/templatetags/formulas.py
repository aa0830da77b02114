"""Numbers, symbols and formulas in templates. A page that has formulas links css/formulas.css."""

from django import template
from django.utils.safestring import mark_safe

from calculations.formulas import typesetting
from calculations.formulas.expressions import Expression, Values
from calculations.formulas.steps import Step

register = template.Library()


@register.filter
def number(value: float | None, digits: int | None = None) -> str:
    return "—" if value is None else typesetting.value_text(value, digits)


@register.filter
def symbol(text: str) -> str:
    return mark_safe(typesetting.symbol_html(text))


@register.filter
def prose(text: str) -> str:
    return mark_safe(typesetting.prose_html(text))


@register.simple_tag
def own_line(
    step: Step, values: Values, row: int | None = None, formula: Expression | None = None
) -> str:
    """A step's line with a student's own numbers in it, as they were typed."""
    return mark_safe(typesetting.line_html(step, values, row, formula, verbatim=True))
