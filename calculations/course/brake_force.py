"""Section 2.4.3: the train's shoe force and braking coefficient."""

from collections.abc import Sequence

from calculations.course import mistakes, readings
from calculations.course.design import HEAVY_CAR_TARE, MIDDLE_CAR_TARE, by_mode
from calculations.course.inputs import BRAKING_TITLES, COMPOSITE, CourseInputs, WagonType
from calculations.course.tables import MODES
from calculations.course.train import STATES, TYPE_INDICES, composed_weight, loco_figure, of_type
from calculations.formulas.expressions import Expression
from calculations.formulas.functions import cases, otherwise, total, when
from calculations.formulas.outline import Outline
from calculations.formulas.permitted import Options
from calculations.formulas.steps import Alternative, guess

# The groups of (64) and (68): their index, and their name in the genitive.
GROUPS = {
    "four": ("04", "чотиривісних"),
    "six": ("06", "шестивісних"),
    "eight": ("08", "восьмивісних"),
    "passenger": ("0п", "пасажирських"),
}
# Modes that a student might fairly take without saying so. More would excuse real slips.
LIKELY_MODES = {"loaded": ("loaded",), "part": ("medium", "empty"), "empty": ()}
LEAST_CERTAIN_FIRST = ("assumed", "corrected", "public", "guide")


def wagon_groups(inputs: CourseInputs) -> dict[str, list[WagonType]]:
    groups: dict[str, list[WagonType]] = {name: [] for name in GROUPS}
    for each in inputs.wagon_types:
        by_axles = {4: "four", 6: "six", 8: "eight"}[each.axles]
        groups["passenger" if each.kind == "passenger" else by_axles].append(each)
    return {name: types for name, types in groups.items() if types}


def is_passenger_train(inputs: CourseInputs) -> bool:
    cars = sum(each.share for each in inputs.wagon_types if each.kind == "passenger")
    return 2 * cars > sum(each.share for each in inputs.wagon_types)


def add_brake_force(work: Outline, inputs: CourseInputs) -> None:
    work.section("brake", "Гальмовий шлях і час гальмування", "2.4.3–2.4.5", weight=30)
    work.heading("Гальмова сила поїзда", "2.4.3")
    work.text(
        "Натиснення колодок на вісь беремо в перерахунку на чавунні колодки, за режимом "
        "повітророзподільника, що відповідає вантажу у вагоні."
    )
    _shoe_force(work, inputs)
    _coefficients(work, inputs)
    for group, types in wagon_groups(inputs).items():
        _axle_load(work, group, types)


# fmt: off
def _wagon_forces(work: Outline, inputs: CourseInputs, wagon_type: WagonType) -> Expression:
    """Declares the forces an axle, and returns this type's term of (53), tf."""
    stock = wagon_type.kind if wagon_type.kind in ("passenger", "refrigerator") else "freight"
    rows = [row for row in inputs.shoe_forces if (row.stock, row.shoes) == (stock, inputs.shoes)]
    forces = {row.mode: row.force for row in rows}
    options = Options(tuple(sorted(set(forces.values()))))
    source = min((row.source for row in rows), key=LEAST_CERTAIN_FIRST.index)
    key, name, index = f"brake.{wagon_type.key}", wagon_type.title, TYPE_INDICES[wagon_type.key]

    if stock == "passenger":
        tare = of_type(work, wagon_type, "tare")
        force = work.choice(
            f"{key}.force", f"k_{index}", f"Натиснення на вісь ({name})", "тс",
            cases(when(tare >= HEAVY_CAR_TARE, forces["tare_53"]),
                  when(tare >= MIDDLE_CAR_TARE, forces["tare_48"]), otherwise(forces["tare_42"])),
            options, source=source)
        return wagon_type.axles * force * of_type(work, wagon_type, "wagons")

    terms = []
    for state, (state_index, wagons, load) in STATES.items():
        payload = load * of_type(work, wagon_type, "capacity") / wagon_type.axles
        force = work.choice(
            f"{key}.{state}_force", f"k_{index}.{state_index}",
            f"Натиснення на вісь {wagons} вагонів ({name})", "тс",
            by_mode(payload, inputs.shoes, dict(forces)), options, source=source, guesses=(),
            alternatives=tuple(
                guess(f"brake.{state}={mode}", f"Режим {wagons} вагонів: {MODES[mode].title}",
                      forces[mode])
                for mode in LIKELY_MODES[state] if mode in forces))
        terms.append(force * of_type(work, wagon_type, state))
    return wagon_type.axles * total(terms)


