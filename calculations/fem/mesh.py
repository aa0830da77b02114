"""Graded six-node triangles over a plate, from SciPy's Delaunay triangulation."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.sparse import coo_matrix
from scipy.spatial import Delaunay, KDTree
from skfem import MeshTri1, MeshTri2

from calculations.fem.plate import Floats, Indices, ModelError, Plate, arc, polyline

EDGES_ROUND_A_HOLE = 56
GROWTH = 0.3  # of the element size with the distance from a hole
SMOOTHING_PASSES = 4
MOST_VERTICES = 40_000

Sizing = Callable[[Floats], Floats]


@dataclass(frozen=True, eq=False)
class Mesh:
    grid: MeshTri2
    boundary: Indices  # a row for each edge: its start, middle and end nodes

    @property
    def nodes(self) -> Floats:
        return np.asarray(self.grid.doflocs.T)

    @property
    def elements(self) -> Indices:
        """Three corners, then the middles of sides 0-1, 1-2 and 0-2."""
        return np.asarray(self.grid.dofs.element_dofs.T, dtype=np.int64)


def mesh_plate(plate: Plate, fineness: float = 1) -> Mesh:
    """Every element is `fineness` times smaller than in the standard mesh."""
    size = _sizing(plate, fineness)
    curves = [_divided(curve, size) for curve in _curves(plate)]
    starts = np.vstack([curve[:-1:2] for curve in curves])
    middles = np.vstack([curve[1::2] for curve in curves])
    ends = np.vstack([curve[2::2] for curve in curves])
    fixed = np.unique(np.vstack([starts, ends]).round(7) + 0.0, axis=0)

    centres, radii = KDTree(middles), np.hypot(*(ends - starts).T) / 2

    def with_fixed(free: Floats) -> Floats:
        # An edge is sure to be in the triangulation when the circle on it holds no point.
        distances, near = centres.query(free, k=3)
        return np.vstack([fixed, free[(distances > 1.15 * radii[near]).all(axis=1)]])

    seeds = _seeds(plate, size)
    points = with_fixed(seeds[KDTree(fixed).query(seeds)[0] > 0.65 * size(seeds)])
    for _ in range(SMOOTHING_PASSES):
        points = with_fixed(_neighbour_means(points, _triangles(plate, points))[len(fixed) :])
    straight = MeshTri1(points.T.copy(), _triangles(plate, points).T.copy())

    tree = KDTree(fixed)
    return _curved(straight, tree.query(starts)[1], middles, tree.query(ends)[1])


def _sizing(plate: Plate, fineness: float) -> Sizing:
    outline = KDTree(_densified(plate.outline, 0.25))
    largest = plate.outline[:, 1].max() / 2.5

    def size(points: Floats) -> Floats:
        sizes = np.full(len(points), largest)
        gaps = [outline.query(np.column_stack([points[:, 0], np.abs(points[:, 1])]))[0]]
        for hole in plate.holes:
            gaps.append(np.abs(hole.distance(points)))
            at_rim = np.pi * hole.diameter / EDGES_ROUND_A_HOLE
            sizes = np.minimum(sizes, at_rim + GROWTH * gaps[-1])
        if plate.holes:
            # The two nearest boundaries give the width of the metal: a thin bridge gets
            # several elements across.
            sizes = np.minimum(sizes, np.sort(gaps, axis=0)[:2].sum(axis=0) / 3)
        return np.asarray(sizes / fineness)

    return size


def _curves(plate: Plate) -> list[Floats]:
    """Every line that the mesh must follow. Rims are in quarters, where a pin's contact ends."""
    upper = [piece for edge in plate.edges for piece in _split(edge, plate.cuts)]
    across = [polyline((x, 0), (x, float(plate.half_width(x)))) for x in plate.cuts]
    rims = [
        arc(hole.x, hole.radius, start, start + np.pi / 2)
        for hole in plate.holes
        for start in (0, np.pi / 2)
    ]
    half = upper + across + rims
    return half + [curve * (1, -1) for curve in half]


def _split(edge: Floats, cuts: tuple[float, ...]) -> list[Floats]:
    xs, ys = edge.T
    crossings = [(x, np.interp(x, xs, ys)) for x in cuts if xs[0] < x < xs[-1]]
    if not crossings:
        return [edge]
    stops = [tuple(edge[0]), *crossings, tuple(edge[-1])]
    return [
        np.vstack([start, edge[(xs > start[0]) & (xs < end[0])], end])
        for start, end in pairwise(stops)
    ]


