"""Picking a part from a standard series."""

from collections.abc import Sequence

from calculations.formulas.expressions import Expression
from calculations.formulas.functions import maximum, procedure
from calculations.formulas.notation import format_number
from calculations.formulas.steps import Alternative, guess


def next_standard(series: Sequence[float], least: Expression) -> Expression:
    """The smallest of the series that is enough, or the largest if none is."""

    def pick(needed: float) -> float:
        return next((size for size in series if size >= needed), series[-1])

    return procedure("найближчий більший", pick, least)


def nearest_standard(series: Sequence[float], size: Expression) -> Expression:
    return procedure("найближчий", lambda x: min(series, key=lambda each: abs(each - x)), size)


def larger_standards(
    part: str, title: str, series: Sequence[float], least: Expression
) -> tuple[Alternative, ...]:
    smallest = next_standard(series, least)
    return tuple(
        guess(f"{part}={size:g}", f"{title}: {format_number(size)}", maximum(size, smallest))
        for size in series[1:]
    )
