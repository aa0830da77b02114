"""The documents of a group, and the jobs that print the long ones."""

from collections.abc import Callable, Sequence

from django.contrib.auth.models import User
from django.utils import timezone

from brakeweb.courses.final import final_marks, scale_of
from brakeweb.courses.groups import in_surname_order
from brakeweb.courses.models import Assignment, Group, Issue, Student
from brakeweb.courses.refusal import Refusal
from brakeweb.courses.scale import PART_TITLES
from brakeweb.documents.forms import FormRequest, forms_pdf, sheet_pdf
from brakeweb.documents.models import Department
from brakeweb.documents.pdf import PdfUnavailable, render_pdf
from brakeweb.documents.register import RegisterRow, register_pdf
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import JobFailed, JobResult, Progress, enqueue
from brakeweb.practicals.sheets import sheets_pdf
from calculations.formulas.solution import Unsolvable
from variants.models import Variant

MOST_BLANK_FORMS = 200


def start_group_sheets(assignment: Assignment, owner: User, with_data: bool) -> Job:
    if not assignment.group.students.exists():
        raise Refusal("У групі ще немає студентів, тому друкувати нічого.")
    return enqueue(
        print_group_sheets,
        owner=owner,
        title=f"Завдання групи {assignment.group.name}",
        assignment_id=assignment.pk,
        with_data=with_data,
    )


def start_all_variants(owner: User, with_data: bool) -> Job:
    return enqueue(
        print_all_variants, owner=owner, title="Завдання всіх варіантів", with_data=with_data
    )


def print_group_sheets(progress: Progress, assignment_id: int, with_data: bool) -> JobResult:
    """A student who has no variant yet gets a form with only the name and the group."""
    assignment = Assignment.objects.select_related("group").filter(pk=assignment_id).first()
    if assignment is None:
        raise JobFailed("Цю роботу або групу вже видалено.")
    group, holders = assignment.group, _holders(assignment)
    filename = f"Завдання {group.name}.pdf"
    if not assignment.is_course:
        sheets = [(each.full_name, group.name, issue.inputs) for each, issue in holders if issue]
        return _printed(
            lambda: sheets_pdf(assignment.work, sheets, progress.report), sheets, filename
        )
    forms = [
        FormRequest(issue.variant_id if issue else None, student.full_name, group.name)
        for student, issue in holders
    ]
    return _printed(lambda: forms_pdf(forms, with_data, progress.report), forms, filename)


def print_all_variants(progress: Progress, with_data: bool) -> JobResult:
    forms = [FormRequest(number) for number in Variant.objects.values_list("pk", flat=True)]
    return _printed(lambda: forms_pdf(forms, with_data, progress.report), forms, "Усі варіанти.pdf")


def _printed(build: Callable[[], bytes], sheets: Sequence[object], filename: str) -> JobResult:
    if not sheets:
        raise JobFailed("Завдання ще нікому не видано, тому друкувати нічого.")
    try:
        return JobResult(data={"sheets": len(sheets)}, file=build(), filename=filename)
    except (PdfUnavailable, Unsolvable) as error:
        raise JobFailed(str(error)) from error


def blank_forms_pdf(count: int) -> bytes:
    return forms_pdf([FormRequest(None)] * count, with_data=False)


def student_sheet_pdf(issue: Issue) -> bytes:
    name, group = issue.student.full_name, issue.assignment.group.name
    if issue.variant_id:
        return sheet_pdf(issue.variant_id, name, group)
    return sheets_pdf(issue.assignment.work, [(name, group, issue.inputs)])


def group_register_pdf(group: Group) -> bytes:
    rows = [
        RegisterRow(student.full_name, student.record_book, issue.variant_id if issue else None)
        for student, issue in _holders(group.course)
    ]
    return register_pdf(group.name, rows)


def grade_sheet_pdf(group: Group) -> bytes:
    scale, marks = scale_of(group), final_marks(group)
    parts = [part for part in PART_TITLES if scale.points[part]]
    context = {
        "group": group,
        "department": Department.current(),
        "today": timezone.localdate(),
        "parts": [(PART_TITLES[part], scale.points[part]) for part in parts],
        "rows": [(mark, [mark.points.get(part) for part in parts]) for mark in marks],
        "scale": scale,
    }
    return render_pdf("courses/grade_sheet.html", context)


def _holders(assignment: Assignment) -> list[tuple[Student, Issue | None]]:
    issues = {issue.student_id: issue for issue in assignment.issues.all()}
    students = in_surname_order(assignment.group.students.all())
    return [(student, issues.get(student.pk)) for student in students]
