"""The rigging braked: levers to scale and square to their rods, rods shortened, wheels notional."""

import math
from dataclasses import dataclass

from brakeweb.drawings.brake import Brake
from brakeweb.drawings.canvas import BOLD, GREY, THIN, Canvas, Point, equals, through

ARROW = 34
VERTICAL_WIDTH, VERTICAL_LUG = 120, 35  # mm: Tables В.3 and В.4


@dataclass(frozen=True)
class View:
    """Where a view goes. `top` is the height of the levers' upper pins."""

    canvas: Canvas
    left: float
    top: float
    width: float
    scale: float  # units a millimetre

    def x(self, share: float) -> float:
        return self.left + self.width * share


def rigging_scheme(brake: Brake) -> str:
    canvas = Canvas()
    scale = 180 / max(brake.arm_a + brake.arm_b, brake.arm_v + brake.arm_g)
    canvas.text((8, 16), "а) на рамі вагона, вигляд згори", "start")
    bottom = draw_frame_view(View(canvas, 8, 62, 624, scale), brake)
    canvas.text((8, bottom + 22), bogie_caption(brake), "start")
    bottom = draw_bogie_view(View(canvas, 8, bottom + 72, 624, scale), brake)
    height = canvas.notes((8, bottom + 20), *legend(brake))
    return canvas.svg(height, "Схема гальмової важільної передачі", rigging_description(brake))


def bogie_caption(brake: Brake) -> str:
    if brake.passenger_bogie:
        return "б) на візку з двостороннім натисненням колодок, вигляд збоку"
    if brake.axles == 8:
        return "б) на чотиривісному візку, вигляд збоку"
    return "б) на візку з одностороннім натисненням колодок, вигляд збоку"


def legend(brake: Brake) -> list[str]:
    if brake.passenger_bogie:
        parts = "7 – затяжка вертикальних важелів; 8 – траверса з колодками; 9 – проміжна тяга."
    else:
        parts = "7 – розпірка; 8 – тріангель із колодками"
        parts += "; 9 – проміжна тяга." if brake.axles == 8 else "."
    return [
        "1 – гальмовий циліндр; 2 – горизонтальний важіль; 3 – затяжка; 4 – авторегулятор; "
        "5 – мертва точка;",
        f"6 – вертикальний важіль; {parts}",
        f"Плечі (мм) і сили на важелях (кН) – для чавунних колодок; для композиційних "
        f"{equals('a', brake.composite_a, 0)}, {equals('б', brake.composite_b, 0)} мм.",
        "Зображення схематичне: важелі – у масштабі, тяги скорочено, решту показано умовно.",
    ]


def rigging_description(brake: Brake) -> str:
    text = (
        f"Плечі {equals('a', brake.arm_a, 0)}, {equals('б', brake.arm_b, 0)}, "
        f"{equals('в', brake.arm_v, 0)}, {equals('г', brake.arm_g, 0)} мм. "
        f"Сили: {equals('на штоку', brake.piston_force, 1)}, "
        f"{equals('у затяжці', brake.tie_force, 1)}, {equals('у тязі', brake.rod_force, 1)}, "
        f"{equals('на парі колодок', brake.beam_force, 1)} кН."
    )
    return text.replace("$", "")


