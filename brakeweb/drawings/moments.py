"""Loading schemes with their bending-moment diagrams, drawn on the stretched side."""

import math
from itertools import pairwise

from brakeweb.drawings.brake import Brake, BrakeBeam, Traverse
from brakeweb.drawings.canvas import BOLD, THIN, Canvas, Point, chain_of_dimensions, equals, through
from calculations.formulas.notation import format_number

LEFT, RIGHT = 80, 560
DEPTH = 70  # of the largest ordinate


def lever_moments(brake: Brake) -> str:
    canvas = Canvas()
    middle = LEFT + (RIGHT - LEFT) * brake.arm_a / (brake.arm_a + brake.arm_b)
    y, sizes = 92, brake.sizes
    scale = (RIGHT - LEFT) / (brake.arm_a + brake.arm_b)
    half, lug = min(sizes.lever_width / 2 * scale, 34), min(sizes.lug_radius * scale, 20)
    canvas.path(
        f"{through([(LEFT, y - lug), (middle, y - half), (RIGHT, y - lug)])}"
        f"a{lug:.1f} {lug:.1f} 0 0 1 0 {2 * lug:.1f}"
        f"L{middle:.1f} {y + half:.1f} {LEFT} {y + lug:.1f}"
        f"a{lug:.1f} {lug:.1f} 0 0 1 0 {-2 * lug:.1f}Z",
        fill="#f0f0f0",
    )
    pins = (
        (LEFT, 1, equals("P_шт", brake.piston_force, 2, "кН")),
        (middle, -1, equals("P_з", brake.tie_force, 2, "кН")),
        (RIGHT, 1, equals("P_т", brake.rod_force, 2, "кН")),
    )
    for x, side, label in pins:
        canvas.circle((x, y), lug / 2)
        canvas.arrow((x, y + side * 58), (x, y + side * lug / 2))
        canvas.text((x, y + 74 if side > 0 else y - 66), label)
    canvas.line((middle, y + lug / 2), (middle, y + half + 10), weight=THIN, dashes="7 2 1 2")
    canvas.text((middle, y + half + 24), "А–А", size=13)
    arms = [equals("a", brake.arm_a, 0, "мм"), equals("б", brake.arm_b, 0, "мм")]
    chain_of_dimensions(canvas, 196, [LEFT, middle, RIGHT], arms)
    bottom = _diagram(canvas, 214, [(LEFT, 0), (middle, brake.lever_moment), (RIGHT, 0)])
    height = canvas.notes(
        (8, bottom), "Сили діють на весь важіль; епюру побудовано для однієї з двох його пластин."
    )
    peak = f"Найбільший момент {format_number(brake.lever_moment, 0)} Н·м біля середнього отвору."
    return canvas.svg(height, "Розрахункова схема горизонтального важеля та епюра моментів", peak)


def traverse_moments(traverse: Traverse) -> str:
    canvas, y = Canvas(), 74
    inset = (RIGHT - LEFT) * traverse.arm / traverse.span
    inner = [LEFT + inset, RIGHT - inset]
    canvas.line((LEFT, y), (RIGHT, y), weight=4)
    for x in inner:
        canvas.arrow((x, y - 48), (x, y - 3))
        canvas.text((x, y - 55), equals("P", traverse.force, 2, "кН"))
    for x in (LEFT, RIGHT):
        canvas.arrow((x, y + 48), (x, y + 3))
        canvas.text((x, y + 64), equals("R", traverse.force, 2, "кН"))
    arm = equals("a", traverse.arm, 0)
    between = format_number(traverse.span - 2 * traverse.arm, 0)
    chain_of_dimensions(canvas, 168, [LEFT, *inner, RIGHT], [arm, between, arm])
    chain_of_dimensions(canvas, 192, [LEFT, RIGHT], [equals("l", traverse.span, 0, "мм")])
    ordinates = [(LEFT, 0.0), *((x, traverse.moment) for x in inner), (RIGHT, 0.0)]
    height = _diagram(canvas, 210, ordinates) - 10
    peak = f"Між силами момент сталий: {format_number(traverse.moment, 0)} Н·м."
    return canvas.svg(height, "Розрахункова схема траверси та епюра моментів", peak)


