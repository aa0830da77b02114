"""The key of a variant: every result on one page."""

from collections.abc import Iterator

from django.template.loader import render_to_string

from brakeweb.documents.booklet.key_page import Result, key_page_pdf
from brakeweb.documents.cache import cached_file
from brakeweb.documents.reference import topic_of
from brakeweb.documents.sheet.entries import entries_of
from brakeweb.documents.solution_parts import column_grid, failed_checks
from calculations.course.chain import course_chain
from calculations.course.inputs import CourseInputs
from calculations.formulas.chain import Chain
from calculations.formulas.steps import Role
from calculations.formulas.typesetting import prose_html, value_text


def key_pdf(inputs: CourseInputs) -> bytes:
    return cached_file("key", inputs, lambda: _build(inputs))


def _build(inputs: CourseInputs) -> bytes:
    chain, entries = course_chain(inputs), entries_of(inputs)
    data = (
        f"Локомотив {entries.series}; гальмування {entries.braking} з {entries.initial_speed} "
        f"км/год; колодки {entries.shoes}. Числа — за типових рішень: інший вибір дає інші."
    )
    failed = prose_html("; ".join(check.title for check in failed_checks(chain)))
    return key_page_pdf(
        f"Ключ до варіанта {inputs.variant}",
        f"{prose_html(topic_of(inputs))}.<br>{prose_html(data)}",
        list(_results(chain)),
        _intervals_html(chain),
        f"<b>Не виконано умови:</b> {failed}." if failed else "Усі перевірені умови виконано.",
    )


def _results(chain: Chain) -> Iterator[str | Result]:
    for section in chain.sections:
        yield section.title
        for step in section.steps:
            if (step.role is Role.RESULT or step.main) and not step.rows:
                value = value_text(chain.reference.values[step.id], step.digits)
                yield Result(prose_html(step.title), value, step.unit, step.main)


def _intervals_html(chain: Chain) -> str:
    columns = [step for step in chain.steps.values() if step.rows and step.role is Role.RESULT]
    speed = chain.steps["distance.speed"]
    grid = column_grid("Таблиці Д.1 і Е.1", [speed, *columns], chain.reference.values)
    return render_to_string("solutions/_grid.html", {"grid": grid})
