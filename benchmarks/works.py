"""Complete works of invented students, spread evenly over the 80 variants.

All round to three, four or five digits and type decimal commas. A third are faultless, a third
have one slip and a third two or three, each carried on faithfully.
"""

import csv
import io
from random import Random
from typing import NamedTuple

from calculations.course.chain import course_chain
from calculations.formulas.notation import format_number
from calculations.marking.scheme import Scheme
from calculations.marking.simulation import simulate
from variants.inputs import shipped_inputs


class Work(NamedTuple):
    variant: int
    answers: dict[str, str]


def invented_works(count: int) -> list[Work]:
    rng, variants, works = Random(1), list(shipped_inputs().values()), []
    for number in range(count):
        inputs = variants[number % len(variants)]
        chain = course_chain(inputs)
        cells = Scheme(asked="everything").asked_cells(chain)
        slipped = rng.sample(cells, rng.choice([0, 0, 1, 1, 2, 3]))
        slips = {cell: rng.choice([0.7, 0.9, 1.15, 1.3, 2]) for cell in slipped}
        numbers = simulate(chain, slips=slips, digits=rng.choice([3, 4, 5]))
        typed = {cell: format_number(each).replace("−", "-") for cell, each in numbers.items()}
        works.append(Work(inputs.variant, typed))
    return works


def wide_csv(works: list[Work]) -> bytes:
    columns = list(dict.fromkeys(cell for work in works for cell in work.answers))
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["Прізвище", "Залікова книжка", "Варіант", *columns])
    for number, work in enumerate(works, start=100000):
        writer.writerow(["Вигаданий", number, work.variant, *map(work.answers.get, columns)])
    return text.getvalue().encode()
