"""What marking a work gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from calculations.formulas.chain import Chain
from calculations.formulas.expressions import Values

CORRECT = "correct"
CARRIED = "carried"
ACCEPTED = "accepted"
WRONG = "wrong"
UNREADABLE = "unreadable"
MISSING = "missing"

Typed: TypeAlias = str | float | None


class StepMark(NamedTuple):
    """The verdict on one number. Stored as a list, so a new field goes last, with a default."""

    verdict: str
    code: str | None  # of the reading or the mistake
    value: float | None
    reference: float
    expected: float | None  # what the student's own earlier numbers give
    typed: Typed = None
    counted: bool = True  # has a part in the score
    cause: str | None = None  # for a carried number, the wrong cell that it follows from
    inconsistent: bool = False  # agrees with the key, but not with the student's own numbers
    reason: str = ""  # why it is unreadable, or what is permitted instead
    way: str = ""  # the key of the step's alternative that gives this number


class Assumption(NamedTuple):
    """A choice, reading or mistake that the student did not state but their numbers show."""

    kind: str
    code: str
    title: str
    step: str  # the first handed-in step that shows it


@dataclass(frozen=True)
class MarkedWork:
    score: float  # out of 100
    section_scores: Mapping[str, float]  # each out of 100; only sections with something counted
    steps: Mapping[str, StepMark]  # by cell id, in the work's order
    # By step id, where the values that were followed through differ from the key's.
    own_values: Mapping[str, float | list[float | None] | None] = field(default_factory=dict)
    assumed: tuple[Assumption, ...] = ()
    other_variant: int | None = None
    foreign: tuple[str, ...] = ()  # answered ids that this variant does not have
    opinions: Mapping[str, Typed] = field(default_factory=dict)  # numbers, where readable

    @property
    def first_wrong(self) -> str | None:
        return next((cell for cell, mark in self.steps.items() if mark.verdict == WRONG), None)

    def operands(self, chain: Chain) -> Values:
        """The student's value of every step, to print a formula with."""
        values = dict(chain.starting_values)
        for step_id, own in self.own_values.items():
            array = np.array(own, dtype=float)
            values[step_id] = array if array.ndim else float(array)
        return values

    def to_json(self) -> dict[str, Any]:
        return {
            **vars(self),
            "steps": [[cell_id, *mark] for cell_id, mark in self.steps.items()],
            "assumed": [list(each) for each in self.assumed],
            "foreign": list(self.foreign),
        }

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "MarkedWork":
        fields = {
            **stored,
            "steps": {row[0]: StepMark(*row[1:]) for row in stored["steps"]},
            "assumed": tuple(Assumption(*each) for each in stored["assumed"]),
            "foreign": tuple(stored["foreign"]),
        }
        return cls(**fields)
