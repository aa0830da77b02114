"""Things with a size and ink. Lengths are in points, and y runs up from a box's baseline."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from brakeweb.documents.sheet.typeface import Style, typeface

BLACK, GREY = "0 0 0", "0.27 0.27 0.27"
# In parts of the size: how far letters reach above and below the baseline.
ASCENT, DESCENT = 0.74, 0.24


@dataclass(frozen=True)
class Font:
    size: float
    style: Style = "Regular"
    rise: float = 0
    colour: str = BLACK

    def script(self, rise: float) -> "Font":
        """The smaller face of an index, raised by a part of this one's size."""
        return replace(self, size=self.size * 0.72, rise=self.rise + self.size * rise)


@dataclass(frozen=True)
class Box:
    width: float
    ascent: float
    descent: float
    ink: str = ""
    # A box of letters keeps them in place of ink, so that neighbours are written as one string.
    text: str = ""
    font: Font | None = None

    @property
    def height(self) -> float:
        return self.ascent + self.descent

    def at(self, x: float, y: float) -> str:
        return f"q 1 0 0 1 {x:.2f} {y:.2f} cm {self.ink} Q\n"

    def padded(self, above: float, below: float) -> "Box":
        return replace(self, ascent=self.ascent + above, descent=self.descent + below)


def letters(text: str, font: Font) -> Iterator[Box]:
    """A sign that a bold or italic face lacks is taken from the regular one."""
    known = typeface(font.style).widths
    for is_known, signs in groupby(text, key=known.__contains__):
        used = font if is_known else replace(font, style="Regular")
        face = typeface(used.style)
        run = face.printable("".join(signs))
        ascent, descent = ASCENT * font.size + font.rise, DESCENT * font.size - font.rise
        yield Box(face.width(run, font.size), ascent, descent, text=run, font=used)


def row(boxes: Sequence[Box]) -> Box:
    """Side by side on one baseline."""
    x, ink = 0.0, []
    for font, alike in groupby(boxes, key=lambda box: box.font):
        run = list(alike)
        if font is not None:
            # Hexadecimal, so that no text can end the string and become an operator.
            codes = "".join(box.text for box in run).encode("utf-16-be").hex()
            ink.append(
                f"BT {font.colour} rg /{font.style} {font.size:.2f} Tf "
                f"{x:.2f} {font.rise:.2f} Td <{codes}> Tj ET\n"
            )
        for box in run:
            if font is None:
                ink.append(box.at(x, 0))
            x += box.width
    ascent = max((box.ascent for box in boxes), default=0)
    return Box(x, ascent, max((box.descent for box in boxes), default=0), "".join(ink))


def label(text: str, font: Font) -> Box:
    return row(list(letters(text, font)))


def stack(boxes: Iterable[Box], align: float = 0, width: float = 0) -> Box:
    """One under another, hanging from the baseline. `align` is 0 for left and 1 for right."""
    boxes = list(boxes)
    width = max([width, *(box.width for box in boxes)])
    depth, ink = 0.0, []
    for box in boxes:
        ink.append(box.at((width - box.width) * align, -depth - box.ascent))
        depth += box.height
    return Box(width, 0, depth, "".join(ink))


def indented(box: Box, indent: float) -> Box:
    return Box(box.width + indent, box.ascent, box.descent, box.at(indent, 0))


def filled(x: float, y: float, width: float, height: float, colour: str = BLACK) -> str:
    return f"{colour} rg {x:.2f} {y:.2f} {width:.2f} {height:.2f} re f\n"
