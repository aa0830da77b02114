"""A solution's elements as slabs: strips across the page that are never split."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from brakeweb.documents.booklet.boxes import GREY, Box, Font, filled, indented, label, stack
from brakeweb.documents.booklet.inline import lines
from brakeweb.documents.booklet.markup import Element
from brakeweb.documents.booklet.pictures import picture
from brakeweb.documents.booklet.tables import table_rows

WIDTH, HEIGHT = 490.0, 738.0  # of the text on a page
BODY, NOTE = Font(11.5), Font(10, colour=GREY)
INDENT, NUMBER_ROOM, GAP = 23, 42, 6
CHART_WIDTH, DRAWING_WIDTH = 362, 420
# By level: the font and the space above.
HEADINGS = {1: (Font(14, "Bold"), 20), 2: (Font(12.5, "Bold"), 12), 3: (Font(11.5, "Bold"), 10)}
PASSED, FAILED, FAILED_SHADE = "0.09 0.39 0.23", "0.65 0.13 0.11", "0.97 0.93 0.92"


@dataclass(frozen=True)
class Slab:
    box: Box
    space_before: float = GAP
    keeps_with_next: bool = False
    floats: bool = False  # may go to the top of the next page, and let the text fill this one
    level: int = 0  # of a heading
    title: str = ""


def slabs(element: Element) -> Iterator[Slab]:
    classes = element.classes
    if element.tag in ("h2", "h3", "h4"):
        yield _heading(element)
    elif element.tag == "figure":
        yield _figure(element)
    elif "solution-table" in classes:
        yield from _table(element)
    elif "step" in classes:
        yield Slab(stack(_step_part(part) for part in element.children))
    elif "derivation" in classes:
        yield Slab(_numbered(stack(lines(element, BODY, WIDTH - NUMBER_ROOM)), element))
    elif "check" in classes:
        yield Slab(_check(element))
    elif element.tag == "ul":
        for index, item in enumerate(element.children):
            yield Slab(_list_item(item), space_before=0 if index else GAP)
    elif element.tag == "p":
        yield from _paragraph(lines(element, NOTE if "step-note" in classes else BODY, WIDTH))
    else:
        for child in element.children:
            yield from slabs(child)


def _heading(element: Element) -> Slab:
    level = next((level for level in HEADINGS if f"level-{level}" in element.classes), 3)
    font, space = HEADINGS[level]
    box = stack(lines(element, font, WIDTH))
    if level == 1:
        box = stack([box.padded(0, 2), Box(WIDTH, 0, 0.6, filled(0, -0.6, WIDTH, 0.6))])
    return Slab(box, space, keeps_with_next=True, level=level, title=" ".join(element.text.split()))


def _paragraph(rows: list[Box]) -> Iterator[Slab]:
    for index, line in enumerate(rows):
        would_strand_a_line = len(rows) > 1 and index in (0, len(rows) - 2)
        yield Slab(line, 0 if index else GAP, keeps_with_next=would_strand_a_line)


def _list_item(item: Element) -> Box:
    text = stack(lines(item, BODY, WIDTH - INDENT))
    dash = label("–", BODY).at(INDENT / 2, -0.95 * BODY.size)
    return Box(WIDTH, 0, text.height, dash + text.at(INDENT, 0))


def _step_part(part: Element) -> Box:
    if "step-line" not in part.classes:
        is_note = "step-note" in part.classes
        return stack(lines(part, NOTE if is_note else BODY, WIDTH)).padded(2 * is_note, 0)
    rows = lines(part, BODY, WIDTH - INDENT - NUMBER_ROOM, is_formula=True)
    return _numbered(indented(stack(line.padded(1, 1) for line in rows), INDENT), part)


def _numbered(box: Box, element: Element) -> Box:
    """With the element's formula number at the right margin."""
    for span in element.children:
        if "step-number" in span.classes:
            number = label(span.text, BODY)
            ink = number.at(WIDTH - number.width, -box.height / 2 - 0.33 * BODY.size)
            return replace(box, ink=box.ink + ink)
    return box


def _check(element: Element) -> Box:
    text = stack(lines(element, BODY, WIDTH - 16))
    height = text.height + 4
    if "failed" in element.classes:
        ground = filled(0, -height, WIDTH, height, FAILED_SHADE)
        ground += filled(0, -height, 5, height, FAILED)
    else:
        ground = filled(0, -height, 2, height, PASSED)
    return Box(WIDTH, 0, height, ground + text.at(11, -2))


def _figure(element: Element) -> Slab:
    parts = [
        picture(svg, CHART_WIDTH if "chart" in svg.classes else DRAWING_WIDTH).padded(0, 3)
        for svg in element.find("svg")
    ]
    for caption in element.find("figcaption"):
        parts += lines(caption, BODY, WIDTH)
    return Slab(stack(parts, align=0.5, width=WIDTH).padded(0, 4), 10, floats=True)


def _table(element: Element) -> Iterator[Slab]:
    """A table longer than a page is continued under its head again."""
    [table] = element.find("table")
    head, body = table_rows(table, WIDTH)
    title = [line for caption in table.find("caption") for line in lines(caption, BODY, WIDTH)]
    notes = [line for note in element.find("p") for line in lines(note, NOTE, WIDTH)]
    piece = [stack(title).padded(0, 3), *head]
    for each in body:
        if sum(box.height for box in (*piece, each, *notes)) > 0.9 * HEIGHT:
            yield Slab(stack(piece), 10)
            piece = [label("Продовження таблиці", BODY).padded(0, 4), *head]
        piece.append(each)
    yield Slab(stack([*piece, stack(notes).padded(2, 2)]), 10)
