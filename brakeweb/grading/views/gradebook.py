"""The group at a glance, and what trips it most."""

from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from brakeweb.courses.access import owned_assignment
from brakeweb.grading.gradebook import Gradebook, Line
from brakeweb.grading.stumbles import commonest_mistakes, hardest_steps

PAGE_SIZE = 100
VIEWS = {"": "Усі", "low": "Від найнижчого бала", "flagged": "З позначками", "absent": "Не здали"}


@login_required
@require_safe
def gradebook(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = owned_assignment(request, pk)
    book = Gradebook(assignment)
    view = request.GET.get("show", "")
    page = Paginator(_shown(book.lines, view), PAGE_SIZE).get_page(request.GET.get("page"))
    graded = [line.student for line in book.handed_in.values()]
    context = {
        "assignment": assignment,
        "book": book,
        "page": page,
        "rows": [(line, _section_scores(book, line)) for line in page],
        "views": VIEWS,
        "view": view if view in VIEWS else "",
        "with_email": sum(bool(each.email) for each in graded),
        "with_id_number": sum(bool(each.id_number) for each in graded),
        "with_identifier": sum(bool(each.email or each.id_number) for each in graded),
    }
    return render(request, "grading/gradebook.html", context)


@login_required
@require_safe
def mistakes(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = owned_assignment(request, pk)
    book = Gradebook(assignment)
    context = {
        "assignment": assignment,
        "total": len(book.submissions),
        "steps": hardest_steps(book),
        "mistakes": commonest_mistakes(book),
    }
    return render(request, "grading/mistakes.html", context)


def _shown(lines: list[Line], view: str) -> list[Line]:
    if view == "low":
        return sorted(lines, key=lambda line: line.submission.score if line.submission else 101)
    if view == "flagged":
        return [line for line in lines if line.flags]
    return [line for line in lines if not line.submission] if view == "absent" else lines


def _section_scores(book: Gradebook, line: Line) -> list[float | None]:
    scores = line.submission.section_scores if line.submission else {}
    return [scores.get(section.key) for section in book.sections]
