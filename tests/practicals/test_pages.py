import io
from random import Random

import pytest
from django.template import Context, Template
from django.urls import reverse
from django.utils.html import strip_tags
from pypdf import PdfReader

from brakeweb.practicals.links import solution_url
from brakeweb.practicals.sheets import sheets_pdf
from calculations.formulas.notation import format_number
from calculations.formulas.solution import cell_values
from calculations.formulas.steps import Role
from calculations.practicals import all_practicals

every_work = pytest.mark.parametrize("practical", all_practicals().values(), ids=all_practicals())


def calculate(client, key, page="calculator", **typed):
    return client.get(reverse(f"practicals:{page}", args=[key]), typed)


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def sheet_of(practical, inputs):
    tag = Template("{% load practicals %}{% practical_inputs work inputs %}")
    return strip_tags(tag.render(Context({"work": practical.key, "inputs": inputs})))


def test_the_menu_leads_to_a_list_of_every_work(teacher_client):
    page = teacher_client.get(reverse("practicals:list"))
    assert f'href="{reverse("practicals:list")}" aria-current' in page.text
    assert all(practical.title in page.text for practical in all_practicals().values())


@every_work
def test_a_calculator_opens_on_the_solved_example_with_its_origin(teacher_client, practical):
    page = calculate(teacher_client, practical.key)
    assert "Показано приклад" in page.text
    assert practical.origin in page.text
    assert '<figure class="solution-figure"><svg' in page.text
    assert all(f'name="{id}"' in page.text for id in practical.inputs)


def test_typed_inputs_are_solved(teacher_client):
    page = calculate(teacher_client, "universal", axle_load="245,3", speed="90", distance="950")
    assert "1,554 кН/т" in page.text
    assert 'value="245,3"' in page.text


@every_work
def test_a_students_inputs_open_in_the_calculator_unchanged(teacher_client, practical):
    inputs = practical.draw(Random(3))
    page = teacher_client.get(solution_url(practical.key, inputs))
    shown = {step.id: value for step, value in page.context["main"]}
    assert shown.items() <= practical.values(inputs).items()


def test_drawing_gives_a_solved_page(teacher_client):
    page = teacher_client.get(reverse("practicals:drawn", args=["thermal"]), follow=True)
    assert "Результати" in page.text
    assert "Показано приклад" not in page.text


@pytest.mark.parametrize("page", ["calculator", "solution_pdf", "sheet_pdf"])
def test_a_refusal_names_the_cause_and_keeps_what_was_typed(teacher_client, page):
    typed = {"axle_load": '"><b>\0', "speed": "110", "distance": "950", "<i>": "1"}
    refused = calculate(teacher_client, "universal", page, **typed)
    assert refused.status_code == 400
    assert "немає коефіцієнтів" in refused.text
    assert 'value="110"' in refused.text
    assert 'value="&quot;&gt;&lt;b&gt;\ufffd"' in refused.text
    assert "«&lt;i&gt;»" in refused.text


def test_inputs_with_no_solution_get_the_cause(teacher_client):
    refused = calculate(teacher_client, "thermal", speed="27,8", distance="100", shoes="чавунні")
    assert refused.status_code == 400
    assert "шлях підготовки" in refused.text
    assert '<option value="cast_iron" selected>' in refused.text


@pytest.mark.parametrize("page", ["calculator", "drawn", "solution_pdf", "sheet_pdf"])
def test_pages_are_for_teachers_and_known_works(client, teacher_client, page):
    assert calculate(client, "universal", page).url.startswith(reverse("accounts:login"))
    assert calculate(teacher_client, "course", page).status_code == 404


def test_the_solution_prints(teacher_client):
    text = " ".join(pages_of(calculate(teacher_client, "required-force", "solution_pdf").content))
    assert "475,4 Н/т" in text
    assert "Три формули відновлено" in text


@every_work
def test_a_sheet_has_every_datum_and_no_result(practical):
    for seed in range(3):
        inputs = practical.draw(Random(seed))
        chain, sheet = practical.chain(inputs), sheet_of(practical, inputs)
        data = {
            format_number(number)
            for step in chain.steps.values()
            if step.role in (Role.GIVEN, Role.CHOICE)
            for number in cell_values(chain.reference.values[step.id])
        }
        assert all(datum in sheet for datum in data)
        results = {
            format_number(value, chain.cells[cell].step.digits)
            for cell, value in chain.reference.flat().items()
            if chain.cells[cell].step.role is Role.RESULT and not chain.cells[cell].step.exact
        }
        assert results
        assert (results - data).isdisjoint(sheet.replace("(", " ").replace(")", " ").split())


def test_each_students_sheet_starts_a_page_and_names_stay_text(db):
    universal = all_practicals()["universal"]
    students = [
        (name, "101-ВГ", universal.read({**universal.example, "distance": distance}))
        for name, distance in (("Білик <b>Ірина</b>", 910), ("Бондар Тарас", 970))
    ]
    reports = []
    pdf = sheets_pdf("universal", students, lambda *report: reports.append(report))
    first, second = (page for page in pages_of(pdf) if "Завдання на" in page)
    assert reports == [(1, 2), (2, 2)]
    assert "Білик <b>Ірина</b>" in first
    assert "910 м" in first
    assert "Бондар Тарас" in second
    assert "970 м" in second
