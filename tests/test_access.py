"""Every route of the site, the admin and the API, as every kind of visitor."""

import re
from copy import deepcopy

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, transaction
from django.test import Client
from django.urls import reverse
from rest_framework.authtoken.models import Token

from brakeweb.accounts.models import AttemptCount
from brakeweb.courses.issuing import chain_of
from brakeweb.courses.models import Assignment, Student
from calculations.formulas.expressions import Number
from calculations.formulas.steps import Role
from tests.access_table import ANYBODY, PRINTERS, TEACHERS, WHO_MAY
from tests.courses.cast import make_group, make_issue, make_student
from tests.grading.works import hand_in, key
from tests.half_term import SLIP, VARIANT, half_term
from tests.received import text_of
from tests.routes import METHODS, all_routes

RATE_COUNTS = AttemptCount._meta.db_table
LOG_IN_PAGES = ("/login/", "/admin/login/")
# Not a part of a word, a date, a time or an address.
NUMBER = re.compile(r"(?<![\w/])(?<!\d[.,:])\d+(?:[\xa0\u202f]\d{3})*(?:[.,]\d+)?(?!\w|[.:]\d)")
# With fewer, a given number or a formula's number would now and then equal a result by chance.
TELLING_FIGURES = 4


class Visitor:
    """Comes with all that they hold: a session and a token, or a student's secret."""

    def __init__(self, user=None, secret=None):
        self.client, self.secret = Client(), secret or "a-guessed-secret"
        self.authorization = f"Bearer {secret}" if secret else ""
        if user:
            self.client.force_login(user)
            self.authorization = f"Token {Token.objects.create(user=user).key}"
        self.cookies = self.client.cookies

    def send(self, method, address):
        """The response and the writes that it made. They are undone, as is a log-out."""
        writes = []

        def note(execute, sql, *arguments):
            if sql.startswith(("INSERT", "UPDATE", "DELETE")) and RATE_COUNTS not in sql:
                writes.append(sql)
            return execute(sql, *arguments)

        self.client.cookies = deepcopy(self.cookies)
        headers = {"Authorization": self.authorization}
        with transaction.atomic(), connection.execute_wrapper(note):
            response = self.client.generic(method, address, headers=headers)
            transaction.set_rollback(True)
        return response, writes


def is_refusal(response):
    sent_to_log_in = response.get("Location", "").startswith(LOG_IN_PAGES)
    return sent_to_log_in or response.status_code in (401, 403, 404, 405)


def faults_when_barred(visitor, route, address, private):
    for method in METHODS:
        response, writes = visitor.send(method, address)
        # To OPTIONS these only describe the route, and look at no object.
        is_described = method == "OPTIONS" and (route.is_api or route.name == "admin:autocomplete")
        if not is_refusal(response) and not is_described:
            yield f"{method} is let in with {response.status_code}"
        if writes:
            yield f"{method} writes: {writes[0][:60]}"
        if any(each in response.text for each in private):
            yield f"{method} is refused with private data"


def faults_when_allowed(visitor, route, address, private):
    """Requests have no body, so a complaint about the input also shows that the door is open."""
    for method in route.api_methods or ("GET",):
        response, writes = visitor.send(method, address)
        if response.status_code == 405 and not route.is_api:
            response, writes = visitor.send(method := "POST", address)
        if is_refusal(response) or response.status_code >= 500:
            yield f"{method} is refused with {response.status_code}"
        if method == "GET" and any(sql.startswith("DELETE") for sql in writes):
            yield "GET deletes"
        if private and any(each in text_of(response.content) for each in private):
            yield f"{method} shows private data"


def test_the_table_and_the_site_have_the_same_routes():
    assert {route.name for route in all_routes()} == set(WHO_MAY)