def draw_frame_view(view: View, brake: Brake) -> float:
    """The cylinder and the horizontal levers. Returns the height at which the view ends."""
    canvas, top = view.canvas, view.top
    middle = top + brake.arm_a * view.scale
    bottom = middle + brake.arm_b * view.scale
    rear, front = view.x(0.26), view.x(0.66)
    sizes = brake.sizes
    half = max(sizes.lever_width / 2, sizes.lug_radius) * view.scale

    barrel = view.x(0.38)
    canvas.line((rear, top), (front, top), weight=1.6)
    canvas.box((barrel, top - 20), view.width * 0.16, 40, fill=GREY)
    canvas.ground((barrel + view.width * 0.16, top - 20), (barrel, top - 20))
    canvas.text((view.x(0.46), top + 5), "1")
    _callout(canvas, (rear, top), (rear + 22, top - 26), "5")
    canvas.line((rear, middle), (front, middle), weight=1.6)
    _callout(canvas, (view.x(0.46), middle), (view.x(0.46) + 12, middle + 30), "3")
    _rod_to_bogie(canvas, (rear, bottom), view.x(0))
    _rod_to_bogie(canvas, (front, bottom), view.x(1))
    canvas.box((view.x(0.83), bottom - 6), view.width * 0.11, 12, fill=GREY)
    _callout(canvas, (view.x(0.91), bottom - 6), (view.x(0.91) + 14, bottom - 30), "4")

    for x in (rear, front):
        _lever(canvas, x, (top, middle, bottom), half, sizes.lug_radius * view.scale)
    lower_arm = (middle + bottom) / 2
    _callout(canvas, (front, lower_arm), (front - half - 16, lower_arm + 14), "2")
    labels = equals("a", brake.arm_a, 0), equals("б", brake.arm_b, 0)
    _arms(canvas, rear - max(half + 14, ARROW + 12), rear, (top, middle, bottom), labels)

    clear = sizes.lug_radius * view.scale + 10
    _force(canvas, (front, top), 1, equals("P_шт", brake.piston_force, 1), clear)
    _force(canvas, (front, middle), -1, equals("P_з", brake.tie_force, 1), half + 5)
    _force(canvas, (front, bottom), 1, equals("P_т", brake.rod_force, 1), clear)
    _force(canvas, (rear, top), -1)
    _force(canvas, (rear, middle), 1)
    _force(canvas, (rear, bottom), -1)
    return bottom + max(24, clear)


def draw_bogie_view(view: View, brake: Brake) -> float:
    """The vertical levers from the rod to the dead point. Returns the height at which it ends."""
    canvas, top = view.canvas, view.top
    middle = top + brake.arm_v * view.scale
    bottom = middle + brake.arm_g * view.scale
    pins = top, middle, bottom
    half, lug = VERTICAL_WIDTH / 2 * view.scale, VERTICAL_LUG * view.scale
    pairs = 2 if brake.passenger_bogie or brake.axles == 8 else 1
    span = view.width / pairs
    cells = [View(canvas, view.left + i * span, top, span, view.scale) for i in range(pairs)]
    draw_links = _clasp_links if brake.passenger_bogie else _single_sided_links
    links = [draw_links(cell, middle, bottom, cell is cells[0]) for cell in cells]
    levers = [x for pair, _ in links for x in pair]

    first, last = levers[0], levers[-1]
    _rod_to_bogie(canvas, (first, top), view.left, caption="")
    canvas.line((last, top), (last + ARROW + 12, top), weight=1.6)
    canvas.ground((last + ARROW + 12, top + 12), (last + ARROW + 12, top - 12))
    canvas.text((last + ARROW + 14, top - 17), "5")
    if pairs == 2:
        canvas.line((levers[1], top), (levers[2], top), weight=1.6)
        canvas.text(((levers[1] + levers[2]) / 2, top - 7), "9")
    for x in levers:
        _lever(canvas, x, pins, half, lug)
    upper_arm = (top + middle) / 2
    _callout(canvas, (levers[1], upper_arm), (levers[1] + half + 16, upper_arm - 8), "6")
    labels = equals("в", brake.arm_v, 0), equals("г", brake.arm_g, 0)
    _arms(canvas, first - max(half + 12, ARROW + 6), first, pins, labels)

    # Each lever is pulled at its ends one way and at its middle the other.
    for index, x in enumerate(levers):
        outward = 1 if index % 2 else -1
        for y, direction in zip(pins, (outward, -outward, outward), strict=True):
            _force(canvas, (x, y), direction)
    on_beam = equals("P_1", brake.beam_force, 1)
    at_middle, at_bottom = on_beam, equals("P_4", brake.lower_pin_force, 1)
    if brake.passenger_bogie:
        at_middle, at_bottom = equals("P_2", brake.rod_force + brake.beam_force, 1), on_beam
    canvas.text((first - 6, top - lug - 8), equals("P_т", brake.rod_force, 1), "end")
    canvas.text((first + half + 5, middle - 11), at_middle, "start")
    canvas.text((first - 6, bottom + lug + 15), at_bottom, "end")
    return max(bottom + lug + 24, *(lowest + 6 for _, lowest in links))


