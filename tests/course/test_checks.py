"""Conclusions, and data that admit no solution."""

from dataclasses import replace
from math import ceil

import pytest

from calculations.course.chain import course_chain
from calculations.course.inputs import CourseInputs
from calculations.formulas.solution import Unsolvable
from tests.marking.cast import VARIANTS, chain_of, key_of
from variants.inputs import shipped_inputs


def check_of(chain, check_id):
    check = next(each for each in chain.checks if each.id == check_id)
    values = chain.reference.values
    return check.condition.holds(values), check.conclusion(values)


def test_checks_hold_exactly_where_the_key_meets_the_guides_limits():
    seen = set()
    for variant in VARIANTS:
        task, key = shipped_inputs()[variant], key_of(variant)
        cars = sum(each.share for each in task.wagon_types if each.key == "passenger")
        passenger = 2 * cars > sum(each.share for each in task.wagon_types)
        time = 60 if passenger else 65 if task.braking == "service" else 55
        expected = {
            "brake.per_100t": key["brake.per_100t"] >= (600 if passenger else 330),
            "result.time": key["result.time"] <= time,
            "strength.lug.shear": key["strength.lug.shear"] <= 85,
            "strength.rod.diameter": key["strength.rod.diameter"] <= 22,
        }
        assert {each: check_of(chain_of(variant), each)[0] for each in expected} == expected
        seen.update(expected.items())
    assert len(seen) == 8


def test_a_failed_stress_names_the_size_and_the_steel_that_pass():
    # Variant 22 shears the lug at 90 MPa: Ст.5 allows 95, and (20) asks for R = 32.6 mm.
    assert check_of(chain_of(22), "strength.lug.shear") == (
        False,
        "Напруження більше за допустиме. "
        "Умову задовольняє радіус вушка важеля від 33 мм або сталь Ст.5.",
    )


def test_a_standard_part_that_is_too_small_is_replaced():
    needed = ceil(key_of(35)["strength.lever.width"])
    assert f"{needed} мм" in check_of(chain_of(35), "strength.lever.width")[1]
    values = chain_of(35).reference.values
    assert values["strength.lever.width_adopted"] == needed
    assert values["strength.strut.diameter_adopted"] == 50


def test_too_little_air_names_the_reservoir_that_gives_enough():
    task = shipped_inputs()[1]
    # By (2), 78 litres give 0.403 MPa and 100 litres give 0.426.
    chain = course_chain(replace(task, norms=replace(task.norms, cylinder_pressure=0.42)))
    assert check_of(chain, "air.pressure") == (
        False,
        "Тиск замалий; його забезпечить резервуар Р7-100.",
    )


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        ({"traction": 1, "ruling_grade": 20}, "Поїзд не зрушить"),
        ({"traction": 2.5}, "немає вагонів"),
        ({"wagon_types": ()}, "немає вагонів"),
        ({"grades": (-60,) * 8}, "Поїзд не зупиниться"),
        ({"grades": (60,) * 8}, "Час підготовки"),
        ({"curve_radius": 0}, "опір від кривої"),
    ],
)
def test_data_with_no_solution_give_the_cause(edit, cause):
    with pytest.raises(Unsolvable, match=cause):
        course_chain(replace(shipped_inputs()[1], **edit))


def test_six_axle_wagons_take_formula_66():
    task = shipped_inputs()[35]
    types = tuple(replace(each, axles=6) for each in task.wagon_types)
    values = course_chain(replace(task, wagon_types=types)).reference.flat()
    expected = 0.7 + (8 + 0.1 * 45 + 0.0025 * 45**2) / values["brake.axle_load.six"]
    assert values["distance.wagon_resistance.50"] == pytest.approx(expected)


def test_stored_inputs_give_the_same_chain():
    task = shipped_inputs()[4]
    assert course_chain(CourseInputs.from_json(task.to_json())) is course_chain(task)
