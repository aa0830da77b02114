"""The only way by which a reference value reaches a student: the teacher has released it."""

from dataclasses import dataclass

from brakeweb.courses.models import Issue
from brakeweb.courses.refusal import Refusal
from brakeweb.grading.models import Submission
from brakeweb.grading.results import standing
from brakeweb.grading.review import review_pdf
from brakeweb.intake.vocabulary import cell_title
from brakeweb.portal.limits import FILES, spend
from calculations.marking.explanations import explain


class NotReleased(Refusal):
    pass


@dataclass(frozen=True)
class ReviewLine:
    step: str
    title: str
    verdict: str
    typed: str
    reference: float
    digits: int | None
    hint: str


def released_attempt(issue: Issue) -> Submission:
    if not issue.is_released:
        raise NotReleased("Викладач ще не відкрив вам розбір.")
    attempt = issue.submissions.first()
    if attempt is None:
        raise NotReleased("Розбору немає, бо роботу не здано.")
    return attempt


def review_lines(attempt: Submission) -> list[ReviewLine]:
    result = standing(attempt)
    lines = []
    for cell_id, marked in result.marked.steps.items():
        known = explain(result.chain, marked.code) if marked.code else None
        typed = marked.typed
        lines.append(
            ReviewLine(
                cell_id,
                cell_title(result.chain, cell_id),
                marked.verdict,
                f"{typed:.15g}".replace(".", ",")
                if isinstance(typed, int | float)
                else typed or "",
                marked.reference,
                result.chain.cells[cell_id].step.digits,
                f"{known.title}. {known.hint}" if known else marked.reason,
            )
        )
    return lines


def released_pdf(issue: Issue) -> bytes:
    attempt = released_attempt(issue)
    spend(FILES, issue.student_id)
    return review_pdf(attempt, with_reference=True)
