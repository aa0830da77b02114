"""Marking one work: a verdict for each number, and a score."""

import math
from collections.abc import Collection, Mapping

import numpy as np

from calculations.formulas.chain import Chain
from calculations.formulas.solution import cell_values
from calculations.formulas.steps import Role, Step
from calculations.marking.answers import Answers, read_answers
from calculations.marking.diagnosis import Suspect, is_unit_slip, known_mistakes, trace_causes
from calculations.marking.explanations import OTHER_VARIANT, UNIT_SLIP
from calculations.marking.following import Finding, Pass
from calculations.marking.habits import Habits
from calculations.marking.inference import Inference, infer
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
    inference: Inference, read: Answers, typed: Mapping[str, Typed], asked: Collection[str]
) -> dict[str, StepMark]:
    followed, marks = inference.followed, {}
    key = followed.chain.reference.values
    for step in followed.chain.steps.values():
        if step.role is Role.GIVEN:
            continue
        findings = followed.findings.get(step.id)
        references = cell_values(key[step.id])
        suspects = known_mistakes(followed, step) if step.id in followed.misfits else {}
        for row, cell_id in enumerate(step.cell_ids):
            finding, counted = findings and findings[row], cell_id in asked
            if finding:
                number, expected, matches_key, follows, _ = finding
                plain = StepMark(
                    CORRECT,
                    None,
                    number,
                    references[row],
                    _finite(expected),
                    typed[cell_id],
                    counted,
                )
                marks[cell_id] = (
                    plain
                    if matches_key and follows
                    else _departure(plain, step, cell_id, finding, suspects.get(row), inference)
                )
            elif counted or cell_id in read.unreadable:
                reason = read.unreadable.get(cell_id, "")
                marks[cell_id] = StepMark(
                    UNREADABLE if reason else MISSING,
                    None,
                    None,
                    references[row],
                    _finite(cell_values(followed.values[step.id])[row]),
                    typed[cell_id] if reason else None,
                    counted,
                    reason=reason,
                )
    return marks


def _departure(
    plain: StepMark,
    step: Step,
    cell_id: str,
    finding: Finding,
    suspect: Suspect | None,
    inference: Inference,
) -> StepMark:
    """The mark of a number that differs from the key, from the student's own numbers, or both."""
    scheme = inference.followed.scheme
    if finding.matches_key:
        return plain._replace(inconsistent=True)
    if finding.follows:
        shown = inference.shown.get(cell_id)
        ways = [each for each in (shown, finding.reading) if each]
        for each in ways:
            if each.kind == "mistake" or each.code in scheme.refused_readings:
                return plain._replace(verdict=WRONG, code=each.code, way=_way(finding))
        if ways:
            return plain._replace(verdict=ACCEPTED, code=ways[-1].code, way=_way(finding))
        return plain._replace(verdict=CARRIED)
    wrong = plain._replace(
        verdict=WRONG,
        counted=plain.counted or (step.role is Role.CHOICE and scheme.asked is None),
        reason=f"дозволено: {step.permitted.describe()}" if step.permitted else "",
    )
    if suspect:
        return wrong._replace(code=suspect.mistake.code, way=suspect.mistake.key)
    if is_unit_slip(finding, plain.reference, step, scheme.tolerance_for(step)):
        return wrong._replace(code=UNIT_SLIP.code)
    return wrong


def _way(finding: Finding) -> str:
    return finding.reading.key if finding.reading else ""


def _refuse_borrowed(marks: dict[str, StepMark], other: Pass) -> None:
    """Another variant's numbers follow from each other, but are no work on this one."""
    for step_id, findings in other.findings.items():
        for cell_id, finding in zip(other.chain.steps[step_id].cell_ids, findings, strict=True):
            if finding and not finding.is_wrong and marks[cell_id].verdict != CORRECT:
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
    for step_id, reference in followed.chain.reference.values.items():
        value = followed.values[step_id]
        if not isinstance(value, np.ndarray):
            if value != reference:
                own[step_id] = _finite(value)
        elif (cells := value.tolist()) != reference.tolist():
            own[step_id] = list(map(_finite, cells))
    return own


def _finite(number: float) -> float | None:
    return number if math.isfinite(number) else None
