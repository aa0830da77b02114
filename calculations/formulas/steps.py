"""A step: one formula with all that is needed to print it, ask for it and mark it."""

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import Literal

import numpy as np

from calculations.formulas.expressions import (
    Aggregate,
    Cases,
    Expression,
    Operand,
    Value,
    Values,
    node,
)
from calculations.formulas.notation import format_number
from calculations.formulas.permitted import Options, Permitted


class Role(StrEnum):
    GIVEN = "given"  # from the assignment; never answered
    CHOICE = "choice"  # the student may declare it; left blank, it is the default
    DETAIL = "detail"  # an intermediate value; marked if handed in, in no preset
    RESULT = "result"
    OPINION = "opinion"  # has no reference; the teacher judges it


@dataclass(frozen=True, eq=False)
class Alternative:
    """Another way to work a step: a permitted choice, a defensible reading or a known mistake."""

    kind: Literal["choice", "reading", "mistake"]
    code: str
    title: str
    hint: str  # students see the title and the hint, so neither holds a computed value
    formula: Expression
    way: str = ""  # tells apart several formulas under one code

    @property
    def key(self) -> str:
        """Alternatives of several steps with one key are taken together."""
        return f"{self.code}/{self.way}" if self.way else self.code


@dataclass(frozen=True)
class Reading:
    """Earns credit with a remark. Call it with the formula that it gives for a step."""

    code: str
    title: str
    hint: str

    def __call__(self, formula: Operand, way: str = "") -> Alternative:
        return Alternative("reading", self.code, self.title, self.hint, node(formula), way)


@dataclass(frozen=True)
class Mistake:
    """Earns nothing and is named. Call it with the formula that it gives for a step."""

    code: str
    title: str
    hint: str

    def __call__(self, formula: Operand, way: str = "") -> Alternative:
        return Alternative("mistake", self.code, self.title, self.hint, node(formula), way)


def guess(code: str, title: str, formula: Operand) -> Alternative:
    """A permitted choice that the marker tries when the student did not hand the step in."""
    return Alternative("choice", code, title, "", node(formula))


@dataclass(frozen=True, eq=False)
class Step:
    id: str
    symbol: str  # all after an underscore is the subscript
    title: str
    unit: str
    formula: Expression
    role: Role
    section: str
    digits: int | None = None  # decimals printed; None prints the value as it is
    number: str = ""  # the source's number of the formula
    rows: tuple[str, ...] = ()  # for a table's column, what each cell's id ends in
    permitted: Permitted | None = None
    alternatives: tuple[Alternative, ...] = ()
    # Values of a choice to try when it was not declared; None means all its options.
    guesses: tuple[float, ...] | None = None
    source: str = "guide"  # of a given or a default: guide, public or assumed
    note: str = ""
    main: bool = False  # one of the main results
    exact: bool = False  # a count
    margin: float = 0.0  # an absolute tolerance, where half the last digit is too little
    spread: float | None = None  # for a signed value: how far off a plausible one may be

    # The marker reads these for every number, so they are worked out once.
    cell_ids: tuple[str, ...] = field(init=False)
    floor: float = field(init=False)  # the absolute tolerance
    summed_column: Expression | None = field(init=False)  # of a running sum

    def __post_init__(self) -> None:
        formula, half_digit = self.formula, 0 if self.digits is None else 0.5 * 10.0**-self.digits
        is_running = isinstance(formula, Aggregate) and formula.name == "sum_upward"
        vars(self).update(
            cell_ids=tuple([f"{self.id}.{row}" for row in self.rows]) or (self.id,),
            floor=max(self.margin, half_digit),
            summed_column=formula.children()[0] if is_running else None,
        )

    @cached_property
    def operands(self) -> tuple[str, ...]:
        """The ids of the steps that the formula reads, in any of its cases."""
        return self.formula.quantity_ids()

    @cached_property
    def operands_of_any_way(self) -> set[str]:
        return set(self.operands).union(*(way.formula.quantity_ids() for way in self.alternatives))

    @cached_property
    def other_ways(self) -> tuple[Alternative, ...]:
        """The alternatives, and for a choice each value worth trying."""
        options = self.permitted if isinstance(self.permitted, Options) else Options(())
        values = options.options if self.guesses is None else self.guesses
        if self.role is not Role.CHOICE:
            return self.alternatives
        named = {value: options.titles.get(value) or format_number(value) for value in values}
        return self.alternatives + tuple(
            guess(f"{self.id}={value:g}", f"{self.title}: {name} {self.unit}".strip(), value)
            for value, name in named.items()
        )

    def number_for(self, values: Values) -> str:
        """The number of the formula that these values lead to."""
        formula, number = self.formula, self.number
        while isinstance(formula, Cases):
            branch = formula.taken(values)
            formula, number = branch.formula, branch.number or number
        return number

    def evaluate(self, values: Values, formula: Expression | None = None) -> Value:
        """The step's value by its own formula or by another; for a column, always an array."""
        value = (formula or self.formula).evaluate(values)
        if self.rows and not isinstance(value, np.ndarray):
            return np.full(len(self.rows), value, dtype=float)
        return value
