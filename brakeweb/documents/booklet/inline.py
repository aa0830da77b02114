"""An element's text and formulas as a run of boxes, and that run broken into lines."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from brakeweb.documents.booklet.boxes import GREY, Box, Font, letters, row, stack
from brakeweb.documents.booklet.markup import Element
from brakeweb.documents.booklet.notation import bracket, fraction, radical

LEADING = 0.16  # above and below a line, in parts of the size
SIGNS = ("=", "+", "−", "·")
_PIECES = re.compile(r"([ \t\r\n]+)|([⁰¹²³⁴-⁹⁻]{2,})|([^ \t\r\n⁰¹²³⁴-⁹⁻]+|.)")
# The font has no raised zero or minus, so a long exponent is set as an index.
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789−")


@dataclass(frozen=True)
class Break:
    """A line ends here unless so much more fits on it."""

    needs: float = math.inf


def lines(element: Element, font: Font, width: float, is_formula: bool = False) -> list[Box]:
    """In a formula, the sign at which a line breaks is repeated on the next, as print has it."""
    room = width - 2 * font.size if is_formula else width  # for the repeated signs
    broken = _broken(_content(element, font, room), room)
    if is_formula:
        for upper, lower in pairwise(broken):
            if lower[0].text.startswith("="):
                upper += letters(" =", font)
            elif (sign := upper[-1].text[-1:]) in SIGNS:
                lower[:0] = letters(f"{sign} ", font)
    return [_with_leading(row(line), font) for line in broken]


def _with_leading(line: Box, font: Font) -> Box:
    """Indices do not spread the lines; a fraction does."""
    ascent = max(line.ascent + LEADING * font.size, 0.95 * font.size)
    return replace(line, ascent=ascent, descent=max(line.descent, 0.35 * font.size))


def _content(element: Element, font: Font, room: float) -> list[Box | Break]:
    items: list[Box | Break] = []
    opened: list[tuple[int, str]] = []
    for each in element.content:
        if isinstance(each, str):
            items += _text(each, font)
        elif "high" in each.classes:
            height = _boxes(items)[-1].ascent / font.size
            items += _content(each, font.script(height - 0.5), room)
        elif "fence" not in each.classes:
            items += _element(each, font, room)
        elif each.text == "(" or (each.text == "|" and (not opened or opened[-1][1] != "|")):
            opened.append((len(items), each.text))
        else:
            start, sign = opened.pop()
            inside = row(_boxes(items[start:]))
            items.insert(start, bracket(sign, inside.ascent, inside.descent, font.size))
            items.append(bracket(each.text, inside.ascent, inside.descent, font.size))
    return items


def _element(element: Element, font: Font, room: float) -> Sequence[Box | Break]:
    classes = element.classes
    if element.tag == "br":
        return [Break()]
    if "step-number" in classes:  # set by the block, in the margin
        return []
    if "frac" in classes:
        above, below = (_unit(part, font, room - font.size) for part in element.children)
        return [fraction(above, below, font.size)]
    if "root" in classes:
        return [radical(_unit(element, font, room - font.size), font.size, "cubic" in classes)]
    if "badge" in classes:
        note = replace(font, size=font.size * 0.83, style="Italic", colour=GREY)
        return list(letters(f"({element.text})", note))
    items = _content(element, _font_of(element, font), room)
    return [Break(sum(box.width for box in _boxes(items))), *items] if "rest" in classes else items


def _font_of(element: Element, font: Font) -> Font:
    if "step-note" in element.classes:
        return replace(font, size=font.size * 0.87, colour=GREY)
    match element.tag:
        case "i":
            return replace(font, style="Italic")
        case "b" | "strong":
            return replace(font, style="Bold")
        case "sub":
            return font.script(-0.2)
        case "sup":
            return font.script(0.38)
    return font


def _unit(element: Element, font: Font, room: float) -> Box:
    """A numerator, a denominator or a radicand: one box, of several lines if it is too long."""
    rows = [row(line) for line in _broken(_content(element, font, room), room - 2 * font.size)]
    if len(rows) == 1:
        return rows[0]
    block = stack((each.padded(1, 1) for each in rows), align=0.5)
    return Box(block.width, block.height / 2, block.height / 2, block.at(0, block.height / 2))


def _text(text: str, font: Font) -> Iterator[Box]:
    for space, exponent, word in _PIECES.findall(text.replace("∛", "³√")):
        if exponent:
            yield from letters(exponent.translate(_LOWERED), font.script(0.38))
        else:
            yield from letters(" " if space else word, font)


def _boxes(items: Sequence[Box | Break]) -> list[Box]:
    return [item for item in items if isinstance(item, Box)]


def _broken(items: Sequence[Box | Break], width: float) -> list[list[Box]]:
    broken: list[list[Box]] = [[]]
    used = 0.0
    for space, word in _words(items, width):
        needs = word.needs if isinstance(word, Break) else sum(box.width for box in word)
        gap = sum(box.width for box in space)
        if broken[-1] and used + gap + needs > width:
            broken.append([])
            used = 0
        if broken[-1]:
            broken[-1] += space
            used += gap
        if not isinstance(word, Break):
            broken[-1] += word
            used += needs
    return [line for line in broken if line]


def _words(
    items: Sequence[Box | Break], width: float
) -> Iterator[tuple[list[Box], list[Box] | Break]]:
    """Each word with the space before it. A word wider than a line comes in pieces."""
    space: list[Box] = []
    word: list[Box] = []
    for item in (*items, Break()):
        if isinstance(item, Box) and item.text != " ":
            word.append(item)
            continue
        for piece in _pieces(word, width):
            yield space, piece
            space = []
        word = []
        if isinstance(item, Break):
            yield space, item
        space = [item] if isinstance(item, Box) else []


def _pieces(word: list[Box], width: float) -> list[list[Box]]:
    """A long product breaks after its signs, and any other long word where it must."""
    if sum(box.width for box in word) <= width:
        return [word] if word else []
    signs = [
        part
        for box in word
        for part in ([box] if box.font is None else _one_by_one(box.text, box.font))
    ]
    factors: list[list[Box]] = [[]]
    for index, sign in enumerate(signs):
        is_full = sum(box.width for box in factors[-1]) + sign.width > width
        if factors[-1] and (is_full or signs[index - 1].text == "·"):
            factors.append([])
        factors[-1].append(sign)
    return factors


def _one_by_one(text: str, font: Font) -> list[Box]:
    return [box for sign in text for box in letters(sign, font)]
