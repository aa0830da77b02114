"""The cells of xlsx, ods and xls workbooks. Runs in the child process of `isolation`."""

import datetime
import io
import math
from collections.abc import Iterable, Iterator
from typing import Any

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from brakeweb.intake import limits
from brakeweb.intake.errors import UnreadableFile
from brakeweb.intake.formats import CORRUPT, CORRUPT_OR_HUGE, ENCRYPTED
from brakeweb.intake.valueless_cells import ods_valueless_cells, xlsx_valueless_cells
from brakeweb.text import UNSTORABLE

Rows = list[tuple[int, list[str | float]]]
_Grid = Iterable[list[Any]]


def parse_workbook(kind: str, data: bytes) -> tuple[str, list[tuple[str, Rows]]]:
    """A reason to refuse the workbook, or its sheets."""
    try:
        grids = _xls_grids(data) if kind == "xls" else _zipped_grids(kind, data)
        return "", [(title, rows) for title, grid in grids if (rows := _rows(grid))]
    except UnreadableFile as error:
        return error.reason, []
    except PasswordError:
        return ENCRYPTED, []
    except MemoryError:
        return limits.SHEET_TOO_LARGE, []
    except BaseException as error:  # A panic in calamine is no Exception.
        if "encrypted" in str(error):
            return ENCRYPTED, []
        if "limit" in str(error):
            return limits.SHEET_TOO_LARGE, []
        # calamine gives one error for a damaged ods and for one with too many repeated cells.
        return CORRUPT_OR_HUGE if kind == "ods" else CORRUPT, []


def _zipped_grids(kind: str, data: bytes) -> Iterator[tuple[str, _Grid]]:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    valueless = xlsx_valueless_cells(data) if kind == "xlsx" else ods_valueless_cells(data)
    for index, about in enumerate(workbook.sheets_metadata):
        if about.visible != SheetVisibleEnum.Visible or about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = workbook.get_sheet_by_index(index)
        if sheet.end and sheet.end[1] >= limits.MAX_COLUMNS:
            raise UnreadableFile("", limits.TOO_MANY_COLUMNS)
        grid: list[list[Any]] = sheet.to_python(skip_empty_area=False)
        for (row, column), text in valueless.get(about.name, {}).items():
            if column >= limits.MAX_COLUMNS:
                raise UnreadableFile("", limits.TOO_MANY_COLUMNS)
            grid.extend([] for _ in range(row + 1 - len(grid)))
            grid[row].extend([""] * (column + 1 - len(grid[row])))
            grid[row][column] = text
        yield about.name, grid


def _xls_grids(data: bytes) -> Iterator[tuple[str, _Grid]]:
    # calamine would read an error cell as a blank, and the format offers no cheap second look.
    import xlrd

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#N/A")
        if cell.ctype == xlrd.XL_CELL_DATE:
            if not 0 <= cell.value < 2_900_000:
                return "####"
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    book = xlrd.open_workbook(file_contents=data, ragged_rows=True, logfile=io.StringIO())
    for sheet in book.sheets():
        if not sheet.visibility:
            yield sheet.name, ([value(cell) for cell in row] for row in sheet.get_rows())


def _rows(grid: _Grid) -> Rows:
    rows: Rows = []
    for number, values in enumerate(grid, start=1):
        while values and values[-1] == "":
            values.pop()
        cells = [value if value == "" else _cell(value) for value in values]
        if any(not isinstance(cell, str) or cell.strip() for cell in cells):
            rows.append((number, cells))
        if len(rows) > limits.MAX_ROWS:
            raise UnreadableFile("", limits.TOO_MANY_STUDENTS)
    return rows


def _cell(value: Any) -> str | float:
    if isinstance(value, float):
        return value if math.isfinite(value) else str(value)
    if isinstance(value, str):
        text = value[: limits.MAX_CELL_LENGTH]
        return text if text.isprintable() else UNSTORABLE.sub("", text)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int):
        return float(value)
    if isinstance(value, datetime.date):
        return f"{value.day:02}.{value.month:02}.{value.year:04}"
    if isinstance(value, datetime.timedelta):
        hours, seconds = divmod(abs(int(value.total_seconds())), 3600)
        return f"{hours}:{seconds // 60:02}:{seconds % 60:02}"
    return str(value)
