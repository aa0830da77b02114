"""Reading our answer workbook: one student, one sheet.

The first column holds codes, so the sheet reads the same after rows are moved or inserted, or it
is saved in another format. The codes are a stored format: later versions must read them.
"""

import re
from collections.abc import Iterator

from brakeweb.intake.cells import Cell, Row, Table, cell_text, column_letter
from brakeweb.intake.errors import Place, Problem, UnreadableFile
from brakeweb.intake.identity import names_from, read_record_book, read_variant
from brakeweb.intake.limits import HEADER_SEARCH_ROWS
from brakeweb.intake.reading import Reading, ReadWork
from brakeweb.intake.vocabulary import Vocabulary
from calculations.marking.numbers import is_blank

FORMAT_VERSION = 1
PERSON_CODE = "student:"
TABLE_CODE = "table:"
ROW_CODE = "row:"
CODE_HEADING = "Код"
VALUE_HEADING = "Значення"
VALUE_COLUMN = 3

_STAMP = re.compile(r"brakeweb:(\d{1,4}):([\w-]*)", re.IGNORECASE)
_MAX_TABLE_COLUMNS = 60
_MAX_PROBLEMS = 500


def stamp(work_key: str) -> str:
    return f"brakeweb:{FORMAT_VERSION}:{work_key}"


def read_answer_sheet(table: Table, vocabulary: Vocabulary, reading: Reading) -> bool:
    """Adds the sheet's work to the reading. False when it is not our workbook."""
    for index, row in enumerate(table.rows[:HEADER_SEARCH_ROWS]):
        for column, cell in enumerate(row.cells[:10]):
            if found := _STAMP.fullmatch(cell_text(cell)):
                if int(found[1]) > FORMAT_VERSION:
                    raise UnreadableFile(table.name, "цю книгу створила новіша версія програми.")
                entries = _entries(table.rows[index + 1 :], column)
                _read_work(table, entries, found[2].lower(), vocabulary, reading)
                return True
    return False


def _entries(rows: list[Row], code_column: int) -> Iterator[tuple[str, Row, int]]:
    """Each code with the row and column of its value."""
    heads = (row.cells for row in rows if row.at(code_column) == CODE_HEADING)
    value_column = next(
        (cells.index(VALUE_HEADING) for cells in heads if VALUE_HEADING in cells),
        code_column + VALUE_COLUMN,
    )
    table_columns: dict[int, str] = {}
    for row in rows:
        code = cell_text(row.at(code_column)).lower()
        if code == TABLE_CODE:
            table_columns = {
                column: cell_text(cell)
                for column, cell in enumerate(row.cells[:_MAX_TABLE_COLUMNS])
                if column > code_column and not is_blank(cell)
            }
        elif code.startswith(ROW_CODE):
            for column, step_id in table_columns.items():
                yield f"{step_id}.{code.removeprefix(ROW_CODE)}", row, column
        elif code not in ("", CODE_HEADING.lower()):
            yield code, row, value_column


def _read_work(
    table: Table,
    entries: Iterator[tuple[str, Row, int]],
    work_key: str,
    vocabulary: Vocabulary,
    reading: Reading,
) -> None:
    texts: dict[str, str] = {}
    answers: dict[str, Cell | None] = {}
    problems: list[tuple[int, int, str, str | None]] = []
    for code, row, column in entries:
        typed = None if is_blank(row.at(column)) else row.at(column)
        if code.startswith(PERSON_CODE):
            texts[code.removeprefix(PERSON_CODE)] = cell_text(row.at(column))
        elif (cell_id := vocabulary.id_of(code)) and answers.get(cell_id) is None:
            answers[cell_id] = typed
        elif typed is not None and len(problems) < _MAX_PROBLEMS:
            problems.append((row.number, column, code, cell_id))
    if not answers:
        raise UnreadableFile(
            table.name, "це книга до іншої роботи, або в ній змінено стовпець кодів."
        )
    for number, column, code, cell_id in problems:
        repeated = f"величина {cell_id} повторюється; враховано першу"
        message = repeated if cell_id else reading.unknown_heading(code, vocabulary)
        reading.problems.append(Problem(table.name, number, column_letter(column), message))
    record_book, variant = "", None
    try:
        variant = read_variant(texts.get("variant", ""))
    except ValueError as error:
        raise UnreadableFile(table.name, f"{error}.") from None
    try:
        record_book = read_record_book(texts.get("record_book", ""))
    except ValueError as error:
        reading.problems.append(Problem(table.name, None, "", str(error)))
    group, place = texts.get("group", ""), Place(table.name)
    reading.works.append(
        ReadWork(*names_from(texts), group, record_book, variant, answers, place, work_key)
    )
