"""Sections 2.3.1–2.3.3: the shoe force that does not skid, and the ratio that gives it."""

from collections.abc import Sequence

from calculations.course import readings
from calculations.course.air import of_cylinder
from calculations.course.design import Design, by_mode
from calculations.course.inputs import CAST_IRON, COMPOSITE, SHOE_TITLES, CourseInputs, RiggingRow
from calculations.course.tables import FORCE_RATIOS, MODES, PASSENGER_MODE
from calculations.formulas.expressions import Cases, Expression, Operand, Quantity
from calculations.formulas.functions import PI, THOUSAND, by_option, cos, minimum, sqrt
from calculations.formulas.outline import Outline
from calculations.formulas.permitted import Between, Options

SHOES = (CAST_IRON, COMPOSITE)
STATES = (("loaded", "зав", "завантаженого"), ("empty", "пор", "порожнього"))
ARM_TOLERANCE = 5  # mm


def bogie_factor(work: Outline, design: Design) -> Expression:
    v, g = work["rig.bogie_v"], work["rig.bogie_g"]
    return (v + g) / g if design.on_freight_bogie else v / g


def piston_thrust(work: Outline, pressure: Expression) -> Expression:
    """The first term of (5), kN."""
    return pressure * THOUSAND * work["air.piston_area"] * work["rig.cylinder_efficiency"]


def springs(work: Outline, shoes: str, stroke: Operand) -> Expression:
    """The bracket of (5), kN."""
    release = work["rig.spring_preload"] + stroke * work["rig.spring_stiffness"]
    return release + work[f"rig.{shoes}.adjuster_force"]


def add_rigging(work: Outline, inputs: CourseInputs, design: Design) -> None:
    work.section("rig", "Гальмова важільна передача", "2.3.1–2.3.3", weight=20)
    _allowed_forces(work, design)
    _scheme(work, inputs, design)
    _constants(work, design)
    for shoes in SHOES:
        work.heading(f"{SHOE_TITLES[shoes].capitalize()} колодки")
        _adjuster_force(work, inputs, design, shoes)
        _rod_forces(work, design, shoes)
        _ratio(work, design, shoes)
    results = ("ratio_typical", "ratio_required", "arm_a", "arm_b")
    work.summary(
        "Передавальні числа й плечі горизонтального важеля",
        ("Колодки", "Типове число", "Потрібне число", "а, мм", "б, мм"),
        [(SHOE_TITLES[each], [work[f"rig.{each}.{name}"] for name in results]) for each in SHOES],
    )


def _titled(title: str, shoes: str) -> str:
    return f"{title} ({SHOE_TITLES[shoes]} колодки)"


def _of_row(choice: Quantity, rows: Sequence[RiggingRow], arm: str) -> Cases:
    return by_option(choice, {row.number: getattr(row, arm) for row in rows})


# fmt: off
def _allowed_forces(work: Outline, design: Design) -> None:
    work.heading("Допустиме натиснення колодок", "2.3.1")
    work.text(
        "Колеса не повинні заклинюватися ні в завантаженого вагона, ні в порожнього, тому "
        "допустиме натиснення знаходимо для обох станів. Коефіцієнти δ — середини діапазонів "
        "таблиці 3."
    )
    capacity = work.given("rig.capacity", "P", "Вантажопідйомність", "т", design.wagon.capacity)
    tare = work.given("rig.tare", "T", "Маса тари", "т", design.wagon.tare)
    g = work.choice(
        "rig.gravity", "g", "Прискорення вільного падіння", "м/с²", 9.81, Options((9.8, 9.81, 10)))
    gross = work.result(
        "rig.gross_weight", "Q_бр", "Вага брутто вагона", "кН", (capacity + tare) * g, 1)
    light = work.result("rig.tare_weight", "Q_т", "Вага тари вагона", "кН", tare * g, 1)

    for shoes in SHOES:
        for (state, index, name), weight in zip(STATES, (gross, light), strict=True):
            low, high = FORCE_RATIOS[shoes]["passenger" if design.is_passenger_car else state]
            every_half_hundredth = range(round(low * 200), round(high * 200) + 1)
            delta = work.choice(
                f"rig.{shoes}.delta_{state}", f"δ_{index}",
                _titled(f"Коефіцієнт сили натиснення {name} вагона", shoes), "",
                round((low + high) / 2, 3), Between(low, high),
                guesses=tuple(each / 200 for each in every_half_hundredth))
            work.result(
                f"rig.{shoes}.allowed_{state}", f"ΣK_{index}",
                _titled(f"Допустиме натиснення {name} вагона", shoes), "кН",
                weight * delta, 1, number="4", main=state == "loaded")


