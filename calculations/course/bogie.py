"""Sections 2.3.4 and 2.3.5: the parts on the bogie, and the finite-element check."""

import math

import numpy as np

from calculations.course import readings
from calculations.course.design import Design
from calculations.course.strength_checks import adopt, check_size, check_stress, size
from calculations.course.tables import SLENDERNESS, STEELS
from calculations.formulas.expressions import Lookup
from calculations.formulas.functions import PI, THOUSAND, by_option, cos, procedure, sin, sqrt
from calculations.formulas.outline import Outline
from calculations.formulas.permitted import Between


def settled_strut_diameter(newtons: float, allowed: float, length: float, steel: float) -> float:
    """The diameter at which (25), Table 6 and (26) agree. Bisection, as repeating can swing."""
    column = STEELS[round(steel) - 1].buckling
    low = 2 * math.sqrt(newtons / (math.pi * allowed))
    high = low / math.sqrt(column[-1])
    for _ in range(30):
        d = (low + high) / 2
        carries = math.pi * d**2 / 4 * np.interp(4 * length / d, SLENDERNESS, column) * allowed
        low, high = (low, d) if carries >= newtons else (d, high)
    return high


# fmt: off
def add_strut(work: Outline) -> None:
    work.heading("Розпірка (затяжка) вертикальних важелів")
    length = size(work, "strut.length", "l", "Довжина розпірки", 1195)
    d = size(work, "strut.standard_diameter", "d_тип", "Діаметр типової розпірки", 50)
    force = work.result(
        "strength.strut.force", "P_4", "Стискальне зусилля в розпірці", "кН",
        work["strength.rod_force"] * (work["rig.bogie_v"] / work["rig.bogie_g"]), 2)
    work.derivation(
        "24", "Гнучкість λ = β·l/√(J/F); для круглого стрижня на двох шарнірах β = 1 і "
        "√(J/F) = d/4.", "strength.strut.slenderness")
    slenderness = work.result(
        "strength.strut.slenderness", "λ", "Гнучкість розпірки", "", 4 * length / d, 1, number="25")
    steel = work["strength.steel"]
    phi = work.result(
        "strength.strut.buckling", "φ", "Коефіцієнт повздовжнього згину за таблицею 6", "",
        by_option(steel, {
            number: Lookup("φ", slenderness, SLENDERNESS, each.buckling)
            for number, each in enumerate(STEELS, start=1)}), 4)
    newtons, allowed = force * THOUSAND, work["strength.allowed_normal"]
    stress = work.result(
        "strength.strut.stress", "σ_ст", "Напруження стискання розпірки", "МПа",
        4 * newtons / (PI * d**2 * phi), 1, number="23")
    check_stress(work, stress, "normal", d)
    diameter = work.result(
        "strength.strut.diameter", "d", "Потрібний діаметр розпірки", "мм",
        2 * sqrt(newtons / (PI * phi * allowed)), 2, number="26",
        alternatives=(
            readings.STRUT_FIRST_GUESS(2 * sqrt(newtons / (PI * allowed))),
            readings.STRUT_ITERATED(
                procedure("наближення", settled_strut_diameter, newtons, allowed, length, steel))))
    adopt(work, diameter, d, "Прийнятий діаметр розпірки", least=50)


