"""Handing in one work, and reading a group's scores."""

from collections.abc import Mapping

from django.contrib.auth.models import User
from django.db import IntegrityError
from django.utils import timezone

from brakeweb.courses.models import Assignment, Issue
from brakeweb.grading.answers import given_answers
from brakeweb.grading.basis import Basis
from brakeweb.grading.models import Submission, SubmissionQuerySet
from brakeweb.grading.schemes import scheme_of
from brakeweb.grading.storing import NotAccepted, mark_attempt, store_attempts

__all__ = ["NotAccepted", "current_scores", "current_submissions", "scheme_of", "submit"]


def submit(
    issue: Issue,
    answers: Mapping[str, object],
    source: str,
    author: User | None = None,
    variant: int | None = None,
) -> tuple[Submission, bool]:
    """Marks and stores an attempt, and says whether it is new.

    Answers that were handed in before are that earlier attempt, which now counts again.
    `variant` is for a work done on a variant other than the issued one.
    """
    basis = Basis(issue.assignment)
    given = given_answers(answers)
    attempt = mark_attempt(basis, issue, given, source, author, timezone.now(), variant)
    try:
        return store_attempts(basis, [attempt])[0]
    except IntegrityError:
        if Issue.objects.filter(pk=issue.pk).exists():
            raise
        raise NotAccepted("Це завдання щойно скасовано, тому роботу не прийнято.") from None


def current_submissions(assignment: Assignment) -> SubmissionQuerySet:
    return Submission.objects.filter(issue__assignment=assignment).current()


def current_scores(assignment: Assignment) -> dict[int, float]:
    """By student id, with the teacher's overrides."""
    return dict(current_submissions(assignment).values_list("issue__student", "score"))
