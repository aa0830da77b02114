"""What makes two sets of answers the same attempt."""

import hashlib
import json
import math
from collections.abc import Mapping

from brakeweb.grading.models import Answers
from brakeweb.intake.people import tidy
from brakeweb.text import storable
from calculations.formulas.chain import Chain
from calculations.marking.answers import read_answer
from calculations.marking.numbers import UnreadableNumber, is_blank


def given_answers(answers: Mapping[str, object]) -> Answers:
    """Without blanks, and in a form that any page can show."""
    return {
        storable(cell_id): _showable(typed)
        for cell_id, typed in answers.items()
        if not is_blank(typed)
    }


def meanings(chain: Chain, answers: Answers) -> dict[str, str | float]:
    """The answers that the chain has a place for: each as its number, or else as typed."""
    meant: dict[str, str | float] = {}
    for cell_id, typed in answers.items():
        cell = chain.cells.get(cell_id)
        if step := cell.step if cell else chain.opinions.get(cell_id):
            try:
                # As many figures as a spreadsheet keeps, so an export returns as the same attempt.
                meant[cell_id] = float(f"{read_answer(step, typed) + 0.0:.15g}")
            except UnreadableNumber:
                meant[cell_id] = str(typed)
    return meant


def answers_digest(chain: Chain, answers: Answers, stated_variant: int | None) -> str:
    """Equal for the same numbers however they were typed: 12,5 in a form is 12.5 in a workbook."""
    meant = sorted(
        (cell_id, tidy(each) if isinstance(each, str) else each)
        for cell_id, each in meanings(chain, answers).items()
    )
    return hashlib.sha256(json.dumps([stated_variant, meant]).encode()).hexdigest()


def _showable(typed: object) -> str | float:
    if isinstance(typed, float) and math.isfinite(typed):
        return typed
    if type(typed) is int:
        return typed
    return str(storable(str(typed)))
