"""The plots that section 2.4 asks for, with their key values."""

import numpy as np

from calculations.formulas.blocks import Curve, Plot, Point
from calculations.formulas.expressions import Values
from calculations.formulas.notation import format_number

SPEED, INITIAL_SPEED = "Швидкість, км/год", "Початкова швидкість, км/год"


def _curve(label: str, values: Values, speeds: str, column: str) -> Curve:
    return Curve(label, values[speeds].tolist(), values[column].tolist())


def _mark(curve: Curve, row: int, digits: int, unit: str) -> Point:
    return Point(f"{format_number(curve.y[row], digits)} {unit}", curve.x[row], curve.y[row])


def _from_rest(label: str, values: Values, column: np.ndarray) -> Curve:
    return Curve(label, [*values["distance.speed"].tolist(), 0], [*column.tolist(), 0])


def profile(values: Values) -> Plot:
    lengths, grades = values["track.piece_length"], values["track.piece_grade"]
    ends = np.cumsum([0, *lengths]).tolist()
    heights = np.cumsum([0, *(lengths * grades / 1000)]).tolist()
    straight = f"спрямлений, {format_number(values['track.grade'], 2)} ‰"
    return Plot(
        "Відстань, м",
        "Висота, м",
        (Curve("заданий", ends, heights), Curve(straight, [0, ends[-1]], [0, heights[-1]])),
        tuple(
            Point(f"{format_number(grade)} ‰", ends[piece + 1] - lengths[piece] / 2, height)
            for piece, (grade, height) in enumerate(
                zip(grades, np.add(heights[:-1], heights[1:]) / 2, strict=True)
            )
        ),
    )


def brake_force(values: Values) -> Plot:
    force = _curve("гальмова сила", values, "distance.mean_speed", "distance.mean_force")
    retarding = _curve(
        "разом з опором і ухилом", values, "distance.mean_speed", "distance.retarding"
    )
    marks = (_mark(force, 0, 1, "Н/кН"), _mark(force, -1, 1, "Н/кН"))
    return Plot(SPEED, "Питома сила, Н/кН", (force, retarding), marks)


def resistance(values: Values) -> Plot:
    train, wagons, loco = (
        _curve(label, values, "distance.mean_speed", f"distance.{column}")
        for label, column in (
            ("поїзд", "resistance"),
            ("состав", "wagon_resistance"),
            ("локомотив", "loco_resistance"),
        )
    )
    marks = (_mark(train, 0, 2, "Н/кН"), _mark(loco, 0, 2, "Н/кН"))
    return Plot(SPEED, "Питомий опір, Н/кН", (train, wagons, loco), marks)


def distance(values: Values) -> Plot:
    curves = tuple(
        _from_rest(label, values, values[f"distance.{column}"])
        for label, column in (
            ("гальмовий шлях", "total"),
            ("дійсний шлях", "actual"),
            ("шлях підготовки", "prep_distance"),
        )
    )
    return Plot(INITIAL_SPEED, "Шлях, м", curves, tuple(_mark(each, 0, 0, "м") for each in curves))


def deceleration(values: Values) -> Plot:
    curve = _curve("сповільнення", values, "distance.mean_speed", "time.deceleration")
    rows = sorted({0, int(np.argmax(curve.y))})
    marks = tuple(_mark(curve, row, 3, "м/с²") for row in rows)
    return Plot(SPEED, "Сповільнення, м/с²", (curve,), marks)


def time(values: Values) -> Plot:
    with_preparation = values["time.total"] + values["distance.prep_time"]
    curves = (
        Curve("з часом підготовки", values["distance.speed"].tolist(), with_preparation.tolist()),
        _from_rest("дійсний час", values, values["time.total"]),
    )
    return Plot(INITIAL_SPEED, "Час, с", curves, tuple(_mark(each, 0, 1, "с") for each in curves))
