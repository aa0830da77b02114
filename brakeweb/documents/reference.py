"""The worked solution of a variant of the course project: its data, drawings and errata."""

from collections.abc import Iterator
from typing import Any

from django.contrib.auth.models import User

from brakeweb.documents.cache import cached_file, stored_file
from brakeweb.documents.models import Department
from brakeweb.documents.sheet.entries import entries_of
from brakeweb.documents.solution import Item, deferred_item, figure_item, solution_context
from brakeweb.documents.solution_parts import Grid, Numbering, Paragraph, Part, Title, plain_head
from brakeweb.documents.solution_pdf import Cover, solution_pdf
from brakeweb.documents.solution_text import solution_text
from brakeweb.drawings.catalog import draw
from brakeweb.drawings.fem_section import fem_section
from calculations.course.chain import course_chain
from calculations.course.inputs import CourseInputs
from calculations.formulas.blocks import Figure
from variants.errata import errata_for
from variants.models.assignment import TOPIC_OPENING

CONVENTIONS = (
    "Номери підрозділів, формул у дужках і таблиць 1–6 та додатків — за методичними вказівками. "
    "Де вказівки лишають вибір, узято типове рішення; інше допустиме рішення теж правильне. "
    "Значення, яких у вказівках немає, позначено: «відкриті джерела» або «припущення», якщо їх "
    "не підтверджує жодне джерело. Між кроками округлено лише кількість вагонів і прийняті "
    "розміри, тому остання цифра може відрізнятися від порахованої за надрукованими числами."
)


def topic_of(inputs: CourseInputs) -> str:
    return f"{TOPIC_OPENING} {entries_of(inputs).topic}"


def reference_values(inputs: CourseInputs) -> dict[str, Any]:
    """The public JSON of a variant's answers."""
    return {"variant": inputs.variant, "values": course_chain(inputs).reference.flat()}


def reference_text(inputs: CourseInputs) -> str:
    chain = course_chain(inputs)
    body = solution_text(chain, _assignment(inputs), _errata(inputs))
    return f"{chain.title}. Варіант {inputs.variant}\n{topic_of(inputs)}\n\n{body}"


def reference_context(inputs: CourseInputs, viewer: User | None = None) -> dict[str, Any]:
    """For a `viewer` of a page the finite-element models are queued; a PDF solves them."""
    chain = course_chain(inputs)

    def illustrate(figure: Figure, numbering: Numbering) -> Item:
        if figure.key != "finite-elements":
            return figure_item(draw(figure.key, inputs, chain.reference), figure, numbering)
        section = fem_section(
            inputs,
            chain.reference,
            viewer=viewer,
            next_figure=numbering.next_figure,
            next_table=numbering.next_table,
        )
        return deferred_item(section)

    return solution_context(chain, _assignment(inputs), _errata(inputs), illustrate)


def reference_pdf(inputs: CourseInputs) -> bytes:
    def build() -> bytes:
        cover = Cover(f"Варіант {inputs.variant}", (topic_of(inputs),))
        return solution_pdf(course_chain(inputs), cover, reference_context(inputs))

    return cached_file("reference", _pdf_key(inputs), build)


def has_reference_pdf(inputs: CourseInputs) -> bool:
    return stored_file("reference", _pdf_key(inputs)) is not None


def _pdf_key(inputs: CourseInputs) -> object:
    department = Department.current()
    return [inputs, department.university, department.title]


def _assignment(inputs: CourseInputs) -> Iterator[Part]:
    entries = entries_of(inputs)
    rows = [
        ("Серія локомотива", entries.marked_series),
        ("Розрахункова швидкість, км/год", entries.design_speed),
        ("Дотична сила тяги, кН", entries.traction),
        ("Розрахунковий підйом, ‰", entries.ruling_grade),
        ("Швидкість на початку гальмування, км/год", entries.initial_speed),
        ("Вид гальмування", entries.braking),
        ("Гальмові колодки", entries.shoes),
        ("Ухили ділянок, ‰", "; ".join(entries.grades)),
        ("Радіус кривої, м", entries.curve_radius),
        ("Довжина кривої, м", f"{entries.curve_length} {entries.curve_mark}"),
    ]
    shares = [
        (share.label.capitalize().replace("смв", "СМВ"), f"{share.printed} {share.rescaled}")
        for share in (*entries.type_shares, *entries.load_shares)
        if share.is_present
    ]
    yield Title(1, "1.2", "Вихідні дані")
    yield Paragraph(f"{TOPIC_OPENING} {entries.marked_topic}.", lead="Тема.")
    yield Grid("Дані для розрахунку гальмового шляху", plain_head("Величина", "Значення"), rows)
    yield Grid("Склад поїзда за вагою", plain_head("Вагони", "Частка, %"), shares)
    yield from map(Paragraph, entries.notes)
    yield Paragraph(CONVENTIONS)


def _errata(inputs: CourseInputs) -> Iterator[Part]:
    yield Title(1, "", "Виправлення методичних вказівок")
    for is_common, heading in ((False, "Стосуються цього варіанта"), (True, "Спільні для всіх")):
        if errata := [each for each in errata_for(inputs) if each.is_common == is_common]:
            yield Title(3, "", heading)
        for erratum in errata:
            yield Paragraph(f"{erratum.fault} {erratum.remedy}", lead=f"{erratum.place}.")
