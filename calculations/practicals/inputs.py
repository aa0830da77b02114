"""What a practical takes: numbers, named options and lists of pairs, read as people type them."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from difflib import get_close_matches
from typing import Any, TypeAlias

from calculations.formulas.notation import format_number
from calculations.formulas.solution import Unsolvable
from calculations.marking.numbers import UnreadableNumber, is_blank, read_number

# Checked inputs by id, with defaults filled in. They are JSON, and are stored when issued.
Inputs: TypeAlias = Mapping[str, Any]


class InvalidInputs(Unsolvable):
    def __init__(self, reasons: Mapping[str, str], titles: Mapping[str, str]) -> None:
        self.reasons = dict(reasons)  # by input id
        super().__init__(
            "\n".join(
                f"{titles[id]} ({id}): {reason}." if id in titles else f"«{id}»: {reason}."
                for id, reason in reasons.items()
            )
        )


class _Refused(ValueError):
    """Why one value cannot be taken."""


@dataclass(frozen=True)
class Input:
    """Required, unless it has a default or is optional."""

    id: str
    title: str
    _: KW_ONLY
    default: float | str | Sequence[Sequence[float]] | Callable[[Inputs], float] | None = None
    optional: bool = False
    source: str = "guide"  # of the default: guide (the work's own source) or assumed
    note: str = ""  # students see it, so it holds no result
    applies: Callable[[Inputs], bool] = lambda inputs: True

    @property
    def required(self) -> bool:
        return self.default is None and not self.optional

    @property
    def typed_default(self) -> str | None:
        """None also where the default depends on other inputs."""
        fixed = self.default is not None and not callable(self.default)
        return self.typed(self.default) if fixed else None

    def default_for(self, inputs: Inputs) -> Any:
        """A computed default may use the inputs listed before this one."""
        return self.read(self.default(inputs) if callable(self.default) else self.default)

    def is_default(self, inputs: Inputs) -> bool:
        return self.default is not None and self.default_for(inputs) == inputs[self.id]

    def read(self, typed: object) -> Any:
        raise NotImplementedError

    def typed(self, value: Any) -> str:
        """Text that reads back as this value."""
        return str(value)

    def limits(self) -> str:
        raise NotImplementedError


@dataclass(frozen=True)
class NumberInput(Input):
    symbol: str
    unit: str = ""
    low: float = 0
    high: float = 0
    _: KW_ONLY
    options: tuple[float, ...] = ()  # in place of a range
    whole: bool = False
    outside: str = ""  # why nothing beyond the limits can be worked out
    choice: bool = False  # a student may declare another value within the limits
    guesses: tuple[float, ...] | None = None  # as Step.guesses

    def read(self, typed: object) -> float:
        try:
            value = read_number(typed, self.unit)
        except UnreadableNumber as error:
            raise _Refused(error.reason) from None
        inside = value in self.options if self.options else self.low <= value <= self.high
        if not inside or (self.whole and value % 1):
            cause = f"{self.outside}; " if self.outside else ""
            raise _Refused(f"{cause}має бути {self.limits()}, а задано {self.typed(value)}")
        return value + 0.0  # no negative zero

    def typed(self, value: float) -> str:
        return repr(float(value)).removesuffix(".0").replace(".", ",")

    def limits(self) -> str:
        if self.options:
            *first, last = map(format_number, self.options)
            return f"{'; '.join(first)} або {last} {self.unit}".rstrip()
        span = f"від {format_number(self.low)} до {format_number(self.high)} {self.unit}".rstrip()
        return f"ціле число {span}" if self.whole else span


@dataclass(frozen=True)
class OptionInput(Input):
    titles: Mapping[str, str] = field(default_factory=dict)  # by key; either may be typed

    def read(self, typed: object) -> str:
        spelled = _folded(typed) if isinstance(typed, str) else ""
        for key, title in self.titles.items():
            if spelled in (_folded(key), _folded(title)):
                return key
        raise _Refused(f"має бути {self.limits()}")

    def limits(self) -> str:
        return " або ".join(f"{key} ({title})" for key, title in self.titles.items())


def _folded(text: str) -> str:
    return re.sub(r"[\s_-]", "", text.casefold())


@dataclass(frozen=True)
class PairsInput(Input):
    """Rows of two numbers: `950:1,55; 1060:1,31`, two columns of a spreadsheet, or JSON pairs."""

    columns: tuple[NumberInput, NumberInput]
    least: int = 1
    most: int = 30

    def read(self, typed: object) -> list[list[float]]:
        rows = _split_pairs(typed) if isinstance(typed, str) else typed
        if not isinstance(rows, list | tuple) or not self.least <= len(rows) <= self.most:
            raise _Refused(f"потрібно {self.limits()}")
        return [self._read_pair(place, row) for place, row in enumerate(rows, start=1)]

    def _read_pair(self, place: int, row: object) -> list[float]:
        if not isinstance(row, list | tuple) or len(row) != 2:
            raise _Refused(f"у парі {place} має бути два числа через двокрапку")
        pair = []
        for column, typed in zip(self.columns, row, strict=True):
            try:
                pair.append(column.read(typed))
            except _Refused as refusal:
                raise _Refused(f"пара {place}, {column.title.lower()}: {refusal}") from None
        return pair

    def typed(self, value: Sequence[Sequence[float]]) -> str:
        return "; ".join(":".join(map(self.columns[0].typed, pair)) for pair in value)

    def limits(self) -> str:
        form = " : ".join(column.title.lower() for column in self.columns)
        return f"від {self.least} до {self.most} пар «{form}» через крапку з комою"


def _split_pairs(text: str) -> list[list[str]]:
    # A comma parts pairs only where it cannot be a decimal sign: there is one between each two.
    parted_by_commas = not re.search(r"[;\n]", text) and text.count(",") == text.count(":") - 1
    pairs = text.split(",") if parted_by_commas else re.split(r"[;\n]", text)
    return [re.split(r"[:\t]", pair.strip()) for pair in pairs if pair.strip()]


def read_inputs(fields: Mapping[str, Input], typed: Mapping[str, object]) -> dict[str, Any]:
    """Raises InvalidInputs with every fault at once. A blank value counts as not given."""
    reasons = {_printable(id): _unknown(id, fields) for id in typed if id not in fields}
    given: dict[str, Any] = {}
    for id, wanted in fields.items():
        try:
            if not is_blank(typed.get(id)):
                given[id] = wanted.read(typed[id])
            elif wanted.required:
                raise _Refused(f"не задано; має бути {wanted.limits()}")
        except _Refused as refusal:
            reasons[id] = str(refusal)
    if reasons:
        raise InvalidInputs(reasons, {id: each.title for id, each in fields.items()})

    inputs: dict[str, Any] = {}
    for id, wanted in fields.items():
        if not wanted.applies(inputs):
            continue
        if id in given:
            inputs[id] = given[id]
        elif wanted.default is not None:
            inputs[id] = wanted.default_for(inputs)
    return inputs


def _printable(name: str) -> str:
    return "".join(letter if letter.isprintable() else "\ufffd" for letter in name[:40])


def _unknown(name: str, fields: Mapping[str, Input]) -> str:
    nearest = get_close_matches(name[:40].lower(), fields, n=1)
    hint = f"можливо, {nearest[0]}" if nearest else f"є такі: {', '.join(fields)}"
    return f"у цій роботі немає такої величини; {hint}"
