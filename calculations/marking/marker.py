"""Marking one work: a verdict for each number, and a score."""

import math
from collections.abc import Mapping

import numpy as np

from calculations.formulas.chain import Chain
from calculations.formulas.solution import cell_values
from calculations.formulas.steps import Alternative, Role, Step
from calculations.marking.answers import Answers, read_answers
from calculations.marking.diagnosis import Suspect, is_unit_slip, known_mistakes, trace_causes
from calculations.marking.explanations import OTHER_VARIANT, UNIT_SLIP
from calculations.marking.following import Pass
from calculations.marking.habits import Habits
from calculations.marking.inference import Guess, Inference, infer
from calculations.marking.other_variant import Rivals, better_variant
from calculations.marking.results import (
    ACCEPTED,
    CARRIED,
    CORRECT,
    MISSING,
    UNREADABLE,
    WRONG,
    MarkedWork,
    StepMark,
    Typed,
)
from calculations.marking.scheme import DEFAULT_SCHEME, Scheme
from calculations.marking.scoring import score


def mark(
    chain: Chain,
    answers: Mapping[str, Typed],
    scheme: Scheme = DEFAULT_SCHEME,
    rivals: Rivals | None = None,
) -> MarkedWork:
    """`answers` are as typed, by cell id. `rivals` gives the variants that a work might be of."""
    read = read_answers(chain, answers)
    asked = set(scheme.asked_cells(chain, answers))
    with np.errstate(all="ignore"):
        inference = infer(Pass(chain, read.handed, scheme, Habits()))
        marks = _marks(inference, read, answers, asked)
        better = rivals and better_variant(inference.followed, rivals)
        if better:
            _refuse_borrowed(marks, better[1])
        _link_causes(marks, inference.followed)
    total, sections = score(chain, marks, scheme)
    return MarkedWork(
        total,
        sections,
        marks,
        _own_values(inference.followed),
        tuple(inference.assumed),
        better[0] if better else None,
        tuple(read.foreign),
        read.opinions,
    )


def _marks(
    inference: Inference, read: Answers, typed: Mapping[str, Typed], asked: set[str]
) -> dict[str, StepMark]:
    followed, marks = inference.followed, {}
    chain = followed.chain
    for step in chain.answerable:
        numbers = read.handed.get(step.id)
        if numbers is None and not read.unreadable and asked.isdisjoint(step.cell_ids):
            continue
        references = cell_values(chain.reference.values[step.id])
        expected = followed.expected[step.id] if numbers else cell_values(followed.values[step.id])
        for row, cell_id in enumerate(step.cell_ids):
            own = expected[row] if math.isfinite(expected[row]) else None
            number, reference = numbers[row] if numbers else None, references[row]
            counted = cell_id in asked
            if number is not None:
                marks[cell_id] = StepMark(
                    CORRECT, None, number, reference, own, typed[cell_id], counted
                )
            elif reason := read.unreadable.get(cell_id):
                marks[cell_id] = StepMark(
                    UNREADABLE, None, None, reference, own, typed[cell_id], counted, reason=reason
                )
            elif counted:
                marks[cell_id] = StepMark(MISSING, None, None, reference, own)
        if numbers and followed.departures[step.id]:
            _mark_departures(marks, step, inference)
    return marks


def _mark_departures(marks: dict[str, StepMark], step: Step, inference: Inference) -> None:
    followed = inference.followed
    suspects = known_mistakes(followed, step) if step.id in followed.misfits else {}
    for row, departure in followed.departures[step.id].items():
        cell_id = step.cell_ids[row]
        plain, shown = marks[cell_id], inference.shown.get(cell_id)
        if departure.matches_key:
            marks[cell_id] = plain._replace(inconsistent=True)
        elif not departure.follows:
            marks[cell_id] = _wrong(plain, step, suspects.get(row), followed.scheme)
        elif shown or departure.reading:
            marks[cell_id] = _other_way(plain, shown, departure.reading, followed.scheme)
        else:
            marks[cell_id] = StepMark(CARRIED, *plain[1:])


def _other_way(
    plain: StepMark, hidden: Guess | None, reading: Alternative | None, scheme: Scheme
) -> StepMark:
    """The mark of a number that follows by a reading, or by a mistake in a hidden step."""
    ways = [way for way in (reading, hidden) if way]
    refused = [way for way in ways if way.kind == "mistake" or way.code in scheme.refused_readings]
    return plain._replace(
        verdict=WRONG if refused else ACCEPTED,
        code=(refused or ways)[0].code,
        way=reading.key if reading else "",
    )


def _wrong(plain: StepMark, step: Step, suspect: Suspect | None, scheme: Scheme) -> StepMark:
    wrong = plain._replace(
        verdict=WRONG,
        counted=plain.counted or (step.role is Role.CHOICE and scheme.asked is None),
        reason=f"дозволено: {step.permitted.describe()}" if step.permitted else "",
    )
    if suspect:
        return wrong._replace(code=suspect.mistake.code, way=suspect.mistake.key)
    targets = (plain.expected or 0, plain.reference)
    if is_unit_slip(plain.value or 0, targets, step, scheme.tolerance_for(step)):
        return wrong._replace(code=UNIT_SLIP.code)
    return wrong


def _refuse_borrowed(marks: dict[str, StepMark], other: Pass) -> None:
    """Another variant's numbers follow from each other, but are no work on this one."""
    for step_id, numbers in other.handed.items():
        unexplained = other.wrong_rows(step_id)
        for row, cell_id in enumerate(other.chain.steps[step_id].cell_ids):
            borrowed = numbers[row] is not None and row not in unexplained
            if borrowed and marks[cell_id].verdict != CORRECT:
                marks[cell_id] = marks[cell_id]._replace(
                    verdict=WRONG, code=OTHER_VARIANT.code, way=""
                )


def _link_causes(marks: dict[str, StepMark], followed: Pass) -> None:
    wrong = {cell_id for cell_id, each in marks.items() if each.verdict == WRONG}
    if not wrong:
        return
    for cell_id, cause in trace_causes(followed, wrong).items():
        if cell_id in marks and marks[cell_id].verdict == CARRIED:
            marks[cell_id] = marks[cell_id]._replace(cause=cause)
            # Otherwise a wrong number that nobody asked for would excuse those asked for.
            if marks[cell_id].counted and not marks[cause].counted:
                marks[cause] = marks[cause]._replace(counted=True)


def _own_values(followed: Pass) -> dict[str, float | list[float | None] | None]:
    own: dict[str, float | list[float | None] | None] = {}
    key = followed.chain.reference.values
    for step_id in sorted(followed.changed):
        value, reference = followed.values[step_id], key[step_id]
        if not isinstance(value, np.ndarray):
            if value != reference:
                own[step_id] = _finite(value)
        elif (cells := value.tolist()) != reference.tolist():
            own[step_id] = list(map(_finite, cells))
    return own


def _finite(number: float) -> float | None:
    return number if math.isfinite(number) else None
