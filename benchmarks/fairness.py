"""How often invented students are marked wrongly, on all 80 variants.

An honest work has one reading, or one undeclared choice of those that the marker can guess. A
slipped work has one asked number 5 to 30 % off, carried on faithfully. Each is rounded at every
step to three, four or six digits.
"""

from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import Any

from benchmarks.figures import Figure
from calculations.course.chain import course_chain
from calculations.formulas.chain import Chain
from calculations.marking.marker import mark
from calculations.marking.scheme import Scheme
from calculations.marking.simulation import simulate
from variants.inputs import shipped_inputs

WORKS_OF_A_VARIANT = 15
DIGITS = (3, 4, 6)
FACTORS = (0.7, 0.9, 0.95, 1.05, 1.15, 1.3)
PRESETS = {"everything": "Everything asked", "main": "Main results asked"}


def measure(folder: Path) -> list[Figure]:
    return [figure for preset in PRESETS for figure in _figures(preset)]


def _figures(preset: str) -> list[Figure]:
    rng, scheme, marked_down, missed = Random(1), Scheme(asked=preset), [], []
    for chain in map(course_chain, shipped_inputs().values()):
        asked, ways = scheme.asked_cells(chain), list(_honest_ways(chain))
        # A count or a standard size does not slip by a few per cent.
        smooth = [cell for cell in asked if not _is_discrete(chain, cell)]
        for number in range(WORKS_OF_A_VARIANT):
            digits = DIGITS[number % len(DIGITS)]
            honest = simulate(chain, digits=digits, **rng.choice(ways))
            slip = {rng.choice(smooth): rng.choice(FACTORS)}
            slipped = simulate(chain, digits=digits, slips=slip)
            marked_down.append(_score(chain, honest, scheme) < 100)
            missed.append(_score(chain, slipped, scheme) == 100)
    name, of = PRESETS[preset], f"of {len(missed):,}"
    return [
        Figure(f"{name}, honest works marked down", sum(marked_down), of),
        Figure(f"{name}, slips missed", sum(missed), of),
    ]


def _honest_ways(chain: Chain) -> Iterator[dict[str, Any]]:
    """Arguments for `simulate`."""
    ways = {way.key: (step, way) for step in chain.steps.values() for way in step.other_ways}
    for key, (step, way) in ways.items():
        if way.kind != "mistake" and key in chain.ways:
            yield {"ways": [key]}
        elif way.kind == "choice":
            yield {"choices": {step.id: float(way.formula.evaluate({}))}}


def _is_discrete(chain: Chain, cell: str) -> bool:
    step = chain.cells[cell].step
    return step.exact or step.permitted is not None


def _score(chain: Chain, answers: dict[str, float], scheme: Scheme) -> float:
    return mark(chain, {cell: answers[cell] for cell in scheme.asked_cells(chain)}, scheme).score
