"""A ruled table, as wide as the text."""

from collections.abc import Sequence

from brakeweb.documents.booklet.boxes import Box, Font, filled, stack
from brakeweb.documents.booklet.inline import lines
from brakeweb.documents.booklet.markup import Element

SIZE, DENSE_SIZE = 10.5, 8.5
MOST_ROOMY_COLUMNS = 10
HEAD_SHADE = "0.94 0.94 0.94"


def table_rows(table: Element, width: float) -> tuple[list[Box], list[Box]]:
    """The rows of the head, and those of the body."""
    head, body = (
        [row.children for part in table.find(tag) for row in part.find("tr")]
        for tag in ("thead", "tbody")
    )
    columns = list(zip(*head, *body, strict=True))
    font = Font(SIZE if len(columns) <= MOST_ROOMY_COLUMNS else DENSE_SIZE)
    widths = _widths([max(_natural(cell, font, width) for cell in each) for each in columns], width)
    return (
        [_row(cells, widths, font, is_head=True) for cells in head],
        [_row(cells, widths, font, is_head=False) for cells in body],
    )


def _padding(font: Font) -> float:
    return 4 if font.size == SIZE else 2


def _natural(cell: Element, font: Font, most: float) -> float:
    widest = max((line.width for line in lines(cell, font, most)), default=0)
    return widest + 2 * _padding(font) + 0.01


def _widths(natural: Sequence[float], width: float) -> list[float]:
    """Spare room is shared; a shortage is borne by the widest columns, which then wrap."""
    if sum(natural) <= width:
        return [each * width / sum(natural) for each in natural]
    left = width
    for narrower, each in enumerate(sorted(natural)):
        if each > (cap := left / (len(natural) - narrower)):
            break
        left -= each
    return [min(each, cap) for each in natural]


def _row(cells: Sequence[Element], widths: Sequence[float], font: Font, is_head: bool) -> Box:
    padding = _padding(font)
    blocks = [
        stack(
            lines(cell, font, width - 2 * padding),
            align=0.5 if is_head else float("num" in cell.classes),
            width=width - 2 * padding,
        )
        for cell, width in zip(cells, widths, strict=True)
    ]
    height = max(block.height for block in blocks) + 3
    x, ink = 0.0, [filled(0, -height, sum(widths), height, HEAD_SHADE)] if is_head else []
    for block, width in zip(blocks, widths, strict=True):
        ink.append(f"0 G 0.4 w {x:.2f} {-height:.2f} {width:.2f} {height:.2f} re S\n")
        ink.append(block.at(x + padding, -1.5))
        x += width
    return Box(x, 0, height, "".join(ink))
