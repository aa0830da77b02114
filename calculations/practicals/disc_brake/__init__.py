"""The main parameters of a passenger car's disc brake."""

from random import Random

from calculations.formulas.outline import Outline
from calculations.practicals.disc_brake.adhesion import write_efficiency, write_power
from calculations.practicals.disc_brake.inputs import CAR, CONSTANTS, MISSING
from calculations.practicals.disc_brake.parts import write_cylinder, write_pad
from calculations.practicals.inputs import Inputs
from calculations.practicals.practical import Practical, pick


def write(work: Outline, inputs: Inputs) -> None:
    write_power(work)
    write_pad(work)
    write_cylinder(work, inputs)
    write_efficiency(work)


def propose(rng: Random) -> dict[str, object]:
    tare = pick(rng, 460, 590, 5)
    return {
        "speed": pick(rng, 33, 50, 0.5),
        "weight": tare + pick(rng, 40, 80, 5),
        "tare": tare,
        "sections": rng.choice((4, 5, 6, 8)),
        "unloading": pick(rng, 10, 16, 0.5),
        "grade": pick(rng, -28, -16, 1),
        "descent_speed": pick(rng, 16, 25, 1),
        "spring_diameter": pick(rng, 50, 70, 5),
    }


PRACTICAL = Practical(
    key="disc-brake",
    title="Основні параметри дискового гальма",
    summary="Гальмівна потужність і кількість дисків, накладка, пружина й циліндр, "
    "коефіцієнти натиснення та перевірка на юз.",
    origin="Номери формул — за частиною 2 методичних вказівок УкрДУЗТ «Сучасні гальмові системи "
    "вагонів». У наявній копії втрачено знаки дій, грецькі літери й таблиці варіантів, тому всі "
    "формули (2.1)–(2.22) відновлено за вцілілими числами, поясненнями та механікою. Тари, "
    "розвантаження осі, спуску, діаметра пружини, ширини каналу, ККД і ряду циліндрів у вказівках "
    "немає: їхні типові значення — припущення.",
    groups={
        "Вагон": CAR,
        "Дані, яких немає в методичних вказівках": MISSING,
        "Сталі з методичних вказівок": CONSTANTS,
    },
    example={"speed": 44.4, "weight": 600, "axles": 4},
    write=write,
    propose=propose,
)
