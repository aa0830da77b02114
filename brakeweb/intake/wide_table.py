"""Answers with a student a row and a step a column."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from brakeweb.intake.cells import Row, Table, cell_text, column_letter
from brakeweb.intake.errors import Place, Problem, UnreadableFile, quoted
from brakeweb.intake.headings import is_bookkeeping
from brakeweb.intake.identity import (
    NAME_FIELDS,
    TOTAL_ROW,
    has_heading_in,
    is_total,
    names_from,
    person_columns,
    person_texts,
    read_record_book,
    read_variant,
)
from brakeweb.intake.limits import HEADER_SEARCH_ROWS
from brakeweb.intake.reading import Reading, ReadWork
from brakeweb.intake.vocabulary import Vocabulary
from calculations.marking.numbers import is_blank

_KEY_FIELDS = NAME_FIELDS | {"record_book", "variant"}
_MAX_HEADERS = 200
_ID_LIKE = re.compile(r"[a-z_]+\.[a-z_]", re.IGNORECASE)


@dataclass
class _Header:
    row: Row
    people: dict[str, int]
    answers: dict[str, int] = field(default_factory=dict)
    unknown: list[int] = field(default_factory=list)
    repeated: list[int] = field(default_factory=list)


def read_wide_table(table: Table, vocabulary: Vocabulary, reading: Reading) -> bool:
    """Adds the table's works to the reading. False when it has no header of this shape."""
    for index, row in enumerate(table.rows[:HEADER_SEARCH_ROWS]):
        header = _header(row, vocabulary)
        if header is None and index:
            header = _header(_under(table.rows[index - 1], row), vocabulary)
        if header:
            _read_rows(table, table.rows[index + 1 :], header, vocabulary, reading)
            return True
    return False


def missing_header_reason(table: Table, vocabulary: Vocabulary) -> str | None:
    """For a table that has half of a header, what the other half is."""
    for row in table.rows[:HEADER_SEARCH_ROWS]:
        people = person_columns(row)
        if not _KEY_FIELDS.isdisjoint(people):
            others = [cell_text(cell) for cell in row.cells if _ID_LIKE.match(str(cell))]
            nearest = vocabulary.nearest(others[0]) if others else None
            hint = f" Можливо, {quoted(others[0])} — це {nearest}." if nearest else ""
            return (
                f"у рядку {row.number} немає жодного стовпця з відповідями. Їх позначають кодом "
                f"величини, як у нашій книзі для групи.{hint}"
            )
    return None


def _under(upper: Row, lower: Row) -> Row:
    """A header of two rows, where the names' headings span both."""
    return Row(lower.number, [cell or upper.at(column) for column, cell in enumerate(lower.cells)])


def _header(row: Row, vocabulary: Vocabulary) -> _Header | None:
    header = _Header(row, person_columns(row))
    if _KEY_FIELDS.isdisjoint(header.people):
        return None
    for column, heading in enumerate(map(cell_text, row.cells)):
        is_ignored = is_bookkeeping(heading) and not heading.endswith("]")
        if not heading or is_ignored or column in header.people.values():
            continue
        cell_id = vocabulary.id_of(heading) or vocabulary.id_of_title(heading)
        if cell_id is None:
            header.unknown.append(column)
        elif cell_id in header.answers:
            header.repeated.append(column)
        else:
            header.answers[cell_id] = column
    return header if header.answers else None


def _read_rows(
    table: Table, rows: list[Row], header: _Header, vocabulary: Vocabulary, reading: Reading
) -> None:
    unheaded: set[int] = set()
    headers = 1
    narrowest = min((len(row.cells) for row in rows), default=0)
    _report_header(table, header, vocabulary, reading)
    for row in rows:
        if row.cells == header.row.cells:
            continue
        is_heading = has_heading_in(row, header.people)
        headers += is_heading
        if headers > _MAX_HEADERS:
            raise UnreadableFile(table.name, "заголовок повторюється забагато разів; залиште один.")
        if is_heading and (another := _header(row, vocabulary)):
            header = another
            _report_header(table, header, vocabulary, reading)
        elif table.delimiter == "," and _is_shifted(row, header, narrowest):
            message = (
                "значень більше, ніж стовпців: мабуть, десяткові коми не взято в лапки; "
                "рядок пропущено"
            )
            reading.problems.append(Problem(table.name, row.number, "", message, skipped=True))
        else:
            _read_work(table, row, header, reading)
            unheaded |= _report_unheaded(table, row, header.row, unheaded, reading)


def _is_shifted(row: Row, header: _Header, narrowest: int) -> bool:
    """A bare decimal comma moves every later value under a wrong heading."""
    width = len(header.row.cells)
    if not all(map(is_blank, row.cells[width:])):
        return True
    if len(row.cells) <= max(width, narrowest):
        return False
    # Only blanks were pushed out, unless the row just ends in a spare comma.
    whole = [str(cell).lstrip("-").isdigit() for cell in row.cells[min(header.answers.values()) :]]
    return any(left and right for left, right in pairwise(whole))


def _report_header(table: Table, header: _Header, vocabulary: Vocabulary, reading: Reading) -> None:
    headings = [cell_text(cell) for cell in header.row.cells]
    reading.columns.update({headings[column]: each for each, column in header.answers.items()})
    for column in sorted(header.unknown + header.repeated):
        if column in header.unknown:
            message = reading.unknown_heading(headings[column], vocabulary)
        else:
            message = f"стовпець {quoted(headings[column])} повторюється; враховано перший"
        reading.problems.append(
            Problem(table.name, header.row.number, column_letter(column), message)
        )


def _report_unheaded(
    table: Table, row: Row, header: Row, reported: set[int], reading: Reading
) -> set[int]:
    if len(row.cells) <= len(header.cells) and "" not in header.cells:
        return set()
    columns = {
        column
        for column, cell in enumerate(row.cells)
        if header.at(column) == "" and column and column not in reported and not is_blank(cell)
    }
    for column in sorted(columns):
        message = "стовпець не має заголовка, тому його не враховано"
        reading.problems.append(Problem(table.name, row.number, column_letter(column), message))
    return columns


def _read_work(table: Table, row: Row, header: _Header, reading: Reading) -> None:
    def report(field: str, message: str, skipped: bool) -> None:
        letter = column_letter(header.people[field]) if field in header.people else ""
        reading.problems.append(Problem(table.name, row.number, letter, message, skipped))

    texts = person_texts(row, header.people)
    if is_total(texts):
        report("surname", TOTAL_ROW, skipped=True)
        return
    surname, first_name, patronymic = names_from(texts)
    cells = row.cells + [""] * (len(header.row.cells) - len(row.cells))
    answers = {
        cell_id: None if (cell := cells[column]) == "" or is_blank(cell) else cell
        for cell_id, column in header.answers.items()
    }
    record_book = ""
    try:
        record_book = read_record_book(texts.get("record_book", ""))
    except ValueError as error:
        report("record_book", str(error), skipped=False)
    try:
        variant = read_variant(texts.get("variant", ""))
    except ValueError as error:
        report("variant", f"{error}; рядок пропущено", skipped=True)
        return
    if not (surname or record_book or variant):
        report("", "немає ні прізвища, ні залікової книжки, ні варіанта; рядок пропущено", True)
        return
    group, place = texts.get("group", ""), Place(table.name, row.number)
    reading.works.append(
        ReadWork(surname, first_name, patronymic, group, record_book, variant, answers, place)
    )
