"""The steps, in the paper's order."""

import numpy as np

from calculations.formulas.blocks import Curve, Plot, Point
from calculations.formulas.expressions import Values
from calculations.formulas.functions import PI
from calculations.formulas.notation import format_number
from calculations.formulas.outline import Outline
from calculations.formulas.solution import Unsolvable
from calculations.formulas.steps import Mistake
from calculations.practicals.inputs import Inputs
from calculations.practicals.practical import quantities
from calculations.practicals.universal.fit import write_fit
from calculations.practicals.universal.tables import LONGEST_DISTANCE, POWER_LAWS

OTHER_SPEED = Mistake(
    "coefficients-of-other-speed",
    "Узято коефіцієнти іншої швидкості",
    "Рядок таблиці 2 вибирають за осьовим навантаженням і швидкістю на початку гальмування.",
)
INVERTED = Mistake(
    "correction-inverted",
    "Відношення навантажень перевернуто",
    "У легшого вагона коефіцієнт натиснення більший, а гальмівний шлях коротший.",
)
NOT_CORRECTED = Mistake(
    "delta-not-corrected",
    "Узято коефіцієнт без поправки на навантаження",
    "Сумарну силу натиснення рахують за коефіцієнтом, виправленим за формулою (11).",
)
GROSS_AS_PRINTED = Mistake(
    "gross-as-printed",
    "Узято масу 64 т з прикладу статті",
    "У прикладі 3 це друкарська помилка. Підставте масу брутто свого вагона.",
)
ONE_CYLINDER = Mistake(
    "one-cylinder",
    "Не враховано кількість циліндрів",
    "Силу натиснення створюють усі гальмівні циліндри вагона разом.",
)
SPRINGS_OMITTED = Mistake(
    "springs-omitted",
    "Не враховано протидію пружин",
    "Від сили на поршні віднімають сили і відпускної пружини, і пружини регулятора.",
)


def write(work: Outline, inputs: Inputs) -> None:
    if ("distance" in inputs) == ("delta" in inputs):
        raise Unsolvable(
            "Задайте одне з двох: гальмівний шлях (distance) або коефіцієнт натиснення (delta)."
        )
    _power_laws(work, inputs)
    _rigging(work)
    if "pairs" in inputs:
        write_fit(work, inputs["pairs"])


def _power_laws(work: Outline, inputs: Inputs) -> None:
    work.section("laws", "Коефіцієнт натиснення та гальмівний шлях")
    by_speed = POWER_LAWS[inputs["reference_axle_load"]]
    laws = by_speed[inputs["speed"]]
    others = {str(speed): each for speed, each in by_speed.items() if each is not laws}
    c = work.given("delta_c", "c_δ", "Множник формули (3), таблиця 2", "", laws.delta_c)
    d = work.given("delta_d", "d_δ", "Показник формули (3), таблиця 2", "", laws.delta_d)
    back_c = work.given("distance_c", "c_S", "Множник формули (4), таблиця 2", "", laws.distance_c)
    back_d = work.given("distance_d", "d_S", "Показник формули (4), таблиця 2", "", laws.distance_d)
    limit = work.given(
        *("distance_limit", "[S]", "Найбільший допустимий гальмівний шлях, таблиця 1", "м"),
        LONGEST_DISTANCE[inputs["speed"]],
    )
    if "distance" in inputs:
        distance = work["distance"]
        work.result(
            *("delta", "δ_д", "Дійсний коефіцієнт натиснення за табличного навантаження", "кН/т"),
            c * distance**d,
            digits=3,
            number="3",
            main=True,
            alternatives=tuple(
                OTHER_SPEED(other.delta_c * distance**other.delta_d, way)
                for way, other in others.items()
            ),
        )
    delta = work["delta"]
    back = work.result(
        *("distance_back", "S_н", "Гальмівний шлях за коефіцієнтом натиснення", "м"),
        back_c * delta**back_d,
        digits=1,
        number="4",
        main=True,
        alternatives=tuple(
            OTHER_SPEED(other.distance_c * delta**other.distance_d, way)
            for way, other in others.items()
        ),
    )
    work.result(
        *("delta_criterion", "[δ_д]", "Критеріальний коефіцієнт натиснення (таблиця 3)", "кН/т"),
        c * limit**d,
        digits=3,
        number="3",
    )
    work.figure("power-law", "Коефіцієнт натиснення залежно від гальмівного шляху", _plot)

    work.heading("Поправка на фактичне осьове навантаження")
    actual, tabulated = quantities(work, "axle_load reference_axle_load")
    work.result(
        *("delta_corrected", "δ_ф", "Коефіцієнт натиснення за фактичного навантаження", "кН/т"),
        delta * tabulated / actual,
        digits=3,
        number="11",
        main=True,
        alternatives=(INVERTED(delta * actual / tabulated),),
    )
    checked = work.result(
        *("distance_corrected", "S_ф", "Гальмівний шлях за фактичного навантаження", "м"),
        back * actual / tabulated,
        digits=1,
        number="12",
        main=True,
        alternatives=(INVERTED(back * tabulated / actual),),
    )
    if "distance" in inputs:
        # Else a distance given right at the limit could fail on the error of the two fits alone.
        work.text(
            "Формули (3) і (4) дібрано окремо, тому S_н трохи відрізняється від заданого шляху. "
            "З нормою порівнюємо заданий шлях із тією самою поправкою."
        )
        checked = work.detail(
            *("distance_checked", "S′", "Заданий шлях за фактичного навантаження", "м"),
            work["distance"] * actual / tabulated,
            digits=1,
            number="12",
        )
    work.check(
        *("distance", "Гальмівний шлях за таблицею 1", checked <= limit, "м"),
        passed="Гальмівний шлях відповідає ГОСТ 34434-2018.",
        failed="Гальмівний шлях завеликий: потрібен більший коефіцієнт натиснення.",
    )


