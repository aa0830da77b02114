"""The hub of a group's work: the way through the term, the students, the terms of hand-in."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from brakeweb.courses.access import owned_assignment, owned_group
from brakeweb.courses.assignments import assign_practical, issue_to_all
from brakeweb.courses.forms import TermsForm
from brakeweb.courses.models import Assignment
from brakeweb.courses.overview import lines_of, variant_uses
from brakeweb.courses.personal_data import erase_assignment
from brakeweb.courses.refusal import Refusal
from brakeweb.courses.stages import next_stage, stages_of
from calculations.practicals import all_practicals

STUDENTS_A_PAGE = 100
NAMES_IN_A_MESSAGE = 5


@login_required
@require_safe
def group(request: HttpRequest, pk: int) -> HttpResponse:
    return _hub(request, owned_group(request, pk).course)


@login_required
@require_safe
def assignment(request: HttpRequest, pk: int) -> HttpResponse:
    return _hub(request, owned_assignment(request, pk))


def _hub(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    lines = lines_of(assignment)
    stages = stages_of(assignment, lines)
    context = {
        "assignment": assignment,
        "group": assignment.group,
        "stages": stages,
        "next_stage": next_stage(stages),
        "page": Paginator(lines, STUDENTS_A_PAGE).get_page(request.GET.get("page")),
        "waiting": sum(line.issue is None for line in lines),
    }
    return render(request, "courses/hub.html", context)


@login_required
@require_POST
def issue_all(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = owned_assignment(request, pk)
    issued = issue_to_all(assignment)
    if issued.count and assignment.is_course:
        repeats = sum(uses - 1 for uses in variant_uses(assignment).values())
        outcome = (
            f"Повторів у групі: {repeats}; менше без зміни виданого раніше неможливо."
            if repeats
            else "Повторів немає."
        )
        messages.success(request, f"Видано варіантів: {issued.count}. {outcome}")
    elif issued.count:
        messages.success(request, f"Видано завдань: {issued.count}.")
    if issued.left_out:
        names = ", ".join(map(str, issued.left_out[:NAMES_IN_A_MESSAGE]))
        rest = len(issued.left_out) - NAMES_IN_A_MESSAGE
        messages.warning(
            request,
            f"Без варіанта: {names}{f' та ще {rest}' if rest > 0 else ''}. Для таблиці А.1 "
            "потрібні прізвище українською й номер залікової книжки.",
        )
    return redirect(assignment)


@login_required
@never_cache
def terms(request: HttpRequest, pk: int) -> HttpResponse:
    # The form gets a copy: it writes even refused values into its instance.
    assignment = owned_assignment(request, pk)
    form = TermsForm(request.POST or None, instance=owned_assignment(request, pk))
    if form.is_valid():
        form.save()
        messages.success(request, "Умови здавання збережено.")
        return redirect("courses:terms", pk)
    context = {
        "assignment": assignment,
        "group": assignment.group,
        "form": form,
        "link": request.build_absolute_uri(assignment.group.link_path),
        "extended": assignment.issues.exclude(extension=None).select_related("student"),
    }
    return render(request, "courses/terms.html", context)


@login_required
def add_practical(request: HttpRequest, pk: int) -> HttpResponse:
    group = owned_group(request, pk)
    if request.method == "POST":
        try:
            added = assign_practical(group, request.POST.get("work", ""))
        except Refusal as refusal:
            messages.error(request, str(refusal))
        else:
            messages.success(request, "Роботу призначено: кожен студент отримав власні дані.")
            return redirect(added)
    assigned = {each.work: each for each in group.assignments.all()}
    works = [(each, assigned.get(key)) for key, each in all_practicals().items()]
    context = {"group": group, "works": works}
    return render(request, "courses/add_practical.html", context)


@login_required
@require_POST
def erase(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = owned_assignment(request, pk)
    try:
        erase_assignment(assignment)
    except Refusal as refusal:
        messages.error(request, str(refusal))
    else:
        messages.success(request, f"Роботу «{assignment.title}» видалено.")
    return redirect(assignment.group)
