"""The drawings of the course project, by the keys of its figures."""

from collections.abc import Callable

from brakeweb.drawings.air import air_scheme
from brakeweb.drawings.brake import brake_beam_of, brake_of, traverse_of
from brakeweb.drawings.moments import beam_moments, lever_moments, traverse_moments
from brakeweb.drawings.rigging import rigging_scheme
from calculations.course.inputs import CourseInputs
from calculations.formulas.solution import Solution

DRAWINGS: dict[str, Callable[[CourseInputs, Solution], str]] = {
    "air-scheme": lambda inputs, solution: air_scheme(brake_of(inputs, solution)),
    "rigging-scheme": lambda inputs, solution: rigging_scheme(brake_of(inputs, solution)),
    "lever-moments": lambda inputs, solution: lever_moments(brake_of(inputs, solution)),
    "traverse-moments": lambda _, solution: traverse_moments(traverse_of(solution)),
    "beam-moments": lambda _, solution: beam_moments(brake_beam_of(solution)),
}


def draw(key: str, inputs: CourseInputs, solution: Solution) -> str:
    """SVG, to be put inline in a page or a PDF."""
    return DRAWINGS[key](inputs, solution)
