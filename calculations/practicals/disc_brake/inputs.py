"""The car, what the guide leaves out, and the guide's constants, which a student may change."""

from functools import partial

from calculations.practicals.inputs import NumberInput

assumed = partial(NumberInput, source="assumed")
constant = partial(NumberInput, choice=True)

CAR = (
    NumberInput("speed", "Швидкість на початку гальмування", "v_0", "м/с", 5, 100),
    NumberInput("weight", "Вага населеного вагона", "Q", "кН", 100, 2000),
    assumed("axles", "Кількість колісних пар", "n_к", "", 2, 12, whole=True, default=4),
    NumberInput("sections", "Кількість секцій накладки", "z", "", 1, 12, whole=True, default=6),
)
MISSING = (
    assumed(
        *("tare", "Вага порожнього вагона", "T", "кН", 50, 2000),
        default=lambda inputs: round(0.9 * inputs["weight"], 1),
        note="типово — 90 % ваги населеного",
    ),
    assumed(
        *("unloading", "Динамічне розвантаження осі", "Δq", "кН", 0, 200),
        default=lambda inputs: round(0.1 * inputs["tare"] / inputs["axles"], 1),
        note="типово — 10 % осьового навантаження порожнього вагона",
    ),
    assumed(
        "grade", "Ухил затяжного спуску (знак не має значення)", "i", "‰", -60, 60, default=-20
    ),
    assumed(
        *("descent_speed", "Стала швидкість на спуску", "v", "м/с", 1, 100),
        default=lambda inputs: inputs["speed"],
        note="типово дорівнює початковій",
    ),
    assumed("channel_width", "Ширина вентиляційного каналу", "b_к", "мм", 0, 30, default=8),
    assumed("spring_diameter", "Середній діаметр витка пружини", "D", "мм", 20, 200, default=60),
    assumed("cylinder_efficiency", "ККД циліндра", "η_ц", "", 0.5, 1, default=0.98),
    assumed("rigging_efficiency", "ККД важільної передачі", "η", "", 0.5, 1, default=0.9),
    NumberInput(
        *("cylinder_diameter", "Прийнятий діаметр циліндра", "d_ц", "мм", 50, 500),
        optional=True,
        note="типово — з умовного ряду, не більший за потрібний",
    ),
)
CONSTANTS = (
    constant("wheel_diameter", "Діаметр колеса", "d_к", "мм", 760, 1250, default=957),
    constant("rim_wear", "Граничне зношування обода", "h_1", "мм", 20, 60, default=45),
    constant("disc_diameter", "Зовнішній діаметр диска", "d_д", "мм", 500, 700, default=610),
    constant(
        *("inner_radius", "Внутрішній радіус робочого вінця", "r_вн", "мм", 175, 180),
        default=175,
        guesses=(177.5, 180),
    ),
    constant(
        *("pad_angle", "Кут перекриття накладки", "α", "°", 72, 90),
        default=90,
        guesses=(72, 75, 80, 81, 85),
    ),
    constant(
        "friction", "Коефіцієнт тертя накладки за 44,4 м/с", "φ_к", "", 0.2, 0.45, default=0.27
    ),
    constant(
        "friction_slow",
        "Коефіцієнт тертя накладки за 11,1 м/с",
        "φ′_к",
        "",
        0.2,
        0.45,
        default=0.33,
    ),
    constant("arm_b", "Плече важеля b", "b", "мм", 100, 400, default=284),
    constant("arm_c", "Плече важеля c", "c", "мм", 100, 400, default=175),
    constant("pressure", "Тиск у циліндрі", "p_ц", "МПа", 0.2, 0.5, default=0.38),
    constant("stroke", "Повний хід поршня", "l", "мм", 10, 60, default=20),
    constant("shear_modulus", "Модуль зсуву", "G", "МПа", 70000, 85000, default=80000),
    constant("wire_diameter", "Діаметр прутка пружини", "d", "мм", 3, 10, default=5),
    constant("coils", "Кількість робочих витків", "n_в", "", 4, 16, default=8),
    constant("free_height", "Висота вільної пружини", "h_св", "мм", 160, 300, default=204),
    constant(
        "set_height", "Висота попередньо стисненої пружини", "h_ст", "мм", 80, 160, default=122
    ),
)
