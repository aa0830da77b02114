"""The bundled font, cut down once to the signs that a sheet can hold."""

import json
import unicodedata
import zlib
from base64 import b64decode, b64encode
from dataclasses import dataclass
from functools import cache
from io import BytesIO
from typing import Literal

from django.conf import settings

from brakeweb.documents.cache import cached_file

Style = Literal["Regular", "Bold", "Italic"]
STYLES: tuple[Style, ...] = ("Regular", "Bold", "Italic")

# Ranges of signs, each given by its first and its last.
_EVERY_STYLE = (" ~", "АЯ", "ая", "αω", "ЄЇ", "єї", "Ґґ", "««", "»»", "–—", "’’", "……", "№№", "∞∞")
# Names are set in the regular style, and may come from any Latin or Cyrillic alphabet.
_REGULAR = ("\xa0ſ", "ƏƏ", "əə", "Șț", "ʼʼ", "ΑΩ", "Ѐџ", "Ґӹ", "‐‡", "‰″", "⁴₉", "−−", "≤≥")


@dataclass(frozen=True)
class Typeface:
    """Text is addressed by code point, so a page does not depend on the font's glyph order."""

    style: Style
    widths: dict[str, float]  # thousandths of the size
    program: bytes  # the TrueType file, deflated
    program_length: int
    glyph_ids: bytes  # two bytes for each code point, deflated

    def width(self, text: str, size: float) -> float:
        return sum(map(self.widths.__getitem__, text)) * size / 1000

    def printable(self, text: str) -> str:
        """A sign that the font lacks loses its accents, or else becomes a question mark."""
        if self.widths.keys() >= set(text):
            return text
        return "".join(map(self._printable_sign, unicodedata.normalize("NFC", text)))

    def _printable_sign(self, sign: str) -> str:
        if sign in self.widths:
            return sign
        if unicodedata.category(sign) in ("Mn", "Cf", "Cc"):
            return " " if sign.isspace() else ""
        parts = unicodedata.normalize("NFKD", sign)
        return "".join(part for part in parts if part in self.widths) or "?"


@cache
def typeface(style: Style) -> Typeface:
    stored = json.loads(cached_file("typeface", style, lambda: _subset(style)))
    return Typeface(
        style,
        stored["widths"],
        b64decode(stored["program"]),
        stored["program_length"],
        b64decode(stored["glyph_ids"]),
    )


def _subset(style: Style) -> bytes:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    font = TTFont(settings.ASSETS_DIR / "static" / "fonts" / f"LiberationSerif-{style}.ttf")
    options = subset.Options(hinting=False, layout_features=[], notdef_outline=True)
    options.drop_tables += ["GSUB", "GPOS", "GDEF", "kern", "FFTM"]
    spans = _EVERY_STYLE + (_REGULAR if style == "Regular" else ())
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=[code for s in spans for code in range(ord(s[0]), ord(s[1]) + 1)])
    subsetter.subset(font)
    font.recalcBBoxes = font.recalcTimestamp = False
    program = BytesIO()
    font.save(program)

    glyphs, scale = font.getBestCmap(), 1000 / font["head"].unitsPerEm
    glyph_ids = b"".join(
        (font.getGlyphID(glyphs[code]) if code in glyphs else 0).to_bytes(2)
        for code in range(max(glyphs) + 1)
    )
    stored = {
        "widths": {
            chr(code): round(font["hmtx"][name][0] * scale) for code, name in glyphs.items()
        },
        "program": b64encode(zlib.compress(program.getvalue())).decode(),
        "program_length": program.tell(),
        "glyph_ids": b64encode(zlib.compress(glyph_ids)).decode(),
    }
    return json.dumps(stored).encode()
