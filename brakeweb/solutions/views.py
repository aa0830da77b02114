from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_http_methods, require_safe

from brakeweb.accounts.roles import teacher_of
from brakeweb.documents import key, reference, results_workbook
from brakeweb.downloads import download
from brakeweb.intake.form import answers_from_post, form_layout, unreadable_answers
from brakeweb.solutions import comparison
from brakeweb.solutions.formula_index import shipped_index
from brakeweb.solutions.preparing import queue_reference_pdf
from calculations.course.chain import course_chain
from calculations.course.inputs import CourseInputs
from calculations.formulas.solution import Unsolvable
from calculations.formulas.typesetting import formula_html
from variants.inputs import all_course_inputs, course_inputs
from variants.models import Variant


def variant_view(
    view: Callable[[HttpRequest, CourseInputs], HttpResponse],
) -> Callable[[HttpRequest, int], HttpResponse]:
    """For teachers only. Gives the view the variant's inputs and follows the variant picker."""

    @login_required
    @wraps(view)
    def with_inputs(request: HttpRequest, number: int) -> HttpResponse:
        picked = request.GET.get("variant")
        if picked and request.resolver_match and picked in map(str, all_course_inputs()):
            return redirect(request.resolver_match.view_name, picked)
        try:
            inputs = course_inputs(number)
        except Variant.DoesNotExist as error:
            raise Http404(error) from error
        try:
            return view(request, inputs)
        except Unsolvable as error:
            context = {**_heading(inputs), "reason": error}
            return render(request, "solutions/unsolvable.html", context, status=409)

    return with_inputs


def _heading(inputs: CourseInputs) -> dict[str, Any]:
    return {
        "number": inputs.variant,
        "numbers": list(all_course_inputs()),
        "topic": reference.topic_of(inputs),
    }


@require_safe
@variant_view
def worked_solution(request: HttpRequest, inputs: CourseInputs) -> HttpResponse:
    teacher = teacher_of(request)
    context = reference.reference_context(inputs, teacher)
    page = render(request, "solutions/reference.html", {**_heading(inputs), **context})
    # After the page, which queues the finite elements that it lacks, so that those come first.
    queue_reference_pdf(inputs, teacher)
    return page


@require_safe
@variant_view
def reference_pdf(request: HttpRequest, inputs: CourseInputs) -> HttpResponse:
    name = f"Розв’язок, варіант {inputs.variant}.pdf"
    return download(reference.reference_pdf(inputs), name, inline=True)


@require_safe
@variant_view
def key_pdf(request: HttpRequest, inputs: CourseInputs) -> HttpResponse:
    return download(key.key_pdf(inputs), f"Ключ, варіант {inputs.variant}.pdf", inline=True)


@require_http_methods(["GET", "HEAD", "POST"])
@variant_view
def compare(request: HttpRequest, inputs: CourseInputs) -> HttpResponse:
    chain = course_chain(inputs)
    answers = answers_from_post(chain, request.POST)
    context = {
        **_heading(inputs),
        "comparison": comparison.compare(chain, answers) if answers else None,
        "layout": form_layout(chain, values=answers, messages=unreadable_answers(chain, answers)),
        "draft_key": f"compare-{inputs.variant}",
    }
    return render(request, "solutions/compare.html", context)


@require_safe
@login_required
def results(request: HttpRequest) -> HttpResponse:
    content = results_workbook.results_workbook(all_course_inputs())
    return download(content, "Головні результати варіантів.xlsx")


@require_safe
@login_required
def formulas(request: HttpRequest) -> HttpResponse:
    index = [
        (
            number,
            [
                (each, mark_safe(formula_html(each.step, each.values, each.formula)))
                for each in entries
            ],
        )
        for number, entries in shipped_index().items()
    ]
    return render(request, "solutions/formulas.html", {"index": index})
