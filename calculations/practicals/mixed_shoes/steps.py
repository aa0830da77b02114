"""The steps, in the paper's order."""

from calculations.formulas.blocks import Curve, Plot, Point
from calculations.formulas.expressions import Quantity, Values
from calculations.formulas.functions import column_sum, sum_upward
from calculations.formulas.notation import format_number
from calculations.formulas.outline import Outline
from calculations.formulas.solution import Unsolvable
from calculations.formulas.steps import Mistake
from calculations.practicals.inputs import Inputs
from calculations.practicals.mixed_shoes.braking import CAST, COMPOSITE, Braking, Shoes
from calculations.practicals.practical import quantities

LEAST_DELTA = {120: 0.6, 130: 0.68, 140: 0.78, 160: 0.8}  # Table 2, by the highest speed

REAL_FORCE = Mistake(
    "real-force-not-converted",
    "Узято дійсну силу натиснення замість розрахункової",
    "Коефіцієнт натиснення рахують за розрахунковою силою з формули (2) або (3).",
)
NOT_CONVERTED = Mistake(
    "composite-not-converted",
    "Композиційні колодки не перераховано на чавунні",
    "Усереднювати можна лише коефіцієнти, зведені до одного типу колодок.",
)
NOT_WEIGHTED = Mistake(
    "axles-not-weighted",
    "Не враховано кількість осей",
    "Кожен коефіцієнт входить у середнє стільки разів, скільки осей має такі колодки.",
)


def write(work: Outline, inputs: Inputs) -> None:
    gross, composite_axles, cast_axles = quantities(work, "gross composite_axles cast_axles")
    axles = composite_axles + cast_axles
    work.require(axles >= 2, "Вагон має щонайменше дві осі: перевірте кількість осей.")

    work.section("composite", "Гальмування лише композиційними колодками")
    delta_composite, delta_cast = (_delta(work, inputs, shoes) for shoes in (COMPOSITE, CAST))
    work.result("axle_load", "q_0", "Маса, що припадає на вісь", "т", gross / axles, 2)
    work.text(
        "Гальмівний шлях рахуємо на площадці, без часу підготовки гальм, в інтервалах по 10 км/год."
    )
    braking = Braking(work, inputs["speed"])
    columns = ("speed", "resistance", "composite_friction", "cast_friction")
    distance = _distance(braking, "composite", COMPOSITE, delta_composite, columns)

    work.section("conversion", "Перерахунок на чавунні колодки")
    work.text(
        "Шукаємо коефіцієнт натиснення чавунних колодок, що дає той самий гальмівний шлях. "
        "Наближення повторюємо, доки шляхи не збіжаться до 0,05 %."
    )
    equivalent = work.result(
        *("delta_equivalent", "δ_к.ч", "Коефіцієнт композиційних колодок у перерахунку на чавунні"),
        "",
        braking.convert("iteration", delta_composite, distance, COMPOSITE, CAST),
        4,
        number="5",
        main=True,
    )

    work.section("mixed", "Вагон зі змішаними колодками")
    mixed = work.result(
        *("delta_mixed", "δ_зм", "Коефіцієнт натиснення вагона в перерахунку на чавунні колодки"),
        "",
        (composite_axles * equivalent + cast_axles * delta_cast) / axles,
        4,
        number="4",
        main=True,
        alternatives=(
            NOT_CONVERTED((composite_axles * delta_composite + cast_axles * delta_cast) / axles),
            NOT_WEIGHTED((equivalent + delta_cast) / 2),
        ),
    )
    force = work.result(
        "force_mixed", "ΣK_р", "Розрахункова сила натиснення колодок вагона", "тс", mixed * gross, 2
    )
    work.result(
        *("reduction", "ε", "Зниження коефіцієнта натиснення через чавунні колодки", "%"),
        (1 - mixed / equivalent) * 100,
        digits=1,
    )
    mixed_distance = _distance(braking, "mixed", CAST, mixed)
    work.figure("distances", "Гальмівний шлях залежно від початкової швидкості", _plot)
    work.heading("Зворотний перерахунок на композиційні колодки")
    work.result(
        "delta_mixed_composite",
        "δ_зм.к",
        "Коефіцієнт натиснення вагона в перерахунку на композиційні колодки",
        "",
        braking.convert("back", mixed, mixed_distance, CAST, COMPOSITE),
        4,
        number="5",
        main=True,
    )
    _norm(work, inputs["speed"], mixed, force)


