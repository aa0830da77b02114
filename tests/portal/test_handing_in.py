import io
from datetime import timedelta

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone

from brakeweb.courses.assignments import assign_practical
from brakeweb.courses.models import Issue
from brakeweb.grading.models import Source
from brakeweb.grading.submissions import submit
from brakeweb.portal.works import Work
from calculations.marking.simulation import simulate
from tests.courses.cast import make_student
from tests.portal.example import AREA, set_terms, typed_key, url

HOUR = timedelta(hours=1)


def hand_in(client, work, answers):
    return client.post(url(work, "answers"), {"hand_in": "1", **answers}, follow=True)


def upload(client, work, data, name="work.csv", **button):
    sent = {"file": SimpleUploadedFile(name, data), **button}
    return client.post(url(work, "upload"), sent, follow=True)


def test_a_student_picks_a_variant_from_their_page(student, client):
    arguments = [student.secret, student.group.course.pk]
    offer = client.get(reverse("portal:work", args=arguments))
    assert [entries.variant for entries, _ in offer.context["offers"]] == [17, 46, 68]
    for typed in ("5", "²", "9" * 5000, ""):
        client.post(reverse("portal:choose", args=arguments), {"variant": typed})
    assert not Issue.objects.exists()

    page = client.post(reverse("portal:choose", args=arguments), {"variant": "46"}, follow=True)

    assert "За вами закріплено варіант 46" in page.text


def test_a_work_is_marked_at_once_and_a_double_click_is_one_attempt(work, client):
    pages = [hand_in(client, work, typed_key(work)) for _ in range(2)]
    assert all("Роботу здано" in page.text for page in pages)
    assert [each.score for each in work.issue.submissions.all()] == [100]


def test_the_score_is_hidden_until_the_teacher_shows_it(work, client):
    assert "зі 100" not in hand_in(client, work, typed_key(work)).text
    assert "зі 100" not in client.get(work.issue.student.link_path).text
    set_terms(work, scores_shown=True)
    assert "<b>100</b> зі 100" in client.get(url(work, "work")).text
    assert "100 зі 100" in client.get(work.issue.student.link_path).text


def test_a_draft_survives_a_change_of_variant(work, client):
    client.post(url(work, "answers"), {"save": "1", **typed_key(work)})
    Issue.objects.update(variant=46)
    assert f'value="{typed_key(work)[AREA]}"' in client.get(url(work, "answers")).text
    assert client.get(url(work, "workbook")).status_code == 200


def test_a_work_entered_by_the_teacher_fills_the_students_empty_form(work, client):
    submit(work.issue, {AREA: "0,123"}, Source.TEACHER_FILE)
    assert 'value="0,123"' in client.get(url(work, "answers")).text


def test_a_partial_work_is_taken_with_a_warning(work, client):
    page = hand_in(client, work, {AREA: "0,1"})
    assert f"Не заповнено відповідей: {len(work.asked) - 1}" in page.text


@pytest.mark.parametrize("answers", [{}, {AREA: "12.тра"}, {AREA: "\0"}])
def test_an_empty_or_unreadable_work_is_no_attempt(work, client, answers):
    assert "Роботу не здано" in hand_in(client, work, answers).text
    assert not work.issue.submissions.exists()


@pytest.mark.parametrize("button", [{"hand_in": "1"}, {"check": "air"}])
def test_after_the_deadline_numbers_are_refused_but_kept_for_an_extension(
    work, client, teacher_client, button
):
    set_terms(work, deadline=timezone.now() - HOUR)

    page = client.post(url(work, "answers"), {**button, AREA: "0,123"})

    assert "Термін здавання минув" in page.text
    assert 'value="0,123"' in page.text
    assert work.draft() == {AREA: "0,123"}
    assert not work.issue.submissions.exists()
    assert not work.issue.self_checks.exists()

    extension = {"extension": "2099-01-01T00:00", "extra_checks": 0}
    teacher_client.post(reverse("courses:allowance", args=[work.issue.pk]), extension)
    assert client.post(url(work, "answers"), {**button, AREA: "0,123"}).status_code == 302


@pytest.mark.parametrize(
    ("deadline", "extension", "released", "is_open", "is_released"),
    [
        (None, None, False, True, False),
        (1, -1, False, True, False),
        (None, -1, False, True, False),
        (-2, -1, False, False, False),
        (-1, 1, False, True, False),
        (1, None, True, False, True),
        (-1, 1, True, True, False),
        (-2, -1, True, False, True),
    ],
)
def test_nobody_may_hand_in_and_see_the_answers_at_once(
    work, deadline, extension, released, is_open, is_released
):
    now, issue = timezone.now(), work.issue
    set_terms(work, deadline=deadline and now + deadline * HOUR, released=released)
    issue.extension = extension and now + extension * HOUR
    assert (issue.is_open, issue.is_released) == (is_open, is_released)


def test_the_downloaded_workbook_comes_back_as_a_work(work, client):
    client.post(url(work, "answers"), {"save": "1", **typed_key(work)})
    book = client.get(url(work, "workbook")).content
    assert "Білик" in str(list(openpyxl.load_workbook(io.BytesIO(book)).active.values))

    assert "ще не здана" in upload(client, work, book, "a.xlsx").text
    assert not work.issue.submissions.exists()
    assert "Роботу здано" in upload(client, work, book, "a.xlsx", hand_in="1").text
    assert [(each.score, each.source) for each in work.issue.submissions.all()] == [
        (100, "student-file")
    ]


@pytest.mark.parametrize(
    ("table", "reason"),
    [
        ("", "порожн"),
        (f"Прізвище;Варіант;{AREA}\nБілик;5;0,1", "У файлі варіант 5"),
        (f"Прізвище;Варіант;{AREA}\nБондар;4;0,1", "інше прізвище"),
        (f"Прізвище;Варіант;{AREA}\nБілик;4;0,1\nБондар;4;0,1", "кілька робіт"),
        (f"Прізвище;Варіант;{AREA}\nБілик;4;0,1,1", 'value="0,1,1"'),
        (f"Прізвище;Варіант;{AREA};air.min_volme\nБілик;4;0,1;2", "air.min_volme"),
    ],
)
def test_a_doubtful_file_is_no_attempt_and_the_cause_is_named(work, client, table, reason):
    page = upload(client, work, table.encode(), hand_in="1")
    assert "Роботу не здано" in page.text
    assert reason in page.text
    assert not work.issue.submissions.exists()


def test_a_practical_is_handed_in_the_same_way_even_by_a_latecomer(student, client):
    assignment = assign_practical(student.group, "universal")
    latecomer = make_student(student.group, "Бондар", record_book="1")
    assert assignment.title in client.get(latecomer.link_path).text
    work = Work(latecomer.issues.get())

    assert client.get(url(work, "sheet")).status_code == 200
    hand_in(client, work, simulate(work.chain, digits=4))

    assert work.issue.submissions.get().score == 100
