"""Who has which variant of the course project, by the rules of Appendix А."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from brakeweb.courses.groups import lock_group
from brakeweb.courses.matching import Options, share_out
from brakeweb.courses.models import Assignment, Issue, Student
from brakeweb.courses.refusal import Refusal
from calculations.formulas.chain import Chain
from calculations.works import chain_for
from variants.inputs import inputs_from, stored_rows
from variants.models import Variant
from variants.selection import SelectionError, SelectionTable


def inputs_of(issues: Iterable[Issue]) -> dict[int, dict[str, Any]]:
    """By issue id: a practical's stored inputs, or a variant's from the current reference data."""
    issues = list(issues)
    numbers = {issue.variant_id for issue in issues if issue.variant_id}
    course = inputs_from(stored_rows, Variant.objects.filter(pk__in=numbers)) if numbers else {}
    as_json = {number: inputs.to_json() for number, inputs in course.items()}
    return {
        issue.pk: as_json[issue.variant_id] if issue.variant_id else issue.inputs or {}
        for issue in issues
    }


def chain_of(issue: Issue) -> Chain:
    return chain_for(issue.assignment.work, inputs_of([issue])[issue.pk])


def offered_variants(students: Iterable[Student]) -> dict[int, Options]:
    """By student id: the three variants of Table А.1, or none when it cannot tell."""
    table = SelectionTable()
    return {student.pk: offered_by(table, student) for student in students}


def offered_by(table: SelectionTable, student: Student) -> Options:
    with suppress(SelectionError):
        return table.select(student.surname, student.record_book).variants
    return ()


def lacks_permission(issue: Issue, offered: Options) -> bool:
    return bool(issue.variant_id and offered and issue.variant_id not in offered) and (
        not issue.permission
    )


def unpermitted(issues: Iterable[Issue]) -> set[int]:
    """Ids of the issues outside Table А.1 with no permission. Their students should be loaded."""
    table = SelectionTable()
    return {each.pk for each in issues if lacks_permission(each, offered_by(table, each.student))}


@transaction.atomic
def issue_variant(
    assignment: Assignment, student: Student, number: int, author: User, permission: str = ""
) -> Issue:
    """The teacher issues or changes a variant. Works already handed in stay as they were marked."""
    _require_variant(assignment, number)
    lock_group(assignment.group_id)
    permission = permission.strip()
    if not permission:
        _require_offered(student, number, "Інший варіант потребує дозволу завідувача кафедри.")
    issue, _ = Issue.objects.get_or_create(
        assignment=assignment, student=student, defaults={"variant_id": number}
    )
    is_changed = issue.variant_id != number
    if is_changed:
        issue.variant_id, issue.source = number, Issue.Source.TEACHER
        issue.issued_at = timezone.now()
    if is_changed or permission != issue.permission:
        issue.permission = permission
        issue.permission_recorded_by = (author.get_full_name() or author.username) * bool(
            permission
        )
        issue.permission_recorded_at = timezone.now() if permission else None
    issue.save()
    return issue


@transaction.atomic
def choose_variant(assignment: Assignment, student: Student, number: int) -> Issue:
    """The student picks one of the three, once."""
    _require_variant(assignment, number)
    lock_group(assignment.group_id)
    if issue := Issue.objects.filter(assignment=assignment, student=student).first():
        if issue.variant_id == number:
            return issue
        raise Refusal(
            f"За вами вже закріплено варіант {issue.variant_id}. Змінити його може викладач."
        )
    _require_offered(student, number, "Щодо іншого варіанта зверніться до викладача.")
    return Issue.objects.create(
        assignment=assignment, student=student, variant_id=number, source=Issue.Source.STUDENT
    )


@transaction.atomic
def withdraw_variant(assignment: Assignment, student: Student) -> None:
    lock_group(assignment.group_id)
    # Locked so that a work handed in at this moment is either seen here or refused.
    issues = Issue.objects.select_for_update().filter(assignment=assignment, student=student)
    for issue in issues:
        if issue.submissions.exists():
            raise Refusal("За цим завданням уже здано роботу, тому скасувати його не можна.")
        issue.delete()


@dataclass(frozen=True)
class Issued:
    count: int
    # Those for whom Table А.1 names no variants.
    left_out: list[Student]


@transaction.atomic
def issue_variants_to_all(assignment: Assignment) -> Issued:
    """Variants already issued stay, and the rest repeat as little as Table А.1 allows."""
    lock_group(assignment.group_id)
    waiting = list(assignment.group.students.exclude(issues__assignment=assignment))
    options = {pk: offered for pk, offered in offered_variants(waiting).items() if offered}
    shares = share_out(options, assignment.issues.values_list("variant", flat=True))
    Issue.objects.bulk_create(
        Issue(assignment=assignment, student_id=pk, variant_id=shares[pk]) for pk in options
    )
    return Issued(len(shares), [student for student in waiting if student.pk not in shares])


def _require_variant(assignment: Assignment, number: int) -> None:
    if not assignment.is_course:
        raise Refusal("Практична робота не має варіантів: кожен студент отримує власні дані.")
    if not Variant.objects.filter(pk=number).exists():
        raise Refusal(f"Варіанта {number} немає.")


def _require_offered(student: Student, number: int, advice: str) -> None:
    offered = offered_by(SelectionTable(), student)
    if not offered:
        raise Refusal(
            "Таблиця А.1 не визначає варіантів без прізвища українською та номера залікової "
            f"книжки. {advice}"
        )
    if number not in offered:
        raise Refusal(f"Таблиця А.1 пропонує варіанти {', '.join(map(str, offered))}. {advice}")
