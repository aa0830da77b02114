"""A whole line: symbol = symbols = numbers = result with its unit."""

import math
import re
from collections.abc import Callable
from itertools import groupby

import numpy as np

from calculations.formulas.expressions import (
    RELATIONS,
    Cases,
    Condition,
    Expression,
    Function,
    Quantity,
    Values,
)
from calculations.formulas.steps import Step
from calculations.formulas.typesetting.figures import as_printed, figures
from calculations.formulas.typesetting.styles import HTML, PLAIN, PlainText
from calculations.formulas.typesetting.terms import Numbers, Symbols, cell

# A reader who retypes a line gets its result to the last digit or to this part of it.
RETYPING_TOLERANCE = 0.002
MOST_SPARE_DIGITS = 12
# Says no more than the result does.
_BARE_NUMBER = re.compile(r"−?[\d,]+")
_OPPOSITES = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠"}


def line_html(
    step: Step,
    values: Values,
    row: int | None = None,
    formula: Expression | None = None,
    *,
    verbatim: bool = False,
) -> str:
    """The result is worked from `values`, by the step's own formula or by another.

    `verbatim` keeps every digit of the operands that look typed, for a student's own numbers.
    """
    return f'<span class="formula">{_line(HTML, step, values, row or 0, formula, verbatim)}</span>'


def line_text(
    step: Step,
    values: Values,
    row: int | None = None,
    formula: Expression | None = None,
    *,
    verbatim: bool = False,
) -> str:
    return _line(PLAIN, step, values, row or 0, formula, verbatim)


def formula_html(step: Step, values: Values, formula: Expression | None = None) -> str:
    """In symbols alone; `values` only pick the branch of a formula with cases."""
    return f'<span class="formula">{_formula(HTML, step, values, formula)}</span>'


def formula_text(step: Step, values: Values, formula: Expression | None = None) -> str:
    return _formula(PLAIN, step, values, formula)


def comparison_html(condition: Condition, unit: str, values: Values) -> str:
    """A check with the relation that really holds, for a column in its worst row."""
    return f'<span class="formula">{_comparison(HTML, condition, unit, values)}</span>'


def comparison_text(condition: Condition, unit: str, values: Values) -> str:
    return _comparison(PLAIN, condition, unit, values)


def value_text(value: float, digits: int | None, unit: str = "") -> str:
    return figures(value, digits) + _unit(PLAIN, unit)


def _formula(style: PlainText, step: Step, values: Values, formula: Expression | None) -> str:
    symbols = Symbols(style, values).write(formula or step.formula)
    return _equation(style, style.symbol(step.symbol), symbols.markup)


def _line(
    style: PlainText,
    step: Step,
    values: Values,
    row: int,
    formula: Expression | None,
    verbatim: bool,
) -> str:
    formula = formula or step.formula
    with np.errstate(all="ignore"):
        while isinstance(formula, Cases):
            formula = formula.taken(values).formula
        result = cell(formula.evaluate(values), row)
        spare = _spare_digits(formula, values, row, step.digits, verbatim)
        ending = figures(result, step.digits)
        if isinstance(formula, Function) and formula.name == "round":
            formula = formula.arguments[0]
            ending = f"{_before_rounding(cell(formula.evaluate(values), row))} ≈ {ending}"
        sides = [Symbols(style, values, row).write(formula).markup]
        sides.append(Numbers(style, values, row, spare=spare).write(formula).markup)
    if not formula.children():
        sides = sides[:1] if isinstance(formula, Quantity) else []
    sides = [side for side in sides if not _BARE_NUMBER.fullmatch(side)]
    ending += _unit(style, step.unit) if math.isfinite(result) else ""
    sides = _distinct(style.symbol(step.symbol), *sides, ending)
    if len(sides) < 3:
        return f"{style.glue}={style.glue}".join(sides)
    if len(sides) < 4:
        return _equation(style, *sides)
    rest = style.continuation(f"={style.glue}{_equation(style, *sides[2:])}")
    return f"{_equation(style, *sides[:2])} {rest}"


def _before_rounding(value: float) -> str:
    """3.496 is not shown as 3.50, which would round the other way."""
    looks_like_half = math.isfinite(value) and round(value, 2) % 1 == 0.5
    return figures(value, 2, 3 if looks_like_half else 0)


def _equation(style: PlainText, *sides: str) -> str:
    return f" ={style.glue}".join(_distinct(*sides))


def _distinct(*sides: str) -> list[str]:
    return [side for side, _ in groupby(filter(None, sides))]


def _unit(style: PlainText, unit: str) -> str:
    return unit if unit in ("", "°") else style.glue + style.text(unit)


def _spare_digits(
    formula: Expression, values: Values, row: int, digits: int | None, verbatim: bool
) -> Callable[[float], int]:
    """The fewest extra decimals with which the printed operands give the printed result."""
    result = cell(formula.evaluate(values), row)
    tolerance = max(RETYPING_TOLERANCE * abs(result), 10.0**-digits if digits else 0)
    quantities = {node.id: node for node in formula.walk() if isinstance(node, Quantity)}

    def spare_for(count: int) -> Callable[[float], int]:
        return lambda value: MOST_SPARE_DIGITS if verbatim and _looks_typed(value) else count

    for count in range(MOST_SPARE_DIGITS):
        spare = spare_for(count)
        printed = {
            step_id: _printed(values[step_id], node.digits, spare)
            for step_id, node in quantities.items()
            if step_id in values
        }
        retyped = cell(formula.evaluate(printed), row)
        if not math.isfinite(result) or abs(retyped - result) <= tolerance:
            break
    return spare


def _printed(
    value: float | np.ndarray, digits: int | None, spare: Callable[[float], int]
) -> float | np.ndarray:
    if isinstance(value, np.ndarray):
        return np.array([_printed(each, digits, spare) for each in value.tolist()])
    return as_printed(value, digits, spare(value))


def _looks_typed(value: float) -> bool:
    return float(f"{value:.7g}") == value


def _comparison(style: PlainText, condition: Condition, unit: str, values: Values) -> str:
    left, right = np.broadcast_arrays(
        *(np.atleast_1d(side.evaluate(values)) for side in (condition.left, condition.right))
    )
    excess = left - right if condition.relation in "<≤" else right - left
    row = int(np.argmax(excess))
    holds = bool(RELATIONS[condition.relation](left[row], right[row]))
    relation = condition.relation if holds else _OPPOSITES[condition.relation]
    sides = [(condition.left, float(left[row])), (condition.right, float(right[row]))]

    def look_equal(spare: int) -> bool:
        return len({as_printed(value, _digits(side), spare) for side, value in sides}) == 1

    spare = 0
    while relation in "<>≠" and spare < MOST_SPARE_DIGITS and look_equal(spare):
        spare += 1
    written = []
    for side, value in sides:
        has_symbols = any(isinstance(node, Quantity) for node in side.walk())
        symbols = Symbols(style, values, row).write(side).markup if has_symbols else ""
        number = figures(value, _digits(side), spare) + _unit(style, unit)
        written.append(f"{style.glue}={style.glue}".join(_distinct(symbols, number)))
    return f" {style.text(relation)}{style.glue}".join(written)


def _digits(side: Expression) -> int | None:
    digits = [node.digits for node in side.walk() if isinstance(node, Quantity)]
    return max((each for each in digits if each is not None), default=None)
