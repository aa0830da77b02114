"""HTML laid out by WeasyPrint, which may read only the project's static files.

Nothing here needs Django, so a second process that lays out part of a document starts quickly.
"""

import gc
import logging
import mimetypes
import os
import pickle
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from subprocess import DEVNULL, PIPE, Popen, TimeoutExpired
from typing import Any
from urllib.parse import unquote

from brakeweb.environment import IS_INSTALLED, PACKAGE_DIR

logger = logging.getLogger(__name__)

BASE_URL = "file:///"
STATIC_DIR = (PACKAGE_DIR if IS_INSTALLED else PACKAGE_DIR.parent) / "static"
LONGEST_WAIT = 120  # seconds
# Pango and Fontconfig are not safe to enter from several threads at once.
_one_at_a_time = threading.Lock()


class PdfUnavailable(Exception):
    """This machine lacks the system libraries that WeasyPrint needs."""


@dataclass(frozen=True)
class Page:
    is_landscape: bool
    anchors: dict[str, float]  # an element's id, and its distance from the top in CSS pixels


@dataclass(frozen=True)
class Layout:
    pdf: bytes
    pages: list[Page]


def lay_out(markup: str) -> Layout:
    with _one_at_a_time, _collector_paused():
        document = _render(markup)
        return Layout(bytes(document.write_pdf()), list(map(_page, document.pages)))


@contextmanager
def another_process() -> Iterator[Callable[[str], Layout]]:
    """A `lay_out` for one document on a second core. If that process fails, this one does it.

    The process starts at once, and loads WeasyPrint while the caller writes the markup.
    """
    command = [sys.executable, "-c", f"from {__name__} import answer_parent; answer_parent()"]
    try:
        child = Popen(command, cwd=PACKAGE_DIR.parent, stdin=PIPE, stdout=PIPE, stderr=DEVNULL)
    except OSError as error:
        logger.info("Другий процес для PDF не запустився: %s", error)
        yield lay_out
        return
    with child:
        try:
            yield partial(_lay_out_in, child)
        finally:
            child.kill()


def _lay_out_in(child: Popen[bytes], markup: str) -> Layout:
    with suppress(TimeoutExpired):
        answer, _ = child.communicate(markup.encode(), timeout=LONGEST_WAIT)
        if child.returncode == 0:
            layout: Layout = pickle.loads(answer)
            return layout
    logger.info("Другий процес не зверстав PDF.")
    return lay_out(markup)


def answer_parent() -> None:
    gc.disable()
    _weasyprint()
    layout = lay_out(sys.stdin.buffer.read().decode())
    pickle.dump(layout, sys.stdout.buffer)
    sys.stdout.flush()
    # An ordinary exit would keep the parent waiting while every box is freed.
    os._exit(0)


def static_file(url: str) -> Path:
    """The static file that a document's URL names. Raises ValueError for any other URL."""
    prefix, root = f"{BASE_URL}static/", STATIC_DIR.resolve()
    path = (root / unquote(url.removeprefix(prefix))).resolve()
    if not url.startswith(prefix) or not path.is_relative_to(root):
        raise ValueError(f"Not a static file of the project: {url}")
    return path


def _render(markup: str) -> Any:
    weasyprint = _weasyprint()
    html = weasyprint.HTML(string=markup, base_url=BASE_URL, url_fetcher=_fetcher())
    return html.render(font_config=weasyprint.text.fonts.FontConfiguration())


def _page(page: Any) -> Page:
    return Page(page.width > page.height, {name: box[1] for name, box in page.anchors.items()})


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout keeps nearly all that it allocates, so collecting meanwhile only costs time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@cache
def _weasyprint() -> Any:
    try:
        # A failing import prints advice, and a command's standard output is for its result.
        with redirect_stdout(sys.stderr):
            import weasyprint
    except OSError as error:
        raise PdfUnavailable(
            "Не вдалося створити PDF: на сервері немає бібліотеки Pango. "
            "Команду для її встановлення підказує ./run під час запуску."
        ) from error
    return weasyprint


def _fetcher() -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class StaticFetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url.startswith("data:"):
                return super().fetch(url)
            path = static_file(url)
            kind = mimetypes.guess_type(path)[0] or "application/octet-stream"
            return URLFetcherResponse(url, path.read_bytes(), {"Content-Type": kind})

    return StaticFetcher(allowed_protocols={"data"})
