"""What people do in a browser."""

from pathlib import Path

from tests.conftest import PASSWORD

PHONE, DESKTOP = {"width": 390, "height": 844}, {"width": 1280, "height": 800}
MOST_TABS = 60


def link(page, name):
    return page.get_by_role("link", name=name).first


def button(page, name):
    return page.get_by_role("button", name=name).first


def answer(page, cell):
    return page.locator(f'[name="{cell}"]')


def log_in(page, site, user):
    page.goto(site)
    link(page, "Вхід викладача").click()
    page.get_by_label("Ім'я користувача").fill(user.username)
    page.get_by_label("Пароль").fill(PASSWORD)
    button(page, "Увійти").click()
    page.get_by_role("heading", name="Мої групи").wait_for()


def tab_to(page, target):
    """Reaches the target with the Tab key alone, and sees that the focus shows."""
    element = target.element_handle()
    for _ in range(MOST_TABS):
        if element.evaluate("element => element === document.activeElement"):
            assert element.evaluate("element => getComputedStyle(element).outlineStyle") != "none"
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"The keyboard does not reach {target}")


def type_into(page, target, text):
    tab_to(page, target)
    page.keyboard.type(text)


def press(page, target):
    tab_to(page, target)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def downloaded(page, target):
    with page.expect_download() as download:
        target.click()
    return Path(download.value.path()).read_bytes()


def linked_file(page, target):
    """For a PDF that the browser would show in its own viewer."""
    response = page.request.get(target.evaluate("link => link.href"))
    assert response.ok
    return response.body()
