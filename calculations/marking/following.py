"""One pass down a work, judging each number from the student's own earlier ones."""

import math
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from calculations.formulas.chain import Chain
from calculations.formulas.expressions import Value, Values
from calculations.formulas.permitted import Options
from calculations.formulas.solution import cell_values
from calculations.formulas.steps import Alternative, Step
from calculations.marking.answers import Handed
from calculations.marking.habits import Habits, to_digits
from calculations.marking.scheme import Scheme
from calculations.marking.tolerance import agrees, is_plausible, relative_error

# A mistake is preferred to a permitted explanation only when it fits this many times closer.
BENEFIT_OF_DOUBT = 3
# Operands written to two digits move a result by less than this part of it.
ROUNDING_REACH = 0.15


class Departure(NamedTuple):
    """A number that differs from the key, from the student's own numbers, or from both."""

    matches_key: bool
    follows: bool  # from the student's own numbers, by the step's formula or by the reading
    reading: Alternative | None = None

    @property
    def is_wrong(self) -> bool:
        return not (self.follows or self.matches_key)


_CARRIED = Departure(matches_key=False, follows=True)


class Pass:
    """Follows a work through, taking the steps that were not handed in as `habits` says."""

    def __init__(self, chain: Chain, handed: Handed, scheme: Scheme, habits: Habits) -> None:
        self.chain, self.handed, self.scheme, self.habits = chain, handed, scheme, habits
        self.values = values = dict(chain.starting_values)
        changed: set[str] = set()
        self.changed = changed  # the steps whose values may not be the key's
        # These three are by step id and then by row, for the steps handed in.
        self.expected: dict[str, list[float]] = {}
        self.departures: dict[str, dict[int, Departure]] = {}
        self.misfits: dict[str, list[int]] = {}  # rows that do not follow from own numbers
        self._unrounded = dict(chain.starting_values)
        self._unrounded_steps = 0

        for step_id, step in chain.steps.items():
            if step_id in handed:
                values[step_id] = self._judge(step)
            elif (
                habits.digits
                or step_id in habits.alternatives
                or not changed.isdisjoint(step.operands)
            ):
                values[step_id] = habits.work(step, values)
            else:
                continue
            changed.add(step_id)

    @property
    def misfit_count(self) -> int:
        return sum(map(len, self.misfits.values()))

    def wrong_rows(self, step_id: str) -> list[int]:
        rows = self.misfits.get(step_id, ())
        return [row for row in rows if self.departures[step_id][row].is_wrong]

    def matches_key(self, step_id: str, row: int) -> bool:
        if step_id not in self.handed or self.handed[step_id][row] is None:
            return False
        departure = self.departures[step_id].get(row)
        return departure is None or departure.matches_key

    def fits(self, step: Step, number: float, target: float, values: Values) -> bool:
        if agrees(number, target, step, self.scheme.tolerance_for(step)):
            return True
        return step.permitted is not None and step.permitted.admits(number, values)

    def _judge(self, step: Step) -> Value:
        """Records what a step's numbers show, and returns the value to go on with."""
        numbers, key = self.handed[step.id], self.chain.reference.values
        references = cell_values(key[step.id])
        expected = self.expected[step.id] = cell_values(step.evaluate(self.values))
        departures = self.departures[step.id] = {}
        used = [*expected, 0.0]
        # A running sum is written cell by cell, each from the one below it.
        terms = step.summed_column and cell_values(step.summed_column.evaluate(self.values))
        # Most numbers are settled by this bound, which lies inside the tolerance.
        tolerance = 0 if step.exact or step.permitted else self.scheme.tolerance_for(step)
        surely = tolerance / (1 + tolerance)

        for row in range(len(numbers) - 1, -1, -1):
            if terms:
                used[row] = expected[row] = terms[row] + used[row + 1]
            number = numbers[row]
            if number is None:
                continue
            bound = surely * abs(number)
            if abs(number - expected[row]) <= bound:
                used[row] = number
                if abs(number - references[row]) > bound and not self.fits(
                    step, number, references[row], key
                ):
                    departures[row] = _CARRIED
                continue
            departure = Departure(
                self.fits(step, number, references[row], key),
                *self._explanation(step, row, number, expected[row]),
            )
            if not departure.follows:
                self.misfits.setdefault(step.id, []).insert(0, row)
            if not (departure.follows and departure.matches_key):
                departures[row] = departure
            used[row] = _operand(step, number, departure, expected[row], references[row])
        return np.array(used[:-1]) if step.rows else used[0]

    def _explanation(
        self, step: Step, row: int, number: float, expected: float
    ) -> tuple[bool, Alternative | None]:
        """Whether the number follows from the student's own, and by which reading."""
        if self.fits(step, number, expected, self.values):
            return True, None
        tolerance = self.scheme.tolerance_for(step)
        for reading in (None, *(way for way in step.alternatives if way.kind == "reading")):
            formula = reading.formula if reading else None
            target = cell_values(step.evaluate(self.values, formula))[row]
            if not agrees(number, target, step, tolerance):
                if step.spread is None and not relative_error(number, target) < ROUNDING_REACH:
                    continue
                target = cell_values(step.evaluate(self._unrounded_above(step), formula))[row]
            if agrees(number, target, step, tolerance) and not (
                reading and self._is_rather_a_mistake(step, row, number, target)
            ):
                return True, reading
        return False, None

    def _is_rather_a_mistake(self, step: Step, row: int, number: float, reading: float) -> bool:
        mistakes = (way.formula for way in step.alternatives if way.kind == "mistake")
        return number != to_digits(reading, 3) and any(
            BENEFIT_OF_DOUBT
            * relative_error(number, cell_values(step.evaluate(self.values, mistake))[row])
            < relative_error(number, reading)
            for mistake in mistakes
        )

    def _unrounded_above(self, step: Step) -> Values:
        """The student's numbers as a calculator or a spreadsheet still held them."""
        steps = list(takewhile(lambda each: each is not step, self.chain.steps.values()))
        for earlier in steps[self._unrounded_steps :]:
            if earlier.id in self.changed:
                self._unrounded[earlier.id] = self._before_rounding(earlier)
        self._unrounded_steps = len(steps)
        return self._unrounded

    def _before_rounding(self, step: Step) -> Value:
        if step.id not in self.handed:
            return self.habits.work(step, self._unrounded)
        written = self.values[step.id]
        if step.permitted:
            return written
        exact = cell_values(step.evaluate(self._unrounded))
        tolerance, numbers = self.scheme.tolerance_for(step), self.handed[step.id]
        for row, number in enumerate(cell_values(written)):
            if numbers[row] is not None and not agrees(number, exact[row], step, tolerance):
                exact[row] = number
        return np.array(exact) if step.rows else exact[0]


def _operand(
    step: Step, number: float, departure: Departure, expected: float, reference: float
) -> float:
    """What the later steps are judged from: the number, unless it is nonsense."""
    options, fallback = step.permitted, expected if math.isfinite(expected) else reference
    if isinstance(options, Options) and number not in options.options:
        # Tables are looked up by the exact option.
        if not departure.is_wrong:
            return min(options.options, key=lambda option: abs(option - number))
        if options.titles:
            return fallback
    believable = is_plausible(number, reference, step) or is_plausible(number, expected, step)
    return number if believable or not departure.is_wrong else fallback
