"""Section 2.3.5 of the worked solution."""

from collections.abc import Callable

from django.contrib.auth.models import User
from django.template.loader import render_to_string

from brakeweb.drawings.brake import brake_of
from brakeweb.drawings.fem_report import METHOD, reports
from brakeweb.drawings.fem_results import parts_of, queue_solving, solved_results, stored_results
from calculations.course.inputs import CourseInputs
from calculations.formulas.solution import Solution

PICTURES_OF_A_PART = 3


def fem_section_html(
    inputs: CourseInputs,
    solution: Solution,
    *,
    solve: bool,
    next_figure: Callable[[], str],
    next_table: Callable[[], str],
    user: User | None = None,
) -> str:
    """Without `solve`, results that are not ready become a notice, and `user` gets a job."""
    brake = brake_of(inputs, solution)
    parts = parts_of(brake)
    results = solved_results(parts) if solve else stored_results(parts)
    if results is None:
        if user:
            queue_solving(parts, brake.variant, user)
        # The numbers are taken all the same, so later figures are numbered as in the PDF.
        for _ in parts:
            next_table()
            for _ in range(PICTURES_OF_A_PART):
                next_figure()
        return render_to_string("drawings/_pending.html", {"variant": brake.variant})
    context = {
        "method": METHOD,
        "reports": reports(brake, parts, results),
        "next_figure": next_figure,
        "next_table": next_table,
    }
    return render_to_string("drawings/_section.html", context)
