"""One pass down a work, judging each number from the student's own earlier ones."""

import math
from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from calculations.formulas.chain import Chain
from calculations.formulas.expressions import Value, Values
from calculations.formulas.permitted import Options
from calculations.formulas.solution import cell_values
from calculations.formulas.steps import Alternative, Step
from calculations.marking.answers import Handed
from calculations.marking.habits import Habits
from calculations.marking.scheme import Scheme
from calculations.marking.tolerance import agrees, is_plausible


class Finding(NamedTuple):
    number: float
    expected: float
    matches_key: bool
    follows: bool  # from the student's own numbers, by the step's formula or by the reading
    reading: Alternative | None = None

    @property
    def is_wrong(self) -> bool:
        return not (self.follows or self.matches_key)


class Pass:
    """Follows a work through, taking the steps that were not handed in as `habits` says."""

    def __init__(self, chain: Chain, handed: Handed, scheme: Scheme, habits: Habits) -> None:
        self.chain, self.handed, self.scheme, self.habits = chain, handed, scheme, habits
        self.values = dict(chain.starting_values)
        self.findings: dict[str, list[Finding | None]] = {}
        # By step id, the rows that do not follow from the student's own numbers.
        self.misfits: dict[str, list[int]] = {}
        self._unrounded = dict(chain.starting_values)
        self._unrounded_steps = 0

        values = self.values
        for step_id, step in chain.steps.items():
            if step_id in handed:
                values[step_id] = self._judge(step)
            else:
                values[step_id] = habits.work(step, values)

    @property
    def misfit_count(self) -> int:
        return sum(map(len, self.misfits.values()))

    def wrong_rows(self, step_id: str) -> list[int]:
        findings = self.findings[step_id]
        return [row for row in self.misfits.get(step_id, ()) if (f := findings[row]) and f.is_wrong]

    def fits(self, step: Step, number: float, expected: float, values: Values) -> bool:
        if step.permitted and step.permitted.admits(number, values):
            return True
        return agrees(number, expected, step, self.scheme.tolerance_for(step))

    def _judge(self, step: Step) -> Value:
        """Records the findings on a step, and returns the value to go on with."""
        values, numbers = self.values, self.handed[step.id]
        key = self.chain.reference.values
        tolerance, permitted = self.scheme.tolerance_for(step), step.permitted
        references = cell_values(key[step.id])
        used = cell_values(step.evaluate(values))
        findings: list[Finding | None] = [None] * len(numbers)
        self.findings[step.id] = findings
        # A running sum is written cell by cell, each from the one below it.
        terms = step.summed_column and cell_values(step.summed_column.evaluate(values))
        below = 0.0

        for row in reversed(range(len(numbers))):
            number, reference = numbers[row], references[row]
            expected = terms[row] + below if terms else used[row]
            if number is None:
                below = used[row] = expected
                continue
            follows = agrees(number, expected, step, tolerance)
            matches_key = agrees(number, reference, step, tolerance)
            if permitted:
                follows = follows or permitted.admits(number, values)
                matches_key = matches_key or permitted.admits(number, key)
            finding = Finding(number, expected, matches_key, follows)
            if not follows:
                finding = self._second_look(step, row, finding)
            findings[row] = finding
            if finding.follows and not permitted:
                below = used[row] = number
            else:
                below = used[row] = self._operand(step, finding, reference)
        return np.array(used) if step.rows else used[0]

    def _second_look(self, step: Step, row: int, finding: Finding) -> Finding:
        readings = [each for each in step.alternatives if each.kind == "reading"]
        for reading in (None, *readings):
            for values in self._operand_sets(step):
                target = cell_values(step.evaluate(values, reading and reading.formula))[row]
                if agrees(finding.number, target, step, self.scheme.tolerance_for(step)):
                    return finding._replace(follows=True, reading=reading)
        self.misfits.setdefault(step.id, []).insert(0, row)
        return finding

    def _operand(self, step: Step, finding: Finding, reference: float) -> float:
        number, expected, options = finding.number, finding.expected, step.permitted
        fallback = expected if math.isfinite(expected) else reference
        if isinstance(options, Options) and number not in options.options:
            # Tables are looked up by the exact option.
            if not finding.is_wrong:
                return min(options.options, key=lambda option: abs(option - number))
            if options.titles:
                return fallback
        believable = is_plausible(number, reference, step) or is_plausible(number, expected, step)
        return number if believable or not finding.is_wrong else fallback

    def _operand_sets(self, step: Step) -> Iterator[Values]:
        """The numbers as written down, then as a calculator or a spreadsheet still held them."""
        yield self.values
        steps = list(takewhile(lambda each: each is not step, self.chain.steps.values()))
        for earlier in steps[self._unrounded_steps :]:
            self._unrounded[earlier.id] = self._before_rounding(earlier)
        self._unrounded_steps = len(steps)
        yield self._unrounded

    def _before_rounding(self, step: Step) -> Value:
        if step.id not in self.handed:
            return self.habits.work(step, self._unrounded)
        written = self.values[step.id]
        if step.permitted:
            return written
        exact = cell_values(step.evaluate(self._unrounded))
        tolerance = self.scheme.tolerance_for(step)
        for row, number in enumerate(cell_values(written)):
            if self.handed[step.id][row] is not None and not agrees(
                number, exact[row], step, tolerance
            ):
                exact[row] = number
        return np.array(exact) if step.rows else exact[0]
