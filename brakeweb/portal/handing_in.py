"""A student hands in the form or a workbook."""

from django.utils import timezone

from brakeweb.courses.models import Issue
from brakeweb.courses.refusal import Refusal
from brakeweb.grading.answers import given_answers
from brakeweb.grading.models import Answers, Source, Submission
from brakeweb.grading.submissions import NotAccepted, submit
from brakeweb.intake.answers import ReadWork, read_answers
from brakeweb.intake.errors import UnreadableFile
from brakeweb.intake.form import unreadable_answers
from brakeweb.intake.people import PeopleIndex
from brakeweb.intake.vocabulary import Vocabulary
from brakeweb.portal.limits import FILES, HAND_INS, spend
from brakeweb.portal.works import Work


class UnreadableAnswers(Refusal):
    def __init__(self, reasons: dict[str, str]) -> None:
        super().__init__("Не всі відповіді вдалося прочитати як числа.")
        # By cell id.
        self.reasons = reasons


def closing_reason(issue: Issue) -> str:
    """Why the student may neither hand in nor check; empty while they may."""
    if issue.is_open:
        return ""
    if issue.is_released or issue.deadline is None:
        return "Викладач відкрив розбір, тому здавання закрито."
    return (
        f"Термін здавання минув {timezone.localtime(issue.deadline):%d.%m.%Y о %H:%M}. "
        "Продовжити його може викладач."
    )


def require_acceptable(work: Work, answers: Answers) -> None:
    if reason := closing_reason(work.issue):
        raise Refusal(reason)
    if reasons := unreadable_answers(work.chain, answers):
        raise UnreadableAnswers(reasons)


def hand_in(work: Work, answers: Answers, source: Source) -> tuple[Submission, bool]:
    """The attempt, and whether it is a new one. Even refused answers stay as the draft."""
    if answers:
        work.save_draft(answers)
    require_acceptable(work, answers)
    if answers.keys().isdisjoint(work.asked):
        raise Refusal("Немає жодної відповіді.")
    spend(HAND_INS, work.issue.pk)
    try:
        return submit(work.issue, answers, source)
    except NotAccepted as error:
        raise Refusal(str(error)) from error


def read_own_file(work: Work, name: str, data: bytes) -> tuple[Answers, list[str]]:
    """The student's answers, and what in the file was not understood."""
    spend(FILES, work.issue.student_id)
    try:
        reading = read_answers(name, data, Vocabulary([work.chain]))
    except UnreadableFile as error:
        raise Refusal(str(error)) from error
    if len(reading.works) != 1:
        fault = "кілька робіт" if reading.works else "немає жодної відповіді"
        raise Refusal(f"У файлі {fault}. Потрібна ваша заповнена книга відповідей.")
    _require_own(work.issue, reading.works[0])
    return given_answers(reading.works[0].answers), [str(each) for each in reading.problems]


def _require_own(issue: Issue, read: ReadWork) -> None:
    if read.work_key not in ("", issue.assignment.work):
        raise Refusal("Це книга відповідей до іншої роботи.")
    if issue.variant_id and read.variant not in (None, issue.variant_id):
        raise Refusal(f"У файлі варіант {read.variant}, а ваш варіант — {issue.variant_id}.")
    is_signed = read.surname or read.record_book
    match = PeopleIndex([issue.student]).find(read.surname, read.first_name, read.record_book)
    if is_signed and match.person is None:
        raise Refusal("У файлі інше прізвище або залікова книжка. Перевірте, чи це ваша робота.")
