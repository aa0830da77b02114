"""One side of a line: an expression in symbols, or with numbers put in."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Self

import numpy as np

from calculations.formulas.expressions import (
    Aggregate,
    Cases,
    Expression,
    Function,
    Lookup,
    Number,
    Operation,
    Procedure,
    Quantity,
    Series,
    Value,
    Values,
)
from calculations.formulas.typesetting.figures import figures
from calculations.formulas.typesetting.styles import Binding, PlainText, Term

FUNCTION_NAMES = {"round": "округл", "ceil": "округл↑", "floor": "округл↓"}
EXTREMES = {"largest": "max", "smallest": "min"}
TRIGONOMETRY = ("cos", "sin")


def cell(value: Value, row: int) -> float:
    return float(value[row] if isinstance(value, np.ndarray) else value)


@dataclass(frozen=True)
class Symbols:
    style: PlainText
    values: Values  # they pick the branch of a formula with cases
    row: int = 0
    raised: bool = False  # inside an exponent, where a fraction has no room
    degrees: bool = False  # inside the argument of a sine or a cosine

    def write(self, node: Expression) -> Term:
        match node:
            case Number(number, symbol):
                return self._symbol(symbol) if symbol else self._number(figures(number, None))
            case Series(numbers):
                return self._number(figures(numbers[self.row], None))
            case Quantity():
                return self.quantity(node)
            case Operation():
                return self._operation(node)
            case Function():
                return self._function(node)
            case Aggregate("first", column):
                return self._at(0).write(column)
            case Aggregate("last", column):
                return self._at(-1).write(column)
            case Aggregate():
                return self.aggregate(node)
            case Lookup():
                return self.lookup(node)
            case Procedure(name, _, arguments):
                return self._call(self.style.symbol(name), [self.write(each) for each in arguments])
            case Cases():
                return self.write(node.taken(self.values).formula)
        raise TypeError(f"No way to print {node!r}.")

    def quantity(self, node: Quantity) -> Term:
        return self._symbol(node.symbol)

    def aggregate(self, node: Aggregate) -> Term:
        column = self.write(node.column)
        if node.name in EXTREMES:
            return self._call(EXTREMES[node.name], [column])
        column = self.style.bound(column, Binding.POWER)
        return Term("Σ" + column.markup, Binding.POWER, column.tall)

    def lookup(self, node: Lookup) -> Term:
        return self._call(self.style.symbol(node.name), [self.write(node.argument)])

    def _at(self, row: int) -> Self:
        return replace(self, row=row)

    def _symbol(self, symbol: str) -> Term:
        return Term(self.style.symbol(symbol), _binding_of(symbol))

    def _number(self, text: str) -> Term:
        return Term(text + "°" * self.degrees, _binding_of(text))

    def _operation(self, node: Operation) -> Term:
        if node.operator in "+-":
            return self._sum(self.write(node.left), node.operator, self.write(node.right))
        plain = replace(self, degrees=False)
        if node.operator == "^":
            return plain._power(node.left, node.right)
        left, right = plain.write(node.left), plain.write(node.right)
        if node.operator == "/":
            return (self.style.slashed if self.raised else self.style.fraction)(left, right)
        left, right = (self.style.bound(side, Binding.PRODUCT) for side in (left, right))
        markup = left.markup + self.style.times + right.markup
        return Term(markup, Binding.PRODUCT, left.tall or right.tall)

    def _sum(self, left: Term, operator: str, right: Term) -> Term:
        right = self.style.bound(right, Binding.PRODUCT)
        markup = f"{left.markup}{self.style.glue}{operator.replace('-', '−')} {right.markup}"
        return Term(markup, Binding.SUM, left.tall or right.tall)

    def _power(self, base: Expression, exponent: Expression) -> Term:
        raised = replace(self, raised=True).write(exponent)
        superscript = self.style.superscript(raised)
        if isinstance(base, Function) and base.name in TRIGONOMETRY and superscript in ("²", "³"):
            return self._trigonometry(base.name + superscript, base.arguments[0])
        term = self.style.bound(self.write(base), Binding.ATOM)
        return Term(
            term.markup + self.style.superscript(raised, term.tall), Binding.POWER, term.tall
        )

    def _function(self, node: Function) -> Term:
        if node.name in TRIGONOMETRY:
            return self._trigonometry(node.name, node.arguments[0])
        if node.name == "exp":
            return self._power(Number(np.e, "e"), node.arguments[0])
        arguments = [self.write(each) for each in _arguments(node)]
        if node.name == "neg":
            term = self.style.bound(arguments[0], Binding.PRODUCT)
            return Term("−" + term.markup, Binding.SUM, term.tall)
        if node.name == "abs":
            return self.style.fence(arguments[0], "|", "|")
        if node.name in ("sqrt", "cbrt"):
            return self.style.root(arguments[0], cubic=node.name == "cbrt")
        return self._call(FUNCTION_NAMES.get(node.name, node.name), arguments)

    def _trigonometry(self, name: str, argument: Expression) -> Term:
        angle = replace(self, degrees=True).write(argument)
        if self.style.has_bare_angles and not self.raised and angle.binding is Binding.ATOM:
            return Term(name + self.style.glue + angle.markup, Binding.PRODUCT)
        return replace(self._call(name, [angle]), binding=Binding.PRODUCT)

    def _call(self, name: str, arguments: Sequence[Term]) -> Term:
        listed = "; ".join(each.markup for each in arguments)
        fenced = self.style.fence(Term(listed, tall=any(each.tall for each in arguments)))
        return Term(name + fenced.markup, Binding.POWER, fenced.tall)


@dataclass(frozen=True)
class Numbers(Symbols):
    # The decimals to print of a value beyond those of its own step.
    spare: Callable[[float], int] = lambda value: 0

    def quantity(self, node: Quantity) -> Term:
        value = cell(self.values[node.id], self.row)
        return self._number(figures(value, node.digits, self.spare(value)))

    def aggregate(self, node: Aggregate) -> Term:
        count = np.size(node.column.evaluate(self.values))
        start = self.row % count if node.name == "sum_upward" else 0
        terms = [self._at(row).write(node.column) for row in range(start, count)]
        if node.name in EXTREMES:
            return self._call(EXTREMES[node.name], terms)
        return reduce(lambda left, right: self._sum(left, "+", right), terms)

    def lookup(self, node: Lookup) -> Term:
        """The interpolation written out, or the table's entry where none is needed."""
        argument = cell(node.argument.evaluate(self.values), self.row)
        if argument in node.points or not node.points[0] < argument < node.points[-1]:
            return self.write(Number(cell(node.evaluate(self.values), self.row)))
        after = bisect_left(node.points, argument)
        x0, x1 = map(Number, node.points[after - 1 : after + 1])
        y0, y1 = map(Number, node.entries[after - 1 : after + 1])
        return self.write(y0 + (y1 - y0) * ((node.argument - x0) / (x1 - x0)))


def _arguments(node: Function) -> Iterator[Expression]:
    """The least of the least is printed as one list, and so is the greatest."""
    for each in node.arguments:
        if isinstance(each, Function) and each.name == node.name and node.name in ("min", "max"):
            yield from _arguments(each)
        else:
            yield each


def _binding_of(text: str) -> Binding:
    """Of a number or a symbol, which may itself be a small formula such as `a + b` or `10³`."""
    if "−" in text or "+" in text:
        return Binding.SUM
    if "·" in text or "/" in text or " " in text:
        return Binding.PRODUCT
    return Binding.POWER if text[-1:] in tuple("⁰¹²³⁴⁵⁶⁷⁸⁹") else Binding.ATOM