def _scheme(work: Outline, inputs: CourseInputs, design: Design) -> None:
    work.heading("Схема важільної передачі", "2.3.2")
    rows = [
        row for row in inputs.rigging_rows
        if row.bogie == design.row.bogie
        or (design.wagon.kind == "refrigerator" and row.key == "isothermal65")
    ]
    titles = {float(row.number): row.title for row in rows}
    row = work.choice(
        "rig.row", "", "Типова передача з таблиці Б.1", "",
        design.row.number, Options(tuple(titles), titles))
    for shoes in SHOES:
        for arm, letter in (("a", "а"), ("b", "б")):
            work.given(
                f"rig.{shoes}.typical_{arm}", f"{letter}_т",
                _titled(f"Типове плече {letter} горизонтального важеля", shoes), "мм",
                _of_row(row, rows, f"{shoes}_{arm}"))
    for arm, letter in (("bogie_v", "в"), ("bogie_g", "г")):
        work.given(
            f"rig.{arm}", letter, f"Плече {letter} вертикального важеля", "мм",
            _of_row(row, rows, arm),
            source="assumed" if (design.row.key, arm) == ("gondola4", "bogie_g") else "guide")
    work.given("rig.shoe_pairs", "m_К", "Кількість пар колодок", "", design.shoe_pairs)
    work.given("rig.shoe_angle", "α", "Кут нахилу колодки", "°", 10)
    work.choice(
        "rig.efficiency", "η_вп", "ККД важільної передачі", "",
        design.efficiency, Options((0.8, 0.9, 0.95)))
    work.figure("rigging-scheme", "Схема гальмової важільної передачі")


def _constants(work: Outline, design: Design) -> None:
    work.heading("Передавальне число", "2.3.3")
    d = work["air.cylinder"]
    work.given("rig.cylinder_efficiency", "η_ц", "ККД гальмового циліндра", "", 0.98)
    work.given(
        "rig.spring_preload", "P_в", "Попереднє стиснення відпускної пружини", "кН",
        of_cylinder(d, "preload"))
    work.given(
        "rig.spring_stiffness", "c_п", "Жорсткість відпускної пружини", "кН/мм",
        of_cylinder(d, "stiffness"))
    work.given(
        "rig.adjuster_preload", "P_рр", "Попереднє стиснення пружини авторегулятора", "кН", 1.69)
    work.given("rig.adjuster_stiffness", "c", "Жорсткість пружини авторегулятора", "кН/мм", 0.0231)
    if design.drive:
        work.given("rig.drive_d", "д", "Плече д привода авторегулятора", "мм", design.drive.d)
        work.given("rig.drive_e", "е", "Плече е привода авторегулятора", "мм", design.drive.e)
    empty = PASSENGER_MODE if design.is_passenger_car else MODES["empty"]
    work.given(
        "rig.pressure_empty", "P_ц.пор", "Тиск у циліндрі порожнього вагона", "МПа", empty.pressure)
    work.given("rig.stroke_empty", "f_пор", "Хід поршня порожнього вагона", "мм", empty.stroke)

    factor = "(в + г)/г" if design.on_freight_bogie else "в/г"
    work.derivation(
        "8", f"Рівновага важелів дає натиснення пари колодок: 2K = P_шт·(а/б)·{factor}·cos α.",
        "strength.shoe_force")
    work.derivation(
        "9", f"Усі пари тиснуть однаково, отже без втрат ΣK = P_шт·(а/б)·{factor}·m_К·cos α.",
        "rig.cast_iron.ratio_typical")
    work.derivation(
        "11", "Прирівнявши це до P_шт·n, виражаємо передавальне число n через плечі важелів.",
        "rig.cast_iron.ratio_typical")


def _adjuster_force(work: Outline, inputs: CourseInputs, design: Design, shoes: str) -> None:
    a, b = work[f"rig.{shoes}.typical_a"], work[f"rig.{shoes}.typical_b"]
    squeeze = work.given(
        f"rig.{shoes}.adjuster_squeeze", "l_п", "Стиснення пружини авторегулятора", "мм",
        design.spring_squeeze(shoes))
    spring = work["rig.adjuster_preload"] + work["rig.adjuster_stiffness"] * squeeze

    def through_lever(z: Operand, d: Operand, e: Operand) -> Expression:
        return spring * (b / a - z / a * ((d + e) / d))

    if design.drive is None:
        formula: Expression = spring * (a / b)
        alternatives = [readings.ADJUSTER_B_OVER_A(spring * (b / a))]
    else:
        z = work.given(
            f"rig.{shoes}.drive_z", "з", "Плече з привода авторегулятора", "мм",
            getattr(design.drive, f"{shoes}_z"))
        formula = through_lever(z, work["rig.drive_d"], work["rig.drive_e"])
        alternatives = [
            readings.TANK_DRIVE_AS_PRINTED(through_lever(own.cast_iron_z, own.d, own.e))
            for own in inputs.adjuster_drives
            if (own.key, design.wagon.kind, design.wagon.axles) == ("tank8", "tank", 8)
            and shoes == CAST_IRON
        ]
    force = work.result(
        f"rig.{shoes}.adjuster_force", "P_р",
        _titled("Зусилля пружини авторегулятора, зведене до штока", shoes), "кН", formula, 3,
        number="6" if design.drive else "7", alternatives=tuple(alternatives))
    work.require(
        force >= 0,
        "Зусилля авторегулятора виходить від’ємним: плечі його привода (таблиця 4) "
        "не пасують до плечей важеля (таблиця Б.1).")


