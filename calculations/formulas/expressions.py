"""A formula as a small immutable tree, built with operators.

Nodes hold no values: `value` takes them by step id, so one tree serves the key and a student.
Python folds `1000 / 3.6 * v` before the tree sees it; start such a formula with `Number(1000)`.
"""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np

# A float, or an array of floats with one for each row of a table.
Value: TypeAlias = Any
Values: TypeAlias = Mapping[str, Value]

REFERENCE_PREFIX = "="


class Expression:
    __slots__ = ()

    def value(self, values: Values) -> Value:
        raise NotImplementedError

    def children(self) -> tuple["Expression", ...]:
        return ()

    def walk(self) -> Iterator["Expression"]:
        pending: list[Expression] = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.children()))

    def quantity_ids(self) -> tuple[str, ...]:
        nodes: list[Expression] = [self]
        for each in nodes:
            nodes += each.children()
        return tuple({each.id: None for each in nodes if type(each) is Quantity})

    def evaluate(self, values: Values) -> Value:
        """The value, or NaN where the operands admit none."""
        try:
            return self.value(values)
        except (ArithmeticError, ValueError):
            return math.nan

    def __add__(self, other: "Operand") -> "Operation":
        return Operation("+", self, node(other))

    def __radd__(self, other: float) -> "Operation":
        return Operation("+", node(other), self)

    def __sub__(self, other: "Operand") -> "Operation":
        return Operation("-", self, node(other))

    def __rsub__(self, other: float) -> "Operation":
        return Operation("-", node(other), self)

    def __mul__(self, other: "Operand") -> "Operation":
        return Operation("*", self, node(other))

    def __rmul__(self, other: float) -> "Operation":
        return Operation("*", node(other), self)

    def __truediv__(self, other: "Operand") -> "Operation":
        return Operation("/", self, node(other))

    def __rtruediv__(self, other: float) -> "Operation":
        return Operation("/", node(other), self)

    def __pow__(self, other: "Operand") -> "Operation":
        return Operation("^", self, node(other))

    def __neg__(self) -> "Function":
        return Function("neg", (self,))

    def __lt__(self, other: "Operand") -> "Condition":
        return Condition(self, "<", node(other))

    def __le__(self, other: "Operand") -> "Condition":
        return Condition(self, "≤", node(other))

    def __gt__(self, other: "Operand") -> "Condition":
        return Condition(self, ">", node(other))

    def __ge__(self, other: "Operand") -> "Condition":
        return Condition(self, "≥", node(other))

    def equals(self, other: "Operand") -> "Condition":
        return Condition(self, "=", node(other))


Operand: TypeAlias = Expression | float


def node(operand: Operand) -> Expression:
    return operand if isinstance(operand, Expression) else _constant(operand)


@lru_cache(maxsize=1024)
def _constant(number: float) -> "Number":
    """A third of a chain's nodes are the same few constants."""
    return Number(float(number))


@dataclass(frozen=True, slots=True, eq=False)
class Number(Expression):
    number: float
    symbol: str = ""  # printed in place of the digits, on both sides of the line: π, 10³

    def value(self, values: Values) -> Value:
        return self.number


@dataclass(frozen=True, slots=True, eq=False)
class Series(Expression):
    """Given numbers, one for each row of a table."""

    numbers: tuple[float, ...]

    def value(self, values: Values) -> Value:
        return np.array(self.numbers, dtype=float)


@dataclass(frozen=True, slots=True, eq=False)
class Quantity(Expression):
    """The value of an earlier step."""

    id: str
    symbol: str
    unit: str = ""
    digits: int | None = None

    def value(self, values: Values) -> Value:
        return values[self.id]

    def in_reference(self) -> "Quantity":
        """The key's value of this step, even of a later one. For alternatives only."""
        return replace(self, id=REFERENCE_PREFIX + self.id)


def _power(base: Value, exponent: Value) -> Value:
    if isinstance(base, np.ndarray) or isinstance(exponent, np.ndarray):
        return np.power(base, exponent)
    return math.pow(base, exponent)  # raises where `**` would turn complex


OPERATORS: dict[str, Callable[[Value, Value], Value]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": _power,
}


@dataclass(frozen=True, slots=True, eq=False)
class Operation(Expression):
    operator: str
    left: Expression
    right: Expression

    def value(self, values: Values) -> Value:
        return OPERATORS[self.operator](self.left.value(values), self.right.value(values))

    def children(self) -> tuple[Expression, ...]:
        return self.left, self.right


