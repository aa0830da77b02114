"""Symbols are written like `P_шт` or `w″_0`: the subscript follows an underscore."""

import re
from functools import lru_cache
from html import escape

# A subscript may hold points, commas and its own brackets, but does not end a sentence.
_LETTERS = r"(?:[^\W_²³⁴]|[%∞]|\([^\W_]+\))+"
SUBSCRIPT = rf"_({_LETTERS}(?:[.,]{_LETTERS})*)"
_SYMBOL_PART = re.compile(rf"{SUBSCRIPT}|([A-Za-z]+)|([&<>\"'])")
_LONE_LATIN = r"(?<![^\W\d])[A-Za-z](?![^\W²³⁴₀-₉])"
_SYMBOL_IN_PROSE = re.compile(rf"[^\W_]+[′″]*{SUBSCRIPT}|{_LONE_LATIN}")
_UPRIGHT = {"cos", "sin", "ln", "max", "min"}


@lru_cache(maxsize=4096)
def symbol_html(symbol: str) -> str:
    """Latin letters in italics; Greek, Cyrillic and subscripts upright."""
    return _SYMBOL_PART.sub(_part_html, symbol)


def prose_html(text: str) -> str:
    """Escaped text, with its subscripted symbols and lone Latin letters typeset."""
    return _SYMBOL_IN_PROSE.sub(lambda found: symbol_html(found[0]), escape(text))


def _part_html(found: re.Match[str]) -> str:
    subscript, latin, special = found.groups()
    if subscript:
        return f"<sub>{subscript}</sub>"
    if latin:
        return latin if latin in _UPRIGHT else f"<i>{latin}</i>"
    return escape(special)
