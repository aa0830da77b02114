"""A part solved on finer and finer meshes until its peak stress settles."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calculations.fem.elasticity import Field, solve_plate
from calculations.fem.loads import PinLoad
from calculations.fem.parts import Part
from calculations.fem.plate import Floats

SETTLED = 0.02
FINENESSES = (1, 1.5, 2.25, 3.375)


@dataclass(frozen=True, eq=False)
class Analysis:
    field: Field
    movement: Floats  # of each node, mm, measured from the end pins
    peak_stress: float  # von Mises
    peak_at: tuple[float, float]
    section_stress: float  # the largest normal stress in the plain section
    refinement_change: float  # of the peak, on elements 1.5 times smaller


def analyse(part: Part) -> Analysis:
    plate, loads = part.plate(), part.loads()
    fields = (solve_plate(plate, loads, fineness) for fineness in FINENESSES)
    for field, finer in pairwise(fields):
        change = abs(finer.von_mises.max() / field.von_mises.max() - 1)
        if change < SETTLED:
            break
    x, y = field.mesh.nodes[field.von_mises.argmax()]
    return Analysis(
        field=field,
        movement=np.hypot(*_from_pins(field, loads[0], loads[-1]).T),
        peak_stress=float(field.von_mises.max()),
        peak_at=(float(x), float(y)),
        section_stress=float(np.abs(field.section(part.section)[1][:, 0]).max()),
        refinement_change=float(change),
    )


def _from_pins(field: Field, first: PinLoad, last: PinLoad) -> Floats:
    """Displacement with the first hole's centre at rest and the last one's on the axis."""
    nodes = field.mesh.nodes
    start, end = (field.displacement[pin.touches(nodes)].mean(axis=0) for pin in (first, last))
    turn = (end[1] - start[1]) / (last.hole.x - first.hole.x)
    rigid = start + turn * np.column_stack([-nodes[:, 1], nodes[:, 0] - first.hole.x])
    return np.asarray(field.displacement - rigid)
