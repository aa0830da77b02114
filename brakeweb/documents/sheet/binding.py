"""Drawn pages bound into a PDF file that holds each font, and each repeated layer, once."""

import zlib
from collections.abc import Iterable
from functools import cache
from io import BytesIO
from typing import Any

import pydyf

from brakeweb.documents.sheet.canvas import PAGE_HEIGHT, PAGE_WIDTH
from brakeweb.documents.sheet.typeface import STYLES, Typeface, typeface


class _Written(pydyf.Object):  # type: ignore[misc]
    """An object that has been serialised already."""

    def __init__(self, content: bytes) -> None:
        super().__init__()
        self._content = content

    @property
    def data(self) -> bytes:
        return self._content


def bind(pages: Iterable[list[bytes]], title: str) -> bytes:
    """Each page is a list of layers, as `Canvas.content` returns them."""
    pdf = pydyf.PDF()
    *_, resources = [_add(pdf, _Written(entry)) for entry in _resource_objects()]
    streams: dict[bytes, bytes] = {}
    for layers in pages:
        for layer in layers:
            if layer not in streams:
                streams[layer] = _add(pdf, _deflated(layer))
        page = {
            "Type": "/Page",
            "Parent": pdf.pages.reference,
            "MediaBox": f"[0 0 {PAGE_WIDTH} {PAGE_HEIGHT}]",
            "Resources": resources,
            "Contents": pydyf.Array(streams[layer] for layer in layers),
        }
        pdf.add_page(pydyf.Dictionary(page))
    pdf.info["Title"] = pydyf.String(title)
    pdf.catalog["Lang"] = pydyf.String("uk")
    output = BytesIO()
    pdf.write(output)
    return output.getvalue()


@cache
def _resource_objects() -> list[bytes]:
    """The fonts, then the dictionary that names them. They refer to each other by their places
    in an empty file, so they must be added first."""
    pdf = pydyf.PDF()
    first = len(pdf.objects)
    fonts = pydyf.Dictionary({style: _font(pdf, typeface(style)) for style in STYLES})
    _add(pdf, pydyf.Dictionary({"Font": fonts}))
    return [entry.data for entry in pdf.objects[first:]]


def _add(pdf: Any, entry: Any) -> bytes:
    pdf.add_object(entry)
    return bytes(entry.reference)


def _deflated(content: bytes, **entries: int) -> Any:
    return pydyf.Stream([content], {"Filter": "/FlateDecode", **entries})


def _font(pdf: Any, face: Typeface) -> bytes:
    name = f"/BRAKES+LiberationSerif-{face.style}"
    descriptor = {
        "Type": "/FontDescriptor",
        "FontName": name,
        "Flags": 4,
        "FontBBox": "[-544 -303 1344 1008]",
        "ItalicAngle": -16 if face.style == "Italic" else 0,
        "Ascent": 891,
        "Descent": -216,
        "CapHeight": 655,
        "StemV": 80,
        "FontFile2": _add(pdf, _deflated(face.program, Length1=face.program_length)),
    }
    glyphs = {
        "Type": "/Font",
        "Subtype": "/CIDFontType2",
        "BaseFont": name,
        "CIDSystemInfo": "<</Registry (Adobe) /Ordering (Identity) /Supplement 0>>",
        "FontDescriptor": _add(pdf, pydyf.Dictionary(descriptor)),
        "CIDToGIDMap": _add(pdf, _deflated(face.glyph_ids)),
        "W": _widths(face),
    }
    font = {
        "Type": "/Font",
        "Subtype": "/Type0",
        "BaseFont": name,
        "Encoding": "/Identity-H",
        "DescendantFonts": pydyf.Array([_add(pdf, pydyf.Dictionary(glyphs))]),
        "ToUnicode": _add(pdf, _deflated(_unicode_map(face))),
    }
    return _add(pdf, pydyf.Dictionary(font))


def _widths(face: Typeface) -> bytes:
    entries = " ".join(f"{ord(sign)}[{width}]" for sign, width in face.widths.items())
    return f"[{entries}]".encode()


def _unicode_map(face: Typeface) -> bytes:
    """Tells a reader that codes are code points, so that the text can be found and copied."""
    blocks = sorted({ord(sign) >> 8 for sign in face.widths})
    lines = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange",
        "<0000> <ffff>",
        "endcodespacerange",
        f"{len(blocks)} beginbfrange",
        *(f"<{block:02x}00> <{block:02x}ff> <{block:02x}00>" for block in blocks),
        "endbfrange",
        "endcmap CMapName currentdict /CMap defineresource pop end end",
    ]
    return zlib.compress("\n".join(lines).encode())
