"""The worked solution of any chain as a PDF, laid out by WeasyPrint from the page's own template.

Layout takes seconds, so the text may be shared between two processes. Neither knows its page
numbers. They come from a frame, laid out last: the title page with the contents, and for each page
of the text an empty one with its footer and bookmarks.
"""

import threading
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from copy import copy
from dataclasses import dataclass
from io import BytesIO
from typing import Any, NamedTuple

from django.template.loader import render_to_string

from brakeweb.documents.layout import Layout, Page, another_process, lay_out
from brakeweb.documents.models import Department
from brakeweb.documents.pdf import render_pdf
from brakeweb.documents.solution import Item, solution_context
from calculations.formulas.chain import Chain

APPENDIX: Item = {
    "kind": "title",
    "level": 1,
    "rank": 2,
    "number": "",
    "text": "Додаток",
    "anchor": "appendix",
}
# However many teachers ask at once, a server process starts one more at most.
_second_process = threading.Lock()


@dataclass(frozen=True)
class Cover:
    """The title page under the chain's own title."""

    subject: str = ""
    lines: tuple[str, ...] = ()


class Leaf(NamedTuple):
    page: Page
    drawn: Any  # the same page, as pypdf reads it


def solution_pdf(chain: Chain, cover: Cover, context: Mapping[str, Any] | None = None) -> bytes:
    """`context` is a `solution_context` of the chain, where the plain one will not do."""
    solution = (context or solution_context(chain))["solution"]
    wide = [item for item in solution["items"] if _is_wide(item)]
    items = [_pointer_to(item) if _is_wide(item) else item for item in solution["items"]]
    appendix = [APPENDIX, *wide] if wide else []
    leaves = _text(items, appendix)
    titles = [*solution["contents"], *appendix[:1]]
    frame = {
        "cover": cover,
        "department": Department.current(),
        "solution": {**solution, "contents": titles},
        "pages": [(page, _marks(page, titles)) for page, _ in leaves],
    }
    return _framed(leaves, render_pdf("solutions/frame_pdf.html", frame))


def _is_wide(item: Item) -> bool:
    """Such a table takes a landscape page, which among the text would leave a gap before it."""
    return bool(item["kind"] == "grid" and item["grid"].is_wide)


def _pointer_to(table: Item) -> Item:
    text = f"{table['grid'].caption} — у таблиці {table['number']} у додатку."
    return {"kind": "paragraph", "text": text}


def _text(items: Sequence[Item], appendix: Sequence[Item]) -> list[Leaf]:
    """A section that is slow to write is written here while another process lays out the rest."""
    slow = next((place for place, item in enumerate(items) if item["kind"] == "deferred"), None)
    if slow is None:
        return _leaves(lay_out(_markup([items], appendix)))
    sections = [place for place, item in enumerate(items) if item.get("level") == 1]
    start = max(place for place in sections if place < slow)
    end = min(place for place in sections if place > slow)
    with _second_process, another_process() as lay_out_there, ThreadPoolExecutor(1) as pool:
        elsewhere = pool.submit(lay_out_there, _markup([items[:start], items[end:]], appendix))
        section = _leaves(lay_out(_markup([items[start:end]], [])))
        rest = _leaves(elsewhere.result())
    cut = next(n for n, (page, _) in enumerate(rest) if items[end]["anchor"] in page.anchors)
    return [*rest[:cut], *section, *rest[cut:]]


def _markup(runs: Sequence[Sequence[Item]], appendix: Sequence[Item]) -> str:
    """Each run starts on a new page."""
    context = {"runs": [{"items": run} for run in runs], "appendix": {"items": appendix}}
    return render_to_string("solutions/text_pdf.html", context)


def _leaves(layout: Layout) -> list[Leaf]:
    from pypdf import PdfReader

    return list(map(Leaf, layout.pages, PdfReader(BytesIO(layout.pdf)).pages))


def _marks(page: Page, titles: Sequence[Item]) -> list[tuple[Item, int]]:
    """The titles on a page, each with its distance from the top."""
    here = (title for title in titles if title["anchor"] in page.anchors)
    return [(title, int(page.anchors[title["anchor"]])) for title in here]


def _framed(leaves: Sequence[Leaf], frame: bytes) -> bytes:
    from pypdf import PdfWriter
    from pypdf.generic import NameObject

    writer = PdfWriter(clone_from=BytesIO(frame))
    for target, leaf in zip(writer.pages[-len(leaves) :], leaves, strict=True):
        # Links and bookmarks point to the frame's pages, so those must stay. But pypdf parses all
        # that it merges in: it is quicker to put the text there and merge the footer back.
        footer = copy(target)
        for key in map(NameObject, ("/Contents", "/Resources")):
            target[key] = leaf.drawn.raw_get(key).clone(writer)
        target.merge_page(footer)
        target.compress_content_streams()
    writer.compress_identical_objects(remove_duplicates=False)
    output = BytesIO()
    writer.write(output)
    return output.getvalue()
