"""Writing attempts and results.

Unique constraints decide between writers that race. Whoever changes a submission first locks its
row, several rows in the order of their ids. Marking is done before, outside any transaction.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from django.contrib.auth.models import User
from django.db import transaction

from brakeweb.courses.models import Issue
from brakeweb.courses.refusal import Refusal
from brakeweb.grading.answers import answers_digest
from brakeweb.grading.basis import Basis
from brakeweb.grading.models import Answers, Result, Snapshot, Submission
from brakeweb.grading.packing import pack, unpack
from brakeweb.grading.results import SUMMARY_FIELDS, decided, in_force, latest_results, summarize
from calculations.formulas.chain import Chain
from calculations.formulas.solution import Unsolvable
from calculations.marking.results import MarkedWork


class NotAccepted(Refusal):
    """The work cannot be marked, and nothing was stored."""


@dataclass(frozen=True)
class Marking:
    chain: Chain
    marked: MarkedWork
    # Not yet saved.
    result: Result


@dataclass(frozen=True)
class Attempt:
    # Not yet saved.
    submission: Submission
    marking: Marking


def mark_now(basis: Basis, issue: Issue, stated_variant: int | None, answers: Answers) -> Marking:
    try:
        chain = basis.chain(issue, stated_variant)
    except Unsolvable as error:
        raise NotAccepted(f"Вихідні дані цього завдання не мають розв’язку. {error}") from error
    marked = basis.mark(chain, answers)
    result = Result(
        revision=1,
        variant=stated_variant or issue.variant_id,
        inputs=basis.inputs(issue, stated_variant),
        scheme=basis.scheme_snapshot,
        packed_marks=pack(marked.to_json()),
        score=marked.score,
    )
    return Marking(chain, marked, result)


def mark_attempt(
    basis: Basis,
    issue: Issue,
    answers: Answers,
    source: str,
    author: User | None,
    moment: datetime,
    variant: int | None = None,
) -> Attempt:
    """`answers` have been through `given_answers`."""
    if not answers:
        raise NotAccepted("Немає жодної відповіді.")
    stated = variant if issue.variant_id not in (None, variant) else None
    marking = mark_now(basis, issue, stated, answers)
    submission = Submission(
        issue=issue,
        stated_variant=stated,
        digest=answers_digest(marking.marked, stated),
        packed_answers=pack(answers),
        source=source,
        author=author,
        created=moment,
        handed_in=moment,
    )
    summarize(submission, marking.chain, marking.marked, overridden=False)
    return Attempt(submission, marking)


@transaction.atomic
def store_attempts(basis: Basis, attempts: Sequence[Attempt]) -> list[tuple[Submission, bool]]:
    """For each attempt, its stored submission and whether this call created it."""
    _save_snapshots(each.marking.result for each in attempts)
    offered = sorted((each.submission for each in attempts), key=_identity)
    Submission.objects.bulk_create(offered, ignore_conflicts=True)
    found = Submission.objects.filter(
        issue__in={each.issue_id for each in offered}, digest__in={each.digest for each in offered}
    )
    stored = {_identity(each): each for each in locked(found.values("pk"))}
    outcomes, repeats = [], []
    for attempt in attempts:
        submission = attempt.marking.result.submission = stored[_identity(attempt.submission)]
        is_ours = submission.created == attempt.submission.created
        outcomes.append((submission, is_ours))
        if not is_ours:
            repeats.append((submission, attempt))
    results = [
        each.marking.result for each, (_, new) in zip(attempts, outcomes, strict=True) if new
    ]
    Result.objects.bulk_create(results, ignore_conflicts=True)
    if repeats:
        _hand_in_again(basis, repeats)
    return outcomes


def locked(ids: Iterable[object]) -> list[Submission]:
    """Call inside a transaction."""
    submissions = Submission.objects.select_for_update(no_key=True)
    return list(submissions.filter(pk__in=ids).order_by("pk"))


def revise(basis: Basis, markings: Mapping[Submission, Marking]) -> int:
    """Gives each locked submission the next result, unless it has that very one. Says how many."""
    latest = {each.submission_id: each for each in latest_results(markings)}
    revised = {
        submission: marking
        for submission, marking in markings.items()
        if not is_same(latest[submission.pk], marking.result)
    }
    for submission, marking in revised.items():
        submission.revision += 1
        marking.result.submission, marking.result.revision = submission, submission.revision
        decisions = in_force(submission.overrides.all()) if submission.overridden else {}
        marked = decided(marking.chain, marking.marked, basis.scheme, decisions)
        summarize(submission, marking.chain, marked, bool(decisions))
        submission.save(update_fields=["revision", *SUMMARY_FIELDS])
    _save_snapshots(each.result for each in revised.values())
    Result.objects.bulk_create(each.result for each in revised.values())
    return len(revised)


def is_same(one: Result, other: Result) -> bool:
    return (one.inputs_id, one.scheme_id) == (other.inputs_id, other.scheme_id) and (
        unpack(one.packed_marks) == unpack(other.packed_marks)
    )


def _hand_in_again(basis: Basis, repeats: Sequence[tuple[Submission, Attempt]]) -> None:
    ids = [submission.pk for submission, _ in repeats]
    current = set(Submission.objects.filter(pk__in=ids).current().values_list("pk", flat=True))
    for submission, attempt in repeats:
        submission.handed_in = max(submission.handed_in, attempt.submission.handed_in)
    Submission.objects.bulk_update({submission for submission, _ in repeats}, ["handed_in"])
    # Regrades pass over earlier attempts, so one that comes back may hold an outdated result.
    revise(basis, {each: attempt.marking for each, attempt in repeats if each.pk not in current})


def _identity(submission: Submission) -> tuple[int, str]:
    return submission.issue_id, submission.digest


def _save_snapshots(results: Iterable[Result]) -> None:
    wanted = {each.digest: each for result in results for each in (result.inputs, result.scheme)}
    present = Snapshot.objects.filter(pk__in=wanted).values_list("pk", flat=True)
    absent = sorted(wanted.keys() - set(present))
    Snapshot.objects.bulk_create((wanted[digest] for digest in absent), ignore_conflicts=True)
