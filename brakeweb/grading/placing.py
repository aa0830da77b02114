"""Whose work each row of an upload is, and for which variant. The preview and the job agree."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from brakeweb.courses.issuing import offered_by
from brakeweb.courses.models import Assignment, Issue, Student
from brakeweb.courses.roster_matching import Roll, contradictions
from brakeweb.grading.models import UploadRow
from brakeweb.intake.errors import quoted
from brakeweb.intake.people import PeopleIndex, Person, name_key, record_book_key
from variants.models import Variant
from variants.selection import SelectionTable

NAME_FIELDS = ("surname", "first_name", "patronymic", "record_book")
# A surname at least this like the roster's is a misspelling of it.
LIKENESS = 0.7


class Unplaceable(Exception):
    """The message says why a row cannot be taken."""


@dataclass
class Placement:
    row: UploadRow
    # Not yet saved for a newcomer.
    student: Student | None = None
    issue: Issue | None = None
    # None for a practical, and where the numbers must tell which of `offered` it is.
    variant: int | None = None
    offered: tuple[int, ...] = ()
    is_new: bool = False
    notes: list[str] = field(default_factory=list)
    refusal: str = ""


def place_rows(
    assignment: Assignment, rows: Sequence[UploadRow], add_students: bool
) -> list[Placement]:
    placer = _Placer(assignment, add_students)
    people = [Person(**row.person) for row in rows]
    own_group = name_key(assignment.group.name)
    names_this_group = any(name_key(person.group) == own_group for person in people)
    placements = [Placement(row) for row in rows]
    latest: dict[int, Placement] = {}
    for placement, person in zip(placements, people, strict=True):
        is_outsider = names_this_group and name_key(person.group) not in ("", own_group)
        try:
            student = placer.find_student(placement, person, is_outsider)
            earlier = latest.get(id(student))
            placer.find_variant(placement, person, student, earlier)
        except Unplaceable as reason:
            placement.refusal, placement.is_new = str(reason), False
            continue
        if earlier:
            earlier.notes.append("далі є ще одна робота цього студента; чинною буде остання")
        placement.student = student
        latest[id(student)] = placement
    return placements


class _Placer:
    def __init__(self, assignment: Assignment, add_students: bool) -> None:
        students = list(assignment.group.students.all())
        self.assignment = assignment
        self.add_students = add_students and assignment.is_course
        self.index = PeopleIndex(students)
        self.roll = Roll(students)
        self.newcomers: dict[tuple[str, str], Student] = {}
        self.issues = {issue.student_id: issue for issue in assignment.issues.all()}
        self.variants = set(Variant.objects.values_list("pk", flat=True))
        self.table = SelectionTable()

    def find_student(self, placement: Placement, person: Person, is_outsider: bool) -> Student:
        if not (person.surname or person.record_book):
            raise Unplaceable("не вказано ні прізвища, ні залікової книжки")
        named = Student(
            group_id=self.assignment.group_id,
            **{name: getattr(person, name) for name in NAME_FIELDS},
        )
        match = self.index.find(person.surname, person.first_name, person.record_book)
        if match.person and match.note:
            if not _is_same_person(named, match.person):
                raise Unplaceable(f"ця залікова книжка належить іншому студентові: {match.person}")
            placement.notes.append(match.note)
        if match.person:
            return match.person
        if is_outsider:
            raise Unplaceable(f"студент іншої групи: {quoted(person.group)}")
        if not (self.add_students and person.surname and self._is_newcomer(named)):
            raise Unplaceable(match.note)
        if any(len(getattr(named, name)) > _longest(name) for name in NAME_FIELDS):
            raise Unplaceable("задовге прізвище, ім’я або номер залікової книжки")
        placement.is_new = True
        told_by = record_book_key(person.record_book) or name_key(named.full_name)
        return self.newcomers.setdefault((name_key(person.surname), told_by), named)

    def find_variant(
        self, placement: Placement, person: Person, student: Student, earlier: Placement | None
    ) -> None:
        issue = placement.issue = self.issues.get(student.pk)
        if not self.assignment.is_course:
            if issue is None:
                raise Unplaceable("студентові ще не видано даних для цієї роботи")
            return
        issued = issue.variant_id if issue else earlier.variant if earlier else None
        variant = placement.variant = person.variant or issued
        offered = placement.offered = offered_by(self.table, student)
        if variant is None:
            if not offered:
                raise Unplaceable("варіант не вказано й не видано; допишіть його у файл")
            placement.notes.append("варіант не вказано: його буде визначено за числами")
        elif variant not in self.variants:
            raise Unplaceable(f"варіанта {variant} немає")
        elif issued and variant != issued:
            placement.notes.append(f"видано варіант {issued}; перевіримо за варіантом із файлу")
        elif offered and variant not in offered and not (issue and issue.permission):
            placement.notes.append(f"таблиця А.1 дає варіанти {', '.join(map(str, offered))}")

    def _is_newcomer(self, named: Student) -> bool:
        """The same full name with another record book is more likely a slip than a namesake."""
        return not self.roll.holders(named, "record_book") and all(
            contradictions(named, each) and not (named.first_name and each.first_name)
            for each in self.roll.namesakes(named)
        )


def _is_same_person(named: Student, listed: Student) -> bool:
    """For one record book under two surnames: a misspelt or a changed surname."""
    first_name = name_key(named.first_name)
    if len(first_name) > 1 and first_name == name_key(listed.first_name):
        return True
    likeness = SequenceMatcher(None, name_key(named.surname), name_key(listed.surname))
    return likeness.ratio() >= LIKENESS


def _longest(name: str) -> int:
    return int(getattr(Student._meta.get_field(name), "max_length", 0))
