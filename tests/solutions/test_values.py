"""The reference values by the command and by the API."""

import json
from io import StringIO

import openpyxl
import pytest
from django.core.management import CommandError, call_command
from pypdf import PdfReader

from tests.solutions.published import example

pytestmark = pytest.mark.django_db


def solve(*arguments):
    output = StringIO()
    call_command("solve", *map(str, arguments), stdout=output)
    return output.getvalue()


def assert_is_variant_22(solved):
    assert solved.keys() == {"variant", "values"}
    assert solved["variant"] == 22
    published = {step_id: solved["values"][step_id] for step_id in example(22)}
    assert published == pytest.approx(example(22), rel=1e-5)


def test_solve_prints_json():
    assert_is_variant_22(json.loads(solve(22, "--json")))


def test_solve_all_prints_a_list():
    solved = json.loads(solve("all", "--json"))
    assert [each["variant"] for each in solved] == list(range(1, 81))
    assert_is_variant_22(solved[21])


def test_plain_solve_is_readable_text():
    text = solve(1)
    assert "Варіант 1\n" in text
    assert "V_min = 0,78 · F_п = 0,78 · 0,09954 = 0,07764 м³" in text
    assert "✗ Напруження у струні тріангеля" in text
    assert "Таблиця Д.1" in text


def test_solve_writes_files_and_keeps_the_json_clean(tmp_path):
    pdf, key, book = (tmp_path / name for name in ("a.pdf", "key.pdf", "a.xlsx"))

    output = solve(22, "--pdf", pdf, "--key", key, "--xlsx", book, "--json")

    assert_is_variant_22(json.loads(output))
    assert len(PdfReader(pdf).pages) > 15
    assert len(PdfReader(key).pages) == 1
    assert openpyxl.load_workbook(book).active["A2"].value == 22


@pytest.mark.parametrize("typed", ["0", "81", "сімнадцять", "", "1.5", "9" * 5000])
def test_solve_names_the_variants_that_exist(typed):
    with pytest.raises(CommandError, match="від 1 до 80"):
        solve(typed)


def test_solve_says_why_a_file_cannot_be_written(tmp_path):
    with pytest.raises(CommandError, match="такої теки немає"):
        solve(22, "--xlsx", tmp_path / "absent" / "a.xlsx")


def test_solve_names_a_variant_with_no_solution(stuck_variant):
    with pytest.raises(CommandError, match="Варіант 4 не має розв’язку"):
        solve("all", "--json")


def test_the_api_gives_a_teacher_the_values(teacher_api):
    assert_is_variant_22(teacher_api.get("/api/v1/variants/22/reference").json())


def test_the_api_gives_a_stranger_nothing(client):
    response = client.get("/api/v1/variants/22/reference")
    assert (response.status_code, list(response.json())) == (401, ["detail"])


@pytest.mark.parametrize(("number", "status", "reason"), [(81, 404, "немає"), (4, 409, "тяг")])
def test_the_api_says_why_there_are_no_values(teacher_api, stuck_variant, number, status, reason):
    response = teacher_api.get(f"/api/v1/variants/{number}/reference")
    assert response.status_code == status
    assert reason in response.json()["detail"]


def test_the_schema_lists_the_step_ids(client):
    schema = client.get("/api/v1/schema").json()["components"]["schemas"]["Reference"]
    listed = schema["properties"]["values"]["properties"]

    assert {*example(4), *example(22), "distance.step.160"} <= listed.keys()
    assert listed["train.weight"] == {"type": "number", "description": "Вага состава, кН"}
    assert listed["train.wagons"]["type"] == "integer"
