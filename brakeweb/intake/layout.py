"""What a student fills in, in the source's order. The form and the workbook both follow it."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from calculations.formulas.blocks import Heading, Table
from calculations.formulas.chain import Chain, Section
from calculations.formulas.expressions import Number, Series
from calculations.formulas.notation import format_number
from calculations.formulas.permitted import Options
from calculations.formulas.solution import cell_values
from calculations.formulas.steps import Role, Step


@dataclass(frozen=True)
class Grid:
    caption: str
    rows: tuple[str, ...]
    columns: list[Step]
    # Columns of plain data, such as speeds, printed and not asked for: step id -> its cells.
    printed: dict[str, list[str]]


@dataclass
class Part:
    """What stands under one heading."""

    title: str = ""
    choices: list[Step] = field(default_factory=list)
    entries: list[Step | Grid] = field(default_factory=list)


@dataclass(frozen=True)
class SectionLayout:
    key: str
    title: str
    parts: list[Part]
    opinions: list[Step]


def asked_steps(
    chain: Chain, asked: Collection[str] | None, answered: Collection[str] = ()
) -> set[str]:
    """The steps that get a field of their own. `asked` holds ids of steps or of cells."""
    named = {*(asked or ()), *(each for each in answered if not is_optional(chain, each))}
    return {
        step.id
        for step in chain.steps.values()
        if step.role is not Role.GIVEN
        and (
            (asked is None and (step.role is Role.RESULT or step.main))
            or step.id in named
            or not named.isdisjoint(step.cell_ids)
        )
    }


def is_optional(chain: Chain, cell_id: str) -> bool:
    step = chain.steps.get(cell_id)
    return cell_id in chain.opinions or (step is not None and step.role is Role.CHOICE)


def lay_out(
    chain: Chain, asked: Collection[str] | None = None, answered: Collection[str] = ()
) -> list[SectionLayout]:
    wanted = asked_steps(chain, asked, answered)
    placed: set[str] = set()
    tabled = {
        column.id
        for section in chain.sections
        for block in section.blocks
        if isinstance(block, Table)
        for column in block.columns
    }
    sections = [
        SectionLayout(
            section.key,
            f"{section.number} {section.title}".strip(),
            [
                part
                for part in _parts(chain, section, wanted, placed, tabled)
                if part.choices or part.entries
            ],
            [step for step in chain.opinions.values() if step.section == section.key],
        )
        for section in chain.sections
    ]
    return [section for section in sections if section.parts or section.opinions]


def _parts(
    chain: Chain, section: Section, wanted: set[str], placed: set[str], tabled: set[str]
) -> Iterator[Part]:
    part = Part()
    for block in section.blocks:
        if isinstance(block, Heading):
            yield part
            # A heading with nothing of its own still tells what the next ones are about.
            lead_in = "" if part.choices or part.entries or block.number else part.title
            title = f"{block.number} {block.title}".strip()
            part = Part(f"{lead_in}. {title}" if lead_in[:1].isdigit() else title)
        elif isinstance(block, Table):
            caption = f"Таблиця {block.number} – {block.caption}" if block.number else block.caption
            part.entries += _grids(chain, caption, block.columns, wanted, placed)
        elif isinstance(block, Step) and block.id not in tabled:
            if block.rows:
                part.entries += _grids(chain, block.title, (block,), wanted, placed)
            elif block.id in wanted:
                part.entries.append(block)
            elif block.role is Role.CHOICE:
                part.choices.append(block)
    yield part


def _grids(
    chain: Chain, caption: str, columns: tuple[Step, ...], wanted: set[str], placed: set[str]
) -> list[Grid]:
    """A column that two tables share is asked for in the first."""
    if not _is_plain_data(chain, columns[0]):
        series = (step for step in chain.steps.values() if isinstance(step.formula, Series))
        columns = (*[step for step in series if step.rows == columns[0].rows][:1], *columns)
    values = chain.reference.values
    printed = {
        step.id: [format_number(cell, step.digits) for cell in cell_values(values[step.id])]
        for step in columns
        if _is_plain_data(chain, step)
    }
    # Keeping its place lets a student paste the source's table whole.
    printed |= {step.id: ["↑"] * len(step.rows) for step in columns if step.id in placed}
    shown = [step for step in columns if step.id in wanted or step.id in printed]
    placed.update(step.id for step in shown if step.id not in printed)
    return [Grid(caption, shown[0].rows, shown, printed)] if len(shown) > len(printed) else []


def _is_plain_data(chain: Chain, step: Step) -> bool:
    """Follows from the assignment alone, so printing it gives no answer away."""
    operands = (chain.steps[operand] for operand in step.operands)
    return step.role is Role.GIVEN and all(_is_plain_data(chain, each) for each in operands)


def default_text(step: Step) -> str:
    """A choice's default, unless it is computed: that would be a reference value."""
    if step.role is not Role.CHOICE or not isinstance(step.formula, Number):
        return ""
    titles = step.permitted.titles if isinstance(step.permitted, Options) else {}
    return titles.get(step.formula.number) or format_number(step.formula.number)


def choice_hint(step: Step) -> str:
    hints = [step.permitted.describe() if step.permitted else ""]
    if default := default_text(step):
        hints.append(f"типово {default}")
    return "; ".join(filter(None, hints))
