"""Handing a file to the browser."""

import mimetypes
import re
from pathlib import Path, PurePosixPath

from django.http import HttpResponse
from django.utils.http import content_disposition_header

# Fixed here because the system's table varies, and on Windows calls CSV an Excel file.
CONTENT_TYPES = {
    ".csv": "text/csv; charset=utf-8",
    ".json": "application/json",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".zip": "application/zip",
}
LONGEST_STEM = 100


def safe_filename(filename: str) -> str:
    """A name that holds users' text, made harmless in a header and on any file system."""
    printable = "".join(letter if letter.isprintable() else " " for letter in filename)
    name = PurePosixPath(re.sub(r'[\\/:*?"<>|;%]', "_", printable).strip(" .") or "file")
    return name.stem[:LONGEST_STEM] + name.suffix[:10]


def download(content: bytes | Path, filename: str, inline: bool = False) -> HttpResponse:
    """A file to save or, with `inline`, to show. Its type follows the name's extension."""
    name = safe_filename(filename)
    content_type = (
        CONTENT_TYPES.get(PurePosixPath(name).suffix.lower())
        or mimetypes.guess_type(name)[0]
        or "application/octet-stream"
    )
    return HttpResponse(
        content.read_bytes() if isinstance(content, Path) else content,
        headers={
            "Content-Type": content_type,
            "Content-Disposition": content_disposition_header(not inline, name),
            # Files hold names and reference values, and change when the data is corrected.
            "Cache-Control": "private, no-cache",
        },
    )
