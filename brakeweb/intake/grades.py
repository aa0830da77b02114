"""From works that were read to works that are marked. Nothing is stored."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from brakeweb.intake.reading import ReadWork
from calculations.course.chain import course_chain, varied_first
from calculations.formulas.chain import Chain
from calculations.formulas.solution import Unsolvable
from calculations.marking.marker import mark
from calculations.marking.results import CORRECT, WRONG, MarkedWork
from calculations.marking.scheme import DEFAULT_SCHEME, Scheme
from calculations.works import COURSE
from variants.inputs import all_course_inputs
from variants.selection import SelectionError, SelectionTable


class NotGradable(Exception):
    """The message says why, for the user."""


class Variants:
    """The reference data as it stands now. A variant is solved when it is first needed."""

    def __init__(self) -> None:
        self.table = SelectionTable()
        self._inputs = all_course_inputs()
        self._order = varied_first(self._inputs)
        self._chains: dict[int, Chain] = {}

    def chain(self, number: int) -> Chain:
        if number not in self._inputs:
            raise NotGradable(f"варіанта {number} немає")
        if number not in self._chains:
            try:
                self._chains[number] = course_chain(self._inputs[number])
            except Unsolvable as error:
                raise NotGradable(f"варіант {number} не має розв’язку: {error}") from None
        return self._chains[number]

    def solvable(self) -> Iterator[tuple[int, Chain]]:
        for number in self._order:
            try:
                yield number, self.chain(number)
            except NotGradable:
                continue


@dataclass(frozen=True)
class GradedWork:
    work: ReadWork
    variant: int
    marked: MarkedWork
    # By Table А.1; empty when the surname or the record book does not tell.
    offered: tuple[int, ...]

    @property
    def variant_inferred(self) -> bool:
        return self.work.variant is None

    @property
    def variant_not_offered(self) -> bool:
        return bool(self.offered) and self.variant not in self.offered

    @property
    def notes(self) -> list[str]:
        offered = ", ".join(map(str, self.offered))
        notes = []
        if self.variant_inferred:
            notes.append(f"варіант не вказано; з-поміж {offered} найкраще підходить {self.variant}")
        if self.variant_not_offered:
            notes.append(
                f"таблиця А.1 дає цьому студентові варіанти {offered}, а не {self.variant}"
            )
        if self.marked.other_variant:
            notes.append(f"числа краще підходять до варіанта {self.marked.other_variant}")
        if self.marked.foreign:
            notes.append(f"цей варіант не має величин: {', '.join(self.marked.foreign)}")
        return notes


def grade_work(work: ReadWork, variants: Variants) -> GradedWork:
    """Marks a course project over the steps that its file asks for."""
    if work.work_key not in ("", COURSE):
        raise NotGradable("це практична робота: її перевіряють у групі, де збережено її дані")
    offered: tuple[int, ...] = ()
    try:
        offered = variants.table.select(work.surname, work.record_book).variants
    except SelectionError as error:
        if work.variant is None:
            raise NotGradable(f"варіант не вказано, і таблиця А.1 його не дає. {error}") from None
    number = work.variant or best_fitting(work.answers, {n: variants.chain(n) for n in offered})
    marked = mark(variants.chain(number), work.answers, rivals=lambda: dict(variants.solvable()))
    return GradedWork(work, number, marked, offered)


def best_fitting(
    answers: Mapping[str, Any], chains: Mapping[int, Chain], scheme: Scheme = DEFAULT_SCHEME
) -> int:
    """The variant with the fewest numbers that it cannot explain; of equals, the first."""

    def fit(number: int) -> tuple[int, int]:
        marked = mark(chains[number], answers, scheme)
        verdicts = [step.verdict for step in marked.steps.values()]
        return -verdicts.count(WRONG) - len(marked.foreign), verdicts.count(CORRECT)

    return max(chains, key=fit)
