"""A student's sheet of a practical, inside a page."""

from typing import Any

from django import template

from brakeweb.practicals.sheets import sheet_context
from calculations.practicals.inputs import Inputs

register = template.Library()


@register.inclusion_tag("practicals/_sheet_card.html")
def practical_inputs(work: str, inputs: Inputs) -> dict[str, Any]:
    return {"sheet": sheet_context(work, inputs)}
