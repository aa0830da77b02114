"""Heat and wear of shoes and wheels, and a wheelset's slide."""

from random import Random

from calculations.course.inputs import CAST_IRON, COMPOSITE
from calculations.formulas.outline import Outline
from calculations.practicals.inputs import Inputs
from calculations.practicals.practical import Practical, pick
from calculations.practicals.thermal.inputs import BRAKING, HEATING, SLIDE, WEAR
from calculations.practicals.thermal.shoe import write_allowed_force, write_wear
from calculations.practicals.thermal.slide import write_slide
from calculations.practicals.thermal.wheel import write_heating


def write(work: Outline, inputs: Inputs) -> None:
    write_allowed_force(work, inputs)
    write_wear(work, inputs)
    write_slide(work, inputs)
    write_heating(work, inputs)


def propose(rng: Random) -> dict[str, object]:
    cast_iron = rng.random() < 0.5
    speed = pick(rng, 18, 25, 0.1) if cast_iron else pick(rng, 22, 33, 0.1)
    braking: dict[str, object] = {
        "speed": speed,
        "distance": round(speed**2 * rng.uniform(1.3, 1.9), -1),
        "grade": pick(rng, -14, -6, 1),
        "prep_time": pick(rng, 5, 9, 1),
    }
    if not cast_iron:
        return {**braking, "shoes": COMPOSITE, "axle_load": pick(rng, 120, 245, 5)}
    return {
        **braking,
        "shoes": CAST_IRON,
        # Cast iron locks only a lightly loaded wheelset with a force that a real brake has.
        "axle_load": pick(rng, 70, 120, 5),
        "wear_time": pick(rng, 300, 1200, 60),
        "mean_speed": pick(rng, 10, 17, 1),
        "braked_run": pick(rng, 25, 120, 5),
        "descents": [[pick(rng, 8, 22, 1), pick(rng, 3, 12, 1)] for _ in range(3)],
    }


PRACTICAL = Practical(
    key="thermal",
    title="Теплові режими та зношування в гальмуванні",
    summary="Допустиме натиснення колодки за нагріванням, зношування колодок, "
    "заклинювання колісної пари й температура поверхні колеса.",
    origin="Номери формул — за частиною 3 методичних вказівок УкрДУЗТ «Сучасні гальмові системи "
    "вагонів». У наявній копії втрачено знаки дій і частину формул, тому (3.1)–(3.15) та "
    "(3.22)–(3.28) відновлено так, щоб вони відтворювали вцілілі сталі. Формули юза (3.16)–(3.21) "
    "втрачено повністю: замість них подано власне виведення з рівняння обертання колісної пари.",
    groups={
        "Гальмування": BRAKING,
        "Нагрівання колеса": HEATING,
        "Зношування чавунних колодок": WEAR,
        "Юз колісної пари": SLIDE,
    },
    example={
        "speed": 27.8,
        "distance": 1200,
        "grade": -6,
        "axle_load": 230,
        "prep_time": 7,
        "shoes": COMPOSITE,
    },
    write=write,
    propose=propose,
)
