"""Who a row is about, from the columns that say so."""

import re
from collections.abc import Mapping
from contextlib import suppress

from brakeweb.intake.cells import Row, cell_text
from brakeweb.intake.errors import quoted
from brakeweb.intake.headings import person_field
from brakeweb.intake.people import split_full_name
from calculations.marking.numbers import UnreadableNumber, read_number

TOTAL_ROW = "це підсумковий рядок; його пропущено"
NAME_FIELDS = frozenset({"surname", "full_name", "full_name_reversed"})
_PATRONYMIC = re.compile(r"(?:ич|іч|вна|чна)$", re.IGNORECASE)
_INITIALS = re.compile(r"\w\. ?(?:\w\.?)?")
_VARIANT_PREFIX = re.compile(r"^(?:(?:вар[а-я і]*|в|var[a-z]*|v)[-. ]*)?(?:№ ?)?", re.I)
_TOTAL = re.compile(r"(?:разом|[ув]сього|підсумок|середн(?:є|ій бал)|total|average|итого):?", re.I)
_SPOILED = re.compile(r"\d\d\.\d\d\.\d{4}|\d\d?[-.][а-яі]{3}|\d[.,]\d+[eЕ]\+\d+|#\D.*[!?A]", re.I)


def person_columns(row: Row) -> dict[str, int]:
    """Field -> the first column that the row heads with it."""
    columns: dict[str, int] = {}
    for column, cell in enumerate(row.cells):
        if isinstance(cell, str) and (field := person_field(cell)):
            columns.setdefault(field, column)
    # "Name" is the first name beside a surname, and the whole name without one.
    is_bare_name = cell_text(row.at(columns.get("first_name"))).lower() == "name"
    if is_bare_name and NAME_FIELDS.isdisjoint(columns):
        columns["full_name"] = columns.pop("first_name")
    return columns


def has_heading_in(row: Row, columns: Mapping[str, int]) -> bool:
    """A quick sign of another header: tables of several groups may stand one under another."""
    return any(person_field(str(row.at(column))) for column in columns.values())


def person_texts(row: Row, columns: Mapping[str, int]) -> dict[str, str]:
    return {field: cell_text(row.at(column)) for field, column in columns.items()}


def names_from(texts: Mapping[str, str]) -> tuple[str, str, str]:
    """Surname, first name and patronymic, however the columns divide them."""
    surname, first_name = texts.get("surname", ""), texts.get("first_name", "")
    patronymic = texts.get("patronymic", "")
    if not surname and texts.get("full_name"):
        return split_full_name(texts["full_name"])
    if not surname and texts.get("full_name_reversed"):
        first_name, _, surname = texts["full_name_reversed"].rpartition(" ")
    given = surname.partition(" ")[2]
    if not first_name and (
        _INITIALS.fullmatch(given) or (" " in given and _PATRONYMIC.search(given))
    ):
        return split_full_name(surname)
    # Moodle has no field for the patronymic, so it follows the first name.
    if not patronymic and " " in first_name and _PATRONYMIC.search(first_name):
        first_name, _, patronymic = first_name.rpartition(" ")
    return surname, first_name, patronymic


def read_variant(text: str) -> int | None:
    """Raises ValueError with a message for the user."""
    if text in ("", "-", "–", "—"):
        return None
    with suppress(UnreadableNumber):
        number = read_number(_VARIANT_PREFIX.sub("", text))
        if number.is_integer() and 0 < number < 10_000:
            return int(number)
    raise ValueError(f"{quoted(text)} не є номером варіанта")


def is_total(texts: Mapping[str, str]) -> bool:
    """A row that sums the table up."""
    return any(_TOTAL.fullmatch(texts.get(field, "")) for field in NAME_FIELDS)


def read_record_book(text: str) -> str:
    """Raises ValueError with a message for the user."""
    if _SPOILED.fullmatch(text):
        raise ValueError(
            f"електронна таблиця перетворила номер залікової книжки на {quoted(text)}; "
            "задайте стовпцю текстовий формат і впишіть номер знову"
        )
    return re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", text)
