"""Typed numbers marked a second on one core: parsing, follow-through and scoring included."""

import time
from pathlib import Path
from statistics import median

from benchmarks.figures import Figure
from benchmarks.works import invented_works
from calculations.course.chain import course_chain
from calculations.marking.marker import mark
from variants.inputs import shipped_inputs

WORKS, ROUNDS = 300, 5


def measure(folder: Path) -> list[Figure]:
    chains = {number: course_chain(inputs) for number, inputs in shipped_inputs().items()}
    works, times = invented_works(WORKS), []
    for _ in range(ROUNDS):
        started = time.perf_counter()
        for work in works:
            mark(chains[work.variant], work.answers, rivals=lambda: chains)
        times.append(time.perf_counter() - started)
    speed = sum(len(work.answers) for work in works) / median(times)
    return [Figure("Marking on one core", speed, "numbers/s", at_least=50_000)]
