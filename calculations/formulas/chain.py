"""A whole work for one set of inputs: its sections, steps and key."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from calculations.formulas.blocks import Block, Check
from calculations.formulas.expressions import REFERENCE_PREFIX, Values
from calculations.formulas.solution import Solution
from calculations.formulas.steps import Alternative, Role, Step


@dataclass(frozen=True, eq=False)
class Section:
    key: str
    title: str
    number: str
    weight: float  # its default part in the score
    blocks: tuple[Block, ...]

    @property
    def steps(self) -> list[Step]:
        return [block for block in self.blocks if isinstance(block, Step)]


class Cell(NamedTuple):
    """One number that may be handed in."""

    step: Step
    row: int | None  # an index into the step's rows


@dataclass(frozen=True, eq=False)
class Chain:
    title: str
    sections: tuple[Section, ...]
    reference: Solution
    # Numbers that a student may add for the teacher to judge; in no section, and not in `cells`.
    opinions: Mapping[str, Step]

    @property
    def steps(self) -> Mapping[str, Step]:
        return self.reference.steps

    @cached_property
    def answerable(self) -> tuple[Step, ...]:
        return tuple(step for step in self.steps.values() if step.role is not Role.GIVEN)

    @cached_property
    def cells(self) -> dict[str, Cell]:
        return {
            cell_id: Cell(step, row if step.rows else None)
            for step in self.answerable
            for row, cell_id in enumerate(step.cell_ids)
        }

    @cached_property
    def starting_values(self) -> Values:
        """The key's values, and again under the ids that `Quantity.in_reference` reads."""
        key = self.reference.values
        return {**key, **{REFERENCE_PREFIX + step_id: value for step_id, value in key.items()}}

    @cached_property
    def ways(self) -> dict[str, dict[str, Alternative]]:
        """Every other way to work the steps: by its key, then by step id."""
        ways: dict[str, dict[str, Alternative]] = {}
        for step in self.steps.values():
            for way in step.other_ways:
                ways.setdefault(way.key, {})[step.id] = way
        return ways

    @property
    def checks(self) -> list[Check]:
        blocks = (block for section in self.sections for block in section.blocks)
        return [block for block in blocks if isinstance(block, Check)]
