import csv
import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import load_workbook

from brakeweb.courses.models import Student
from brakeweb.courses.refusal import Refusal
from brakeweb.grading import exports
from brakeweb.grading.models import Result
from brakeweb.grading.overrides import override_score
from brakeweb.jobs.queue import run_pending
from tests.courses.cast import make_issue, make_student
from tests.grading.works import air, ask, hand_in, key, upload_and_mark

FORMULA = '=HYPERLINK("x")'


def test_the_workbook_uploads_again_as_the_same_attempts(assignment, issue, second_issue):
    ask(assignment, "main")
    hand_in(issue, {**key(), "strength.steel": "Ст.3", "fem.lever.peak_stress": "98,5", "x.y": 1})
    hand_in(second_issue, air(pressure="900 кПа", min_volume=FORMULA, piston_area="−0,10"))
    hand_in(make_issue(make_student(assignment.group, record_book="004290"), 22), key(22))
    file = SimpleUploadedFile(
        "журнал.xlsx", exports.export_results(assignment, assignment.group.owner)
    )

    upload, data = upload_and_mark(assignment, file)

    assert (data["marked"], data["unchanged"], data["refused"]) == (0, 3, 0)
    assert [each["column"] for each in upload.report["problems"]] == ["air.min_volume"]
    assert (Student.objects.count(), Result.objects.count()) == (3, 3)


def test_text_stays_text_and_numbers_stay_numbers(assignment):
    student = make_student(assignment.group, FORMULA, "@Ім’я", "004290")
    hand_in(make_issue(student, 1), air(pressure="-0,9", min_volume="=1+1"))

    workbook = load_workbook(io.BytesIO(exports.export_results(assignment, assignment.group.owner)))

    assert workbook.sheetnames == ["Відповіді", "Оцінки", "Помилки"]
    assert all(cell.data_type != "f" for sheet in workbook for row in sheet for cell in row)
    assert {FORMULA, "004290", -0.9, "=1+1"} <= {cell.value for cell in workbook["Відповіді"][2]}
    assert [cell.value for cell in workbook["Оцінки"][2]][:6] == [
        *[FORMULA, "@Ім’я", "004290", 1, 50, 50]
    ]
    assert [row[2:4] for row in workbook["Помилки"].iter_rows(2, values_only=True)] == [
        ("не прочитано", "=1+1"),
        ("помилка", -0.9),
    ]


def test_a_large_group_is_exported_in_the_background(assignment, issue, teacher, monkeypatch):
    hand_in(issue, air())
    monkeypatch.setattr(exports, "MOST_EXPORTED_AT_ONCE", 0)

    job = exports.export_results(assignment, teacher)
    run_pending()

    job.refresh_from_db()
    assert load_workbook(io.BytesIO(job.file))["Оцінки"]["E2"].value == 100


def test_the_blank_workbook_has_names_and_no_numbers(assignment, issue):
    hand_in(issue, air())

    sheet = load_workbook(io.BytesIO(exports.blank_group_workbook(assignment))).active

    filled = [cell.value for cell in sheet[2] if cell.value is not None]
    assert filled == ["Андрієнко", "Олена", "101-ВГ", "230110", 1]


def test_moodle_gets_only_students_with_an_identifier_and_a_grade(assignment, teacher):
    def add(surname, graded, **fields):
        issue = make_issue(make_student(assignment.group, surname, "Ігор", "", **fields), 1)
        return hand_in(issue, air()) if graded else None

    override_score(add("Бойко", True, email="b@example.org"), 87.5, "захист", teacher)
    add("Вовк", True, id_number="007")
    add("Гук", True)
    add("Дуда", False, email="d@example.org")

    def rows(identifier=None):
        text = exports.moodle_csv(assignment, identifier).decode("utf-8")
        return list(csv.reader(io.StringIO(text)))

    assert rows() == [
        ["Ім’я", "Прізвище", "Електронна пошта", "Індивідуальний номер", "Курсовий проєкт"],
        ["Ігор", "Бойко", "b@example.org", "", "87.5"],
        ["Ігор", "Вовк", "", "007", "100.0"],
    ]
    assert [row[1] for row in rows("email")[1:]] == ["Бойко"]


@pytest.mark.parametrize("export", [exports.moodle_csv, exports.blank_group_workbook])
def test_an_empty_export_is_refused(assignment, export):
    with pytest.raises(Refusal):
        export(assignment)
