"""Spreadsheets of an assignment: blank ones to fill in, results, and grades for Moodle."""

from collections.abc import Iterator
from contextlib import suppress
from sys import intern

from django.contrib.auth.models import User
from django.utils import timezone

from brakeweb.courses.groups import in_surname_order
from brakeweb.courses.models import Assignment, Issue, Student
from brakeweb.courses.refusal import Refusal
from brakeweb.grading.answers import KEPT_FIGURES, meanings
from brakeweb.grading.basis import Basis
from brakeweb.grading.gradebook import Gradebook
from brakeweb.grading.models import Answers
from brakeweb.grading.results import Standing, standings
from brakeweb.grading.submissions import current_scores, current_submissions
from brakeweb.intake.people import Person
from brakeweb.intake.spreadsheets import Sheet, Value, csv_bytes
from brakeweb.intake.vocabulary import cell_title
from brakeweb.intake.workbooks import answer_workbook, group_workbook
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import JobFailed, JobResult, Progress, enqueue
from calculations.formulas.chain import Chain
from calculations.formulas.solution import Unsolvable
from calculations.marking.explanations import VERDICT_TITLES, explain
from calculations.marking.results import ACCEPTED, UNREADABLE, WRONG

RESULTS_FILE = "журнал.xlsx"
MOST_EXPORTED_AT_ONCE = 300
MOODLE_IDENTIFIERS = {"email": "Електронна пошта", "id_number": "Індивідуальний номер"}
Row = tuple[Person, Chain, Answers | None]


def file_name(assignment: Assignment, what: str) -> str:
    return f"{assignment.group.name} {assignment.title} {what}"


def student_workbook(issue: Issue) -> bytes:
    basis = Basis(issue.assignment)
    try:
        chain = basis.chain(issue)
    except Unsolvable as error:
        raise Refusal(str(error)) from error
    person = _person(issue.assignment, issue.student, issue.variant_id)
    return answer_workbook(chain, issue.assignment.work, basis.scheme.asked_cells(chain), person)


def blank_group_workbook(assignment: Assignment) -> bytes:
    """A row for each student who has an assignment."""
    basis = Basis(assignment)
    issues = {each.student: each for each in assignment.issues.select_related("student")}
    rows: list[Row] = []
    for student in in_surname_order(issues):
        with suppress(Unsolvable):
            person = _person(assignment, student, issues[student].variant_id)
            rows.append((person, basis.chain(issues[student]), None))
    if not rows:
        raise Refusal("Спершу видайте студентам завдання: від нього залежать стовпці книги.")
    return group_workbook(rows, _asked(basis, rows))


def export_results(assignment: Assignment, author: User) -> bytes | Job:
    """The workbook itself or, for a large group, the job that will make it."""
    if current_submissions(assignment).count() <= MOST_EXPORTED_AT_ONCE:
        return results_workbook(assignment, Progress())
    title = f"Журнал групи {assignment.group} у xlsx"
    return enqueue(build_results, owner=author, title=title, assignment_id=assignment.pk)


def build_results(progress: Progress, assignment_id: int) -> JobResult:
    assignment = Assignment.objects.filter(pk=assignment_id).first()
    if assignment is None:
        raise JobFailed("Цю групу або роботу вже видалено.")
    try:
        content = results_workbook(assignment, progress)
    except Refusal as refusal:
        raise JobFailed(str(refusal)) from refusal
    return JobResult(file=content, filename=file_name(assignment, RESULTS_FILE))


