"""The teachers' finite-element page and the 1:5 sheet."""

from itertools import count

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from brakeweb.accounts.roles import teacher_of
from brakeweb.downloads import download
from brakeweb.drawings.brake import brake_of
from brakeweb.drawings.catalog import DRAWINGS, draw
from brakeweb.drawings.fem_report import METHOD, reports
from brakeweb.drawings.fem_results import parts_of, queue_solving, stored_results
from brakeweb.drawings.own_result import OWN_QUANTITIES, comparisons
from brakeweb.drawings.rigging_sheet import rigging_sheet_pdf
from brakeweb.text import storable
from calculations.course.chain import course_chain
from calculations.course.inputs import CourseInputs
from calculations.formulas.blocks import Figure
from variants.inputs import all_course_inputs


@require_safe
@login_required
def finite_elements(request: HttpRequest, number: int) -> HttpResponse:
    inputs = _inputs(number)
    chain = course_chain(inputs)
    brake = brake_of(inputs, chain.reference)
    parts = parts_of(brake)
    results = stored_results(parts)
    if results is None:
        return redirect(queue_solving(parts, number, teacher_of(request)))
    typed = {each.id: storable(request.GET.get(each.id, "")) for each in OWN_QUANTITIES}
    blocks = (block for section in chain.sections for block in section.blocks)
    context = {
        "inputs": inputs,
        "method": METHOD,
        "reports": reports(brake, parts, results),
        "fields": [(each, typed[each.id]) for each in OWN_QUANTITIES if each.part in parts],
        "comparisons": comparisons(typed, results),
        "drawings": [
            (draw(block.key, inputs, chain.reference), block.caption)
            for block in blocks
            if isinstance(block, Figure) and block.key in DRAWINGS
        ],
        "next_figure": count(1).__next__,
        "next_table": count(1).__next__,
    }
    return render(request, "drawings/finite_elements.html", context)


@require_safe
@login_required
def rigging_sheet(request: HttpRequest, number: int) -> HttpResponse:
    inputs = _inputs(number)
    content = rigging_sheet_pdf(brake_of(inputs, course_chain(inputs).reference))
    return download(content, f"Схема важільної передачі, варіант {number}.pdf", inline=True)


def _inputs(number: int) -> CourseInputs:
    try:
        return all_course_inputs()[number]
    except KeyError:
        raise Http404(f"Варіанта {number} немає.") from None
