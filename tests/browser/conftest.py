import pytest


@pytest.fixture
def page(browser_page):
    """A page whose user agrees to every «Ви впевнені?»."""
    browser_page.on("dialog", lambda dialog: dialog.accept())
    return browser_page
