"""Writing a work down, in the order of its source."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TypedDict, Unpack

from calculations.formulas.blocks import (
    Block,
    Check,
    Derivation,
    Figure,
    Heading,
    Plot,
    Summary,
    Table,
    Text,
    Wording,
)
from calculations.formulas.chain import Chain, Section
from calculations.formulas.expressions import (
    Condition,
    Number,
    Operand,
    Quantity,
    Series,
    Values,
    node,
)
from calculations.formulas.permitted import Permitted
from calculations.formulas.solution import Requirement, solve
from calculations.formulas.steps import Alternative, Role, Step


class StepOptions(TypedDict, total=False):
    """The fields of Step that most steps leave alone."""

    number: str
    alternatives: tuple[Alternative, ...]
    guesses: tuple[float, ...]
    source: str
    note: str
    main: bool
    exact: bool
    margin: float
    spread: float


class Outline:
    """Collects sections and blocks. A method that adds a step returns its quantity."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._sections: list[tuple[str, str, str, float, list[Block]]] = []
        self._order: list[Step | Requirement] = []
        self._steps: dict[str, Step] = {}
        self._quantities: dict[str, Quantity] = {}
        self._opinions: dict[str, Step] = {}
        self._rows: tuple[str, ...] = ()

    def __getitem__(self, step_id: str) -> Quantity:
        return self._quantities[step_id]

    @property
    def steps(self) -> Mapping[str, Step]:
        return self._steps

    def section(self, key: str, title: str, number: str = "", weight: float = 1) -> None:
        self._sections.append((key, title, number, weight, []))

    def heading(self, title: str, number: str = "") -> None:
        self._add(Heading(title, number))

    def text(self, wording: Wording) -> None:
        self._add(Text(wording))

    def derivation(self, number: str, text: str, leads_to: str) -> None:
        self._add(Derivation(number, text, leads_to))

    def given(
        self,
        id: str,
        symbol: str,
        title: str,
        unit: str,
        value: Operand | Sequence[float],
        digits: int | None = None,
        **options: Unpack[StepOptions],
    ) -> Quantity:
        """A datum, or a value that follows from data and choices by a table."""
        formula = Series(tuple(value)) if isinstance(value, Sequence) else value
        return self._step(Role.GIVEN, id, symbol, title, unit, formula, digits, None, options)

    def choice(
        self,
        id: str,
        symbol: str,
        title: str,
        unit: str,
        default: Operand,
        permitted: Permitted,
        digits: int | None = None,
        **options: Unpack[StepOptions],
    ) -> Quantity:
        return self._step(Role.CHOICE, id, symbol, title, unit, default, digits, permitted, options)

    def detail(
        self,
        id: str,
        symbol: str,
        title: str,
        unit: str,
        formula: Operand,
        digits: int | None,
        **options: Unpack[StepOptions],
    ) -> Quantity:
        return self._step(Role.DETAIL, id, symbol, title, unit, formula, digits, None, options)

    def result(
        self,
        id: str,
        symbol: str,
        title: str,
        unit: str,
        formula: Operand,
        digits: int | None,
        permitted: Permitted | None = None,
        **options: Unpack[StepOptions],
    ) -> Quantity:
        return self._step(Role.RESULT, id, symbol, title, unit, formula, digits, permitted, options)

    def opinion(self, id: str, symbol: str, title: str, unit: str) -> None:
        section = self._sections[-1][0]
        self._opinions[id] = Step(id, symbol, title, unit, Number(math.nan), Role.OPINION, section)

    @contextmanager
    def over(self, rows: Iterable[object]) -> Iterator[None]:
        """Steps added inside are columns, with a cell for each of these rows."""
        self._rows = tuple(map(str, rows))
        try:
            yield
        finally:
            self._rows = ()

    def check(
        self,
        id: str,
        title: str,
        condition: Condition,
        unit: str,
        passed: Wording,
        failed: Wording,
        advisory: bool = False,
    ) -> None:
        self._add(Check(id, title, condition, unit, passed, failed, advisory))

    def require(self, condition: Condition, message: Wording) -> None:
        self._order.append(Requirement(condition, message))

    def table(self, caption: str, columns: Iterable[Quantity], number: str = "") -> None:
        self._add(Table(caption, tuple(self._steps[column.id] for column in columns), number))

    def summary(
        self, caption: str, head: Sequence[str], rows: Iterable[tuple[str, Iterable[Quantity]]]
    ) -> None:
        self._add(Summary(caption, tuple(head), tuple((name, tuple(row)) for name, row in rows)))

    def figure(self, key: str, caption: str, plot: Callable[[Values], Plot] | None = None) -> None:
        self._add(Figure(key, caption, plot))

    def chain(self) -> Chain:
        """Solves the work, and raises Unsolvable if it has no solution."""
        sections = tuple(
            Section(key, title, number, weight, tuple(blocks))
            for key, title, number, weight, blocks in self._sections
        )
        return Chain(self._title, sections, solve(self._order), self._opinions)

    def _add(self, block: Block) -> None:
        self._sections[-1][-1].append(block)

    def _step(
        self,
        role: Role,
        id: str,
        symbol: str,
        title: str,
        unit: str,
        formula: Operand,
        digits: int | None,
        permitted: Permitted | None,
        options: StepOptions,
    ) -> Quantity:
        if id in self._steps:
            raise KeyError(f"Step {id} is defined twice.")
        section = self._sections[-1][0]
        step = Step(
            *(id, symbol, title, unit, node(formula), role, section, digits),
            rows=self._rows,
            permitted=permitted,
            **options,
        )
        self._steps[id] = step
        self._order.append(step)
        self._add(step)
        self._quantities[id] = Quantity(id, symbol, unit, digits)
        return self._quantities[id]
