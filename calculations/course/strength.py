"""Section 2.3.4: the forces in the rigging, and the parts on the wagon's body."""

import math

from calculations.course import mistakes, readings
from calculations.course.design import Design
from calculations.course.inputs import CAST_IRON, COMPOSITE
from calculations.course.rigging import SHOES, bogie_factor, piston_thrust, springs
from calculations.course.standard_sizes import larger_standards, nearest_standard, next_standard
from calculations.course.strength_checks import adopt, check_size, check_stress, size
from calculations.course.tables import (
    LUG_HOLE_FACTORS,
    LUG_RIM_FACTORS,
    MODES,
    PASSENGER_MODE,
    STANDARD_PINS,
    STEELS,
)
from calculations.formulas.expressions import Number
from calculations.formulas.functions import (
    PI,
    THOUSAND,
    by_option,
    cbrt,
    cos,
    interpolate,
    maximum,
    procedure,
    round_half_up,
    sqrt,
)
from calculations.formulas.outline import Outline
from calculations.formulas.permitted import Between, Options
from calculations.formulas.steps import guess


def largest_cubic_root(p: float, q: float) -> float:
    """Of h³ = p·h + q, for positive p and q: (17), or the note to it."""
    discriminant = q**2 / 4 - p**3 / 27
    if discriminant >= 0:
        root = math.sqrt(discriminant)
        return math.cbrt(q / 2 + root) + math.cbrt(q / 2 - root)
    r = math.sqrt(p**3 / 27)
    return 2 * math.cbrt(r) * math.cos(math.acos(q / (2 * r)) / 3)


# fmt: off
def add_forces(work: Outline, design: Design) -> None:
    work.section("strength", "Міцність елементів передачі", "2.3.4–2.3.5", weight=25)
    work.heading("Розрахунок на міцність і вибір перерізів", "2.3.4")
    work.text(
        "Деталі рахуємо на найбільший тиск у циліндрі, не віднімаючи зусиль пружин. Плечі "
        "беремо підібрані для чавунних колодок: з ними сили найбільші. Типові розміри — з "
        "додатка В, допустимі напруження — з таблиці 5."
    )
    steel = work.choice(
        "strength.steel", "", "Марка сталі", "", 1, Options.named(*(each.title for each in STEELS)))
    for limit, symbol, title in (
        ("normal", "[σ]", "розтягу, стискання і згину"),
        ("shear", "[τ_зр]", "зрізу"),
        ("bearing", "[σ_зм]", "зминання"),
    ):
        work.given(
            f"strength.allowed_{limit}", symbol, f"Допустиме напруження {title}", "МПа",
            by_option(steel, {n: getattr(each, limit) for n, each in enumerate(STEELS, start=1)}))
    mode = PASSENGER_MODE if design.is_passenger_car else MODES["loaded"]
    pressure = work.choice(
        "strength.pressure", "P_ц", "Найбільший тиск у циліндрі", "МПа",
        mode.pressure, Between(0.38, 0.45), guesses=(0.38, 0.4, 0.45))
    arms = work.choice(
        "strength.arms", "", "Плечі горизонтального важеля", "", 1,
        Options.named(
            "підібрані для чавунних колодок", "підібрані для композиційних колодок",
            "типові для чавунних колодок", "типові для композиційних колодок"))
    sets = [f"rig.{shoes}.{kind}" for kind in ("arm", "typical") for shoes in SHOES]
    for arm, letter in (("a", "а"), ("b", "б")):
        length = by_option(arms, {n: work[f"{each}_{arm}"] for n, each in enumerate(sets, start=1)})
        work.detail(
            f"strength.arm_{arm}", letter, f"Розрахункове плече {letter}", "мм", length, 1,
            alternatives=(
                guess("arms-rounded", "Плечі округлено до 5 мм", round_half_up(length / 5) * 5),))
    a, b = work["strength.arm_a"], work["strength.arm_b"]

    thrust = piston_thrust(work, pressure)
    piston = work.result(
        "strength.piston_force", "P_шт", "Найбільше зусилля на штоці", "кН", thrust, 2,
        alternatives=(
            readings.SPRINGS_DEDUCTED(thrust - springs(work, CAST_IRON, mode.stroke)),
            readings.SPRINGS_DEDUCTED(thrust - springs(work, COMPOSITE, mode.stroke), "composite"),
            readings.SPRINGS_DEDUCTED(work["rig.cast_iron.rod_force_loaded"], "mode")))
    rod = work.result("strength.rod_force", "P_т", "Зусилля в тязі", "кН", piston * (a / b), 2)
    work.result(
        "strength.tie_force", "P_з", "Зусилля в затяжці горизонтальних важелів", "кН",
        piston * ((a + b) / b), 2)
    beam = work.result(
        "strength.beam_force", "P_1",
        "Зусилля на тріангелі" if design.on_freight_bogie else "Зусилля на траверсі", "кН",
        rod * bogie_factor(work, design), 2)
    work.result(
        "strength.shoe_force", "K", "Натиснення однієї колодки", "кН",
        beam * cos(work["rig.shoe_angle"]) / 2, 2, number="8")


