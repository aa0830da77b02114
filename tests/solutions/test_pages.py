import re

import pytest
from django.core.management import call_command
from django.urls import reverse

from calculations.course.chain import course_chain
from tests.solutions.published import example
from tests.solutions.visible import words
from variants.inputs import shipped_inputs
from variants.models import Variant

OF_A_VARIANT = [
    "/variants/{}/reference/",
    "/variants/{}/reference.pdf",
    "/variants/{}/key.pdf",
    "/variants/{}/compare/",
]


def solution(client, variant):
    return client.get(f"/variants/{variant}/reference/").text


@pytest.mark.parametrize("path", [*OF_A_VARIANT, "/variants/results.xlsx", "/formulas/"])
def test_a_stranger_is_sent_to_log_in(db, client, path):
    response = client.get(path.format(17))
    assert response.status_code == 302
    assert response.url.startswith(reverse("accounts:login"))


@pytest.mark.parametrize("path", OF_A_VARIANT)
@pytest.mark.parametrize("number", [0, 81, 10**30])
def test_an_unknown_variant_is_not_found(teacher_client, path, number):
    assert teacher_client.get(path.format(number)).status_code == 404


@pytest.mark.parametrize("path", OF_A_VARIANT)
def test_a_variant_with_no_solution_says_why(teacher_client, stuck_variant, path):
    response = teacher_client.get(path.format(4))
    assert response.status_code == 409
    assert "не має розв’язку" in response.text
    assert "тяг" in response.text


def test_a_line_has_symbols_numbers_result_and_the_guides_number(teacher_client):
    text = words(solution(teacher_client, 1))
    assert "Vmin = 0,78 · Fп = 0,78 · 0,09954 = 0,07764 м³(1)" in text
    assert re.search(r"Pзр = 0,53 МПа припущення", text)


def test_table_d1_has_every_interval(teacher_client):
    table = re.search(r"Таблиця Д\.1 —.*?</table>", solution(teacher_client, 4), re.S)[0]
    rows = [re.findall(r"<td[^>]*>(.*?)</td>", row) for row in table.split("<tr>")[2:]]

    assert [int(row[0]) for row in rows] == [95, *range(90, 0, -10)]
    assert [float(row[-1].replace(",", ".")) for row in rows] == pytest.approx(
        [example(4)[f"distance.total.{row[0]}"] for row in rows], abs=0.051
    )


@pytest.mark.parametrize("variant", [1, 22])
def test_tables_and_figures_are_numbered_without_gaps(teacher_client, variant):
    call_command("fem", str(variant), "--json")
    text = words(solution(teacher_client, variant))

    for kind, at_least in (("Рисунок", 13), ("Таблиця", 5)):
        numbers = [int(number) for number in re.findall(rf"{kind} 2\.(\d+) —", text)]
        assert numbers == list(range(1, len(numbers) + 1))
        assert len(numbers) >= at_least


def test_every_step_that_is_asked_for_is_shown(teacher_client):
    shown = set(re.findall(r'id="step-([^"]+)"', solution(teacher_client, 35)))
    assert {step.id for step, _ in course_chain(shipped_inputs()[35]).cells.values()} <= shown


def test_a_failed_check_is_repeated_in_the_conclusions(teacher_client):
    body, _, conclusions = words(solution(teacher_client, 1)).rpartition("Висновки")
    failure = "Умову не виконано. Напруження у струні тріангеля: σс = 145,5 МПа > [σ] = 145 МПа"
    assert failure in body
    assert failure in conclusions


def test_only_the_errata_of_the_variant_are_listed(teacher_client):
    assert "723" in solution(teacher_client, 18).rpartition("Виправлення методичних")[2]
    assert "723" not in solution(teacher_client, 1).rpartition("Виправлення методичних")[2]


def test_a_correction_shows_at_once_and_stays_text(teacher_client):
    solution(teacher_client, 1)
    Variant.objects.filter(pk=1).update(wagon_capacity=60, wagon_name="<img src=x> вагона")

    page = solution(teacher_client, 1)

    assert "(60 + 22) · 9,81 = 804,4 кН" in words(page)
    assert "<img src=x" not in page


def test_the_picker_keeps_the_page_and_ignores_nonsense(teacher_client):
    assert teacher_client.get("/variants/1/compare/?variant=22").url == "/variants/22/compare/"
    assert teacher_client.get("/variants/1/compare/?variant=%00x").status_code == 200


def test_the_solution_fits_a_phone(live_server, browser_page, teacher_client):
    session = teacher_client.cookies["sessionid"].value
    browser_page.context.add_cookies(
        [{"name": "sessionid", "value": session, "url": live_server.url}]
    )
    browser_page.set_viewport_size({"width": 360, "height": 800})
    browser_page.goto(f"{live_server.url}/variants/76/reference/")

    spilled = browser_page.evaluate(
        """() => [...document.querySelectorAll(".formula, .formula *")]
            .filter((node) => node.getBoundingClientRect().right > innerWidth - 16)
            .map((node) => node.textContent)"""
    )

    assert spilled == []
    assert browser_page.evaluate("document.documentElement.scrollWidth") == 360
