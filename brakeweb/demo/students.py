"""Invented students, and how each of them calculates. No name here is a real person's."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calculations.formulas.chain import Chain
from calculations.formulas.notation import format_number
from calculations.marking.simulation import simulate


@dataclass(frozen=True)
class InventedStudent:
    surname: str
    first_name: str
    record_book: str
    variant: int  # one of the three that Table А.1 offers
    choices: Mapping[str, float] = field(default_factory=dict)
    ways: tuple[str, ...] = ()  # readings and mistakes
    slips: Mapping[str, float] = field(default_factory=dict)
    typed: Mapping[str, str] = field(default_factory=dict)  # in place of a number
    worked_variant: int | None = None  # whose data were used, if not the student's own

    def answers(self, chain: Chain) -> dict[str, str | float]:
        numbers = simulate(chain, choices=self.choices, ways=self.ways, slips=self.slips, digits=4)
        return {**{cell: format_number(number) for cell, number in numbers.items()}, **self.typed}


_SHARED_SLIPS = {"air.pressure_abs": 1.18, "rig.tare_weight": 1.12, "train.loco_resistance": 1.4}

HANDED_IN = (
    InventedStudent("Абеткова", "Олена", "260110", 1),
    InventedStudent(
        "Буферний", "Тарас", "260112", 17, choices={"air.cylinder": 400, "strength.steel": 2}
    ),
    InventedStudent("Вигадана", "Ірина", "260113", 31, ways=("composite-not-halved",)),
    InventedStudent("Гальмівний", "Остап", "260114", 9, ways=("one-plate", "factor-41-7")),
    InventedStudent("Демонстрова", "Марія", "260115", 22, ways=("no-cos", "hanger-as-printed")),
    InventedStudent("Зразковий", "Назар", "260144", 36, slips={"train.weight": 1.25}),
    InventedStudent("Колодкова", "Софія", "260117", 28, ways=("one-plate", "service-not-reduced")),
    InventedStudent("Макетний", "Данило", "260118", 14, worked_variant=37),
    InventedStudent(
        "Прикладна",
        "Дарина",
        "260119",
        33,
        slips={"strength.lever.moment": 0.1},
        typed={"air.pressure": "12.тра", "train.length": "", "fem.lever.peak_stress": "168"},
    ),
    InventedStudent("Умовний", "Богдан", "260128", 35, ways=("grade-sign",), slips=_SHARED_SLIPS),
    InventedStudent("Шаблонний", "Юрій", "260138", 35, ways=("grade-sign",), slips=_SHARED_SLIPS),
)
# Their works lie in a file, for the newcomer to upload.
IN_A_FILE = (
    InventedStudent("Пробна", "Леся", "260124", 4, ways=("loco-brakes-omitted", "one-plate")),
    InventedStudent("Тестовий", "Ярема", "260125", 5, slips={"distance.step.50": 1.3}),
)
# The newcomer hands in as this student.
NOT_STARTED = InventedStudent("Новачкова", "Зоряна", "260121", 11)
