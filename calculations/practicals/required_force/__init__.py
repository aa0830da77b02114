"""The brake force that stops a wagon in a given distance, against what adhesion allows."""

from random import Random

from calculations.formulas.outline import Outline
from calculations.practicals.inputs import Inputs, NumberInput, PairsInput
from calculations.practicals.practical import Practical, pick
from calculations.practicals.required_force.adhesion import write_adhesion
from calculations.practicals.required_force.force import write_deceleration, write_force

MAIN = (
    NumberInput("speed", "Початкова швидкість", "V_н", "км/год", 10, 200),
    NumberInput("grade", "Ухил колії (спуск — з мінусом)", "i", "‰", -60, 60),
    NumberInput("gross", "Маса вагона брутто", "Q", "т", 10, 300),
    NumberInput("axles", "Кількість осей", "n", "", 2, 16, whole=True, default=4),
    NumberInput("distance", "Розрахунковий гальмівний шлях", "S_т", "м", 10, 10000),
)
CONSTANTS = (
    NumberInput("prep_time", "Час підготовки гальм на площадці", "d_1", "с", 0, 30, default=7),
    NumberInput(
        "prep_time_grade", "Складова часу підготовки від ухилу", "l_1", "с", 0, 30, default=10
    ),
    NumberInput(
        "adhesion_margin", "Коефіцієнт запасу за зчепленням", "K_с", "", 0.5, 1, default=0.85
    ),
)
SPEED_FACTORS = PairsInput(
    "speed_factors",
    "Додаткові значення функції швидкості ψ(V)",
    (
        NumberInput("speed_factors.speed", "Швидкість", "V", "км/год", 0, 200),
        NumberInput("speed_factors.factor", "Значення функції", "ψ_V", "", 0.1, 1),
    ),
    optional=True,
    note="потрібні для швидкостей понад 100 км/год",
)


def write(work: Outline, inputs: Inputs) -> None:
    write_force(work)
    write_deceleration(work)
    write_adhesion(work, inputs)


def propose(rng: Random) -> dict[str, object]:
    speed = pick(rng, 70, 100, 10)
    return {
        "speed": speed,
        "grade": pick(rng, -12, -4, 1),
        "gross": pick(rng, 70, 100, 1),
        "distance": round(speed**2 * rng.uniform(0.07, 0.14), -1),
    }


PRACTICAL = Practical(
    key="required-force",
    title="Потрібна гальмівна сила та умова зчеплення",
    summary="Питома гальмівна сила за заданим гальмівним шляхом і за сповільненням; "
    "допустима сила за умовою гальмування без юза.",
    origin="Розрахунок — за прикладом курсової роботи МІІТ для критого вагона на роликових "
    "підшипниках. Три формули відновлено за числами прикладу, бо його запис їм суперечить: "
    "у середньому опорі квадрат швидкості ділиться на 3, а не на 2; у сповільненні швидкість "
    "стоїть у квадраті; у коефіцієнті зчеплення від навантаження віднімається 50, а не 60.",
    groups={"Вагон і гальмування": MAIN, "Сталі": CONSTANTS, "Зчеплення": (SPEED_FACTORS,)},
    example={"speed": 100, "grade": -6, "gross": 93, "axles": 4, "distance": 1200},
    write=write,
    propose=propose,
)
