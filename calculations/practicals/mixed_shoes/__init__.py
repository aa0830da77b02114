"""A passenger car with composite shoes on some axles and cast-iron shoes on the rest."""

from random import Random

from calculations.practicals.inputs import NumberInput
from calculations.practicals.mixed_shoes.steps import write
from calculations.practicals.practical import Practical, pick

MAIN = (
    NumberInput(
        *("speed", "Початкова швидкість", "V_0", "км/год", 20, 160),
        outside="норми таблиці 2 задано для швидкостей до 160 км/год",
    ),
    NumberInput("gross", "Маса вагона брутто", "Q", "т", 20, 140),
    NumberInput("composite_axles", "Осей з композиційними колодками", "n_к", "", 0, 8, whole=True),
    NumberInput("cast_axles", "Осей з чавунними колодками", "n_ч", "", 0, 8, whole=True),
    NumberInput(
        *("delta_composite", "Розрахунковий коефіцієнт натиснення композиційних колодок"),
        "δ_к",
        "",
        0.05,
        1,
        optional=True,
        note="або задайте дійсну силу натиснення колодки",
    ),
    NumberInput(
        *("delta_cast", "Розрахунковий коефіцієнт натиснення чавунних колодок"),
        "δ_ч",
        "",
        0.05,
        2,
        optional=True,
        note="або задайте дійсну силу натиснення колодки",
    ),
)
FORCES = (
    NumberInput(
        *("force_composite", "Дійсна сила натиснення композиційної колодки", "K_к", "тс", 0.1, 5),
        optional=True,
    ),
    NumberInput(
        *("force_cast", "Дійсна сила натиснення чавунної колодки", "K_ч", "тс", 0.1, 8),
        optional=True,
    ),
    NumberInput(
        *("shoes_per_axle", "Колодок на одній осі", "m"),
        options=(2, 4, 8),
        default=4,
        source="assumed",
        applies=lambda inputs: "force_composite" in inputs or "force_cast" in inputs,
    ),
)


def propose(rng: Random) -> dict[str, object]:
    force = pick(rng, 0.9, 1.4, 0.01)  # one rigging presses both kinds of shoe
    return {
        "speed": pick(rng, 100, 160, 10),
        "gross": pick(rng, 50, 68, 0.5),
        "composite_axles": 3,
        "cast_axles": 1,
        "force_composite": force,
        "force_cast": force,
    }


PRACTICAL = Practical(
    key="mixed-shoes",
    title="Пасажирський вагон зі змішаними колодками",
    summary="Перерахунок композиційних колодок на чавунні за рівністю гальмівних шляхів, "
    "перевірка за нормою натиснення та найбільша допустима маса вагона.",
    origin="Номери формул і таблиць — за статтею Ю. Я. Водяннікова та інших про гальмівну "
    "ефективність пасажирського вагона зі змішаними колодками. У статті переплутано позначення "
    "формул (9) і (10): множник 0,27 належить чавунним колодкам. Формулу найбільшої маси вагона "
    "виведено з умови сталих сил натиснення; стаття дає лише результат.",
    groups={"Вагон": MAIN, "Дійсні сили натиснення замість коефіцієнтів": FORCES},
    example={
        "speed": 140,
        "gross": 64,
        "composite_axles": 3,
        "cast_axles": 1,
        "delta_composite": 0.2735,
        "delta_cast": 0.3647,
    },
    write=write,
    propose=propose,
)
