import re

import pytest

from brakeweb.solutions.comparison import deviation
from tests.solutions.published import example
from tests.solutions.visible import words

PAGE = "/variants/1/compare/"


def rows(response):
    found = re.findall(r'<tbody id="row-([^"]+)">(.*?)</tbody>', response.text, re.S)
    return {cell_id: words(markup) for cell_id, markup in found}


@pytest.mark.parametrize(
    ("value", "reference", "printed"),
    [
        (102, 100, "+2,00 %"),
        (-2.1, -2, "−5,00 %"),
        (100.0001, 100, "0,00 %"),
        (1000, 100, "+900 %"),
        (2, 0, "+2"),
        (0, 0, "0"),
        (None, 5, ""),
    ],
)
def test_deviation(value, reference, printed):
    assert deviation(value, reference) == printed


def test_each_number_stands_beside_the_reference_with_its_deviation(teacher_client):
    typed = {"rig.gross_weight": "880,5", "rig.tare_weight": "216", "train.weight": " "}

    found = rows(teacher_client.post(PAGE, typed))

    assert list(found) == ["rig.gross_weight", "rig.tare_weight"]
    assert "216 215,8 +0,08 % правильно" in found["rig.tare_weight"]
    assert "880,5 863,3 +1,99 %" in found["rig.gross_weight"]


def test_a_slip_is_told_from_what_follows_from_it(teacher_client):
    typed = {"rig.gross_weight": "700", "rig.cast_iron.allowed_loaded": "280"}

    response = teacher_client.post(PAGE, typed)

    slip, follower = rows(response).values()
    assert "помилка З числами студента: Qбр = (P + T) · g = (66 + 22) · 9,81 = 863,3 кН" in slip
    assert "З чисел студента виходить 280,0. Причина: Вага брутто вагона" in follower
    assert "Перша помилка: Вага брутто вагона" in words(response.text)
    assert 'value="700"' in response.text


def test_a_known_mistake_is_named(teacher_client):
    typed = {"strength.lever.moment": 2 * example(1)["strength.lever.moment"]}
    assert (
        "пластин"
        in rows(teacher_client.post(PAGE, typed))["strength.lever.moment"].partition("помилка")[2]
    )


def test_another_variants_numbers_are_recognised(teacher_client):
    assert "краще відповідають варіанту 4" in words(teacher_client.post(PAGE, example(4)).text)


def test_a_whole_right_work_has_no_error(teacher_client):
    found = rows(teacher_client.post(PAGE, example(1)))
    assert found.keys() == example(1).keys()
    assert all(row.endswith("0,00 % правильно") for row in found.values())


@pytest.mark.parametrize(
    "typed", ["<script>x</script>", "1e999", "1e308", "x\x00", "9" * 9000, "0"]
)
def test_any_text_gets_a_verdict(teacher_client, typed):
    cells = ["air.piston_area", "strength.steel", "train.weight", "distance.retarding.80"]
    response = teacher_client.post(PAGE, dict.fromkeys([*cells, "result.distance"], typed))

    assert re.search("помилка|не прочитано", rows(response)["air.piston_area"])
    assert "<script>x" not in response.text


def test_an_empty_form_asks_for_a_number(teacher_client):
    assert "введіть хоча б одне число" in teacher_client.post(PAGE, {}).text
