"""Text on a chart: its markup, its width, and a place for it clear of the curves."""

import re
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

import numpy as np

from calculations.formulas.typesetting.symbols import SUBSCRIPT

FONT_SIZE, SUBSCRIPT_SIZE = 15, 11
_HEIGHT = 19
_DISTANCES = (7, 18, 32, 50)
# Towards the label from its point, best first.
_DIRECTIONS = ((1, -1), (-1, -1), (0, -1), (1, 1), (-1, 1), (0, 1), (1, 0), (-1, 0))


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def overlaps(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def holds(self, other: "Box") -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.top <= other.top and other.bottom <= self.bottom


def text_svg(text: str, x: float, y: float) -> str:
    spans = []
    for index, piece in enumerate(re.split(SUBSCRIPT, text)):
        # Renderers drop a plain space at the edge of a span.
        piece = escape(piece).replace(" ", "\u00a0")
        if index % 2:
            spans.append(f'<tspan dy="4" font-size="{SUBSCRIPT_SIZE}">{piece}</tspan>')
        elif piece:
            spans.append(f'<tspan dy="-4">{piece}</tspan>' if index else piece)
    return f'<text x="{x:.1f}" y="{y:.1f}">{"".join(spans)}</text>'


def text_width(text: str) -> float:
    """An estimate for a Times-like face."""
    sizes = (FONT_SIZE, SUBSCRIPT_SIZE)
    return sum(
        sizes[index % 2] * (0.27 if letter in " ,.:;ії/()" else 0.7 if letter.isupper() else 0.52)
        for index, piece in enumerate(re.split(SUBSCRIPT, text))
        for letter in piece
    )


def free_place(
    x: float, y: float, width: float, frame: Box, ink: np.ndarray, taken: Sequence[Box]
) -> Box:
    """The nearest place for a point's label that is in the frame and hides the least."""

    def place(distance: float, across: int, down: int) -> Box:
        left = x + across * distance + (across - 1) * (width + 4) / 2
        top = y + down * distance + (down - 1) * _HEIGHT / 2
        return Box(left, top, left + width + 4, top + _HEIGHT)

    def harm(box: Box) -> int:
        hidden = ((ink > (box.left, box.top)) & (ink < (box.right, box.bottom))).all(axis=1).sum()
        return int(hidden) + 100 * sum(map(box.overlaps, taken)) + 1000 * (not frame.holds(box))

    return min((place(far, *way) for far in _DISTANCES for way in _DIRECTIONS), key=harm)
