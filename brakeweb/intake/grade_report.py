"""Marked works as the `grade` command prints them."""

from collections import Counter
from statistics import fmean
from typing import Any

from brakeweb.intake.errors import quoted
from brakeweb.intake.grades import GradedWork
from brakeweb.intake.vocabulary import cell_title
from calculations.formulas.chain import Chain
from calculations.formulas.notation import format_number
from calculations.formulas.typesetting import value_text
from calculations.marking.explanations import VERDICT_TITLES, explain
from calculations.marking.results import ACCEPTED, UNREADABLE, WRONG, StepMark

_LISTED_STEPS = 10


def grade_json(graded: GradedWork) -> dict[str, Any]:
    work, marked = graded.work, graded.marked
    return {
        "surname": work.surname,
        "first_name": work.first_name,
        "record_book": work.record_book,
        "variant": graded.variant,
        "score": marked.score,
        "first_wrong": marked.first_wrong,
        "variant_inferred": graded.variant_inferred,
        "variant_not_offered": graded.variant_not_offered,
        "other_variant": marked.other_variant,
        "notes": graded.notes,
        "file": work.place.file,
        "row": work.place.row,
        "steps": {cell_id: _step_json(step) for cell_id, step in marked.steps.items()},
    }


def _step_json(step: StepMark) -> dict[str, Any]:
    entry = {
        "verdict": step.verdict,
        "code": step.code,
        "value": step.value,
        "reference": step.reference,
        "expected": step.expected,
    }
    if step.reason:
        entry |= {"typed": step.typed, "reason": step.reason}
    if step.inconsistent:
        entry["inconsistent"] = True
    return entry


def grade_text(graded: GradedWork, chain: Chain) -> str:
    work, marked = graded.work, graded.marked
    name = f"{work.surname} {work.first_name}".strip() or str(work.place)
    who = ", ".join(filter(None, [name, work.record_book, f"варіант {graded.variant}"]))
    counts = Counter(step.verdict for step in marked.steps.values())
    tally = (f"{title}: {counts[each]}" for each, title in VERDICT_TITLES.items() if counts[each])
    lines = [f"{who}: {format_number(marked.score, 1)} зі 100", ", ".join(tally)]
    lines += [f"! {note}" for note in graded.notes]
    remarkable = [
        (cell_id, step)
        for verdict in (WRONG, UNREADABLE, ACCEPTED)
        for cell_id, step in marked.steps.items()
        if step.verdict == verdict
    ]
    lines += [_step_text(chain, *each) for each in remarkable[:_LISTED_STEPS]]
    if len(remarkable) > _LISTED_STEPS:
        lines.append(f"… і ще {len(remarkable) - _LISTED_STEPS}; усі вердикти дає --json")
    return "\n  ".join(lines) + "\n\n"


def _step_text(chain: Chain, cell_id: str, step: StepMark) -> str:
    digits = chain.cells[cell_id].step.digits
    reference = value_text(step.reference, digits)
    parts = [quoted(step.typed), f"еталон {reference}"]
    if step.expected is not None and value_text(step.expected, digits) != reference:
        parts.append(f"за власними числами {value_text(step.expected, digits)}")
    known = explain(chain, step.code)
    remark = known.title if known else step.reason
    line = f"{VERDICT_TITLES[step.verdict]}: {cell_title(chain, cell_id)} [{cell_id}]: "
    return line + ", ".join(parts) + (f" — {remark}" if remark else "")


def summary_text(scores: list[float]) -> str:
    return f"Перевірено робіт: {len(scores)}. Середній бал: {format_number(fmean(scores), 1)}."
