"""Two columns of results and a table, scaled to one page."""

import zlib
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from brakeweb.documents.booklet.boxes import Box, Font, filled, label, stack
from brakeweb.documents.booklet.inline import lines
from brakeweb.documents.booklet.markup import parse
from brakeweb.documents.booklet.tables import table_rows
from brakeweb.documents.sheet.binding import bind
from brakeweb.documents.sheet.canvas import PAGE_HEIGHT, PAGE_WIDTH

MARGIN = 28
WIDTH, COLUMN, VALUE_END = 620, 304, 274  # before scaling
FONT, BOLD = Font(8.5), Font(8.5, "Bold")
FAINT = "0.72 0.72 0.72"


class Result(NamedTuple):
    title_html: str
    value: str
    unit: str
    is_main: bool


def key_page_pdf(
    title: str, subtitle_html: str, results: Sequence[str | Result], table_html: str, note_html: str
) -> bytes:
    """A string among the results is a heading."""
    rows = [_heading(each) if isinstance(each, str) else _result(each) for each in results]
    splits = (index for index in range(1, len(rows)) if not isinstance(results[index - 1], str))
    middle = min(splits, key=lambda index: max(_height(rows[:index]), _height(rows[index:])))
    left, right = stack(rows[:middle]), stack(rows[middle:])
    depth = max(left.height, right.height)
    [table] = parse(table_html).find("table")
    head, body = table_rows(table, WIDTH)
    page = stack(
        [
            stack([label(title, Font(14, "Bold"))], 0.5, WIDTH).padded(0, 3),
            stack(lines(parse(subtitle_html), Font(9.5), WIDTH), 0.5, WIDTH).padded(0, 5),
            Box(WIDTH, 0, depth, left.ink + right.at(WIDTH - COLUMN, 0)),
            label(next(table.find("caption")).text, BOLD).padded(8, 3),
            stack([*head, *body]).padded(0, 4),
            *lines(parse(note_html), FONT, WIDTH),
        ]
    )
    scale = min((PAGE_WIDTH - 2 * MARGIN) / WIDTH, (PAGE_HEIGHT - 2 * MARGIN) / page.height)
    x, y = (PAGE_WIDTH - scale * WIDTH) / 2, PAGE_HEIGHT - MARGIN
    ink = f"{scale:.4f} 0 0 {scale:.4f} {x:.2f} {y:.2f} cm {page.ink}"
    return bind([[zlib.compress(ink.encode())]], title)


def _height(rows: Sequence[Box]) -> float:
    return sum(each.height for each in rows)


def _heading(title: str) -> Box:
    text = label(title, BOLD).padded(6, 1.5)
    return replace(text, ink=text.ink + filled(0, -text.descent, COLUMN, 0.6))


def _result(result: Result) -> Box:
    font = BOLD if result.is_main else FONT
    value = label(result.value, font)
    title = stack(lines(parse(result.title_html), font, VALUE_END - value.width - 4))
    baseline = 0.35 * font.size - title.height
    ink = (
        title.ink
        + value.at(VALUE_END - value.width, baseline)
        + label(result.unit, font).at(VALUE_END + 3, baseline)
        + filled(0, -title.height, COLUMN, 0.3, FAINT)
    )
    return Box(COLUMN, 0, title.height, ink)
