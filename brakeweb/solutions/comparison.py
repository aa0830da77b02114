"""A student's numbers beside the reference, with their deviations and the marker's verdicts."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from brakeweb.intake.grades import Variants
from calculations.formulas.chain import Chain
from calculations.formulas.expressions import Expression, Values
from calculations.formulas.permitted import Options
from calculations.formulas.steps import Role, Step
from calculations.formulas.typesetting import value_text
from calculations.marking.explanations import explain
from calculations.marking.marker import mark
from calculations.marking.results import CORRECT, WRONG, MarkedWork, StepMark


@dataclass(frozen=True)
class Row:
    cell_id: str
    step: Step
    row: int | None
    title: str
    mark: StepMark
    typed: str
    reference: str
    deviation: str
    expected: str  # from the student's own earlier numbers, where that is not the reference
    code_title: str
    hint: str
    cause: str
    formula: Expression | None  # to print with the student's numbers, under a wrong one


@dataclass(frozen=True)
class Comparison:
    marked: MarkedWork
    rows: list[Row]
    operands: Values

    @property
    def wrong(self) -> list[Row]:
        return [row for row in self.rows if row.mark.verdict == WRONG]


def compare(chain: Chain, answers: Mapping[str, str]) -> Comparison:
    marked = mark(chain, answers, rivals=lambda: dict(Variants().solvable()))
    rows = [_row(chain, cell_id, each) for cell_id, each in marked.steps.items()]
    return Comparison(marked, rows, marked.operands(chain))


def deviation(value: float | None, reference: float) -> str:
    """In per cent of the reference, signed. A zero reference has only a difference."""
    if value is None:
        return ""
    difference = value - reference
    relative = 100 * difference / abs(reference) if reference else math.inf
    if math.isfinite(relative):
        text = value_text(relative, 2 if abs(relative) < 100 else 0, "%")
        return text if round(relative, 2) <= 0 else f"+{text}"
    return ("+" if difference > 0 else "") + value_text(difference, None)


def _row(chain: Chain, cell_id: str, marked: StepMark) -> Row:
    step, row = chain.cells[cell_id]
    options = step.permitted.titles if isinstance(step.permitted, Options) else {}
    reference = value_text(marked.reference, step.digits)
    expected = "" if marked.expected is None else value_text(marked.expected, step.digits)
    is_choice = step.role is Role.CHOICE
    is_plainly_right = marked.verdict == CORRECT and not marked.inconsistent
    explanation = explain(chain, marked.code)
    return Row(
        cell_id,
        step,
        row,
        _title(chain, cell_id),
        marked,
        typed=options.get(marked.value or 0, str(marked.typed)),
        reference=options.get(marked.reference, reference),
        deviation="" if options else deviation(marked.value, marked.reference),
        expected="" if expected == reference or is_choice or is_plainly_right else expected,
        code_title=explanation.title if explanation else "",
        hint=explanation.hint if explanation else "",
        cause=_title(chain, marked.cause) if marked.cause else "",
        formula=step.formula if marked.verdict == WRONG and not is_choice else None,
    )


def _title(chain: Chain, cell_id: str) -> str:
    step, row = chain.cells[cell_id]
    return step.title if row is None else f"{step.title}, рядок {step.rows[row]}"
