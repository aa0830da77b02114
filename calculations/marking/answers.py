"""A student's typed answers, read into numbers and sorted by step."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calculations.formulas.chain import Chain
from calculations.formulas.permitted import Options
from calculations.formulas.steps import Step
from calculations.marking.numbers import UnreadableNumber, is_blank, read_number
from calculations.marking.results import Typed

# By step id, a number or None for each of its cells. A step with no number is absent.
Handed = Mapping[str, list[float | None]]


@dataclass
class Answers:
    handed: dict[str, list[float | None]] = field(default_factory=dict)
    unreadable: dict[str, str] = field(default_factory=dict)  # the reason, by cell id
    opinions: dict[str, Typed] = field(default_factory=dict)
    foreign: list[str] = field(default_factory=list)


def read_answer(step: Step, typed: Typed) -> float:
    """Raises UnreadableNumber. A named option may be typed as its number, its title or both."""
    options = step.permitted
    if isinstance(typed, str) and isinstance(options, Options) and options.titles:
        letters = _letters(typed)
        for option, title in options.titles.items():
            if letters in (_letters(title), _letters(f"{option:g}{title}")):
                return option
    return read_number(typed, step.unit)


def read_answers(chain: Chain, typed_answers: Mapping[str, Typed]) -> Answers:
    answers, cells = Answers(), chain.cells
    handed = answers.handed
    for cell_id, typed in typed_answers.items():
        if cell_id not in cells:
            _set_aside(answers, chain, cell_id, typed)
            continue
        step, row = cells[cell_id]
        try:
            number = read_answer(step, typed) if step.permitted else read_number(typed, step.unit)
        except UnreadableNumber as error:
            if not is_blank(typed):
                answers.unreadable[cell_id] = error.reason
            continue
        if row is None:
            handed[step.id] = [number]
        elif step.id in handed:
            handed[step.id][row] = number
        else:
            handed[step.id] = [number if each == cell_id else None for each in step.cell_ids]
    return answers


def _set_aside(answers: Answers, chain: Chain, cell_id: str, typed: Typed) -> None:
    if is_blank(typed):
        return
    if cell_id not in chain.opinions:
        answers.foreign.append(cell_id)
        return
    try:
        answers.opinions[cell_id] = read_number(typed, chain.opinions[cell_id].unit)
    except UnreadableNumber:
        answers.opinions[cell_id] = str(typed)


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))
