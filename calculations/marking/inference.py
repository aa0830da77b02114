"""Finding the choices, readings and mistakes that hide in steps a student did not hand in.

A guess is kept only if the whole work fits better with it. So a slip that happens to look like
another choice stays a slip, whenever any other number tells the two apart.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import combinations, islice
from statistics import median_low
from typing import NamedTuple

from calculations.formulas.solution import cell_values
from calculations.formulas.steps import Alternative, Role, Step
from calculations.marking.diagnosis import known_mistakes
from calculations.marking.following import BENEFIT_OF_DOUBT, Pass
from calculations.marking.habits import Habits
from calculations.marking.results import Assumption
from calculations.marking.tolerance import agrees, relative_error, significant_digits

# Among many pairs one fits any number by chance, so beyond a few, two numbers must agree on it.
FEW_PAIRS, MOST_PAIRS = 30, 800
MOST_TRIALS = 6  # whole passes for one wrong step
MOST_UNEXPLAINED = 15  # after so many wrong steps the work is not merely a matter of choices
SAMPLE = 40  # numbers that show how many digits a student keeps
_SAME = 1e-9


class Guess(NamedTuple):
    kind: str
    code: str
    title: str
    alternatives: dict[str, Alternative]  # by step id
    digits: int | None = None


ROUNDED = Guess("choice", "three-digits", "Проміжні результати округлено до трьох цифр", {}, 3)


@dataclass
class Inference:
    followed: Pass
    assumed: list[Assumption] = field(default_factory=list)
    # By cell id, the hidden reading or mistake that the number is the first to show.
    shown: dict[str, Guess] = field(default_factory=dict)


def infer(first: Pass) -> Inference:
    inference, unexplained = Inference(first), 0
    if not first.misfits:
        return inference
    for step in first.chain.steps.values():
        if step.id not in inference.followed.misfits:
            continue
        if rows := inference.followed.wrong_rows(step.id):
            unexplained += not _explain(inference, step, rows)
        if unexplained == MOST_UNEXPLAINED:
            break
    return inference


def _explain(inference: Inference, step: Step, rows: list[int]) -> bool:
    followed = inference.followed
    hidden = _hidden_above(followed, step)
    guesses = _guesses(followed, hidden)
    best = _best(followed, step, hidden, [(guess,) for guess in guesses], gain=1)
    if best is None:
        pairs = [
            (one, other)
            for one, other in combinations(guesses, 2)
            if "mistake" not in (one.kind, other.kind)
            and one.alternatives.keys().isdisjoint(other.alternatives)
        ]
        gain = 1 if len(pairs) <= FEW_PAIRS else 2
        if len(pairs) <= MOST_PAIRS and followed.misfit_count >= gain:
            best = _best(followed, step, hidden, pairs, gain)
    if best is None:
        return False
    inference.followed, adopted = best
    mended = set(rows).difference(inference.followed.misfits.get(step.id, ()))
    for guess in adopted:
        inference.assumed.append(Assumption(guess.kind, guess.code, guess.title, step.id))
        if guess.kind != "choice":
            inference.shown.update({step.cell_ids[row]: guess for row in mended})
    return True


def _hidden_above(followed: Pass, step: Step) -> list[Step]:
    """The steps between this one and the numbers handed in, in the work's order."""
    steps, pending = followed.chain.steps, list(step.operands_of_any_way)
    found: set[str] = set()
    while pending:
        step_id = pending.pop()
        if step_id in steps and step_id not in found and step_id not in followed.handed:
            found.add(step_id)
            pending.extend(steps[step_id].operands_of_any_way)
    return [each for each in steps.values() if each.id in found]


def _guesses(followed: Pass, hidden: Sequence[Step]) -> list[Guess]:
    by_key: dict[str, Guess] = {}
    for step in hidden:
        for way in step.other_ways:
            guess = by_key.setdefault(way.key, Guess(way.kind, way.code, way.title, {}))
            guess.alternatives[step.id] = way
    # A student who works one step in some way works all its like in that way.
    for step in followed.chain.steps.values() if by_key else ():
        for way in step.alternatives:
            if step.id not in followed.handed and way.key in by_key:
                by_key[way.key].alternatives[step.id] = way
    guesses = list(by_key.values())
    if any(step.role is Role.RESULT for step in hidden):
        guesses.append(ROUNDED)
    return guesses


