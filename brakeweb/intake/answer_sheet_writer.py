"""Drawing the sheet that `answer_sheet` reads."""

import math
import re
from collections.abc import Collection, Mapping
from typing import Any

from brakeweb.intake import answer_sheet as codes
from brakeweb.intake.headings import HEADINGS
from brakeweb.intake.layout import Grid, choice_hint, lay_out
from brakeweb.intake.people import Person
from brakeweb.intake.spreadsheets import HEADER_STYLE, Value, write_cell
from calculations.formulas.chain import Chain
from calculations.formulas.permitted import Options
from calculations.formulas.steps import Role, Step
from calculations.formulas.typesetting.symbols import SUBSCRIPT

_CODE, _TITLE, _SYMBOL, _VALUE, _UNIT, _HINT = range(6)
_TITLE_WIDTH = 58
_HINT_WIDTH = 90
_LINE_HEIGHT = 15
_HINT_STYLE = {"font_size": 9, "font_color": "#535F6E", "valign": "vcenter"}
_BOX = {"border": 1, "border_color": "#B8C2CE", "valign": "vcenter"}
# In a text cell Excel leaves 12.5 alone; in any other it may make it the 12th of May.
_INPUT = {**_BOX, "num_format": "@", "align": "right"}
_STYLES: dict[str, dict[str, Any]] = {
    "code": {"font_size": 8, "font_color": "#66717F", "valign": "vcenter", "shrink": True},
    "work": {"bold": True, "font_size": 15},
    "section": {"bold": True, "font_size": 13, "font_color": "#17548F"},
    "part": {"bold": True},
    "head": HEADER_STYLE,
    "column": {**HEADER_STYLE, "align": "center", "valign": "vcenter"},
    "column_title": {**HEADER_STYLE, "align": "center", "bold": False, "font_size": 8},
    "title": {"text_wrap": True, "valign": "vcenter"},
    "symbol": {"align": "center", "valign": "vcenter"},
    "unit": {"valign": "vcenter", "indent": 1},
    "hint": _HINT_STYLE,
    "long_hint": {**_HINT_STYLE, "text_wrap": True},
    "printed": {**_BOX, "align": "right"},
    "name": {**_INPUT, "align": "left", "bg_color": "#FFF8DC"},
    "answer": {**_INPUT, "bg_color": "#FFF8DC"},
    "optional": {**_INPUT, "bg_color": "#E6F0FA"},
    "subscript": {"font_script": 2},
}
_INSTRUCTIONS = (
    "Впишіть свої результати в жовті клітинки, з комою чи крапкою. Формул тут не обчислюють.",
    "Блакитні заповнюйте, лише якщо прийняли інше значення, ніж типове. Сірих кодів не змінюйте.",
)


def write_answer_sheet(
    workbook: Any,
    chain: Chain,
    work_key: str,
    asked: Collection[str] | None,
    person: Person,
    values: Mapping[str, Value],
) -> None:
    writer = _Writer(workbook, values)
    writer.cover(chain.title, work_key, person)
    answered = [cell_id for cell_id, typed in values.items() if typed is not None]
    for section in lay_out(chain, asked, answered):
        writer.section(section.title)
        for part in section.parts:
            if part.title:
                writer.line(part.title, "part")
            for step in part.choices:
                writer.step(step)
            for entry in part.entries:
                writer.grid(entry) if isinstance(entry, Grid) else writer.step(entry)
        if section.opinions:
            writer.line("Власні результати, які оцінює викладач (необов’язково)", "part")
        for step in section.opinions:
            writer.step(step)


