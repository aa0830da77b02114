"""How a student worked the steps that they did not hand in."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from calculations.formulas.expressions import Value, Values
from calculations.formulas.steps import Alternative, Role, Step


def to_digits(value: Value, digits: int) -> Value:
    if isinstance(value, np.ndarray):
        return np.array([to_digits(each, digits) for each in value.tolist()])
    return float(f"{value:.{digits}g}")


@dataclass(frozen=True)
class Habits:
    alternatives: Mapping[str, Alternative] = field(default_factory=dict)  # by step id
    digits: int | None = None  # significant digits that every result is rounded to

    def work(self, step: Step, values: Values) -> Value:
        alternative = self.alternatives.get(step.id)
        value = step.evaluate(values, alternative.formula if alternative else None)
        if self.digits and step.role is Role.RESULT and not (step.exact or step.permitted):
            return to_digits(value, self.digits)
        return value
