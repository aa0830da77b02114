"""Forces on a plate's boundary, and the nodal forces that stand for them."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from calculations.fem.plate import Floats, Hole, Indices

ON_CURVE = 1e-2  # mm


class Load(Protocol):
    def touches(self, points: Floats) -> NDArray[np.bool_]: ...

    def intensity(self, points: Floats) -> Floats:
        """Force on a unit of the boundary's length, N/mm."""


@dataclass(frozen=True)
class PinLoad:
    """A frictionless pin: radial pressure, as a cosine over the half of the rim that it pushes."""

    hole: Hole
    force: tuple[float, float]

    def touches(self, points: Floats) -> NDArray[np.bool_]:
        return np.abs(self.hole.distance(points)) < ON_CURVE

    def intensity(self, points: Floats) -> Floats:
        normals = (points - (self.hole.x, 0)) / self.hole.radius
        pressure = np.maximum(normals @ self.force, 0) * 2 / (np.pi * self.hole.radius)
        return np.asarray(pressure[:, None] * normals)


@dataclass(frozen=True)
class EndLoad:
    """A force spread evenly over a square end."""

    x: float
    width: float
    force: tuple[float, float]

    def touches(self, points: Floats) -> NDArray[np.bool_]:
        return np.abs(points[:, 0] - self.x) < ON_CURVE

    def intensity(self, points: Floats) -> Floats:
        return np.tile(np.array(self.force) / self.width, (len(points), 1))


def nodal_forces(load: Load, nodes: Floats, boundary: Indices) -> Floats:
    """Integrates the load along the three-node edges that it touches."""
    edges = boundary[load.touches(nodes[boundary[:, 1]])]
    forces = np.zeros_like(nodes)
    for s, weight in zip(*np.polynomial.legendre.leggauss(3), strict=True):
        shapes = np.array([s * (s - 1) / 2, 1 - s**2, s * (s + 1) / 2])
        slopes = np.array([s - 0.5, -2 * s, s + 0.5])
        length = np.linalg.norm(slopes @ nodes[edges], axis=1, keepdims=True)
        shares = load.intensity(shapes @ nodes[edges]) * length * weight
        np.add.at(forces, edges, shapes[:, None] * shares[:, None])
    return forces
