"""What a worked solution holds beside its steps."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from calculations.formulas.expressions import Condition, Quantity, Values
from calculations.formulas.steps import Step

# Words, or a function that words them from the values of a solution.
Wording: TypeAlias = str | Callable[[Values], str]


def worded(wording: Wording, values: Values) -> str:
    return wording if isinstance(wording, str) else wording(values)


@dataclass(frozen=True, eq=False)
class Heading:
    title: str
    number: str = ""  # the source's, such as 2.3.4; an unnumbered heading is a level lower


@dataclass(frozen=True, eq=False)
class Text:
    wording: Wording


@dataclass(frozen=True, eq=False)
class Derivation:
    """A numbered formula of the source that only leads to another."""

    number: str
    text: str  # the formula in symbols, and what it is for
    leads_to: str  # a step id


@dataclass(frozen=True, eq=False)
class Check:
    id: str
    title: str
    condition: Condition
    unit: str
    passed: Wording
    failed: Wording
    advisory: bool = False

    def conclusion(self, values: Values) -> str:
        return worded(self.passed if self.condition.holds(values) else self.failed, values)


@dataclass(frozen=True, eq=False)
class Table:
    """Column steps side by side. Each is also a block, to be printed in full for its first row."""

    caption: str
    columns: tuple[Step, ...]
    number: str = ""  # the source's, such as Д.1; otherwise numbered in order


@dataclass(frozen=True, eq=False)
class Summary:
    """A table of values found above."""

    caption: str
    head: tuple[str, ...]  # the labels' column first
    rows: tuple[tuple[str, tuple[Quantity, ...]], ...]


@dataclass(frozen=True, eq=False)
class Curve:
    label: str
    x: Sequence[float]
    y: Sequence[float]


@dataclass(frozen=True, eq=False)
class Point:
    """A key value, marked on a plot."""

    label: str
    x: float
    y: float


@dataclass(frozen=True, eq=False)
class Plot:
    x_label: str
    y_label: str
    curves: tuple[Curve, ...]
    points: tuple[Point, ...] = ()


@dataclass(frozen=True, eq=False)
class Figure:
    key: str
    caption: str
    plot: Callable[[Values], Plot] | None = None  # without one, the key names a drawing


Block: TypeAlias = Heading | Text | Derivation | Step | Check | Table | Summary | Figure
