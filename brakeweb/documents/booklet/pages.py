"""Slabs dealt onto pages, behind a title page with the contents."""

import zlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from brakeweb.documents.booklet.blocks import HEIGHT, NOTE, WIDTH, Slab, slabs
from brakeweb.documents.booklet.boxes import Box, Font, indented, label, stack
from brakeweb.documents.booklet.inline import lines
from brakeweb.documents.booklet.markup import Element, parse
from brakeweb.documents.sheet.binding import Bookmark, Link, bind

LEFT, TOP, FOOT = 62, 792, 28
CONTENTS_FONT = Font(12)


@dataclass(frozen=True)
class TitlePage:
    letterhead: Sequence[str]
    title: str
    kind: str
    subject: str  # also at the foot of every page
    details_html: Sequence[str]


# A slab, and how far under the top of the text it hangs.
Page = list[tuple[Slab, float]]


def booklet_pdf(cover: TitlePage, body_html: str) -> bytes:
    body = paginate(slabs(parse(body_html)))
    headings = [
        (slab, index, depth)
        for index, page in enumerate(body)
        for slab, depth in page
        if slab.level in (1, 2)
    ]

    def front(length: int) -> list[Page]:
        entries = (_entry(slab, length + index + 1) for slab, index, _ in headings)
        return paginate([Slab(_title_block(cover)), *entries])

    opening = front(len(front(1)))
    bookmarks = [
        Bookmark(slab.title, len(opening) + index, TOP - depth, is_nested=slab.level == 2)
        for slab, index, depth in headings
    ]
    _, *entries = [(index, *placed) for index, page in enumerate(opening) for placed in page]
    links = [
        Link(index, (LEFT, TOP - depth - slab.box.height, LEFT + WIDTH, TOP - depth), target)
        for (index, slab, depth), target in zip(entries, bookmarks, strict=True)
    ]
    streams = (
        [zlib.compress(_ink(page, number, cover.subject).encode())]
        for number, page in enumerate([*opening, *body], start=1)
    )
    return bind(streams, f"{cover.title}. {cover.subject}", bookmarks, links)


def paginate(flow: Iterable[Slab]) -> list[Page]:
    """A figure that does not fit waits for the next page, within its section.

    One figure may wait past a lesser heading; several would break up the text under it.
    """
    pages: list[Page] = [[]]
    waiting: list[list[Slab]] = []

    def bottom() -> float:
        return sum(depth + slab.box.height for slab, depth in pages[-1][-1:])

    def fits(group: list[Slab]) -> bool:
        needs = sum(slab.space_before + slab.box.height for slab in group)
        return not pages[-1] or bottom() + needs <= HEIGHT

    def place(group: list[Slab]) -> None:
        if not fits(group):
            pages.append([])
        for slab in group:
            pages[-1].append((slab, bottom() + slab.space_before if pages[-1] else 0))

    for group in _kept_together(flow):
        if group[0].floats and (waiting or not fits(group)):
            waiting.append(group)
            continue
        level = group[0].level
        if level == 1 or (level and len(waiting) > 1) or not fits(group):
            while waiting:
                place(waiting.pop(0))
        place(group)
    for group in waiting:
        place(group)
    return pages


def _kept_together(flow: Iterable[Slab]) -> Iterator[list[Slab]]:
    group: list[Slab] = []
    for slab in flow:
        group.append(slab)
        if not slab.keeps_with_next:
            yield group
            group = []
    if group:
        yield group


def _plain(text: str) -> Element:
    return Element("p", content=[text])


def _title_block(cover: TitlePage) -> Box:
    def centred(element: Element, font: Font, above: float) -> Box:
        return stack(lines(element, font, WIDTH), align=0.5, width=WIDTH).padded(above, 0)

    return stack(
        [
            *(centred(_plain(line), Font(12), 5) for line in cover.letterhead),
            centred(_plain(cover.title), Font(18, "Bold"), 80),
            centred(_plain(cover.kind), Font(14), 8),
            centred(_plain(cover.subject), Font(15, "Bold"), 24),
            *(centred(parse(html), Font(12), 6) for html in cover.details_html),
            centred(_plain("Зміст"), Font(13, "Bold"), 56).padded(0, 4),
        ]
    )


def _entry(heading: Slab, page: int) -> Slab:
    is_section = heading.level == 1
    indent, font = (0, replace(CONTENTS_FONT, style="Bold")) if is_section else (18, CONTENTS_FONT)
    *upper, last = lines(_plain(heading.title), font, WIDTH - indent - 40)
    number, dot = label(str(page), CONTENTS_FONT), label(" .", CONTENTS_FONT)
    end = WIDTH - indent
    leader = label(" ." * int((end - 16 - last.width) / dot.width), CONTENTS_FONT)
    ink = last.ink + leader.at(end - 16 - leader.width, 0) + number.at(end - number.width, 0)
    return Slab(indented(stack([*upper, replace(last, ink=ink)]), indent), 5 if is_section else 1)


def _ink(page: Page, number: int, subject: str) -> str:
    ink = [slab.box.at(LEFT, TOP - depth - slab.box.ascent) for slab, depth in page]
    if number > 1:
        folio = label(str(number), Font(NOTE.size))
        ink += [label(subject, NOTE).at(LEFT, FOOT), folio.at(LEFT + WIDTH - folio.width, FOOT)]
    return "".join(ink)
