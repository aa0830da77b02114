from random import Random

import pytest
from django.urls import reverse
from django.utils.html import escape

from brakeweb.courses.models import Issue, Student
from brakeweb.grading.models import Regrade, Submission, Upload
from brakeweb.grading.schemes import scheme_of
from brakeweb.grading.submissions import current_scores
from brakeweb.jobs.queue import run_pending
from calculations.marking.scheme import Scheme
from calculations.marking.simulation import simulate
from calculations.practicals import all_practicals
from tests.courses.cast import make_student
from tests.grading.works import AIR, air, ask, hand_in, key, upload_and_mark, wide_file
from variants.models import Variant

MARKUP = "<script>alert(1)</script>"


def url(name, row):
    return reverse(f"grading:{name}", args=[row.pk])


def settings_form(client, assignment):
    """What a browser would send from the untouched page."""
    form = client.get(url("settings", assignment)).context["form"]
    return {each.name: each.value() for each in form if each.value() not in (None, False)}


def test_from_file_to_gradebook(teacher_client, assignment):
    ask(assignment, "everything")
    files = [
        wide_file(("Андрієнко", "230110", 1, air(pressure=0.9))),
        wide_file(("Антоненко", "230120", 1, air()), name="друга.csv"),
    ]

    preview = teacher_client.post(url("upload", assignment), {"files": files}, follow=True)

    assert (preview.context["taken"], preview.context["newcomers"]) == (2, 2)
    assert "запитувати лише те, що є у файлах" in preview.text
    upload = Upload.objects.get()
    teacher_client.post(url("preview", upload), {"add_students": "on", "ask_only_uploaded": "on"})
    assert "Перевірка триває" in teacher_client.get(url("preview", upload)).text
    run_pending()
    assert teacher_client.get(url("preview", upload)).context["marked"] == 2
    assert scheme_of(assignment).asked == AIR
    low_first = teacher_client.get(url("gradebook", assignment), {"show": "low"}).context["rows"]
    assert [(line.student.surname, scores) for line, scores in low_first] == [
        ("Андрієнко", [75]),
        ("Антоненко", [100]),
    ]


def test_an_upload_can_be_discarded_and_an_empty_one_is_explained(teacher_client, assignment):
    assert "Не знайдено жодної роботи" in teacher_client.post(url("upload", assignment)).text
    teacher_client.post(url("upload", assignment), {"files": wide_file(("Бойко", "1", 1, air()))})

    teacher_client.post(url("discard", Upload.objects.get()))

    assert not Upload.objects.exists()


def test_users_text_stays_text(teacher_client, assignment):
    upload, _ = upload_and_mark(
        assignment, wide_file((MARKUP, "1", 1, air(pressure=0.9, min_volume=MARKUP)))
    )
    submission = Submission.objects.get()
    teacher_client.post(url("work", submission), {"score": "50", "reason": MARKUP})

    for page in (
        *(url("gradebook", assignment), url("mistakes", assignment), url("preview", upload)),
        *(url("work", submission), url("answers", submission.issue)),
    ):
        text = teacher_client.get(page).text
        assert MARKUP not in text and escape(MARKUP) in text, page


def test_the_work_page_names_the_mistake(teacher_client, issue):
    submission = hand_in(issue, air(pressure=1000 * key()["air.pressure"]))

    text = teacher_client.get(url("work", submission)).text

    assert "Помилка в одиницях" in text and "Перевірте одиниці" in text


def test_overriding_a_verdict_and_a_score(teacher_client, issue):
    submission = hand_in(issue, air(pressure=0.9))
    cell = url("override", submission) + "?cell=air.pressure"

    assert "Вкажіть причину" in teacher_client.post(cell, {"verdict": "accepted"}).text
    page = teacher_client.post(cell, {"verdict": "accepted", "reason": "описка"}, follow=True)
    assert "Зараховано викладачем" in page.text
    assert current_scores(issue.assignment) == {issue.student_id: 100}

    refused = teacher_client.post(url("work", submission), {"score": "101", "reason": "захист"})
    assert "від 0 до 100" in refused.text
    teacher_client.post(url("work", submission), {"score": "87,5", "reason": "захист"})
    assert current_scores(issue.assignment) == {issue.student_id: 87.5}


