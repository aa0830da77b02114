"""Which student of the group each row of a roster means."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence

from brakeweb.courses.models import Student
from brakeweb.intake.people import name_key, record_book_key


def identifiers(student: Student) -> dict[str, str]:
    keys = {
        "record_book": record_book_key(student.record_book),
        "email": student.email.casefold(),
        "id_number": record_book_key(student.id_number),
    }
    return {kind: key for kind, key in keys.items() if key}


def names_agree(one: str, other: str) -> bool:
    """Equal, or one is missing or is the other's initial."""
    shorter, longer = sorted((name_key(one), name_key(other)), key=len)
    return shorter == longer or (len(shorter) <= 1 and longer.startswith(shorter))


class Roll:
    """Students, looked up by identifier and by name."""

    def __init__(self, students: Iterable[Student] = ()) -> None:
        self._by_identifier: dict[tuple[str, str], list[Student]] = defaultdict(list)
        self._by_name: dict[tuple[str, str], list[Student]] = defaultdict(list)
        for student in students:
            self.add(student)

    def add(self, student: Student) -> None:
        for identifier in identifiers(student).items():
            self._by_identifier[identifier].append(student)
        surname, initial = name_key(student.surname), name_key(student.first_name)[:1]
        for key in (initial, "any"):
            self._by_name[surname, key].append(student)

    def holders(self, row: Student, kind: str) -> list[Student]:
        return self._by_identifier.get((kind, identifiers(row).get(kind, "")), [])

    def identified(self, row: Student, fits: Callable[[Student, Student], bool]) -> Student | None:
        """A shared identifier is proof only beside a name: numbers get mistyped."""
        for kind in identifiers(row):
            holders = [each for each in self.holders(row, kind) if fits(row, each)]
            if len(holders) == 1:
                return holders[0]
        return None

    def namesakes(self, row: Student) -> Iterator[Student]:
        surname, initial = name_key(row.surname), name_key(row.first_name)[:1]
        for key in (initial, "") if initial else ("any",):
            for student in self._by_name.get((surname, key), []):
                if names_agree(row.first_name, student.first_name) and names_agree(
                    row.patronymic, student.patronymic
                ):
                    yield student


def _is_named_alike(row: Student, student: Student) -> bool:
    return name_key(row.surname) == name_key(student.surname) and names_agree(
        row.first_name, student.first_name
    )


def _is_renamed(row: Student, student: Student) -> bool:
    """The surname or the first name has changed or been corrected, and nothing else."""
    keeps_a_name = name_key(row.surname) == name_key(student.surname) or (
        _is_fully_named(row) and name_key(row.first_name) == name_key(student.first_name)
    )
    return keeps_a_name and not contradictions(row, student)


def contradictions(row: Student, student: Student) -> set[str]:
    known = identifiers(student)
    return {kind for kind, key in identifiers(row).items() if known.get(kind, key) != key}


def match_rows(rows: Sequence[Student], students: Sequence[Student]) -> list[list[Student]]:
    """For each row, the students it may mean: none for a newcomer, several if it is unclear."""
    roll = Roll(students)
    certain = [roll.identified(row, _is_named_alike) for row in rows]
    spoken_for = {student.pk for student in certain if student}
    for place, row in enumerate(rows):
        renamed = None if certain[place] else roll.identified(row, _is_renamed)
        if renamed and renamed.pk not in spoken_for:
            certain[place] = renamed
            spoken_for.add(renamed.pk)
    return [
        [student] if student else _by_name(row, roll, spoken_for)
        for row, student in zip(rows, certain, strict=True)
    ]


def _by_name(row: Student, roll: Roll, spoken_for: set[int]) -> list[Student]:
    namesakes = list(roll.namesakes(row))
    free = [each for each in namesakes if each.pk not in spoken_for]
    if fitting := [each for each in free if not contradictions(row, each)]:
        return fitting
    # The same full name with one identifier changed is a correction; with more, a namesake.
    return [
        each
        for each in free
        if len(contradictions(row, each)) == 1
        and ("record_book" not in contradictions(row, each) or _is_fully_named(row, each))
    ]


def _is_fully_named(*people: Student) -> bool:
    return all(len(name_key(each.first_name)) > 1 for each in people)
