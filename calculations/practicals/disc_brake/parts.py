"""Section 2.2 of the guide: the disc, the pad, the spring and the cylinder."""

from calculations.formulas.functions import PI, THOUSAND, procedure, sqrt
from calculations.formulas.outline import Outline
from calculations.formulas.steps import Mistake, Reading
from calculations.practicals.disc_brake.adhesion import LOADED_AXLE
from calculations.practicals.inputs import Inputs
from calculations.practicals.practical import quantities

# Assumed: whole inches. The guide refers to standards that it does not quote.
CYLINDERS = (102, 127, 152, 178, 203, 229, 254, 305, 356)

LARGER_CYLINDER = Reading(
    "larger-cylinder",
    "Прийнято найближчий більший циліндр",
    "Він дає більшу силу, ніж дозволяє зчеплення, тому перевірка на юз може не пройти.",
)
ANGLE_IN_DEGREES = Mistake(
    "angle-in-degrees", "Кут підставлено в градусах", "У формулу площі кут входить у радіанах."
)
CHANNEL_COUNT = Mistake(
    "channel-count",
    "Каналів узято стільки ж, скільки секцій",
    "Канали лежать між секціями, тому їх на один менше.",
)
UNLOADING_OMITTED = Mistake(
    "unloading-omitted",
    "Не враховано динамічне розвантаження осі",
    "Від осьового навантаження віднімають розвантаження, а тоді ділять на кількість дисків.",
)
ONE_PAD = Mistake(
    "one-pad", "Не враховано дві накладки", "Один циліндр притискає до диска обидві накладки."
)
SPRING_OMITTED = Mistake(
    "spring-omitted",
    "Не враховано зворотну пружину",
    "Від сили тиску повітря віднімають силу стисненої пружини.",
)


def write_pad(work: Outline) -> None:
    work.section("pad", "Диск і фрикційна накладка")
    wheel, disc, inner, angle = quantities(
        work, "wheel_diameter disc_diameter inner_radius pad_angle"
    )
    clearance = work.result(
        *("clearance", "h", "Відстань від головки рейки до диска за зношеного обода", "мм"),
        (wheel - disc - 2 * work["rim_wear"]) / 2,
        digits=1,
        number="2.6",
    )
    work.require(clearance > 0, "Диск не вміщується: за зношеного обода він дістає до рейки.")
    outer = work.detail("outer_radius", "r_з", "Зовнішній радіус робочого вінця", "мм", disc / 2, 1)
    work.result("ring_width", "B", "Ширина робочого вінця", "мм", outer - inner, 1, number="2.7")
    work.text("Накладка на 10 мм вужча за робочий вінець і стоїть посередині його ширини.")
    top = work.detail("pad_outer_radius", "R_з", "Зовнішній радіус накладки", "мм", outer - 5, 1)
    low = work.detail("pad_inner_radius", "R_вн", "Внутрішній радіус накладки", "мм", inner + 5, 1)
    whole = work.result(
        *("pad_gross_area", "s_н", "Геометрична площа накладки", "мм²"),
        angle * PI / 180 * ((top**2 - low**2) / 2),
        digits=0,
        number="2.9",
        alternatives=(ANGLE_IN_DEGREES(angle * ((top**2 - low**2) / 2)),),
    )
    sections, channel = quantities(work, "sections channel_width")
    area = work.result(
        *("pad_area", "s", "Площа тертя накладки", "мм²"),
        whole - (sections - 1) * (top - low) * channel,
        digits=0,
        number="2.10",
        main=True,
        alternatives=(CHANNEL_COUNT(whole - sections * (top - low) * channel),),
    )
    work.require(area > 0, "Канали займають усю накладку: зменште їхню ширину або кількість.")
    radius = work.result(
        "mean_radius", "r_ср", "Середній радіус тертя", "мм", (top + low) / 2, 1, number="2.11"
    )

    weight, tare, axles, unloading, discs = quantities(work, "weight tare axles unloading discs")
    work.require(tare <= weight, "Порожній вагон (tare) не може бути важчим за населений (weight).")
    empty, full = (
        work.detail(
            *(f"axle_load_{name}", f"q_{mark}", f"Осьове навантаження {state} вагона", "кН"),
            load / axles,
            digits=2,
        )
        for name, mark, state, load in (
            ("empty", "п", "порожнього", tare),
            ("full", "н", "населеного", weight),
        )
    )
    work.require(unloading < empty, "Розвантаження (unloading) не менше за навантаження осі.")
    load = work.result(
        *("disc_load", "q", "Навантаження, що припадає на один диск", "кН"),
        (empty - unloading) / discs,
        digits=2,
        note="Рахуємо за порожнім вагоном, бо він першим іде юзом.",
        alternatives=(LOADED_AXLE((full - unloading) / discs), UNLOADING_OMITTED(empty / discs)),
    )
    rolling = work.detail("wheel_radius", "R", "Радіус колеса", "мм", wheel / 2, 1)
    pads = work.given("pads", "m", "Кількість накладок на диск", "", 2)
    moment = load * THOUSAND * work["adhesion"] * rolling
    work.result(
        *("pad_pressure", "k", "Питомий тиск на накладку", "МПа"),
        moment / (area * pads * work["friction"] * radius),
        digits=4,
        number="2.8",
        main=True,
        alternatives=(ONE_PAD(moment / (area * work["friction"] * radius), "pressure"),),
    )


