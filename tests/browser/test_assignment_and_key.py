"""A student gets a sheet with no account, and a teacher checks numbers against the key."""

import re

from playwright.sync_api import expect

from tests.browser.using import (
    PHONE,
    answer,
    button,
    link,
    linked_file,
    log_in,
    press,
    tab_to,
    type_into,
)
from tests.grading.works import key
from tests.received import text_of


def test_a_student_on_a_phone_gets_a_sheet_by_keyboard(page, live_server):
    page.set_viewport_size(PHONE)
    page.goto(live_server.url)
    type_into(page, page.get_by_label("Прізвище"), "Bilyk")
    type_into(page, page.get_by_label("залікової книжки"), "№ 23-0112")
    press(page, button(page, "Показати мої варіанти"))
    expect(page.get_by_label("Прізвище")).to_have_accessible_description(re.compile("українськ"))

    type_into(page, page.get_by_label("Прізвище"), "білик")
    press(page, button(page, "Показати мої варіанти"))
    expect(page.get_by_role("heading", level=1)).to_have_text("Ваші варіанти: 17, 46, 68")

    press(page, link(page, "Відкрити завдання варіанта 46"))
    type_into(page, page.get_by_label("Група"), "101-ВГ")
    expect(page.get_by_role("main")).to_contain_text("101-ВГ")
    tab_to(page, button(page, "Отримати PDF"))
    with page.expect_request("**/variants/46/assignment.pdf*") as asked:
        page.keyboard.press("Enter")
    sheet = text_of(page.request.get(asked.value.url).body())
    assert "101-ВГ" in sheet and "білик" in sheet.lower()


def test_a_teacher_reads_the_solution_and_checks_a_students_numbers(page, live_server, teacher):
    right = key(4)
    area = f"{right['air.piston_area']:.4f}".replace(".", ",")
    log_in(page, live_server.url, teacher)
    link(page, "Варіанти").click()
    page.locator('a[href="/variants/4/reference/"]').click()
    expect(page.locator('[id="step-air.piston_area"]')).to_contain_text(area)
    assert "Ключ до варіанта 4" in text_of(linked_file(page, page.locator('a[href$="key.pdf"]')))

    page.locator('a[href$="/compare/"]').click()
    answer(page, "air.piston_area").fill(area)
    answer(page, "air.min_volume").fill(str(right["air.min_volume"] * 1.5))
    button(page, "Звірити").click()

    expect(page.locator('[id="row-air.piston_area"] .verdict-correct')).to_be_visible()
    wrong = page.locator('[id="row-air.min_volume"]')
    expect(wrong.locator(".verdict-wrong")).to_be_visible()
    expect(wrong).to_contain_text(re.compile(r"\+50,00\s%"))
