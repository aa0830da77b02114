"""The built-up shapes of a formula."""

from brakeweb.documents.booklet.boxes import Box, Font, filled, label

RULE = 0.5
AXIS = 0.33  # the height of a minus, in parts of the size
# How far a bracket's glyph reaches above and below the baseline.
BRACKET_ASCENT, BRACKET_DESCENT = 0.694, 0.213


def fraction(above: Box, below: Box, size: float) -> Box:
    margin, gap = 0.1 * size, 0.13 * size
    bar = max(above.width, below.width) + 2 * margin
    width, axis = bar + 2 * margin, AXIS * size
    ink = (
        above.at((width - above.width) / 2, axis + gap + above.descent)
        + filled(margin, axis - RULE / 2, bar, RULE)
        + below.at((width - below.width) / 2, axis - gap - below.ascent)
    )
    return Box(width, axis + gap + above.height, below.height + gap - axis, ink)


def radical(radicand: Box, size: float, cubic: bool) -> Box:
    top, bottom = radicand.ascent + 0.15 * size, -radicand.descent
    start = 0.2 * size if cubic else 0.05 * size
    hook = bottom + min(0.45 * (top - bottom), size)
    left = start + 0.68 * size
    width = left + radicand.width + 0.15 * size
    ink = (
        f"0 G {RULE} w 1 j {start:.2f} {hook - 1:.2f} m {start + 0.14 * size:.2f} {hook:.2f} l "
        f"{start + 0.33 * size:.2f} {bottom:.2f} l {start + 0.6 * size:.2f} {top:.2f} l "
        f"{width:.2f} {top:.2f} l S\n"
    )
    if cubic:
        ink += label("3", Font(0.6 * size)).at(start, hook + 1.5)
    return Box(width + 0.05 * size, top + RULE, radicand.descent, ink + radicand.at(left, 0))


def bracket(sign: str, ascent: float, descent: float, size: float) -> Box:
    """Stretched over what it encloses."""
    glyph = label(sign, Font(size))
    stretch = (ascent + descent) / ((BRACKET_ASCENT + BRACKET_DESCENT) * size)
    lift = ascent - stretch * BRACKET_ASCENT * size
    ink = f"1.15 0 0 {stretch:.3f} 0 {lift:.2f} cm {glyph.ink}"
    return Box(1.15 * glyph.width, ascent, descent, ink)