def _single_sided_links(
    cell: View, middle: float, bottom: float, numbered: bool
) -> tuple[tuple[float, float], float]:
    """Two wheels with the levers between them. Returns the levers' x and the lowest y."""
    canvas, radius = cell.canvas, cell.width * 0.07
    levers = cell.x(0.32), cell.x(0.735)
    for lever, wheel, side in ((levers[0], cell.x(0.075), 1), (levers[1], cell.x(0.925), -1)):
        canvas.circle((wheel, middle), radius, THIN)
        canvas.line((lever, middle), _shoe(canvas, (wheel, middle), radius, side), weight=1.6)
    canvas.line((levers[0], bottom), (levers[1], bottom), weight=3)
    if numbered:
        canvas.text((cell.x(0.525), bottom + 17), "7")
        canvas.text((cell.x(0.925) - radius + 2, middle - radius * 0.6 - 12), "8")
    return levers, middle + radius


def _clasp_links(
    cell: View, middle: float, bottom: float, numbered: bool
) -> tuple[tuple[float, float], float]:
    """One wheel between two levers. Returns the levers' x and the lowest y."""
    canvas, radius = cell.canvas, min(cell.width * 0.13, (bottom - middle) * 0.8)
    levers, wheel = (cell.x(0.27), cell.x(0.82)), (cell.x(0.545), bottom)
    canvas.circle(wheel, radius, THIN)
    for lever, side in zip(levers, (-1, 1), strict=True):
        canvas.line((lever, bottom), _shoe(canvas, wheel, radius, side), weight=1.6)
    canvas.line((levers[0], middle), (levers[1], middle), weight=1.6)
    if numbered:
        canvas.text((cell.x(0.62), middle + 16), "7")
        canvas.text((wheel[0] + radius + 8, bottom + radius * 0.5 + 16), "8")
    return levers, bottom + radius


def _shoe(canvas: Canvas, wheel: Point, radius: float, side: int) -> Point:
    """Returns the point of its back."""
    angles = [math.radians(degrees) for degrees in range(-28, 29, 8)]
    inner, outer = (
        [
            (wheel[0] + side * r * math.cos(angle), wheel[1] + r * math.sin(angle))
            for angle in angles
        ]
        for r in (radius, radius + 6)
    )
    canvas.polygon(*inner, *reversed(outer), weight=0, fill="#000")
    canvas.path(f"M{wheel[0] - 5:.1f} {wheel[1]:.1f}h10m-5 -5v10", THIN)
    return wheel[0] + side * (radius + 5), wheel[1]


def _lever(
    canvas: Canvas, x: float, pins: tuple[float, float, float], half: float, lug: float
) -> None:
    top, middle, bottom = pins
    end = f"A{lug:.1f} {lug:.1f} 0 0 1 "
    canvas.path(
        f"{through([(x - lug, bottom), (x - half, middle), (x - lug, top)])}"
        f"{end}{x + lug:.1f} {top:.1f}L{x + half:.1f} {middle:.1f} {x + lug:.1f} {bottom:.1f}"
        f"{end}{x - lug:.1f} {bottom:.1f}Z",
        fill="#f0f0f0",
    )


def _force(canvas: Canvas, pin: Point, direction: int, label: str = "", clear: float = 0) -> None:
    x, y = pin
    canvas.arrow(pin, (x + direction * ARROW, y), weight=BOLD + 0.8)
    canvas.circle(pin, 3.6)
    if label:
        canvas.text((x + direction * clear, y - 11), label, "start" if direction > 0 else "end")


def _arms(
    canvas: Canvas, x: float, lever: float, pins: tuple[float, ...], labels: tuple[str, str]
) -> None:
    for y in pins:
        canvas.line((x - 4, y), (lever, y), weight=THIN)
    for index, label in enumerate(labels):
        canvas.dimension((x, pins[index]), (x, pins[index + 1]), label)


def _rod_to_bogie(canvas: Canvas, pin: Point, end: float, caption: str = "до візка") -> None:
    y = pin[1]
    canvas.line(pin, (end, y), weight=1.6)
    canvas.path(f"M{end:.1f} {y - 7:.1f}q5 3.5 0 7t0 7", THIN)
    canvas.text((end, y + 20), caption, "start" if end < pin[0] else "end", size=12.5)


def _callout(canvas: Canvas, target: Point, at: Point, number: str) -> None:
    edge = at[0] + (5 if at[0] < target[0] else -5)
    canvas.line(target, (edge, at[1] - 4), weight=THIN)
    canvas.text(at, number)
