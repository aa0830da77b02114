"""An assignment's settings for marking, and marking again by them."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from brakeweb.accounts.roles import teacher_of
from brakeweb.courses.access import owned_assignment
from brakeweb.courses.refusal import Refusal
from brakeweb.grading.access import owned_regrade
from brakeweb.grading.forms import SchemeForm
from brakeweb.grading.regrading import changes_of, start_applying, start_preview
from brakeweb.grading.schemes import save_scheme, scheme_of
from brakeweb.grading.submissions import current_submissions
from brakeweb.grading.syllabus import syllabus_of
from brakeweb.grading.views.gradebook import PAGE_SIZE


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def settings(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = owned_assignment(request, pk)
    before = scheme_of(assignment)
    data = request.POST if request.method == "POST" else None
    form = SchemeForm(data, syllabus_of(assignment), before)
    if not form.is_valid():
        return render(request, "grading/settings.html", {"assignment": assignment, "form": form})
    save_scheme(assignment, form.scheme())
    messages.success(request, "Правила збережено. Нові роботи перевірятимуться за ними.")
    if form.scheme() != before and current_submissions(assignment).exists():
        return redirect(start_preview(assignment, teacher_of(request)))
    return redirect("grading:settings", assignment.pk)


@login_required
@require_POST
def start_regrade(request: HttpRequest, pk: int) -> HttpResponse:
    return redirect(start_preview(owned_assignment(request, pk), teacher_of(request)))


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def regrade(request: HttpRequest, pk: int) -> HttpResponse:
    previewed = owned_regrade(request, pk)
    if request.method == "POST":
        try:
            return redirect(start_applying(previewed, teacher_of(request)))
        except Refusal as refusal:
            messages.error(request, str(refusal))
    changes = changes_of(previewed)
    context = {
        "assignment": previewed.assignment,
        "regrade": previewed,
        "page": Paginator(changes, PAGE_SIZE).get_page(request.GET.get("page")),
        "raised": sum(each.score_after > each.score_before for each in changes),
        "lowered": sum(each.score_after < each.score_before for each in changes),
    }
    return render(request, "grading/regrade.html", context)
