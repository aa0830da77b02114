"""A student's own pages: the works, the variant, the sheet and the history."""

from django.contrib import messages
from django.db.models import prefetch_related_objects
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from brakeweb.catalog.sheets import sheet_context
from brakeweb.courses.issuing import choose_variant, offered_variants
from brakeweb.courses.models import Issue, Student
from brakeweb.courses.overview import variant_uses
from brakeweb.courses.printing import student_sheet_pdf
from brakeweb.courses.refusal import Refusal
from brakeweb.documents.reference import topic_of
from brakeweb.documents.sheet.entries import entries_of
from brakeweb.downloads import download
from brakeweb.portal.checks import checks_left
from brakeweb.portal.handing_in import closing_reason
from brakeweb.portal.identification import note_visit
from brakeweb.portal.limits import TooOften
from brakeweb.portal.privacy import secret_page
from brakeweb.portal.review import released_attempt, released_pdf, review_lines
from brakeweb.portal.works import Work, assignment_of, works_of
from variants.inputs import course_inputs


def visitor(request: HttpRequest, secret: str) -> Student:
    student = get_object_or_404(Student.objects.select_related("group"), secret=secret)
    _note(request, student)
    return student


def visited_issue(request: HttpRequest, secret: str, pk: int) -> Issue:
    """One query with its student and group: a whole year may open these pages at once."""
    issues = Issue.objects.select_related("assignment", "student__group")
    issue = get_object_or_404(issues, student__secret=secret, assignment=pk)
    issue.assignment.group = issue.student.group
    _note(request, issue.student)
    return issue


def _note(request: HttpRequest, student: Student) -> None:
    # A teacher who only looks at the page does not use up the student's claim.
    if request.user.pk != student.group.owner_id:
        note_visit(student)


@secret_page
@require_safe
def home(request: HttpRequest, secret: str) -> HttpResponse:
    student = visitor(request, secret)
    works = works_of(student)
    context = {
        "student": student,
        "works": [(each, issue, issue and issue.submissions.first()) for each, issue in works],
        "link": request.build_absolute_uri(student.link_path),
        "is_new": "welcome" in request.GET,
    }
    return render(request, "portal/home.html", context)


@secret_page
@require_safe
def work(request: HttpRequest, secret: str, pk: int) -> HttpResponse:
    try:
        issue = visited_issue(request, secret, pk)
    except Http404:
        return _choice(request, visitor(request, secret), pk)
    # One query then serves both the list and the count.
    prefetch_related_objects([issue], "self_checks")
    context = {
        "student": issue.student,
        "assignment": issue.assignment,
        "issue": issue,
        "topic": topic_of(course_inputs(issue.variant_id)) if issue.variant_id else "",
        "closed": closing_reason(issue),
        "checks_left": checks_left(issue),
        "checks": issue.self_checks.all(),
        "attempts": issue.submissions.all(),
    }
    return render(request, "portal/work.html", context)


def _choice(request: HttpRequest, student: Student, pk: int) -> HttpResponse:
    assignment = assignment_of(student, pk)
    if not assignment.is_course:
        raise Http404
    uses = variant_uses(assignment)
    offered = offered_variants([student])[student.pk]
    offers = [(entries_of(course_inputs(number)), uses.get(number, 0)) for number in offered]
    context = {"student": student, "assignment": assignment, "offers": offers}
    return render(request, "portal/choose.html", context)


@secret_page
@require_POST
def choose(request: HttpRequest, secret: str, pk: int) -> HttpResponse:
    student = visitor(request, secret)
    assignment, typed = assignment_of(student, pk), request.POST.get("variant", "")
    try:
        if not (typed.isdecimal() and len(typed) < 4):
            raise Refusal("Виберіть один із трьох варіантів.")
        issue = choose_variant(assignment, student, int(typed))
    except Refusal as refusal:
        messages.error(request, str(refusal))
    else:
        messages.success(request, f"За вами закріплено варіант {issue.variant_id}.")
    return redirect("portal:work", secret, pk)


@secret_page
@require_safe
def sheet(request: HttpRequest, secret: str, pk: int) -> HttpResponse:
    issue = visited_issue(request, secret, pk)
    student = issue.student
    context = {"student": student, "assignment": issue.assignment, "issue": issue}
    if issue.variant_id:
        context |= sheet_context(issue.variant_id, student.full_name, student.group.name)
    return render(request, "portal/sheet.html", context)


@secret_page
@require_safe
def sheet_pdf(request: HttpRequest, secret: str, pk: int) -> HttpResponse:
    issue = visited_issue(request, secret, pk)
    return download(student_sheet_pdf(issue), f"Завдання {issue.student.surname}.pdf", inline=True)


@secret_page
@require_safe
def workbook(request: HttpRequest, secret: str, pk: int) -> HttpResponse:
    issue = visited_issue(request, secret, pk)
    return download(Work(issue).workbook(), f"Відповіді {issue.student.surname}.xlsx")


@secret_page
@require_safe
def review(request: HttpRequest, secret: str, pk: int) -> HttpResponse:
    issue = visited_issue(request, secret, pk)
    student = issue.student
    try:
        attempt = released_attempt(issue)
    except Refusal as refusal:
        return _refused(request, student, refusal, 403)
    lines = review_lines(attempt)
    context = {
        "student": student,
        "assignment": issue.assignment,
        "attempt": attempt,
        "errors": [line for line in lines if line.verdict in ("wrong", "unreadable")],
        "lines": lines,
    }
    return render(request, "portal/review.html", context)


@secret_page
@require_safe
def review_pdf(request: HttpRequest, secret: str, pk: int) -> HttpResponse:
    issue = visited_issue(request, secret, pk)
    student = issue.student
    try:
        document = released_pdf(issue)
    except Refusal as refusal:
        return _refused(request, student, refusal, 429 if isinstance(refusal, TooOften) else 403)
    return download(document, f"Розбір {student.surname}.pdf", inline=True)


def _refused(request: HttpRequest, student: Student, refusal: Refusal, status: int) -> HttpResponse:
    context = {"student": student, "reason": refusal}
    return render(request, "portal/refused.html", context, status=status)
