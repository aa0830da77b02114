"""Sections 2.4.4 and 2.4.5: Tables Д.1 and Е.1, a row for each speed interval."""

from calculations.course import mistakes, plots, readings
from calculations.course.brake_force import GROUPS, is_passenger_train, wagon_groups
from calculations.course.inputs import CAST_IRON, COMPOSITE, CourseInputs
from calculations.course.train import as_printed, composed_weight, of_type
from calculations.formulas.expressions import Branch, Cases, Condition, Expression, Number, Quantity
from calculations.formulas.functions import (
    cases,
    first_row,
    largest,
    last_row,
    sum_upward,
    total,
    when,
)
from calculations.formulas.outline import Outline
from calculations.formulas.permitted import Options

# φ = k·(V + c)/(m·V + c): the formula's number, the shoes, k, m and c. The default is first.
FRICTION = {
    CAST_IRON: (
        ("47", "стандартні чавунні", 0.27, 5, 100),
        ("48", "чавунні з 0,7–1,4 % фосфору", 0.3, 5, 100),
        ("49", "чавунні з 2,5–3,5 % фосфору", 0.675, 5, 100),
    ),
    COMPOSITE: (("50", "ТІР-300", 0.36, 2, 150), ("51", "ТІР-303", 0.36, 2.6, 150)),
}
# t = a − b·i/B, by the formula's number.
PREPARATION = {"55": (7, 10), "56": (10, 15), "57": (12, 18), "58": (4, 5), "59": (2, 3)}
# w = 0.7 + (a + b·V + c·V²)/q: the formula's number, a, b and c.
RESISTANCE = {
    "four": ("65", 3, 0.1, 0.0025),
    "six": ("66", 8, 0.1, 0.0025),
    "eight": ("67", 6, 0.038, 0.0021),
    "passenger": ("68", 8, 0.18, 0.003),
}
FREIGHT, PNEUMATIC, ELECTROPNEUMATIC = 1, 2, 3
TRAIN_TITLES = (
    "вантажний",
    "пасажирський на пневматичних гальмах",
    "пасажирський на електропневматичних гальмах",
)
TABLE_D1 = (
    *("speed", "friction", "force", "prep_time", "prep_distance", "mean_speed", "mean_friction"),
    *("mean_force", "wagon_resistance", "loco_resistance", "resistance", "retarding", "end_speed"),
    *("energy", "step", "actual", "total"),
)


