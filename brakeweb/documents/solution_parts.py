"""A chain's blocks, grouped as a worked solution prints them, and its conclusions."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TypeAlias

from calculations.course.inputs import SOURCE_TITLES
from calculations.formulas.blocks import (
    Block,
    Check,
    Derivation,
    Figure,
    Heading,
    Summary,
    Table,
    Text,
    worded,
)
from calculations.formulas.chain import Chain
from calculations.formulas.expressions import Cases, Number, Quantity, Series, Values
from calculations.formulas.permitted import Options
from calculations.formulas.solution import cell_values
from calculations.formulas.steps import Role, Step
from calculations.formulas.typesetting import value_text

MOST_UPRIGHT_COLUMNS = 11


@dataclass(frozen=True)
class Title:
    level: int  # 1 for a section
    number: str
    text: str


@dataclass(frozen=True)
class Paragraph:
    text: str
    lead: str = ""  # opening words, in bold


@dataclass(frozen=True)
class Data:
    """A run of values with nothing to work out."""

    steps: tuple[Step, ...]


@dataclass(frozen=True)
class Grid:
    caption: str
    head: Sequence[tuple[str, str]]  # a column's name and unit
    rows: Sequence[Sequence[str]]
    worded_columns: int = 1  # how many, from the left, hold words and not numbers
    number: str = ""  # the source's, if it has one
    legend: str = ""

    @property
    def is_wide(self) -> bool:
        return len(self.head) > MOST_UPRIGHT_COLUMNS


Part: TypeAlias = Title | Paragraph | Data | Step | Derivation | Check | Grid | Figure


class Numbering:
    """Tables and figures are numbered through a chapter: 2.1, 2.2 and so on."""

    def __init__(self) -> None:
        self._chapter = ""
        self._counts: Counter[tuple[str, str]] = Counter()

    def enter(self, title: Title) -> None:
        chapter, point, _ = title.number.partition(".")
        if point:
            self._chapter = chapter

    def next_table(self) -> str:
        return self._next("table")

    def next_figure(self) -> str:
        return self._next("figure")

    def _next(self, kind: str) -> str:
        self._counts[kind, self._chapter] += 1
        return f"{self._chapter}.{self._counts[kind, self._chapter]}".lstrip(".")


def parts_of(chain: Chain) -> Iterator[Part]:
    values = chain.reference.values
    for section in chain.sections:
        # A section that spans several of the source's leaves the numbers to their headings.
        yield Title(1, "" if "–" in section.number else section.number, section.title)
        blocks = [block for block in section.blocks if not _is_series(block)]
        for bare, run in groupby(blocks, key=lambda block: _is_bare(block, values)):
            if bare:
                yield Data(tuple(block for block in run if isinstance(block, Step)))
            else:
                yield from (_part(block, values) for block in run)
    yield from _conclusions(chain)


def main_steps(chain: Chain) -> list[Step]:
    return [step for step in chain.steps.values() if step.main and not step.rows]


def failed_checks(chain: Chain) -> list[Check]:
    return [check for check in chain.checks if not check.condition.holds(chain.reference.values)]


def column_grid(caption: str, columns: Sequence[Step], values: Values, number: str = "") -> Grid:
    cells = [
        [value_text(value, step.digits) for value in cell_values(values[step.id])]
        for step in columns
    ]
    if len(columns) <= 3 and len(cells[0]) <= 10:  # a narrow table reads better on its side
        names = [f"{step.title} {step.symbol}, {step.unit}".rstrip(", ") for step in columns]
        head = plain_head("№", *(str(row + 1) for row in range(len(cells[0]))))
        rows = [[name, *row] for name, row in zip(names, cells, strict=True)]
        return Grid(caption, head, rows, number=number)
    unexplained = (step for step in columns if _is_series(step))
    legend = "; ".join(f"{step.symbol} — {_lower_first(step.title)}" for step in unexplained)
    head = [(step.symbol, step.unit) for step in columns]
    return Grid(caption, head, list(zip(*cells, strict=True)), 0, number, legend)


def plain_head(*names: str) -> list[tuple[str, str]]:
    return [(name, "") for name in names]


def option_title(step: Step, values: Values) -> str:
    """The name of the option taken, for a choice such as a steel that is no quantity."""
    if isinstance(step.permitted, Options) and not step.rows:
        return step.permitted.titles.get(values[step.id], "")
    return ""


def source_mark(step: Step) -> str:
    """Where a value came from, unless from the guide."""
    return "" if step.source == "guide" else SOURCE_TITLES[step.source]


def _conclusions(chain: Chain) -> Iterator[Part]:
    values, main, failed = chain.reference.values, main_steps(chain), failed_checks(chain)
    if main or chain.checks:
        yield Title(1, "", "Висновки")
    if main:
        rows = [
            (step.title, step.symbol, value_text(values[step.id], step.digits, step.unit))
            for step in main
        ]
        yield Grid("Головні результати", plain_head("Величина", "Позначення", "Значення"), rows, 2)
    if failed:
        yield Paragraph(f"Не виконано умов: {len(failed)} з {len(chain.checks)}.")
        yield from failed
    elif chain.checks:
        yield Paragraph("Усі перевірені умови виконано.")


def _part(block: Block, values: Values) -> Part:
    match block:
        case Heading(title, number):
            return Title(2 if number else 3, number, title)
        case Text(wording):
            return Paragraph(worded(wording, values))
        case Table(caption, columns, number):
            return column_grid(caption, columns, values, number)
        case Summary(caption, names, rows):
            filled = [
                (label, *(value_text(cell_values(values[q.id])[0], q.digits) for q in quantities))
                for label, quantities in rows
            ]
            return Grid(caption, plain_head(*names), filled)
    return block


def _lower_first(title: str) -> str:
    return title[:1].lower() + title[1:]


def _is_series(block: Block) -> bool:
    """A given column is printed in its table alone."""
    return isinstance(block, Step) and isinstance(block.formula, Series)


def _is_bare(block: Block, values: Values) -> bool:
    if not isinstance(block, Step) or block.role is Role.RESULT:
        return False
    formula = block.formula
    while isinstance(formula, Cases):
        formula = formula.taken(values).formula
    return isinstance(formula, Number | Quantity) or bool(option_title(block, values))
