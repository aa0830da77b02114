"""Section 3.1 of the guide: the force that a shoe's heating allows, and its wear."""

from calculations.course.inputs import CAST_IRON, COMPOSITE
from calculations.formulas.expressions import Number, Values
from calculations.formulas.functions import absolute, column_sum, exp, maximum, sqrt
from calculations.formulas.notation import format_number
from calculations.formulas.outline import Outline
from calculations.formulas.steps import Mistake
from calculations.practicals.inputs import Inputs
from calculations.practicals.practical import quantities
from calculations.practicals.thermal.materials import MATERIALS

TRAIN_RESISTANCE = 2  # N/kN

STEADY_SPEED = Mistake(
    "time-at-steady-speed",
    "Час знайдено як для рівномірного руху",
    "У рівносповільненому русі середня швидкість удвічі менша за початкову.",
)
OTHER_SHOES = Mistake(
    "wrong-shoe-friction",
    "Узято формулу іншого матеріалу колодок",
    "Для чавунних і композиційних колодок формули різні.",
)
SPEED_IN_KMH = Mistake(
    "speed-in-kmh",
    "Швидкість підставлено в кілометрах за годину",
    "У формули цієї роботи швидкість входить у метрах за секунду.",
)
WHOLE_AXLE = Mistake(
    "force-of-whole-axle",
    "Гальмівну силу взято для всієї осі",
    "Зношування рахують для одного колеса, на яке припадає половина сили.",
)
FLOOR_OMITTED = Mistake(
    "thickness-below-least",
    "Не враховано найменшу допустиму товщину",
    "Якщо формула дає менше за норму, приймають норму.",
)


def write_allowed_force(work: Outline, inputs: Inputs) -> None:
    work.section("force", "Допустиме натиснення колодки за нагріванням")
    material = MATERIALS[inputs["shoes"]]
    other = MATERIALS[COMPOSITE if inputs["shoes"] == CAST_IRON else CAST_IRON]
    force_number, heat_number, transfer_number, speed_number = material.numbers
    v, distance, prep_time = quantities(work, "speed distance prep_time")
    work.require(distance > v * prep_time, _too_short)
    area = work.given("shoe_area", "F_к", "Площа тертя колодки", "м²", material.area)
    hottest = work.given(
        "shoe_temperature", "τ_max", "Допустима температура колодки", "°C", material.hottest
    )
    time = work.result(
        *("braking_time", "t", "Тривалість гальмування", "с", 2 * distance / v, 2),
        number="3.9",
        alternatives=(STEADY_SPEED(distance / v),),
    )
    transfer = work.result(
        *("heat_transfer", "α_0", "Коефіцієнт тепловіддачі", "ккал/(м²·с·°C)"),
        material.heat_transfer(v),
        digits=5,
        number=transfer_number,
        alternatives=(
            OTHER_SHOES(other.heat_transfer(v)),
            SPEED_IN_KMH(material.heat_transfer(3.6 * v)),
        ),
    )
    m = work.result(
        *("speed_factor", "m_v", "Множник коефіцієнта тертя від швидкості", ""),
        material.speed_factor(v),
        digits=4,
        number=speed_number,
        alternatives=(
            OTHER_SHOES(other.speed_factor(v)),
            SPEED_IN_KMH(material.speed_factor(3.6 * v)),
        ),
    )
    heat = work.result(
        *("allowed_heat", "Φ", "Допустимий тепловий потік у колодку", "ккал/с"),
        area * hottest * transfer / (1 - exp(-(material.heating_rate * transfer * sqrt(time)))),
        digits=3,
        number=heat_number,
    )
    a, b, c, d = material.force_terms
    x = work.detail("force_term", "x", "Допоміжна величина", "", a * heat - b * v * m, 3)
    work.result(
        *("allowed_force", "K_t", "Допустима сила натиснення колодки", "кН"),
        (x + sqrt(x**2 + c * v * m * heat)) / (d * v * m),
        digits=2,
        number=force_number,
        main=True,
    )


