"""CSV, TSV and pasted text."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from brakeweb.intake import limits
from brakeweb.intake.cells import Cell, Row, Table
from brakeweb.intake.errors import Problem, UnreadableFile
from brakeweb.intake.headings import person_field
from brakeweb.intake.spreadsheets import FORMULA_START

# In order of preference: a comma is also the decimal sign.
_DELIMITERS = "\t;,|"
_DECLARED = re.compile(r'\s*"?sep=(.)"?[\t;, ]*(?=[\r\n]|$)', re.IGNORECASE)
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]")
# A spreadsheet may save every empty cell of its sheet.
_SHEET_ROWS, _SHEET_COLUMNS = 1_048_576, 16_384
_MAX_BROKEN_ROWS = 100


def read_text_table(name: str, text: str) -> Table:
    head = text[:4000]
    if len(_CONTROLS.findall(head.rstrip("\x00"))) > 2 + len(head) / 50:
        raise UnreadableFile(name, "це не таблиця або файл пошкоджено. Потрібен CSV чи xlsx.")
    if max(text.count("\n"), text.count("\r")) > _SHEET_ROWS + 1:
        raise UnreadableFile(name, limits.SHEET_TOO_LARGE)
    text = _CONTROLS.sub("", text).replace("\ufeff", "")
    declared = _DECLARED.match(text)
    lines = io.StringIO(text[declared.end() :] if declared else text, newline=None).readlines()
    delimiter = declared[1] if declared and declared[1] != '"' else _delimiter(lines)
    if any(len(line) > _SHEET_COLUMNS < line.count(delimiter) for line in lines):
        raise UnreadableFile(name, limits.TOO_MANY_COLUMNS)
    table = Table(name, [], delimiter)
    for number, fields in _records(lines, table):
        if row := _cells(fields, name):
            table.rows.append(Row(number, row))
        if len(table.rows) > limits.MAX_ROWS:
            raise UnreadableFile(name, limits.TOO_MANY_STUDENTS)
    return table


def _delimiter(lines: list[str]) -> str:
    sample = [line[:2000] for line in islice(filter(str.strip, lines), 40)]
    unquoted = [re.sub(r'"[^"]*"', "", line) for line in sample]

    def evidence(delimiter: str) -> tuple[int, int]:
        headings = [
            [cell for cell in line.split(delimiter) if person_field(cell)] for line in sample
        ]
        best = max(headings, key=len, default=[])
        # A line that is one heading as a whole has no delimiter, whatever stands in the names.
        if len(best) == 1 and best[0] in sample:
            return 1, 0
        return len(best), sum(delimiter in line for line in unquoted)

    return max(_DELIMITERS, key=evidence)


def _records(lines: list[str], table: Table) -> Iterator[tuple[int, list[str]]]:
    """Each record with the number of its first line. A stray quote spoils its own line only."""
    start = broken = 0
    while start < len(lines):
        offset = start
        rest = (lines[index] for index in range(offset, len(lines)))
        reader = csv.reader(rest, delimiter=table.delimiter, strict=True, skipinitialspace=True)
        try:
            for fields in reader:
                yield start + 1, fields
                start = offset + reader.line_num
        except csv.Error:
            line = lines[start].rstrip("\n")
            start += 1
            if line.count('"') % 2 == 0 and len(line) < csv.field_size_limit():
                yield (
                    start,
                    next(csv.reader([line], delimiter=table.delimiter, skipinitialspace=True)),
                )
                continue
            broken += 1
            if broken > _MAX_BROKEN_ROWS:
                raise UnreadableFile(table.name, "файл пошкоджено: лапки без пари.") from None
            message = "лапки без пари або задовга клітинка; рядок пропущено"
            table.problems.append(Problem(table.name, start, "", message, skipped=True))


def _cells(fields: list[str], name: str) -> list[Cell]:
    joined = "".join(fields)
    if not joined.strip():
        return []
    if "".join(fields[limits.MAX_COLUMNS :]).strip():
        raise UnreadableFile(name, limits.TOO_MANY_COLUMNS)
    cells: list[Cell] = list(fields[: limits.MAX_COLUMNS])
    if max(map(len, fields)) > limits.MAX_CELL_LENGTH:
        cells = [str(cell)[: limits.MAX_CELL_LENGTH] for cell in cells]
    if "'" in joined:
        return [_unescaped(str(cell)) for cell in cells]
    return cells


def _unescaped(field: str) -> str:
    return field[1:] if field.startswith("'") and FORMULA_START.match(field) else field
