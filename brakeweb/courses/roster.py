"""Importing a roster: what would change, then changing it. Nobody is ever removed."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field

from django.core.files.uploadedfile import UploadedFile
from django.db import models, transaction

from brakeweb.courses.assignments import issue_practicals
from brakeweb.courses.groups import lock_group
from brakeweb.courses.issuing import offered_by
from brakeweb.courses.models import Group, Issue, Student
from brakeweb.courses.refusal import Refusal
from brakeweb.courses.roster_matching import Roll, contradictions, match_rows, names_agree
from brakeweb.courses.students import DETAILS
from brakeweb.intake.errors import UnreadableFile
from brakeweb.intake.limits import MAX_FILE_BYTES
from brakeweb.intake.people import name_key, record_book_key
from brakeweb.intake.roster import Roster, RosterRow, read_pasted_roster, read_roster
from variants.selection import SelectionTable

FIELDS = [each for each in Student._meta.fields if each.name in DETAILS]


class Outcome(models.TextChoices):
    ADDED = "added", "новий"
    UPDATED = "updated", "оновлено"
    UNCHANGED = "unchanged", "без змін"
    SKIPPED = "skipped", "пропущено"


@dataclass
class Entry:
    row: RosterRow
    # As the student will be after the import.
    student: Student
    outcome: Outcome
    notes: list[str] = field(default_factory=list)
    variant: int | None = None


def read_given_roster(file: UploadedFile | None, text: str) -> Roster:
    if (file is None) == (not text.strip()):
        raise Refusal("Виберіть файл або вставте список: щось одне.")
    try:
        if file is None:
            return read_pasted_roster(text)
        return read_roster(file.name or "", file.read(MAX_FILE_BYTES + 1))
    except UnreadableFile as error:
        raise Refusal(str(error)) from error


def groups_named(rows: Sequence[RosterRow]) -> list[str]:
    return sorted({name for row in rows for name in _groups_of(row)})


def own_group(group: Group, rows: Sequence[RosterRow]) -> str:
    """How the file spells this group; a Moodle export lists every group of the course."""
    wanted = name_key(group.name).replace(" ", "")
    names = (name for name in groups_named(rows) if name_key(name).replace(" ", "") == wanted)
    return next(names, "")


def rows_of_group(rows: Sequence[RosterRow], name: str) -> list[RosterRow]:
    return [row for row in rows if not name or name in _groups_of(row)]


def _groups_of(row: RosterRow) -> list[str]:
    return [name.strip() for name in row.group.split(",") if name.strip()]


def plan_import(group: Group, rows: Sequence[RosterRow]) -> list[Entry]:
    listed = [
        Student(group=group, **{name: getattr(row, name) for name in DETAILS}) for row in rows
    ]
    students = list(group.students.all())
    before, after, used = Roll(students), Roll(), set[int]()
    entries = []
    for row, student, candidates in zip(rows, listed, match_rows(listed, students), strict=True):
        candidates = [each for each in candidates if each.pk not in used]
        if reason := _reason_to_skip(student, candidates, before, after):
            entries.append(Entry(row, student, Outcome.SKIPPED, [reason]))
            continue
        entry = Entry(row, student, Outcome.ADDED)
        if candidates:
            _merge(entry, candidates[0])
            used.add(candidates[0].pk)
        after.add(entry.student)
        entries.append(entry)
    _plan_variants(group, [each for each in entries if each.outcome != Outcome.SKIPPED])
    return entries


@transaction.atomic
def import_roster(group: Group, rows: Sequence[RosterRow]) -> list[Entry]:
    lock_group(group.pk)
    entries = plan_import(group, rows)
    Student.objects.bulk_create(each.student for each in entries if each.outcome == Outcome.ADDED)
    for entry in entries:
        if entry.outcome == Outcome.UPDATED:
            entry.student.save(update_fields=[*DETAILS, "record_book_declared"])
    course = group.course
    Issue.objects.bulk_create(
        Issue(
            assignment=course,
            student=each.student,
            variant_id=each.variant,
            source=Issue.Source.FILE,
        )
        for each in entries
        if each.variant
    )
    issue_practicals(group)
    return entries


def _reason_to_skip(row: Student, candidates: list[Student], before: Roll, after: Roll) -> str:
    for each in FIELDS:
        if len(getattr(row, each.name)) > (each.max_length or 0):
            return f"{each.verbose_name}: понад {each.max_length} знаків"
    if not name_key(row.surname):
        return "немає прізвища"
    for earlier in after.namesakes(row):
        if not contradictions(row, earlier) and len(candidates) != 1:
            return "цей студент уже є вище у файлі"
    others = [each for each in before.holders(row, "record_book") if each not in candidates]
    for holder in [*after.holders(row, "record_book"), *others]:
        return f"цю залікову книжку вже записано за іншим студентом: {holder}"
    if len(candidates) > 1:
        return "у групі кілька таких студентів; додайте залікову книжку або пошту"
    return ""


def _merge(entry: Entry, stored: Student) -> None:
    listed, entry.student = entry.student, copy(stored)
    for each in FIELDS:
        old, new = getattr(stored, each.name), getattr(listed, each.name)
        if new != old and not _says_less(each.name, new, old):
            setattr(entry.student, each.name, new)
            entry.notes.append(f"{each.verbose_name}: {old or '—'} → {new}")
    if listed.record_book and stored.record_book_declared:
        entry.student.record_book_declared = False
        entry.notes = entry.notes or ["залікову книжку підтверджено"]
    entry.outcome = Outcome.UPDATED if entry.notes else Outcome.UNCHANGED


def _says_less(name: str, new: str, old: str) -> bool:
    """A blank, an initial, lost letter case, or a number stripped of its zeros."""
    if name in ("record_book", "id_number") and record_book_key(new) == record_book_key(old):
        return not (new.startswith("0") and len(new) > len(old))
    if new in (old.upper(), old.lower()):
        return True
    if name in ("first_name", "patronymic") and names_agree(new, old):
        return len(name_key(new)) < len(name_key(old))
    return not new


def _plan_variants(group: Group, entries: list[Entry]) -> None:
    table = SelectionTable()
    issued = dict(group.course.issues.values_list("student", "variant"))
    for entry in entries:
        number, current = entry.row.variant, issued.get(entry.student.pk)
        if number is None or number == current:
            continue
        if current:
            entry.notes.append(f"варіант {number} не видано: за студентом уже закріплено {current}")
        elif number not in offered_by(table, entry.student):
            entry.notes.append(
                f"варіант {number} не видано: таблиця А.1 його не пропонує; "
                "запишіть дозвіл завідувача на сторінці студента"
            )
        else:
            entry.variant = number
            if entry.outcome == Outcome.UNCHANGED:
                entry.outcome = Outcome.UPDATED