def test_every_route_admits_only_those_in_the_table(
    teacher, other_teacher, department, administrator
):
    term = half_term(teacher, "Приватна")
    hand_in(term.classmate.issues.get(assignment=term.course.assignment), {SLIP: "1"})
    outsider = make_issue(make_student(make_group(other_teacher), "Чужий", "Іван", "9")).student
    # Released, so that the review's routes are open to those who may use them.
    Assignment.objects.update(released=True)
    Student.objects.update(claimed_at=term.course.issued_at)
    visitors = {
        "stranger": Visitor(),
        "student": Visitor(secret=term.student.secret),
        "classmate": Visitor(secret=term.classmate.secret),
        "student of another group": Visitor(secret=outsider.secret),
        "other teacher": Visitor(other_teacher),
        "department": Visitor(department),
        "administrator": Visitor(administrator),
        "owner": Visitor(teacher),
    }
    assert set(visitors) == ANYBODY
    secret, name = term.student.secret, term.student.full_name
    hidden = {who: (secret,) if who in PRINTERS else (secret, name) for who in visitors}
    hidden |= {"owner": (), "student": (term.classmate.secret, term.classmate.surname)}

    faults = []
    for route in all_routes():
        address, allowed = term.address(route, "SECRET"), WHO_MAY[route.name]
        spared = set()
        if route.pattern.endswith((".pdf", ".xlsx")) and allowed >= TEACHERS:
            # A file that is the same for all is slow to make, so only the least entitled asks.
            spared = allowed - {"stranger" if "stranger" in allowed else "other teacher"}
        for who in visitors.keys() - spared:
            visitor = visitors[who]
            judge = faults_when_allowed if who in allowed else faults_when_barred
            found = judge(visitor, route, address.replace("SECRET", visitor.secret), hidden[who])
            faults += [f"{route.name} as {who}: {fault}" for fault in found]

    assert not faults, "\n".join(faults)


def sevens(chain):
    return {cell: "7" for cell, place in chain.cells.items() if place.step.role is Role.RESULT}


def secret_values(issue):
    """Every computed value, but for those that only repeat a given one."""
    chain = chain_of(issue)
    values = chain.reference.flat() | (key(VARIANT) if issue.variant_id else {})
    sizes = {cell: abs(values[cell]) for cell in chain.cells}
    given = {
        f"{sizes[cell]:.5g}"
        for cell, place in chain.cells.items()
        if place.step.role is Role.GIVEN
        or (place.step.role is Role.CHOICE and isinstance(place.step.formula, Number))
    }
    return {cell: size for cell, size in sizes.items() if f"{size:.5g}" not in given}


def values_in(response, values):
    found = set()
    for printed in set(NUMBER.findall(text_of(response.content))):
        whole, _, fraction = re.sub(r"\s", "", printed).replace(",", ".").partition(".")
        if len((whole + fraction).strip("0")) >= TELLING_FIGURES:
            number = float(f"{whole}.{fraction}")
            slack = max(0.51 * 10 ** -len(fraction), 2e-5 * number)
            found |= {cell for cell, value in values.items() if abs(value - number) <= slack}
    return found


def work_as_a_student(issue):
    """Checks a section and hands in, by form, API and file. Yields each response."""
    client = Client(headers={"Authorization": f"Bearer {issue.student.secret}"})
    chain = chain_of(issue)
    answers = sevens(chain)
    section = chain.cells[next(iter(answers))].step.section
    form = reverse("portal:answers", args=[issue.student.secret, issue.assignment_id])
    api = reverse("api:student_work", args=[issue.assignment_id])
    for button in ({"check": section}, {"hand_in": "1"}):
        yield client.post(form, answers | button, follow=True)
    body = {"section": section, "answers": dict.fromkeys(answers, "8")}
    for action in ("checks", "submissions"):
        yield client.post(f"{api}/{action}", body, "application/json")
    workbook = client.get(f"{api}/answers.xlsx").content
    yield client.post(f"{api}/upload", {"file": SimpleUploadedFile("a.xlsx", workbook)})


@pytest.mark.parametrize("work", ["course", "practical"])
def test_reference_values_reach_a_student_only_after_release(teacher, work):
    term = half_term(teacher, answers=sevens)
    issue = getattr(term, work)
    values = secret_values(issue)
    Assignment.objects.update(scores_shown=True)

    def leaks(visitor):
        found = {}
        for route in all_routes():
            response, _ = visitor.send("GET", term.address(route, visitor.secret, issue))
            found[route.name] = values_in(response, values)
        return {name: cells for name, cells in found.items() if cells}

    for response in work_as_a_student(issue):
        assert response.status_code in (200, 201), response.text
        assert values_in(response, values) == set(), response.request["PATH_INFO"]
    student, stranger = Visitor(secret=term.student.secret), Visitor()
    assert (leaks(student), leaks(stranger)) == ({}, {})

    Assignment.objects.filter(pk=issue.assignment_id).update(released=True)

    reviews = {"portal:review", "portal:review_pdf", "api:student_review", "api:student_review_pdf"}
    assert (set(leaks(student)), leaks(stranger)) == (reviews, {})
