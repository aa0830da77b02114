"""The words that formulas are written in. Angles are in degrees."""

import math
import operator
from collections.abc import Callable, Iterable, Mapping
from functools import reduce

from calculations.formulas.expressions import (
    Aggregate,
    Branch,
    Cases,
    Condition,
    Expression,
    Function,
    Lookup,
    Number,
    Operand,
    Procedure,
    Value,
    node,
)

PI = Number(math.pi, "π")
THOUSAND = Number(1e3, "10³")
MILLION = Number(1e6, "10⁶")


def _function(name: str) -> Callable[..., Function]:
    return lambda *arguments: Function(name, tuple(map(node, arguments)))


def _aggregate(name: str) -> Callable[[Expression], Aggregate]:
    return lambda column: Aggregate(name, column)


absolute = _function("abs")
sqrt = _function("sqrt")
cbrt = _function("cbrt")
exp = _function("exp")
ln = _function("ln")
cos = _function("cos")
sin = _function("sin")
minimum = _function("min")
maximum = _function("max")
floor = _function("floor")
ceil = _function("ceil")
round_half_up = _function("round")

first_row = _aggregate("first")
last_row = _aggregate("last")
largest = _aggregate("largest")
smallest = _aggregate("smallest")
column_sum = _aggregate("sum")
sum_upward = _aggregate("sum_upward")


def total(terms: Iterable[Expression]) -> Expression:
    return reduce(operator.add, terms)


def when(condition: Condition, formula: Operand, number: str = "") -> Branch:
    return Branch(condition, node(formula), number)


def otherwise(formula: Operand, number: str = "") -> Branch:
    return Branch(None, node(formula), number)


def cases(*branches: Branch) -> Cases:
    return Cases(branches)


def by_option(choice: Expression, formulas: Mapping[float, Operand]) -> Cases:
    """The formula that goes with the option chosen."""
    return cases(*(when(choice.equals(option), each) for option, each in formulas.items()))


def interpolate(name: str, argument: Expression, table: Mapping[float, float]) -> Lookup:
    return Lookup(name, argument, tuple(table), tuple(table.values()))


def procedure(name: str, function: Callable[..., Value], *arguments: Operand) -> Procedure:
    return Procedure(name, function, tuple(map(node, arguments)))