def results_workbook(assignment: Assignment, progress: Progress) -> bytes:
    """Its first sheet is the answers, and uploads again as the same attempts."""
    book = Gradebook(assignment)
    rows: list[Row] = []
    remarks: list[list[Value]] = []
    for submission, work in standings(assignment.work, list(book.handed_in)):
        progress.report(len(rows), len(book.handed_in))
        student = submission.issue.student
        variant = submission.stated_variant or submission.issue.variant_id
        person = _person(assignment, student, variant)
        rows.append((person, work.chain, _kept(meanings(work.automatic))))
        remarks += _remarks(student, work)
    if not rows:
        raise Refusal("Ще немає жодної перевіреної роботи.")
    header = [
        *["Студент", "Величина", "Висновок", "Відповідь", "Еталон", "За власними числами"],
        *["Пояснення", "Рішення викладача"],
    ]
    sheets = [_scores(book), Sheet("Помилки", header, remarks, (28, 50, 14, 12, 12, 12, 45, 45), 1)]
    return group_workbook(rows, _asked(book.basis, rows), sheets)


def moodle_csv(assignment: Assignment, identifier: str | None = None) -> bytes:
    """Only students with a grade and an identifier: one unknown user aborts Moodle's import.

    Moodle matches by one column, so `identifier` keeps only those who have that one.
    """
    needed = [name for name in MOODLE_IDENTIFIERS if name == identifier] or MOODLE_IDENTIFIERS
    scores = current_scores(assignment)
    rows: list[list[Value]] = [
        [each.first_name, each.surname, each.email, each.id_number, scores[each.pk]]
        for each in in_surname_order(assignment.group.students.all())
        if each.pk in scores and any(getattr(each, name) for name in needed)
    ]
    if not rows:
        raise Refusal(
            "Немає студентів, які мають і бал, і електронну пошту чи індивідуальний номер. "
            "Імпортуйте у список групи файл учасників із Moodle."
        )
    return csv_bytes([["Ім’я", "Прізвище", *MOODLE_IDENTIFIERS.values(), assignment.title], *rows])


def _person(assignment: Assignment, student: Student, variant: int | None) -> Person:
    names = student.surname, student.first_name, student.patronymic
    return Person(*names, assignment.group.name, student.record_book, variant)


def _kept(answers: Answers) -> Answers:
    # Thousands of works share one copy of each id.
    return {
        intern(cell_id): float(format(each, KEPT_FIGURES)) if isinstance(each, float) else each
        for cell_id, each in answers.items()
    }


def _asked(basis: Basis, rows: list[Row]) -> set[str]:
    chains = {chain for _, chain, _ in rows}
    return {cell_id for chain in chains for cell_id in basis.scheme.asked_cells(chain)}


def _scores(book: Gradebook) -> Sheet:
    header = [
        *["Прізвище", "Ім’я", "Залікова книжка", "Варіант", "Бал"],
        *(f"Розділ: {section.title}" for section in book.sections),
        *["Перша помилка", "Позначки", "Примітка", "Здано"],
    ]
    rows = []
    for line in book.lines:
        student, submission = line.student, line.submission
        row: list[Value] = [student.surname, student.first_name, student.record_book, line.variant]
        if submission:
            row += [
                submission.score,
                *(submission.section_scores.get(section.key) for section in book.sections),
                submission.first_wrong_title,
                " ".join(flag.text for flag in line.flags),
                "змінено викладачем" * submission.overridden,
                f"{timezone.localtime(submission.created):%d.%m.%Y %H:%M}",
            ]
        rows.append(row)
    widths = (18, 14, 12, 9, 8, *[16] * len(book.sections), 45, 45, 20, 17)
    return Sheet("Оцінки", header, rows, widths, 1)


def _remarks(student: Student, work: Standing) -> Iterator[list[Value]]:
    for cell_id, mark in work.marked.steps.items():
        decision = work.decisions.get(cell_id)
        if decision or mark.verdict in (WRONG, UNREADABLE, ACCEPTED):
            way = explain(work.chain, mark.code) if mark.code else None
            yield [
                student.full_name,
                cell_title(work.chain, cell_id) if cell_id in work.chain.cells else cell_id,
                VERDICT_TITLES[mark.verdict],
                mark.typed if mark.value is None else mark.value,
                mark.reference,
                mark.expected,
                way.title if way else mark.reason,
                f"{decision.author_name}: {decision.reason}" if decision else "",
            ]
