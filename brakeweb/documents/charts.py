"""Line charts as SVG, for pages and PDFs. They stay legible in black and white.

Drawn directly, so that a page need not wait for a plotting library and a PDF has few shapes.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from itertools import cycle, pairwise

import numpy as np
from django.utils.safestring import SafeString, mark_safe

from brakeweb.documents.chart_labels import FONT_SIZE, Box, free_place, text_svg, text_width
from calculations.formulas.blocks import Curve, Plot
from calculations.formulas.typesetting import value_text

WIDTH, PLOT_HEIGHT = 580, 230
LINE_HEIGHT = 21
INK, GRID = "#1b2430", "#d5dae1"
STROKES = (
    ("#17548f", "none"),
    ("#a5211c", "8 4"),
    ("#17633a", "2 3"),
    ("#7a4b00", "10 3 2 3"),
    ("#535f6e", "4 4"),
    ("#5b2a86", "14 4"),
)
FONT = "'Brakeweb Serif', 'Times New Roman', 'Liberation Serif', serif"


@dataclass(frozen=True)
class Axis:
    ticks: Sequence[float]
    start: float  # where the first and the last tick are drawn
    end: float

    @property
    def labels(self) -> list[tuple[float, str]]:
        return list(zip(map(self.at, self.ticks), _tick_labels(self.ticks), strict=True))

    def at(self, value: float) -> float:
        part = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return round(self.start + part * (self.end - self.start), 1)


def round_ticks(values: Sequence[float], most: int) -> list[float]:
    """Evenly spaced round numbers that cover the values, and zero too unless it is far away."""
    low, high = min(values), max(values)
    if low > 0 and (low < high / 2 or low == high):
        low = 0
    if high < 0 and (high > low / 2 or low == high):
        high = 0
    span = (high - low) or 1
    decade = 10 ** math.floor(math.log10(span / most))
    step = next(decade * size for size in (1, 2, 5, 10, 20) if decade * size * most >= span)
    first = math.floor(low / step + 1e-9)
    last = max(math.ceil(high / step - 1e-9), first + 1)
    return [index * step for index in range(first, last + 1)]


def _tick_labels(ticks: Sequence[float]) -> list[str]:
    digits = max(0, -math.floor(math.log10(ticks[1] - ticks[0]) + 1e-6))
    return [value_text(tick, digits) if tick else "0" for tick in ticks]


def plot_svg(plot: Plot, title: str = "") -> SafeString:
    xs = [x for curve in plot.curves for x in curve.x] + [point.x for point in plot.points]
    ys = [y for curve in plot.curves for y in curve.y] + [point.y for point in plot.points]
    y_ticks = round_ticks(ys, 7)
    left = 14 + max(map(text_width, _tick_labels(y_ticks)))
    top = LINE_HEIGHT + 12
    x_axis = Axis(round_ticks(xs, 12), left, WIDTH - 20)
    y_axis = Axis(y_ticks, top + PLOT_HEIGHT, top)
    legend, bottom = _legend(plot.curves, left, y_axis.start + 3 * LINE_HEIGHT + 2)
    shapes = [
        _grid(x_axis, y_axis),
        text_svg(plot.y_label, 2, FONT_SIZE + 2),
        text_svg(plot.x_label, WIDTH - 8 - text_width(plot.x_label), y_axis.start + 41),
        *_curves_and_points(plot, x_axis, y_axis),
        *legend,
    ]
    marked = "; ".join(point.label for point in plot.points)
    return _svg(shapes, bottom, f"{title or plot.y_label}. {marked}".strip())


def _svg(shapes: Sequence[str], height: float, description: str) -> SafeString:
    return mark_safe(
        f'<svg xmlns="http://www.w3.org/2000/svg" class="chart" viewBox="0 0 {WIDTH} {height}" '
        f'role="img" aria-label="{escape(description)}" font-family="{FONT}" '
        f'font-size="{FONT_SIZE}" fill="{INK}">{"".join(shapes)}</svg>'
    )


def _grid(x_axis: Axis, y_axis: Axis) -> str:
    rules = [f"M{x_axis.at(x)} {y_axis.start}V{y_axis.end}" for x in x_axis.ticks]
    rules += [f"M{x_axis.start} {y_axis.at(y)}H{x_axis.end}" for y in y_axis.ticks]
    base = y_axis.at(0) if 0 in y_axis.ticks else y_axis.start
    axes = f"M{x_axis.start} {y_axis.end}V{y_axis.start}M{x_axis.start} {base}H{x_axis.end}"
    numbers = [(x, y_axis.start + 19, "middle", label) for x, label in x_axis.labels]
    numbers += [(x_axis.start - 7, y + 5, "end", label) for y, label in y_axis.labels]
    return (
        f'<path d="{"".join(rules)}" fill="none" stroke="{GRID}" stroke-width="0.8"/>'
        f'<path d="{axes}" fill="none" stroke="{INK}"/>'
    ) + "".join(
        f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{label}</text>'
        for x, y, anchor, label in numbers
    )


def _curves_and_points(plot: Plot, x_axis: Axis, y_axis: Axis) -> list[str]:
    shapes = []
    inked = []
    for curve, stroke in zip(plot.curves, cycle(STROKES), strict=False):
        corners = [(x_axis.at(x), y_axis.at(y)) for x, y in zip(curve.x, curve.y, strict=True)]
        shapes.append(_line(corners, stroke))
        inked += [
            np.linspace(start, end, 2 + int(math.dist(start, end) / 4))
            for start, end in pairwise(corners)
        ]
    spots = [(x_axis.at(point.x), y_axis.at(point.y)) for point in plot.points]
    ink = np.concatenate([np.empty((0, 2)), *inked])
    taken = [Box(x - 4, y - 4, x + 4, y + 4) for x, y in spots]
    frame = Box(x_axis.start + 2, y_axis.end - 10, WIDTH, y_axis.start - 1)
    for point, (x, y) in zip(plot.points, spots, strict=True):
        box = free_place(x, y, text_width(point.label), frame, ink, taken)
        taken.append(box)
        near_x, near_y = min(max(x, box.left), box.right), min(max(y, box.top), box.bottom)
        shapes += [
            f'<rect x="{box.left:.1f}" y="{box.top:.1f}" width="{box.right - box.left:.1f}" '
            f'height="{box.bottom - box.top:.1f}" fill="#fff"/>',
            f'<path d="M{x} {y}L{near_x:.1f} {near_y:.1f}" stroke="{INK}" stroke-width="0.7"/>',
            f'<circle cx="{x}" cy="{y}" r="3.6" fill="#fff" stroke="{INK}" stroke-width="1.6"/>',
            text_svg(point.label, box.left + 2, box.bottom - 5),
        ]
    return shapes


def _line(corners: Sequence[tuple[float, float]], stroke: tuple[str, str]) -> str:
    colour, dashes = stroke
    return (
        f'<polyline points="{" ".join(f"{x:.1f},{y:.1f}" for x, y in corners)}" fill="none" '
        f'stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}" stroke-linejoin="round"/>'
    )


def _legend(curves: Sequence[Curve], left: float, y: float) -> tuple[list[str], float]:
    """The legend's shapes and the height of the whole chart. A lone curve needs no legend."""
    if len(curves) < 2:
        return [], y - LINE_HEIGHT + 6
    shapes, x = [], left
    for curve, stroke in zip(curves, cycle(STROKES), strict=False):
        width = 38 + text_width(curve.label)
        if x > left and x + width > WIDTH:
            x, y = left, y + LINE_HEIGHT
        shapes += [_line([(x, y - 5), (x + 32, y - 5)], stroke), text_svg(curve.label, x + 38, y)]
        x += width + 22
    return shapes, y + 8
