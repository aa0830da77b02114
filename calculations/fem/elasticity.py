"""Linear plane stress in a steel plate."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse import bmat
from scipy.sparse.linalg import splu
from skfem import Basis, BilinearForm, ElementTriP2

from calculations.fem.loads import Load, nodal_forces
from calculations.fem.mesh import Mesh, mesh_plate
from calculations.fem.plate import POISSON, YOUNG, Floats, Plate

STRETCH = YOUNG / (1 - POISSON**2)
SHEAR = YOUNG / (2 * (1 + POISSON))


@dataclass(frozen=True, eq=False)
class Field:
    """A solved plate. Arrays have a row for each node."""

    mesh: Mesh
    displacement: Floats  # x, y
    stress: Floats  # xx, yy, xy
    reactions: Floats  # x, y: zero but at the two restrained nodes

    @property
    def von_mises(self) -> Floats:
        xx, yy, xy = self.stress.T
        return np.asarray(np.sqrt(xx**2 - xx * yy + yy**2 + 3 * xy**2))

    def nearest_node(self, x: float, y: float) -> int:
        return int(np.hypot(*(self.mesh.nodes - (x, y)).T).argmin())

    def section(self, x: float) -> tuple[Floats, Floats]:
        """Heights and stresses of the nodes on one of the plate's cuts, from the bottom up."""
        on_cut = np.flatnonzero(np.abs(self.mesh.nodes[:, 0] - x) < 1e-5)
        upward = on_cut[self.mesh.nodes[on_cut, 1].argsort()]
        return self.mesh.nodes[upward, 1], self.stress[upward]


def solve_plate(plate: Plate, loads: Iterable[Load], fineness: float = 1) -> Field:
    """The plate is hinged at the left end of its axis and rests on a roller at the right.

    Loads that balance leave both supports idle, so they raise no stress of their own.
    """
    mesh = mesh_plate(plate, fineness)
    count = len(mesh.nodes)
    forces = np.sum([nodal_forces(load, mesh.nodes, mesh.boundary) for load in loads], axis=0)
    hinge, roller = (np.hypot(*(mesh.nodes - end).T).argmin() for end in plate.outline[[0, -1]])
    free = np.setdiff1d(np.arange(2 * count), [hinge, count + hinge, count + roller])

    stiffness = _stiffness(plate, mesh)
    # The matrix is positive definite: with no pivoting the factors stay several times sparser.
    factors = splu(
        stiffness[free][:, free].tocsc(),
        permc_spec="MMD_AT_PLUS_A",
        diag_pivot_thresh=0,
        options={"SymmetricMode": True},
    )
    unknowns = np.zeros(2 * count)
    unknowns[free] = factors.solve(forces.T.ravel()[free])
    displacement = unknowns.reshape(2, count).T
    reactions = (stiffness @ unknowns).reshape(2, count).T - forces
    return Field(mesh, displacement, _nodal_stress(mesh, displacement), reactions)


def _stiffness(plate: Plate, mesh: Mesh) -> Any:
    """All x unknowns, then all y. Scalar blocks assemble far faster than one vector form."""
    basis = Basis(mesh.grid, ElementTriP2(), intorder=4)
    centres = mesh.nodes[mesh.elements[:, :3], 0].mean(axis=1)
    thickness = plate.thickness(centres)[:, None]

    def block(test: int, trial: int) -> Any:
        form = BilinearForm(lambda u, v, _: thickness * v.grad[test] * u.grad[trial])
        return form.assemble(basis)

    xx, yy, xy = block(0, 0), block(1, 1), block(0, 1)
    mixed = STRETCH * POISSON * xy + SHEAR * xy.T
    blocks = [[STRETCH * xx + SHEAR * yy, mixed], [mixed.T, STRETCH * yy + SHEAR * xx]]
    return bmat(blocks, format="csr")


def _nodal_stress(mesh: Mesh, displacement: Floats) -> Floats:
    """Each node's mean over the elements that meet there."""
    element = ElementTriP2()
    at_nodes = Basis(mesh.grid, element, quadrature=(element.doflocs.T, np.ones(6)))
    (ux, uy), (vx, vy) = (at_nodes.interpolate(axis).grad for axis in displacement.T)
    parts = STRETCH * (ux + POISSON * vy), STRETCH * (vy + POISSON * ux), SHEAR * (uy + vx)
    owners = mesh.elements.ravel()
    sums = np.column_stack([np.bincount(owners, part.ravel()) for part in parts])
    return np.asarray(sums / np.bincount(owners)[:, None])
