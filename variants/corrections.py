"""A correction of the reference data: what it changed, whose it is, and what it would break."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from typing import Any

from calculations.course.inputs import CourseInputs
from variants.inputs import all_course_inputs, inputs_from, stored_rows
from variants.loading import shipped_rows
from variants.models import Locomotive, ReferenceRow, Variant

CORRECTED = "corrected"
MOST_REASONS = 3


def shipped_twin(row: ReferenceRow) -> ReferenceRow | None:
    """The row as the project ships it; None for one that the department added."""
    return _shipped(type(row)).get(row.natural_key())


def shipped_values_changed(row: ReferenceRow) -> dict[str, Any]:
    """The shipped value of each field that now holds another. Source marks are not values."""
    twin = shipped_twin(row)
    if twin is None:
        return {}
    return {
        field.name: twin.serializable_value(field.name)
        for field in row._meta.fields
        if not field.primary_key
        and field.name not in row.source_fields
        and getattr(row, field.attname) != getattr(twin, field.attname)
    }


def update_sources(row: ReferenceRow) -> None:
    """Before saving: a changed value loses its old source, unless the editor named a new one."""
    stored = type(row)._default_manager.filter(pk=row.pk).first()
    twin = shipped_twin(row)
    for mark, names in row.source_fields.items():
        values = _values(row, names)
        source = getattr(row, mark)
        if all(value is None for value in values):
            source = ""
        elif not source:
            source = CORRECTED
        elif stored and source == getattr(stored, mark) and values != _values(stored, names):
            source = getattr(twin, mark) if twin and values == _values(twin, names) else CORRECTED
        setattr(row, mark, source)


def objections_to(row: ReferenceRow) -> list[str]:
    """Why the unsaved row must not be saved: the variants that it leaves with no solution."""

    def rows(model: type[Any]) -> Sequence[Any]:
        stored = stored_rows(model)
        if model is not type(row):
            return stored
        return [row if other.pk == row.pk else other for other in stored]

    before = all_course_inputs()
    failing: defaultdict[str, list[int]] = defaultdict(list)
    for number, inputs in inputs_from(rows, rows(Variant)).items():
        reason = "" if inputs == before[number] else _why_unsolvable(inputs)
        # A variant that was broken in just this way already must not block other corrections.
        if reason and reason != _why_unsolvable(before[number]):
            failing[reason].append(number)
    objections = [_objection(numbers, reason) for reason, numbers in failing.items()]
    if others := sorted(n for numbers in list(failing.values())[MOST_REASONS:] for n in numbers):
        return [*objections[:MOST_REASONS], _objection(others, "теж без розв’язку.")]
    return objections


def _why_unsolvable(inputs: CourseInputs) -> str:
    from calculations.course.chain import course_chain
    from calculations.formulas.solution import Unsolvable

    locomotive = inputs.locomotive
    lacking = [
        field.verbose_name
        for field in Locomotive._meta.fields
        if getattr(locomotive, field.name) is None
    ]
    if lacking:
        fields = " і ".join(f"«{title}»" for title in lacking)
        return f"У довіднику локомотивів для серії {locomotive.series} треба заповнити {fields}."
    try:
        course_chain(inputs)
    except Unsolvable as error:
        return str(error)
    return ""


def _objection(numbers: list[int], reason: str) -> str:
    subject = "Варіант" if len(numbers) == 1 else "Варіанти"
    return f"{subject} {', '.join(map(str, numbers))}: {reason}"


def _values(row: ReferenceRow, names: tuple[str, ...]) -> list[Any]:
    return [getattr(row, name) for name in names]


@cache
def _shipped(model: type[ReferenceRow]) -> dict[tuple[Any, ...], ReferenceRow]:
    return {row.natural_key(): row for row in shipped_rows(model)}
