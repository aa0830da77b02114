"""Section 1.1 of the example: the force from the distance, then from the deceleration."""

from calculations.formulas.expressions import Expression, Number, Values
from calculations.formulas.functions import THOUSAND, round_half_up, sqrt
from calculations.formulas.notation import format_number
from calculations.formulas.outline import Outline
from calculations.formulas.steps import Mistake, Reading
from calculations.practicals.practical import quantities

KMH = 0.278  # m/s in one km/h, as the example has it
TOO_STEEP = (
    "Підйом надто крутий для такого шляху: час підготовки гальм виходить від’ємним, і формула "
    "не діє. Задайте коротший гальмівний шлях або менший ухил."
)

SQUARE_HALVED = Reading(
    "resistance-as-printed",
    "Середній опір узято за надрукованою формулою",
    "Середнє значення квадрата швидкості дає дільник 3; дільник 2 у прикладі — друкарська помилка.",
)
COEFFICIENT_ROUNDED = Reading(
    "resistance-coefficient-rounded",
    "Коефіцієнт при квадраті швидкості округлено до тисячних",
    "Так зроблено в прикладі, але від коефіцієнта лишається одна значуща цифра.",
)
GRADE_SIGN = Mistake(
    "grade-sign", "Змінено знак ухилу", "Ухил підйому додатний, ухил спуску від’ємний."
)
SMALLER_ROOT = Mistake(
    "smaller-root",
    "Узято менший корінь рівняння",
    "Гальмівна сила — більший із двох коренів: перед радикалом стоїть плюс.",
)
FULL_DISTANCE = Mistake(
    "full-distance",
    "Узято повний гальмівний шлях",
    "Сповільнення рахують за дійсним гальмівним шляхом, без шляху підготовки гальм.",
)
SPEED_NOT_SQUARED = Mistake(
    "speed-not-squared",
    "Швидкість не піднесено до квадрата",
    "У формулі сповільнення в прикладі пропущено квадрат швидкості.",
)


def write_force(work: Outline) -> None:
    work.section("force", "Потрібна гальмівна сила за гальмівним шляхом")
    v, grade, distance, d, lag = quantities(work, "speed grade distance prep_time prep_time_grade")
    xi = work.given("unit_deceleration", "ξ", "Сповільнення від сили 1 Н/т", "км/год²", 12)
    q = work.result(
        "axle_load", "q_0", "Маса, що припадає на вісь", "т", work["gross"] / work["axles"], 2
    )
    work.require(q <= 40, "На вісь припадає понад 40 т: перевірте масу вагона й кількість осей.")
    a1 = work.detail("resistance_a", "a_1", "Стала частина опору", "Н/т", 7 + 30 / q, 2)
    b1 = work.detail("resistance_b", "b_1", "Коефіцієнт при швидкості", "", 1 / q, 4)
    c1 = work.detail("resistance_c", "c_1", "Коефіцієнт при квадраті швидкості", "", 0.025 / q, 6)

    def mean_resistance(square_term: Expression) -> Expression:
        return a1 + b1 / 2 * v + square_term * v**2

    w = work.result(
        *("resistance", "w_ос", "Середній основний питомий опір руху", "Н/т"),
        mean_resistance(c1 / 3),
        digits=2,
        main=True,
        alternatives=(
            SQUARE_HALVED(mean_resistance(c1 / 2)),
            COEFFICIENT_ROUNDED(mean_resistance(round_half_up(c1 * THOUSAND) / THOUSAND / 3)),
        ),
    )
    i = work.result(
        *("grade_force", "i_с", "Питома сила від ухилу", "Н/т", 10 * grade, 1),
        spread=400,  # a reversed sign is still worth following
        alternatives=(GRADE_SIGN(-10 * grade),),
    )

    braked = distance - KMH * v * d
    work.require(braked > 0, _too_short)
    work.require(
        xi * (w + i) * distance < 500 * v**2,
        "На такому шляху вагон зупиняють самі опір руху й підйом: гальмівна сила не потрібна. "
        "Задайте коротший гальмівний шлях.",
    )
    work.text(
        "Гальмівний шлях складається зі шляху підготовки гальм і дійсного шляху. Обидва залежать "
        "від гальмівної сили, тому вона є коренем рівняння b_т² + A·b_т + B = 0."
    )
    a = work.result(
        *("quadratic_a", "A", "Коефіцієнт рівняння", "Н/т"),
        w + i + (KMH * xi * v * lag * i - 500 * v**2) / (xi * braked),
        digits=1,
    )
    b = work.result(
        *("quadratic_b", "B", "Вільний член рівняння", "", KMH * v * lag * i * (w + i) / braked, 1)
    )
    root = sqrt(a**2 / 4 - b)
    larger = -(a / 2) + root
    work.require(larger > 0, TOO_STEEP)
    force = work.result(
        *("force", "b_т", "Потрібна питома гальмівна сила", "Н/т", larger, 1),
        main=True,
        alternatives=(SMALLER_ROOT(-(a / 2) - root),),
    )
    work.require(d - lag * i / force >= 0, TOO_STEEP)
    work.result(
        *("actual_distance", "S_д", "Дійсний гальмівний шлях", "м"),
        500 * v**2 / (xi * (force + w + i)),
        digits=1,
        main=True,
    )


def _too_short(values: Values) -> str:
    run = format_number(KMH * values["speed"] * values["prep_time"], 1)
    return (
        f"Гальмівний шлях {format_number(values['distance'])} м не довший за шлях підготовки "
        f"гальм ({run} м): вагон пройде його ще до початку гальмування."
    )


def write_deceleration(work: Outline) -> None:
    work.section("deceleration", "Перевірка за сповільненням")
    v, actual, xi, w, i = quantities(
        work, "speed actual_distance unit_deceleration resistance grade_force"
    )
    deceleration = work.result(
        *("deceleration", "a_т", "Середнє сповільнення", "м/с²", 0.039 * (v**2 / actual), 3),
        main=True,
        alternatives=(
            FULL_DISTANCE(0.039 * (v**2 / work["distance"])),
            SPEED_NOT_SQUARED(0.039 * (v / actual)),
        ),
    )
    for name, mark, title, value in (
        ("design", "р", "Розрахункове", 1.3),
        ("limit", "max", "Найбільше допустиме", 2),
    ):
        target = work.given(
            f"deceleration_{name}", f"a_{mark}", f"{title} сповільнення", "м/с²", value
        )
        retarding = Number(500) / (0.039 * xi) * target
        work.result(
            *(f"force_{name}", f"b_{mark}"),
            f"Питома гальмівна сила для сповільнення {format_number(value)} м/с²",
            "Н/т",
            retarding - w - i,
            0,
            main=True,
            alternatives=(GRADE_SIGN(retarding - w + i, "subtracted"),),
        )
    work.check(
        *("deceleration", "Сповільнення", deceleration <= work["deceleration_limit"], "м/с²"),
        passed="Сповільнення в допустимих межах і не загрожує вантажу.",
        failed="Сповільнення завелике: потрібен довший гальмівний шлях або менша швидкість.",
    )
