"""The coefficients of formulas (21) and (22), which the guide reads from its Figure 5."""

import numpy as np

from calculations.fem.elasticity import solve_plate
from calculations.fem.loads import EndLoad, PinLoad
from calculations.fem.plate import Hole, Plate, arc, polyline


def lug_coefficients(ratio: float, fineness: float = 2) -> tuple[float, float]:
    """kσ₁ and kσ₂ for d/2R = ratio: a round end on a shank 2R wide, pulled by its pin."""
    radius, length, force = 32.0, 192.0, 1.0
    hole = Hole(0, 2 * radius * ratio)
    side = np.vstack([arc(0, radius, np.pi, np.pi / 2), polyline((length, radius))])
    plate = Plate((side, polyline((length, radius), (length, 0))), (hole,), (1.0,))
    pin = PinLoad(hole, (-force, 0))
    field = solve_plate(plate, [pin, EndLoad(length, 2 * radius, (force, 0))], fineness)

    xx, yy, xy = field.stress[pin.touches(field.mesh.nodes)].T
    at_hole = ((xx + yy) / 2 + np.hypot((xx - yy) / 2, xy)).max()
    at_rim = field.stress[field.nearest_node(-radius, 0), 1]
    net_stress = force / (2 * radius - hole.diameter)
    bearing_stress = 2 * force / (np.pi * hole.diameter)
    return float(at_hole / net_stress), float(at_rim / bearing_stress)
