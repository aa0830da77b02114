from functools import partial

import numpy as np
import pytest

from calculations.marking.marker import mark
from tests.calculations.practicals import solving
from tests.calculations.practicals.solving import as_printed

chain_of = partial(solving.chain_of, "required-force")
values_of = partial(solving.values_of, "required-force")
verdicts_of = partial(solving.verdicts_of, "required-force")
refusal_of = partial(solving.refusal_of, "required-force")

# By speed: ψ_к and the allowed force, as the example prints them.
ADHESION = {
    100: (0.074, 629),
    80: (0.078, 663),
    60: (0.081, 688.5),
    40: (0.093, 790.5),
    20: (0.1027, 873),
    0: (0.1355, 1152),
}
FIGURES = {
    "axle_load": 23.25,
    "resistance_a": 8.29,
    "resistance_b": 0.043,
    "grade_force": -60,
    "quadratic_a": -477,
    "force": 475.4,
    "actual_distance": 971,
    "force_design": 1435,
    "force_limit": 2183,
    "allowed_force": 781.1,
}


@pytest.mark.parametrize(("step", "figure"), FIGURES.items())
def test_the_examples_figures(step, figure):
    assert values_of()[step] == as_printed(figure)


def test_the_figures_that_the_example_rounds_coarsely():
    values = values_of()
    assert values["resistance"] == pytest.approx(14.03, abs=0.005)
    assert values["allowed_force"] == pytest.approx(781.9, abs=0.05)
    assert round(values["deceleration"], 1) == 0.4
    for speed, (adhesion, force) in ADHESION.items():
        assert values[f"adhesion.coefficient.{speed}"] == pytest.approx(adhesion, abs=0.0005)
        assert values[f"adhesion.force.{speed}"] == pytest.approx(force, abs=8500 * 0.0005)


@pytest.mark.parametrize(
    ("step", "own", "figure"),
    [
        ("resistance", {"resistance_c": 0.001}, 13.77),
        ("quadratic_b", {"resistance": 13.77}, 767),
        ("force_design", {"resistance": 13.77, "deceleration_design": 0.4}, 474),
    ],
)
def test_the_examples_own_roundings_give_its_other_figures(step, own, figure):
    chain = chain_of()
    assert chain.steps[step].evaluate({**chain.reference.values, **own}) == as_printed(figure)


def test_the_example_handed_in_as_printed_earns_full_marks():
    answers = {**FIGURES, "resistance": 13.77, "quadratic_b": 767, "deceleration": 0.4}
    answers["adhesion_base"] = 0.1426
    for speed, (adhesion, force) in ADHESION.items():
        answers |= {f"adhesion.coefficient.{speed}": adhesion, f"adhesion.force.{speed}": force}
    marked = mark(chain_of(), answers)
    assert marked.score == 100
    assert marked.steps["resistance"].code == "resistance-coefficient-rounded"


def test_the_printed_sixty_is_a_reading():
    marked = mark(chain_of(), {"adhesion_base": 0.1441})
    assert marked.steps["adhesion_base"][:2] == ("accepted", "adhesion-as-printed")


@pytest.mark.parametrize(
    ("speed", "grade", "distance"), [(100, -6, 1200), (80, 0, 600), (65, 8, 400)]
)
def test_the_force_stops_the_wagon_in_the_given_distance(speed, grade, distance):
    values = values_of(speed=speed, grade=grade, distance=distance)
    preparation = 0.278 * speed * (7 - 10 * 10 * grade / values["force"])
    assert preparation + values["actual_distance"] == pytest.approx(distance)


def test_the_verdicts():
    assert verdicts_of() == {"deceleration": True, "adhesion": True}
    assert verdicts_of(distance=700) == {"deceleration": True, "adhesion": False}
    assert verdicts_of(distance=350) == {"deceleration": False, "adhesion": False}


@pytest.mark.parametrize(
    ("speed", "added", "speeds", "factors"),
    [
        (50, None, [0, 20, 40, 50], [0.95, 0.72, 0.65, 0.61]),
        (
            *(110, "120:0,5", [0, 20, 40, 60, 80, 100, 110]),
            [0.95, 0.72, 0.65, 0.57, 0.55, 0.52, 0.51],
        ),
    ],
)
def test_the_mean_allowed_force_is_a_trapezoid_integral(speed, added, speeds, factors):
    mean = 8500 * 0.142625 * np.trapezoid(factors, speeds) / speed
    assert values_of(speed=speed, speed_factors=added)["allowed_force"] == pytest.approx(mean)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"distance": 190}, "шлях підготовки гальм (194,6 м)"),
        ({"speed": 120}, "лише до 100 км/год"),
        ({"speed": 140, "speed_factors": "120:0,5"}, "лише до 120 км/год"),
        ({"speed_factors": "120:0,5; 120:0,4"}, "повторюється"),
        ({"grade": 40, "distance": 5000}, "гальмівна сила не потрібна"),
        ({"grade": 20, "distance": 1200}, "час підготовки гальм виходить від’ємним"),
        ({"gross": 200}, "понад 40 т"),
    ],
)
def test_refusals_name_the_cause(changes, cause):
    assert cause in refusal_of(**changes)