class _Writer:
    def __init__(self, workbook: Any, values: Mapping[str, Value]) -> None:
        self.values = values
        self.styles = {name: workbook.add_format(style) for name, style in _STYLES.items()}
        self.row = 0
        self.sheet = workbook.add_worksheet("Відповіді")
        self.sheet.set_column(_CODE, _CODE, 22)
        self.sheet.set_column(_TITLE, _TITLE, _TITLE_WIDTH)
        self.sheet.set_column(_SYMBOL, 30, 13)
        self.sheet.hide_gridlines(2)
        self.sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        self.sheet.set_landscape()
        self.sheet.set_paper(9)
        self.sheet.fit_to_pages(1, 0)

    def put(self, column: int, value: Value, style: str) -> None:
        write_cell(self.sheet, self.row, column, value, self.styles[style])

    def line(self, text: str, style: str) -> None:
        self.put(_TITLE, text, style)
        self.row += 1

    def cover(self, title: str, work_key: str, person: Person) -> None:
        self.put(_CODE, codes.stamp(work_key), "code")
        self.line(title, "work")
        for instruction in _INSTRUCTIONS:
            self.line(instruction, "hint")
        self.row += 1
        for field, heading in HEADINGS.items():
            self.put(_CODE, codes.PERSON_CODE + field, "code")
            self.sheet.merge_range(self.row, _VALUE, self.row, _HINT, "", self.styles["name"])
            self.put(codes.VALUE_COLUMN, getattr(person, field), "name")
            self.line(heading, "title")

    def section(self, title: str) -> None:
        self.row += 1
        self.line(title, "section")
        headings = (codes.CODE_HEADING, "Величина", "Позначення", codes.VALUE_HEADING, "Одиниця")
        for column, heading in enumerate((*headings, "Примітка")):
            self.put(column, heading, "head")
        self.row += 1

    def symbol(self, column: int, step: Step, style: str, unit: str = "") -> None:
        text = f"{step.symbol}, {unit}" if unit else step.symbol
        plain, *rest = re.split(SUBSCRIPT, text)
        if not (plain and rest):
            self.put(column, text, style)
            return
        pieces = [plain]
        for subscript, after in zip(rest[::2], rest[1::2], strict=True):
            pieces += [self.styles["subscript"], subscript, *filter(None, [after])]
        self.sheet.write_rich_string(self.row, column, *pieces, self.styles[style])

    def step(self, step: Step) -> None:
        is_optional = step.role in (Role.CHOICE, Role.OPINION)
        self.put(_CODE, step.id, "code")
        self.symbol(_SYMBOL, step, "symbol")
        self.put(_VALUE, self.values.get(step.id), "optional" if is_optional else "answer")
        self.put(_UNIT, step.unit, "unit")
        formula = f"формула ({step.number})" if step.number else ""
        hint = choice_hint(step) if is_optional else formula
        if len(hint) > _HINT_WIDTH / 2:
            self.sheet.merge_range(
                self.row, _HINT, self.row, _HINT + 5, "", self.styles["long_hint"]
            )
        self.put(_HINT, hint, "long_hint" if len(hint) > _HINT_WIDTH / 2 else "hint")
        titles = list(step.permitted.titles.values()) if isinstance(step.permitted, Options) else []
        # Excel keeps the list as one comma-separated line of at most 255 characters.
        if titles and "," not in "".join(titles) and len(",".join(titles)) < 255:
            choices = {"validate": "list", "source": titles, "show_error": False}
            self.sheet.data_validation(self.row, _VALUE, self.row, _VALUE, choices)
        lines = math.ceil(max(len(step.title) / (_TITLE_WIDTH - 4), len(hint) / _HINT_WIDTH))
        self.sheet.set_row(self.row, _LINE_HEIGHT * lines + 3)
        self.line(step.title, "title")

    def grid(self, grid: Grid) -> None:
        self.row += 1
        self.line(grid.caption, "part")
        is_labelled = grid.columns[0].id in grid.printed
        columns = list(enumerate(grid.columns, start=_SYMBOL))
        self.put(_CODE, codes.TABLE_CODE, "code")
        for column, step in columns:
            self.put(column, None if step.id in grid.printed else step.id, "code")
        self.row += 1
        for column, step in columns:
            self.put(column, step.title, "column_title")
        self.sheet.set_row(self.row, 12 * math.ceil(max(len(s.title) for s in grid.columns) / 12))
        self.row += 1
        for column, step in columns:
            self.symbol(column, step, "column", step.unit)
        self.sheet.set_row(self.row, 2 * _LINE_HEIGHT + 3)
        self.row += 1
        for index, key in enumerate(grid.rows):
            self.put(_CODE, codes.ROW_CODE + key, "code")
            if not is_labelled:
                self.put(_TITLE, key, "printed")
            for column, step in columns:
                if step.id in grid.printed:
                    self.put(column, grid.printed[step.id][index], "printed")
                else:
                    self.put(column, self.values.get(step.cell_ids[index]), "answer")
            self.row += 1
        self.row += 1
