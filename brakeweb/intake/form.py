"""The answer form: what templates/intake/_answer_form.html shows, and what comes back from it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from brakeweb.intake.layout import Grid, Part, choice_hint, default_text, lay_out
from brakeweb.intake.limits import MAX_CELL_LENGTH
from brakeweb.text import storable
from calculations.formulas.chain import Chain
from calculations.formulas.notation import format_number
from calculations.formulas.permitted import Options
from calculations.formulas.steps import Role, Step
from calculations.marking.answers import read_answer
from calculations.marking.numbers import UnreadableNumber, is_blank


@dataclass(frozen=True)
class Field:
    """Carries no Step, so that no template can reach a reference value."""

    id: str
    title: str
    symbol: str
    unit: str
    value: str
    message: str = ""
    hint: str = ""
    options: tuple[tuple[str, str], ...] = ()
    is_printed: bool = False


@dataclass(frozen=True)
class FormGrid:
    caption: str
    head: list[Field]
    # Each row's label, then its cells.
    rows: list[tuple[str, list[Field]]]
    label_column: Field | None

    @property
    def flagged(self) -> list[tuple[str, Field]]:
        return [(label, cell) for label, cells in self.rows for cell in cells if cell.message]


@dataclass(frozen=True)
class FormPart:
    title: str
    choices: list[Field]
    entries: list[Field | FormGrid]

    @property
    def has_declared_choices(self) -> bool:
        return any(field.value or field.message for field in self.choices)


@dataclass(frozen=True)
class FormSection:
    key: str
    title: str
    parts: list[FormPart]
    opinions: FormPart
    notice: tuple[str, str] | None

    @property
    def is_checkable(self) -> bool:
        return any(part.entries for part in self.parts)


@dataclass(frozen=True)
class FormLayout:
    sections: list[FormSection]
    flagged: list[Field]


def form_layout(
    chain: Chain,
    asked: Collection[str] | None = None,
    values: Mapping[str, Any] | None = None,
    messages: Mapping[str, str] | None = None,
    notices: Mapping[str, tuple[str, str]] | None = None,
) -> FormLayout:
    """`messages` stand by their cells; `notices`, as (level, text), under their sections."""
    filled = {key: value for key, value in (values or {}).items() if not is_blank(value)}
    fields = _Fields(chain, filled, messages or {}, [])
    sections = [
        FormSection(
            section.key,
            section.title,
            [fields.of_part(part) for part in section.parts],
            fields.of_part(Part(choices=section.opinions)),
            (notices or {}).get(section.key),
        )
        for section in lay_out(chain, asked, {*filled, *fields.messages})
    ]
    return FormLayout(sections, fields.flagged)


@dataclass(frozen=True)
class _Fields:
    chain: Chain
    values: Mapping[str, Any]
    messages: Mapping[str, str]
    flagged: list[Field]

    def of_part(self, part: Part) -> FormPart:
        return FormPart(
            part.title,
            [self.of_cell(step, step.id) for step in part.choices],
            [
                self.of_grid(entry) if isinstance(entry, Grid) else self.of_cell(entry, entry.id)
                for entry in part.entries
            ],
        )

    def of_grid(self, grid: Grid) -> FormGrid:
        first = grid.columns[0]
        is_labelled = first.id in grid.printed
        columns = grid.columns[1:] if is_labelled else grid.columns
        rows = [
            (
                label,
                [
                    _printed(step, grid.printed[step.id][row])
                    if step.id in grid.printed
                    else self.of_cell(step, step.cell_ids[row])
                    for step in columns
                ],
            )
            for row, label in enumerate(grid.printed.get(first.id, grid.rows))
        ]
        head = [_printed(step) for step in columns]
        return FormGrid(grid.caption, head, rows, _printed(first) if is_labelled else None)

    def of_cell(self, step: Step, cell_id: str) -> Field:
        typed = self.values.get(cell_id, "")
        value = typed if isinstance(typed, str) else f"{typed:.15g}".replace(".", ",")
        options: tuple[tuple[str, str], ...] = ()
        if step.role is Role.CHOICE and isinstance(step.permitted, Options):
            value, options = _select(step, step.permitted, value)
        if step.role is Role.CHOICE:
            hint = "" if options else choice_hint(step)
        else:
            hint = f"формула ({step.number})" if step.number else ""
        message = self.messages.get(cell_id, "")
        field = Field(cell_id, step.title, step.symbol, step.unit, value, message, hint, options)
        if message:
            self.flagged.append(field)
        return field


def _printed(step: Step, value: str = "") -> Field:
    return Field(step.id, step.title, step.symbol, step.unit, value, is_printed=True)


def _select(step: Step, permitted: Options, value: str) -> tuple[str, tuple[tuple[str, str], ...]]:
    """The chosen option's value, and all the options. One that came from a file is kept."""
    default = default_text(step)
    options = {"": f"типово: {default}" if default else "типово"}
    for option in permitted.options:
        options[format_number(option)] = permitted.titles.get(option) or format_number(option)
    try:
        number = read_answer(step, value)
        value = format_number(number) if number in permitted.options else value
    except UnreadableNumber:
        pass
    options.setdefault(value, value)
    return value, tuple(options.items())


def _steps_by_cell(chain: Chain) -> dict[str, Step]:
    return {cell_id: cell.step for cell_id, cell in chain.cells.items()} | dict(chain.opinions)


def answers_from_post(chain: Chain, post: Mapping[str, Any]) -> dict[str, str]:
    """What was typed, by cell id, without the blanks."""
    return {
        cell_id: storable(str(post[cell_id])).strip()[:MAX_CELL_LENGTH]
        for cell_id in _steps_by_cell(chain)
        if not is_blank(post.get(cell_id))
    }


def unreadable_answers(chain: Chain, answers: Mapping[str, Any]) -> dict[str, str]:
    """Cell id -> why it is not a number, in the work's order."""
    reasons = {}
    for cell_id, step in _steps_by_cell(chain).items():
        if not is_blank(answers.get(cell_id)):
            try:
                read_answer(step, answers[cell_id])
            except UnreadableNumber as error:
                reasons[cell_id] = error.reason
    return reasons
