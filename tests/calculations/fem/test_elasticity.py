"""The solver against closed-form solutions."""

import numpy as np
import pytest
from scipy.integrate import simpson

from calculations.fem.elasticity import solve_plate
from calculations.fem.loads import PinLoad
from calculations.fem.lug import lug_coefficients
from calculations.fem.plate import Hole
from calculations.fem.verification import holed_strip, pulled, strip


def test_small_hole_follows_kirsch():
    field = holed_strip(width=600)

    assert field.stress[:, 0].max() == pytest.approx(3, rel=0.01)
    assert field.stress[field.nearest_node(1210, 0), 1] == pytest.approx(-1, abs=0.03)


def test_hole_of_half_the_width_follows_howland():
    assert holed_strip(width=40).stress[:, 0].max() == pytest.approx(4.33, rel=0.01)


def test_refinement_converges():
    coarse, middle, fine = (holed_strip(40, f).stress[:, 0].max() for f in (0.4, 1, 2.5))

    assert abs(fine - middle) < abs(middle - coarse) / 2
    assert fine == pytest.approx(4.33, rel=0.01)


def test_reactions_balance_a_pin_load():
    hole = Hole(100, 20)
    field = solve_plate(strip(400, 60, (hole,)), [PinLoad(hole, (300, -1000))])

    hinge, roller = field.nearest_node(0, 0), field.nearest_node(400, 0)
    assert field.reactions[hinge] == pytest.approx([-300, 750], abs=0.1)
    assert field.reactions[roller] == pytest.approx([0, 250], abs=0.1)
    assert np.abs(np.delete(field.reactions, [hinge, roller], axis=0)).max() < 1e-5


def test_each_region_has_its_own_thickness():
    plate = strip(800, 20, thicknesses=(10, 10, 25, 25), cuts=(200, 400, 600))
    field = solve_plate(plate, pulled(800, 20, 10_000))

    assert field.section(200)[1][:, 0] == pytest.approx(10_000 / 200, rel=1e-4)
    assert field.section(600)[1][:, 0] == pytest.approx(10_000 / 500, rel=1e-4)
    stretch = 10_000 * 400 / 210_000 * (1 / 200 + 1 / 500)
    assert field.displacement[field.nearest_node(800, 0), 0] == pytest.approx(stretch, rel=0.002)


def test_slender_beam_follows_beam_theory():
    hole, force, span, height, thickness = Hole(500, 4), 1000, 1000, 40, 10
    plate = strip(span, height, (hole,), (thickness,) * 2, (250,))
    field = solve_plate(plate, [PinLoad(hole, (0, -force))])
    inertia = thickness * height**3 / 12

    heights, stress = field.section(250)
    assert stress[:, 0] == pytest.approx(-force / 2 * 250 * heights / inertia, abs=0.2)
    assert abs(simpson(stress[:, 2] * thickness, x=heights)) == pytest.approx(force / 2, rel=0.1)
    sag = -field.displacement[field.nearest_node(500, height / 2), 1]
    assert sag == pytest.approx(force * span**3 / (48 * 210_000 * inertia), rel=0.015)


@pytest.mark.parametrize(
    ("ratio", "at_hole", "at_rim"),
    [
        (0.2, 5.13, 0.34),
        (0.3, 3.89, 0.72),
        (0.4, 3.35, 1.37),
        (0.5, 3.12, 2.49),
        (0.6, 3.10, 4.49),
        (0.7, 3.25, 8.48),
        (0.8, 3.64, 18.2),
    ],
)
def test_lug_coefficients_match_the_table_that_replaces_figure_5(ratio, at_hole, at_rim):
    assert lug_coefficients(ratio) == pytest.approx((at_hole, at_rim), rel=0.01)
