import numpy as np
import pytest

from brakeweb.drawings.contours import loops_above, round_levels
from calculations.fem.mesh import mesh_plate
from calculations.fem.plate import Hole
from calculations.fem.verification import strip


def area(loop):
    x, y = loop.T
    return abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


def test_contour_follows_the_level_the_outline_and_the_hole():
    mesh = mesh_plate(strip(100, 40, (Hole(70, 20),)))

    loops = loops_above(mesh.nodes, mesh.elements[:, :3], mesh.nodes[:, 0], 33.3)

    assert all((loop[0] == loop[-1]).all() for loop in loops)
    assert sorted(map(area, loops)) == pytest.approx([np.pi * 100, 66.7 * 40], rel=0.005)


@pytest.mark.parametrize(("largest", "step", "bands"), [(157.9, 20, 8), (0.49, 0.08, 7), (8, 1, 8)])
def test_levels_are_round_and_reach_the_largest_value(largest, step, bands):
    assert round_levels(largest, 8) == pytest.approx([step * i for i in range(bands + 1)])