def add_lever(work: Outline, design: Design) -> None:
    work.heading("Горизонтальний важіль")
    parts, allowed = design.parts, work["strength.allowed_normal"]
    t = size(work, "lever.thickness", "t", "Товщина пластини важеля", parts.lever_thickness)
    hole = size(work, "lever.hole", "d_2", "Діаметр середнього отвору важеля", parts.lever_hole)
    standard = work.given(
        "strength.lever.standard_width", "h_тип", "Ширина типового важеля", "мм", parts.lever_width)
    piston, a = work["strength.piston_force"], work["strength.arm_a"]
    moment = work.result(
        "strength.lever.moment", "M_з", "Згинальний момент в одній пластині важеля", "Н·м",
        0.5 * piston * a, 0, number="15", alternatives=(mistakes.ONE_PLATE(piston * a),))
    work.figure("lever-moments", "Навантаження горизонтального важеля й епюра моментів")
    work.derivation(
        "14", "Умова міцності M_з/W ≤ [σ] для перерізу з отвором, де W = t·(h³ − d₂³)/(6h), "
        "дає кубічне рівняння h³ = p·h + q.", "strength.lever.width")
    p = work.detail(
        "strength.lever.cubic_p", "p", "Коефіцієнт рівняння для ширини важеля", "мм²",
        6 * moment * THOUSAND / (t * allowed), 0, number="16")
    q = work.detail(
        "strength.lever.cubic_q", "q", "Вільний член рівняння для ширини важеля", "мм³",
        hole**3, 0, number="16")
    work.derivation("17", "Його корінь шукаємо як h = ∛U + ∛V.", "strength.lever.width")
    work.derivation(
        "18", "Тут U + V = q і U·V = (p/3)³; якщо дійсних U і V немає, беремо найбільший із "
        "трьох дійсних коренів.", "strength.lever.width")
    width = work.result(
        "strength.lever.width", "h", "Потрібна ширина важеля", "мм",
        procedure("корінь", largest_cubic_root, p, q), 1, number="16", main=True)
    adopt(work, width, standard, "Прийнята ширина важеля")


def add_lug(work: Outline, design: Design) -> None:
    work.heading("Вушко важеля")
    t = work["strength.lever.thickness"]
    d = size(work, "lug.hole", "d_1", "Діаметр отвору вушка важеля", design.parts.lug_hole)
    r = size(work, "lug.outer_radius", "R", "Радіус вушка важеля", design.parts.lug_radius)
    work.require(2 * r > d, "Отвір вушка важеля ширший за саме вушко.")
    force = work.result(
        "strength.lug.force", "P", "Зусилля на вушко однієї пластини", "кН",
        maximum(work["strength.piston_force"], work["strength.rod_force"]) / 2, 2)
    newtons = force * THOUSAND
    bearing = work.result(
        "strength.lug.bearing", "σ_зм", "Напруження зминання вушка", "МПа",
        4 * newtons / (PI * t * d), 1, number="19")
    check_stress(work, bearing, "bearing", t)
    shear = work.result(
        "strength.lug.shear", "τ_зр", "Напруження зрізу вушка", "МПа",
        newtons / (2 * t * (r - d / 2)), 1, number="20")
    check_stress(work, shear, "shear", r)

    work.text(
        "Коефіцієнти формул (21) і (22) взято не з рисунка 5, а з плоскої скінченно-елементної "
        "моделі вушка. Вони дають пружні піки напружень, тому ці дві перевірки довідкові."
    )
    hole_factor, rim_factor = (
        work.choice(
            f"strength.lug.{name}_factor", f"k_σ{index}", f"Коефіцієнт концентрації {place}", "",
            interpolate("k", d / (2 * r), table), Between(0.2, 20), 3, source="assumed")
        for name, index, place, table in (
            ("hole", 1, "біля отвору вушка", LUG_HOLE_FACTORS),
            ("rim", 2, "на контурі вушка", LUG_RIM_FACTORS))
    )
    at_hole = work.result(
        "strength.lug.hole_stress", "σ_max1", "Напруження в перерізі по отвору вушка", "МПа",
        hole_factor * (newtons / ((2 * r - d) * t)), 1, number="21")
    check_stress(work, at_hole, "normal", r, advisory=True)
    at_rim = work.result(
        "strength.lug.rim_stress", "σ_max2", "Напруження на зовнішньому контурі вушка", "МПа",
        rim_factor * (2 * newtons / (PI * d * t)), 1, number="22")
    check_stress(work, at_rim, "normal", r, advisory=True)

    thickness = work.result(
        "strength.lug.thickness", "t_min", "Найменша товщина вушка", "мм",
        4 * newtons / (PI * d * work["strength.allowed_bearing"]), 2, number="19")
    check_size(work, thickness, t)
    allowed = work["strength.allowed_shear"]
    radius = work.result(
        "strength.lug.radius", "R_min", "Найменший радіус вушка", "мм",
        (newtons + t * d * allowed) / (2 * t * allowed), 2, number="20")
    check_size(work, radius, r)


