"""All that an assignment's settings may name, and the check of settings against it."""

from dataclasses import dataclass

from brakeweb.courses.models import Assignment
from brakeweb.courses.refusal import Refusal
from brakeweb.grading.basis import Basis
from brakeweb.intake.errors import quoted
from calculations.formulas.chain import Chain, Section
from calculations.formulas.steps import Reading, Role, Step
from calculations.marking.explanations import readings_of
from calculations.marking.scheme import PRESET_TITLES, Scheme

MOST_WEIGHT = 1000
MOST_TOLERANCE = 0.5


@dataclass(frozen=True)
class Syllabus:
    chains: list[Chain]
    sections: list[Section]
    # Those of every variant, in the work's order.
    steps: dict[str, Step]
    readings: list[Reading]

    def check(self, scheme: Scheme) -> None:
        """Refuses names that the work lacks, and settings under which nothing earns a mark."""
        if isinstance(scheme.asked, str):
            _require_known("набір кроків", {scheme.asked}, set(PRESET_TITLES))
        steps = {*scheme.step_weights, *scheme.step_tolerances}
        if isinstance(scheme.asked, tuple):
            steps.update(scheme.asked)
        _require_known("крок", steps, set(self.steps))
        _require_known("розділ", set(scheme.section_weights), {each.key for each in self.sections})
        codes = {each.code for each in self.readings}
        _require_known("спосіб розрахунку", set(scheme.refused_readings), codes)
        if not all(_earns_a_mark(chain, scheme) for chain in self.chains):
            raise Refusal(
                "За цих правил немає за що ставити бал: у кожному варіанті хоча б один запитаний "
                "крок і його розділ повинні мати ненульову вагу."
            )


def syllabus_of(assignment: Assignment) -> Syllabus:
    chains = list(Basis(assignment).chains())
    order: list[str] = []
    steps: dict[str, Step] = {}
    for chain in chains:
        place = 0
        for step in chain.steps.values():
            if step.role in (Role.RESULT, Role.DETAIL):
                if step.id not in steps:
                    steps[step.id] = step
                    order.insert(place, step.id)
                place = order.index(step.id) + 1
    sections = {section.key: section for chain in chains for section in chain.sections}
    ordered = {step_id: steps[step_id] for step_id in order}
    return Syllabus(chains, list(sections.values()), ordered, readings_of(chains))


def _require_known(kind: str, named: set[str], known: set[str]) -> None:
    if unknown := named - known:
        raise Refusal(f"Невідомий {kind}: {quoted(min(unknown))}.")


def _earns_a_mark(chain: Chain, scheme: Scheme) -> bool:
    weights = {each.key: each.weight for each in chain.sections} | dict(scheme.section_weights)
    steps = (chain.cells[cell_id].step for cell_id in scheme.asked_cells(chain))
    return any(scheme.step_weights.get(step.id, 1) and weights[step.section] for step in steps)
