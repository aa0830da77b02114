"""What makes two sets of answers the same attempt."""

import hashlib
import math
from collections.abc import Mapping

from brakeweb.grading.models import Answers
from brakeweb.intake.people import tidy
from brakeweb.text import storable
from calculations.marking.numbers import is_blank
from calculations.marking.results import MarkedWork

# As many figures as a spreadsheet keeps, so that an export returns as the same attempt.
KEPT_FIGURES = ".15g"


def given_answers(answers: Mapping[str, object]) -> Answers:
    """Without blanks, and in a form that any page can show."""
    given: Answers = {
        cell_id: typed if isinstance(typed, str) else _showable(typed)
        for cell_id, typed in answers.items()
        if typed is not None and not is_blank(typed)
    }
    texts = [*given, *(typed for typed in given.values() if isinstance(typed, str))]
    return given if "".join(texts).isprintable() else dict(storable(given))


def meanings(marked: MarkedWork) -> Answers:
    """The answers that the work has a place for: each as its number, or else as typed."""
    meant = {
        cell_id: mark.typed if mark.value is None else mark.value
        for cell_id, mark in marked.steps.items()
        if mark.typed is not None
    }
    return {**meant, **marked.opinions}


def answers_digest(marked: MarkedWork, stated_variant: int | None) -> str:
    """Equal for the same numbers however they were typed: 12,5 in a form is 12.5 in a workbook."""
    lines = sorted(
        f"{cell_id} {tidy(meant)!r}"
        if isinstance(meant, str)
        else f"{cell_id} {meant or 0:{KEPT_FIGURES}}"
        for cell_id, meant in meanings(marked).items()
    )
    return hashlib.sha256("\n".join([str(stated_variant), *lines]).encode()).hexdigest()


def _showable(typed: object) -> str | float:
    if isinstance(typed, float) and math.isfinite(typed):
        return float(typed)
    return typed if type(typed) is int and typed.bit_length() < 64 else str(typed)
