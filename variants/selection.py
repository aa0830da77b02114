"""Appendix А: a surname's first letter and a record book's last digit offer three variants."""

import re
import unicodedata
from dataclasses import dataclass

from variants.models import SelectionCell

ALPHABET = "АБВГҐДЕЄЖЗИІЇЙКЛМНОПРСТУФХЦЧШЩЬЮЯ"
LOOK_ALIKES = str.maketrans("ABCEHIÏKMOPTXY", "АВСЕНІЇКМОРТХУ")
RANKS = {letter: rank for rank, letter in enumerate(ALPHABET, start=1)}
CYRILLIC = re.compile("[\u0400-\u04ff]")
# No row of Table А.1 names these; they go by the alphabet.
UNNAMED_LETTERS = "ҐИЇЙ"


class SelectionError(ValueError):
    """Says what to correct. `field` is "surname" or "record_book"."""

    def __init__(self, message: str, field: str = "surname") -> None:
        super().__init__(message)
        self.field = field


@dataclass(frozen=True)
class Selection:
    letter: str
    digit: int
    row: str  # as Table А.1 heads it
    variants: tuple[int, int, int]


class SelectionTable:
    """Table А.1 read once, for selecting for a whole group."""

    def __init__(self) -> None:
        columns = ("letters", "digit", "title", "first", "second", "third")
        self._cells = {
            (letter, digit): Selection(letter, digit, title, (first, second, third))
            for letters, digit, title, first, second, third in SelectionCell.objects.values_list(
                *columns
            )
            for letter in letters
        }

    def select(self, surname: str, record_book: str) -> Selection:
        letter, digit = first_letter(surname), last_digit(record_book)
        if (letter, digit) not in self._cells:
            raise SelectionError(f"У таблиці А.1 немає рядка для літери «{letter}».")
        return self._cells[letter, digit]


def select(surname: str, record_book: str) -> Selection:
    return SelectionTable().select(surname, record_book)


def first_letter(surname: str) -> str:
    letters = [letter for letter in _capitals(surname) if _is_letter(letter)]
    if not letters:
        raise SelectionError("Введіть прізвище українськими літерами, наприклад: Шевченко.")
    if not CYRILLIC.search(surname):
        raise SelectionError(
            "Прізвище написано не кирилицею. Введіть його українською, як у заліковій книжці."
        )
    letter = _as_cyrillic(letters[0])
    if letter not in ALPHABET:
        raise SelectionError(
            f"Прізвище починається з літери «{letters[0]}», якої немає в українській абетці. "
            "Введіть його українською, як у заліковій книжці."
        )
    return letter


def last_digit(record_book: str) -> int:
    digits = re.findall(r"\d", record_book)
    if not digits:
        raise SelectionError(
            "У номері залікової книжки немає жодної цифри. Введіть номер, наприклад: 23-118.",
            "record_book",
        )
    return int(digits[-1])


def surname_sort_key(name: str) -> tuple[int, ...]:
    """Ukrainian alphabetical order of a surname or a full name; other scripts come last."""
    capitals = " ".join(_capitals(name).replace("-", " ").split())
    if CYRILLIC.search(capitals):
        capitals = "".join(map(_as_cyrillic, capitals))
    return tuple(
        0 if sign == " " else RANKS.get(sign, len(RANKS) + ord(sign))
        for sign in capitals
        if sign == " " or sign.isdecimal() or _is_letter(sign)
    )


def _capitals(text: str) -> str:
    return unicodedata.normalize("NFC", text.upper())


def _as_cyrillic(capital: str) -> str:
    return capital.translate(LOOK_ALIKES)


def _is_letter(sign: str) -> bool:
    # The Ukrainian apostrophe ʼ counts as a letter in Unicode.
    return sign.isalpha() and unicodedata.category(sign) != "Lm"
