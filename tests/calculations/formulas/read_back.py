"""Reads a printed formula as a person with a calculator would. Knows nothing of the tree."""

import math
import re
from html.parser import HTMLParser

SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
NAMES = {
    "π": math.pi,
    "e": math.e,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "ln": math.log,
    "cos": lambda angle, power=1: math.cos(math.radians(angle)) ** power,
    "sin": lambda angle, power=1: math.sin(math.radians(angle)) ** power,
    "округл": lambda number: math.floor(number + 0.5 + 1e-9),
    "up": lambda number: math.ceil(number - 1e-9),
    "down": lambda number: math.floor(number + 1e-9),
}
NAMES |= {
    f"{name}{power}": lambda angle, name=name, power=power: NAMES[name](angle, power)
    for name in ("cos", "sin")
    for power in (2, 3)
}


class _Linear(HTMLParser):
    """Puts into brackets what the layout groups: a fraction's parts, a radicand, an exponent."""

    def __init__(self):
        super().__init__()
        self.pieces, self.open = [], []

    def handle_starttag(self, tag, attributes):
        kind = dict(attributes).get("class", "").removesuffix(" long")
        marks = {"frac": ("(", ")"), "root": ("√(", ")"), "root cubic": ("∛(", ")")}
        opening, closing = marks.get(kind, ("", ""))
        if tag == "sup":
            opening, closing = "^(", ")"
        elif self.open and self.open[-1][0] == "frac":
            opening, closing = "/(" if self.pieces[-1] == ")" else "(", ")"
        self.pieces.append(opening)
        self.open.append((kind, closing))

    def handle_endtag(self, tag):
        self.pieces.append(self.open.pop()[1])

    def handle_data(self, text):
        self.pieces.append(text)


def linear(html):
    parser = _Linear()
    parser.feed(html)
    return re.sub(r"\s", " ", "".join(parser.pieces))


def calculate(text, procedures=None):
    names = dict(NAMES)
    for index, (name, function) in enumerate((procedures or {}).items()):
        text = text.replace(f"{name}(", f"procedure{index}(")
        names[f"procedure{index}"] = function
    text = re.sub(r"(cos|sin)([²³])", lambda m: m[1] + m[2].translate(SUPERSCRIPTS), text)
    text = re.sub(r"((?:cos|sin)\d?) (\d[\d,]*°|π|\|[^|]*\|)", r"\1(\2)", text)
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda m: f"^({m[0].translate(SUPERSCRIPTS)})", text)
    for printed, typed in (
        *((",", "."), (";", ","), ("−", "-"), ("·", "*"), ("^", "**"), ("°", "")),
        *(("√", "sqrt"), ("∛", "cbrt"), ("округл↑", "up"), ("округл↓", "down")),
    ):
        text = text.replace(printed, typed)
    # A bar that follows a number or a closing bracket closes; any other opens.
    while (bar := text.find("|")) >= 0:
        closes = re.search(r"[\d)πe]$", text[:bar])
        text = text[:bar] + (")" if closes else "abs(") + text[bar + 1 :]
    return float(eval(re.sub(r"(?<![\w.])(\d+)(?![\w.])", r"\1.0", text), names))
