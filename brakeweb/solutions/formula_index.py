"""The index of the guide's formulas, as docs/formulas.md and for its page."""

from functools import cache

from calculations.course.formula_index import Entry, formula_index
from calculations.formulas.typesetting import formula_text
from variants.inputs import shipped_inputs

INTRODUCTION = """\
# Formula index

Where each numbered formula of the guide is worked. The index is generated from the steps with
`./run formulas > docs/formulas.md`, and a test keeps it fresh. Teachers see it at `/formulas/`.

A formula is shown as it is computed: with its unit factors, with the errata applied, and for the
first variant that uses it. A *derivation* only leads to the step named beside it. In a step id,
`*` stands for a shoe material or a wagon type. A subscript follows an underscore.

| No. | Step | Quantity | Formula |
|---|---|---|---|
"""


@cache
def shipped_index() -> dict[int, list[Entry]]:
    return formula_index(shipped_inputs().values())


def index_markdown() -> str:
    rows = (_row(number, entry) for number, entries in shipped_index().items() for entry in entries)
    return INTRODUCTION + "".join(rows)


def _row(number: int, entry: Entry) -> str:
    if entry.derivation:
        cells = ("*derivation*", entry.derivation.replace("_", r"\_"))
    else:
        title = f"{entry.title}, {entry.step.unit}".rstrip(", ")
        cells = (title, f"`{formula_text(entry.step, entry.values, entry.formula)}`")
    return f"| {number} | `{entry.pattern}` | {' | '.join(cells)} |\n"
