"""axe-core on every page of the site, on a desktop and on a phone. Django's admin is left out."""

from urllib.parse import urlencode

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.test import Client

from brakeweb.courses.models import Assignment
from brakeweb.jobs.queue import run_pending
from tests.browser.using import DESKTOP, PHONE, log_in
from tests.conftest import client_of
from tests.courses.cast import make_student
from tests.half_term import half_term
from tests.routes import all_routes

# What depends on the width; the other rules need not run twice.
LAYOUT_RULES = ["scrollable-region-focusable", "target-size"]
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


def faults_on(page):
    for size, options in (
        (PHONE, {"rules": {"target-size": {"enabled": True}}}),
        (DESKTOP, {}),
    ):
        page.set_viewport_size(size)
        if (overflow := page.evaluate(OVERFLOW)) > 0:
            yield f"{size['width']} px: the page scrolls sideways by {overflow} px"
        found = Axe().run(page, options={"resultTypes": ["violations"], **options})
        for violation in found.response["violations"]:
            yield f"{size['width']} px: {violation['id']} at {violation['nodes'][0]['target']}"


def pages_among(addresses, client):
    return [each for each in addresses if client.get(each).status_code == 200]


def audit(page, site, addresses):
    faults = []
    for address in addresses:
        page.goto(site + address)
        faults += [f"{address}, {fault}" for fault in faults_on(page)]
    return faults


@pytest.fixture
def term(teacher):
    return half_term(teacher, "Довгоназвана-Вигаданівська")


def addresses_of(term):
    routes = [each for each in all_routes() if each.pattern.endswith("/") and not each.is_admin]
    return [term.address(route) for route in routes]


def test_students_pages(page, live_server, term):
    newcomer = make_student(term.student.group, "Бондар", "Тарас", "230111")
    before_release = [
        "/",
        "/?" + urlencode({"surname": "Білик", "record_book": "230112"}),
        "/?" + urlencode({"surname": "Bilyk", "record_book": "без номера"}),
        "/nowhere/",
        f"{newcomer.link_path}{term.course.assignment_id}/",
        f"{term.student.link_path}{term.practical.assignment_id}/sheet/",
        *pages_among(addresses_of(term), Client()),
    ]
    faults = audit(page, live_server.url, before_release)
    Assignment.objects.update(released=True)
    review = f"{term.student.link_path}{term.course.assignment_id}/review/"

    assert faults + audit(page, live_server.url, [review]) == []
    assert len(before_release) > 12


def test_teachers_pages(page, live_server, term, teacher):
    teachers, open_to_all = client_of(teacher), pages_among(addresses_of(term), Client())
    # The finite elements are solved in the background, after the first visit.
    teachers.get("/variants/4/finite-elements/")
    run_pending()
    addresses = pages_among([a for a in addresses_of(term) if a not in open_to_all], teachers)
    log_in(page, live_server.url, teacher)

    assert audit(page, live_server.url, addresses) == []
    assert len(addresses) > 25
