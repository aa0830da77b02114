"""The assignment sheet as a page: the context of catalog/_sheet.html."""

from typing import Any

from brakeweb.documents.forms import one_line
from brakeweb.documents.models import Department
from brakeweb.documents.sheet.entries import entries_of
from brakeweb.documents.sheet.omitted import omitted_data
from calculations.course.inputs import PIECE_LENGTHS
from variants.inputs import course_inputs


def sheet_context(variant: int, name: str = "", group: str = "") -> dict[str, Any]:
    """Raises Variant.DoesNotExist for an unknown variant."""
    inputs = course_inputs(variant)
    sheet = {
        "department": Department.current(),
        "entries": entries_of(inputs),
        "piece_lengths": PIECE_LENGTHS,
        "omitted": omitted_data(inputs),
        "name": one_line(name),
        "group": one_line(group),
    }
    return {"sheet": sheet}
