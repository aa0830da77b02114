"""A practical: its inputs, the steps that follow from them, and how to draw a student's own."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from random import Random
from typing import Any

from calculations.formulas.chain import Chain
from calculations.formulas.expressions import Quantity
from calculations.formulas.outline import Outline, StepOptions
from calculations.formulas.permitted import Between, Options
from calculations.formulas.solution import Unsolvable
from calculations.practicals.inputs import (
    Input,
    Inputs,
    NumberInput,
    OptionInput,
    PairsInput,
    read_inputs,
)

MOST_DRAWS = 200


@dataclass(frozen=True, eq=False)
class Practical:
    key: str
    title: str
    summary: str
    origin: str  # the source, and which formulas were rebuilt or derived; opens the solution
    groups: Mapping[str, tuple[Input, ...]]  # inputs under titles, the main ones first
    example: Mapping[str, object]
    # Adds the sections. Each number among the inputs is already a step: `work["speed"]`.
    write: Callable[[Outline, Inputs], None]
    # Sensible inputs for one student. A proposal with no solution is drawn again.
    propose: Callable[[Random], Mapping[str, object]]

    @cached_property
    def inputs(self) -> dict[str, Input]:
        return {each.id: each for group in self.groups.values() for each in group}

    def read(self, typed: Mapping[str, object]) -> dict[str, Any]:
        """Checked inputs with every default filled in, so that a stored copy never drifts."""
        return read_inputs(self.inputs, typed)

    def chain(self, typed: Mapping[str, object]) -> Chain:
        """Raises Unsolvable, with the cause, for inputs that are faulty or have no solution."""
        inputs = self.read(typed)
        work = Outline(self.title)
        work.section("data", "Вихідні дані", weight=0.2)  # counts only for a wrong choice
        work.text(self.origin)
        for place, (title, group) in enumerate(self.groups.items()):
            present = [each for each in group if each.id in inputs]
            if present and place:
                work.heading(title)
            for each in present:
                _add_input(work, each, inputs)
        self.write(work, inputs)
        return work.chain()

    def values(self, typed: Mapping[str, object]) -> dict[str, float]:
        """Every number of the solution by its id, the inputs first."""
        solution = self.chain(typed).reference
        given = {id: solution.values[id] for id in self.inputs if id in solution.values}
        return {**given, **solution.flat()}

    def draw(self, rng: Random) -> dict[str, Any]:
        for _ in range(MOST_DRAWS):
            inputs = self.read(self.propose(rng))
            try:
                self.chain(inputs)
            except Unsolvable:
                continue
            return inputs
        raise Unsolvable(f"Не вдалося дібрати вихідні дані для роботи «{self.title}».")


def pick(rng: Random, low: float, high: float, step: float) -> float:
    """A round number from a range, ends included."""
    return round(low + step * rng.randint(0, round((high - low) / step)), 9)


def quantities(work: Outline, ids: str) -> list[Quantity]:
    """Earlier steps by their ids, parted by spaces."""
    return [work[id] for id in ids.split()]


def _add_input(work: Outline, wanted: Input, inputs: Inputs) -> None:
    value = inputs[wanted.id]
    # A value that the user gave is no assumption of ours.
    source = wanted.source if wanted.is_default(inputs) else "guide"
    match wanted:
        case NumberInput():
            naming = (wanted.id, wanted.symbol, wanted.title, wanted.unit)
            options = StepOptions(source=source, exact=wanted.whole)
            if wanted.choice:
                limits = Options(wanted.options) if wanted.options else None
                if wanted.guesses is not None:
                    options["guesses"] = wanted.guesses
                work.choice(*naming, value, limits or Between(wanted.low, wanted.high), **options)
            else:
                work.given(*naming, value, **options)
        case OptionInput():
            work.text(f"{wanted.title}: {wanted.titles[value]}.")
        case PairsInput():
            with work.over(range(1, len(value) + 1)):
                columns = [
                    work.given(each.id, each.symbol, each.title, each.unit, numbers, source=source)
                    for each, numbers in zip(wanted.columns, zip(*value, strict=True), strict=True)
                ]
            work.table(wanted.title + (" (припущення)" if source == "assumed" else ""), columns)
