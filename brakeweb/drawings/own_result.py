"""A student's own finite-element numbers beside the model's. They are shown, never marked."""

from collections.abc import Mapping
from dataclasses import dataclass

from brakeweb.drawings.fem_results import TITLES, Results
from calculations.formulas.notation import format_number
from calculations.marking.numbers import UnreadableNumber, is_blank, read_number

QUANTITIES = {
    "peak_stress": ("найбільше напруження", "МПа", 1),
    "displacement": ("найбільше переміщення", "мм", 3),
}


@dataclass(frozen=True)
class Quantity:
    id: str
    part: str
    field: str
    title: str
    unit: str
    digits: int


OWN_QUANTITIES = tuple(
    Quantity(f"fem.{part}.{field}", part, field, f"{name}: {title}", unit, digits)
    for part, name in TITLES.items()
    for field, (title, unit, digits) in QUANTITIES.items()
)


@dataclass(frozen=True)
class Comparison:
    quantity: Quantity
    own: str
    ours: str
    deviation: str  # per cent
    problem: str = ""


def comparisons(own: Mapping[str, object], results: Results) -> list[Comparison]:
    """A row for each quantity that `own` has, as a number or as typed."""
    return [
        _compared(quantity, own[quantity.id], results.get(quantity.part, {}).get(quantity.field))
        for quantity in OWN_QUANTITIES
        if not is_blank(own.get(quantity.id))
    ]


def _compared(quantity: Quantity, typed: object, ours: float | None) -> Comparison:
    model = format_number(ours, quantity.digits) if ours else "—"
    try:
        value = read_number(typed, quantity.unit)
    except UnreadableNumber as error:
        return Comparison(quantity, "—", model, "—", f"Не прочитано: {error}.")
    deviation = "—"
    if ours:
        percent = (value / ours - 1) * 100
        deviation = ("+" if percent >= 0.05 else "") + format_number(percent, 1)
    return Comparison(quantity, format_number(value), model, deviation)