def _delta(work: Outline, inputs: Inputs, shoes: Shoes) -> Quantity:
    """The coefficient of a car with these shoes on every axle: given, or from the real force."""
    delta_id, force_id = f"delta_{shoes.key}", f"force_{shoes.key}"
    if (delta_id in inputs) == (force_id in inputs):
        raise Unsolvable(
            f"Для {shoes.genitive} колодок задайте одне з двох: коефіцієнт натиснення "
            f"({delta_id}) або дійсну силу натиснення ({force_id})."
        )
    if delta_id in inputs:
        return work[delta_id]
    real = work[force_id]
    design = work.result(
        *(f"design_force_{shoes.key}", f"K_р.{shoes.mark}"),
        f"Розрахункова сила натиснення однієї з {shoes.genitive} колодок",
        "тс",
        2.22 * real * ((16 * real + 100) / (80 * real + 100))
        if shoes is CAST
        else 1.22 * real * ((real + 20) / (4 * real + 20)),
        digits=3,
        number="2" if shoes is CAST else "3",
    )
    count = work["shoes_per_axle"] * (work["composite_axles"] + work["cast_axles"])
    return work.result(
        *(delta_id, f"δ_{shoes.mark}"),
        f"Розрахунковий коефіцієнт натиснення {shoes.genitive} колодок (якби вони стояли скрізь)",
        "",
        design * count / work["gross"],
        4,
        number="1",
        main=True,
        alternatives=(REAL_FORCE(real * count / work["gross"]),),
    )


def _distance(
    braking: Braking, name: str, shoes: Shoes, delta: Quantity, columns: tuple[str, ...] = ()
) -> Quantity:
    work = braking.work
    mark, fitted = ("зм", "зі змішаними") if name == "mixed" else ("к", "з композиційними")
    with work.over(braking.rows):
        step = work.result(
            *(f"interval.{name}_step", f"ΔS_{mark}", f"Шлях в інтервалі {fitted} колодками"),
            "м",
            braking.stretch(shoes, delta),
            2,
        )
    shown = [work[f"interval.{column}"] for column in ("start", "end", *columns)]
    work.table(f"Гальмування {fitted} колодками за інтервалами швидкості", [*shown, step])
    return work.result(
        *(f"distance_{name}", f"S_{mark}", f"Гальмівний шлях {fitted} колодками"),
        "м",
        column_sum(step),
        1,
        main=True,
    )


def _norm(work: Outline, speed: float, mixed: Quantity, force: Quantity) -> None:
    work.heading("Перевірка за нормою")
    least = work.given(
        *("delta_norm", "[δ]", "Найменший коефіцієнт натиснення за таблицею 2", ""),
        next(delta for highest, delta in LEAST_DELTA.items() if speed <= highest),
    )
    work.check(
        *("norm", "Єдине найменше гальмівне натиснення", mixed >= least, ""),
        passed="Вагон забезпечено гальмами для цієї швидкості.",
        failed="Для цієї швидкості натиснення замало: треба зменшити масу вагона або швидкість.",
    )
    work.result(
        *("max_gross", "Q_max", "Найбільша маса брутто, за якої норму виконано", "т"),
        force / least,
        digits=1,
        main=True,
        note="Формулу виведено: сили натиснення колодок від маси вагона не залежать.",
    )


def _plot(values: Values) -> Plot:
    speeds = [*values["interval.start"], 0]
    curves, points = [], []
    for name, label in (("composite", "композиційні колодки"), ("mixed", "змішані колодки")):
        distances = sum_upward(Quantity(f"interval.{name}_step", "")).evaluate(values)
        curves.append(Curve(label, speeds, [*distances, 0]))
        points.append(Point(f"{format_number(distances[0], 0)} м", speeds[0], distances[0]))
    return Plot("Швидкість V, км/год", "Гальмівний шлях S, м", tuple(curves), tuple(points))
