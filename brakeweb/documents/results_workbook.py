"""The main results of all the variants as a workbook."""

from collections.abc import Mapping

from brakeweb.documents.cache import cached_file
from brakeweb.documents.reference import topic_of
from brakeweb.documents.solution_parts import failed_checks, main_steps
from brakeweb.intake.spreadsheets import Sheet, Value, xlsx_bytes
from brakeweb.intake.vocabulary import column_label
from calculations.course.chain import course_chain
from calculations.course.inputs import BRAKING_TITLES, SHOE_TITLES, CourseInputs
from calculations.formulas.chain import Chain
from calculations.formulas.solution import Unsolvable
from calculations.formulas.steps import Step

DATA_HEADINGS = ("Варіант", "Локомотив", "Початкова швидкість, км/год", "Гальмування", "Колодки")


def results_workbook(variants: Mapping[int, CourseInputs]) -> bytes:
    return cached_file("results", variants, lambda: xlsx_bytes([_sheet(variants)]))


def _sheet(variants: Mapping[int, CourseInputs]) -> Sheet:
    headings: dict[str, str] = {}
    solved: list[tuple[CourseInputs, dict[str, Value], str]] = []
    for inputs in variants.values():
        try:
            chain = course_chain(inputs)
        except Unsolvable as error:
            solved.append((inputs, {}, f"Розв’язку немає. {error}"))
            continue
        steps = main_steps(chain)
        headings.update({step.id: column_label(chain, step.id) for step in steps})
        failed = "; ".join(check.title for check in failed_checks(chain))
        solved.append((inputs, {step.id: _as_printed(chain, step) for step in steps}, failed))
    rows: list[list[Value]] = [
        [*_data(inputs), *map(results.get, headings), topic_of(inputs), remark]
        for inputs, results, remark in solved
    ]
    header = [*DATA_HEADINGS, *headings.values(), "Тема", "Невиконані умови"]
    widths = [9, 12, 12, 16, 14, *[20] * len(headings), 110, 120]
    return Sheet("Головні результати", header, rows, widths, frozen_columns=1)


def _data(inputs: CourseInputs) -> list[Value]:
    return [
        inputs.variant,
        inputs.locomotive.series,
        inputs.initial_speed,
        BRAKING_TITLES[inputs.braking],
        SHOE_TITLES[inputs.shoes],
    ]


def _as_printed(chain: Chain, step: Step) -> float:
    value: float = chain.reference.values[step.id]
    return value if step.digits is None else round(value, step.digits)
