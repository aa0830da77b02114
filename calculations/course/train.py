"""Section 2.4.1: the train's weight and make-up."""

import math
from collections.abc import Sequence

from calculations.course import readings
from calculations.course.inputs import CourseInputs, WagonType
from calculations.formulas.expressions import Expression, Number, Quantity
from calculations.formulas.functions import THOUSAND, ceil, floor, procedure, round_half_up, total
from calculations.formulas.outline import Outline
from calculations.formulas.permitted import Between, WholeNeighbour
from calculations.formulas.solution import Unsolvable
from calculations.formulas.steps import Alternative, guess

# The states of (40): their index, the wagons' name and the part of the capacity carried.
STATES = {
    "loaded": ("зав", "завантажених", 1.0),
    "empty": ("пор", "порожніх", 0.0),
    "part": ("30", "завантажених на 30 %", 0.3),
}
TYPE_INDICES = {
    "gondola": "пв",
    "hopper": "хп",
    "covered": "кр",
    "refrigerator": "із",
    "flat": "пл",
    "dump": "дм",
    "tank4": "ц4",
    "tank8": "ц8",
    "passenger": "пас",
}


def of_type(work: Outline, wagon_type: WagonType, name: str) -> Quantity:
    return work[f"train.{wagon_type.key}.{name}"]


def wagon_mass(work: Outline, wagon_type: WagonType, state: str) -> Expression:
    capacity, tare = of_type(work, wagon_type, "capacity"), of_type(work, wagon_type, "tare")
    return {"loaded": capacity + tare, "empty": tare, "part": 0.3 * capacity + tare}[state]


def composed_weight(work: Outline, types: Sequence[WagonType]) -> Expression:
    return total(of_type(work, each, "mass") for each in types) * work["rig.gravity"]


def as_printed(shares: Sequence[float], formula: Expression, way: str = "") -> list[Alternative]:
    """The reading for shares that do not sum to 100 %, where they do not."""
    return [] if math.isclose(sum(shares), 100) else [readings.SHARES_AS_PRINTED(formula, way)]


def loco_figure(
    work: Outline, id: str, symbol: str, title: str, unit: str, value: float | None, source: str
) -> Quantity:
    """What the guide gives is fixed; the rest a student may have found elsewhere."""
    if value is None:
        raise Unsolvable(f"У довіднику локомотивів не заповнено величину «{title}».")
    if source == "guide":
        return work.given(id, symbol, title, unit, value)
    return work.choice(id, symbol, title, unit, value, _plausible(value), source=source)


def _plausible(value: float) -> Between:
    return Between(round(value / 2, 1), round(max(value * 1.5, value + 15), 1))


def _other_rounding(term: float) -> float:
    """A term so near a half that rounding the operands could tip it is taken the other way."""
    nearest = math.floor(term + 0.5)
    if abs(abs(term - nearest) - 0.5) > 0.005 * term:
        return nearest
    return nearest + (1 if term > nearest else -1)


def add_train(work: Outline, inputs: CourseInputs) -> None:
    shares = (inputs.loaded_share, inputs.empty_share, inputs.part_share)
    if not inputs.wagon_types or not sum(shares):
        raise Unsolvable("У поїзді немає вагонів: усі частки дорівнюють нулю.")
    work.section("train", "Вага поїзда і профіль колії", "2.4.1–2.4.2", weight=15)
    work.heading("Вага поїзда і кількість вагонів", "2.4.1")
    _locomotive(work, inputs)
    for wagon_type in inputs.wagon_types:
        _wagon_type(work, inputs, wagon_type)
    _weight(work, inputs, shares)
    for wagon_type in inputs.wagon_types:
        _counts(work, inputs, wagon_type, shares)
    _totals(work, inputs)


# fmt: off
def _locomotive(work: Outline, inputs: CourseInputs) -> None:
    loco = inputs.locomotive
    work.text(
        f"Вагу состава обмежує сила тяги локомотива {loco.series} на розрахунковому підйомі.")
    v = work.given(
        "train.design_speed", "v_∞", "Розрахункова швидкість", "км/год", inputs.design_speed)
    work.given("train.traction", "F_д", "Дотична сила тяги", "кН", inputs.traction)
    work.given("train.ruling_grade", "i_р", "Розрахунковий підйом", "‰", inputs.ruling_grade)
    mass = loco_figure(
        work, "train.loco_mass", "m_л", "Маса локомотива", "т", loco.mass, loco.mass_source)
    loco_figure(
        work, "train.loco_length", "l_л", "Довжина локомотива", "м",
        loco.length, loco.length_source)
    work.result("train.loco_weight", "P_л", "Вага локомотива", "кН", mass * work["rig.gravity"], 1)
    work.result(
        "train.loco_resistance", "w′_0", "Основний питомий опір локомотива", "Н/кН",
        1.9 + 0.01 * v + 0.0003 * v**2, 3, number="36")


