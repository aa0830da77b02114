"""The key: every step worked with the default choices."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from calculations.formulas.blocks import Wording, worded
from calculations.formulas.expressions import Condition, Value, Values
from calculations.formulas.steps import Role, Step


class Unsolvable(ValueError):
    """The inputs admit no solution. The message names the cause, for the user."""


@dataclass(frozen=True, eq=False)
class Requirement:
    """What must hold for the steps after it to mean anything."""

    condition: Condition
    message: Wording


@dataclass(frozen=True, eq=False)
class Solution:
    steps: Mapping[str, Step]
    values: Values  # by step id

    def flat(self) -> dict[str, float]:
        """Every number that may be handed in, by cell id. Counts are integers."""
        numbers: dict[str, float] = {}
        for step in self.steps.values():
            if step.role is not Role.GIVEN:
                cells = cell_values(self.values[step.id])
                numbers.update(
                    zip(step.cell_ids, map(round, cells) if step.exact else cells, strict=True)
                )
        return numbers


def cell_values(value: Value) -> list[float]:
    return value.tolist() if isinstance(value, np.ndarray) else [value]


def solve(order: Iterable[Step | Requirement]) -> Solution:
    steps: dict[str, Step] = {}
    values: dict[str, Value] = {}
    with np.errstate(all="ignore"):
        for entry in order:
            if isinstance(entry, Requirement):
                if not entry.condition.holds(values):
                    raise Unsolvable(worded(entry.message, values))
                continue
            value = entry.evaluate(values)
            if not all(map(math.isfinite, cell_values(value))):
                raise Unsolvable(f"За цих даних не можна обчислити величину «{entry.title}».")
            if isinstance(value, np.ndarray):
                value.flags.writeable = False  # a solution is shared between requests
            steps[entry.id], values[entry.id] = entry, value
    return Solution(steps, values)
