"""The course project of one variant, in the guide's order."""

from collections.abc import Mapping
from functools import lru_cache

from calculations.course import bogie, strength
from calculations.course.air import add_air
from calculations.course.brake_force import add_brake_force
from calculations.course.braking import add_braking
from calculations.course.design import design_of
from calculations.course.inputs import CourseInputs
from calculations.course.rigging import add_rigging
from calculations.course.track import add_track
from calculations.course.train import add_train
from calculations.formulas.chain import Chain
from calculations.formulas.outline import Outline

TITLE = "Курсовий проєкт «Автогальма рухомого складу»"


def varied_first(variants: Mapping[int, CourseInputs]) -> list[int]:
    """The numbers, led by a few variants that between them have nearly every step id."""
    traits = {
        number: {
            *(each.key for each in inputs.wagon_types),
            *range(10, inputs.initial_speed, 10),
            inputs.initial_speed,
            design_of(inputs).row.bogie,
        }
        for number, inputs in variants.items()
    }
    leaders: list[int] = []
    while any(traits.values()):
        leaders.append(max(traits, key=lambda number: len(traits[number])))
        traits = {number: own - traits[leaders[-1]] for number, own in traits.items()}
    return list(dict.fromkeys([*leaders, *variants]))


# Room for all the variants twice over: a regrade holds the old data and the new.
@lru_cache(maxsize=192)
def course_chain(inputs: CourseInputs) -> Chain:
    """Raises Unsolvable for data that admit no solution."""
    work, design = Outline(TITLE), design_of(inputs)
    add_air(work, design, inputs.norms)
    add_rigging(work, inputs, design)

    strength.add_forces(work, design)
    strength.add_lever(work, design)
    strength.add_lug(work, design)
    if design.on_freight_bogie:
        bogie.add_strut(work)
    strength.add_rod(work, design)
    strength.add_tie(work, design)
    if not design.on_freight_bogie:
        bogie.add_traverse(work)
    strength.add_pin(work)
    if design.on_freight_bogie:
        bogie.add_brake_beam(work)
    bogie.add_hanger(work, design)
    bogie.add_finite_elements(work, design)

    add_train(work, inputs)
    add_track(work, inputs)
    add_brake_force(work, inputs)
    add_braking(work, inputs)
    return work.chain()
