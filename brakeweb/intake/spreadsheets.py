"""Writing xlsx and CSV so that text stays text and numbers stay numbers."""

import csv
import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

Value = str | int | float | None

HEADER_STYLE = {
    "bold": True,
    "text_wrap": True,
    "valign": "top",
    "bg_color": "#EEF2F6",
    "border": 1,
    "border_color": "#B8C2CE",
}
# A spreadsheet runs such a CSV field as a formula unless an apostrophe comes first.
FORMULA_START = re.compile(r"'*\s*[-=+@]")
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Sheet:
    title: str
    header: Sequence[str]
    rows: Iterable[Sequence[Value]]
    # In characters, from the left; the other columns get a common width.
    widths: Sequence[float] = ()
    frozen_columns: int = 0


@contextmanager
def new_workbook(output: io.BytesIO, is_large: bool = False) -> Iterator[Any]:
    """A large one is kept in temporary files, and its rows must be written in order."""
    import xlsxwriter

    mode = "constant_memory" if is_large else "in_memory"
    with xlsxwriter.Workbook(output, {mode: True}) as workbook:
        yield workbook


def write_cell(sheet: Any, row: int, column: int, value: Value, style: Any = None) -> None:
    if value is None or value == "":
        sheet.write_blank(row, column, None, style)
    elif not isinstance(value, str) and abs(value) < 1e308:
        sheet.write_number(row, column, value, style)
    else:
        text = _UNWRITABLE.sub("", str(value))
        # XlsxWriter would copy a string between these tags into the file as markup.
        if text.startswith("<r>") and text.endswith("</r>"):
            text += " "
        sheet.write_string(row, column, text, style)


def add_table(workbook: Any, table: Sheet) -> Any:
    title = re.sub(r"[\[\]:*?/\\]", " ", _UNWRITABLE.sub("", table.title))[:31].strip("' ")
    taken = {sheet.name.lower() for sheet in workbook.worksheets()}
    sheet = workbook.add_worksheet(title if title and title.lower() not in taken else None)
    header_style = workbook.add_format(HEADER_STYLE)
    lines = 1
    for column, heading in enumerate(table.header):
        width = table.widths[column] if column < len(table.widths) else 16
        sheet.set_column(column, column, width)
        write_cell(sheet, 0, column, heading, header_style)
        lines = max(lines, math.ceil(1.25 * len(heading) / width))
    sheet.set_row(0, 15 * min(lines, 8) + 3)
    sheet.freeze_panes(1, table.frozen_columns)
    for row, values in enumerate(table.rows, start=1):
        for column, value in enumerate(values):
            write_cell(sheet, row, column, value)
    return sheet


def xlsx_bytes(sheets: Iterable[Sheet]) -> bytes:
    output = io.BytesIO()
    with new_workbook(output) as workbook:
        for sheet in sheets:
            add_table(workbook, sheet)
    return output.getvalue()


def csv_bytes(rows: Iterable[Sequence[Value]], delimiter: str = ",", bom: bool = False) -> bytes:
    """UTF-8 with decimal points."""
    output = io.StringIO()
    csv.writer(output, delimiter=delimiter).writerows(map(_csv_field, row) for row in rows)
    return output.getvalue().encode("utf-8-sig" if bom else "utf-8")


def _csv_field(value: Value) -> Value:
    if not isinstance(value, str):
        return value
    text = _UNWRITABLE.sub("", value)
    return "'" + text if FORMULA_START.match(text) else text
