"""The sheet's second page: tables across the page, then advice in two columns."""

import re
from functools import lru_cache
from itertools import accumulate, pairwise

from brakeweb.documents.sheet.canvas import (
    LEFT,
    MIDDLE,
    PAGE_HEIGHT,
    RIGHT,
    WIDTH,
    Canvas,
    wrap,
)
from brakeweb.documents.sheet.omitted import DataTable, OmittedData, omitted_data
from brakeweb.documents.sheet.typeface import typeface
from calculations.course.inputs import CourseInputs

TOP, BOTTOM = 46, PAGE_HEIGHT - 36
SIZES = (10, 9.5, 9, 8.5, 8, 7.5, 7, 6.5, 6)
LEADING = 1.17
PADDING = 3
GUTTER = 14
SYMBOL = re.compile(r"(\w+_[^\s,;)\]]+|\b[A-Za-z]\b)")


@lru_cache(maxsize=256)
def data_page(inputs: CourseInputs) -> bytes:
    """Set in the largest type that keeps it on one page."""
    data = omitted_data(inputs)
    for size in SIZES:
        page = Canvas()
        if _draw(page, data, size) <= BOTTOM:
            break
    return page.content()


def _draw(page: Canvas, data: OmittedData, size: float) -> float:
    page.text(MIDDLE, TOP, data.title, 12, "Bold", "center")
    y = _lines(page, LEFT, TOP + 6, wrap(data.lead, [WIDTH], size), size)
    for table in data.tables:
        y = _table(page, _caption(page, y, table.caption, size), table, size)
    y = _lines(page, LEFT, y + 2, wrap(data.legend, [WIDTH], size - 0.5), size - 0.5)
    return _advice(page, _caption(page, y, data.advice_title, size), data.advice, size)


def _caption(page: Canvas, y: float, caption: str, size: float) -> float:
    page.text(LEFT, y + size * 1.6, caption, size, "Bold")
    return y + size * 2


def _lines(page: Canvas, left: float, top: float, lines: list[str], size: float) -> float:
    for row, line in enumerate(lines):
        x, y = left, top + size * (0.92 + row * LEADING)
        for place, part in enumerate(SYMBOL.split(line)):
            x = page.symbol(x, y, part, size) if place % 2 else page.text(x, y, part, size)
    return top + len(lines) * size * LEADING


def _table(page: Canvas, top: float, table: DataTable, size: float) -> float:
    face, rows = typeface("Regular"), (table.head, *table.rows)
    edges = list(accumulate(_column_widths(table, size), initial=LEFT))
    rules = [top]
    for row in rows:
        bottoms = []
        for cell, (left, right) in zip(row, pairwise(edges), strict=True):
            y = rules[-1] + 1
            for line in wrap(cell, [right - left - 2 * PADDING], size):
                spare = right - left - face.width(line.replace("_", ""), size)
                y = _lines(page, left + (PADDING if left == LEFT else spare / 2), y, [line], size)
            bottoms.append(y + 1)
        rules.append(max(bottoms))
    page.grid(edges, rules)
    return rules[-1]


def _column_widths(table: DataTable, size: float) -> list[float]:
    """Each column as wide as its text; then the widest give way, or all share what is spare."""
    face = typeface("Regular")
    widths = [
        max(face.width(face.printable(cell), size) for cell in column) + 2 * PADDING + 1
        for column in zip(table.head, *table.rows, strict=True)
    ]
    cap = WIDTH
    while sum(min(width, cap) for width in widths) > WIDTH:
        cap -= 5
    spare = (WIDTH - sum(min(width, cap) for width in widths)) / len(widths)
    return [min(width, cap) + spare for width in widths]


def _advice(page: Canvas, top: float, advice: list[str], size: float) -> float:
    width = (WIDTH - GUTTER) / 2
    items = [wrap(line, [width - size], size) for line in advice]
    half = sum(map(len, items)) / 2
    left, y, bottom, written = LEFT, top, top, 0
    for lines in items:
        if written >= half and left == LEFT:
            left, y = RIGHT - width, top
        _lines(page, left, y, ["–"], size)
        y = _lines(page, left + size, y, lines, size)
        bottom, written = max(bottom, y), written + len(lines)
    return bottom
