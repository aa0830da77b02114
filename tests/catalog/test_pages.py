from io import BytesIO
from urllib.parse import quote

import pytest
from openpyxl import load_workbook

from tests.documents.sheet_reading import page_texts
from variants.models import Variant

pytestmark = pytest.mark.django_db


def test_the_sheet_is_open_as_a_pdf(client):
    response = client.get("/variants/17/assignment.pdf", {"name": "Вигаданий Іван", "group": "101"})

    assert response["Content-Type"] == "application/pdf"
    form, data = page_texts(response.content)
    assert "групи 101 механіко-енергетичного факультету Вигаданий Іван" in form
    assert "ДО ВАРІАНТА 17" in data


def test_the_sheet_page_keeps_a_name_as_text_and_links_no_solution(client):
    page = client.get("/variants/31/", {"name": "<b>Іван</b>\0"}).text

    assert "&lt;b&gt;Іван&lt;/b&gt;</span>" in page
    assert "(45,45)¹" in page
    assert "13,92†" in page
    assert "reference" not in page


def test_the_answer_workbook_names_the_student(client):
    response = client.get("/variants/17/answers.xlsx", {"name": "Вигаданий Іван"})
    cells = {cell for row in load_workbook(BytesIO(response.content)).active.values for cell in row}
    assert {"Вигаданий", "Іван", 17, "train.weight"} <= cells


def test_the_answer_workbook_of_a_variant_with_no_solution(client):
    Variant.objects.filter(pk=17).update(traction=1)
    response = client.get("/variants/17/answers.xlsx")
    assert (response.status_code, "Зверніться до викладача" in response.text) == (409, True)


@pytest.mark.parametrize("file", ["", "assignment.pdf", "answers.xlsx"])
@pytest.mark.parametrize("number", ["0", "81", "9" * 30])
def test_an_unknown_variant_is_not_found(client, number, file):
    assert client.get(f"/variants/{number}/{file}").status_code == 404


@pytest.mark.parametrize("path", ["/variants/", "/errata/"])
def test_the_teachers_lists_need_a_log_in(client, path):
    assert client.get(path).url.endswith(f"?next={path}")


def test_the_list_of_variants_leads_to_every_solution(teacher_client, teacher_api):
    page = teacher_client.get("/variants/").text

    assert page.count("Розв’язок</a>") == 80
    assert page.count("є виправлення") == 20
    assert [each["variant"] for each in teacher_api.get("/api/v1/variants").json()] == [
        *range(1, 81)
    ]


def test_the_errata_page_for_all_variants_and_for_one(teacher_client):
    everything = teacher_client.get("/errata/").text
    one = teacher_client.get("/errata/", {"variant": 17}).text

    assert '<a href="/variants/54/">54</a>, <a href="/variants/57/">57</a>' in everything
    assert "723" in everything
    assert "723" not in one
    assert "41,7" in one


def test_the_page_prints_on_two_sheets_with_the_name_just_typed(live_server, browser_page):
    browser_page.goto(f"{live_server.url}/?surname={quote('Коваль')}&record_book=117")
    browser_page.get_by_role("link", name="Відкрити завдання варіанта 60").click()
    browser_page.get_by_label("Прізвище, ім’я, по батькові").fill("Коваль Іван " * 16)

    form, data = page_texts(browser_page.pdf(prefer_css_page_size=True))

    assert "Коваль Іван Коваль Іван" in form
    assert "ПРОФІЛЬ КОЛІЇ" in form
    assert data.startswith("ДОДАТКОВІ ДАНІ ДО ВАРІАНТА 60")
