"""Marking a group again after its settings or data changed: a preview first, then the change."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.urls import reverse
from django.utils import timezone

from brakeweb.courses.models import Assignment
from brakeweb.courses.refusal import Refusal
from brakeweb.grading.basis import Basis
from brakeweb.grading.models import Regrade, Result, Submission
from brakeweb.grading.packing import unpack
from brakeweb.grading.results import CHUNK, decided, in_force, latest_results
from brakeweb.grading.storing import Marking, is_same, locked, mark_now, revise
from brakeweb.grading.submissions import current_submissions
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import JobFailed, JobResult, Progress, enqueue
from calculations.marking.results import MarkedWork
from variants.selection import surname_sort_key

PREVIEW_LIFETIME = timedelta(days=7)
OUTDATED = (
    "Після цього перегляду правила або вихідні дані знову змінилися. "
    "Відкрийте журнал і почніть повторну перевірку ще раз."
)


@dataclass(frozen=True)
class Change:
    submission: Submission
    score_before: float
    score_after: float
    verdicts_changed: int

    @property
    def gain(self) -> float:
        return self.score_after - self.score_before


def changes_of(regrade: Regrade) -> list[Change]:
    """In surname order."""
    stored = {each["submission"]: each for each in regrade.changes}
    works = Submission.objects.filter(issue__assignment=regrade.assignment_id)
    found = {
        each.pk: each
        for each in works.select_related("issue__student").defer("packed_answers", "errors")
        if each.pk in stored
    }
    changes = [Change(**{**stored[pk], "submission": each}) for pk, each in found.items()]
    return sorted(changes, key=lambda each: surname_sort_key(str(each.submission.issue.student)))


@transaction.atomic
def start_preview(assignment: Assignment, author: User) -> Job:
    expired = timezone.now() - PREVIEW_LIFETIME
    assignment.regrades.filter(applied=None, created__lt=expired).delete()
    return enqueue(
        preview_regrade,
        owner=author,
        title=f"Що змінить повторна перевірка групи {assignment.group}",
        assignment_id=assignment.pk,
        regrade_id=assignment.regrades.create().pk,
    )


def start_applying(regrade: Regrade, author: User) -> Job:
    if regrade.previewed is None:
        raise Refusal("Перегляд змін ще не готовий.")
    return enqueue(
        apply_regrade,
        owner=author,
        title=f"Повторна перевірка групи {regrade.assignment.group}",
        assignment_id=regrade.assignment_id,
        regrade_id=regrade.pk,
    )


def preview_regrade(progress: Progress, assignment_id: int, regrade_id: int) -> JobResult:
    regrade = _regrade(assignment_id, regrade_id)
    if regrade.previewed is None:
        basis = Basis(regrade.assignment)
        ids = current_submissions(regrade.assignment).order_by("pk").values_list("pk", flat=True)
        covered, changes = [], []
        for markings in _marked_again(basis, list(ids), progress):
            for result in latest_results(markings).select_related("submission"):
                marking = markings[result.submission]
                if not is_same(result, marking.result):
                    covered.append([result.submission_id, marking.result.inputs_id])
                    changes += _change(basis, result, marking)
        Regrade.objects.filter(pk=regrade.pk, previewed=None).update(
            scheme_digest=basis.scheme_snapshot.digest,
            covered=covered,
            changes=changes,
            previewed=timezone.now(),
        )
    return JobResult(
        data={"regrade": regrade.pk, "results_url": reverse("api:regrade", args=[regrade.pk])},
        url=reverse("grading:regrade", args=[regrade.pk]),
    )


def apply_regrade(progress: Progress, assignment_id: int, regrade_id: int) -> JobResult:
    """Applies what was previewed and nothing else. A work that has the result already is left."""
    regrade = _regrade(assignment_id, regrade_id)
    basis, previewed = Basis(regrade.assignment), dict(regrade.covered)
    if basis.scheme_snapshot.digest != regrade.scheme_digest:
        raise JobFailed(OUTDATED)
    current = current_submissions(regrade.assignment).select_related("issue")
    for submission in current.only("issue", "stated_variant"):
        inputs = basis.inputs(submission.issue, submission.stated_variant).digest
        if previewed.get(submission.pk, inputs) != inputs:
            raise JobFailed(OUTDATED)
    for markings in _marked_again(basis, sorted(previewed), progress):
        with transaction.atomic():
            submissions = locked([each.pk for each in markings])
            # Under the locks, so a slow regrade never writes over a later one.
            if not basis.is_current():
                raise JobFailed(OUTDATED)
            revise(basis, {each: markings[each] for each in submissions})
    Regrade.objects.filter(pk=regrade.pk, applied=None).update(applied=timezone.now())
    return JobResult(
        data={"regrade": regrade.pk, "results_url": reverse("api:regrade", args=[regrade.pk])},
        url=reverse("grading:regrade", args=[regrade.pk]),
    )


def _regrade(assignment_id: int, regrade_id: int) -> Regrade:
    regrade = Regrade.objects.filter(pk=regrade_id, assignment=assignment_id).first()
    if regrade is None:
        raise JobFailed("Цю групу або роботу вже видалено.")
    return regrade


def _marked_again(
    basis: Basis, ids: Sequence[int], progress: Progress
) -> Iterator[dict[Submission, Marking]]:
    for start in range(0, len(ids), CHUNK):
        chunk = Submission.objects.filter(pk__in=ids[start : start + CHUNK])
        markings = {}
        for done, each in enumerate(list(chunk.select_related("issue")), start=start):
            progress.report(done, len(ids))
            try:
                markings[each] = mark_now(basis, each.issue, each.stated_variant, each.answers)
            except Refusal as refusal:
                raise JobFailed(f"{each.issue.student}: {refusal}") from refusal
        yield markings


def _change(basis: Basis, result: Result, marking: Marking) -> list[dict[str, Any]]:
    """Nothing, when the work only gets the new inputs or settings recorded."""
    submission = result.submission
    decisions = in_force(submission.overrides.all()) if submission.overridden else {}
    before = MarkedWork.from_json(unpack(result.packed_marks)).steps
    after = decided(marking.chain, marking.marked, basis.scheme, decisions)
    verdicts = sum(
        (cell in before and before[cell].verdict)
        != (cell in after.steps and after.steps[cell].verdict)
        for cell in (before.keys() | after.steps.keys()) - decisions.keys()
    )
    if after.score == submission.score and not verdicts:
        return []
    change = {"submission": submission.pk, "score_before": submission.score}
    return [{**change, "score_after": after.score, "verdicts_changed": verdicts}]