def _lengths(curve: Floats) -> Floats:
    return np.concatenate([[0], np.cumsum(np.hypot(*np.diff(curve, axis=0).T))])


def _along(curve: Floats, distances: Floats) -> Floats:
    lengths = _lengths(curve)
    return np.column_stack([np.interp(distances, lengths, axis) for axis in curve.T])


def _densified(curve: Floats, step: float) -> Floats:
    length = _lengths(curve)[-1]
    return _along(curve, np.linspace(0, length, 2 + int(length / step)))


def _divided(curve: Floats, size: Sizing) -> Floats:
    """The corners and middles of the edges along a curve, in turn."""
    samples = _densified(curve, 0.5)
    distances = np.linspace(0, _lengths(curve)[-1], len(samples))
    density = 1 / size(samples)
    counts = np.concatenate([[0], np.cumsum((density[1:] + density[:-1]) / 2 * distances[1])])
    edges = int(np.ceil(counts[-1] - 1e-6))
    corners = np.interp(np.linspace(0, counts[-1], edges + 1), counts, distances)
    return _along(curve, np.interp(np.arange(2 * edges + 1) / 2, np.arange(edges + 1), corners))


def _seeds(plate: Plate, size: Sizing) -> Floats:
    """Centres of the cells of a quadtree that follows the element size."""
    (left, _), (right, top) = plate.outline.min(axis=0), plate.outline.max(axis=0)
    side = float(size(_densified(plate.outline, 5)).max()) * 1.1
    columns, rows = np.meshgrid(np.arange(left, right, side), np.arange(0, top, side))
    cells = np.column_stack([columns.ravel(), rows.ravel()]) + side / 2
    kept: list[Floats] = []
    while len(cells):
        if len(cells) + sum(map(len, kept)) > MOST_VERTICES:
            raise ModelError("Сітка виходить надто великою: перевірте розміри деталі.")
        coarse = side > 1.35 * size(cells)
        kept.append(cells[~coarse])
        side /= 2
        quarters = side / 2 * polyline((-1, -1), (-1, 1), (1, -1), (1, 1))
        cells = (cells[coarse, None] + quarters).reshape(-1, 2)
    upper = np.vstack(kept)
    upper = upper[plate.contains(upper)]
    return np.vstack([upper, upper * (1, -1)])


def _triangles(plate: Plate, points: Floats) -> Indices:
    triangles = Delaunay(points).simplices
    first, second, third = points[triangles].transpose(1, 0, 2)
    (ux, uy), (vx, vy) = (second - first).T, (third - first).T
    # Points of a straight edge give slivers of no area along it.
    solid = np.abs(ux * vy - uy * vx) > 1e-4 * (ux**2 + uy**2 + vx**2 + vy**2)
    return np.asarray(triangles[solid & plate.contains((first + second + third) / 3)])


def _neighbour_means(points: Floats, triangles: Indices) -> Floats:
    starts, ends = triangles.ravel(), np.roll(triangles, 1, axis=1).ravel()
    links = coo_matrix((np.ones(len(starts)), (starts, ends)), shape=(len(points),) * 2)
    links = links + links.T
    return np.asarray((links @ points) / (links @ np.ones((len(points), 1))))


def _curved(straight: MeshTri1, starts: Indices, middles: Floats, ends: Indices) -> Mesh:
    """Adds the middle nodes, with those of the boundary on the true outline."""
    facets = {(low, high): index for index, (low, high) in enumerate(straight.facets.T.tolist())}
    pairs = np.sort([starts, ends], axis=0).T.tolist()
    found = np.array([facets.get((low, high), -1) for low, high in pairs])
    outer = straight.boundary_facets()
    if (found < 0).any() or not np.isin(outer, found).all():
        raise ModelError("За такими розмірами деталі не вдалося побудувати сітку.")
    nodes = np.hstack([straight.p, straight.p[:, straight.facets].mean(axis=1)])
    middle_nodes = straight.nvertices + found
    nodes[:, middle_nodes] = middles.T
    edges = np.column_stack([starts, middle_nodes, ends])
    return Mesh(MeshTri2(nodes, straight.t), edges[np.isin(found, outer)])
