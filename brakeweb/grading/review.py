"""The review of one work, to hand back to the student."""

from typing import Any

from brakeweb.documents.pdf import render_pdf
from brakeweb.grading.findings import Findings
from brakeweb.grading.models import Submission
from brakeweb.grading.results import WHOLE_WORK, standing


def review_pdf(submission: Submission, with_reference: bool) -> bytes:
    return render_pdf("grading/review.html", review_context(submission, with_reference))


def review_context(submission: Submission, with_reference: bool) -> dict[str, Any]:
    """Without references there is no formula or teacher's reason either: both may hold one."""
    work = standing(submission)
    return {
        "submission": submission,
        "student": submission.issue.student,
        "assignment": submission.issue.assignment,
        "work": work,
        "findings": Findings(work, with_reference),
        "score_decision": work.decisions.get(WHOLE_WORK),
        "with_reference": with_reference,
    }


def review_name(submission: Submission, with_reference: bool) -> str:
    return f"Розбір{' з еталоном' * with_reference} {submission.issue.student.full_name}.pdf"
