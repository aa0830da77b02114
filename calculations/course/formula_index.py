"""Where each numbered formula of the guide is worked, read from the steps themselves."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from calculations.course.chain import course_chain
from calculations.course.inputs import SHOE_TITLES, CourseInputs
from calculations.formulas.blocks import Derivation
from calculations.formulas.expressions import Cases, Expression, Values
from calculations.formulas.steps import Step


@dataclass(frozen=True)
class Entry:
    """A step that works a formula, or that a formula of a derivation leads to."""

    pattern: str  # the step's id, with * for a shoe material or a wagon type
    title: str
    step: Step
    variant: int  # the first that has it
    values: Values
    formula: Expression
    derivation: str = ""


def formula_index(variants: Iterable[CourseInputs]) -> dict[int, list[Entry]]:
    found: dict[int, dict[tuple[str, str], Entry]] = {}
    for inputs in variants:
        for numbers, entry in _entries(inputs):
            for number in re.findall(r"\d+", numbers):
                entries = found.setdefault(int(number), {})
                entries.setdefault((entry.pattern, entry.derivation), entry)
    return {number: list(found[number].values()) for number in sorted(found)}


def _entries(inputs: CourseInputs) -> Iterator[tuple[str, Entry]]:
    chain = course_chain(inputs)
    repeated = {*SHOE_TITLES, *(wagon_type.key for wagon_type in inputs.wagon_types)}

    def entry(step: Step, formula: Expression, derivation: str = "") -> Entry:
        section, *rest = step.id.split(".")
        is_repeated = len(rest) > 1 and rest[0] in repeated
        pattern = ".".join([section, "*", *rest[1:]]) if is_repeated else step.id
        title = re.sub(r" \([^()]*\)$", "", step.title) if is_repeated else step.title
        values = chain.reference.values
        return Entry(pattern, title, step, inputs.variant, values, formula, derivation)

    for block in (block for section in chain.sections for block in section.blocks):
        if isinstance(block, Derivation):
            step = chain.steps[block.leads_to]
            yield block.number, entry(step, step.formula, block.text)
        elif isinstance(block, Step):
            for number, formula in _numbered(block.formula, block.number):
                yield number, entry(block, formula)


def _numbered(formula: Expression, number: str) -> Iterator[tuple[str, Expression]]:
    if isinstance(formula, Cases):
        for branch in formula.branches:
            yield from _numbered(branch.formula, branch.number or number)
    elif number:
        yield number, formula
