"""The braking, and the guide's coefficients for the shoes and how they stand on the wheel."""

from collections.abc import Callable
from typing import NamedTuple

from calculations.course.inputs import CAST_IRON, SHOE_TITLES
from calculations.practicals.inputs import Inputs, NumberInput, OptionInput, PairsInput
from calculations.practicals.thermal.materials import MATERIALS
from calculations.practicals.thermal.slide import locking_force


class Arrangement(NamedTuple):
    """How cast-iron shoes stand on a wagon's wheel."""

    title: str
    shoes_per_axle: int
    shoe_heat_share: float  # α_К
    wheel_heat_share: float  # α_R, Table 3.2
    wear_factor: float  # A of (3.15)


ARRANGEMENTS = {
    "one_sided": Arrangement("одна на колесо", 2, 0.25, 0.70, 0.03),
    "two_sided": Arrangement("дві на колесо", 4, 0.35, 0.65, 0.01),
    "sectional": Arrangement("секційні, чотири на колесо", 8, 0.35, 0.55, 0.008),
}


def _is_cast_iron(inputs: Inputs) -> bool:
    return bool(inputs["shoes"] == CAST_IRON)


def _by_arrangement(name: str, composite: float = 0) -> Callable[[Inputs], float]:
    return lambda inputs: (
        getattr(ARRANGEMENTS[inputs["arrangement"]], name) if _is_cast_iron(inputs) else composite
    )


BRAKING = (
    NumberInput("speed", "Початкова швидкість", "v_0", "м/с", 1, 100),
    NumberInput("distance", "Гальмівний шлях", "S", "м", 1, 1_000_000),
    NumberInput("grade", "Ухил колії (спуск — з мінусом)", "i", "‰", -100, 100, default=0),
    NumberInput(
        "axle_load", "Осьове навантаження", "q_0", "кН", 20, 350, default=230, source="assumed"
    ),
    NumberInput(
        "prep_time", "Час підготовки гальм", "t_п", "с", 0, 60, default=7, source="assumed"
    ),
    OptionInput("shoes", "Гальмівні колодки", SHOE_TITLES),
    OptionInput(
        "arrangement",
        "Розташування чавунних колодок",
        {key: arrangement.title for key, arrangement in ARRANGEMENTS.items()},
        default="one_sided",
        applies=_is_cast_iron,
    ),
)
HEATING = (
    NumberInput(
        *("wheel_heat_share", "Частка тепла, що йде в колесо (таблиця 3.2)", "α_R"),
        options=(0.55, 0.6, 0.65, 0.7, 0.8, 0.95),
        default=_by_arrangement("wheel_heat_share", composite=0.95),
        note="типово — за колодками, як для вагона",
    ),
    NumberInput(
        *("heat_absorption", "Тепловий коефіцієнт матеріалу √(πλγc) (таблиця 3.1)", "k"),
        options=(0.62, 5.28, 6.08),
        default=5.28,
        note="композит, колісна сталь, чавун",
    ),
    NumberInput("wheel_radius", "Радіус колеса", "R", "м", 0.3, 0.7, default=0.475),
    NumberInput(
        *("allowed_rise", "Допустиме нагрівання поверхні колеса", "[Δτ]", "°C", 50, 1000),
        default=lambda inputs: MATERIALS[inputs["shoes"]].hottest,
        source="assumed",
        note="типово — допустима температура колодки",
    ),
    NumberInput(
        *("time", "Момент, для якого шукаємо нагрівання", "t_1", "с", 0.1, 100_000),
        optional=True,
        note="від кінця підготовки гальм",
    ),
)
WEAR = (
    NumberInput(
        *("wear_time", "Тривалість гальмування на спуску", "t_сп", "с", 1, 1_000_000),
        optional=True,
        applies=_is_cast_iron,
        note="типово — за формулою (3.9)",
    ),
    NumberInput(
        *("mean_speed", "Середня швидкість на спуску", "v_ср", "м/с", 0.5, 100),
        optional=True,
        applies=_is_cast_iron,
        note="типово — половина початкової",
    ),
    NumberInput(
        *("shoe_heat_share", "Частка тепла, що йде в колодку", "α_К", "", 0.2, 0.35),
        default=_by_arrangement("shoe_heat_share"),
        choice=True,
        guesses=(0.2, 0.25, 0.3, 0.35),
        applies=_is_cast_iron,
        note="0,2–0,3 для однієї колодки на колесо, 0,35 для двостороннього натиснення",
    ),
    NumberInput(
        "shoe_quality",
        "Коефіцієнт якості колодки",
        "Y",
        "",
        0.3,
        2,
        default=1,
        applies=_is_cast_iron,
    ),
    NumberInput(
        *("wear_factor", "Коефіцієнт зношування на спусках", "A"),
        options=(0.008, 0.01, 0.03),
        default=_by_arrangement("wear_factor"),
        applies=_is_cast_iron,
        note="типово — за розташуванням колодок",
    ),
    NumberInput(
        *("braked_run", "Шлях у режимі гальмування на рівнині", "S_Г", "км", 0, 500),
        default=50,
        source="assumed",
        applies=_is_cast_iron,
    ),
    PairsInput(
        "descents",
        "Затяжні спуски гірської дільниці",
        (
            NumberInput("descents.grade", "Крутість спуску", "i_сп", "‰", 0, 100),
            NumberInput("descents.length", "Довжина", "L", "км", 0, 200),
        ),
        default=((12, 10), (18, 6)),
        source="assumed",
        applies=_is_cast_iron,
    ),
)
SLIDE = (
    NumberInput(
        *("shoes_per_axle", "Колодок на колісній парі", "m_к"),
        options=(2, 4, 8),
        default=_by_arrangement("shoes_per_axle", composite=2),
        source="assumed",
        note="типово — за розташуванням колодок",
    ),
    NumberInput(
        *("rotating_mass", "Коефіцієнт інерції обертових мас", "γ", "", 0.02, 0.4),
        default=0.08,
        note="0,08 для вагонів, 0,2 для локомотивів",
    ),
    NumberInput(
        "slide_adhesion", "Коефіцієнт тертя колеса в юзі", "ψ_ск", "", 0.01, 0.1, default=0.05
    ),
    NumberInput(
        "good_adhesion", "Коефіцієнт зчеплення на добрій колії", "ψ_р", "", 0.1, 0.4, default=0.2
    ),
    NumberInput(
        *("shoe_force", "Дійсна сила натиснення колодки в юзі", "K", "кН", 0.1, 2000),
        default=locking_force,
        source="assumed",
        note="типово — така, щоб гальмівна сила на 20 % перевищила тертя колеса в юзі",
    ),
)
