import re
from io import BytesIO

import openpyxl
import pytest
from pypdf import PdfReader

from brakeweb.documents import reference
from brakeweb.documents.models import Department
from tests.solutions.published import example
from variants.models import Variant


def pages(response):
    assert response["Content-Type"] == "application/pdf"
    reader = PdfReader(BytesIO(response.content))
    return [" ".join(page.extract_text().split()) for page in reader.pages]


def test_the_solution_is_whole_when_nothing_is_cached(teacher_client, settings, tmp_path):
    settings.CACHE_DIR = tmp_path
    first, *body = pages(teacher_client.get("/variants/22/reference.pdf"))

    assert "Варіант 22" in first
    text = " ".join(body)
    for expected in ("Таблиця Д.1", "Таблиця Е.1", "950,2 м", "за Мізесом", "моментів", "Висновки"):
        assert expected in text


def test_the_solution_is_made_again_only_after_a_change(
    teacher_client, settings, tmp_path, monkeypatch
):
    settings.CACHE_DIR = tmp_path
    made = []
    monkeypatch.setattr(reference, "reference_context", lambda inputs: None)
    monkeypatch.setattr(reference, "solution_pdf", lambda *_: made.append(1) or b"%d" % len(made))

    def version():
        return teacher_client.get("/variants/22/reference.pdf").content

    assert [version(), version()] == [b"1", b"1"]
    Variant.objects.filter(pk=21).update(curve_radius=1000)
    assert version() == b"1"
    Variant.objects.filter(pk=22).update(curve_radius=1000)
    assert version() == b"2"
    Department.objects.create(pk=1, title="Інша кафедра")
    assert version() == b"3"


def test_the_key_is_one_page_of_results(teacher_client):
    [page] = pages(teacher_client.get("/variants/4/key.pdf"))
    for expected in ("Ключ до варіанта 4", "Вага состава 31144", "Гальмовий шлях поїзда 988,3"):
        assert expected in page
    assert re.search(r"95 0,0916 40,14 .* 10 0,1980 86,80", page)


def test_the_key_of_the_longest_train_is_one_page_too(teacher_client):
    kinds = ("gondola", "hopper", "refrigerator", "dump", "tank4", "tank8")
    Variant.objects.filter(pk=70).update(**{f"{kind}_share": 5 for kind in kinds})
    assert len(pages(teacher_client.get("/variants/70/key.pdf"))) == 1


def workbook_rows(client):
    content = client.get("/variants/results.xlsx").content
    header, *rows = openpyxl.load_workbook(BytesIO(content)).active.values
    names = [re.sub(r".*\[(.*)\]", r"\1", heading) for heading in header]
    return [dict(zip(names, row, strict=True)) for row in rows]


def test_the_workbook_has_the_main_results_of_all_variants_as_numbers(teacher_client):
    rows = workbook_rows(teacher_client)

    assert [row["Варіант"] for row in rows] == list(range(1, 81))
    for variant in (1, 4, 22, 35):
        results = {name: value for name, value in rows[variant - 1].items() if name.isascii()}
        assert {"result.distance", "train.weight", "strength.lever.width"} <= results.keys()
        expected = {name: example(variant)[name] for name in results}
        assert results == pytest.approx(expected, rel=0.001, abs=0.0005)


def test_one_variant_with_no_solution_leaves_the_rest_in_the_workbook(
    teacher_client, stuck_variant
):
    rows = workbook_rows(teacher_client)
    assert rows[3]["Невиконані умови"].startswith("Розв’язку немає")
    assert [row["Варіант"] for row in rows if row["result.distance"] is None] == [4]