# Keeps 2.9999999999999996 from flooring to 2, and a stress equal to its limit from failing.
_NOISE = 1e-9

FUNCTIONS: dict[str, Callable[..., Value]] = {
    "neg": operator.neg,
    "abs": abs,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "exp": np.exp,
    "ln": np.log,
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "min": np.minimum,
    "max": np.maximum,
    "floor": lambda number: np.floor(number + _NOISE),
    "ceil": lambda number: np.ceil(number - _NOISE) + 0.0,
    "round": lambda number: np.floor(number + 0.5 + _NOISE),
}


def _plain(value: Value) -> Value:
    return value if isinstance(value, np.ndarray) else float(value)


@dataclass(frozen=True, slots=True, eq=False)
class Function(Expression):
    name: str  # a key of FUNCTIONS
    arguments: tuple[Expression, ...]

    def value(self, values: Values) -> Value:
        return _plain(FUNCTIONS[self.name](*[each.value(values) for each in self.arguments]))

    def children(self) -> tuple[Expression, ...]:
        return self.arguments


AGGREGATES: dict[str, Callable[[Value], Value]] = {
    "first": operator.itemgetter(0),
    "last": operator.itemgetter(-1),
    "largest": np.max,
    "smallest": np.min,
    "sum": np.sum,
    "sum_upward": lambda column: np.cumsum(column[::-1])[::-1],
}


@dataclass(frozen=True, slots=True, eq=False)
class Aggregate(Expression):
    """One number from a column; `sum_upward` gives a column, summed from the last row."""

    name: str  # a key of AGGREGATES
    column: Expression

    def value(self, values: Values) -> Value:
        return _plain(AGGREGATES[self.name](self.column.value(values)))

    def children(self) -> tuple[Expression, ...]:
        return (self.column,)


@dataclass(frozen=True, slots=True, eq=False)
class Lookup(Expression):
    """Linear interpolation in a table, level beyond its ends. Printed as `name(argument)`."""

    name: str
    argument: Expression
    points: tuple[float, ...]
    entries: tuple[float, ...]

    def value(self, values: Values) -> Value:
        return _plain(np.interp(self.argument.value(values), self.points, self.entries))

    def children(self) -> tuple[Expression, ...]:
        return (self.argument,)


@dataclass(frozen=True, slots=True, eq=False)
class Procedure(Expression):
    """A search or an iteration, as a plain function. Printed as `name(arguments)`."""

    name: str
    function: Callable[..., Value]
    arguments: tuple[Expression, ...]

    def value(self, values: Values) -> Value:
        return _plain(self.function(*[each.value(values) for each in self.arguments]))

    def children(self) -> tuple[Expression, ...]:
        return self.arguments


RELATIONS: dict[str, Callable[[Value, Value], Value]] = {
    "<": operator.lt,
    "≤": lambda left, right: left <= right + _NOISE * abs(right),
    ">": operator.gt,
    "≥": lambda left, right: left >= right - _NOISE * abs(right),
    "=": operator.eq,
}


@dataclass(frozen=True, slots=True, eq=False)
class Condition:
    left: Expression
    relation: str  # a key of RELATIONS
    right: Expression

    def holds(self, values: Values) -> bool:
        """For columns, whether it holds in every row."""
        outcome = RELATIONS[self.relation](self.left.evaluate(values), self.right.evaluate(values))
        return bool(outcome.all() if isinstance(outcome, np.ndarray) else outcome)

    def __bool__(self) -> bool:
        raise TypeError("A condition has no truth until it is given values: call holds().")


@dataclass(frozen=True, slots=True, eq=False)
class Branch:
    condition: Condition | None  # None: otherwise
    formula: Expression
    number: str = ""  # the source's number of this formula


@dataclass(frozen=True, slots=True, eq=False)
class Cases(Expression):
    """The first branch whose condition holds, else the last. Only that one is printed."""

    branches: tuple[Branch, ...]

    def taken(self, values: Values) -> Branch:
        for branch in self.branches:
            if branch.condition is None or branch.condition.holds(values):
                break
        return branch

    def value(self, values: Values) -> Value:
        return self.taken(values).formula.value(values)

    def children(self) -> tuple[Expression, ...]:
        conditions = [each.condition for each in self.branches if each.condition is not None]
        sides = [side for condition in conditions for side in (condition.left, condition.right)]
        return (*sides, *(branch.formula for branch in self.branches))
