"""Uploads, results and the gradebook as the API's plain JSON."""

from typing import Any

from brakeweb.grading.gradebook import Line
from brakeweb.grading.models import Submission, Upload
from brakeweb.grading.placing import Placement, place_rows
from brakeweb.grading.results import Standing

STEP_FIELDS = (
    *("verdict", "code", "value", "reference", "expected"),
    *("typed", "cause", "inconsistent", "reason"),
)


def upload_record(upload: Upload) -> dict[str, Any]:
    rows = list(upload.rows.defer("packed_answers"))
    if upload.accepted:
        placements = [Placement(row, refusal=row.refusal) for row in rows]
    else:
        placements = place_rows(upload.assignment, rows, add_students=True)
    return {
        **upload.report,
        "id": upload.pk,
        "accepted_at": upload.accepted,
        "job": upload.job_id,
        "columns": dict(upload.report["columns"]),
        "rows": [
            {
                **each.row.person,
                "place": each.row.place,
                "answer_count": each.row.answer_count,
                "new_student": each.is_new,
                "notes": each.notes,
                "refusal": each.refusal,
                "submission": each.row.submission_id,
                "repeated": each.row.repeated,
            }
            for each in placements
        ],
    }


def result_record(submission: Submission, work: Standing) -> dict[str, Any]:
    student, marked = submission.issue.student, work.marked
    return {
        "id": submission.pk,
        "student": student.pk,
        "surname": student.surname,
        "record_book": student.record_book,
        "variant": work.result.variant,
        "score": marked.score,
        "automatic_score": work.automatic.score,
        "section_scores": marked.section_scores,
        "first_wrong": marked.first_wrong,
        "other_variant": marked.other_variant,
        "steps": {
            cell_id: {name: getattr(mark, name) for name in STEP_FIELDS}
            for cell_id, mark in marked.steps.items()
        },
    }


def submission_record(submission: Submission, work: Standing) -> dict[str, Any]:
    return {
        **result_record(submission, work),
        "handed_in_by": submission.source,
        "created_at": submission.created,
        "attempts": list(submission.issue.submissions.values_list("pk", flat=True)),
        "revision": work.result.revision,
        "latest_revision": submission.revision,
        "inputs": work.result.inputs.content,
        "settings": work.scheme.to_json(),
        "overrides": submission.overrides.all(),
    }


def line_record(line: Line) -> dict[str, Any]:
    student, submission = line.student, line.submission
    return {
        "student": student.pk,
        "surname": student.surname,
        "first_name": student.first_name,
        "record_book": student.record_book,
        "variant": line.variant,
        "submission": submission and submission.pk,
        "attempts": line.attempts,
        "score": submission and submission.score,
        "section_scores": submission.section_scores if submission else {},
        "first_wrong": (submission and submission.first_wrong) or None,
        "overridden": bool(submission and submission.overridden),
        "outdated": line.outdated,
        "flags": line.flags,
    }
