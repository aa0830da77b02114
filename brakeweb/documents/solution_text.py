"""A worked solution as plain text, for the command line."""

import textwrap
from collections.abc import Iterable, Iterator

from brakeweb.documents.solution_parts import (
    Data,
    Grid,
    Numbering,
    Paragraph,
    Part,
    Title,
    option_title,
    parts_of,
    source_mark,
)
from calculations.formulas.blocks import Check, Derivation
from calculations.formulas.chain import Chain
from calculations.formulas.expressions import Values
from calculations.formulas.steps import Step
from calculations.formulas.typesetting import comparison_text, line_text

WIDTH = 100


def solution_text(chain: Chain, before: Iterable[Part] = (), after: Iterable[Part] = ()) -> str:
    numbering = Numbering()
    values = chain.reference.values
    parts = (*before, *parts_of(chain), *after)
    return "\n".join(line for part in parts for line in _lines(part, values, numbering)).strip()


def _lines(part: Part, values: Values, numbering: Numbering) -> Iterator[str]:
    match part:
        case Title(level, number, text):
            numbering.enter(part)
            title = f"{number} {text}".strip()
            yield from ("", title, "=-·"[level - 1] * min(len(title), WIDTH))
        case Paragraph(text, lead):
            yield _wrapped(f"{lead} {text}".strip())
        case Data(steps):
            for step in steps:
                value = option_title(step, values) or line_text(step, values)
                yield _wrapped(f"– {step.title}: {value}{_remarks(step)}", indent=2)
        case Step():
            number = part.number_for(values)
            yield _wrapped(f"{part.title}, формула ({number}):" if number else f"{part.title}:")
            yield _wrapped(f"    {line_text(part, values)}{_remarks(part)}", indent=8)
        case Derivation(number, text):
            yield _wrapped(f"({number}) {text}")
        case Check():
            comparison = comparison_text(part.condition, part.unit, values)
            sign = "✓" if part.condition.holds(values) else "✗"
            yield _wrapped(f"{sign} {part.title}: {comparison}. {part.conclusion(values)}", 2)
        case Grid():
            yield from ("", f"Таблиця {part.number or numbering.next_table()} — {part.caption}")
            yield from (*_table(part), *textwrap.wrap(part.legend, WIDTH), "")


def _remarks(step: Step) -> str:
    mark = source_mark(step)
    return (f" [{mark}]" if mark else "") + (f". {step.note}" if step.note else "")


def _wrapped(text: str, indent: int = 0) -> str:
    return textwrap.fill(text, WIDTH, subsequent_indent=" " * indent, break_on_hyphens=False)


def _table(grid: Grid) -> Iterator[str]:
    names, units = zip(*grid.head, strict=True)
    rows = [names, *([units] if any(units) else []), *grid.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(
            cell.ljust(width) if column < grid.worded_columns else cell.rjust(width)
            for column, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
