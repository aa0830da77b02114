"""A flat part, symmetric about the x axis, with round holes on that axis."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]

YOUNG, POISSON = 210_000.0, 0.3  # steel
ARC_STEP = np.radians(0.25)


class ModelError(ValueError):
    """The sizes make no part that can be modelled. The message is for the user."""


@dataclass(frozen=True)
class Hole:
    x: float
    diameter: float

    @property
    def radius(self) -> float:
        return self.diameter / 2

    def distance(self, points: Floats) -> Floats:
        """From the rim; negative inside the hole."""
        return np.asarray(np.hypot(points[:, 0] - self.x, points[:, 1]) - self.radius)


@dataclass(frozen=True, eq=False)
class Plate:
    # The upper outline from left to right, as polylines that meet at corners. It starts and
    # ends on the axis.
    edges: tuple[Floats, ...]
    holes: tuple[Hole, ...]
    # One thickness more than there are cuts: the mesh has a straight line across each cut.
    thicknesses: tuple[float, ...]
    cuts: tuple[float, ...] = ()

    @property
    def outline(self) -> Floats:
        return np.vstack(self.edges)

    def half_width(self, x: Floats | float) -> Floats:
        xs, ys = self.outline.T
        return np.asarray(np.interp(x, xs, ys, left=0, right=0))

    def thickness(self, x: Floats) -> Floats:
        return np.array(self.thicknesses)[np.searchsorted(self.cuts, x)]

    def contains(self, points: Floats) -> NDArray[np.bool_]:
        inside = np.abs(points[:, 1]) < self.half_width(points[:, 0])
        for hole in self.holes:
            inside &= hole.distance(points) > 0
        return inside


def arc(x: float, radius: float, start: float, end: float) -> Floats:
    """Points of a circle centred on the axis, between two angles in radians."""
    angles = np.linspace(start, end, 2 + int(abs(end - start) / ARC_STEP))
    return np.column_stack([x + radius * np.cos(angles), radius * np.sin(angles)])


def polyline(*points: tuple[float, float]) -> Floats:
    return np.array(points, dtype=float)