def _shoe_force(work: Outline, inputs: CourseInputs) -> None:
    loco, g = inputs.locomotive, work["rig.gravity"]
    axles = loco_figure(
        work, "brake.loco_axles", "z_л", "Кількість гальмових осей локомотива", "",
        loco.axles, loco.mass_source)
    force = loco_figure(
        work, "brake.loco_force", "k_л", "Натиснення на вісь локомотива", "тс",
        loco.shoe_force, loco.force_source)
    wagons = [_wagon_forces(work, inputs, each) for each in inputs.wagon_types]
    work.result(
        "brake.shoe_force", "ΣK_р", "Сумарне розрахункове натиснення колодок поїзда", "кН",
        total([axles * force, *wagons]) * g, 0, number="53",
        alternatives=(mistakes.LOCO_BRAKES_OMITTED(total(wagons) * g),))


def _coefficients(work: Outline, inputs: CourseInputs) -> None:
    force, loco = work["brake.shoe_force"], work["train.loco_weight"]
    coefficient = work.result(
        "brake.coefficient", "ϑ", "Гальмовий коефіцієнт поїзда", "",
        force / (work["train.weight"] + loco), 4, number="52", main=True,
        alternatives=(
            readings.COMPOSED_WEIGHT(force / (composed_weight(work, inputs.wagon_types) + loco)),))
    per_100t = work.result(
        "brake.per_100t", "K_100", "Натиснення на 100 т маси поїзда", "кН",
        coefficient * 100 * work["rig.gravity"], 1, main=True)
    passenger = is_passenger_train(inputs)
    norm = work.given(
        "brake.force_norm", "[K_100]",
        f"Норма для {'пасажирського' if passenger else 'вантажного'} поїзда", "кН",
        inputs.norms.passenger_force if passenger else inputs.norms.freight_force)
    work.check(
        "brake.per_100t", "Забезпеченість поїзда гальмами", per_100t >= norm, "кН",
        "Поїзд забезпечений гальмами.", "Поїзд не забезпечений гальмами за нормою.")

    service, composite = inputs.braking == "service", inputs.shoes == COMPOSITE
    reduced = coefficient * 0.8 if service else coefficient
    alternatives: list[Alternative] = []
    if service:
        alternatives.append(
            mistakes.SERVICE_NOT_REDUCED(coefficient * 0.5 if composite else coefficient))
    if composite:
        alternatives.append(mistakes.COMPOSITE_NOT_HALVED(reduced))
    if service and composite:
        alternatives.append(mistakes.COMPOSITE_NOT_HALVED(coefficient, "nor-reduced"))
    work.result(
        "brake.design_coefficient", "ϑ_р", "Розрахунковий гальмовий коефіцієнт", "",
        reduced * 0.5 if composite else reduced, 4, alternatives=tuple(alternatives),
        note=f"Гальмування {BRAKING_TITLES[inputs.braking]}{': множник 0,8' if service else ''}; "
        + ("колодки композиційні: множник 0,5." if composite else "колодки чавунні."))


def _axle_load(work: Outline, group: str, types: Sequence[WagonType]) -> None:
    def summed(name: str) -> Expression:
        return total(of_type(work, each, name) for each in types)

    def full_load(weights: str) -> Expression:
        loads = (
            of_type(work, each, weights) * (
                (of_type(work, each, "capacity") + of_type(work, each, "tare")) / each.axles)
            for each in types)
        return total(loads) / summed(weights)

    index, name = GROUPS[group]
    axles = total(each.axles * of_type(work, each, "wagons") for each in types)
    g = work["rig.gravity"]
    # A small share can round to no wagon at all, and still has its term in (64).
    tonnes = cases(when(axles > 0, summed("mass") / axles), otherwise(full_load("share")))
    work.result(
        f"brake.axle_load.{group}", f"q_{index}", f"Середнє навантаження на вісь {name} вагонів",
        "т", tonnes, 2,
        alternatives=(
            readings.AXLE_LOAD_KN(tonnes * g),
            readings.AXLE_LOAD_KN(full_load("share") * g, "full"),
            readings.FULL_AXLE_LOAD(full_load("share")),
            readings.FULL_AXLE_LOAD(full_load("wagons"), "counted")))
# fmt: on
