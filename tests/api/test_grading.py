import pytest

from brakeweb.grading.models import Submission
from brakeweb.jobs.queue import run_pending
from tests.courses.cast import make_group, make_issue, make_student
from tests.grading.works import AIR, air, ask, hand_in, key, wide_file


@pytest.fixture
def issue(teacher):
    issue = make_issue(make_student(make_group(teacher), "Андрієнко", "Олена", "230110"), 1)
    ask(issue.assignment)
    return issue


@pytest.fixture
def base(issue):
    return f"/api/v1/assignments/{issue.assignment_id}"


def finished(api, response):
    assert response.status_code == 202, response.text
    run_pending()
    job = api.get(response["Location"]).json()
    assert job["status"] == "done", job
    return api.get(job["result"]["results_url"]).json()


def test_post_a_file_poll_the_job_read_the_results(teacher_api, base):
    file = wide_file(("Антоненко", "230120", 1, air(pressure="0,9")), ("Андрієнко", "", "", air()))

    results = finished(teacher_api, teacher_api.post(f"{base}/uploads", {"file": file}))["results"]

    assert [(each["surname"], each["variant"], each["score"]) for each in results] == [
        ("Антоненко", 1, 75),
        ("Андрієнко", 1, 100),
    ]
    step = results[0]["steps"]["air.pressure"]
    assert (step["verdict"], step["value"], step["typed"]) == ("wrong", 0.9, "0,9")
    assert step["reference"] == pytest.approx(key()["air.pressure"], rel=1e-5)
    lines = teacher_api.get(f"{base}/gradebook").json()
    assert [(each["score"], each["first_wrong"]) for each in lines] == [
        (100, None),
        (75, "air.pressure"),
    ]
    assert teacher_api.get(f"{base}/mistakes").json()["steps"][0]["key"] == "air.pressure"


def test_a_preview_marks_nothing_until_it_is_accepted(teacher_api, base):
    file = wide_file(("Антоненко", "230120", 1, air()))

    upload = teacher_api.post(f"{base}/uploads", {"file": file, "preview": True}).json()

    assert [row["new_student"] for row in upload["rows"]] == [True]
    assert run_pending() == 0
    address = f"/api/v1/uploads/{upload['id']}"
    assert finished(teacher_api, teacher_api.post(f"{address}/accept"))["count"] == 1
    assert teacher_api.get(address).json()["rows"][0]["submission"] == Submission.objects.get().pk
    assert teacher_api.delete(address).status_code == 400


def test_an_unreadable_file_is_refused_at_once(teacher_api, base):
    response = teacher_api.post(f"{base}/uploads", {"file": wide_file(name="шапка.csv")})

    assert response.status_code == 400
    assert "шапка.csv" in response.json()["detail"]


def test_one_students_answers_and_overrides(teacher_api, base, issue):
    body = {"student": issue.student_id, "answers": air(pressure=0.9)}
    first, second = (teacher_api.post(f"{base}/submissions", body, "json") for _ in range(2))
    assert (first.status_code, second.status_code) == (201, 200)
    address = f"/api/v1/submissions/{first.json()['id']}/overrides"

    def override(**body):
        return teacher_api.post(address, {"reason": "захист", **body}, "json")

    as_form = {"cell": "air.pressure", "verdict": "accepted", "reason": "описка"}
    work = teacher_api.post(address, as_form).json()
    assert (work["score"], work["automatic_score"]) == (100, 75)
    assert work["overrides"][0]["author"] == "Тарас Вигаданий"
    assert override(score=60).json()["score"] == 60
    assert override(score=None).json()["score"] == 100
    for bad in ({}, {"score": "nan"}, {"score": 10**400}, {"cell": "x", "verdict": "wrong"}):
        assert override(**bad).status_code == 400


def test_settings_and_regrade(teacher_api, base, issue):
    submission = hand_in(issue, air(pressure=0.9))

    saved = teacher_api.patch(f"{base}/settings", {"step_weights": {"air.pressure": 2}}, "json")

    assert (saved.json()["asked"], saved.json()["tolerance"]) == (list(AIR), 0.01)
    regrade = finished(teacher_api, teacher_api.post(f"{base}/regrades"))
    assert [(each["score_before"], each["score_after"]) for each in regrade["changes"]] == [
        (75, 60)
    ]
    applied = finished(teacher_api, teacher_api.post(f"/api/v1/regrades/{regrade['id']}/apply"))
    assert applied["applied_at"]
    address = f"/api/v1/submissions/{submission.pk}"
    assert teacher_api.get(address).json()["score"] == 60
    assert teacher_api.get(address, {"revision": 1}).json()["score"] == 75
    assert teacher_api.get(address, {"revision": 3}).status_code == 404


@pytest.mark.parametrize(
    "body",
    [
        {"asked": "most"},
        {"asked": []},
        {"asked": ["air.none"]},
        {"asked": [{}]},
        {"tolerance": "nan"},
        {"section_weights": {"air": 0}},
        {"step_tolerances": {"air.none": 0.1}},
        {"refused_readings": ["one-plate"]},
    ],
)
def test_bad_settings_are_refused(teacher_api, base, body):
    before = teacher_api.get(f"{base}/settings").json()

    assert teacher_api.patch(f"{base}/settings", body, "json").status_code == 400
    assert teacher_api.get(f"{base}/settings").json() == before


def test_exports(teacher_api, base, issue):
    assert teacher_api.get(f"{base}/gradebook.xlsx").status_code == 400
    hand_in(issue, air())
    issue.student.email = "a@example.org"
    issue.student.save()

    assert teacher_api.get(f"{base}/gradebook.xlsx").content.startswith(b"PK")
    assert "a@example.org,,100.0" in teacher_api.get(f"{base}/moodle.csv").text
