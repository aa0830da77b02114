"""Workbooks, exports and reviews."""

from collections.abc import Callable
from functools import partial

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from brakeweb.accounts.roles import teacher_of
from brakeweb.courses.access import owned_assignment, owned_issue
from brakeweb.courses.models import Assignment
from brakeweb.courses.refusal import Refusal
from brakeweb.downloads import download
from brakeweb.grading import exports
from brakeweb.grading.access import owned_submission
from brakeweb.grading.review import review_name, review_pdf
from brakeweb.jobs.models import Job


@login_required
@require_safe
def results_workbook(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = owned_assignment(request, pk)
    build = partial(exports.export_results, assignment, teacher_of(request))
    return _file(request, assignment, exports.RESULTS_FILE, build)


@login_required
@require_safe
def moodle(request: HttpRequest, pk: int) -> HttpResponse:
    assignment, identifier = owned_assignment(request, pk), request.GET.get("identifier", "")
    return _file(
        request, assignment, "Moodle.csv", lambda: exports.moodle_csv(assignment, identifier)
    )


@login_required
@require_safe
def group_workbook(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = owned_assignment(request, pk)
    return _file(
        request, assignment, "відповіді.xlsx", lambda: exports.blank_group_workbook(assignment)
    )


@login_required
@require_safe
def student_workbook(request: HttpRequest, pk: int) -> HttpResponse:
    issue = owned_issue(request, pk)
    name = f"{issue.student.full_name}.xlsx"
    return _file(request, issue.assignment, name, lambda: exports.student_workbook(issue))


@login_required
@require_safe
def review(request: HttpRequest, pk: int) -> HttpResponse:
    submission = owned_submission(request, pk)
    with_reference = request.GET.get("reference") in ("1", "true")
    content = review_pdf(submission, with_reference)
    return download(content, review_name(submission, with_reference), inline=True)


def _file(
    request: HttpRequest, assignment: Assignment, name: str, build: Callable[[], bytes | Job]
) -> HttpResponse:
    try:
        built = build()
    except Refusal as refusal:
        messages.error(request, str(refusal))
        return redirect("grading:gradebook", assignment.pk)
    if isinstance(built, Job):
        return redirect(built)
    return download(built, exports.file_name(assignment, name))