def beam_moments(beam: BrakeBeam) -> str:
    canvas, y, centre = Canvas(), 62, (LEFT + RIGHT) / 2
    scale = (RIGHT - LEFT) / 2 / beam.half_length
    left, right = centre - beam.half_span * scale, centre + beam.half_span * scale
    apex, pin = y + beam.height * scale, y + beam.pin_height * scale
    canvas.line((LEFT, y), (RIGHT, y), weight=4)
    canvas.line((left, y), (centre, apex), (right, y), weight=1.6)
    canvas.line((centre, y), (centre, apex), weight=1.6)
    canvas.arrow((centre, pin), (centre, pin + 46), weight=BOLD + 1)
    for hinge in ((left, y), (right, y), (centre, apex), (centre, pin)):
        canvas.circle(hinge, 3.2)
    canvas.text((centre + 10, pin + 8), equals("2P", 2 * beam.force, 2, "кН"), "start")
    for x in (LEFT, RIGHT):
        canvas.arrow((x, y + 50), (x, y + 3))
        canvas.text((x, y + 66), equals("P", beam.force, 2, "кН"))
    canvas.text((centre, y - 9), f"балка: {equals('N', -beam.axial_force, 1, 'кН')}")
    canvas.text(
        (centre + 70, apex - 8), f"струна: {equals('X', beam.string_force, 1, 'кН')}", "start"
    )
    canvas.dimension((centre - 26, y), (centre - 26, pin), equals("h_1", beam.pin_height, 0))
    canvas.line((centre - 30, pin), (centre - 4, pin), weight=THIN)
    canvas.line((14, apex), (centre - 6, apex), weight=THIN)
    canvas.line((14, y), (LEFT, y), weight=THIN)
    canvas.dimension((20, y), (20, apex), equals("h", beam.height, 0))
    chain_of_dimensions(canvas, 22, [LEFT, RIGHT], [equals("2L", 2 * beam.half_length, 0, "мм")])
    chain_of_dimensions(
        canvas, apex + 28, [left, right], [equals("2a", 2 * beam.half_span, 0, "мм")]
    )

    joint, middle = beam.joint_moment, beam.middle_moment
    ordinates = [(LEFT, 0), (left, joint), (centre, middle), (right, joint), (RIGHT, 0)]
    bottom = _diagram(canvas, apex + 44, ordinates)
    height = canvas.notes(
        (8, bottom), "Знак «−» у поздовжній силі означає стиск. Невеликий злам балки не показано."
    )
    peaks = (
        f"Момент у вузлі струни {format_number(joint, 0)} Н·м, "
        f"посередині балки {format_number(middle, 0)} Н·м."
    )
    return canvas.svg(height, "Розрахункова схема тріангеля та сумарна епюра моментів", peaks)


def _diagram(canvas: Canvas, top: float, ordinates: list[Point]) -> float:
    """Moments in N·m at given x; a positive one hangs down. Returns the next free baseline."""
    moments = [moment for _, moment in ordinates]
    scale = DEPTH / max(map(abs, moments))
    axis = top + (18 - min(moments) * scale if min(moments) < 0 else 0)
    points = [(x, axis + moment * scale) for x, moment in ordinates]
    canvas.polygon(*points)
    hatching = [
        f"M{x} {axis:.1f}V{y0 + (y1 - y0) * (x - x0) / (x1 - x0):.1f}"
        for (x0, y0), (x1, y1) in pairwise(points)
        for x in range(8 * math.ceil(x0 / 8), math.ceil(x1), 8)
    ]
    canvas.path("".join(hatching), THIN)
    canvas.text((LEFT - 10, axis + 5), "$M$, Н·м", "end")
    for (x, y), moment in zip(points[1:-1], moments[1:-1], strict=True):
        canvas.text((x, y + 16 if moment >= 0 else y - 6), format_number(moment, 0))
    return axis + max(moments) * scale + 38
