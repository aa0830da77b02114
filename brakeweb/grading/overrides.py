"""The teacher overrules the marker."""

from collections.abc import Sequence

from django.contrib.auth.models import User
from django.db import transaction

from brakeweb.courses.refusal import Refusal
from brakeweb.grading.models import Override, Submission
from brakeweb.grading.results import (
    SUMMARY_FIELDS,
    WHOLE_WORK,
    decided,
    in_force,
    standing,
    summarize,
)
from brakeweb.grading.storing import locked
from brakeweb.intake.errors import quoted
from brakeweb.text import storable
from calculations.marking.results import ACCEPTED, CORRECT, WRONG

TEACHER_VERDICTS = (ACCEPTED, CORRECT, WRONG)
LONGEST_REASON = 500


def override_verdict(
    submission: Submission, cells: Sequence[str], verdict: str, reason: str, author: User
) -> Submission:
    """An empty verdict gives the cells back to the marker."""
    if verdict not in ("", *TEACHER_VERDICTS):
        raise Refusal(f"Невідомий висновок {quoted(verdict)}.")
    if not cells or WHOLE_WORK in cells:
        raise Refusal("Не вказано, якого числа стосується рішення.")
    decisions = [Override(cell=cell, verdict=verdict) for cell in dict.fromkeys(cells)]
    return _record(submission, decisions, reason, author)


def override_score(
    submission: Submission, score: float | None, reason: str, author: User
) -> Submission:
    """No score gives it back to the marker."""
    if score is not None and not 0 <= score <= 100:
        raise Refusal("Бал має бути від 0 до 100.")
    return _record(submission, [Override(cell=WHOLE_WORK, score=score)], reason, author)


@transaction.atomic
def _record(stale: Submission, overrides: list[Override], reason: str, author: User) -> Submission:
    reason = storable(reason).strip()
    if not 0 < len(reason) <= LONGEST_REASON:
        raise Refusal(f"Вкажіть причину, не довшу за {LONGEST_REASON} знаків.")
    submission = next(iter(locked([stale.pk])), None)
    if submission is None:
        raise Refusal("Цю роботу вже видалено.")
    before = standing(submission)
    for override in overrides:
        if override.cell not in (WHOLE_WORK, *before.automatic.steps, *before.decisions):
            raise Refusal(f"У цій роботі немає числа {quoted(storable(override.cell))}.")
        override.submission, override.reason = submission, reason
        override.author, override.author_name = author, author.get_full_name() or author.username
    Override.objects.bulk_create(
        each for each in overrides if not _repeats(each, before.decisions.get(each.cell))
    )
    decisions = in_force(submission.overrides.all())
    marked = decided(before.chain, before.automatic, before.scheme, decisions)
    summarize(submission, before.chain, marked, bool(decisions))
    submission.save(update_fields=SUMMARY_FIELDS)
    return submission


def _repeats(new: Override, held: Override | None) -> bool:
    """A double click adds nothing to the record."""
    if held is None:
        return not new.verdict and new.score is None
    fields = ("verdict", "score", "reason", "author_id")
    return all(getattr(new, name) == getattr(held, name) for name in fields)
