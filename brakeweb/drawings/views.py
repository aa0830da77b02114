"""The teachers' finite-element page and the 1:5 sheet."""

from itertools import count

from django.http import HttpRequest, HttpResponse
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
from brakeweb.solutions.views import variant_view
from brakeweb.text import storable
from calculations.course.chain import course_chain
from calculations.course.inputs import CourseInputs
from calculations.formulas.blocks import Figure


@require_safe
@variant_view
def finite_elements(request: HttpRequest, inputs: CourseInputs) -> HttpResponse:
    chain = course_chain(inputs)
    brake = brake_of(inputs, chain.reference)
    parts = parts_of(brake)
    results = stored_results(parts)
    if results is None:
        return redirect(queue_solving(parts, inputs.variant, teacher_of(request)))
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
@variant_view
def rigging_sheet(request: HttpRequest, inputs: CourseInputs) -> HttpResponse:
    content = rigging_sheet_pdf(brake_of(inputs, course_chain(inputs).reference))
    return download(content, f"Схема важільної передачі, варіант {inputs.variant}.pdf", inline=True)
