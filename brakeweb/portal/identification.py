"""Giving a student their personal link, once."""

from dataclasses import dataclass
from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from django.utils.crypto import constant_time_compare

from brakeweb.courses.groups import lock_group
from brakeweb.courses.models import Group, Student
from brakeweb.courses.refusal import Refusal
from brakeweb.courses.roster_matching import names_agree
from brakeweb.courses.students import record_book_holder
from brakeweb.intake.people import name_key, record_book_key, tidy
from brakeweb.portal.limits import FAILURES_FROM_AN_ADDRESS, TRIES_AT_A_SURNAME, TooOften, spend
from variants.selection import SelectionError, last_digit

# A double click, or a reply lost on the way, may be repeated for this long.
RETRY_TIME = timedelta(minutes=10)
# One wording for every mismatch, so that it tells nothing about the roster.
NOT_LISTED = (
    "Ці дані не збігаються зі списком групи. Перевірте написання або зверніться до викладача."
)
ALREADY_CLAIMED = (
    "Особисте посилання для вас уже видано. Якщо ви його втратили або отримували його не ви, "
    "попросіть викладача замінити посилання."
)


@dataclass(frozen=True)
class Identity:
    surname: str
    record_book: str
    first_name: str = ""
    email: str = ""


def asks_for_email(group: Group) -> bool:
    """With no record book in the roster, the e-mail is all there is to check."""
    return group.students.filter(record_book="").exclude(email="").exists()


def claim_link(group: Group, identity: Identity, address: str, request_key: str = "") -> Student:
    """`request_key` is a random text by which the same request is known if it comes again."""
    try:
        last_digit(identity.record_book)
    except SelectionError as error:
        raise Refusal(str(error)) from None
    if FAILURES_FROM_AN_ADDRESS.is_spent(address):
        raise TooOften
    spend(TRIES_AT_A_SURNAME, f"{group.pk} {name_key(identity.surname)}")
    try:
        return _claim(group, identity, request_key)
    except Refusal:
        FAILURES_FROM_AN_ADDRESS.allow(address)
        raise


def note_visit(student: Student) -> None:
    """A link that the teacher handed over is claimed by its first use."""
    if student.claimed_at is None:
        unclaimed = Student.objects.filter(pk=student.pk, secret=student.secret, claimed_at=None)
        unclaimed.update(claimed_at=timezone.now())


@transaction.atomic
def _claim(group: Group, identity: Identity, request_key: str) -> Student:
    lock_group(group.pk)
    found = _find(group, identity)
    # Read again under a lock: the teacher's reset and a first visit do not take the group's.
    student = Student.objects.select_for_update(no_key=True).get(pk=found.pk)
    if student.claimed_at is not None:
        is_recent = timezone.now() - student.claimed_at < RETRY_TIME
        if is_recent and request_key and constant_time_compare(request_key, student.claim_key):
            return student
        raise Refusal(ALREADY_CLAIMED)
    if not student.record_book:
        if record_book_holder(student, identity.record_book):
            raise Refusal(NOT_LISTED)
        student.record_book, student.record_book_declared = tidy(identity.record_book), True
    student.claimed_at, student.claim_key = timezone.now(), request_key
    student.save(update_fields=["record_book", "record_book_declared", "claimed_at", "claim_key"])
    return student


def _find(group: Group, identity: Identity) -> Student:
    surname, book = name_key(identity.surname), record_book_key(identity.record_book)
    namesakes = [each for each in group.students.all() if name_key(each.surname) == surname]
    fitting = [
        each for each in namesakes if each.record_book and record_book_key(each.record_book) == book
    ] or [each for each in namesakes if not each.record_book and _fits_by_name(each, identity)]
    if len(fitting) > 1:
        fitting = [each for each in fitting if names_agree(each.first_name, identity.first_name)]
    if len(fitting) != 1:
        raise Refusal(NOT_LISTED)
    return fitting[0]


def _fits_by_name(student: Student, identity: Identity) -> bool:
    listed, typed = name_key(student.first_name), name_key(identity.first_name)
    is_named = typed.startswith(listed) if len(listed) <= 1 else typed == listed
    return is_named and student.email.casefold() in ("", tidy(identity.email).casefold())
