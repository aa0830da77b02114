"""A student's sheet: their inputs, every constant and the formulas in symbols. Never a result."""

from collections.abc import Callable, Sequence
from io import BytesIO
from itertools import groupby
from typing import Any

from django.utils.safestring import mark_safe

from brakeweb.documents.models import Department
from brakeweb.documents.pdf import render_pdf
from calculations.formulas.blocks import Check
from calculations.formulas.chain import Chain
from calculations.formulas.expressions import Number, Series
from calculations.formulas.steps import Role, Step
from calculations.formulas.typesetting import formula_html, value_text
from calculations.practicals import all_practicals
from calculations.practicals.inputs import Inputs, OptionInput
from calculations.works import chain_for


def sheet_context(work: str, inputs: Inputs) -> dict[str, Any]:
    """Holds no Text block of the chain, since its words may quote a result."""
    practical, chain = all_practicals()[work], chain_for(work, inputs)
    data = [step for step in chain.steps.values() if _is_datum(step)]
    values = chain.reference.values
    columns = groupby((step for step in data if step.rows), key=lambda step: step.rows)
    return {
        "practical": practical,
        "options": [
            (wanted.title, wanted.titles[inputs[id]])
            for id, wanted in practical.inputs.items()
            if isinstance(wanted, OptionInput) and id in inputs
        ],
        "data": [
            (step, value_text(values[step.id], None, step.unit)) for step in data if not step.rows
        ],
        "has_choices": any(step.role is Role.CHOICE for step in data),
        "tables": [[(step, values[step.id].tolist()) for step in steps] for _, steps in columns],
        "tasks": _tasks(chain),
    }


def sheets_pdf(
    work: str,
    students: Sequence[tuple[str, str, Inputs]],
    progress: Callable[[int, int], None] | None = None,
) -> bytes:
    """A sheet for each name, group and inputs, in the order given."""
    from pypdf import PdfWriter

    writer, joined, department = PdfWriter(), BytesIO(), Department.current()
    writer.add_metadata({"/Title": f"{all_practicals()[work].title}. Завдання"})
    # One at a time, so that memory stays flat and other PDFs get their turn at the renderer.
    for done, (name, group, inputs) in enumerate(students, start=1):
        heading = {"name": name, "group": group, "department": department}
        context = {**heading, "sheet": sheet_context(work, inputs)}
        sheet = BytesIO(render_pdf("practicals/sheet_pdf.html", context))
        writer.append(sheet, name or None, import_outline=False)
        if progress:
            progress(done, len(students))
    writer.write(joined)
    return joined.getvalue()


def _is_datum(step: Step) -> bool:
    return step.role in (Role.GIVEN, Role.CHOICE) and isinstance(step.formula, Number | Series)


def _tasks(chain: Chain) -> list[dict[str, Any]]:
    values, tasks = chain.reference.values, []
    for section in chain.sections:
        steps = [
            (step, mark_safe(formula_html(step, values)), step.number_for(values))
            for step in section.steps
            if not _is_datum(step)
        ]
        checks = [block.title for block in section.blocks if isinstance(block, Check)]
        if steps or checks:
            tasks.append({"title": section.title, "steps": steps, "checks": checks})
    return tasks
