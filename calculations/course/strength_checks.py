"""Checks of stresses and sizes. A failed one names the size or the steel that passes."""

import math
from collections.abc import Mapping

from calculations.course.tables import STEELS
from calculations.formulas.expressions import Expression, Quantity, Values
from calculations.formulas.functions import ceil, maximum
from calculations.formulas.notation import format_number
from calculations.formulas.outline import Outline
from calculations.formulas.permitted import Between
from calculations.formulas.steps import Step

LARGEST_SIZE = 400  # mm


def size(
    work: Outline, id: str, symbol: str, title: str, default: float, source: str = "guide"
) -> Quantity:
    """A size of a standard part, which the student may change within reason."""
    permitted = Between(default / 2, default * 2)
    return work.choice(f"strength.{id}", symbol, title, "мм", default, permitted, source=source)


def check_stress(
    work: Outline, stress: Quantity, limit: str, remedy: Quantity, advisory: bool = False
) -> None:
    """`limit` is a column of Table 5, and `remedy` the size to enlarge."""
    allowed, steps = work[f"strength.allowed_{limit}"], work.steps

    def failed(values: Values) -> str:
        ways = []
        if enough := _least_size(steps, values, remedy.id, stress.id, allowed.id):
            title = steps[remedy.id].title
            ways.append(f"{title[0].lower()}{title[1:]} від {enough} мм")
        for number, steel in enumerate(STEELS, start=1):
            trial = _reworked(steps, values, "strength.steel", number, stress.id)
            if steel.rolled and trial[stress.id] <= trial[allowed.id]:
                ways.append(f"сталь {steel.title}")
                break
        opening = "Напруження більше за допустиме."
        return f"{opening} Умову задовольняє {' або '.join(ways)}." if ways else opening

    title = steps[stress.id].title
    passed = "Міцність забезпечено."
    work.check(stress.id, title, stress <= allowed, "МПа", passed, failed, advisory)


def check_size(work: Outline, required: Quantity, standard: Expression) -> None:
    def failed(values: Values) -> str:
        enough = format_number(math.ceil(values[required.id]))
        return f"Типова деталь замала: потрібно щонайменше {enough} мм."

    title = work.steps[required.id].title
    work.check(required.id, title, required <= standard, "мм", "Типова деталь підходить.", failed)


def adopt(
    work: Outline, required: Quantity, standard: Quantity, title: str, least: float = 0
) -> None:
    """Check the standard part, and take it or the next whole size that is enough."""
    check_size(work, required, standard)
    work.choice(
        f"{required.id}_adopted",
        f"{required.symbol}_пр",
        title,
        "мм",
        maximum(ceil(required), maximum(standard, least) if least else standard),
        Between(maximum(required, least), maximum(3 * required, LARGEST_SIZE)),
        guesses=(),
    )


def _least_size(
    steps: Mapping[str, Step], values: Values, size_id: str, stress_id: str, limit_id: str
) -> int | None:
    for millimetres in range(math.floor(values[size_id]) + 1, LARGEST_SIZE):
        trial = _reworked(steps, values, size_id, millimetres, stress_id)
        if trial[stress_id] <= trial[limit_id]:
            return millimetres
    return None


def _reworked(
    steps: Mapping[str, Step], values: Values, changed: str, value: float, last: str
) -> Values:
    ids, trial = list(steps), {**values, changed: float(value)}
    for step_id in ids[ids.index(changed) + 1 : ids.index(last) + 1]:
        trial[step_id] = steps[step_id].evaluate(trial)
    return trial
