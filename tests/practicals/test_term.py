"""A practical from assignment to export, through the pages that serve the course project."""

import csv
import io
import re
import sys
from pathlib import Path

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from brakeweb.courses.issuing import chain_of
from brakeweb.jobs.queue import run_pending
from calculations import practicals
from calculations.formulas.notation import format_number
from calculations.marking.simulation import simulate
from tests.courses.cast import make_group
from tests.practicals.test_command_and_api import run

GUIDE = Path(__file__).parents[2] / "docs" / "adding-a-work.md"


@pytest.fixture
def sixth_work(tmp_path, monkeypatch):
    """The docs' example, as a module among the works."""
    source = re.search(r"```python\n(.*?)```", GUIDE.read_text(encoding="utf-8"), re.DOTALL)[1]
    (tmp_path / "even_stop.py").write_text(source, encoding="utf-8")
    monkeypatch.setattr(practicals, "__path__", [*practicals.__path__, str(tmp_path)])
    practicals.all_practicals.cache_clear()
    yield "even-stop"
    practicals.all_practicals.cache_clear()
    sys.modules.pop("calculations.practicals.even_stop", None)


def typed(answers):
    return {cell: format_number(value) for cell, value in answers.items()}


def follow_a_term(key, teacher, teacher_client, client):
    group = make_group(teacher, people=3)
    teacher_client.post(reverse("courses:add_practical", args=[group.pk]), {"work": key})
    assignment = group.assignments.get(work=key)
    faultless, slipping, on_paper = issues = list(assignment.issues.order_by("student_id"))
    assert len({str(issue.inputs) for issue in issues}) == 3

    def portal(issue, page):
        return reverse(f"portal:{page}", args=[issue.student.secret, assignment.pk])

    def graded(page):
        return teacher_client.get(reverse(f"grading:{page}", args=[assignment.pk]))

    assert format_number(faultless.inputs["speed"]) in client.get(portal(faultless, "sheet")).text
    answers = typed(simulate(chain_of(faultless), digits=3))
    form = client.get(portal(faultless, "answers")).text
    assert all(f'name="{cell}"' in form for cell in answers)
    client.post(portal(faultless, "answers"), {"hand_in": "1", **answers})

    slip = next(iter(simulate(chain_of(slipping))))
    answers = typed(simulate(chain_of(slipping), slips={slip: 1.37}))
    client.post(portal(slipping, "answers"), {"hand_in": "1", **answers})

    row = {"Прізвище": on_paper.student.surname, "Залікова книжка": on_paper.student.record_book}
    row |= typed(simulate(chain_of(on_paper)))
    file = SimpleUploadedFile("works.csv", f"{';'.join(row)}\n{';'.join(row.values())}".encode())
    preview = teacher_client.post(reverse("grading:upload", args=[assignment.pk]), {"files": file})
    teacher_client.post(preview.url)
    run_pending()

    best, slipped, uploaded = (issue.submissions.get() for issue in issues)
    assert (best.score, uploaded.score, slipped.first_wrong) == (100, 100, slip)
    assert 0 < slipped.score < 100
    title = chain_of(slipping).cells[slip].step.title
    assert title in graded("gradebook").text
    assert title in teacher_client.get(reverse("grading:work", args=[slipped.pk])).text
    assert graded("settings").status_code == graded("mistakes").status_code == 200

    book = openpyxl.load_workbook(io.BytesIO(graded("export").content))
    exported = [row for row in book["Оцінки"].values if faultless.student.surname in row]
    assert 100 in exported[0]
    faultless.student.email = "olena@example.org"
    faultless.student.save()
    _, grades = csv.reader(io.StringIO(graded("moodle").content.decode("utf-8-sig")))
    assert float(grades[-1]) == 100


@pytest.mark.parametrize("key", practicals.all_practicals())
def test_a_work_goes_from_assignment_to_export(key, teacher, teacher_client, client):
    follow_a_term(key, teacher, teacher_client, client)


def test_a_sixth_work_needs_only_its_own_module(
    sixth_work, teacher, teacher_client, teacher_api, client
):
    follow_a_term(sixth_work, teacher, teacher_client, client)
    assert "400,0 м" in teacher_client.get(reverse("practicals:calculator", args=[sixth_work])).text
    assert "= 400,0 м" in run("even-stop speed=20 deceleration=0,5")
    url = reverse("api:practical", args=[sixth_work])
    assert teacher_api.get(url, {"speed": 20, "deceleration": 0.5}).json()["values"]["time"] == 40