# fmt: off
def add_braking(work: Outline, inputs: CourseInputs) -> None:
    work.heading("Розрахунковий гальмовий шлях", "2.4.4")
    work.text(
        "Швидкість ділимо на інтервали до 10 км/год. Перший інтервал, від "
        f"{inputs.initial_speed} км/год, розписано повністю, решту зведено в таблицю Д.1."
    )
    work.choice(
        "brake.shoe_grade", "", "Матеріал колодок", "", 1,
        Options.named(*(title for _, title, *_ in FRICTION[inputs.shoes])))
    has_cars = "passenger" in wagon_groups(inputs)
    work.choice(
        "brake.train_kind", "", "Рід поїзда", "",
        PNEUMATIC if is_passenger_train(inputs) else FREIGHT,
        Options.named(*TRAIN_TITLES[: None if has_cars else 1]))
    work.given("distance.zeta", "ζ", "Сповільнення від одиничної питомої сили", "км/год²", 120)

    speeds = [inputs.initial_speed, *range((inputs.initial_speed - 1) // 10 * 10, 0, -10)]
    with work.over(speeds):
        start = work.given("distance.speed", "V_п", "Початкова швидкість", "км/год", speeds)
        end = work.given(
            "distance.end_speed", "V_к", "Кінцева швидкість", "км/год", [*speeds[1:], 0])
        work.given("distance.mean_speed", "V_с", "Середня швидкість", "км/год", (start + end) / 2)
        _preparation(work, inputs)
        _forces(work, inputs)
        _distance(work)
    work.table(
        "Розрахунок довжини гальмового шляху", [work[f"distance.{name}"] for name in TABLE_D1],
        "Д.1")
    work.figure("brake-force", "Питома гальмова сила залежно від швидкості", plots.brake_force)
    work.figure("resistance", "Основний питомий опір залежно від швидкості", plots.resistance)
    _check_distance(work, inputs)
    with work.over(speeds):
        _time(work)
    _check_time(work, inputs)


def _friction(work: Outline, shoes: str, v: Quantity) -> Cases:
    grade = work["brake.shoe_grade"]
    return cases(*(
        when(grade.equals(option), k * ((v + c) / (m * v + c)), number)
        for option, (number, _, k, m, c) in enumerate(FRICTION[shoes], start=1)))


def _other_friction(shoes: str, v: Quantity) -> Expression:
    _, _, k, m, c = FRICTION[COMPOSITE if shoes == CAST_IRON else CAST_IRON][0]
    return k * ((v + c) / (m * v + c))


def _preparation(work: Outline, inputs: CourseInputs) -> None:
    v, grade = work["distance.speed"], work["track.total"]
    friction = work.result(
        "distance.friction", "φ_кр", "Коефіцієнт тертя за початкової швидкості", "",
        _friction(work, inputs.shoes, v), 4,
        alternatives=(mistakes.WRONG_SHOE_FRICTION(_other_friction(inputs.shoes, v)),))
    force = work.result(
        "distance.force", "B_г", "Питома гальмова сила за початкової швидкості", "Н/кН",
        1000 * work["brake.design_coefficient"] * friction, 2, number="46")
    kind, axles = work["brake.train_kind"], work["train.axles"]
    autostop = inputs.braking == "autostop"

    def branch(condition: Condition, number: str, i: Expression, delayed: bool) -> Branch:
        a, b = PREPARATION[number]
        time = a - b * i / force
        if delayed:
            return when(condition, time + 12, f"{number}, 60")
        return when(condition, time, number)

    def by_axles(numbers: tuple[str, str, str], i: Expression, delayed: bool) -> Cases:
        bands = zip((axles <= 200, axles <= 300, axles > 300), numbers, strict=True)
        return cases(*(branch(band, number, i, delayed) for band, number in bands))

    def by_train(i: Expression, delayed: bool) -> Cases:
        return cases(
            branch(kind.equals(ELECTROPNEUMATIC), "59", i, delayed),
            branch(kind.equals(PNEUMATIC), "58", i, delayed),
            *by_axles(("55", "56", "57"), i, delayed).branches)

    time = work.result(
        "distance.prep_time", "t_п", "Час підготовки гальм до дії", "с",
        by_train(grade, autostop), 2,
        alternatives=(
            *([mistakes.AUTOSTOP_DELAY_OMITTED(by_train(grade, False))] if autostop else []),
            mistakes.WRONG_AXLE_BAND(by_axles(("56", "57", "55"), grade, autostop), "longer"),
            mistakes.WRONG_AXLE_BAND(by_axles(("57", "55", "56"), grade, autostop), "shorter"),
            mistakes.GRADE_SIGN(by_train(-grade, autostop))))
    work.require(
        time > 0, "Час підготовки гальм виходить від’ємним: підйом закрутий для формул (55)–(59).")
    work.result(
        "distance.prep_distance", "S_п", "Шлях підготовки гальм", "м", 0.278 * v * time, 1,
        number="54")


def _forces(work: Outline, inputs: CourseInputs) -> None:
    v, first, grade = work["distance.mean_speed"], work["distance.speed"], work["track.total"]
    friction = work.result(
        "distance.mean_friction", "φ_кр.с", "Коефіцієнт тертя за середньої швидкості", "",
        _friction(work, inputs.shoes, v), 4,
        alternatives=(
            mistakes.WRONG_SHOE_FRICTION(_other_friction(inputs.shoes, v)),
            mistakes.SPEED_NOT_MEAN(_friction(work, inputs.shoes, first))))
    force = work.result(
        "distance.mean_force", "B_г.с", "Питома гальмова сила за середньої швидкості", "Н/кН",
        1000 * work["brake.design_coefficient"] * friction, 2, number="46")
    wagons = _wagon_resistance(work, inputs)

    def coasting(speed: Quantity) -> Expression:
        return 2.4 + 0.011 * speed + 0.00035 * speed**2

    loco = work.result(
        "distance.loco_resistance", "w_х", "Питомий опір локомотива на холостому ходу", "Н/кН",
        coasting(v), 3, number="63", alternatives=(mistakes.SPEED_NOT_MEAN(coasting(first)),))

    def of_train(weight: Expression) -> Expression:
        loco_weight = work["train.loco_weight"]
        return (wagons * weight + loco * loco_weight) / (weight + loco_weight)

    resistance = work.result(
        "distance.resistance", "w_ох", "Основний питомий опір поїзда", "Н/кН",
        of_train(work["train.weight"]), 3, number="61",
        alternatives=(
            readings.COMPOSED_WEIGHT(of_train(composed_weight(work, inputs.wagon_types))),))
    work.derivation(
        "62", "Кожна тисячна ухилу дає опір 1 Н/кН; беремо зведений ухил i_с разом із кривою.",
        "distance.retarding")
    retarding = work.result(
        "distance.retarding", "r", "Питома сповільнювальна сила", "Н/кН",
        force + resistance + grade, 2,
        alternatives=(mistakes.GRADE_SIGN(force + resistance - grade),))
    work.require(
        retarding > 0, "Поїзд не зупиниться: гальмова сила й опір руху не долають спуску.")


def _wagon_resistance(work: Outline, inputs: CourseInputs) -> Quantity:
    def of_group(group: str, v: Quantity, q: Expression) -> Expression:
        _, a, b, c = RESISTANCE[group]
        return 0.7 + (a + b * v + c * v**2) / q

    v, groups = work["distance.mean_speed"], wagon_groups(inputs)
    terms, printed = [], []
    for group, types in groups.items():
        (index, name), q = GROUPS[group], work[f"brake.axle_load.{group}"]
        resistance = work.detail(
            f"distance.{group}_resistance", f"w″_{index}", f"Основний питомий опір {name} вагонів",
            "Н/кН", of_group(group, v, q), 3, number=RESISTANCE[group][0],
            alternatives=(
                readings.AXLE_LOAD_KN(of_group(group, v, q * work["rig.gravity"]), "braking"),
                mistakes.SPEED_NOT_MEAN(of_group(group, work["distance.speed"], q))))
        terms.append(total(of_type(work, each, "share") for each in types) * resistance)
        printed.append(sum(each.share for each in types) / 100 * resistance)
    if "six" not in groups:
        work.derivation(
            "66", "Шестивісних вагонів у поїзді немає, тож їхній доданок "
            "0,7 + (8 + 0,1·V + 0,0025·V²)/q випадає.", "distance.wagon_resistance")
    shares = [each.share for each in inputs.wagon_types]
    return work.result(
        "distance.wagon_resistance", "w″_0", "Основний питомий опір состава в інтервалі", "Н/кН",
        total(terms), 3, number="64",
        alternatives=tuple(as_printed(shares, total(printed), "braking")))


def _distance(work: Outline) -> None:
    squares = work["distance.speed"] ** 2 - work["distance.end_speed"] ** 2
    retarding, zeta = work["distance.retarding"], work["distance.zeta"]
    work.given(
        "distance.energy", "E", "Допоміжна величина для таблиці Д.1", "", 500 * squares / zeta, 0)
    step = work.result(
        "distance.step", "ΔS_д", "Дійсний шлях в інтервалі", "м",
        500 * squares / (zeta * retarding), 2,
        number="54", alternatives=(mistakes.FACTOR_41_7(41.7 * squares / retarding),))
    actual = work.result(
        "distance.actual", "S_д", "Дійсний шлях до зупинки", "м", sum_upward(step), 2, number="54")
    work.result(
        "distance.total", "S_г", "Гальмовий шлях від цієї швидкості", "м",
        work["distance.prep_distance"] + actual, 1, number="54")


def _check_distance(work: Outline, inputs: CourseInputs) -> None:
    distance = work.result(
        "result.distance", "S_г", "Гальмовий шлях поїзда", "м",
        first_row(work["distance.total"]), 1, main=True)
    train = "passenger" if is_passenger_train(inputs) else "freight"
    limits = [
        each for each in inputs.distance_limits
        if each.train == train and each.speed >= inputs.initial_speed]
    if limits:
        limit = min(limits, key=lambda each: each.speed)
        norm = work.given(
            "result.distance_norm", "[S_г]", "Допустимий гальмовий шлях", "м", limit.distance,
            source=limit.source, note="Вказівки цієї норми не наводять, тому перевірка довідкова.")
        work.check(
            "result.distance", "Гальмовий шлях", distance <= norm, "м",
            "Гальмовий шлях не перевищує допустимого.",
            "Гальмовий шлях більший за допустимий: потрібна менша швидкість або сильніші гальма.",
            advisory=True)
    else:
        work.text("Допустимого гальмового шляху для цієї швидкості в довідкових даних немає.")
    work.figure("distance", "Гальмовий шлях залежно від початкової швидкості", plots.distance)


def _time(work: Outline) -> None:
    work.heading("Сповільнення і час гальмування", "2.4.5")
    start, end = work["distance.speed"], work["distance.end_speed"]
    energy = work.given(
        "time.energy", "e", "Зміна питомої кінетичної енергії", "м²/с²",
        (start**2 - end**2) / (2 * Number(3.6) ** 2), 2, number="69")
    deceleration = work.result(
        "time.deceleration", "ε", "Середнє сповільнення в інтервалі", "м/с²",
        energy / work["distance.step"], 4, number="69")
    drop = work.given(
        "time.speed_drop", "Δv", "Зміна швидкості", "м/с", (start - end) / 3.6, 3, number="70")
    step = work.result(
        "time.step", "t_i", "Час гальмування в інтервалі", "с", drop / deceleration, 3, number="70")
    summed = work.result(
        "time.total", "Σt_i", "Дійсний час до зупинки", "с", sum_upward(step), 2, number="70")
    work.table(
        "Розрахунок сповільнень і часу гальмування",
        (work["distance.mean_speed"], energy, work["distance.step"], deceleration, drop, step,
         summed), "Е.1")


def _check_time(work: Outline, inputs: CourseInputs) -> None:
    norms, passenger = inputs.norms, is_passenger_train(inputs)
    column = work["time.deceleration"]
    peak = work.result(
        "result.max_deceleration", "ε_max", "Найбільше сповільнення", "м/с²", largest(column), 4,
        main=True)
    norm = work.given(
        "result.deceleration_norm", "[ε]", "Допустиме сповільнення", "м/с²", norms.deceleration)
    within, beyond = "Сповільнення в межах норми.", "Сповільнення перевищує норму."
    work.check(
        "result.max_deceleration", "Найбільше сповільнення", peak <= norm, "м/с²", within, beyond)
    if not passenger:
        norm = work.given(
            "result.stop_deceleration_norm", "[ε_з]",
            "Допустиме сповільнення вантажного поїзда перед зупинкою", "м/с²",
            norms.stop_deceleration)
        work.check(
            "result.stop_deceleration", "Сповільнення перед зупинкою", last_row(column) <= norm,
            "м/с²", within, beyond)
    work.figure("deceleration", "Сповільнення залежно від швидкості", plots.deceleration)

    time = work.result(
        "result.time", "t_г", "Час гальмування поїзда", "с",
        first_row(work["distance.prep_time"]) + first_row(work["time.total"]), 2,
        number="70", main=True)
    freight_limit = norms.service_time if inputs.braking == "service" else norms.emergency_time
    norm = work.given(
        "result.time_norm", "[t_г]", "Нормативний час гальмування", "с",
        norms.passenger_time if passenger else freight_limit)
    work.check(
        "result.time", "Час гальмування", time <= norm, "с",
        "Час гальмування в межах норми.", "Час гальмування перевищує норму.")
    work.figure("time", "Час гальмування залежно від початкової швидкості", plots.time)
# fmt: on
