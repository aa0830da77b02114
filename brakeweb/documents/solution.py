"""The worked solution of any chain, for templates/solutions/_solution.html."""

from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

from django.utils.safestring import mark_safe

from brakeweb.documents.charts import plot_svg
from brakeweb.documents.solution_parts import (
    Data,
    Grid,
    Numbering,
    Paragraph,
    Part,
    Title,
    option_title,
    parts_of,
    source_mark,
)
from calculations.formulas.blocks import Check, Derivation, Figure
from calculations.formulas.chain import Chain
from calculations.formulas.expressions import Values
from calculations.formulas.steps import Step
from calculations.formulas.typesetting import comparison_html, line_html

Item: TypeAlias = dict[str, Any]
# Gives the item for a figure that is no plot: `figure_item`, or `deferred_item` for whole pages.
Illustrator: TypeAlias = Callable[[Figure, Numbering], Item]


def solution_context(
    chain: Chain,
    before: Iterable[Part] = (),
    after: Iterable[Part] = (),
    illustrator: Illustrator | None = None,
) -> dict[str, Any]:
    numbering, values = Numbering(), chain.reference.values
    items = []
    for part in (*before, *parts_of(chain), *after):
        if not isinstance(part, Figure):
            items.append(_item(part, values, numbering))
        elif part.plot is not None:
            items.append(figure_item(plot_svg(part.plot(values), part.caption), part, numbering))
        elif illustrator is not None:
            items.append(illustrator(part, numbering))
    titles = [item for item in items if item["kind"] == "title"]
    _rank(titles)
    contents = [title for title in titles if title["level"] < 3]
    return {"solution": {"title": chain.title, "items": items, "contents": contents}}


def figure_item(svg: str, figure: Figure, numbering: Numbering) -> Item:
    number = numbering.next_figure()
    return {"kind": "figure", "svg": mark_safe(svg), "number": number, "caption": figure.caption}


def deferred_item(write: Callable[[], str]) -> Item:
    """Safe HTML that is slow to write. The template calls `write` when it gets there."""
    return {"kind": "deferred", "html": write}


def _rank(titles: list[Item]) -> None:
    """Gives each title an anchor, and an HTML rank that skips no level."""
    is_in_subsection = False
    for index, title in enumerate(titles, start=1):
        if title["level"] < 3:
            is_in_subsection = title["level"] == 2
        title["rank"] = 2 if title["level"] == 1 else 3 + (title["level"] == 3 and is_in_subsection)
        title["anchor"] = f"part-{index}"


def _item(part: Part, values: Values, numbering: Numbering) -> Item:
    match part:
        case Title(level, number, text):
            numbering.enter(part)
            return {"kind": "title", "level": level, "number": number, "text": text}
        case Paragraph(text, lead):
            return {"kind": "paragraph", "text": text, "lead": lead}
        case Data(steps):
            return {"kind": "data", "steps": [_step_item(step, values) for step in steps]}
        case Step():
            return _step_item(part, values)
        case Derivation(number, text):
            return {"kind": "derivation", "number": number, "text": text}
        case Check():
            return {
                "kind": "check",
                "title": part.title,
                "line": mark_safe(comparison_html(part.condition, part.unit, values)),
                "passed": part.condition.holds(values),
                "advisory": part.advisory,
                "conclusion": part.conclusion(values),
            }
        case Grid():
            return {"kind": "grid", "grid": part, "number": part.number or numbering.next_table()}
    raise TypeError(f"No way to print {part!r}.")


def _step_item(step: Step, values: Values) -> Item:
    return {
        "kind": "step",
        "step": step,
        "number": step.number_for(values),
        "option": option_title(step, values),
        "line": mark_safe(line_html(step, values)),
        "source": source_mark(step),
    }