def _rigging(work: Outline) -> None:
    work.section("rigging", "Передаточне число важільної передачі")
    delta, gross, cylinders, efficiency = quantities(
        work, "delta_corrected gross cylinders rigging_efficiency"
    )
    total = work.result(
        *("total_force", "ΣK", "Сумарна сила натиснення колодок", "кН", delta * gross, 1),
        number="8",
        alternatives=(NOT_CORRECTED(work["delta"] * gross), GROSS_AS_PRINTED(delta * 64)),
    )
    piston = work.result(
        *("piston_force", "F_п", "Сила тиску повітря на поршень", "кН"),
        PI * work["piston_diameter"] ** 2 / 4 * work["pressure"] * work["cylinder_efficiency"],
        digits=2,
    )
    spring = work.result(
        *("spring_force", "F_пр", "Сила відпускної пружини", "кН"),
        work["spring_preload"] + work["spring_rate"] * work["stroke"],
        digits=3,
    )
    adjuster = work.result(
        *("adjuster_force", "F_р", "Сила пружини регулятора, зведена до штока", "кН"),
        (work["adjuster_preload"] + work["adjuster_rate"] * work["adjuster_squeeze"])
        * work["adjuster_ratio"],
        digits=3,
    )
    rod = piston - spring - adjuster
    work.require(
        rod > 0,
        "Тиск повітря не долає пружин циліндра та регулятора: збільште тиск або діаметр поршня.",
    )
    ratio = work.result(
        *("ratio", "n", "Передаточне число важільної передачі", ""),
        total / (cylinders * rod * efficiency),
        digits=2,
        number="9, 10",
        main=True,
        alternatives=(
            ONE_CYLINDER(total / (rod * efficiency)),
            SPRINGS_OMITTED(total / (cylinders * piston * efficiency), "both"),
            SPRINGS_OMITTED(total / (cylinders * (piston - spring) * efficiency), "adjuster"),
        ),
    )
    work.result(
        *("shoe_force", "K_д", "Дійсна сила натиснення колодки", "кН"),
        cylinders / work["shoe_count"] * rod * ratio * efficiency,
        digits=2,
        number="7",
        main=True,
    )


def _plot(values: Values) -> Plot:
    limit, back = values["distance_limit"], values["distance_back"]
    distances = np.linspace(0.8 * min(limit, back), 1.15 * max(limit, back), 60)
    deltas = values["delta_c"] * distances ** values["delta_d"]
    speed, load = (format_number(values[id]) for id in ("speed", "reference_axle_load"))
    label = f"{speed} км/год, {load} кН"
    return Plot(
        "Гальмівний шлях S, м",
        "Коефіцієнт натиснення δ, кН/т",
        (Curve(label, distances.tolist(), deltas.tolist()),),
        (
            Point(f"розрахунок: {format_number(values['delta'], 3)}", back, values["delta"]),
            Point(
                f"норма: {format_number(values['delta_criterion'], 3)}",
                limit,
                values["delta_criterion"],
            ),
        ),
    )
