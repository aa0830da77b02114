"""A teacher's settings for marking: what is asked for, and how strictly it is judged."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

from calculations.formulas.chain import Chain
from calculations.formulas.steps import Role, Step

PRESET_TITLES = {
    "main": "основні результати",
    "no-tables": "усе, крім таблиць",
    "everything": "усе",
}
_PRESETS: dict[str, Callable[[Step], bool]] = {
    "main": lambda step: step.main,
    "no-tables": lambda step: not step.rows,
    "everything": lambda step: True,
}


@dataclass(frozen=True)
class Scheme:
    """Stored results keep this as JSON, so a new field needs a default."""

    # A preset's name, or step and cell ids. None asks for whatever the answers have a key for.
    asked: str | tuple[str, ...] | None = None
    section_weights: Mapping[str, float] = field(default_factory=dict)
    step_weights: Mapping[str, float] = field(default_factory=dict)
    tolerance: float = 0.01
    step_tolerances: Mapping[str, float] = field(default_factory=dict)
    carried_credit: float = 1.0  # for a number that follows from an earlier error
    refused_readings: tuple[str, ...] = ()

    def asked_cells(self, chain: Chain, offered: Iterable[str] = ()) -> list[str]:
        """In the chain's order. Choices are never asked for: a blank one is the default."""
        if isinstance(self.asked, str):
            wanted = _PRESETS[self.asked]
            results = (step for step in chain.answerable if step.role is Role.RESULT)
            return [cell_id for step in results if wanted(step) for cell_id in step.cell_ids]
        named, choice = set(offered if self.asked is None else self.asked), Role.CHOICE
        whole = () if self.asked is None else named
        return [
            cell_id
            for step in chain.answerable
            if step.role is not choice
            for cell_id in step.cell_ids
            if cell_id in named or step.id in whole
        ]

    def tolerance_for(self, step: Step) -> float:
        return self.step_tolerances.get(step.id, self.tolerance)

    def to_json(self) -> dict[str, Any]:
        lists = {name: list(each) for name, each in vars(self).items() if isinstance(each, tuple)}
        return {**asdict(self), **lists}

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Scheme":
        tuples = {name: tuple(each) for name, each in stored.items() if isinstance(each, list)}
        return cls(**{**stored, **tuples})


DEFAULT_SCHEME = Scheme()
