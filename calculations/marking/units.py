"""Units as people spell them, and the factor between two units of one quantity."""

import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple


class _Unit(NamedTuple):
    size: Fraction
    # Powers of base units. Force is a base of its own, so a mass never passes for a weight.
    powers: frozenset[tuple[str, int]]


_KILOGRAM_FORCE = Fraction("9.80665")
_SPELLINGS: list[tuple[dict[str, int], dict[str, int | str | Fraction]]] = [
    ({"m": 1}, {"м m метр метри метрів": 1, "мм mm": "1e-3", "см cm": "1e-2", "дм dm": "0.1"}),
    ({"m": 1}, {"км km": 1000, "мкм µm μm um": "1e-6"}),
    ({"m": 3}, {"л l літр літри літрів": "1e-3"}),
    ({"N": 1}, {"Н N": 1, "даН daN": 10, "кН kN": 1000, "МН MN": "1e6"}),
    ({"N": 1}, {"кгс kgf": _KILOGRAM_FORCE, "тс tf": 1000 * _KILOGRAM_FORCE}),
    ({"kg": 1}, {"кг kg": 1, "т t тонн тонни тонна": 1000}),
    ({"s": 1}, {"с s сек sec секунд секунди": 1, "мс ms": "1e-3", "хв мин min": 60}),
    ({"s": 1}, {"год ч hr": 3600}),
    ({"N": 1, "m": -2}, {"Па Pa": 1, "кПа kPa": 1000, "МПа MPa": "1e6", "ГПа GPa": "1e9"}),
    ({"N": 1, "m": -2}, {"бар bar": "1e5"}),
    ({"N": 1, "m": 1}, {"Нм Nm Дж J": 1, "кНм kNm кДж kJ": 1000, "МДж MJ": "1e6"}),
    ({"N": 1, "m": 1}, {"Нмм Nmm": "1e-3", "кНмм kNmm": 1, "кНсм kNcm": 10}),
    ({"N": 1, "m": 1, "s": -1}, {"Вт W": 1, "кВт kW": 1000, "МВт MW": "1e6"}),
    ({"N": 1, "m": 1}, {"кал cal": "4.1868", "ккал kcal": "4186.8"}),
    ({"°C": 1}, {"°C": 1}),
    ({"K": 1}, {"K": 1}),
    ({"°": 1}, {"° град deg": 1}),
    ({}, {"%": "0.01", "‰ проміле": "1e-3"}),
    ({}, {"шт од раз рази разів ваг вагон вагони вагонів вісь осі осей pcs wagons axles": 1}),
]
# Whole spellings that the parts would misread.
_IDIOMS = {
    "km/h": "км/год",
    "км/г": "км/год",
    "kph": "км/год",
    "кгс/т": "‰",
    "kgf/t": "‰",
    "о/оо": "‰",
    "%о": "‰",
    "℃": "°C",
    "градС": "°C",
    "куб.м": "м3",
    "м.куб": "м3",
    "кв.м": "м2",
    "м.кв": "м2",
}
# What a spelling means only where the step has this unit.
_IN_CONTEXT = {("т", "тс"): "тс", ("С", "°C"): "°C", ("°", "°C"): "°C", ("град", "°C"): "°C"}

_FOLDED = str.maketrans("abcehikmoptx²³⁴⁻¹º˚*×⋅∙•", "авсенікмортх234-1°°·····", "^()[]")
_FACTOR = re.compile(r"([^\d\-]+)(-?[1-4])?")


def _fold(spelling: str) -> str:
    """One form for both alphabets, any letter case and any way to write a power or a product."""
    text = spelling.lower().replace("**", "").translate(_FOLDED).strip(" .")
    return re.sub(r" ?([/·.]) ?|(°) ", r"\1\2", text).replace(" ", "·")


_ATOMS = {
    _fold(spelling): _Unit(Fraction(size), frozenset(powers.items()))
    for powers, sizes in _SPELLINGS
    for spellings, size in sizes.items()
    for spelling in spellings.split()
}
_FOLDED_IDIOMS = {_fold(idiom): _fold(plain) for idiom, plain in _IDIOMS.items()}
_FOLDED_CONTEXT = {(_fold(a), _fold(b)): _fold(c) for (a, b), c in _IN_CONTEXT.items()}


def _parse(folded: str) -> _Unit | None:
    size = Fraction(1)
    powers: dict[str, int] = {}
    for position, part in enumerate(_FOLDED_IDIOMS.get(folded, folded).split("/")):
        for factor in re.split(r"[·.]|-(?!\d)", part) if folded else ():
            if factor == "1":
                continue
            match = _FACTOR.fullmatch(factor)
            if match is None or match[1] not in _ATOMS:
                return None
            atom = _ATOMS[match[1]]
            exponent = int(match[2] or 1) * (-1 if position else 1)
            size *= atom.size**exponent
            for base, power in atom.powers:
                powers[base] = powers.get(base, 0) + power * exponent
    return _Unit(size, frozenset(item for item in powers.items() if item[1]))


@lru_cache(maxsize=1024)
def conversion_factor(typed_unit: str, unit: str) -> Fraction | None:
    """How many of `unit` make one `typed_unit`; None when they measure different things."""
    typed, wanted = _fold(typed_unit), _fold(unit)
    if not typed:
        return None
    if _FOLDED_CONTEXT.get((typed, wanted), typed) == wanted:
        return Fraction(1)
    source, target = _parse(typed), _parse(wanted)
    if source is None or target is None or source.powers != target.powers:
        return None
    # Counts and ratios both have no dimension, yet five wagons are not 5000 ‰.
    if not source.powers and (source.size == 1) != (target.size == 1) and (wanted or typed != "%"):
        return None
    return source.size / target.size


def is_known_unit(spelling: str) -> bool:
    folded = _fold(spelling)
    return bool(folded) and _parse(folded) is not None
