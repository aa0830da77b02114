"""Roster, issue, print, hand in, mark, override, export."""

import pytest
from playwright.sync_api import expect

from brakeweb.courses.models import Group
from tests.browser.using import (
    DESKTOP,
    PHONE,
    answer,
    button,
    downloaded,
    link,
    linked_file,
    log_in,
    press,
    type_into,
)
from tests.grading.works import air, ask, wide_file
from tests.received import text_of

# Invented people. Table А.1 offers variant 1 to both.
ROSTER = (
    "Прізвище;Ім'я;Залікова книжка;Електронна пошта\n"
    "Антоненко;Марко;230120;marko@example.invalid\n"
    "Андрієнко;Олена;230110;olena@example.invalid\n"
    "Бондар;Тарас;230111;taras@example.invalid\n"
)


def row(page, surname):
    return page.get_by_role("row").filter(has_text=surname)


def open_tab(page, name):
    page.locator(".tabs").get_by_role("link", name=name).click()


def enrol_and_issue(page):
    page.get_by_label("Назва групи").fill("101-ВГ")
    button(page, "Створити групу").click()
    link(page, "Імпортувати список").click()
    page.locator("textarea").fill(ROSTER)
    button(page, "Переглянути").click()
    button(page, "Зберегти список").click()
    for name in ("Андрієнко Олена", "Антоненко Марко"):
        button(page, f"Видати варіант 1: {name}").click()
    button(page, "Видати всім").click()
    expect(row(page, "Бондар").get_by_role("cell").first).to_have_text("16")
    # Four answers of 25 points each, in place of the hundreds that a student really types.
    ask(Group.objects.get().course)


def print_forms(page):
    open_tab(page, "Друк")
    button(page, "Створити PDF").click()
    forms = text_of(downloaded(page, link(page, "Завантажити «")))
    assert forms.index("Андрієнко Олена") < forms.index("Антоненко Марко") < forms.index("Бондар")


def hand_in_by_keyboard(page, group_link):
    page.goto(group_link)
    type_into(page, page.get_by_label("Прізвище"), "андрієнко")
    type_into(page, page.get_by_label("Номер залікової книжки"), "230110")
    press(page, button(page, "Отримати моє посилання"))
    own_link = page.get_by_label("Ваше особисте посилання").input_value()
    press(page, link(page, "Відкрити"))
    press(page, link(page, "Форма відповідей"))
    for cell, number in air(pressure=0.9).items():
        type_into(page, answer(page, cell), f"{number:.4g}".replace(".", ","))
    press(page, button(page, "Перевірити розділ"))
    expect(page.locator("[aria-invalid=true]")).to_have_attribute("name", "air.pressure")
    expect(page.locator("[data-section-notice]")).to_contain_text("Залишилося самоперевірок: 9")
    press(page, button(page, "Здати роботу"))
    expect(page.get_by_role("status")).to_have_text("Роботу здано.")
    return own_link


def upload_a_work(page):
    open_tab(page, "Завантаження робіт")
    content = wide_file(("Антоненко", "230120", 1, air(pressure=""))).read()
    page.get_by_label("Виберіть файли").set_input_files(
        {"name": "роботи.csv", "mimeType": "text/csv", "buffer": content}
    )
    button(page, "Прочитати файли").click()
    expect(row(page, "Антоненко")).to_contain_text("є у списку")
    button(page, "Перевірити роботи").click()
    link(page, "Відкрити журнал").click()


def override(page):
    link(page, "Андрієнко Олена").click()
    page.get_by_text("Змінити висновок").first.click()
    page.get_by_label("Причина").locator("visible=true").fill("Описка, на захисті пояснила")
    button(page, "Зарахувати").click()
    expect(page.locator(".total b")).to_have_text("100")
    assert "Андрієнко Олена" in text_of(linked_file(page, link(page, "Розбір для студента")))


@pytest.mark.usefixtures("job_thread")
def test_the_whole_term(page, live_server, teacher):
    log_in(page, live_server.url, teacher)
    enrol_and_issue(page)
    group_page = page.url
    print_forms(page)
    page.goto(group_page)
    open_tab(page, "Здавання")
    group_link = page.get_by_label("Посилання групи").input_value()

    session = page.context.cookies()
    page.context.clear_cookies()
    page.set_viewport_size(PHONE)
    own_link = hand_in_by_keyboard(page, group_link)
    page.set_viewport_size(DESKTOP)
    page.context.add_cookies(session)

    page.goto(group_page)
    upload_a_work(page)
    for surname, score in (("Андрієнко", "75"), ("Антоненко", "75"), ("Бондар", "—")):
        expect(row(page, surname).get_by_role("cell").first).to_have_text(score)
    gradebook = page.url
    override(page)

    page.goto(gradebook)
    assert "0.9\n" in text_of(downloaded(page, link(page, "Завантажити xlsx")))
    moodle = downloaded(page, link(page, "CSV за поштою")).decode().splitlines()[1:]
    assert [(line.split(",")[2], float(line.split(",")[-1])) for line in moodle] == [
        ("olena@example.invalid", 100),
        ("marko@example.invalid", 75),
    ]

    open_tab(page, "Здавання")
    page.get_by_label("Відкрити студентам розбір").check()
    button(page, "Зберегти умови").click()
    expect(page.get_by_text("здавання закрите")).to_be_visible()
    page.context.clear_cookies()
    page.goto(own_link)
    link(page, "Відкрити").click()
    link(page, "Відкрити розбір").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Розбір: 100 зі 100")
