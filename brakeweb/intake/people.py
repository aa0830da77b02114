"""Names and record books: one form for comparing them, and finding a student in a roster."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

_APOSTROPHES = "'’ʼ‘`´′ʹ\""
_LOOK_ALIKES = str.maketrans("abcehikmoptxyïё", "авсенікмортхуїе", _APOSTROPHES)


@dataclass(frozen=True)
class Person:
    surname: str = ""
    first_name: str = ""
    patronymic: str = ""
    group: str = ""
    record_book: str = ""
    variant: int | None = None


def tidy(text: str) -> str:
    """Composed letters and single spaces, with nothing invisible."""
    line = " ".join(text.split())
    if not line.isprintable():
        line = " ".join("".join(filter(str.isprintable, line)).split())
    return unicodedata.normalize("NFC", line)


def name_key(name: str) -> str:
    """Equal for spellings that differ in case, apostrophes, dashes or Latin look-alike letters."""
    return " ".join(re.findall(r"\w+", tidy(name).casefold().translate(_LOOK_ALIKES)))


def record_book_key(record_book: str) -> str:
    """Equal for a number and what a spreadsheet makes of it: 004290, 4290 and 4290.0."""
    return _exact_record_book(record_book).lstrip("0") or "0" * ("0" in record_book)


def _exact_record_book(record_book: str) -> str:
    text = re.sub(r"^(?:№|no?\b\.?|#)", "", tidy(record_book).casefold()).strip()
    text = re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", text)
    return name_key(text).replace(" ", "")


def split_full_name(full_name: str) -> tuple[str, str, str]:
    """Surname, first name and patronymic of «Коваль Іван Ілліч», «Коваль І.І.», «І. Коваль»."""
    spaced = re.sub(r"\.(?=\w)", ". ", re.sub(r" ?([-‐‑–]) ?", r"\1", tidy(full_name)))
    words = spaced.replace(",", " ").split()
    if len(words) > 1 and all(re.fullmatch(r"\w\.", word) for word in words[:-1]):
        words = words if words[-1].endswith(".") else [words[-1], *words[:-1]]
    surname, first_name, *rest = [*words, "", ""]
    return surname, first_name, " ".join(rest).strip()


class Listed(Protocol):
    @property
    def surname(self) -> str: ...
    @property
    def first_name(self) -> str: ...
    @property
    def record_book(self) -> str: ...


Student = TypeVar("Student", bound=Listed)


@dataclass(frozen=True)
class Match(Generic[Student]):
    person: Student | None
    # Why nobody was found, or what differs from the roster.
    note: str = ""


class PeopleIndex(Generic[Student]):
    """Finds a student only when no other could be meant."""

    def __init__(self, students: Iterable[Student]) -> None:
        self._by_surname: dict[str, list[Student]] = defaultdict(list)
        self._by_record_book: dict[str, list[Student]] = defaultdict(list)
        for student in students:
            self._by_surname[name_key(student.surname)].append(student)
            if key := record_book_key(student.record_book):
                self._by_record_book[key].append(student)

    def find(self, surname: str, first_name: str = "", record_book: str = "") -> Match[Student]:
        namesakes = self._by_surname.get(name_key(surname), [])
        holders = self._by_record_book.get(record_book_key(record_book), [])
        if both := [student for student in holders if student in namesakes]:
            return _only(both, first_name, record_book)
        if holders and namesakes:
            return Match(None, "прізвище й залікова книжка належать різним студентам")
        if holders:
            found = _only(holders, first_name, record_book)
            if found.person is None or not name_key(surname):
                return found
            return Match(found.person, f"у списку групи інше прізвище: {found.person.surname}")
        namesakes = [each for each in namesakes if _may_be_named(each, first_name)]
        if not namesakes:
            return Match(None, "такого студента немає у списку групи")
        if record_book_key(record_book):
            namesakes = [each for each in namesakes if not each.record_book]
            if not namesakes:
                return Match(None, "у списку групи це прізвище має іншу залікову книжку")
        return _only(namesakes, first_name, record_book)


def _may_be_named(student: Listed, first_name: str) -> bool:
    typed, listed = (name_key(name).partition(" ")[0] for name in (first_name, student.first_name))
    shorter, longer = sorted((typed, listed), key=len)
    return typed == listed or (len(shorter) <= 1 and longer.startswith(shorter))


def _only(students: list[Student], first_name: str, record_book: str) -> Match[Student]:
    if len(students) > 1:
        students = [each for each in students if _may_be_named(each, first_name)] or students
    # Digits without leading zeros may have lost them, so only kept zeros tell two books apart.
    exact = _exact_record_book(record_book)
    if len(students) > 1 and exact.startswith("0"):
        students = [each for each in students if _exact_record_book(each.record_book) == exact]
    if len(students) == 1:
        return Match(students[0])
    return Match(None, "підходить кілька студентів; уточніть ім’я та залікову книжку")
