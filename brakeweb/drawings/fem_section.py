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


def fem_section(
    inputs: CourseInputs,
    solution: Solution,
    *,
    viewer: User | None,
    next_figure: Callable[[], str],
    next_table: Callable[[], str],
) -> Callable[[], str]:
    """Takes the section's figure and table numbers now, and gives a function that writes it.

    A `viewer` gets a notice and a job if the results are not ready. Otherwise writing solves them.
    """
    brake = brake_of(inputs, solution)
    parts = parts_of(brake)
    tables = [next_table() for _ in parts]
    figures = [next_figure() for _ in range(PICTURES_OF_A_PART * len(parts))]

    def write() -> str:
        if viewer is None:
            results = solved_results(parts)
        elif stored := stored_results(parts):
            results = stored
        else:
            queue_solving(parts, brake.variant, viewer)
            return render_to_string("drawings/_pending.html", {"variant": brake.variant})
        context = {
            "method": METHOD,
            "reports": reports(brake, parts, results),
            "next_figure": iter(figures).__next__,
            "next_table": iter(tables).__next__,
        }
        return render_to_string("drawings/_section.html", context)

    return write
