"""How many figures of a value are printed."""

import math

from calculations.formulas.notation import format_number
from calculations.formulas.typesetting.styles import SUPERSCRIPTS

_LARGEST_IN_FULL, _SMALLEST_IN_FULL = 1e10, 1e-7


def figures(value: float, digits: int | None, spare: int = 0) -> str:
    """A value to `digits` decimals, and to `spare` more unless they are zeros."""
    if math.isfinite(value) and _needs_exponent(value, digits, spare):
        mantissa, exponent = f"{value:.{min(4 + spare, 14)}e}".split("e")
        mantissa = mantissa.rstrip("0").rstrip(".").replace(".", ",").replace("-", "−")
        return f"{mantissa}·10{str(int(exponent)).translate(SUPERSCRIPTS)}"
    if not spare or not math.isfinite(value):
        return format_number(value, digits)
    usual = len(format_number(value, digits).partition(",")[2])
    # Past 15 significant figures a float shows its binary tail.
    most = 14 - math.floor(math.log10(abs(value) or 1))
    whole, _, decimals = format_number(value, max(usual, min(usual + spare, most))).partition(",")
    decimals = decimals[:usual] + decimals[usual:].rstrip("0")
    return f"{whole},{decimals}" if decimals else whole


def as_printed(value: float, digits: int | None, spare: int = 0) -> float:
    """The number that a reader takes from `figures`."""
    if not math.isfinite(value):
        return value
    if _needs_exponent(value, digits, spare):
        return float(f"{value:.{4 + spare}e}")
    return float(figures(value, digits, spare).replace(",", ".").replace("−", "-"))


def _needs_exponent(value: float, digits: int | None, spare: int) -> bool:
    tiny = 0 < abs(value) < _SMALLEST_IN_FULL and (digits is None or spare > 0)
    return tiny or abs(value) >= _LARGEST_IN_FULL
