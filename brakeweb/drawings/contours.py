"""Filled contours over triangles. Importing matplotlib for them would take longer than solving."""

import math

import numpy as np

from calculations.fem.plate import Floats, Indices


def round_levels(largest: float, most_bands: int) -> list[float]:
    """From zero to `largest` or just past it, in round steps."""
    decade = 10.0 ** math.floor(math.log10(largest / most_bands))
    steps = (decade * factor for factor in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10))
    step = next(step for step in steps if step * most_bands >= largest * (1 - 1e-9))
    return [step * index for index in range(min(math.ceil(largest / step), most_bands) + 1)]


def loops_above(points: Floats, triangles: Indices, values: Floats, level: float) -> list[Floats]:
    """Closed outlines, for an even-odd fill, of where the values exceed the level."""
    pairs = np.sort(triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2))
    keys, sides_of, uses = np.unique(
        pairs @ (len(points), 1), return_inverse=True, return_counts=True
    )
    sides = np.column_stack(np.divmod(keys, len(points)))
    above = values[sides] > level
    crossed = above[:, 0] != above[:, 1]

    # The point where the contour crosses a side is numbered after the nodes, by that side.
    start, end = sides.T
    share = (level - values[start]) / np.where(crossed, values[end] - values[start], 1)
    places = np.vstack([points, points[start] + share[:, None] * (points[end] - points[start])])
    crossings = len(points) + np.arange(len(sides))

    # A crossed triangle has exactly two crossed sides, and they are adjacent in this list.
    inner = crossings[sides_of[crossed[sides_of]]].reshape(-1, 2)
    outer = np.where(above, sides, crossings[:, None])[(uses == 1) & above.any(axis=1)]
    return [places[trail] for trail in trails(np.vstack([inner, outer]))]


def trails(sides: Indices) -> list[list[int]]:
    """Pairs of points joined into long strokes, which close where the pairs form loops."""
    unused: dict[int, set[int]] = {}
    for start, end in sides.tolist():
        unused.setdefault(start, set()).add(end)
        unused.setdefault(end, set()).add(start)
    strokes = []
    for start, neighbours in unused.items():
        while neighbours:
            trail = [start]
            while unused[trail[-1]]:
                trail.append(unused[trail[-1]].pop())
                unused[trail[-1]].remove(trail[-2])
            strokes.append(trail)
    return strokes
