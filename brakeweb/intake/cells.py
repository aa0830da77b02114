"""The rows and cells that every format is read into."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from brakeweb.intake.errors import Problem
from brakeweb.intake.people import tidy

# A blank is "". Dates, errors and uncomputed formulas are text, as a spreadsheet shows them.
Cell = str | float


class Row(NamedTuple):
    number: int
    cells: list[Cell]

    def at(self, column: int | None) -> Cell:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    """A sheet or a text file, without its empty rows."""

    name: str
    rows: list[Row]
    delimiter: str = ""
    problems: list[Problem] = field(default_factory=list)


def cell_text(cell: Cell) -> str:
    """The cell as a name, a heading or a record book."""
    if not isinstance(cell, str):
        return f"{cell:.15g}"
    # ="004290" is how an export keeps a spreadsheet from dropping the zeros.
    return re.sub(r'^="([^"]*)"$|^\'(?=\d)', r"\1", tidy(cell))


def column_letter(column: int) -> str:
    rest, last = divmod(column, 26)
    return (column_letter(rest - 1) if rest else "") + chr(ord("A") + last)
