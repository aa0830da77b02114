import io
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest

from brakeweb.intake.answers import read_answer_files, read_answers
from brakeweb.intake.errors import UnreadableFile
from brakeweb.intake.people import Person
from brakeweb.intake.spreadsheets import Sheet
from brakeweb.intake.workbooks import MOST_ROWS_IN_MEMORY, answer_workbook, group_workbook
from tests.intake.files import saved, small_chain, vocabulary

FIXTURES = Path(__file__).parent / "fixtures"
PERSON = Person("Дем’янчук", "Іван", "Ілліч", "ВГ-41", "004290", 17)
VALUES = {
    "air.steel": "Ст.5",
    "air.area": "0,0995",
    "air.force": "-39,8 кН",
    "stop.step.20": "796",
    "stop.time.10": "12.5",
    "fem.peak": "=A1",
}


def filled(work):
    return {cell_id: typed for cell_id, typed in work.answers.items() if typed is not None}


def person_of(work):
    return Person(
        work.surname, work.first_name, work.patronymic, work.group, work.record_book, work.variant
    )


def opened(data):
    return openpyxl.load_workbook(io.BytesIO(data))


def cell_holding(sheet, value):
    return next(cell for row in sheet.iter_rows() for cell in row if cell.value == value)


def test_a_student_fills_in_the_workbook():
    workbook = opened(answer_workbook(small_chain(), "small", person=PERSON))
    sheet = workbook.active
    column = cell_holding(sheet, "Значення").column
    force = sheet.cell(cell_holding(sheet, "Сила на штоку").row, column)
    time = cell_holding(sheet, "t, с").offset(row=2)
    assert force.number_format == time.number_format == "@"
    force.value, time.value = 39.8, "79,6"
    sheet.insert_rows(force.row, 2)
    sheet.insert_cols(1)
    sheet.insert_cols(3)
    reading = read_answers("a", saved(workbook), vocabulary())
    (work,) = reading.works
    assert filled(work) == {"air.force": 39.8, "stop.time.10": "79,6"}
    assert {"air.area", "stop.step.20"} < set(work.answers)
    assert "air.half" not in work.answers
    assert (person_of(work), work.work_key, reading.problems) == (PERSON, "small", [])


def test_only_the_asked_steps_and_the_choices_have_a_cell():
    data = answer_workbook(small_chain(), "small", asked={"air.half", "stop.time.10"})
    (work,) = read_answer_files([("a", data)], vocabulary(), keep_blank=True).works
    assert set(work.answers) == {
        *("air.bore", "air.steel", "air.spare", "fem.peak"),
        *("air.half", "stop.time.20", "stop.time.10"),
    }


def test_the_first_format_of_the_workbook_still_reads():
    (work,) = read_answers("a", (FIXTURES / "answers-v1.xlsx").read_bytes(), vocabulary()).works
    assert (person_of(work), filled(work)) == (PERSON, VALUES)


def test_a_newer_format_and_another_work_are_named():
    workbook = opened(answer_workbook(small_chain(), "small", values=VALUES))
    workbook.active["A1"] = "brakeweb:2:small"
    with pytest.raises(UnreadableFile, match="новіша версія"):
        read_answers("a", saved(workbook), vocabulary())
    with pytest.raises(UnreadableFile, match="іншої роботи"):
        read_answers("a", b"brakeweb:1:other\nheat.flow,,,5", vocabulary())


@pytest.mark.parametrize("more_rows", [0, MOST_ROWS_IN_MEMORY])
def test_the_group_workbook_imports_again_unchanged(more_rows):
    other = Person("=Бут", record_book="7", variant=3)
    students = [
        (PERSON, small_chain(), VALUES),
        (other, small_chain((30, 20, 10)), {"stop.step.30": 1194.5, "air.half": "x"}),
        *((Person("Вус", record_book=f"9{n}"), small_chain(), VALUES) for n in range(more_rows)),
    ]
    data = group_workbook(
        students, more_sheets=[Sheet("Оцінки", ["Прізвище", "Бал"], [["Бут", 1]])]
    )
    reading = read_answers("a", data, vocabulary())
    assert [(person_of(work), filled(work)) for work in reading.works] == [
        (person, answers) for person, _, answers in students
    ]
    assert reading.problems == []
    assert list(reading.columns.values())[:6] == [
        *("air.area", "air.half", "air.force", "stop.step.30", "stop.step.20", "stop.step.10")
    ]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not on PATH")
@pytest.mark.parametrize("target", ["xls", "ods", "csv:Text - txt - csv (StarCalc):59,34,76"])
def test_both_workbooks_read_after_libreoffice_saves_them(tmp_path, target):
    chain = small_chain()
    (tmp_path / "one.xlsx").write_bytes(answer_workbook(chain, "small", None, PERSON, VALUES))
    (tmp_path / "all.xlsx").write_bytes(group_workbook([(PERSON, chain, VALUES)]))
    profile = f"-env:UserInstallation={(tmp_path.parent / 'libreoffice').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", target, "--outdir", "out"]
    subprocess.run([*command, "one.xlsx", "all.xlsx"], cwd=tmp_path, check=True, timeout=300)
    files = [(path.name, path.read_bytes()) for path in (tmp_path / "out").iterdir()]
    reading = read_answer_files(files, vocabulary())
    assert [(person_of(work), filled(work)) for work in reading.works] == [(PERSON, VALUES)] * 2
    assert reading.problems == []
