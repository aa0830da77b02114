"""Marking many works on all cores, with the reports in the works' order."""

import os
import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import orjson

from brakeweb.intake.grade_report import grade_json, grade_text
from brakeweb.intake.grades import NotGradable, Variants, grade_work
from brakeweb.intake.reading import ReadWork

# With fewer, starting the processes costs more than it saves.
_WORKS_PER_PROCESS = 40
_MAX_PROCESSES = 4
# Reports wait in memory until their round ends.
_ROUND = 1000


class Report(NamedTuple):
    score: float | None  # None for a work that could not be marked
    text: str
    remarks: list[str]


@dataclass(frozen=True)
class Batch:
    works: Sequence[ReadWork]
    variants: Variants
    as_json: bool

    def report(self, index: int) -> Report:
        work = self.works[index]
        try:
            graded = grade_work(work, self.variants)
        except NotGradable as error:
            return Report(None, "", [f"{work.place}: роботу пропущено: {error}"])
        if not self.as_json:
            text = grade_text(graded, self.variants.chain(graded.variant))
            return Report(graded.marked.score, text, [])
        text = orjson.dumps(grade_json(graded)).decode()
        return Report(graded.marked.score, text, [f"{work.place}: {n}" for n in graded.notes])

    def reports(self) -> Iterator[Report]:
        # Only a fork shares the solved chains, which cannot be pickled.
        cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1
        processes = min(cores, _MAX_PROCESSES, len(self.works) // _WORKS_PER_PROCESS)
        if processes < 2:
            return map(self.report, range(len(self.works)))
        return self._forked_reports(processes)

    def _forked_reports(self, processes: int) -> Iterator[Report]:
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        with ProcessPoolExecutor(processes, get_context("fork"), _inherit, (self,)) as pool:
            for start in range(0, len(self.works), _ROUND):
                # A chain is slowest on its first work, so a variant stays in one process.
                by_variant: dict[int | None, list[int]] = defaultdict(list)
                for index in range(start, min(start + _ROUND, len(self.works))):
                    by_variant[self.works[index].variant].append(index)
                shares = [
                    indexes[first : first + _WORKS_PER_PROCESS]
                    for indexes in by_variant.values()
                    for first in range(0, len(indexes), _WORKS_PER_PROCESS)
                ]
                done = dict(pair for share in pool.map(_report_share, shares) for pair in share)
                yield from map(done.pop, sorted(done))


_inherited: Batch


def _inherit(batch: Batch) -> None:
    global _inherited
    _inherited = batch


def _report_share(indexes: list[int]) -> list[tuple[int, Report]]:
    return [(index, _inherited.report(index)) for index in indexes]
