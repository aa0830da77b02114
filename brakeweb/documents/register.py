"""The register of who has which topic, with a column for signatures."""

from collections.abc import Iterable
from dataclasses import dataclass

from brakeweb.documents.models import Department
from brakeweb.documents.pdf import render_pdf
from brakeweb.documents.sheet.entries import entries_of
from variants.inputs import all_course_inputs


@dataclass(frozen=True)
class RegisterRow:
    name: str
    record_book: str = ""
    variant: int | None = None  # without one, the topic is left to be written in


def register_pdf(group_name: str, rows: Iterable[RegisterRow]) -> bytes:
    """Keeps the order of the rows."""
    topics = {number: entries_of(inputs).topic for number, inputs in all_course_inputs().items()}
    context = {
        "department": Department.current(),
        "group": group_name,
        "rows": [(row, topics[row.variant] if row.variant else "") for row in rows],
    }
    return render_pdf("documents/register.html", context)
