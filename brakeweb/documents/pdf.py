"""A template turned into a PDF by WeasyPrint, which may read only the project's static files."""

import gc
import mimetypes
import sys
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stdout
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from django.conf import settings
from django.template.loader import render_to_string

BASE_URL = "file:///"
# Pango and Fontconfig are not safe to enter from several threads at once.
_one_at_a_time = threading.Lock()


class PdfUnavailable(Exception):
    """This machine lacks the system libraries that WeasyPrint needs."""


def render_pdf(template: str, context: Mapping[str, Any]) -> bytes:
    markup = render_to_string(template, dict(context))
    with _one_at_a_time, _collector_paused():
        weasyprint = _weasyprint()
        fonts = weasyprint.text.fonts.FontConfiguration()
        page = weasyprint.HTML(string=markup, base_url=BASE_URL, url_fetcher=_fetcher())
        return bytes(page.write_pdf(font_config=fonts))


def static_file(url: str) -> Path:
    """The static file that a document's URL names. Raises ValueError for any other URL."""
    prefix = BASE_URL + settings.STATIC_URL.lstrip("/")
    root = (settings.ASSETS_DIR / "static").resolve()
    path = (root / unquote(url.removeprefix(prefix))).resolve()
    if not url.startswith(prefix) or not path.is_relative_to(root):
        raise ValueError(f"Not a static file of the project: {url}")
    return path


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout keeps nearly all that it allocates, so collecting meanwhile only costs time."""
    gc.disable()
    try:
        yield
    finally:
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
