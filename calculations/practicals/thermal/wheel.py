"""Section 3.3 of the guide: the temperature of the wheel's tread."""

import numpy as np

from calculations.formulas.blocks import Curve, Plot, Point
from calculations.formulas.expressions import Expression, Number, Quantity, Values
from calculations.formulas.functions import PI, exp, sqrt
from calculations.formulas.notation import format_number
from calculations.formulas.outline import Outline
from calculations.formulas.steps import Mistake
from calculations.practicals.inputs import Inputs
from calculations.practicals.practical import quantities
from calculations.practicals.thermal.shoe import TRAIN_RESISTANCE

GRADE_SIGN = Mistake(
    "grade-sign", "Змінено знак ухилу", "Ухил спуску від’ємний, тож він збільшує потрібну силу."
)
PREPARATION_OMITTED = Mistake(
    "preparation-omitted",
    "Не враховано підготовку гальм",
    "Поки гальма готуються до дії, поїзд не сповільнюється, а колесо не нагрівається.",
)


def write_heating(work: Outline, inputs: Inputs) -> None:
    work.section("heating", "Температура поверхні колеса")
    v, distance, grade, prep_time, load = quantities(
        work, "speed distance grade prep_time axle_load"
    )
    retarding = 108 * v**2 / (2 * (distance - v * prep_time)) - TRAIN_RESISTANCE
    force = work.result(
        *("brake_force", "b_Г", "Середня питома гальмівна сила", "Н/кН", retarding - grade, 2),
        number="3.27",
        alternatives=(
            GRADE_SIGN(retarding + grade),
            PREPARATION_OMITTED(108 * v**2 / (2 * distance) - TRAIN_RESISTANCE - grade, "path"),
        ),
    )
    work.require(
        force > 0,
        "На такому шляху поїзд зупиняють самі опір руху й підйом: гальмівна сила не потрібна, "
        "і колесо не нагрівається. Задайте коротший гальмівний шлях.",
    )
    width = work.given("tread_width", "h_К", "Ширина поверхні тертя колеса", "м", 0.09)
    power = work["wheel_heat_share"] * force * load * v
    flux = work.result(
        *("heat_flux", "q_Т", "Щільність теплового потоку на початку гальмування", "ккал/(м²·с)"),
        power / (17080 * PI * work["wheel_radius"] * width),
        digits=2,
        number="3.26",
        main=True,
    )
    stop = work.result(
        *("heating_time", "t_В", "Час дії гальм до зупинки", "с"),
        work["braking_time"] - prep_time,
        digits=2,
        alternatives=(PREPARATION_OMITTED(work["braking_time"], "time"),),
    )
    transfer, k = quantities(work, "heat_transfer heat_absorption")

    def warmed(rate: Expression) -> Expression:
        return 1 - exp(-(rate * transfer * sqrt(stop) / k))

    if "time" in inputs:
        work.require(
            work["time"] <= stop,
            lambda values: (
                "Заданий момент (time) настає після зупинки: гальма діють "
                f"{format_number(values[stop.id], 1)} с."
            ),
        )
        work.result(
            *("rise", "Δτ_1", "Нагрівання в заданий момент", "°C"),
            _rise(flux, transfer, k, stop, work["time"]),
            digits=1,
            number="3.22",
        )
    else:
        work.derivation(
            "3.22",
            "Нагрівання в момент t: Δτ = q_Т/α_0·(1 − exp(−2·α_0·√t·(1 − 2t/(3·t_В))/k)). "
            "Найбільше воно посередині гальмування.",
            "peak_rise",
        )
    peak_share = warmed(Number(0.9433))  # the guide's value of (4/3)·√0.5
    peak = work.result(
        *("peak_rise", "Δτ_max", "Найбільше нагрівання поверхні колеса", "°C"),
        flux / transfer * peak_share,
        digits=1,
        number="3.23",
        main=True,
    )
    work.result(
        *("stop_rise", "Δτ_к", "Нагрівання в момент зупинки", "°C"),
        flux / transfer * warmed(Number(2) / 3),
        digits=1,
        number="3.24",
        main=True,
    )
    work.result(
        *("steady_rise", "Δτ_ст", "Нагрівання за той самий час зі сталою швидкістю", "°C"),
        flux / transfer * warmed(Number(2)),
        digits=1,
        number="3.25",
    )
    work.figure("temperature", "Нагрівання поверхні колеса в гальмуванні до зупинки", _plot)
    work.check(
        *("heating", "Нагрівання колеса", peak <= work["allowed_rise"], "°C"),
        passed="Обід не перегрівається.",
        failed="Обід перегрівається: потрібне більше колесо або м’якше гальмування.",
    )
    work.result(
        *("wheel_diameter", "D_К", "Найменший діаметр колеса, що не перегрівається", "м"),
        power / (8540 * PI * width * transfer * work["allowed_rise"]) * peak_share,
        digits=4,
        number="3.28",
    )


def _rise(
    flux: Expression, transfer: Expression, k: Expression, stop: Expression, time: Expression
) -> Expression:
    exponent = 2 * transfer * sqrt(time) * (1 - 2 * time / (3 * stop)) / k
    return flux / transfer * (1 - exp(-exponent))


def _plot(values: Values) -> Plot:
    stop = values["heating_time"]
    times = stop * np.linspace(0, 1, 60) ** 2  # closer together where the curve is steep
    ids = ("heat_flux", "heat_transfer", "heat_absorption", "heating_time", "time")
    rises = _rise(*(Quantity(id, "") for id in ids)).evaluate({**values, "time": times})
    return Plot(
        "Час дії гальм t, с",
        "Нагрівання Δτ, °C",
        (Curve("формула (3.22)", times.tolist(), rises.tolist()),),
        tuple(
            Point(f"{format_number(values[id], 0)} °C", time, values[id])
            for id, time in (("peak_rise", stop / 2), ("stop_rise", stop))
        ),
    )
