"""The mesh, the von Mises stress and the displacement of a solved part, as compact SVG."""

from dataclasses import dataclass

import numpy as np

from brakeweb.drawings.canvas import PLAIN, THIN, Canvas, Point, equals
from brakeweb.drawings.contours import loops_above, round_levels, trails
from calculations.fem.analysis import Analysis
from calculations.fem.parts import Part, Strut
from calculations.fem.plate import Floats, Indices
from calculations.formulas.notation import format_number

MARGIN, TALLEST = 14, 150
# Each is darker than the one before, so the bands survive a black-and-white printer.
SHADES = ("#ffffff", "#fff3c4", "#fedb8b", "#fdb863", "#f68d45", "#e05c2c", "#b5301f", "#751218")
# A six-node triangle as four plain ones.
QUARTERS = np.array([[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]])


@dataclass(frozen=True, eq=False)
class Window:
    """The elements that a picture shows, with all the nodes in the picture's units."""

    nodes: Floats
    elements: Indices
    origin: Point
    scale: float

    def place(self, x: float, y: float) -> Point:
        return self.origin[0] + x * self.scale, self.origin[1] - y * self.scale

    @property
    def shown(self) -> Indices:
        return np.unique(self.elements)

    @property
    def bottom(self) -> float:
        return float(self.nodes[self.shown, 1].max())


def pictures(part: Part, analysis: Analysis, name: str) -> dict[str, str]:
    """`name` is the part's, in the genitive."""
    # The strut is symmetric and too slender to be read whole, so its head is enlarged.
    until = part.section if isinstance(part, Strut) else np.inf
    return {
        "mesh": _mesh(part, analysis, _window(analysis, until, top=30), name),
        "stress": _stress(analysis, _window(analysis, until, top=32), name),
        "displacement": _displacement(analysis, _window(analysis, np.inf, top=8), name),
    }


def _window(analysis: Analysis, until: float, top: float) -> Window:
    mesh = analysis.field.mesh
    elements = mesh.elements[mesh.nodes[mesh.elements, 0].mean(axis=1) < until]
    shown = mesh.nodes[elements.ravel()]
    (left, _), (right, half) = shown.min(axis=0), shown.max(axis=0)
    room = Canvas().width - 2 * MARGIN
    scale = float(min(room / (right - left), TALLEST / (2 * half)))
    origin = float(MARGIN + (room - (right + left) * scale) / 2), float(top + half * scale)
    return Window(mesh.nodes * (scale, -scale) + origin, elements, origin, scale)


def _mesh(part: Part, analysis: Analysis, window: Window, name: str) -> str:
    canvas = Canvas()
    sides = np.unique(np.sort(window.elements[:, [0, 1, 1, 2, 0, 2]].reshape(-1, 2)), axis=0)
    canvas.path(_commands([window.nodes[trail] for trail in trails(sides)]), 0.3, stroke="#444")
    _outline(canvas, analysis, window)
    for load in part.loads():
        if load.hole.x > part.section and isinstance(part, Strut):
            continue
        x, y = window.place(load.hole.x, 0)
        force = float(np.hypot(*load.force))
        dx, dy = np.array(load.force) / force * load.hole.radius * window.scale
        canvas.arrow((x - dx * 0.7, y + dy * 0.7), (x + dx, y - dy))
        canvas.text((x, 16), f"{format_number(force / 1000, 2)} кН")
    x = window.place(part.section, 0)[0]
    canvas.line((x, 24), (x, window.bottom + 6), weight=PLAIN, dashes="9 3 2 3")
    canvas.text((x, window.bottom + 20), "I–I")
    mesh = analysis.field.mesh
    count = f"Елементів: {len(mesh.elements)}, вузлів: {len(mesh.nodes)}."
    return canvas.svg(window.bottom + 26, f"Скінченно-елементна модель {name}", count)


def _stress(analysis: Analysis, window: Window, name: str) -> str:
    canvas, stress = Canvas(), analysis.field.von_mises
    height = _bands(canvas, analysis, window, stress, "МПа")
    x, y = window.nodes[window.shown[stress[window.shown].argmax()]]
    side = 1 if x < canvas.width / 2 else -1
    canvas.circle((x, y), 4.5, PLAIN, "none")
    canvas.line((x + side * 3, y - 3), (x + side * 22, 21), (x + side * 130, 21), weight=THIN)
    peak = equals("σ_max", analysis.peak_stress, 1, "МПа")
    canvas.text((x + side * 24, 15), peak, "start" if side > 0 else "end")
    description = f"Найбільше напруження {format_number(analysis.peak_stress, 1)} МПа."
    return canvas.svg(height, f"Напруження за Мізесом у моделі {name}", description)


def _displacement(analysis: Analysis, window: Window, name: str) -> str:
    canvas = Canvas()
    height = _bands(canvas, analysis, window, analysis.movement, "мм")
    description = f"Найбільше переміщення {format_number(analysis.movement.max(), 3)} мм."
    return canvas.svg(height, f"Переміщення у вузлах моделі {name}", description)


def _bands(canvas: Canvas, analysis: Analysis, window: Window, values: Floats, unit: str) -> float:
    """Filled contours and their key. Returns the picture's height."""
    levels = round_levels(float(values.max()), len(SHADES))
    triangles = window.elements[:, QUARTERS].reshape(-1, 3)
    shades = [SHADES[round(i)] for i in np.linspace(0, len(SHADES) - 1, len(levels) - 1)]
    # The lowest band is the white of the page; each of the others covers the one before.
    for level, shade in zip(levels[1:-1], shades[1:], strict=True):
        if loops := loops_above(window.nodes, triangles, values, level):
            canvas.path(_commands(loops), 0.25, shade, stroke="#555")
    _outline(canvas, analysis, window)

    top, step = window.bottom + 12, 54
    left = (canvas.width - step * len(shades)) / 2
    for index, shade in enumerate(shades):
        canvas.box((left + index * step, top), step, 10, THIN, shade)
    for index, level in enumerate(levels):
        canvas.text((left + index * step, top + 25), format_number(level), size=13)
    canvas.text((left + len(shades) * step + 10, top + 10), unit, "start", 13)
    return top + 31


def _outline(canvas: Canvas, analysis: Analysis, window: Window) -> None:
    edges = analysis.field.mesh.boundary
    halves = edges[np.isin(edges[:, 1], window.shown)][:, [0, 1, 1, 2]].reshape(-1, 2)
    canvas.path(_commands([window.nodes[trail] for trail in trails(halves)]), 1)


def _commands(strokes: list[Floats]) -> str:
    """Path data in relative steps of a tenth of a unit."""
    commands = []
    for stroke in strokes:
        tenths = np.rint(stroke * 10).astype(int)
        steps = np.diff(tenths, axis=0)
        if numbers := (steps[steps.any(axis=1)].ravel() / 10).tolist():
            start = f"M{tenths[0, 0] / 10:g} {tenths[0, 1] / 10:g}l"
            commands.append(start + " ".join(f"{number:g}" for number in numbers))
    return "".join(commands).replace(" -", "-")