def add_brake_beam(work: Outline) -> None:
    work.heading("Тріангель")
    work.text(
        "Тріангель один раз статично невизначений. Розв’язуємо його методом сил, узявши за "
        "невідоме X зусилля у струні. Перерізів вказівки не дають, тому їх припущено."
    )
    l1, l2, h, h1, a, half = (
        work.given(f"strength.beam.{name}", symbol, title, "см", value)
        for name, symbol, title, value in (
            ("beam_length", "l_1", "Довжина половини балки", 75.89),
            ("string_length", "l_2", "Довжина половини струни", 84.5),
            ("height", "h", "Висота тріангеля", 37.53),
            ("loaded_height", "h_1", "Відстань до отвору розпірки", 10.8),
            ("half_span", "a", "Половина відстані між вузлами струни", 75.85),
            ("half_length", "L", "Половина відстані між колодками", 80.35))
    )
    alpha = work.given("strength.beam.alpha", "α", "Кут нахилу балки", "°", 2 + 34 / 60, 3)
    gamma = work.given(
        "strength.beam.gamma", "γ", "Кут між струною й розпіркою", "°", 63 + 38 / 60, 3)
    beta = work.given("strength.beam.beta", "β", "Кут нахилу струни", "°", 90 - gamma, 3)
    area, inertia, strut_area = (
        work.choice(
            f"strength.beam.{name}", symbol, title, unit, value, Between(1, high), source="assumed")
        for name, symbol, title, unit, value, high in (
            ("area", "F_б", "Площа перерізу балки тріангеля", "см²", 6.16, 40),
            ("inertia", "I_y", "Момент інерції балки тріангеля", "см⁴", 5.61, 400),
            ("strut_area", "F_р", "Площа перерізу розпірки тріангеля", "см²", 10, 40))
    )
    string = size(work, "beam.string_diameter", "d_с", "Діаметр струни тріангеля", 33, "assumed")
    string_area = work.detail(
        "strength.beam.string_area", "F_с", "Площа перерізу струни", "см²",
        PI * (string / 10) ** 2 / 4, 3)
    shoe = work["strength.shoe_force"]
    unit_shift = work.detail(
        "strength.beam.unit_displacement", "Eδ_11", "Переміщення від одиничного зусилля", "1/см",
        2 * l1 * a**2 * sin(beta) ** 2 / (3 * inertia) + 2 * l1 * cos(alpha + beta) ** 2 / area
        + 2 * l2 / string_area + 4 * cos(gamma) ** 2 * h / strut_area, 0)
    load_shift = work.detail(
        "strength.beam.load_displacement", "Eδ_1P", "Переміщення від навантаження", "кН/см",
        -(a * sin(beta) * l1 * shoe / (3 * inertia) * (3 * half - a))
        - 4 * shoe * h1 * cos(gamma) / strut_area, 0)
    x = work.result(
        "strength.beam.string_force", "X", "Зусилля у струні тріангеля", "кН",
        -(load_shift / unit_shift), 2)
    stress = work.result(
        "strength.beam.string_stress", "σ_с", "Напруження у струні тріангеля", "МПа",
        10 * x / string_area, 1)
    check_stress(work, stress, "normal", string)
    work.result(
        "strength.beam.axial_force", "N", "Повздовжня сила в балці тріангеля", "кН",
        x * cos(alpha + beta), 2)
    work.detail(
        "strength.beam.end_moment", "M_в", "Момент у балці біля вузла струни", "Н·м",
        10 * shoe * (half - a), 0)
    work.detail(
        "strength.beam.middle_moment", "M_с", "Момент посередині балки", "Н·м",
        10 * (shoe * half - x * a * sin(beta)), 0)
    work.figure("beam-moments", "Навантаження тріангеля й сумарна епюра моментів")


def add_traverse(work: Outline) -> None:
    work.heading("Траверса")
    arm = size(work, "traverse.arm", "a", "Відстань від опори траверси до сили", (1514 - 1180) / 2)
    t = size(work, "traverse.thickness", "t", "Товщина траверси", 25)
    standard = work.given(
        "strength.traverse.standard_width", "h_тип", "Ширина типової траверси", "мм", 80)
    moment = work.result(
        "strength.traverse.moment", "M_з", "Згинальний момент у траверсі", "Н·м",
        work["strength.shoe_force"] * arm, 0)
    work.figure("traverse-moments", "Навантаження траверси й епюра моментів")
    width = work.result(
        "strength.traverse.width", "h", "Потрібна ширина траверси", "мм",
        sqrt(6 * moment * THOUSAND / (t * work["strength.allowed_normal"])), 1, number="14")
    adopt(work, width, standard, "Прийнята ширина траверси")


def add_hanger(work: Outline, design: Design) -> None:
    work.heading("Підвіска башмака")
    friction = work.choice(
        "strength.hanger.friction", "φ_к", "Коефіцієнт тертя колодки для розрахунку підвіски", "",
        0.27, Between(0.05, 0.45), source="assumed", note="Формула (47) за нульової швидкості.")
    d = size(
        work, "hanger.standard_diameter", "d_тип", "Діаметр типової підвіски",
        design.parts.hanger_diameter)
    force = work.result(
        "strength.hanger.force", "P_к", "Зусилля в підвісці", "кН",
        work["strength.shoe_force"] * friction, 3)
    newtons, allowed = force * THOUSAND, work["strength.allowed_normal"]
    stress = work.result(
        "strength.hanger.stress", "σ_р", "Напруження розтягу підвіски", "МПа",
        newtons / (2 * (PI * d**2 / 4)), 2, number="33")
    check_stress(work, stress, "normal", d)
    diameter = work.result(
        "strength.hanger.diameter", "d", "Потрібний діаметр підвіски", "мм",
        sqrt(2 * newtons / (PI * allowed)), 2, number="34",
        note="Формулу виведено з (33): надрукована формула (34) дає вдвічі менший діаметр.",
        alternatives=(readings.HANGER_AS_PRINTED(sqrt(newtons / (2 * PI * allowed))),))
    check_size(work, diameter, d)


def add_finite_elements(work: Outline, design: Design) -> None:
    work.heading("Перевірка методом скінченних елементів", "2.3.5")
    work.figure("finite-elements", "Скінченно-елементна перевірка")
    parts = {"lever": "важеля", "strut": "розпірки"}
    for part in parts if design.on_freight_bogie else ["lever"]:
        work.opinion(
            f"fem.{part}.peak_stress", "σ_max", f"Найбільше напруження {parts[part]} за МСЕ", "МПа")
        work.opinion(
            f"fem.{part}.displacement", "u_max", f"Найбільше переміщення {parts[part]} за МСЕ",
            "мм")
# fmt: on
