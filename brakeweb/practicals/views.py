"""The teachers' list of practicals, and each one's calculator."""

from random import Random
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from brakeweb.documents.solution import solution_context
from brakeweb.documents.solution_parts import main_steps
from brakeweb.downloads import download
from brakeweb.practicals.fields import field_groups
from brakeweb.practicals.links import solution_url
from brakeweb.practicals.sheets import sheets_pdf
from brakeweb.practicals.solving import practical_pdf
from calculations.formulas.solution import Unsolvable
from calculations.practicals import all_practicals
from calculations.practicals.inputs import InvalidInputs
from calculations.practicals.practical import Practical


@login_required
@require_safe
def practical_list(request: HttpRequest) -> HttpResponse:
    return render(request, "practicals/list.html", {"practicals": all_practicals().values()})


@login_required
@require_safe
def calculator(request: HttpRequest, key: str) -> HttpResponse:
    practical = _practical(key)
    typed = _typed(request, practical)
    try:
        inputs = practical.read(typed)
        chain = practical.chain(inputs)
    except Unsolvable as refusal:
        return _refused(request, practical, refusal)
    values = chain.reference.values
    context = {
        **_form_context(request, practical, {}),
        **solution_context(chain),
        "main": [(step, values[step.id]) for step in main_steps(chain)],
        "checks": [(check, check.condition.holds(values)) for check in chain.checks],
        "pdf_url": solution_url(key, inputs, "practicals:solution_pdf"),
        "sheet_url": solution_url(key, inputs, "practicals:sheet_pdf"),
    }
    return render(request, "practicals/calculator.html", context)


@login_required
@require_safe
def drawn(request: HttpRequest, key: str) -> HttpResponse:
    """Inputs such as a student would get."""
    return redirect(solution_url(key, _practical(key).draw(Random())))


@login_required
@require_safe
def solution_pdf(request: HttpRequest, key: str) -> HttpResponse:
    practical = _practical(key)
    try:
        content = practical_pdf(practical, practical.read(_typed(request, practical)))
    except Unsolvable as refusal:
        return _refused(request, practical, refusal)
    return download(content, f"{practical.title}. Розв’язок.pdf", inline=True)


@login_required
@require_safe
def sheet_pdf(request: HttpRequest, key: str) -> HttpResponse:
    practical = _practical(key)
    try:
        content = sheets_pdf(key, [("", "", practical.read(_typed(request, practical)))])
    except Unsolvable as refusal:
        return _refused(request, practical, refusal)
    return download(content, f"{practical.title}. Завдання.pdf", inline=True)


def _practical(key: str) -> Practical:
    if key not in all_practicals():
        raise Http404
    return all_practicals()[key]


def _typed(request: HttpRequest, practical: Practical) -> dict[str, str]:
    """With no query, the work's example."""
    if request.GET:
        return {name: request.GET.getlist(name)[-1] for name in request.GET}
    return {id: practical.inputs[id].typed(value) for id, value in practical.example.items()}


def _form_context(
    request: HttpRequest, practical: Practical, errors: dict[str, str]
) -> dict[str, Any]:
    groups = field_groups(practical, _typed(request, practical), errors)
    return {"practical": practical, "groups": groups, "is_example": not request.GET}


def _refused(request: HttpRequest, practical: Practical, refusal: Unsolvable) -> HttpResponse:
    errors = refusal.reasons if isinstance(refusal, InvalidInputs) else {}
    context = {**_form_context(request, practical, errors), "problems": str(refusal).splitlines()}
    return render(request, "practicals/calculator.html", context, status=400)
