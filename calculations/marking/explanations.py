"""Words for verdicts and codes. None holds a computed value, so a student may see them all."""

from collections.abc import Iterable

from calculations.formulas.chain import Chain
from calculations.formulas.steps import Mistake, Reading

VERDICT_TITLES = {
    "correct": "правильно",
    "carried": "за власними числами",
    "accepted": "зараховано",
    "wrong": "помилка",
    "unreadable": "не прочитано",
    "missing": "немає відповіді",
}

UNIT_SLIP = Mistake(
    "unit-slip",
    "Помилка в одиницях",
    "Перевірте одиниці всіх величин у формулі й одиницю, у якій треба подати відповідь.",
)
OTHER_VARIANT = Mistake(
    "other-variant",
    "Числа іншого варіанта",
    "Розрахунок відповідає вихідним даним іншого варіанта. Звірте їх зі своїм завданням.",
)


def explain(chain: Chain, code: str | None) -> Mistake | Reading | None:
    """The title and the hint of a verdict's code."""
    for general in (UNIT_SLIP, OTHER_VARIANT):
        if general.code == code:
            return general
    for step in chain.steps.values():
        for way in step.alternatives:
            if way.code == code:
                kind = Mistake if way.kind == "mistake" else Reading
                return kind(way.code, way.title, way.hint)
    return None


def readings_of(chains: Iterable[Chain]) -> list[Reading]:
    """The readings that a teacher may refuse."""
    ways = (way for chain in chains for step in chain.steps.values() for way in step.alternatives)
    found = {way.code: way for way in ways if way.kind == "reading"}
    return [Reading(way.code, way.title, way.hint) for way in found.values()]
