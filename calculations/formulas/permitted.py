"""What a student may pick where the method leaves a value open."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from calculations.formulas.expressions import Expression, Operand, Values, node
from calculations.formulas.functions import ceil, floor
from calculations.formulas.notation import format_number

_NOISE = 1e-9


@dataclass(frozen=True, eq=False)
class Options:
    """One of a list. Options that are no quantity, such as a steel, are numbered and titled."""

    options: tuple[float, ...]
    titles: Mapping[float, str] = field(default_factory=dict)
    at_least: Expression | None = None

    @classmethod
    def named(cls, *titles: str) -> "Options":
        numbered = {float(number): title for number, title in enumerate(titles, start=1)}
        return cls(tuple(numbered), numbered)

    def admits(self, value: float, values: Values) -> bool:
        return any(math.isclose(value, option, rel_tol=1e-6) for option in self.open_to(values))

    def open_to(self, values: Values) -> tuple[float, ...]:
        if self.at_least is None:
            return self.options
        least = self.at_least.evaluate(values) * (1 - _NOISE)
        return tuple(option for option in self.options if option >= least) or self.options[-1:]

    def describe(self) -> str:
        """Holds no computed value, so a student may see it."""
        listed = "; ".join(
            f"{option:g} — {self.titles[option]}" if self.titles else format_number(option)
            for option in self.options
        )
        return listed if self.at_least is None else f"{listed} (не менше за розрахункове)"


@dataclass(frozen=True, eq=False)
class Between:
    """Any value in a range, ends included."""

    low: Operand
    high: Operand

    def admits(self, value: float, values: Values) -> bool:
        low, high = node(self.low).evaluate(values), node(self.high).evaluate(values)
        return bool(low - _NOISE * abs(low) <= value <= high + _NOISE * abs(high))

    def describe(self) -> str:
        if isinstance(self.low, Expression) or isinstance(self.high, Expression):
            return "не менше за розрахункове"
        return f"від {format_number(self.low)} до {format_number(self.high)}"


@dataclass(frozen=True, eq=False)
class WholeNeighbour:
    """A term rounded down or up."""

    term: Expression

    def admits(self, value: float, values: Values) -> bool:
        return value in (floor(self.term).evaluate(values), ceil(self.term).evaluate(values))

    def describe(self) -> str:
        return "округлене вниз або вгору"


Permitted = Options | Between | WholeNeighbour
