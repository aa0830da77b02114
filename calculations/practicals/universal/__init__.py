"""Freight brakes under ГОСТ 34434-2018, by power laws between distance and coefficient."""

from random import Random

from calculations.practicals.inputs import Inputs, NumberInput, PairsInput
from calculations.practicals.practical import Practical, pick
from calculations.practicals.universal.steps import write
from calculations.practicals.universal.tables import LONGEST_DISTANCE, POWER_LAWS


def _nearest_load(inputs: Inputs) -> float:
    return min(POWER_LAWS, key=lambda load: abs(load - inputs["axle_load"]))


MAIN = (
    NumberInput(
        *("axle_load", "Осьове навантаження", "q_0", "кН", 150, 350),
        outside="коефіцієнти отримано для завантажених вагонів",
    ),
    NumberInput(
        *("speed", "Швидкість на початку гальмування", "V_0", "км/год"),
        options=tuple(LONGEST_DISTANCE),
        outside="для цієї швидкості немає коефіцієнтів у таблиці 2",
    ),
    NumberInput(
        *("distance", "Заданий гальмівний шлях", "S", "м", 200, 3000),
        optional=True,
        note="або задайте коефіцієнт натиснення",
    ),
    NumberInput(
        *("delta", "Дійсний коефіцієнт натиснення за табличного навантаження"),
        "δ_д",
        "кН/т",
        0.2,
        10,
        optional=True,
        note="або задайте гальмівний шлях",
    ),
    NumberInput(
        *("gross", "Маса вагона брутто", "Q", "т", 20, 300),
        default=lambda inputs: round(4 * inputs["axle_load"] / 9.81, 1),
        source="assumed",
        note="типово — маса чотиривісного вагона з таким навантаженням",
    ),
    NumberInput(
        *("reference_axle_load", "Табличне осьове навантаження", "q_н", "кН"),
        options=tuple(POWER_LAWS),
        outside="для цього навантаження немає коефіцієнтів у таблиці 2",
        default=_nearest_load,
        note="типово — найближче до заданого",
    ),
)
HARDWARE = (
    NumberInput("shoe_count", "Кількість колодок вагона", "m", "", 2, 32, whole=True, default=8),
    NumberInput(
        "cylinders", "Кількість гальмівних циліндрів", "κ", "", 1, 8, whole=True, default=2
    ),
    NumberInput("piston_diameter", "Діаметр поршня", "d_ц", "м", 0.1, 0.5, default=0.254),
    NumberInput("pressure", "Тиск у циліндрі", "p_ц", "кПа", 50, 600, default=300),
    NumberInput("cylinder_efficiency", "ККД циліндра", "η_ц", "", 0.5, 1, default=0.98),
    NumberInput("stroke", "Вихід штока", "l_шт", "м", 0.01, 0.25, default=0.065),
    NumberInput(
        "spring_preload", "Попередній стиск пружини циліндра", "P_ц", "кН", 0, 5, default=0.883
    ),
    NumberInput("spring_rate", "Жорсткість пружини циліндра", "Ж_ц", "кН/м", 0, 20, default=2.3),
    NumberInput(
        "adjuster_preload", "Попередній стиск пружини регулятора", "P_р", "кН", 0, 5, default=0.883
    ),
    NumberInput(
        "adjuster_rate", "Жорсткість пружини регулятора", "Ж_р", "кН/м", 0, 50, default=20.8
    ),
    NumberInput(
        "adjuster_squeeze",
        "Стиск пружини регулятора гальмуванням",
        "l_р",
        "м",
        0,
        0.1,
        default=0.01,
    ),
    NumberInput(
        "adjuster_ratio", "Передаточне число привода регулятора", "n_р", "", 0, 2, default=0.47
    ),
    NumberInput("rigging_efficiency", "ККД важільної передачі", "η_п", "", 0.5, 1, default=0.95),
)
PAIRS = PairsInput(
    "pairs",
    "Пари значень для нових коефіцієнтів",
    (
        NumberInput("pairs.distance", "Гальмівний шлях", "S_i", "м", 10, 10000),
        NumberInput("pairs.delta", "Коефіцієнт натиснення", "δ_i", "кН/т", 0.01, 100),
    ),
    least=2,
    optional=True,
    note="наприклад, 800:2,04; 950:1,55; 1060:1,31",
)


def propose(rng: Random) -> dict[str, object]:
    speed = rng.choice(list(LONGEST_DISTANCE))
    return {
        # Far enough from a tabulated load for the corrections to matter.
        "axle_load": round(
            rng.choice(list(POWER_LAWS)) + rng.choice((-1, 1)) * pick(rng, 4, 7, 0.1), 1
        ),
        "speed": speed,
        "distance": LONGEST_DISTANCE[speed] + pick(rng, -220, 20, 10),
        "pressure": pick(rng, 280, 340, 10),
        "stroke": pick(rng, 0.04, 0.08, 0.005),
    }


PRACTICAL = Practical(
    key="universal",
    title="Універсальні формули за ГОСТ 34434-2018",
    summary="Коефіцієнт натиснення й гальмівний шлях вантажного поїзда за степеневими "
    "залежностями, передаточне число важільної передачі, добір нових коефіцієнтів.",
    origin="Номери формул і таблиць — за статтею О. Сафронова про розрахунок гальмівної "
    "ефективності вантажних поїздів за універсальними формулами. Виправлено друкарські помилки: "
    "знаменники формул (5) і (6) відновлено за методом найменших квадратів, у прикладі 3 маса "
    "вагона — 94 т, а не 64, останній рядок таблиці 3 стосується навантаження 294,3 кН.",
    groups={
        "Вагон і гальмування": MAIN,
        "Гальмівне обладнання (таблиця 4)": HARDWARE,
        "Добір коефіцієнтів": (PAIRS,),
    },
    example={"axle_load": 230.5, "speed": 90, "distance": 900, "gross": 94},
    write=write,
    propose=propose,
)