def _too_short(values: Values) -> str:
    return (
        f"Гальмівний шлях {format_number(values['distance'])} м не довший за шлях підготовки "
        f"гальм ({format_number(values['speed'] * values['prep_time'], 1)} м). Задайте довший "
        "шлях; перевірте також, що швидкість задано в м/с."
    )


def write_wear(work: Outline, inputs: Inputs) -> None:
    work.section("wear", "Зношування колодок")
    least = work.given(
        *("least_thickness", "H_0", "Найменша допустима товщина колодки", "м"),
        MATERIALS[inputs["shoes"]].thinnest,
    )
    if inputs["shoes"] != CAST_IRON:
        work.text(
            "Формули (3.10)–(3.15) стосуються чавунних колодок. Композиційні до катастрофічного "
            "зношування не доходять, і їхня найменша товщина від профілю колії не залежить."
        )
        return
    if inputs["grade"] < -TRAIN_RESISTANCE:
        _wear_on_descent(work, inputs)
    else:
        work.text(
            "Формули (3.10)–(3.12) не застосовуємо: вони описують тривале гальмування на спуску, "
            "крутішому за 2 ‰, а тут ухил не долає опору руху."
        )
    work.heading("Товщина колодок перед рейсом")
    drop = work.result(
        *("descent_sum", "Σ_iL", "Сума добутків крутості спусків на їхню довжину", ""),
        column_sum(work["descents.grade"] * work["descents.length"]),
        digits=1,
    )
    for name, mark, profile, number, thickness in (
        ("plain", "рівн", "рівнинного", "3.13", 0.01 + 0.00015 * work["braked_run"]),
        ("mountain", "гір", "гірського", "3.14", 0.01 + 0.00003 * drop),
    ):
        work.result(
            *(f"thickness_{name}", f"H_{mark}", f"Найменша товщина для {profile} профілю", "м"),
            maximum(thickness, least),
            digits=5,
            number=number,
            main=True,
            alternatives=(FLOOR_OMITTED(thickness),),
        )
    work.result(
        *("route_wear", "ΔH_д", "Зношування на дільниці зі спусками", "мм"),
        work["wear_factor"] * drop,
        digits=2,
        number="3.15",
        note="Формула дає міліметри, хоча у вказівках названо метри.",
    )


def _wear_on_descent(work: Outline, inputs: Inputs) -> None:
    time = work["wear_time" if "wear_time" in inputs else "braking_time"]
    if "mean_speed" not in inputs:
        work.detail("mean_speed", "v_ср", "Середня швидкість", "м/с", work["speed"] / 2, 2)
    v, area, share = quantities(work, "mean_speed shoe_area shoe_heat_share")
    of_axle = (absolute(work["grade"]) - TRAIN_RESISTANCE, work["axle_load"])
    force = work.result(
        *("descent_force", "B_Г", "Середня гальмівна сила колеса на спуску", "Н"),
        0.5 * of_axle[0] * of_axle[1],
        digits=1,
        number="3.11",
        alternatives=(WHOLE_AXLE(of_axle[0] * of_axle[1]),),
    )
    critical = work.result(
        *("critical_time", "t_кр", "Критичний час безперервного гальмування", "с"),
        (95 * Number(1e5, "10⁵") * area / (share * force * v)) ** 2,
        digits=0,
        number="3.12",
        main=True,
    )
    work.require(
        time < critical,
        lambda values: (
            f"Гальмування триває {format_number(values[time.id], 0)} с, а критичний час — "
            f"{format_number(values[critical.id], 0)} с. Після нього чавунна колодка зношується "
            "катастрофічно швидко, і формула зношування (3.10) не діє."
        ),
    )
    endurance = 5 * Number(1e9, "10⁹") * area / (share * force * v * time) - 525 / sqrt(time)
    work.result(
        *("wear", "ΔH", "Зношування колодки за одне гальмування", "м"),
        0.04 / (work["shoe_quality"] * endurance),
        digits=7,
        number="3.10",
        main=True,
    )
