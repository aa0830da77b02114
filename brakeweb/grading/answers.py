"""What makes two sets of answers the same attempt."""

import hashlib
import math
from collections.abc import Mapping

from brakeweb.grading.models import Answers
from brakeweb.intake.people import tidy
from brakeweb.text import storable
from calculations.formulas.chain import Chain
from calculations.marking.numbers import UnreadableNumber, is_blank, read_number


def given_answers(answers: Mapping[str, object]) -> Answers:
    """Without blanks, and in a form that any page can show."""
    return {
        storable(cell_id): _showable(typed)
        for cell_id, typed in answers.items()
        if not is_blank(typed)
    }


def answers_digest(chain: Chain, answers: Answers, stated_variant: int | None) -> str:
    """Equal for the same numbers however they were typed: 12,5 in a form is 12.5 in a workbook."""
    lines = [str(stated_variant)]
    for cell_id in sorted(answers):
        cell = chain.cells.get(cell_id)
        try:
            # A workbook keeps 16 figures, and our exports must come back as the same attempt.
            meaning = f"{read_number(answers[cell_id], cell.step.unit if cell else '') + 0.0:.16g}"
        except UnreadableNumber:
            meaning = repr(tidy(str(answers[cell_id])))
        lines.append(f"{cell_id!r} {meaning}")
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()


def _showable(typed: object) -> str | float:
    if isinstance(typed, float) and math.isfinite(typed):
        return typed
    if type(typed) is int:
        return typed
    return str(storable(str(typed)))
