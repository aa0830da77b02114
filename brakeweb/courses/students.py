"""One student's entry in the roster and their personal link."""

from django.db import transaction
from django.utils import timezone

from brakeweb.courses.assignments import issue_practicals
from brakeweb.courses.groups import lock_group
from brakeweb.courses.models import Group, Student, new_secret
from brakeweb.courses.refusal import Refusal
from brakeweb.intake.people import name_key, record_book_key, tidy

DETAILS = ("surname", "first_name", "patronymic", "record_book", "email", "id_number")


@transaction.atomic
def save_student(student: Student) -> Student:
    """Add a student or store corrected details; the teacher thereby vouches for the record book."""
    lock_group(student.group_id)
    for name in DETAILS:
        setattr(student, name, tidy(getattr(student, name)))
    if not name_key(student.surname):
        raise Refusal("Введіть прізвище.")
    if holder := record_book_holder(student, student.record_book):
        raise Refusal(f"Цю залікову книжку вже записано за іншим студентом: {holder}.")
    if not student.record_book and _has_twin(student):
        raise Refusal("Такий студент уже є у списку. Якщо це тезка, вкажіть залікову книжку.")
    student.record_book_declared = False
    # Naming the fields keeps a link claimed at this moment from being written over.
    student.save(update_fields=[*DETAILS, "record_book_declared"] if student.pk else None)
    issue_practicals(student.group)
    return student


def record_book_holder(student: Student, record_book: str) -> Student | None:
    """The classmate who has this record book."""
    key = record_book_key(record_book)
    classmates = student.group.students.exclude(pk=student.pk or 0).exclude(record_book="")
    return next((each for each in classmates if record_book_key(each.record_book) == key), None)


def _has_twin(student: Student) -> bool:
    classmates = student.group.students.exclude(pk=student.pk or 0)
    return any(
        name_key(each.full_name) == name_key(student.full_name) and each.email == student.email
        for each in classmates
    )


def reset_link(student: Student, *, claimable: bool) -> None:
    """End the old link. Unless the new one is `claimable`, only the teacher can give it out."""
    student.secret, student.claim_key = new_secret(), ""
    student.claimed_at = None if claimable else timezone.now()
    student.save(update_fields=["secret", "claim_key", "claimed_at"])


def reset_group_link(group: Group) -> None:
    group.link_token = new_secret()
    group.save(update_fields=["link_token"])