def test_a_work_still_shows_when_its_variant_no_longer_solves(teacher_client, issue):
    submission = hand_in(issue, key())
    Variant.objects.filter(pk=1).update(traction=1)

    page = teacher_client.get(url("work", submission))

    assert page.context["work"].marked.score == 100
    assert "змінилися правила або вихідні дані" in page.text


def test_a_students_finite_element_result_is_shown(teacher_client, issue):
    submission = hand_in(issue, {**air(), "fem.lever.peak_stress": "123,4"})

    assert "123,4" in teacher_client.get(url("work", submission)).text


def test_the_teacher_corrects_answers(teacher_client, issue, teacher):
    hand_in(issue, air(pressure=0.9, min_volume="5,3,3"))
    page = url("answers", issue)
    assert 'value="0,9"' in teacher_client.get(page).text

    teacher_client.post(page, air(pressure="нуль"))
    assert Submission.objects.count() == 1

    teacher_client.post(page, air(min_volume="5,3,3"))
    latest = issue.submissions.first()
    assert (latest.score, latest.source, latest.author) == (75, "teacher-form", teacher)


def test_saving_settings_leads_to_a_preview_of_the_regrade(teacher_client, assignment, issue):
    submission = hand_in(issue, air(pressure=0.9))
    form = settings_form(teacher_client, assignment)
    teacher_client.post(url("settings", assignment), form)
    assert (scheme_of(assignment), Regrade.objects.count()) == (Scheme(asked=AIR), 0)

    del form["reading.no-cos"]
    changed = {"tolerance": "2,5", "carried_credit": "50 %", "section.air": "7"}
    changed |= {"weight.air.pressure": "2", "tolerance.air.min_volume": "0"}
    teacher_client.post(url("settings", assignment), form | changed)
    run_pending()

    assert scheme_of(assignment) == Scheme(
        AIR, {"air": 7}, {"air.pressure": 2}, 0.025, {"air.min_volume": 0}, 0.5, ("no-cos",)
    )
    page = url("regrade", Regrade.objects.get())
    assert [each.score_after for each in teacher_client.get(page).context["page"]] == [60]
    teacher_client.post(page)
    run_pending()
    assert current_scores(assignment) == {issue.student_id: 60}
    earlier = teacher_client.get(url("work", submission), {"revision": 1})
    assert earlier.context["work"].marked.score == 75


@pytest.mark.parametrize(
    ("changed", "message"),
    [
        ({"tolerance": "nan"}, "не скінченне число"),
        ({"weight.air.pressure": "-1"}, "від 0 до 1000"),
        ({"section.air": "0"}, "немає за що ставити бал"),
    ],
)
def test_bad_settings_are_not_saved(teacher_client, assignment, changed, message):
    form = settings_form(teacher_client, assignment) | changed

    assert message in teacher_client.post(url("settings", assignment), form).text
    assert scheme_of(assignment) == Scheme(asked=AIR)


@pytest.mark.parametrize("work", sorted(all_practicals()))
def test_a_practical_is_marked_and_shown_like_the_course_project(teacher_client, assignment, work):
    practical = all_practicals()[work]
    task = assignment.group.assignments.create(work=work, title=practical.title)
    student, inputs = make_student(assignment.group), practical.draw(Random(1))
    issue = Issue.objects.create(assignment=task, student=student, inputs=inputs)
    chain = practical.chain(inputs)
    slipped = next(cell for cell, value in simulate(chain).items() if value > 1)
    answers = simulate(chain, slips={slipped: 1.5})

    _, data = upload_and_mark(task, wide_file(("Білик", "", "", answers), ("Ще", "", "", answers)))

    assert (data["marked"], data["refused"], Student.objects.count()) == (1, 1, 1)
    submission = Submission.objects.get()
    assert [error[0] for error in submission.errors] == [slipped]
    pages = [url(name, task) for name in ("gradebook", "mistakes", "settings", "export")]
    pages += [url("work", submission), url("answers", issue), url("student_workbook", issue)]
    assert [teacher_client.get(page).status_code for page in pages] == [200] * len(pages)