def write_cylinder(work: Outline, inputs: Inputs) -> None:
    work.section("cylinder", "Важільна передача, пружина й циліндр")
    pads, b, c, wire = quantities(work, "pads arm_b arm_c wire_diameter")
    ratio = work.result(
        *("ratio", "n", "Передаточне число важільної передачі", "", pads * (b / c), 3),
        number="2.12",
        alternatives=(ONE_PAD(b / c, "ratio"),),
    )
    index = work.result(
        *("spring_index", "c_пр", "Індекс пружини", "", work["spring_diameter"] / wire, 2),
        number="2.15",
    )
    rate = work.result(
        *("spring_rate", "ж", "Жорсткість зворотної пружини", "Н/мм"),
        work["shear_modulus"] * wire / (8 * index**3 * work["coils"]),
        digits=3,
        number="2.14",
    )
    preload = work.result(
        *("spring_preload", "P_пр", "Сила попереднього стиску пружини", "Н"),
        (work["free_height"] - work["set_height"]) * rate,
        digits=1,
        number="2.16",
    )
    spring = preload + rate * work["stroke"]
    k, area, p, cylinder_efficiency, efficiency = quantities(
        work, "pad_pressure pad_area pressure cylinder_efficiency rigging_efficiency"
    )
    required = work.result(
        *("cylinder_required", "d_потр", "Потрібний діаметр циліндра", "мм"),
        2
        * sqrt(
            (k * area * pads + spring * ratio * efficiency)
            / (PI * p * cylinder_efficiency * ratio * efficiency)
        ),
        digits=1,
        number="2.13",
        main=True,
    )
    if "cylinder_diameter" not in inputs:
        work.result(
            *("cylinder_diameter", "d_ц", "Прийнятий діаметр циліндра", "мм"),
            procedure("ряд", _cylinder_within, required),
            digits=0,
            exact=True,
            main=True,
            note="Потрібний діаметр відповідає межі зчеплення, тому беремо найбільший, що не "
            f"перевищує його, з умовного ряду (припущення): {', '.join(map(str, CYLINDERS))} мм.",
            alternatives=(LARGER_CYLINDER(procedure("ряд", _cylinder_beyond, required)),),
        )
    piston = PI * work["cylinder_diameter"] ** 2 / 4 * p * cylinder_efficiency
    rod = work.result(
        *("rod_force", "F_шт", "Сила на штоці циліндра", "Н", piston - spring, 0),
        number="2.18",
        alternatives=(SPRING_OMITTED(piston),),
    )
    work.require(
        rod > 0, "Тиск повітря не долає зворотної пружини: збільште циліндр або ослабте пружину."
    )
    work.result(
        *("pad_force", "K", "Дійсна сила натиснення на одну накладку", "Н"),
        rod * (ratio / pads) * efficiency,
        digits=0,
        number="2.17",
        main=True,
        alternatives=(ONE_PAD(rod * ratio * efficiency, "force"),),
    )


def _cylinder_within(diameter: float) -> float:
    return max((size for size in CYLINDERS if size <= diameter), default=CYLINDERS[0])


def _cylinder_beyond(diameter: float) -> float:
    return min((size for size in CYLINDERS if size >= diameter), default=CYLINDERS[-1])
