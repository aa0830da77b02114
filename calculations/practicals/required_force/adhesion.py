"""Section 1.2 of the example: the force that adhesion allows, and the verdict."""

import numpy as np

from calculations.formulas.blocks import Curve, Plot, Point
from calculations.formulas.expressions import Number, Values
from calculations.formulas.functions import column_sum
from calculations.formulas.notation import format_number
from calculations.formulas.outline import Outline
from calculations.formulas.solution import Unsolvable
from calculations.formulas.steps import Mistake, Reading
from calculations.practicals.inputs import Inputs

SPEED_FACTORS = {0: 0.95, 20: 0.72, 40: 0.65, 60: 0.57, 80: 0.55, 100: 0.52}  # ψ(V)
TEN_THOUSAND = Number(1e4, "10⁴")

SIXTY_AS_PRINTED = Reading(
    "adhesion-as-printed",
    "Коефіцієнт зчеплення взято за надрукованою формулою",
    "Таблиця прикладу відповідає числу 50 у дужках, хоча у формулі надруковано 60.",
)
MARGIN_OMITTED = Mistake(
    "adhesion-margin-omitted",
    "Не враховано запас за зчепленням",
    "Силу зчеплення множать на коефіцієнт запасу.",
)
PLAIN_MEAN = Mistake(
    "plain-mean-force",
    "Узято просте середнє рядків таблиці",
    "Середнє рахують за правилом трапецій: крайні значення входять із половинною вагою.",
)


def write_adhesion(work: Outline, inputs: Inputs) -> None:
    work.section("adhesion", "Допустима гальмівна сила за умовою зчеплення")
    speeds, factors = _speed_factors(inputs)
    load = 10 * work["axle_load"]
    base = work.result(
        *("adhesion_base", "ψ_q", "Множник коефіцієнта зчеплення від осьового навантаження", ""),
        0.17 - 0.00015 * (load - 50),
        digits=4,
        alternatives=(SIXTY_AS_PRINTED(0.17 - 0.00015 * (load - 60)),),
    )
    # The trapezoid rule: each speed stands for half of the interval on either side of it.
    edges = np.array([speeds[0], *speeds, 0])
    with work.over(f"{speed:.15g}" for speed in speeds):
        speed = work.given("adhesion.speed", "V", "Швидкість", "км/год", speeds)
        factor = work.given("adhesion.factor", "ψ_V", "Функція швидкості", "", factors)
        width = work.given(
            *("adhesion.width", "ΔV", "Вага за правилом трапецій", "км/год"),
            ((edges[:-2] - edges[2:]) / 2).tolist(),
        )
        adhesion = work.result(
            "adhesion.coefficient", "ψ_к", "Коефіцієнт зчеплення", "", base * factor, 4
        )
        allowed = work.result(
            *("adhesion.force", "[b]", "Допустима питома гальмівна сила", "Н/т"),
            TEN_THOUSAND * adhesion * work["adhesion_margin"],
            digits=1,
            alternatives=(MARGIN_OMITTED(TEN_THOUSAND * adhesion),),
        )
    work.table("Зчеплення та допустима гальмівна сила", [speed, factor, width, adhesion, allowed])
    mean = work.result(
        *("allowed_force", "[b_т]", "Середня допустима питома гальмівна сила", "Н/т"),
        column_sum(allowed * width) / work["speed"],
        digits=1,
        main=True,
        alternatives=(PLAIN_MEAN(column_sum(allowed) / len(speeds)),),
    )
    work.detail(
        "adhesion_use", "u", "Частка допустимої сили, що потрібна", "", work["force"] / mean, 3
    )
    work.figure("adhesion", "Допустима за зчепленням і потрібна гальмівна сила", _plot)
    work.check(
        *("adhesion", "Гальмування без юза", work["force"] <= mean, "Н/т"),
        passed="Потрібна сила не перевищує допустимої за зчепленням: досить колодкового гальма, "
        "параметри якого вибирають за допустимою силою.",
        failed="Потрібна сила більша за допустиму за зчепленням: на заданому шляху гальмо, що діє "
        "через колеса, не зупинить вагон без юза.",
    )


def _speed_factors(inputs: Inputs) -> tuple[list[float], list[float]]:
    """The table's speeds from the initial one down, and ψ(V) at each."""
    added = dict(inputs.get("speed_factors", ()))
    if len(added) < len(inputs.get("speed_factors", ())):
        raise Unsolvable("У значеннях функції швидкості (speed_factors) повторюється швидкість.")
    known = dict(sorted({**SPEED_FACTORS, **added}.items()))
    initial = inputs["speed"]
    if initial > max(known):
        raise Unsolvable(
            f"Функцію швидкості ψ(V) відомо лише до {format_number(max(known))} км/год. Задайте "
            f"її значення до {format_number(initial)} км/год парами «швидкість:значення» через "
            "крапку з комою (speed_factors)."
        )
    speeds = [initial, *(speed for speed in reversed(known) if speed < initial)]
    return speeds, np.interp(speeds, list(known), list(known.values())).tolist()


def _plot(values: Values) -> Plot:
    speeds = values["adhesion.speed"].tolist()
    levels = {"середня допустима": values["allowed_force"], "потрібна": values["force"]}
    return Plot(
        "Швидкість V, км/год",
        "Питома гальмівна сила, Н/т",
        (
            Curve("допустима за зчепленням", speeds, values["adhesion.force"].tolist()),
            *(Curve(label, [0, speeds[0]], [level, level]) for label, level in levels.items()),
        ),
        tuple(Point(format_number(level, 1), speeds[0], level) for level in levels.values()),
    )
