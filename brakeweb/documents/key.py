"""The key of a variant: every result on one page."""

from collections.abc import Sequence
from io import BytesIO
from itertools import groupby
from typing import Any

from brakeweb.documents.cache import cached_file
from brakeweb.documents.pdf import render_pdf
from brakeweb.documents.reference import topic_of
from brakeweb.documents.sheet.entries import entries_of
from brakeweb.documents.solution_parts import Grid, column_grid, failed_checks
from calculations.course.chain import course_chain
from calculations.course.inputs import CourseInputs
from calculations.formulas.chain import Chain
from calculations.formulas.steps import Role
from calculations.formulas.typesetting import value_text

# Points. The smaller ones are for a train that a correction gave many types of wagon.
FONT_SIZES = (7.6, 6.8, 6, 5.2, 4.4)


def key_pdf(inputs: CourseInputs) -> bytes:
    return cached_file("key", inputs, lambda: _on_one_page(_context(inputs)))


def _on_one_page(context: dict[str, Any]) -> bytes:
    from pypdf import PdfReader

    for size in FONT_SIZES:
        content = render_pdf("solutions/key_pdf.html", {**context, "size": str(size)})
        if len(PdfReader(BytesIO(content)).pages) == 1:
            break
    return content


def _context(inputs: CourseInputs) -> dict[str, Any]:
    chain = course_chain(inputs)
    rows = _rows(chain)
    middle = (len(rows) + 1) // 2
    middle -= "heading" in rows[middle - 1]
    return {
        "entries": entries_of(inputs),
        "topic": topic_of(inputs),
        "columns": (rows[:middle], rows[middle:]),
        "grid": _intervals(chain),
        "failed": [check.title for check in failed_checks(chain)],
    }


def _rows(chain: Chain) -> Sequence[dict[str, Any]]:
    values = chain.reference.values
    titles = {section.key: section.title for section in chain.sections}
    steps = [
        step
        for step in chain.steps.values()
        if (step.role is Role.RESULT or step.main) and not step.rows
    ]
    rows: list[dict[str, Any]] = []
    for section, run in groupby(steps, key=lambda step: step.section):
        rows.append({"heading": titles[section]})
        rows += [{"step": step, "value": value_text(values[step.id], step.digits)} for step in run]
    return rows


def _intervals(chain: Chain) -> Grid:
    columns = [step for step in chain.steps.values() if step.rows and step.role is Role.RESULT]
    return column_grid(
        "Таблиці Д.1 і Е.1", [chain.steps["distance.speed"], *columns], chain.reference.values
    )
