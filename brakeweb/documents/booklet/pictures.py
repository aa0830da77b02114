"""The SVG of the project's drawings and charts as PDF operators."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import cos, radians, sin

from fontTools.pens.basePen import BasePen
from fontTools.svgLib.path import parse_path

from brakeweb.documents.booklet.boxes import Box, Font, letters, row
from brakeweb.documents.booklet.markup import Element

Point = tuple[float, float]
DEFAULTS = {"fill": "#000", "stroke": "none", "stroke-width": "1", "stroke-dasharray": "none"}
INHERITED = (*DEFAULTS, "fill-rule", "font-size", "font-style", "text-anchor")
ANCHORS = {"start": 0, "middle": 0.5, "end": 1}


class _Pen(BasePen):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.operators: list[str] = []

    def _moveTo(self, point: Point) -> None:
        self._add("m", point)

    def _lineTo(self, point: Point) -> None:
        self._add("l", point)

    def _curveToOne(self, *points: Point) -> None:
        self._add("c", *points)

    def _closePath(self) -> None:
        self._add("h")

    def _add(self, operator: str, *points: Point) -> None:
        self.operators += [*(f"{x:.2f} {y:.2f}" for x, y in points), operator]


def picture(svg: Element, width: float) -> Box:
    """Raises ValueError for an element that it cannot draw."""
    left, top, across, down = map(float, svg.attributes["viewbox"].split())
    scale = width / across
    frame = f"{scale:.4f} 0 0 {-scale:.4f} {-left * scale:.2f} {top * scale:.2f} cm 1 j\n"
    return Box(width, 0, down * scale, frame + _drawn(svg, DEFAULTS))


def _drawn(element: Element, outer: Mapping[str, str]) -> str:
    style = _inherited(element, outer)
    if element.tag in ("title", "desc"):
        return ""
    if element.tag in ("svg", "g"):
        ink = "".join(_drawn(child, style) for child in element.children)
    elif element.tag == "text":
        ink = _text(element, style)
    else:
        pen = _Pen()
        parse_path(_outline(element), pen)
        ink = _painted(" ".join(pen.operators), style)
    return f"q {_transform(element.attributes.get('transform', ''))}{ink} Q\n"


def _inherited(element: Element, outer: Mapping[str, str]) -> dict[str, str]:
    own = element.attributes
    return {**outer, **{name: own[name] for name in INHERITED if name in own}}


def _numbers(element: Element, *names: str) -> list[float]:
    return [float(element.attributes.get(name, 0)) for name in names]


def _outline(element: Element) -> str:
    match element.tag:
        case "path":
            return element.attributes["d"]
        case "polyline":
            return "M" + element.attributes["points"]
        case "rect":
            x, y, width, height = _numbers(element, "x", "y", "width", "height")
            return f"M{x} {y}h{width}v{height}h{-width}Z"
        case "circle":
            x, y, r = _numbers(element, "cx", "cy", "r")
            return f"M{x - r} {y}a{r} {r} 0 1 0 {2 * r} 0a{r} {r} 0 1 0 {-2 * r} 0Z"
    raise ValueError(f"No way to draw <{element.tag}> in a PDF.")


def _painted(outline: str, style: Mapping[str, str]) -> str:
    fill, stroke = style["fill"] != "none", style["stroke"] != "none"
    settings = [f"{_colour(style['fill'])} rg"] if fill else []
    if stroke:
        dashes = style["stroke-dasharray"].replace("none", "").replace(",", " ")
        settings.append(f"{_colour(style['stroke'])} RG {style['stroke-width']} w [{dashes}] 0 d")
    rule = "*" if style.get("fill-rule") == "evenodd" else ""
    operator = f"{'B' if stroke else 'f'}{rule}" if fill else "S" if stroke else "n"
    return " ".join([*settings, outline, operator]) if outline else ""


def _colour(code: str) -> str:
    digits = code[1:] if len(code) == 7 else "".join(digit * 2 for digit in code[1:])
    return " ".join(f"{part / 255:.3f}" for part in bytes.fromhex(digits))


def _transform(transform: str) -> str:
    matrices = []
    for name, arguments in re.findall(r"(\w+)\(([^)]*)\)", transform):
        match name, [float(each) for each in arguments.replace(",", " ").split()]:
            case "translate", [x, y]:
                matrices.append(f"1 0 0 1 {x:.2f} {y:.2f} cm ")
            case "rotate", [degrees]:
                c, s = cos(radians(degrees)), sin(radians(degrees))
                matrices.append(f"{c:.4f} {s:.4f} {-s:.4f} {c:.4f} 0 0 cm ")
            case _:
                raise ValueError(f"No way to apply {transform} in a PDF.")
    return "".join(matrices)


def _text(element: Element, style: Mapping[str, str]) -> str:
    line = row(list(_spans(element, style)))
    x, y = _numbers(element, "x", "y")
    x -= line.width * ANCHORS[style.get("text-anchor", "start")]
    return f"1 0 0 -1 {x:.2f} {y:.2f} cm {line.ink}"


def _spans(text: Element, style: Mapping[str, str]) -> Iterator[Box]:
    rise = 0.0
    for each in text.content:
        span = Element("tspan", content=[each]) if isinstance(each, str) else each
        own = _inherited(span, style)
        rise -= _numbers(span, "dy")[0]
        font = Font(float(own["font-size"]), rise=rise, colour=_colour(own["fill"]))
        if own.get("font-style") == "italic":
            font = replace(font, style="Italic")
        yield from letters(span.text.replace("\xa0", " "), font)