def add_rod(work: Outline, design: Design) -> None:
    work.heading("Тяга та її вушко")
    parts, newtons = design.parts, work["strength.rod_force"] * THOUSAND
    standard = work.given(
        "strength.rod.standard_diameter", "d_тип", "Діаметр типової тяги", "мм", parts.rod_diameter)
    diameter = work.result(
        "strength.rod.diameter", "d", "Потрібний діаметр тяги", "мм",
        sqrt(4 * newtons / (PI * work["strength.allowed_normal"])), 2, main=True)
    adopt(work, diameter, standard, "Прийнятий діаметр тяги", least=22)

    d = size(work, "eye.hole", "d_1", "Діаметр отвору вушка тяги", parts.eye_hole)
    t = size(
        work, "eye.thickness", "t", "Товщина вушка тяги", parts.eye_thickness,
        "guide" if design.on_freight_bogie else "assumed")
    r = size(work, "eye.outer_radius", "R", "Радіус вушка тяги", parts.eye_radius)
    work.require(2 * r > d, "Отвір вушка тяги ширший за саме вушко.")
    stress = work.result(
        "strength.eye.stress", "σ_max", "Напруження у вушку тяги", "МПа",
        newtons / (d * t) * ((4 * r**2 + d**2) / (4 * r**2 - d**2)), 1, number="27")
    check_stress(work, stress, "normal", t)


def add_tie(work: Outline, design: Design) -> None:
    work.heading("Затяжка горизонтальних важелів")
    thickness = design.parts.tie_thickness
    t = work.choice(
        "strength.tie.thickness", "t", "Товщина затяжки", "мм",
        thickness, Between(thickness / 2, thickness * 2), guesses=(20, 25, 30), source="assumed")
    e = work.choice(
        "strength.tie.eccentricity", "e", "Ексцентриситет зусилля в затяжці", "мм",
        50, Between(20, 100), source="assumed")
    standard = work.given(
        "strength.tie.standard_width", "h_тип", "Ширина типової затяжки", "мм",
        design.parts.tie_width)
    work.derivation(
        "28", "Затяжка водночас розтягується і згинається: σ = P_з/(t·h) + 6·P_з·e/(t·h²).",
        "strength.tie.width")
    newtons, allowed = work["strength.tie_force"] * THOUSAND, work["strength.allowed_normal"]
    width = work.result(
        "strength.tie.width", "h", "Потрібна ширина затяжки", "мм",
        newtons / (allowed * t) + sqrt(6 * newtons * e / (allowed * t)), 1, number="29", main=True)
    adopt(work, width, standard, "Прийнята ширина затяжки", least=80)


def add_pin(work: Outline) -> None:
    work.heading("Валик")
    load = work.choice(
        "strength.pin.load", "", "Навантаження на валик", "", 1,
        Options.named("зусилля в затяжці", "зусилля на штоці", "зусилля в тязі"), source="assumed")
    forces = [work[f"strength.{name}_force"] for name in ("tie", "piston", "rod")]
    newtons = by_option(load, dict(enumerate(forces, start=1))) * THOUSAND
    a = size(work, "pin.contact", "a", "Довжина навантаженої поверхні валика", 25, "assumed")
    e = work.choice(
        "strength.pin.span", "e", "Відстань між серединами вушок на валику", "мм",
        a + work["strength.lever.thickness"] + 2, Between(25, 120), source="assumed")
    work.derivation(
        "30", "Валик працює на згин: σ = P·(e − a/2)/(0,4·d³).", "strength.pin.diameter")
    diameter = work.result(
        "strength.pin.diameter", "d", "Потрібний діаметр валика", "мм",
        cbrt(newtons * (e - a / 2) / (0.4 * work["strength.allowed_normal"])), 2,
        number="31", main=True)
    standard = work.result(
        "strength.pin.standard", "d_ст", "Діаметр стандартного валика", "мм",
        next_standard(STANDARD_PINS, diameter), 0, Options(STANDARD_PINS, at_least=diameter),
        alternatives=(
            readings.NEAREST_PIN(nearest_standard(STANDARD_PINS, diameter)),
            *larger_standards("strength.pin.standard", "Валик, мм", STANDARD_PINS, diameter)))
    check_size(work, diameter, standard)
    shear = work.result(
        "strength.pin.shear", "τ_зр", "Напруження зрізу валика у двох перерізах", "МПа",
        4 * newtons / (Number(2) * PI * standard**2), 1, number="32")
    check_stress(work, shear, "shear", standard)
# fmt: on
