"""The term through the API: the teacher with a token, the student with a secret."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from rest_framework.test import APIClient

from brakeweb.courses.models import Group, Student
from brakeweb.jobs.queue import run_pending
from tests.courses.cast import make_group, make_issue, make_student
from tests.portal.example import AREA, VALUES


def call(client, method, path, status=200, **data):
    response = getattr(client, method)(f"/api/v1/{path}", data or None, format="json")
    assert response.status_code == status, response.content
    return (
        response.json() if response.get("Content-Type") == "application/json" else response.content
    )


def student_client(secret):
    return APIClient(headers={"Authorization": f"Bearer {secret}"})


def test_the_whole_term(teacher_api):
    group = call(teacher_api, "post", "groups", 201, name="101-ВГ")
    home, course = f"groups/{group['id']}", f"assignments/{group['assignments'][0]['id']}"
    roster = "Білик Ірина 230112\nБондар Тарас 230111"
    call(teacher_api, "post", f"{home}/roster", text=roster, preview=True)
    assert call(teacher_api, "get", f"{home}/students") == []
    bilyk = call(teacher_api, "post", f"{home}/roster", text=roster)["entries"][0]["id"]

    call(teacher_api, "put", f"{course}/issues/{bilyk}", 400, variant=4)
    call(teacher_api, "put", f"{course}/issues/{bilyk}", variant=4, permission="Заява")
    assert call(teacher_api, "post", f"{course}/issue-all") == {"issued": 1, "left_out": []}
    issues = call(teacher_api, "get", f"{course}/issues")
    assert [each["issue"]["variant"] for each in issues] == [4, 16]
    job = call(teacher_api, "post", f"{course}/sheets", 202, with_data=False)
    run_pending()
    assert call(teacher_api, "get", f"jobs/{job['id']}/file").startswith(b"%PDF")
    call(teacher_api, "patch", course, checks_allowed=1)

    identity = {"link_token": group["link_token"], "surname": "Білик", "record_book": "230112"}
    student = student_client(call(APIClient(), "post", "student/identify", **identity)["secret"])
    call(APIClient(), "post", "student/identify", 400, **identity)
    work = f"student/works/{call(student, 'get', 'student')['works'][0]['id']}"
    cells = call(student, "get", f"{work}/form")["cells"]
    key = {cell["id"]: VALUES[cell["id"]] for cell in cells if cell["asked"]}
    checked = call(student, "post", f"{work}/checks", 201, section="air", answers={AREA: "0,2"})
    assert (checked["check"]["step"], checked["checks_left"]) == (AREA, 0)
    call(student, "post", f"{work}/checks", 400, section="air", answers=key)
    assert call(student, "post", f"{work}/submissions", 201, answers=key)["score"] is None
    book = SimpleUploadedFile("a.xlsx", call(student, "get", f"{work}/answers.xlsx"))
    assert student.post(f"/api/v1/{work}/upload", {"file": book}).status_code == 200
    call(student, "get", f"{work}/review", 403)

    call(teacher_api, "patch", course, released=True)
    assert call(student, "get", f"{work}/review")["score"] == 100
    points = {"justification": 5, "drawing_1": 9, "drawing_2": 9, "drawing_3": 8.5, "economics": 3}
    final = call(teacher_api, "patch", f"students/{bilyk}/marks", defence=15, **points)
    assert (final["total"], final["ects"]) == (90, "A")
    scale = call(teacher_api, "get", f"{home}/scale")
    scale["ects"]["A"] = 95
    assert call(teacher_api, "put", f"{home}/scale", **scale)["assumed"] is False
    assert [each["ects"] for each in call(teacher_api, "get", f"{home}/final-marks")] == ["B", ""]

    assert len(call(teacher_api, "get", f"{home}/export")["students"]) == 2
    call(teacher_api, "delete", home, 204)
    assert not Group.objects.exists()
    call(student, "get", "student", 401)


def test_students_practicals_and_links_are_managed(teacher, teacher_api):
    group = make_group(teacher)
    home = f"groups/{group.pk}"
    added = call(teacher_api, "post", f"{home}/students", 201, surname="Білик", secret="mine")
    path = f"students/{added['id']}"
    call(teacher_api, "patch", path, record_book="230112")
    practical = call(teacher_api, "post", f"{home}/assignments", 201, work="universal")
    call(
        teacher_api, "patch", f"assignments/{practical['id']}/issues/{added['id']}", extra_checks=2
    )

    student = student_client(call(teacher_api, "post", f"{path}/link/reset")["secret"])
    course, own = call(student, "get", "student")["works"]

    assert added["secret"] != "mine"
    call(student_client(added["secret"]), "get", "student", 401)
    assert (course["offered"], own["issue"]["checks_left"]) == ([17, 46, 68], 12)
    assert call(student, "put", f"student/works/{course['id']}/variant", variant=68)["issue"]
    call(student, "put", f"student/works/{own['id']}/variant", 400, variant=68)
    call(teacher_api, "delete", f"assignments/{course['id']}/issues/{added['id']}", 204)
    call(teacher_api, "delete", path, 204)
    assert not Student.objects.exists()


def test_a_secret_is_no_token_and_a_token_is_no_secret(teacher, teacher_api):
    student = make_student(make_group(teacher))
    call(student_client(student.secret), "get", "groups", 401)
    call(teacher_api, "get", "student", 401)


@pytest.mark.parametrize(
    ("answers", "field"),
    [
        ({AREA: "5,3,3"}, f"answers.{AREA}"),
        ({AREA: [1]}, f"answers.{AREA}"),
        ({AREA: True}, f"answers.{AREA}"),
        ({"air.nothing": 1}, "answers.air.nothing"),
        ("text", "answers"),
    ],
)
def test_bad_answers_are_named(teacher, answers, field):
    issue = make_issue(make_student(make_group(teacher)))
    path = f"student/works/{issue.assignment_id}/submissions"
    refusal = call(student_client(issue.student.secret), "post", path, 400, answers=answers)
    assert list(refusal["errors"]) == [field]


def test_identification_is_rate_limited(teacher):
    identity = {
        "link_token": make_group(teacher).link_token,
        "surname": "Ніхто",
        "record_book": "1",
    }
    replies = [APIClient().post("/api/v1/student/identify", identity) for _ in range(11)]
    assert [each.status_code for each in replies] == [400] * 10 + [429]
    assert replies[-1]["Retry-After"] == "900"
