"""Making a group, and its students in the order of a register."""

from collections.abc import Iterable

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.http import Http404

from brakeweb.courses.models import COURSE_WORK, Assignment, Group, Student
from brakeweb.courses.refusal import Refusal
from brakeweb.intake.people import tidy
from variants.selection import surname_sort_key

COURSE_TITLE = "Курсовий проєкт"


class GroupGone(Refusal, Http404):
    """Erased while the request was on its way; a view that expects no refusal answers 404."""


@transaction.atomic
def create_group(owner: User, name: str) -> Group:
    """The group gets the course project at once, so works can be uploaded with no set-up."""
    group = name_group(Group(owner=owner), name)
    Assignment.objects.create(group=group, work=COURSE_WORK, title=COURSE_TITLE)
    return group


def name_group(group: Group, name: str) -> Group:
    group.name = tidy(name)
    if not group.name:
        raise Refusal("Введіть назву групи.")
    try:
        with transaction.atomic():
            group.save(update_fields=["name"] if group.pk else None)
    except IntegrityError:
        raise Refusal(f"У вас уже є група «{group.name}».") from None
    return group


def lock_group(group_id: int) -> None:
    """Until the transaction ends, nobody else changes the group's roster or what it was issued."""
    if not Group.objects.select_for_update(no_key=True).filter(pk=group_id):
        raise GroupGone("Цю групу вже видалено.")


def in_surname_order(students: Iterable[Student]) -> list[Student]:
    return sorted(
        students,
        key=lambda student: [
            surname_sort_key(name)
            for name in (student.surname, student.first_name, student.patronymic)
        ],
    )
