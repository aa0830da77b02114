"""Verdicts into a score out of 100."""

from collections.abc import Mapping
from dataclasses import replace

from calculations.formulas.chain import Chain
from calculations.marking.results import ACCEPTED, CARRIED, CORRECT, WRONG, MarkedWork, StepMark
from calculations.marking.scheme import Scheme


def score(
    chain: Chain, marks: Mapping[str, StepMark], scheme: Scheme
) -> tuple[float, dict[str, float]]:
    """The total and each section's score. A table's column weighs as one step."""
    earned: dict[str, float] = {}
    possible: dict[str, float] = {}
    for step in chain.answerable:
        credit, count = 0.0, 0
        for mark in map(marks.get, step.cell_ids):
            if mark and mark.counted:
                credit += 1 if mark.verdict == CORRECT else _credit(mark, marks, scheme)
                count += 1
        if count and (weight := scheme.step_weights.get(step.id, 1)):
            earned[step.section] = earned.get(step.section, 0) + weight * credit / count
            possible[step.section] = possible.get(step.section, 0) + weight

    sections = {key: 100 * earned[key] / possible[key] for key in earned}
    weights = {
        each.key: scheme.section_weights.get(each.key, each.weight)
        for each in chain.sections
        if each.key in sections
    }
    total = sum(sections[key] * weight for key, weight in weights.items())
    return (
        round(total / sum(weights.values()), 2) if total else 0.0,
        {key: round(each, 2) for key, each in sections.items()},
    )


def with_verdicts(
    chain: Chain, marked: MarkedWork, scheme: Scheme, verdicts: Mapping[str, str]
) -> MarkedWork:
    """The work with some verdicts overridden by the teacher, scored again."""
    marks = {
        cell_id: mark._replace(verdict=verdicts[cell_id]) if cell_id in verdicts else mark
        for cell_id, mark in marked.steps.items()
    }
    total, sections = score(chain, marks, scheme)
    return replace(marked, score=total, section_scores=sections, steps=marks)


def _credit(mark: StepMark, marks: Mapping[str, StepMark], scheme: Scheme) -> float:
    if mark.verdict == CARRIED:
        # Following from one's own rounding or choice is no error, so it is never marked down.
        from_error = mark.cause is not None and marks[mark.cause].verdict == WRONG
        return scheme.carried_credit if from_error else 1.0
    return 1.0 if mark.verdict == ACCEPTED else 0.0
