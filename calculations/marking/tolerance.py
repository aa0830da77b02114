"""When two numbers agree, and when a wrong one is still worth following."""

import math

from calculations.formulas.steps import Step

PLAUSIBLE_FACTOR = 12
# Binary fractions must not push a number on the very edge out of the tolerance.
_EDGE = 1 + 1e-9


def agrees(number: float, target: float, step: Step, tolerance: float) -> bool:
    gap = abs(number - target)
    if step.exact:
        return gap < 1e-6
    if gap <= tolerance * abs(target) * _EDGE:
        return gap != math.inf
    return gap <= step.floor * _EDGE or _is_rounding(number, target, gap)


def _is_rounding(number: float, target: float, gap: float) -> bool:
    """Whether the number is the target rounded to two or more significant digits.

    Judged by value, since a spreadsheet drops the zeros that a person typed.
    """
    if not gap <= 0.051 * abs(target) < math.inf or not target:
        return False
    digits = max(2, significant_digits(number))
    unit = 10.0 ** (math.floor(math.log10(abs(target))) + 1 - digits)
    return gap <= unit / 2 * _EDGE


def significant_digits(number: float) -> int:
    mantissa = f"{abs(number):.11e}".partition("e")[0]
    return len(mantissa.replace(".", "").rstrip("0"))


def is_plausible(number: float, target: float, step: Step) -> bool:
    if not number:
        return False
    if step.spread is not None:
        return abs(number - target) <= step.spread
    if step.exact:
        target = target or 1
    return (
        bool(target)
        and 1 / _EDGE <= number / target * PLAUSIBLE_FACTOR <= PLAUSIBLE_FACTOR**2 * _EDGE
    )


def relative_error(number: float, target: float) -> float:
    return abs(number - target) / (abs(target) or 1)
