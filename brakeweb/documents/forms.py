"""Assignment forms as one PDF: a student's sheet, a group's forms, blank forms or all variants."""

import logging
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from django.db import DatabaseError

from brakeweb.documents.models import Department
from brakeweb.documents.sheet.binding import bind
from brakeweb.documents.sheet.data_page import data_page
from brakeweb.documents.sheet.entries import Entries, entries_of
from brakeweb.documents.sheet.form_page import form_page
from variants.inputs import all_course_inputs, course_inputs

logger = logging.getLogger(__name__)

LONGEST_ENTRY = 500


@dataclass(frozen=True)
class FormRequest:
    variant: int | None = None  # without one, the data are left blank
    name: str = ""
    group: str = ""


def forms_pdf(
    requests: Iterable[FormRequest],
    with_data: bool,
    progress: Callable[[int, int], None] | None = None,
) -> bytes:
    """A page a form, in the order given; `with_data` adds the data page after each filled one.

    Raises Variant.DoesNotExist for an unknown variant.
    """
    wanted = list(requests)
    department = Department.current()
    # One reading serves a group; a single sheet needs only its own rows.
    read_ahead = all_course_inputs() if len(wanted) > 1 else {}

    def pages() -> Iterator[list[bytes]]:
        for done, request in enumerate(wanted, start=1):
            name, group = one_line(request.name), one_line(request.group)
            if request.variant is None:
                yield form_page(department, Entries(), name, group)
            else:
                inputs = read_ahead.get(request.variant) or course_inputs(request.variant)
                yield form_page(department, entries_of(inputs), name, group)
                if with_data:
                    yield [data_page(inputs)]
            if progress:
                progress(done, len(wanted))

    is_sheet = len(wanted) == 1 and wanted[0].variant
    subject = f", варіант {wanted[0].variant}" if is_sheet else ""
    return bind(pages(), f"Завдання на курсовий проєкт{subject}")


def sheet_pdf(variant: int, name: str = "", group: str = "") -> bytes:
    """One student's form and data page."""
    return forms_pdf([FormRequest(variant, name, group)], with_data=True)


def one_line(text: str) -> str:
    """A name or a group as it goes into a blank."""
    visible = (sign for sign in text[:LONGEST_ENTRY] if sign.isprintable() or sign.isspace())
    return " ".join("".join(visible).split())


def warm_up() -> None:
    """Prepare the fonts and every data page, so that the first students do not wait for them."""
    try:
        for number in all_course_inputs():
            sheet_pdf(number)
    except DatabaseError as error:
        logger.warning("Не вдалося підготувати завдання заздалегідь: %s", error)
