"""The second page gives what the key starts from, and nothing that the key computes."""

from dataclasses import replace

import pytest

from brakeweb.documents.forms import sheet_pdf
from brakeweb.documents.sheet.gathering import PAYLOADS
from brakeweb.documents.sheet.omitted import omitted_data
from calculations.course.chain import course_chain
from calculations.course.design import by_mode
from calculations.formulas.expressions import Number
from calculations.formulas.notation import format_number
from tests.documents.sheet_reading import page_texts
from variants import models
from variants.inputs import shipped_inputs


def data_text(variant):
    return page_texts(sheet_pdf(variant))[1]


@pytest.mark.django_db
def test_the_page_of_a_freight_variant():
    text = data_text(17)

    for line in [
        "локомотив 2ТЕ116 12 – 276 36,3†",
        "криті (вагон із теми) 4 42 42 14,73*",
        "ізотермічні 4 46 39 22,1*",
        "рефрижераторні вагони середній — 7†; порожній — 4,5†",
        "0,53* МПа",
        "6,16* см²",
        "5,13 3,89 3,35 3,12 3,1 3,25 3,64",
        "* — припущення; † — відкриті джерела",
        "500/120",
    ]:
        assert line in text
    assert "виправил" not in text


@pytest.mark.django_db
def test_the_arm_that_table_b1_lacks_is_given():
    assert "Плече г вертикального важеля г 160* мм" in data_text(4)


@pytest.mark.django_db
def test_the_page_of_a_passenger_variant():
    text = data_text(22)
    assert "0,51* МПа" in text
    assert "пасажирський будь-який будь-який 0,38 160" in text
    assert "6,16" not in text


def test_every_value_that_the_guide_lacks_is_printed_or_follows_from_a_printed_table():
    from_tables = {
        "rig.cast_iron.mode",
        "strength.lug.hole_factor",
        "strength.lug.rim_factor",
    }
    for inputs in shipped_inputs().values():
        chain, tables = course_chain(inputs), omitted_data(inputs).tables
        rows = [" ".join(row) for table in tables for row in table.rows]
        words = {word.strip("*†;") for row in rows for word in row.split()}
        for step in chain.steps.values():
            if step.source != "guide" and step.id not in from_tables:
                is_titled = any(row.startswith(step.title) for row in rows)
                is_stock = step.id.startswith(("train.", "brake."))
                value = format_number(chain.reference.values[step.id])
                assert is_titled or (is_stock and value in words), (inputs.variant, step.id)


def test_the_page_does_not_depend_on_anything_computed():
    for number in (1, 22, 35):
        inputs = shipped_inputs()[number]
        harder = replace(inputs, traction=inputs.traction * 1.3, grades=(0, 9, 9, 9, 9, 9, 9, 9))
        assert omitted_data(harder).tables == omitted_data(inputs).tables


@pytest.mark.parametrize(
    ("shoes", "payload", "words"),
    [
        ("cast_iron", 2.99, "менше 3*"),
        ("cast_iron", 3, "від 3 до 6 включно*"),
        ("cast_iron", 6, "від 3 до 6 включно*"),
        ("cast_iron", 6.01, "понад 6*"),
        ("composite", 6, "до 6 включно"),
        ("composite", 6.01, "понад 6"),
    ],
)
def test_the_printed_thresholds_are_those_of_the_key(shoes, payload, words):
    places = {mode: place for place, mode in enumerate(PAYLOADS)}
    place = int(by_mode(Number(payload), shoes, places).evaluate({}))
    assert list(PAYLOADS.values())[place][shoes == "composite"] == words


@pytest.mark.django_db
def test_corrections_reach_the_student_at_once():
    data_text(1)
    models.WagonType.objects.filter(key="hopper").update(length=15, length_source="corrected")
    models.RiggingRow.objects.filter(key="freight88").update(bogie_g=165)
    models.RiggingRow.objects.filter(key="gondola8").update(bogie_v=310)
    models.Variant.objects.filter(pk=1).update(traction=105)

    text = data_text(1)

    assert "хопери 4 65 22 15‡" in text
    assert "Таблиця Б.1: плече г, мм 160 165‡" in text
    assert "310" not in text
    assert "Кафедра виправила цей варіант" in text


@pytest.mark.django_db
def test_a_variant_with_no_solution_still_has_a_sheet_that_says_so():
    models.Variant.objects.filter(pk=1).update(traction=1)
    assert "не має розв’язку" in data_text(1)
