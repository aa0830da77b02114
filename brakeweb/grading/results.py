"""A stored result with the teacher's overrides applied, and the summary kept of it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from django.db.models import F, QuerySet

from brakeweb.grading.models import Override, Result, Submission
from brakeweb.grading.packing import unpack
from brakeweb.intake.vocabulary import cell_title
from calculations.formulas.chain import Chain
from calculations.marking.explanations import explain
from calculations.marking.results import MISSING, UNREADABLE, WRONG, MarkedWork
from calculations.marking.scheme import Scheme
from calculations.marking.scoring import with_verdicts
from calculations.works import chain_for

# Works read or written at a time: few enough that a student's hand-in never waits for long.
CHUNK = 50
WHOLE_WORK = ""
SUMMARY_FIELDS = [
    *["score", "section_scores", "first_wrong", "first_wrong_title", "first_wrong_mistake"],
    *["errors", "missing_count", "inconsistent_count", "other_variant", "overridden"],
]


@dataclass(frozen=True)
class Standing:
    result: Result
    chain: Chain
    scheme: Scheme
    # As the marker left it, and with the overrides.
    automatic: MarkedWork
    marked: MarkedWork
    # The overrides in force, by cell id or WHOLE_WORK.
    decisions: dict[str, Override]


def standing(submission: Submission, revision: int | None = None) -> Standing:
    """Built from the result's own snapshots, so later changes of data do not touch it.

    An earlier revision is shown as the marker left it. Raises Result.DoesNotExist.
    """
    results = submission.results.select_related("inputs", "scheme")
    result = results.get(revision=revision or submission.revision)
    overrides = submission.overrides.all() if result.revision == submission.revision else ()
    return standing_of(submission.issue.assignment.work, result, overrides)


def standing_of(work: str, result: Result, overrides: Iterable[Override]) -> Standing:
    chain = chain_for(work, result.inputs.content)
    scheme = Scheme.from_json(result.scheme.content)
    automatic = MarkedWork.from_json(unpack(result.packed_marks))
    decisions = in_force(overrides)
    marked = decided(chain, automatic, scheme, decisions)
    return Standing(result, chain, scheme, automatic, marked, decisions)


def in_force(overrides: Iterable[Override]) -> dict[str, Override]:
    last = {override.cell: override for override in overrides}
    return {cell: each for cell, each in last.items() if each.verdict or each.score is not None}


def decided(
    chain: Chain, marked: MarkedWork, scheme: Scheme, decisions: dict[str, Override]
) -> MarkedWork:
    if verdicts := {cell: each.verdict for cell, each in decisions.items() if each.verdict}:
        marked = with_verdicts(chain, marked, scheme, verdicts)
    score = decisions[WHOLE_WORK].score if WHOLE_WORK in decisions else None
    return marked if score is None else replace(marked, score=score)


def summarize(submission: Submission, chain: Chain, marked: MarkedWork, overridden: bool) -> None:
    """Sets SUMMARY_FIELDS, and saves nothing."""
    marks = marked.steps
    submission.score = marked.score
    submission.section_scores = dict(marked.section_scores)
    submission.errors = [
        [cell_id, mark.code or "", mark.value]
        for cell_id, mark in marks.items()
        if mark.verdict in (WRONG, UNREADABLE)
    ]
    first = submission.first_wrong = marked.first_wrong or ""
    mistake = explain(chain, marks[first].code) if first and marks[first].code else None
    submission.first_wrong_title = cell_title(chain, first) if first in chain.cells else first
    submission.first_wrong_mistake = mistake.title if mistake else ""
    submission.missing_count = sum(mark.verdict == MISSING for mark in marks.values())
    submission.inconsistent_count = sum(mark.inconsistent for mark in marks.values())
    submission.other_variant = marked.other_variant
    submission.overridden = overridden


def standings(work: str, ids: Sequence[int]) -> Iterator[tuple[Submission, Standing]]:
    """For many submissions, in the order given, with a few of them in memory at a time."""
    for start in range(0, len(ids), CHUNK):
        chunk = ids[start : start + CHUNK]
        results = (
            latest_results(chunk)
            .select_related("submission__issue__student")
            .prefetch_related("inputs", "scheme", "submission__overrides")
        )
        found = {each.submission_id: each for each in results}
        for result in (found[pk] for pk in chunk if pk in found):
            yield result.submission, standing_of(work, result, result.submission.overrides.all())


def latest_results(submissions: Iterable[Submission | int]) -> QuerySet[Result]:
    return Result.objects.filter(submission__in=submissions, revision=F("submission__revision"))
