"""What people type stays text on every route that shows it."""

import csv
import html
import re

from django.test import Client

from brakeweb.courses.models import Assignment
from tests.conftest import client_of
from tests.half_term import half_term
from tests.received import cells_of, text_of
from tests.routes import all_routes

# A spreadsheet would take it for a formula, and a page or a PDF for the end of an attribute.
TYPED = "=1\"'><ins>ґуля"
NOT_ABOUT_A_GROUP = ("solutions:", "practicals:", "drawings:", "admin:variants", "admin/")
SHOWN_ON = {
    *("courses:assignment", "courses:student", "courses:register", "courses:grade_sheet"),
    *("grading:gradebook", "grading:work", "grading:preview", "grading:review"),
    *("grading:export", "grading:moodle", "grading:student_workbook", "jobs:file"),
    *("portal:home", "portal:answers", "portal:sheet_pdf", "portal:workbook", "portal:review"),
}


def faults_in(response):
    kind, text = response.get("Content-Type", ""), text_of(response.content)
    if any("<ins" in value for value in response.headers.values()):
        yield "markup in a header"
    if "html" in kind and "<ins>" in text:
        yield "markup in the page"
    if "html" in kind and "&lt;ins" in html.unescape(text):
        yield "escaped twice"
    if "pdf" in kind and re.search("(?<!<ins>)ґуля", re.sub(r"\s", "", text)):
        yield "the renderer took it for markup"
    if "spreadsheet" in kind and any(c.data_type == "f" for c in cells_of(response.content)):
        yield "a formula in the workbook"
    if "csv" in kind and any(c.startswith("=") for r in csv.reader(text.splitlines()) for c in r):
        yield "a formula in the CSV"


def test_typed_text_is_never_markup_or_a_formula(administrator):
    administrator.first_name = TYPED
    administrator.save()
    term = half_term(administrator, TYPED)
    Assignment.objects.update(released=True)
    teacher = client_of(administrator)
    student = Client(headers={"Authorization": f"Bearer {term.student.secret}"})

    faults, shown_on = [], set()
    for route in all_routes():
        if route.name.startswith(NOT_ABOUT_A_GROUP):
            continue
        is_students = route.pattern.startswith(("s/", "g/", "api/v1/student/"))
        addresses = {term.address(route, issue=issue) for issue in (term.course, term.practical)}
        for address in addresses:
            response = (student if is_students else teacher).get(address)
            faults += [f"{address}: {fault}" for fault in faults_in(response)]
            if "ґуля" in text_of(response.content):
                shown_on.add(route.name)

    assert faults == []
    assert SHOWN_ON - shown_on == set()
