"""Naming a wrong number's mistake, and tracing what it was carried into."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from calculations.formulas.expressions import Aggregate, Cases, Expression, Quantity, Values
from calculations.formulas.solution import cell_values
from calculations.formulas.steps import Alternative, Step
from calculations.marking.following import Finding, Pass
from calculations.marking.tolerance import agrees, relative_error

UNIT_FACTORS = (10, 100, 1000, 9.81, 3.6)


class Suspect(NamedTuple):
    mistake: Alternative
    error: float


def known_mistakes(followed: Pass, step: Step) -> dict[int, Suspect]:
    """By row. Of several, the one that explains most of a column, and then the closest."""
    numbers, tolerance = followed.handed[step.id], followed.scheme.tolerance_for(step)
    explanations = []
    for mistake in (each for each in step.alternatives if each.kind == "mistake"):
        targets = cell_values(step.evaluate(followed.values, mistake.formula))
        explained = {
            row: Suspect(mistake, relative_error(number, targets[row]))
            for row in followed.wrong_rows(step.id)
            if (number := numbers[row]) is not None
            and agrees(number, targets[row], step, tolerance)
        }
        explanations.append(explained)
    explanations.sort(key=lambda rows: (len(rows), -sum(each.error for each in rows.values())))
    return {row: suspect for explained in explanations for row, suspect in explained.items()}


def is_unit_slip(finding: Finding, reference: float, step: Step, tolerance: float) -> bool:
    if step.exact:
        return finding.number in (finding.expected * 10, finding.expected * 100) and bool(
            finding.number
        )
    return bool(finding.number) and any(
        agrees(finding.number * scale, target, step, tolerance)
        or relative_error(finding.number * scale, target) <= tolerance
        for factor in UNIT_FACTORS
        for scale in (factor, 1 / factor)
        for target in (finding.expected, reference)
    )


def trace_causes(followed: Pass, wrong: Collection[str]) -> dict[str, str]:
    """For each cell that rests on a wrong one, the earliest such wrong cell."""
    steps = followed.chain.steps
    order = {cell_id: place for place, cell_id in enumerate(followed.chain.cells)}
    causes: dict[str, list[str | None]] = {}
    for step in steps.values():
        findings = followed.findings.get(step.id)
        if causes.keys().isdisjoint(step.operands) and not (
            findings and any(cell_id in wrong for cell_id in step.cell_ids)
        ):
            continue
        reads = [each for each in _reads(step.formula, followed.values) if each[0] in causes]
        own: list[str | None] = [None] * len(step.cell_ids)
        for row in reversed(range(len(own))):
            finding = findings[row] if findings else None
            if step.cell_ids[row] in wrong:
                own[row] = step.cell_ids[row]
            elif not (finding and finding.matches_key):
                found = [c for name, how in reads for c in _rows(causes[name], how, row) if c]
                if step.summed_column:
                    found.extend(filter(None, own[row + 1 :]))
                own[row] = min(found, key=order.__getitem__, default=None)
        if any(own):
            causes[step.id] = own
    return {
        cell_id: cause
        for step_id, own in causes.items()
        for cell_id, cause in zip(steps[step_id].cell_ids, own, strict=True)
        if cause
    }


def _reads(formula: Expression, values: Values, how: str = "") -> Iterator[tuple[str, str]]:
    """The steps that a formula reads at these values, each with the aggregate it goes through."""
    if isinstance(formula, Quantity):
        yield formula.id, how
        return
    parts = formula.children()
    if isinstance(formula, Cases):
        taken = formula.taken(values)
        untaken = [each.formula for each in formula.branches if each is not taken]
        parts = (*(part for part in parts if part not in untaken), taken.formula)
    for part in parts:
        yield from _reads(part, values, formula.name if isinstance(formula, Aggregate) else how)


def _rows(causes: list[str | None], aggregate: str, row: int) -> list[str | None]:
    if len(causes) == 1:
        return causes
    parts = {"": slice(row, row + 1), "first": slice(1), "sum_upward": slice(row, None)}
    return causes[parts.get(aggregate, slice(None))]
