"""The workbooks that we hand out to be filled in. Neither holds a reference value."""

import io
from collections.abc import Collection, Iterable, Mapping, Sequence

from brakeweb.intake.answer_sheet_writer import write_answer_sheet
from brakeweb.intake.headings import HEADINGS
from brakeweb.intake.layout import asked_steps, is_optional
from brakeweb.intake.people import Person
from brakeweb.intake.spreadsheets import Sheet, Value, add_table, new_workbook, write_cell
from brakeweb.intake.vocabulary import column_label
from calculations.formulas.chain import Chain

Answers = Mapping[str, Value]

MOST_ROWS_IN_MEMORY = 300


def answer_workbook(
    chain: Chain,
    work_key: str,
    asked: Collection[str] | None = None,
    person: Person | None = None,
    values: Answers | None = None,
) -> bytes:
    """For one student. Give the variant in `person`: a chain does not know it."""
    output = io.BytesIO()
    with new_workbook(output) as workbook:
        write_answer_sheet(workbook, chain, work_key, asked, person or Person(), values or {})
    return output.getvalue()


def group_workbook(
    students: Sequence[tuple[Person, Chain, Answers | None]],
    asked: Collection[str] | None = None,
    more_sheets: Iterable[Sheet] = (),
) -> bytes:
    """A student a row. Cells that a student's variant lacks are grey."""
    columns = _columns(students, asked)
    header = [*HEADINGS.values(), *columns.values()]
    output = io.BytesIO()
    with new_workbook(output, is_large=len(students) > MOST_ROWS_IN_MEMORY) as workbook:
        sheet = add_table(workbook, Sheet("Відповіді", header, [], (18, 14, 16, 10, 12, 9), 1))
        # In a text cell Excel leaves 12.5 alone; in any other it may make it the 12th of May.
        text = workbook.add_format({"num_format": "@"})
        number = workbook.add_format({"num_format": "General"})
        absent = workbook.add_format({"num_format": "@", "bg_color": "#DDE2E8"})
        sheet.set_column(len(HEADINGS), len(header) - 1, 22, text)
        sheet.set_column(4, 4, 12, text)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        for row, (person, chain, answers) in enumerate(students, start=1):
            cells = [(getattr(person, field), True) for field in HEADINGS] + [
                ((answers or {}).get(each), each in chain.cells or each in chain.opinions)
                for each in columns
            ]
            for column, (value, exists) in enumerate(cells):
                if value is not None:
                    write_cell(
                        sheet, row, column, value, text if isinstance(value, str) else number
                    )
                elif not exists:
                    write_cell(sheet, row, column, None, absent)
        for table in more_sheets:
            add_table(workbook, table)
    return output.getvalue()


def _columns(
    students: Sequence[tuple[Person, Chain, Answers | None]], asked: Collection[str] | None
) -> dict[str, str]:
    """Cell id -> heading: the results of all variants in the guide's order, then the choices."""
    answered = {
        cell_id
        for _, _, answers in students
        for cell_id, typed in (answers or {}).items()
        if typed is not None
    }
    results: list[str] = []
    optional: list[str] = []
    labels: dict[str, str] = {}
    for chain in dict.fromkeys(chain for _, chain, _ in students):
        steps = asked_steps(chain, asked, answered)
        own = [each for each, cell in chain.cells.items() if cell.step.id in steps]
        declared = [
            each
            for each in (*chain.cells, *chain.opinions)
            if each not in steps and is_optional(chain, each)
        ]
        for merged, ids in ((results, own), (optional, declared)):
            position = 0
            for cell_id in ids:
                if cell_id not in labels:
                    prefix = "Необов’язково: " if merged is optional else ""
                    labels[cell_id] = prefix + column_label(chain, cell_id)
                    merged.insert(position, cell_id)
                if cell_id in merged:
                    position = merged.index(cell_id) + 1
    return {cell_id: labels[cell_id] for cell_id in results + optional}
