"""Black-on-white drafting in the part of SVG that browsers and WeasyPrint draw alike.

There are no ids, markers or patterns, so any number of drawings can share a page.
"""

import math
import re
from collections.abc import Iterable
from html import escape
from itertools import pairwise

from calculations.formulas.notation import format_number

Point = tuple[float, float]

WIDTH = 640
THIN, PLAIN, BOLD = 0.6, 1.2, 2.2
GREY = "#d9d9d9"
FONT = "Brakeweb Serif, Liberation Serif, Times New Roman, serif"
FONT_SIZE = 14
# In a label, $P_шт$ is a symbol: italic, with all after the underscore lowered.
SYMBOL = re.compile(r"\$([^$_]+)(?:_([^$]+))?\$")


class Canvas:
    """The y axis points down."""

    def __init__(self, width: float = WIDTH) -> None:
        self.width = width
        self._elements: list[str] = []

    def svg(self, height: float, title: str, description: str, unit_mm: float | None = None) -> str:
        """With `unit_mm`, the drawing has a size on paper."""
        width = self.width
        size = f'width="{width:g}" height="{height:.0f}"'
        if unit_mm:
            size = f'width="{width * unit_mm:g}mm" height="{height * unit_mm:g}mm"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" role="img" {size} '
            f'viewBox="0 0 {width:g} {height:.0f}" font-family="{FONT}" font-size="{FONT_SIZE}" '
            f'stroke-linejoin="round" fill-rule="evenodd"><title>{escape(title)}</title>'
            f"<desc>{escape(description)}</desc>{''.join(self._elements)}</svg>"
        )

    def path(
        self,
        commands: str,
        weight: float = PLAIN,
        fill: str = "none",
        dashes: str = "",
        stroke: str = "#000",
    ) -> None:
        pen = f' stroke="{stroke}" stroke-width="{weight:g}"' if weight else ""
        pen += f' stroke-dasharray="{dashes}"' if dashes else ""
        self._elements.append(f'<path d="{commands}" fill="{fill}"{pen}/>')

    def line(self, *points: Point, weight: float = PLAIN, dashes: str = "") -> None:
        self.path(through(points), weight, dashes=dashes)

    def polygon(self, *points: Point, weight: float = PLAIN, fill: str = "#fff") -> None:
        self.path(through(points) + "Z", weight, fill)

    def box(
        self, corner: Point, width: float, height: float, weight: float = PLAIN, fill: str = "#fff"
    ) -> None:
        self.path(f"{through([corner])}h{width:.1f}v{height:.1f}h{-width:.1f}Z", weight, fill)

    def circle(
        self, centre: Point, radius: float, weight: float = PLAIN, fill: str = "#fff"
    ) -> None:
        self._elements.append(
            f'<circle cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}" fill="{fill}" '
            f'stroke="#000" stroke-width="{weight:g}"/>'
        )

    def text(
        self,
        at: Point,
        label: str,
        anchor: str = "middle",
        size: float = FONT_SIZE,
        upright: bool = False,
    ) -> None:
        """`at` is on the baseline. Upright text reads from the bottom up."""
        if not label:
            return
        place = f'x="{at[0]:.1f}" y="{at[1]:.1f}"'
        if upright:
            place = f'transform="translate({at[0]:.1f} {at[1]:.1f}) rotate(-90)"'
        font = "" if size == FONT_SIZE else f' font-size="{size:g}"'
        self._elements.append(
            f'<text {place} text-anchor="{anchor}"{font}>{_spans(label, size)}</text>'
        )

    def notes(self, at: Point, *lines: str, size: float = 12.5) -> float:
        """Small print. Returns the height at which it ends."""
        for index, label in enumerate(lines):
            self.text((at[0], at[1] + index * size * 1.35), label, "start", size)
        return at[1] + (len(lines) - 0.4) * size * 1.35

    def arrow(self, tail: Point, tip: Point, weight: float = BOLD) -> None:
        length = 7 + 2 * weight
        self.line(tail, _towards(tip, tail, length * 0.8), weight=weight)
        self._arrowhead(tail, tip, length, 1.5 + weight)

    def dimension(self, start: Point, end: Point, label: str) -> None:
        """Level, with the label above, or vertical, with the label on the left."""
        self.line(start, end, weight=THIN)
        if math.dist(start, end) > 18:
            self._arrowhead(start, end, 7, 1.8)
            self._arrowhead(end, start, 7, 1.8)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if start[0] != end[0]:
            self.text((x, y - 4), label, size=13)
        elif math.dist(start, end) > 64:
            self.text((x - 4, y), label, size=13, upright=True)
        else:
            self.text((x - 4, y + 6), label, "end", size=13)

    def spring(self, start: Point, length: float, half_height: float, coils: int = 6) -> None:
        x, y = start
        turns = [
            (x + length * (i + 0.5) / (2 * coils), y + half_height * (-1) ** i)
            for i in range(2 * coils)
        ]
        self.line(start, *turns, (x + length, y), weight=0.9)

    def ground(self, start: Point, end: Point) -> None:
        """A fixed surface, hatched on the right of one who walks from start to end."""
        self.line(start, end)
        length = math.dist(start, end)
        dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        stroke = f"l{-4 * (dx + dy):.1f} {4 * (dx - dy):.1f}"
        feet = (_towards(start, end, step) for step in range(4, int(length) + 1, 5))
        self.path("".join(through([foot]) + stroke for foot in feet), THIN)

    def _arrowhead(self, tail: Point, tip: Point, length: float, half_width: float) -> None:
        x, y = _towards(tip, tail, length)
        dx, dy = (y - tip[1]) * half_width / length, (tip[0] - x) * half_width / length
        self.polygon(tip, (x + dx, y + dy), (x - dx, y - dy), weight=0, fill="#000")


def through(points: Iterable[Point]) -> str:
    return "M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in points)


def equals(symbol: str, value: float, digits: int | None = None, unit: str = "") -> str:
    return f"${symbol}$ = {format_number(value, digits)} {unit}".rstrip()


def chain_of_dimensions(canvas: Canvas, y: float, xs: list[float], labels: list[str]) -> None:
    canvas.path("".join(f"M{x:.1f} {y - 7:.1f}v12" for x in xs), THIN)
    for (left, right), label in zip(pairwise(xs), labels, strict=True):
        canvas.dimension((left, y), (right, y), label)


def _towards(start: Point, goal: Point, distance: float) -> Point:
    share = distance / math.dist(start, goal)
    return start[0] + (goal[0] - start[0]) * share, start[1] + (goal[1] - start[1]) * share


def _spans(label: str, size: float) -> str:
    # A plain space at a span's edge would be dropped.
    parts = SYMBOL.split(escape(label, quote=False).replace(" ", "\N{NO-BREAK SPACE}"))
    spans, drop = [parts[0]], round(size / 4)
    for letter, index, rest in zip(parts[1::3], parts[2::3], parts[3::3], strict=True):
        spans.append(f'<tspan font-style="italic">{letter}</tspan>')
        if index:
            spans.append(f'<tspan dy="{drop}" font-size="{size * 0.75:g}">{index}</tspan>')
        spans.append(f'<tspan dy="-{drop}">{rest}</tspan>' if index and rest else rest)
    return "".join(spans)