def _with(habits: Habits, guesses: Iterable[Guess]) -> Habits:
    for guess in guesses:
        habits = Habits(
            {**habits.alternatives, **guess.alternatives}, guess.digits or habits.digits
        )
    return habits


def _best(
    followed: Pass,
    step: Step,
    hidden: Sequence[Step],
    candidates: Sequence[tuple[Guess, ...]],
    gain: int,
) -> tuple[Pass, tuple[Guess, ...]] | None:
    """The pass with the fewest misfits, if it has at least `gain` fewer."""
    if not candidates:
        return None
    named = known_mistakes(followed, step)
    close = followed.scheme.tolerance_for(step) * _closeness(followed, hidden)
    ranked = []
    for guesses in candidates:
        errors, is_close = _mended(followed, step, hidden, guesses, close)
        is_mistake = any(each.kind == "mistake" for each in guesses)
        if any(
            row not in named or (not is_mistake and _outweighs(error, named[row].error))
            for row, error in errors.items()
        ):
            doubt = BENEFIT_OF_DOUBT if is_mistake else 1
            distance = doubt * (sum(errors.values()) + _SAME)
            # A loose fit counts only if a second number agrees.
            least_gain = gain if is_close else 2
            ranked.append((-len(errors), distance, guesses, least_gain))
    ranked.sort(key=lambda each: each[:2])

    best, most = None, followed.misfit_count
    for *_, guesses, least_gain in ranked[:MOST_TRIALS]:
        if least_gain > followed.misfit_count:
            continue
        habits = _with(followed.habits, guesses)
        trial = Pass(followed.chain, followed.handed, followed.scheme, habits)
        if trial.misfit_count <= min(most, followed.misfit_count - least_gain):
            best, most = (trial, guesses), trial.misfit_count - 1
        if most < 0:
            break
    return best


def _closeness(followed: Pass, hidden: Sequence[Step]) -> float:
    """The part of the tolerance within which a guess must fit, if only one number shows it.

    With results left out, the many guesses together would cover almost any number. But the numbers
    of a student who keeps few digits do drift that far.
    """
    written = (number for numbers in followed.handed.values() for number in numbers if number)
    digits = median_low([significant_digits(each) for each in islice(written, SAMPLE)] or [0])
    if digits <= 3:
        return 1
    is_far = any(each.role is Role.RESULT for each in hidden)
    return 0.1 if is_far and digits > 4 else 0.5


def _outweighs(guess_error: float, mistake_error: float) -> bool:
    """A guess that gives the very number of the step's known mistake is the less likely."""
    is_same = abs(guess_error - mistake_error) < _SAME
    return not is_same and guess_error < BENEFIT_OF_DOUBT * mistake_error


def _mended(
    followed: Pass, step: Step, hidden: Sequence[Step], guesses: tuple[Guess, ...], close: float
) -> tuple[dict[int, float], bool]:
    """The errors of the wrong rows that would fit, and whether one fits closely."""
    habits, values = _with(followed.habits, guesses), dict(followed.values)
    changed = {step_id for guess in guesses for step_id in guess.alternatives}
    for each in hidden:
        if (
            ROUNDED in guesses
            or each.id in changed
            or not changed.isdisjoint(each.operands_of_any_way)
        ):
            values[each.id] = habits.work(each, values)
            changed.add(each.id)
    formulas = [None, *(way.formula for way in step.alternatives if way.kind == "reading")]
    numbers, rows = followed.handed[step.id], followed.wrong_rows(step.id)
    errors: dict[int, float] = {}
    is_close = step.permitted is not None
    for formula in reversed(formulas):
        targets = cell_values(step.evaluate(values, formula))
        for row in rows:
            number = numbers[row]
            if number is not None and followed.fits(step, number, targets[row], values):
                errors[row] = relative_error(number, targets[row])
                is_close = is_close or agrees(number, targets[row], step, close)
    return errors, is_close
