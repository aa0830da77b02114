"""New coefficients of both power laws from a user's pairs: least squares on the logarithms."""

from collections.abc import Sequence

import numpy as np

from calculations.formulas.blocks import Curve, Plot, Point
from calculations.formulas.expressions import Expression, Values
from calculations.formulas.functions import column_sum, exp, ln
from calculations.formulas.outline import Outline
from calculations.formulas.solution import Unsolvable
from calculations.formulas.steps import Mistake

LEAST_SPREAD = 1.01  # of the largest value over the smallest

AS_PRINTED = Mistake(
    "denominator-as-printed",
    "Знаменник узято з друкарською помилкою",
    "У знаменниках формул (5) і (6) віднімають квадрат суми логарифмів, а не суму квадратів.",
)


def write_fit(work: Outline, pairs: Sequence[Sequence[float]]) -> None:
    if any(max(column) < LEAST_SPREAD * min(column) for column in zip(*pairs, strict=True)):
        raise Unsolvable(
            "Через ці пари (pairs) не провести степеневу залежність: і шляхи, і коефіцієнти "
            "натиснення мають різнитися щонайменше на 1 %."
        )
    work.section("fit", "Нові коефіцієнти за парами значень")
    count = work.given("fit.count", "N", "Кількість пар", "", len(pairs))
    with work.over(range(1, len(pairs) + 1)):
        x = work.detail("fit.x", "x", "Логарифм шляху", "", ln(work["pairs.distance"]), 5)
        y = work.detail("fit.y", "y", "Логарифм коефіцієнта", "", ln(work["pairs.delta"]), 5)
    work.table("Логарифми пар значень", [work["pairs.distance"], work["pairs.delta"], x, y])

    def summed(name: str, title: str, term: Expression) -> Expression:
        return work.detail(f"fit.sum_{name}", f"Σ_{name}", f"Сума {title}", "", column_sum(term), 5)

    sum_x, sum_y = summed("x", "x", x), summed("y", "y", y)
    sum_xy = summed("xy", "добутків x·y", x * y)
    sum_xx, sum_yy = summed("xx", "квадратів x", x**2), summed("yy", "квадратів y", y**2)
    for name, mark, law, known, squares, sought in (
        ("delta", "δ", "3", sum_x, sum_xx, sum_y),
        ("distance", "S", "4", sum_y, sum_yy, sum_x),
    ):
        below, printed = count * squares - known**2, count * squares - squares
        level, slope = sought * squares - sum_xy * known, count * sum_xy - known * sought
        logarithm = work.detail(
            *(f"fit.{name}_log_c", f"L_{mark}", f"Логарифм нового множника формули ({law})", ""),
            level / below,
            digits=5,
            number="5",
        )
        work.result(
            *(f"fit.{name}_c", f"c′_{mark}", f"Новий множник формули ({law})", ""),
            exp(logarithm),
            digits=1,
            number="5",
            main=True,
            alternatives=(AS_PRINTED(exp(level / printed)),),
        )
        work.result(
            *(f"fit.{name}_d", f"d′_{mark}", f"Новий показник формули ({law})", ""),
            slope / below,
            digits=4,
            number="6",
            main=True,
            alternatives=(AS_PRINTED(slope / printed),),
        )
    work.figure("fit", "Задані пари та дібрана степенева залежність", _plot)


def _plot(values: Values) -> Plot:
    given = values["pairs.distance"]
    distances = np.linspace(given.min(), given.max(), 60)
    # Through the mean point: the multiplier of a very steep law is beyond floating point.
    offsets = np.log(distances) - values["fit.x"].mean()
    deltas = np.exp(values["fit.y"].mean() + values["fit.delta_d"] * offsets)
    return Plot(
        "Гальмівний шлях S, м",
        "Коефіцієнт натиснення δ, кН/т",
        (Curve("дібрана залежність", distances.tolist(), deltas.tolist()),),
        tuple(
            Point(str(place), *pair)
            for place, pair in enumerate(zip(given, values["pairs.delta"], strict=True), start=1)
        ),
    )
