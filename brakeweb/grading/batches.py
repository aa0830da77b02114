"""The job that marks an accepted upload. It may stop at any point and be run again."""

from datetime import timedelta
from typing import Any

from django.db import transaction
from django.db.models import Count, Q, QuerySet
from django.urls import reverse

from brakeweb.courses.groups import lock_group
from brakeweb.courses.models import Issue, Student
from brakeweb.courses.refusal import Refusal
from brakeweb.grading.basis import Basis
from brakeweb.grading.models import Source, Upload, UploadRow
from brakeweb.grading.packing import pack, unpack
from brakeweb.grading.placing import Placement, place_rows
from brakeweb.grading.results import CHUNK
from brakeweb.grading.storing import Attempt, mark_attempt, store_attempts
from brakeweb.intake.grades import best_fitting
from brakeweb.jobs.queue import JobFailed, JobResult, Progress
from calculations.formulas.solution import Unsolvable

GONE = "Завантаження або його групу видалено."


def mark_upload(progress: Progress, assignment_id: int, upload_id: int) -> JobResult:
    uploads = Upload.objects.select_related("assignment__group", "author")
    upload = uploads.filter(pk=upload_id, assignment=assignment_id).first()
    if upload is None:
        raise JobFailed(GONE)
    basis = Basis(upload.assignment)
    _give_issues(upload, basis, progress)
    total = upload.rows.count()
    done = total - _unsettled(upload).count()
    while rows := list(_unsettled(upload).select_related("issue")[:CHUNK]):
        attempts = {}
        for row in rows:
            progress.report(done := min(done + 1, total), total)
            try:
                attempts[row] = _attempt(upload, row, basis)
            except Refusal as refusal:
                row.refusal = str(refusal)
        _settle(upload, rows, attempts, basis)
    return JobResult(
        data={
            "upload": upload.pk,
            "results_url": reverse("api:upload_results", args=[upload.pk]),
            **tally(upload),
        },
        url=reverse("grading:preview", args=[upload.pk]),
    )


def tally(upload: Upload) -> dict[str, Any]:
    return upload.rows.aggregate(
        marked=Count("pk", filter=Q(submission__isnull=False, repeated=False)),
        unchanged=Count("pk", filter=Q(repeated=True)),
        refused=Count("pk", filter=~Q(refusal="")),
    )


def _unsettled(upload: Upload) -> QuerySet[UploadRow]:
    return upload.rows.filter(submission=None, refusal="")


def _give_issues(upload: Upload, basis: Basis, progress: Progress) -> None:
    """Every row gets an issue or a refusal, all at once or not at all."""
    unplaced = _unsettled(upload).filter(issue=None)
    if not unplaced.exists():
        return
    # Telling a variant by its numbers is slow, so it is done before the group is locked.
    guessed = {}
    if unplaced.filter(person__variant=None).exists():
        rows = list(unplaced.all())
        for placement in place_rows(upload.assignment, rows, upload.add_students):
            progress.report(0, len(rows))
            guessed[placement.row.pk] = _variant_of(placement, basis)
    with transaction.atomic():
        try:
            lock_group(upload.assignment.group_id)
        except Refusal:
            raise JobFailed(GONE) from None
        placements = place_rows(upload.assignment, list(unplaced.all()), upload.add_students)
        for placement in placements:
            placement.variant = placement.variant or guessed.get(placement.row.pk)
            placement.variant = _variant_of(placement, basis)
        _save_placements(upload, placements)


def _variant_of(placement: Placement, basis: Basis) -> int | None:
    if placement.variant or placement.refusal or not placement.offered:
        return placement.variant
    try:
        chains = {number: basis.variant_chain(number) for number in placement.offered}
    except Unsolvable:
        return placement.offered[0]
    return best_fitting(unpack(placement.row.packed_answers), chains, basis.scheme)


def _save_placements(upload: Upload, placements: list[Placement]) -> None:
    newcomers = {id(each.student): each.student for each in placements if each.is_new}
    Student.objects.bulk_create(filter(None, newcomers.values()), batch_size=500)
    issues: dict[int, Issue] = {}
    for placement in placements:
        if placement.student and placement.issue is None:
            issue = Issue(
                assignment=upload.assignment,
                student=placement.student,
                variant_id=placement.variant,
                source=Issue.Source.FILE,
            )
            placement.issue = issues.setdefault(placement.student.pk, issue)
    Issue.objects.bulk_create(issues.values(), batch_size=500)
    for placement in placements:
        placement.row.issue = placement.issue if placement.student else None
        placement.row.refusal = placement.refusal
    _save_rows([placement.row for placement in placements], ["issue", "refusal"])


def _attempt(upload: Upload, row: UploadRow, basis: Basis) -> Attempt:
    assert row.issue and upload.accepted
    # The time of acceptance, not of marking: a late or repeated run never displaces a newer work.
    moment = upload.accepted + timedelta(microseconds=row.position)
    answers = unpack(row.packed_answers)
    variant = row.person["variant"]
    return mark_attempt(
        basis, row.issue, answers, Source.TEACHER_FILE, upload.author, moment, variant
    )


@transaction.atomic
def _settle(
    upload: Upload, rows: list[UploadRow], attempts: dict[UploadRow, Attempt], basis: Basis
) -> None:
    if not Upload.objects.select_for_update(no_key=True).filter(pk=upload.pk).values("pk"):
        raise JobFailed(GONE)
    # Another delivery of this job may have got here first.
    waiting = set(_unsettled(upload).filter(pk__in=[row.pk for row in rows]).only("pk"))
    marked = [row for row in attempts if row in waiting]
    stored = store_attempts(basis, [attempts[row] for row in marked])
    for row, (submission, created) in zip(marked, stored, strict=True):
        row.submission, row.repeated = submission, not created
        # The submission has the answers now.
        row.packed_answers = pack({})
    settled = [row for row in rows if row in waiting]
    _save_rows(settled, ["submission", "repeated", "refusal", "packed_answers"])


def _save_rows(rows: list[UploadRow], fields: list[str]) -> None:
    """An upsert: bulk_update would take longer to build its query than the works take to mark."""
    UploadRow.objects.bulk_create(
        rows, batch_size=500, update_conflicts=True, unique_fields=["id"], update_fields=fields
    )
