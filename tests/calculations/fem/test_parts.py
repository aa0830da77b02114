from dataclasses import replace
from math import pi

import numpy as np
import pytest

from calculations.fem.analysis import analyse
from calculations.fem.mesh import mesh_plate
from calculations.fem.parts import Lever, Strut
from calculations.fem.plate import ModelError

LEVER = Lever(
    piston_force=20_000,
    arm_a=260,
    arm_b=400,
    width=142,
    thickness=14,
    middle_hole=45,
    lug_hole=40,
    lug_radius=40,
)


@pytest.fixture(scope="module")
def lever():
    return analyse(LEVER)


def test_lever_has_the_sizes_of_appendix_v():
    nodes = mesh_plate(LEVER.plate()).nodes

    assert np.ptp(nodes, axis=0) == pytest.approx([740, 142], abs=0.05)


def test_pin_loads_of_the_lever_balance(lever):
    assert np.abs(lever.field.reactions).max() < 0.01


def test_plain_section_of_the_lever_follows_the_hand_formula(lever):
    # Half-way between the lug's 80 mm and 142 mm; the rod carries 20 × 260/400 = 13 kN.
    by_hand = 13_000 * 200 / (14 * 111**2 / 6)

    assert LEVER.formula_stress() == pytest.approx(by_hand, rel=0.01)
    assert lever.section_stress == pytest.approx(by_hand, rel=0.015)


def test_lever_bends_as_a_tapered_beam_with_shear(lever):
    x = np.linspace(0, 660, 661)
    width = np.interp(x, [0, 260, 660], [80, 142, 80])
    unit_moment = np.interp(x, [0, 260, 660], [0, 260 * 400 / 660, 0])
    unit_shear = np.where(x < 260, 400 / 660, 260 / 660)
    bending = unit_moment**2 / (210_000 * 14 * width**3 / 12)
    shear = 1.2 * unit_shear**2 / (80_770 * 14 * width)
    solid_beam = 33_000 * np.trapezoid(bending + shear, x)

    # The holes only add to it.
    assert solid_beam < lever.movement.max() < 1.15 * solid_beam


def test_strut_is_a_bar_in_compression():
    strut = analyse(Strut(50_000))
    area = pi * 25**2

    assert strut.section_stress == pytest.approx(50_000 / area, rel=0.001)
    assert strut.field.section(Strut(50_000).section)[1][:, 0].max() < 0
    assert strut.movement.max() == pytest.approx(50_000 * 1120 / (210_000 * area), rel=0.05)
    assert strut.refinement_change < 0.02
    x, y = strut.peak_at
    assert min(np.hypot(x, y), np.hypot(x - 1120, y)) == pytest.approx(20, abs=0.01)


@pytest.mark.parametrize(
    "sizes",
    [
        {"width": 400},
        {"width": 60},
        {"lug_radius": 22},
        {"middle_hole": 100, "width": 110},
        {"lug_hole": 10, "middle_hole": 10},
        {"lug_radius": 150, "width": 310, "lug_hole": 100},
        {"arm_a": 70, "arm_b": 430},
    ],
    ids=str,
)
def test_corrected_sizes_still_converge(sizes):
    assert analyse(replace(LEVER, **sizes)).refinement_change < 0.02


@pytest.mark.parametrize(
    ("sizes", "cause"),
    [
        ({"lug_radius": 20.2}, "менше ніж 1 мм"),
        ({"middle_hole": 142}, "менше ніж 1 мм"),
        ({"arm_a": 40}, "Плече важеля 40 мм"),
        ({"arm_a": 100, "width": 400}, "Плече важеля 100 мм"),
    ],
)
def test_impossible_sizes_are_named(sizes, cause):
    with pytest.raises(ModelError, match=cause):
        analyse(replace(LEVER, **sizes))
