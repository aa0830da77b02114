"""Invented students, for the demo, the benchmarks and the tests."""

from collections.abc import Iterable, Mapping

import numpy as np

from calculations.formulas.chain import Chain
from calculations.formulas.solution import Solution, cell_values
from calculations.formulas.steps import Role
from calculations.marking.habits import Habits, to_digits


def simulate(
    chain: Chain,
    *,
    choices: Mapping[str, float] | None = None,
    ways: Iterable[str] = (),
    slips: Mapping[str, float] | None = None,
    digits: int | None = None,
    declared: bool = False,
) -> dict[str, float]:
    """The results of a student who carries every number on faithfully, by cell id.

    `choices` fixes steps' values, `ways` are keys of `chain.ways`, `slips` multiply cells, and
    `digits` rounds every result. With `declared`, the choices are handed in too.
    """
    choices, slips = choices or {}, slips or {}
    habits = Habits({id: way for key in ways for id, way in chain.ways[key].items()}, digits)
    values = dict(chain.starting_values)
    with np.errstate(all="ignore"):
        for step in chain.steps.values():
            cells = cell_values(
                float(choices[step.id]) if step.id in choices else habits.work(step, values)
            )
            for row, cell_id in enumerate(step.cell_ids):
                if cell_id in slips:
                    slipped = cells[row] * slips[cell_id]
                    slipped = round(slipped) if step.exact else to_digits(slipped, digits or 17)
                    for above in range(row if step.summed_column else 0):
                        cells[above] += slipped - cells[row]
                    cells[row] = float(slipped)
            values[step.id] = np.array(cells) if step.rows else cells[0]
    handed = {
        step.id: step
        for step in chain.steps.values()
        if step.role is Role.RESULT or (declared and step.id in choices)
    }
    return Solution(handed, values).flat()
