"""One A4 page to draw on. Lengths are in points, from the top left corner."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from brakeweb.documents.sheet.typeface import Style, typeface

PAGE_WIDTH, PAGE_HEIGHT = 595.28, 841.89
LEFT, RIGHT = 62.0, 557.0
WIDTH = RIGHT - LEFT
MIDDLE = (LEFT + RIGHT) / 2
SMALLEST_SIZE = 5.5
SUBSCRIPT_SCALE = 0.72

Align = Literal["left", "center", "right"]
_SHIFTS = {"left": 0, "center": 0.5, "right": 1}


class Canvas:
    def __init__(self) -> None:
        self._operators = ["0.5 w"]

    def content(self) -> bytes:
        """A content stream, deflated. A page may lay several over each other."""
        return zlib.compress("\n".join([*self._operators, ""]).encode(), 1)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float,
        style: Style = "Regular",
        align: Align = "left",
    ) -> float:
        """Write on the baseline `y` and return where the text ends."""
        face = typeface(style)
        text = face.printable(text)
        width = face.width(text, size)
        x -= width * _SHIFTS[align]
        if text:
            # Hexadecimal, so nothing in a name can end the string and become an operator.
            self._operators.append(
                f"BT /{style} {size:.2f} Tf {x:.2f} {PAGE_HEIGHT - y:.2f} Td "
                f"<{text.encode('utf-16-be').hex()}> Tj ET"
            )
        return x + width

    def symbol(self, x: float, y: float, symbol: str, size: float) -> float:
        """Write a symbol such as `i_р`, in which all after the underscore is the subscript."""
        letter, _, subscript = symbol.partition("_")
        slanted = set(letter) <= typeface("Italic").widths.keys()
        x = self.text(x, y, letter, size, "Italic" if slanted else "Regular")
        return self.text(x, y + size / 5, subscript, size * SUBSCRIPT_SCALE)

    def line(self, x1: float, y1: float, x2: float, y2: float) -> None:
        self._operators.append(
            f"{x1:.2f} {PAGE_HEIGHT - y1:.2f} m {x2:.2f} {PAGE_HEIGHT - y2:.2f} l S"
        )

    def grid(self, xs: Sequence[float], ys: Sequence[float]) -> None:
        for x in xs:
            self.line(x, ys[0], x, ys[-1])
        for y in ys:
            self.line(xs[0], y, xs[-1], y)

    def fitted(
        self,
        left: float,
        right: float,
        y: float,
        text: str,
        size: float,
        style: Style = "Regular",
        align: Align = "center",
    ) -> None:
        """Keep text between two edges: smaller if it must be, then in lines stacked upward."""
        width = right - left
        fit = fit_text(text, [width], size, style, smallest=size * 0.7)
        if fit.cut:
            fit = fit_text(text, [width] * 2, size * 0.7, style)
        for rise, line in zip(range(len(fit.lines) - 1, -1, -1), fit.lines, strict=True):
            x = left + width * _SHIFTS[align]
            self.text(x, y - rise * fit.size, line, fit.size, style, align)


@dataclass(frozen=True)
class Fit:
    lines: list[str]
    size: float
    cut: bool = False


def fit_text(
    text: str,
    widths: Sequence[float],
    size: float,
    style: Style = "Regular",
    smallest: float = SMALLEST_SIZE,
) -> Fit:
    """The largest size at which text fills no more than lines of these widths."""
    while len(lines := wrap(text, widths, size, style)) > len(widths):
        if size <= smallest:
            *kept, last = lines[: len(widths)]
            return Fit([*kept, last[:-2] + "…"], size, cut=True)
        size = max(size - 0.5, smallest)
    return Fit(lines, size)


def wrap(text: str, widths: Sequence[float], size: float, style: Style = "Regular") -> list[str]:
    """Break text at spaces, or inside a word too long for a line. The last width repeats."""
    face = typeface(style)
    rest = face.printable(text).strip(" ")
    if face.width(rest, size) <= widths[0]:
        return [rest] if rest else []
    lines: list[str] = []
    while rest:
        room = widths[min(len(lines), len(widths) - 1)] * 1000 / size
        end = 0
        while end < len(rest) and (room := room - face.widths[rest[end]]) >= 0:
            end += 1
        if end < len(rest) and (space := rest.rfind(" ", 0, end + 1)) > 0:
            end = space
        lines.append(rest[: max(end, 1)])
        rest = rest[max(end, 1) :].lstrip(" ")
    return lines
