"""Naming a wrong number's mistake, and tracing what it was carried into."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from calculations.formulas.expressions import Aggregate, Cases, Expression, Quantity, Values
from calculations.formulas.solution import cell_values
from calculations.formulas.steps import Alternative, Step
from calculations.marking.following import Pass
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


def is_unit_slip(number: float, targets: Iterable[float], step: Step, tolerance: float) -> bool:
    scaled = [number * scale for factor in UNIT_FACTORS for scale in (factor, 1 / factor)]
    return bool(number) and any(
        agrees(each, target, step, tolerance) for target in targets if target for each in scaled
    )


def trace_causes(followed: Pass, wrong: Collection[str]) -> dict[str, str]:
    """For each cell that rests on a wrong one, the earliest such wrong cell."""
    chain = followed.chain
    roots = [cell_id for cell_id in chain.cells if cell_id in wrong]
    # A cell's cause is kept as its place among the roots, so that the earliest is the least.
    places, none = {cell_id: place for place, cell_id in enumerate(roots)}, len(roots)
    wrong_steps = {chain.cells[cell_id].step.id for cell_id in roots}
    causes: dict[str, list[int]] = {}
    for step in chain.steps.values():
        if step.id not in wrong_steps and causes.keys().isdisjoint(step.operands):
            continue
        count = len(step.cell_ids)
        own = [none] * count
        for name, aggregate in set(_reads(step.formula, followed.values)):
            if name in causes:
                own = list(map(min, own, _through(causes[name], aggregate, count)))
        for row in reversed(range(count)):
            if step.summed_column and row + 1 < count:
                own[row] = min(own[row], own[row + 1])
            if step.cell_ids[row] in places:
                own[row] = places[step.cell_ids[row]]
            elif own[row] != none and followed.matches_key(step.id, row):
                own[row] = none
        if min(own) != none:
            causes[step.id] = own
    return {
        cell_id: roots[place]
        for step_id, own in causes.items()
        for cell_id, place in zip(chain.steps[step_id].cell_ids, own, strict=True)
        if place != none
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


def _through(causes: list[int], aggregate: str, count: int) -> list[int]:
    """An operand's causes, as they reach each of a step's cells."""
    if aggregate == "sum_upward":
        return [min(causes[row:]) for row in range(count)]
    if not aggregate and len(causes) == count:
        return causes
    return [{"first": causes[0], "last": causes[-1]}.get(aggregate, min(causes))] * count
