"""What adhesion sets: the power to dissipate (2.1) and the checks against skidding (2.3, 2.4)."""

import numpy as np

from calculations.formulas.blocks import Curve, Plot, Point
from calculations.formulas.expressions import Expression, Quantity, Values
from calculations.formulas.functions import (
    MILLION,
    THOUSAND,
    absolute,
    ceil,
    floor,
    maximum,
)
from calculations.formulas.notation import format_number
from calculations.formulas.outline import Outline
from calculations.formulas.steps import Mistake, Reading
from calculations.practicals.practical import quantities

CHECKED_SPEEDS = (("slow", "′", 11.1, "friction_slow"), ("fast", "″", 44.4, "friction"))

LOADED_AXLE = Reading(
    "loaded-axle",
    "Узято осьове навантаження населеного вагона",
    "Гальмо без авторежиму краще рахувати за порожнім вагоном, інакше той може піти юзом.",
)
UNLOADED_AXLE = Reading(
    "unloaded-axle",
    "У перевірці на юз враховано динамічне розвантаження осі",
    "Така перевірка суворіша за перевірку за статичним навантаженням.",
)
SPEED_NOT_CONVERTED = Mistake(
    "speed-not-converted",
    "Пропущено множник 3,6",
    "В емпіричні формули швидкість входить у кілометрах за годину.",
)
ROUNDED_DOWN = Mistake(
    "discs-rounded-down",
    "Кількість дисків округлено вниз",
    "Дисків має вистачити на всю потужність, тому округлюють угору.",
)
ONE_DISC = Mistake(
    "pads-miscounted",
    "Враховано не всі накладки колісної пари",
    "Силу однієї накладки множать на кількість накладок диска й на кількість дисків осі.",
)


def _adhesion(kmh: Expression) -> Expression:
    return 0.8 * (0.094 + 3.2 / (kmh + 21.3))


def write_power(work: Outline) -> None:
    work.section("power", "Гальмівна потужність і кількість дисків")
    speed, weight, axles, grade, v = quantities(work, "speed weight axles grade descent_speed")
    adhesion = work.result(
        *("adhesion", "ψ_к", "Коефіцієнт зчеплення колеса з рейкою", ""),
        _adhesion(3.6 * speed),
        digits=4,
        number="2.1",
        main=True,
        alternatives=(SPEED_NOT_CONVERTED(_adhesion(speed)),),
    )
    work.figure("adhesion", "Коефіцієнт зчеплення залежно від швидкості", _plot)
    power = work.result(
        *("power", "N_ср", "Середня потужність колісної пари в гальмуванні до зупинки", "кВт"),
        weight * THOUSAND * adhesion * speed / (2 * THOUSAND * axles),
        digits=1,
        number="2.2",
        main=True,
    )

    def resistance_at(kmh: Expression) -> Expression:
        return 1.2 + 0.012 * kmh + 0.0002 * kmh**2 + 15 / kmh

    resistance = work.result(
        *("resistance", "w″_0", "Основний питомий опір руху на спуску", "Н/кН"),
        resistance_at(3.6 * v),
        digits=2,
        number="2.4",
        alternatives=(SPEED_NOT_CONVERTED(resistance_at(v)),),
    )
    work.result(
        *("descent_power", "N_у", "Потужність колісної пари на спуску", "кВт"),
        weight * THOUSAND * v / (MILLION * axles) * maximum(absolute(grade) - resistance, 0),
        digits=1,
        number="2.3",
        note="Якщо опір руху не менший за ухил, гальмувати на спуску не потрібно.",
    )
    work.result(
        *("discs", "n_д", "Кількість дисків на колісній парі", "", ceil(power / 150), 0),
        number="2.5",
        main=True,
        exact=True,
        alternatives=(ROUNDED_DOWN(floor(power / 150)),),
    )


def write_efficiency(work: Outline) -> None:
    work.section("efficiency", "Коефіцієнти натиснення та перевірка на юз")
    pad, pads, discs, r, wheel = quantities(work, "pad_force pads discs mean_radius wheel_radius")
    empty, full, unloading = quantities(work, "axle_load_empty axle_load_full unloading")
    total = work.result(
        *("total_force", "ΣK", "Сумарна сила натиснення накладок колісної пари", "кН"),
        pad * pads * discs / THOUSAND,
        digits=2,
        alternatives=(
            ONE_DISC(pad * pads / THOUSAND, "one-disc"),
            ONE_DISC(pad * discs / THOUSAND, "one-pad"),
        ),
    )
    delta_empty, delta_full = (
        work.result(
            *(f"delta_{name}", f"δ_{mark}", f"Коефіцієнт сили натиснення {state} вагона", ""),
            total * r / (load * wheel),
            digits=4,
            number="2.19",
            main=True,
        )
        for name, mark, state, load in (
            ("empty", "п", "порожнього", empty),
            ("full", "н", "населеного", full),
        )
    )
    for name, prime, speed, friction in CHECKED_SPEEDS:
        at = f"за {format_number(speed)} м/с"
        work.heading(f"Перевірка порожнього вагона на юз {at}")
        v = work.given(f"{name}.speed", f"v{prime}", "Швидкість перевірки на юз", "м/с", speed)
        adhesion = work.result(
            *(f"{name}.adhesion", f"ψ{prime}_к", f"Коефіцієнт зчеплення {at}", ""),
            _adhesion(3.6 * v),
            digits=4,
            number="2.1",
            alternatives=(SPEED_NOT_CONVERTED(_adhesion(v)),),
        )
        grip = work.result(
            *(f"{name}.adhesion_moment", f"M{prime}_зч", f"Момент сили зчеплення {at}", "Н·м"),
            empty * adhesion * wheel,
            digits=0,
            number="2.20",
            alternatives=(
                LOADED_AXLE(full * adhesion * wheel),
                UNLOADED_AXLE((empty - unloading) * adhesion * wheel),
            ),
        )
        braking = work.result(
            *(f"{name}.brake_moment", f"M{prime}_г", f"Гальмівний момент {at}", "Н·м"),
            total * work[friction] * r,
            digits=0,
            number="2.20",
        )
        work.check(
            *(f"{name}.no_skid", f"Обертання без юза {at}", braking <= grip, "Н·м"),
            passed="Колісна пара обертається стійко.",
            failed="Можливий юз: потрібен менший циліндр, нижчий тиск або протиюзний пристрій.",
        )
    work.heading("Резерви гальмівної ефективності")
    work.result(
        *("unloading_gain", "μ", "Зростання від рівномірного навантаження колісних пар", ""),
        empty / (empty - unloading),
        digits=3,
        number="2.21",
        alternatives=(LOADED_AXLE(full / (full - unloading)),),
    )
    work.result(
        *("load_mode_gain", "Δ", "Зростання від автоматичного режиму завантаження", ""),
        delta_empty / delta_full,
        digits=3,
        number="2.22",
    )


def _plot(values: Values) -> Plot:
    speed, adhesion = values["speed"], values["adhesion"]
    speeds = np.linspace(0, 1.1 * max(speed, 44.4), 60)
    curve = _adhesion(3.6 * Quantity("speed", "")).evaluate({"speed": speeds})
    return Plot(
        "Швидкість v, м/с",
        "Коефіцієнт зчеплення ψ",
        (Curve("формула (2.1)", speeds.tolist(), curve.tolist()),),
        (Point(format_number(adhesion, 4), speed, adhesion),),
    )
