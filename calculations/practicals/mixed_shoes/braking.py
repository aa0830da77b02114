"""Braking distance by speed intervals, and the conversion between the two kinds of shoe."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import count

from calculations.formulas.expressions import Expression, Number, Quantity
from calculations.formulas.functions import column_sum
from calculations.formulas.outline import Outline
from calculations.formulas.solution import Unsolvable
from calculations.formulas.steps import Mistake
from calculations.practicals.practical import quantities

SETTLED = 0.0005  # the relative difference of the two distances at which iterations stop
MOST_ITERATIONS = 15

LABELS_SWAPPED = Mistake(
    "friction-labels-swapped",
    "Узято формулу тертя іншого матеріалу",
    "У статті переплутано позначення формул (9) і (10): множник 0,27 належить чавунним колодкам.",
)
SPEED_NOT_MEAN = Mistake(
    "speed-not-mean",
    "Узято не середню швидкість інтервалу",
    "Тертя та опір рахують за середньою швидкістю інтервалу, а не за початковою.",
)
GROSS_FOR_AXLE_LOAD = Mistake(
    "gross-for-axle-load",
    "Узято масу всього вагона",
    "У знаменнику формули опору стоїть маса, що припадає на одну вісь.",
)


@dataclass(frozen=True)
class Shoes:
    key: str
    mark: str  # the subscript of its symbols
    genitive: str
    number: str
    friction: Callable[[Expression], Expression]


CAST = Shoes("cast", "ч", "чавунних", "6", lambda v: 0.27 * ((v + 100) / (5 * v + 100)))
COMPOSITE = Shoes(
    "composite", "к", "композиційних", "10", lambda v: 0.36 * ((v + 150) / (2 * v + 150))
)


def _resistance(speed: Expression, axle_load: Expression) -> Expression:
    return 0.7 + (8 + 0.16 * speed + 0.0023 * speed**2) / axle_load


class Braking:
    """The car's speed intervals, with the friction and the resistance in each."""

    def __init__(self, work: Outline, speed: float) -> None:
        self.work = work
        starts = [speed, *(v for v in range(150, 0, -10) if v < speed)]
        self.rows = [f"{start:.15g}" for start in starts]
        with work.over(self.rows):
            start = work.given("interval.start", "V_п", "Початок інтервалу", "км/год", starts)
            end = work.given("interval.end", "V_к", "Кінець інтервалу", "км/год", [*starts[1:], 0])
            mean = work.detail(
                "interval.speed", "V_с", "Середня швидкість", "км/год", (start + end) / 2, 1
            )
            work.result(
                *("interval.resistance", "w_0", "Основний питомий опір руху", "Н/кН"),
                _resistance(mean, work["axle_load"]),
                digits=3,
                number="7",
                alternatives=(
                    SPEED_NOT_MEAN(_resistance(start, work["axle_load"])),
                    GROSS_FOR_AXLE_LOAD(_resistance(mean, work["gross"])),
                ),
            )
            for shoes, other in ((COMPOSITE, CAST), (CAST, COMPOSITE)):
                work.result(
                    f"interval.{shoes.key}_friction",
                    f"φ_{shoes.mark}",
                    f"Коефіцієнт тертя {shoes.genitive} колодок",
                    "",
                    shoes.friction(mean),
                    digits=4,
                    number=shoes.number,
                    alternatives=(
                        SPEED_NOT_MEAN(shoes.friction(start)),
                        LABELS_SWAPPED(other.friction(mean)),
                    ),
                )

    def stretch(self, shoes: Shoes, delta: Quantity) -> Expression:
        """The distance run in each interval, on level track."""
        start, end, resistance = quantities(
            self.work, "interval.start interval.end interval.resistance"
        )
        force = 1000 * self.work[f"interval.{shoes.key}_friction"] * delta
        return Number(500) * (start**2 - end**2) / (120 * (force + resistance))

    def convert(
        self, name: str, delta: Quantity, distance: Quantity, source: Shoes, target: Shoes
    ) -> Expression:
        """The coefficient of `target` shoes that stops the car in the same distance.

        The paper shows the iterations of the conversion to cast iron, so only those are asked for.
        """
        work, speed = self.work, self.work["speed"]
        add = work.result if target is CAST else work.detail
        prime = "" if target is CAST else "′"
        ratio = source.friction(speed) / target.friction(speed)
        estimate: Expression = delta * ratio
        columns = []
        for turn in count():
            if turn == MOST_ITERATIONS:
                raise Unsolvable(
                    "Наближення не збігаються: гальмівна сила замала проти опору руху. "
                    "Перевірте коефіцієнти натиснення й масу вагона."
                )
            swapped = LABELS_SWAPPED(delta * (target.friction(speed) / source.friction(speed)))
            trial = add(
                *(f"{name}_{turn}.delta", f"δ{prime}_{turn}"),
                f"Наближення {turn}: коефіцієнт натиснення {target.genitive} колодок",
                "",
                estimate,
                4,
                number="5" if turn else "8",
                alternatives=() if turn else (swapped,),
            )
            with work.over(self.rows):
                column = work.detail(
                    *(f"{name}_{turn}.step", f"ΔS{prime}_{turn}"),
                    f"Наближення {turn}: шлях в інтервалі",
                    "м",
                    self.stretch(target, trial),
                    2,
                )
            columns.append(column)
            run = add(
                *(f"{name}_{turn}.distance", f"S{prime}_{turn}"),
                f"Наближення {turn}: гальмівний шлях",
                "м",
                column_sum(column),
                1,
            )
            estimate = trial * (run / distance)
            if abs((run / distance).evaluate(work.chain().reference.values) - 1) < SETTLED:
                break
        work.table(
            f"Шляхи в інтервалах у перерахунку на тертя {target.genitive} колодок",
            [work["interval.start"], work["interval.end"], *columns],
        )
        return estimate
