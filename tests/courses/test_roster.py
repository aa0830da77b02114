import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from brakeweb.courses.roster import import_roster
from brakeweb.intake.roster import RosterRow
from tests.courses.cast import make_issue, make_student

MOODLE = (
    '\ufeffІм\'я,Прізвище,"Електронна пошта",Групи\n'
    "Ірина,Білик,bilyk@example.org,101-ВГ\n"
    'Тарас,Бондар,bondar@example.org,"101-ВГ, Старости"\n'
    "Ніна,Вигадана,nina@example.org,102-ВГ\n"
)


def outcomes(group, *rows):
    return [entry.outcome for entry in import_roster(group, rows)]


def roll(group, *fields):
    return list(group.students.values_list(*fields or ("surname", "first_name", "record_book")))


def preview(client, group, **data):
    return client.post(reverse("courses:roster", args=[group.pk]), data)


def confirm(client, group, page, **data):
    sent = {"roster": page.context["roster"], "listed_group": page.context["chosen"], **data}
    return client.post(reverse("courses:confirm_roster", args=[group.pk]), sent, follow=True)


def test_the_preview_stores_nothing_and_a_double_click_adds_nobody_twice(group, teacher_client):
    page = preview(teacher_client, group, text="Білик Ірина 230112\nБондар Тарас 230111")
    assert page.context["counts"]["added"] == 2
    assert roll(group) == []

    assert "Додано: 2" in confirm(teacher_client, group, page, save="1").text
    assert "без змін: 2" in confirm(teacher_client, group, page, save="1").text
    assert roll(group) == [("Білик", "Ірина", "230112"), ("Бондар", "Тарас", "230111")]


def test_moodles_export_gives_this_group_and_record_books_come_later(group, teacher_client):
    page = preview(teacher_client, group, file=SimpleUploadedFile("m.csv", MOODLE.encode()))
    assert page.context["left_out"] == 1
    assert confirm(teacher_client, group, page, listed_group="").context["counts"]["added"] == 3
    confirm(teacher_client, group, page, save="1")

    assert outcomes(group, RosterRow("БІЛИК", "І.", record_book="230112")) == ["updated"]

    assert roll(group, "surname", "first_name", "record_book", "email") == [
        ("Білик", "Ірина", "230112", "bilyk@example.org"),
        ("Бондар", "Тарас", "", "bondar@example.org"),
    ]


@pytest.mark.parametrize(
    ("row", "outcome", "stored"),
    [
        (RosterRow("Білик", "Ірина", record_book="4292"), "unchanged", "Білик Ірина 004292"),
        (RosterRow("Білик"), "unchanged", "Білик Ірина 004292"),
        (RosterRow("Біла", "Ірина", record_book="004292"), "updated", "Біла Ірина 004292"),
        (RosterRow("Білик", "Ярина", record_book="004292"), "updated", "Білик Ярина 004292"),
        (RosterRow("Білик", "Ірина", record_book="004293"), "updated", "Білик Ірина 004293"),
        (RosterRow("Бондар", "Тарас", record_book="004292"), "skipped", "Білик Ірина 004292"),
        (RosterRow("Б" * 101), "skipped", "Білик Ірина 004292"),
    ],
)
def test_importing_again_updates_the_same_student(group, row, outcome, stored):
    student = make_student(group, record_book="004292")
    assert outcomes(group, row) == [outcome]
    assert roll(group) == [tuple(stored.split())]
    assert group.students.get().secret == student.secret


def test_namesakes_stay_apart_in_any_order(group):
    rows = [RosterRow("Коваль", "Іван", record_book=book) for book in ("11", "22", "33")]
    assert outcomes(group, *rows[:2]) == ["added", "added"]
    assert outcomes(group, *reversed(rows)) == ["added", "unchanged", "unchanged"]
    assert outcomes(group, RosterRow("Коваль", "Іван")) == ["skipped"]
    assert roll(group, "record_book") == [("11",), ("22",), ("33",)]


def test_a_shared_address_does_not_make_two_people_one(group):
    rows = [RosterRow("Коваль", name, email="family@example.org") for name in ("Іван", "Петро")]
    assert outcomes(group, rows[0]) == ["added"]
    assert outcomes(group, *reversed(rows)) == ["added", "unchanged"]
    assert outcomes(group, *rows) == ["unchanged", "unchanged"]


@pytest.mark.parametrize("record_book", ["", "11"])
def test_a_row_repeated_in_the_file_counts_once(group, record_book):
    row = RosterRow("Коваль", "Іван", record_book=record_book)
    assert outcomes(group, row, row) == ["added", "skipped"]
    assert outcomes(group, row, row) == ["unchanged", "skipped"]


def test_the_variant_column_obeys_table_a1_and_changes_nothing_issued(group):
    make_issue(make_student(group, "Бондар", "Тарас", "1"), 16)
    entries = import_roster(
        group,
        [
            RosterRow("Білик", record_book="2", variant=46),
            RosterRow("Андрієнко", record_book="10", variant=5),
            RosterRow("Бондар", "Тарас", record_book="1", variant=65),
        ],
    )
    issued = group.course.issues.values_list("student__surname", "variant")
    assert dict(issued) == {"Бондар": 16, "Білик": 46}
    assert "дозвіл завідувача" in entries[1].notes[0]
    assert "уже закріплено 16" in entries[2].notes[0]


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        ({}, "Виберіть файл або вставте"),
        ({"text": "123\n456"}, "не знайдено жодного студента"),
        ({"file": SimpleUploadedFile("list.xlsx", b"")}, "порожн"),
    ],
)
def test_a_bad_roster_names_the_cause(group, teacher_client, data, reason):
    assert reason in preview(teacher_client, group, **data).text


def test_a_damaged_preview_changes_nothing(group, teacher_client):
    page = preview(teacher_client, group, text="Білик Ірина 230112")
    assert "Перегляд пошкоджено" in confirm(teacher_client, group, page, roster="x", save="1").text
    assert roll(group) == []
