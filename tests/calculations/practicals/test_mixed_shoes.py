from functools import partial

import pytest
from scipy.optimize import brentq

from tests.calculations.practicals import solving
from tests.calculations.practicals.solving import as_printed

values_of = partial(solving.values_of, "mixed-shoes")
verdicts_of = partial(solving.verdicts_of, "mixed-shoes")
refusal_of = partial(solving.refusal_of, "mixed-shoes")


def distance(delta, cast, speed, axle_load):
    total = 0
    while speed > 0:
        end = (speed - 1e-9) // 10 * 10
        v = (speed + end) / 2
        friction = 0.27 * (v + 100) / (5 * v + 100) if cast else 0.36 * (v + 150) / (2 * v + 150)
        drag = 0.7 + (8 + 0.16 * v + 0.0023 * v * v) / axle_load
        total += (speed**2 - end**2) / 0.24 / (1000 * friction * delta + drag)
        speed = end
    return total


def converted(delta, to_cast, speed, axle_load):
    wanted = distance(delta, not to_cast, speed, axle_load)
    return brentq(lambda trial: distance(trial, to_cast, speed, axle_load) - wanted, 0.01, 10)


@pytest.mark.parametrize(
    ("step", "figure"),
    {
        "distance_composite": 1082,
        "iteration_0.delta": 0.8199,
        "iteration_1.delta": 0.7613,
        "iteration_2.delta": 0.7586,
        "iteration_0.distance": 1005,
        "iteration_1.distance": 1078,
        "iteration_2.distance": 1082,
        "delta_equivalent": 0.7586,
        "delta_mixed": 0.660,
        "force_mixed": 42.2,
        "reduction": 13,
        "distance_mixed": 1233,
        "max_gross": 54,
    }.items(),
)
def test_the_papers_figures(step, figure):
    assert values_of()[step] == as_printed(figure)


def test_the_paper_stops_its_conversion_back_one_iteration_early():
    values = values_of()
    assert values["back_1.delta"] == as_printed(0.237)
    assert values["delta_mixed_composite"] == as_printed(0.238)


@pytest.mark.parametrize(
    ("speed", "gross", "axles", "delta"),
    [
        (160, 58, (3, 1), 0.3),
        (95.5, 70, (2, 2), 0.15),
        (20, 40, (5, 1), 0.5),
        (160, 30, (1, 3), 0.1),
    ],
)
def test_both_conversions_agree_with_a_root_search(speed, gross, axles, delta):
    values = values_of(
        speed=speed,
        gross=gross,
        composite_axles=axles[0],
        cast_axles=axles[1],
        delta_composite=delta,
    )
    load = gross / sum(axles)
    equivalent = converted(delta, True, speed, load)
    mixed = (axles[0] * equivalent + axles[1] * 0.3647) / sum(axles)
    assert values["delta_equivalent"] == pytest.approx(equivalent, rel=5e-4)
    assert values["distance_mixed"] == pytest.approx(distance(mixed, True, speed, load), rel=5e-4)
    back = converted(mixed, False, speed, load)
    assert values["delta_mixed_composite"] == pytest.approx(back, rel=5e-4)


@pytest.mark.parametrize(
    ("speed", "norm"), [(120, 0.6), (121, 0.68), (130, 0.68), (140, 0.78), (160, 0.8)]
)
def test_the_heaviest_car_just_meets_table_2_when_solved_afresh(speed, norm):
    gross = values_of(speed=speed)["max_gross"]
    composite, cast = 0.2735 * 64 / gross, 0.3647 * 64 / gross
    mixed = (3 * converted(composite, True, speed, gross / 4) + cast) / 4
    assert mixed == pytest.approx(norm, rel=5e-4)


def test_the_papers_car_passes_only_up_to_120():
    assert verdicts_of(speed=120) == {"norm": True}
    assert verdicts_of(speed=130) == verdicts_of(speed=140) == {"norm": False}


def test_one_real_force_gives_both_of_the_papers_coefficients():
    values = values_of(delta_composite=None, delta_cast=None, force_composite=1.03, force_cast=1.03)
    assert values["design_force_cast"] == pytest.approx(2.22 * 1.03 * 116.48 / 182.4)
    assert values["design_force_composite"] == pytest.approx(1.22 * 1.03 * 21.03 / 24.12)
    assert values["delta_composite"] == as_printed(0.2735)
    assert values["delta_cast"] == as_printed(0.3647)


def test_a_car_with_no_cast_iron_converts_back_to_itself():
    values = values_of(composite_axles=4, cast_axles=0)
    assert values["delta_mixed_composite"] == pytest.approx(0.2735, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"speed": 170}, "до 160 км/год"),
        ({"composite_axles": 0, "cast_axles": 0}, "щонайменше дві осі"),
        ({"delta_cast": None}, "Для чавунних колодок задайте одне з двох"),
        ({"force_composite": 1}, "Для композиційних колодок задайте одне з двох"),
        (
            {"speed": 160, "gross": 20, "composite_axles": 8, "cast_axles": 8}
            | {"delta_composite": 0.05, "delta_cast": 0.05},
            "не збігаються",
        ),
    ],
)
def test_refusals_name_the_cause(changes, cause):
    assert cause in refusal_of(**changes)
