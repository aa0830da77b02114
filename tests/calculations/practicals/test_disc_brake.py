import math
from functools import partial

import pytest

from tests.calculations.practicals import solving
from tests.calculations.practicals.solving import as_printed

values_of = partial(solving.values_of, "disc-brake")
verdicts_of = partial(solving.verdicts_of, "disc-brake")
refusal_of = partial(solving.refusal_of, "disc-brake")


def test_the_guides_car_needs_the_two_discs_it_adopts():
    values = values_of()
    assert values["adhesion"] == as_printed(0.0893)
    assert values["power"] == as_printed(297)
    assert values["discs"] == 2
    assert values_of(weight=610)["discs"] == 3


def test_every_step_against_plain_arithmetic():
    values = values_of(
        **{"tare": 520, "unloading": 12, "grade": -25, "descent_speed": 20, "sections": 5},
        **{"channel_width": 6, "spring_diameter": 50, "pad_angle": 80, "inner_radius": 180},
    )
    adhesion, slow = 0.8 * (0.094 + 3.2 / 181.14), 0.8 * (0.094 + 3.2 / 61.26)
    resistance = 1.2 + 0.864 + 1.0368 + 15 / 72
    whole = math.radians(80) * (300**2 - 185**2) / 2
    area, radius, ratio = whole - 4 * 115 * 6, 242.5, 2 * 284 / 175
    wanted_force = 59000 * adhesion * 478.5 / (2 * 0.27 * radius)
    spring = 6.25 * (82 + 20)
    rod = math.pi * 203**2 / 4 * 0.38 * 0.98 - spring
    total = 2 * rod * ratio * 0.9
    expected = {
        "resistance": resistance,
        "descent_power": 600 * 20 * (25 - resistance) / 4000,
        "clearance": 128.5,
        "ring_width": 125,
        "pad_gross_area": whole,
        "pad_area": area,
        "mean_radius": radius,
        "disc_load": 59,
        "pad_pressure": wanted_force / area,
        "ratio": ratio,
        "spring_index": 10,
        "spring_rate": 6.25,
        "spring_preload": 512.5,
        "cylinder_required": math.sqrt(
            (wanted_force * 2 / ratio / 0.9 + spring) / (math.pi / 4 * 0.38 * 0.98)
        ),
        "cylinder_diameter": 203,
        "rod_force": rod,
        "pad_force": total / 4,
        "total_force": total / 1000,
        "delta_empty": total * radius / (130000 * 478.5),
        "delta_full": total * radius / (150000 * 478.5),
        "slow.adhesion_moment": 130000 * slow * 0.4785,
        "fast.adhesion_moment": 130000 * adhesion * 0.4785,
        "slow.brake_moment": total * 0.33 * 0.2425,
        "fast.brake_moment": total * 0.27 * 0.2425,
        "unloading_gain": 130 / 118,
        "load_mode_gain": 600 / 520,
    }
    assert {step: values[step] for step in expected} == pytest.approx(expected)


def test_the_required_cylinder_brakes_exactly_at_the_limit_of_adhesion():
    required = values_of(unloading=0)["cylinder_required"]
    values = values_of(unloading=0, cylinder_diameter=required)
    assert values["pad_force"] == pytest.approx(values["pad_pressure"] * values["pad_area"])
    assert values["fast.brake_moment"] == pytest.approx(values["fast.adhesion_moment"])


def test_too_large_a_cylinder_skids():
    assert verdicts_of() == {"slow.no_skid": True, "fast.no_skid": True}
    assert verdicts_of(cylinder_diameter=235) == {"slow.no_skid": True, "fast.no_skid": False}
    assert verdicts_of(cylinder_diameter=254) == {"slow.no_skid": False, "fast.no_skid": False}


def test_a_gentle_descent_needs_no_braking():
    assert values_of(grade=-3)["descent_power"] == 0


def test_only_what_the_guide_omits_is_marked_assumed():
    chain = solving.chain_of("disc-brake", axles=6, tare=500)
    assert {step.id for step in chain.steps.values() if step.source == "assumed"} == {
        *("unloading", "grade", "descent_speed", "channel_width", "spring_diameter"),
        *("cylinder_efficiency", "rigging_efficiency"),
    }


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"speed": 160}, "до 100 м/с"),
        ({"tare": 700}, "важчим за населений"),
        ({"unloading": 140}, "не менше за навантаження осі"),
        ({"wheel_diameter": 760, "disc_diameter": 700}, "дістає до рейки"),
        ({"sections": 12, "channel_width": 30, "pad_angle": 72}, "Канали займають усю накладку"),
        ({"spring_diameter": 20, "cylinder_diameter": 100}, "не долає зворотної пружини"),
    ],
)
def test_refusals_name_the_cause(changes, cause):
    assert cause in refusal_of(**changes)