def _rod_forces(work: Outline, design: Design, shoes: str) -> None:
    pressure: Operand = PASSENGER_MODE.pressure
    stroke: Operand = PASSENGER_MODE.stroke
    if not design.is_passenger_car:
        numbers = {name: number for number, name in enumerate(MODES, start=1)}
        mode = work.choice(
            f"rig.{shoes}.mode", "",
            _titled("Режим повітророзподільника завантаженого вагона", shoes), "",
            by_mode(work["rig.capacity"] / design.wagon.axles, shoes, dict(numbers)),
            Options.named(*(each.title for each in MODES.values())),
            source="assumed" if shoes == CAST_IRON else "guide")
        pressure = by_option(mode, {numbers[name]: each.pressure for name, each in MODES.items()})
        stroke = by_option(mode, {numbers[name]: each.stroke for name, each in MODES.items()})
    loaded = (
        work.given(
            f"rig.{shoes}.pressure_loaded", "P_ц.зав", "Тиск у циліндрі завантаженого вагона",
            "МПа", pressure),
        work.given(
            f"rig.{shoes}.stroke_loaded", "f_зав", "Хід поршня завантаженого вагона", "мм", stroke),
    )
    empty = (work["rig.pressure_empty"], work["rig.stroke_empty"])
    for (state, index, name), (p, f) in zip(STATES, (loaded, empty), strict=True):
        force = work.result(
            f"rig.{shoes}.rod_force_{state}", f"P_шт.{index}",
            _titled(f"Зусилля на штоці {name} вагона", shoes), "кН",
            piston_thrust(work, p) - springs(work, shoes, f), 2, number="5")
        work.require(force > 0, "Тиск у циліндрі не долає пружин: перевірте плечі важелів.")


def _ratio(work: Outline, design: Design, shoes: str) -> None:
    def own(name: str) -> Quantity:
        return work[f"rig.{shoes}.{name}"]

    a, b, efficiency = own("typical_a"), own("typical_b"), work["rig.efficiency"]
    factor, pairs = bogie_factor(work, design), work["rig.shoe_pairs"]
    slant = cos(work["rig.shoe_angle"])
    typical = work.result(
        f"rig.{shoes}.ratio_typical", "n_т", _titled("Передавальне число типової передачі", shoes),
        "", a / b * factor * pairs * slant, 3, number="12" if design.on_freight_bogie else "13",
        alternatives=(readings.NO_COS(a / b * factor * pairs),))
    needed = own("allowed_loaded") / (typical * efficiency)
    work.result(
        f"rig.{shoes}.cylinder_required", "d_потр",
        _titled("Діаметр циліндра, потрібний для типової передачі", shoes), "мм",
        sqrt(4 * THOUSAND * (needed + springs(work, shoes, own("stroke_loaded")))
             / (PI * own("pressure_loaded") * work["rig.cylinder_efficiency"])),
        1, number="5", note="Довідкова величина: циліндр лишаємо, а плечі важеля добираємо.")
    loaded, empty = (
        work.result(
            f"rig.{shoes}.ratio_{state}", f"n_{index}",
            _titled(f"Допустиме передавальне число {name} вагона", shoes), "",
            own(f"allowed_{state}") / (own(f"rod_force_{state}") * efficiency), 3, number="10")
        for state, index, name in STATES
    )
    n = work.result(
        f"rig.{shoes}.ratio_required", "n", _titled("Потрібне передавальне число", shoes), "",
        minimum(loaded, empty), 3, main=True, alternatives=(readings.LOADED_ONLY(loaded),))
    arm_a = work.result(
        f"rig.{shoes}.arm_a", "а", _titled("Плече а горизонтального важеля", shoes), "мм",
        (a + b) * n / (n + factor * pairs * slant), 1, margin=ARM_TOLERANCE)
    work.result(
        f"rig.{shoes}.arm_b", "б", _titled("Плече б горизонтального важеля", shoes), "мм",
        a + b - arm_a, 1, margin=ARM_TOLERANCE)
# fmt: on