def _wagon_type(work: Outline, inputs: CourseInputs, wagon_type: WagonType) -> None:
    key, name, index = f"train.{wagon_type.key}", wagon_type.title, TYPE_INDICES[wagon_type.key]
    work.heading(f"Опір руху: {name}")
    is_own = (wagon_type.kind, wagon_type.axles) == (inputs.wagon.kind, inputs.wagon.axles)
    masses = inputs.wagon if is_own else wagon_type
    for figure, symbol, title in (("capacity", "P", "Вантажопідйомність"), ("tare", "T", "Тара")):
        value = getattr(masses, figure)
        work.choice(
            f"{key}.{figure}", f"{symbol}_{index}", f"{title} ({name})", "т",
            value, _plausible(value), source="guide" if is_own else wagon_type.mass_source,
            note="Вагон із теми проєкту." if is_own else "")
    work.choice(
        f"{key}.length", f"l_{index}", f"Довжина вагона ({name})", "м",
        wagon_type.length, _plausible(wagon_type.length), source=wagon_type.length_source)
    work.given(
        f"{key}.share", f"r_{index}", f"Частка за вагою ({name})", "",
        wagon_type.share / sum(each.share for each in inputs.wagon_types))

    g, v = work["rig.gravity"], work["train.design_speed"]
    tonnes = wagon_mass(work, wagon_type, "loaded") / wagon_type.axles
    q = work.result(
        f"{key}.axle_load", f"q_0.{index}", f"Навантаження на вісь ({name})", "т", tonnes, 2,
        number="38", alternatives=(readings.AXLE_LOAD_KN(tonnes * g),))

    def resistance(load: Expression) -> Expression:
        return 0.7 + (30 + v + 0.025 * v**2) / (10 * load)

    work.detail(
        f"{key}.resistance", f"w″_0.{index}", f"Основний питомий опір ({name})", "Н/кН",
        resistance(q), 3, number="37",
        alternatives=(readings.AXLE_LOAD_KN(resistance(q * g), "train"),))


def _weight(work: Outline, inputs: CourseInputs, load_shares: Sequence[float]) -> None:
    work.heading("Вага состава")
    types = inputs.wagon_types
    printed = total(each.share / 100 * of_type(work, each, "resistance") for each in types)
    wagons = work.result(
        "train.wagon_resistance", "w″_0", "Основний питомий опір состава", "Н/кН",
        total(of_type(work, each, "share") * of_type(work, each, "resistance") for each in types),
        3, alternatives=tuple(as_printed([each.share for each in types], printed, "train")))
    grade = work["train.ruling_grade"]
    spent = (work["train.loco_resistance"] + grade) * work["train.loco_weight"]
    weight = work.result(
        "train.weight", "Q_п", "Вага состава", "кН",
        (work["train.traction"] * THOUSAND - spent) / (wagons + grade), 0, number="35", main=True)
    work.require(
        weight > 0,
        "Поїзд не зрушить: на розрахунковому підйомі сили тяги не вистачає й на сам локомотив.")
    for (state, (index, name, _)), share in zip(STATES.items(), load_shares, strict=True):
        work.given(
            f"train.{state}_share", f"k_{index}", f"Частка {name} вагонів", "",
            share / sum(load_shares))


def _counts(
    work: Outline, inputs: CourseInputs, wagon_type: WagonType, load_shares: Sequence[float]
) -> None:
    key, name, index = f"train.{wagon_type.key}", wagon_type.title, TYPE_INDICES[wagon_type.key]
    work.heading(f"Кількість вагонів: {name}")
    type_shares = [each.share for each in inputs.wagon_types]
    weight = work.result(
        f"{key}.weight", f"Q_{index}", f"Вага вагонів ({name})", "кН",
        work["train.weight"] * of_type(work, wagon_type, "share"), 0, number="39",
        alternatives=tuple(
            as_printed(type_shares, work["train.weight"] * (wagon_type.share / 100))))
    for (state, (state_index, wagons, _)), share in zip(STATES.items(), load_shares, strict=True):
        one_wagon = wagon_mass(work, wagon_type, state) * work["rig.gravity"]
        term = work[f"train.{state}_share"] * (weight / one_wagon)
        title = f"Кількість {wagons} вагонів ({name})"
        work.result(
            f"{key}.{state}", f"n_{index}.{state_index}", title, "ваг.",
            round_half_up(term), 0, WholeNeighbour(term), number="40", exact=True,
            alternatives=(
                guess("counts-down", "Кількості вагонів округлено вниз", floor(term)),
                guess("counts-up", "Кількості вагонів округлено вгору", ceil(term)),
                guess(f"{key}.{state}=other", f"{title}: округлено в інший бік",
                      procedure("округлення", _other_rounding, term)),
                *as_printed(load_shares, round_half_up(Number(share / 100) * weight / one_wagon))))
    counts = {state: of_type(work, wagon_type, state) for state in STATES}
    work.detail(
        f"{key}.wagons", f"n_{index}", f"Усього вагонів ({name})", "ваг.",
        total(counts.values()), 0, exact=True)
    work.detail(
        f"{key}.mass", f"m_{index}", f"Маса підрахованих вагонів ({name})", "т",
        total(count * wagon_mass(work, wagon_type, state) for state, count in counts.items()), 1)


def _totals(work: Outline, inputs: CourseInputs) -> None:
    work.heading("Склад поїзда")
    types = inputs.wagon_types
    work.summary(
        "Склад поїзда, вагонів",
        ("Тип вагонів", "Завантажені", "Порожні", "Завантажені на 30 %", "Разом"),
        [(each.title, [of_type(work, each, name) for name in (*STATES, "wagons")])
         for each in types])
    wagons = work.result(
        "train.wagons", "n", "Кількість вагонів у составі", "ваг.",
        total(of_type(work, each, "wagons") for each in types), 0, exact=True, main=True)
    work.require(wagons > 0, "У поїзді немає вагонів: сили тяги не вистачає на жоден вагон.")
    work.result(
        "train.axles", "z", "Кількість осей у составі", "",
        total(each.axles * of_type(work, each, "wagons") for each in types), 0, exact=True)
    work.result(
        "train.length", "l_п", "Довжина поїзда", "м",
        total(of_type(work, each, "wagons") * of_type(work, each, "length") for each in types)
        + work["train.loco_length"] + 10, 1, number="44", main=True)
# fmt: on
