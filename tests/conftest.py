"""The cast and the tools that every test may use."""

import shutil

import pytest
from django.contrib.auth.models import User
from django.db import connections
from django.db.models.signals import post_migrate
from django.test import Client
from rest_framework.authtoken.models import Token
from rest_framework.test import APIClient

from brakeweb.accounts.roles import Role, set_role
from brakeweb.jobs.sweeper import Sweeper
from variants.loading import load_reference

pytest_plugins = ["tests.processes"]

PASSWORD = "correct horse battery"


def reload_reference(app_config, **_):
    """Django sends this signal after it makes the test database and after each flush of it."""
    if app_config.label == "variants":
        load_reference()


post_migrate.connect(reload_reference)


def make_person(username, role=Role.TEACHER, **fields):
    user = User(username=username, **fields)
    set_role(user, role)
    user.set_password(PASSWORD)
    user.save()
    return user


def client_of(user):
    client = Client()
    client.force_login(user)
    return client


def api_client_of(user):
    token, _ = Token.objects.get_or_create(user=user)
    return APIClient(headers={"Authorization": f"Token {token.key}"})


@pytest.fixture
def teacher(db):
    return make_person("teacher", last_name="Вигаданий", first_name="Тарас")


@pytest.fixture
def other_teacher(db):
    return make_person("other_teacher", last_name="Стороння", first_name="Ірина")


@pytest.fixture
def department(db):
    return make_person("department", Role.DEPARTMENT)


@pytest.fixture
def administrator(db):
    return make_person("administrator", Role.ADMINISTRATOR)


@pytest.fixture
def teacher_client(teacher):
    return client_of(teacher)


@pytest.fixture
def teacher_api(teacher):
    return api_client_of(teacher)


@pytest.fixture
def job_thread(transactional_db):
    """The server's own worker, for tests that use `live_server`."""
    sweeper = Sweeper()
    sweeper.start()
    yield
    sweeper.stop()


@pytest.fixture
def browser_page(transactional_db, monkeypatch):
    """A Playwright page. A script error or a breach of the content policy fails the test."""
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        pytest.skip("chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    # Playwright keeps an event loop in this thread, which Django would take for async code.
    monkeypatch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
    errors = []

    def note_policy_breach(message):
        if "Content Security Policy" in message.text:
            errors.append(message.text)

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_context(locale="uk-UA").new_page()
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.on("console", note_policy_breach)
        yield page
        browser.close()
        # Under that event loop Django opened a second connection, which nothing else closes.
        connections.close_all()
    assert errors == []
