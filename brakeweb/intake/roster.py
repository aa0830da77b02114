"""A list of students from a file or from pasted text."""

import re
from dataclasses import dataclass, field

from brakeweb.intake import limits
from brakeweb.intake.cells import Row, Table, cell_text, column_letter
from brakeweb.intake.errors import Place, Problem, UnreadableFile, quoted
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
from brakeweb.intake.people import name_key
from brakeweb.intake.tables import read_documents
from brakeweb.intake.text_tables import read_text_table

PASTED = "Вставлений список"
_BARE_COLUMNS = 20
_NO_STUDENTS = (
    "не знайдено жодного студента. Потрібен стовпець «Прізвище» або «ПІБ», "
    "чи просто по одному студенту в рядку."
)
_EMAIL = re.compile(r"[^@\s]+@[^@\s]+\.[^@\s]+")
_NAME_WORD = re.compile(r"[^\W\d_](?:[^\W\d_]|[-‐–.'’ʼ`?])*")
_TITLE_WORDS = {name_key(word) for word in ("група", "групи", "список", "group", "всього", "разом")}


@dataclass(frozen=True)
class RosterRow:
    surname: str
    first_name: str = ""
    patronymic: str = ""
    group: str = ""
    record_book: str = ""
    email: str = ""
    id_number: str = ""
    variant: int | None = None
    place: Place = field(default_factory=lambda: Place(PASTED))
    # The row names a variant, but not as a number.
    variant_unreadable: bool = False


@dataclass(frozen=True)
class Roster:
    rows: list[RosterRow] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def read_roster(name: str, data: bytes) -> Roster:
    tables: list[Table] = []
    refusals: list[UnreadableFile] = []
    for document in read_documents([(name, data)]):
        if isinstance(document, UnreadableFile):
            refusals.append(document)
        else:
            tables += document.tables
        if sum(len(table.rows) for table in tables) > 2 * limits.MAX_ROWS:
            raise UnreadableFile(name, limits.TOO_MANY_STUDENTS)
    if refusals and not tables:
        raise refusals[0]
    roster = _roster(tables[0].name if len(tables) == 1 else name, tables)
    roster.problems.extend(Problem(each.file, None, "", each.reason, True) for each in refusals)
    return roster


def read_pasted_roster(text: str) -> Roster:
    if len(text) > limits.MAX_FILE_BYTES:
        raise UnreadableFile(PASTED, limits.FILE_TOO_LARGE)
    return _roster(PASTED, [read_text_table(PASTED, text)])


def _roster(name: str, tables: list[Table]) -> Roster:
    roster = Roster()
    headed = [table for table in tables if _has_header(table)]
    for table in headed or tables:
        roster.problems.extend(table.problems)
        (_read_headed if headed else _read_bare)(table, roster)
    if len(roster.rows) > limits.MAX_STUDENTS:
        raise UnreadableFile(name, limits.TOO_MANY_STUDENTS)
    if not roster.rows:
        raise UnreadableFile(name, _NO_STUDENTS)
    return roster


def _has_header(table: Table) -> bool:
    return any(map(_name_columns, table.rows[: limits.HEADER_SEARCH_ROWS]))


def _name_columns(row: Row) -> dict[str, int]:
    """The columns that the row heads, if it is a header."""
    columns = person_columns(row)
    return {} if NAME_FIELDS.isdisjoint(columns) else columns


def _read_headed(table: Table, roster: Roster) -> None:
    columns: dict[str, int] = {}
    for row in table.rows:
        headings = _name_columns(row) if not columns or has_heading_in(row, columns) else {}
        # One word is too little for a second header: a student may be called Студент.
        if headings and (not columns or len(headings) >= min(2, len(columns))):
            columns = headings
        elif columns:
            _add(roster, Place(table.name, row.number), person_texts(row, columns), columns)


def _add(roster: Roster, place: Place, texts: dict[str, str], columns: dict[str, int]) -> None:
    def report(field: str, message: str, skipped: bool = False) -> None:
        letter = column_letter(columns[field]) if field in columns else ""
        roster.problems.append(Problem(place.file, place.row, letter, message, skipped))

    if is_total(texts):
        report("surname", TOTAL_ROW, skipped=True)
        return
    surname, first_name, patronymic = names_from(texts)
    if not any(map(str.isalpha, surname)):
        if any(texts.values()):
            report("surname", "немає прізвища; рядок пропущено", skipped=True)
        return
    if re.search(r"\w[?\ufffd]|[?\ufffd]\w", surname + first_name + patronymic):
        report("surname", "у імені втрачено літери; збережіть файл як xlsx або CSV UTF-8")
    record_book, variant, email = "", None, texts.get("email", "")
    refused = False
    try:
        record_book = read_record_book(texts.get("record_book", ""))
    except ValueError as error:
        report("record_book", str(error))
    try:
        variant = read_variant(texts.get("variant", ""))
    except ValueError as error:
        report("variant", str(error))
        refused = True
    if email and not _EMAIL.fullmatch(email):
        report("email", f"{quoted(email)} не є адресою електронної пошти")
        email = ""
    names = (surname, first_name, patronymic, texts.get("group", ""))
    identifiers = (record_book, email, texts.get("id_number", ""))
    roster.rows.append(RosterRow(*names, *identifiers, variant, place, variant_unreadable=refused))


def _read_bare(table: Table, roster: Roster) -> None:
    # Under a header that names no surname, guessing would take first names for surnames.
    if table.rows and len(person_columns(table.rows[0])) > 1:
        return
    for row in table.rows:
        line = " ".join(map(cell_text, row.cells[:_BARE_COLUMNS]))
        if texts := _guess_fields(line):
            _add(roster, Place(table.name, row.number), texts, {})
        else:
            message = f"{quoted(line)} не схоже на студента; рядок пропущено"
            roster.problems.append(Problem(table.name, row.number, "", message, skipped=True))


def _guess_fields(line: str) -> dict[str, str]:
    """Tells the parts of «3. Коваль Іван Ілліч ВГ-41 № 23-118 17» by their look."""
    line = re.sub(r"^\s*\d{1,3}(?:[.)]\s*|\s+)(?=[^\W\d])", "", line)
    texts: dict[str, str] = {}
    name: list[str] = []
    for word in re.sub(r"[,;№()<>]|\s[-–—•]\s|^[-–—•*]", " ", line).split():
        digits = sum(map(str.isdigit, word))
        if "@" in word:
            field = "email"
        elif _NAME_WORD.fullmatch(word):
            name.append(word)
            continue
        elif not digits:
            return {}
        elif digits < 5 and any(map(str.isalpha, word)):
            field = "group"
        else:
            field = "variant" if "record_book" in texts else "record_book"
        if field in texts:
            return {}
        texts[field] = word
    if not 1 <= len(name) <= 4 or not _TITLE_WORDS.isdisjoint(map(name_key, name)):
        return {}
    return {**texts, "full_name": " ".join(name)}
