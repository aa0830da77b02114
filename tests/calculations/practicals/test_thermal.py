import math
from functools import partial

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from calculations.practicals import all_practicals
from tests.calculations.practicals import solving
from tests.calculations.practicals.solving import as_printed

values_of = partial(solving.values_of, "thermal")
refusal_of = partial(solving.refusal_of, "thermal")


def friction(shoes, force, v):
    if shoes == "cast_iron":
        return 0.6 * (3.6 * v + 100) / (18 * v + 100) * (1.6 * force + 100) / (8 * force + 100)
    return 0.44 * (3.6 * v + 150) / (7.2 * v + 150) * (0.1 * force + 20) / (0.4 * force + 20)


def rotation_time(shoes, force, load, adhesion, start, end):
    def acceleration(_, rim):
        return (adhesion * load - 2 * force * friction(shoes, force, rim)) / (0.08 * load / 9.81)

    def arrived(_, rim):
        return rim[0] - end

    arrived.terminal = True
    run = solve_ivp(acceleration, (0, 500), [start], events=arrived, rtol=1e-9, max_step=0.5)
    return run.t_events[0][0]


def test_the_derived_figures():
    assert values_of(shoes="cast_iron")["allowed_force"] == as_printed(120.9)
    values = values_of()
    assert values["allowed_force"] == as_printed(11.84)
    assert values["heat_flux"] == as_printed(120.5)
    assert values["peak_rise"] == as_printed(187)


@pytest.mark.parametrize(
    ("conductivity", "density", "capacity"),
    [(10.3e-3, 7850, 0.11), (12.5e-3, 7250, 0.13), (0.2e-3, 2200, 0.28)],
)
def test_table_3_1_follows_from_the_materials(conductivity, density, capacity):
    offered = all_practicals()["thermal"].inputs["heat_absorption"].options
    assert (
        pytest.approx(math.sqrt(math.pi * conductivity * density * capacity), abs=0.01) in offered
    )


@pytest.mark.parametrize(
    ("arrangement", "share", "wear_factor"),
    [("one_sided", 0.70, 0.03), ("two_sided", 0.65, 0.01), ("sectional", 0.55, 0.008)],
)
def test_the_arrangement_picks_the_guides_coefficients(arrangement, share, wear_factor):
    values = values_of(shoes="cast_iron", arrangement=arrangement, descents="20:5")
    assert values["heat_flux"] == as_printed(120.5 * share / 0.95)
    assert values["route_wear"] == pytest.approx(100 * wear_factor)


def test_wear_against_plain_arithmetic():
    values = values_of(
        **{"shoes": "cast_iron", "grade": -12, "wear_time": 400, "mean_speed": 15},
        **{"shoe_heat_share": 0.3, "braked_run": 80, "descents": "20:5; 10:8"},
    )
    heat = 0.3 * 1150 * 15
    assert values["descent_force"] == 1150
    assert values["critical_time"] == pytest.approx((95e5 * 0.0305 / heat) ** 2)
    assert values["wear"] == pytest.approx(0.04 / (5e9 * 0.0305 / (heat * 400) - 525 / 20))
    assert values["thickness_plain"] == pytest.approx(0.022)
    assert values["thickness_mountain"] == pytest.approx(0.0154)


def test_wear_takes_the_brakings_own_time_and_mean_speed_by_default():
    own = values_of(shoes="cast_iron", wear_time=2400 / 27.8, mean_speed=13.9)
    assert values_of(shoes="cast_iron")["wear"] == pytest.approx(own["wear"])


def test_a_shoe_is_never_thinner_than_the_norm():
    values = values_of(shoes="cast_iron", braked_run=5, descents="5:1")
    assert values["thickness_plain"] == values["thickness_mountain"] == 0.012
    assert solving.chain_of("thermal").reference.values["least_thickness"] == 0.014


@pytest.mark.parametrize("changes", [{}, {"shoes": "cast_iron", "grade": -2}])
def test_wear_is_left_out_where_its_formula_does_not_apply(changes):
    assert {"wear", "critical_time"}.isdisjoint(values_of(**changes))


def test_the_peak_and_the_stop_lie_on_the_curve_of_formula_3_22():
    values = values_of()
    stop, transfer = 2400 / 27.8 - 7, 0.004 * (1 + 1.33 * math.sqrt(27.8))
    times = np.linspace(0, stop, 1001)
    curve = 120.51 / transfer
    curve *= 1 - np.exp(-2 * transfer * np.sqrt(times) * (1 - 2 * times / (3 * stop)) / 5.28)
    assert curve.argmax() == 500
    assert values["peak_rise"] == pytest.approx(curve.max(), rel=1e-3)
    assert values["stop_rise"] == pytest.approx(curve[-1], rel=1e-4)
    assert values_of(time=times[100])["rise"] == pytest.approx(curve[100], rel=1e-4)
    steady = 120.51 / transfer * (1 - math.exp(-2 * transfer * math.sqrt(stop) / 5.28))
    assert values["steady_rise"] == pytest.approx(steady, rel=1e-4)


def test_a_wheel_of_the_least_diameter_heats_exactly_as_allowed():
    diameter = values_of(allowed_rise=150)["wheel_diameter"]
    assert values_of(wheel_radius=diameter / 2)["peak_rise"] == pytest.approx(150)
    assert solving.verdicts_of("thermal", allowed_rise=150) == {"heating": False}
    assert solving.verdicts_of("thermal") == {"heating": True}


@pytest.mark.parametrize(
    ("shoes", "force", "load"),
    [
        ("composite", 30, 230),
        ("composite", 12, 70),
        ("cast_iron", 38, 105),
        ("composite", 50, 275),  # the closed form's slope is zero here
        ("composite", 50.02, 275),
    ],
)
def test_the_slide_agrees_with_integrating_the_rotation(shoes, force, load):
    values = values_of(shoes=shoes, shoe_force=force, axle_load=load)
    lock = rotation_time(shoes, force, load, 0.05, 27.8, 0)
    spin_up = rotation_time(shoes, force, load, 0.2, 0, 27.8)
    expected = {"lock.time": lock, "spin_up.time": spin_up}
    expected |= {"lock.path": 27.8 * lock, "spin_up.path": 27.8 * spin_up}
    assert {step: values[step] for step in expected} == pytest.approx(expected, rel=1e-4)


def test_a_light_force_never_locks_and_a_heavy_one_never_lets_go():
    assert {"lock.time", "spin_up.time"}.isdisjoint(values_of(shoe_force=20))
    held = values_of(shoes="cast_iron", shoe_force=38, axle_load=60)
    assert "lock.time" in held
    assert "spin_up.time" not in held


@pytest.mark.parametrize("shoes", ["cast_iron", "composite"])
def test_the_default_force_is_a_fifth_above_the_one_that_locks(shoes):
    practical = all_practicals()["thermal"]
    force = practical.read({**practical.example, "shoes": shoes})["shoe_force"]
    assert 2 * force * friction(shoes, force, 27.8) == as_printed(1.2 * 0.05 * 230)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"distance": 190}, "шлях підготовки гальм (194,6 м)"),
        ({"shoes": "cast_iron", "grade": -30, "distance": 20000}, "критичний час — 671 с"),
        ({"shoes": "cast_iron", "wear_time": 40000}, "критичний час"),
        ({"grade": 45}, "гальмівна сила не потрібна"),
        ({"time": 90}, "після зупинки"),
        ({"shoes": "wood"}, "cast_iron (чавунні) або composite"),
    ],
)
def test_refusals_name_the_cause(changes, cause):
    assert cause in refusal_of(**changes)
