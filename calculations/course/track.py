"""Section 2.4.2: the straightened profile."""

import numpy as np

from calculations.course import mistakes, plots, readings
from calculations.course.inputs import PIECE_LENGTHS, CourseInputs
from calculations.formulas.expressions import Quantity, Value
from calculations.formulas.functions import cases, column_sum, otherwise, procedure, when
from calculations.formulas.outline import Outline

# How far from the key a grade may be, ‰, and still be followed through.
GRADE_SPREAD = 20


def _over_first_metres(grades: Value, lengths: Value, stretch: float) -> float:
    starts = np.cumsum(lengths) - lengths
    return float(np.average(grades, weights=np.clip(stretch - starts, 0, lengths)))


def _over_covering_pieces(grades: Value, lengths: Value, stretch: float) -> float:
    starts = np.cumsum(lengths) - lengths
    return float(np.average(grades, weights=lengths * (starts < stretch)))


# fmt: off
def add_track(work: Outline, inputs: CourseInputs) -> None:
    work.heading("Випрямлення профілю колії", "2.4.2")
    work.text("Усі вісім ділянок замінюємо одним ухилом, а криву — фіктивним підйомом.")
    with work.over(range(1, len(PIECE_LENGTHS) + 1)):
        grades = work.given("track.piece_grade", "i", "Ухил ділянки", "‰", inputs.grades)
        lengths = work.given("track.piece_length", "S", "Довжина ділянки", "м", PIECE_LENGTHS)
    work.table("Профіль колії", (lengths, grades))
    radius = work.given("track.curve_radius", "R", "Радіус кривої", "м", inputs.curve_radius)
    curve_length = work.given(
        "track.curve_length", "S_кр", "Довжина кривої", "м", inputs.curve_length)

    train = work["train.length"]
    # The distance depends on this very grade, so the reading takes the key's.
    stretch = train + Quantity("result.distance", "S_г", "м", 1).in_reference()
    grade = work.result(
        "track.grade", "i′_с", "Спрямлений ухил", "‰",
        column_sum(grades * lengths) / column_sum(lengths), 3, number="41", spread=GRADE_SPREAD,
        alternatives=(
            readings.BRAKING_STRETCH(
                procedure("середній ухил", _over_first_metres, grades, lengths, stretch)),
            readings.BRAKING_STRETCH(
                procedure("середній ухил", _over_covering_pieces, grades, lengths, stretch),
                "pieces"),
            mistakes.PLAIN_MEAN_GRADE(column_sum(grades) / len(PIECE_LENGTHS))))
    inside, partly = 700 / radius, 700 / radius * (curve_length / train)
    fits = train <= curve_length
    curve = work.result(
        "track.curve", "i″_с", "Додатковий опір від кривої", "‰",
        cases(when(fits, inside, "42"), otherwise(partly, "43")), 3, spread=GRADE_SPREAD,
        alternatives=(
            mistakes.CURVE_FORMULA(cases(when(fits, partly), otherwise(inside))),
            *([] if 0 in inputs.grades else [readings.NO_CURVE(0)])))
    work.result(
        "track.total", "i_с", "Зведений ухил", "‰", grade + curve, 3,
        number="45", main=True, spread=GRADE_SPREAD)
    work.figure("profile", "Повздовжній профіль колії та його спрямлення", plots.profile)
# fmt: on
