from datetime import UTC, datetime

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from brakeweb.api import courses as api
from brakeweb.courses import urls
from brakeweb.courses.assignments import assign_practical
from brakeweb.courses.models import Group, Student
from tests.conftest import client_of
from tests.courses.cast import hand_in_key, make_group, make_issue, make_student

PRINTING = {"assignment_print", "group_sheets", "register", "grade_sheet"}


def test_a_new_group_has_the_course_project_and_a_name_of_its_own(teacher_client, other_teacher):
    make_group(other_teacher, "101-ВГ")
    url = reverse("courses:groups")

    hub = teacher_client.post(url, {"name": " 101-ВГ "}, follow=True)
    again = teacher_client.post(url, {"name": "101-ВГ"})

    assert hub.context["assignment"].work == "course"
    assert "У вас уже є група «101-ВГ»" in again.text
    assert "Введіть назву групи" in teacher_client.post(url, {"name": "\u200b"}).text
    assert Group.objects.count() == 2


@pytest.mark.parametrize("who", ["other_teacher", "administrator"])
def test_nobody_else_reaches_a_group_but_the_department_prints(group, who, request):
    issue = make_issue(make_student(group))
    keys = {"groups": group.pk, "assignments": group.course.pk, "students": issue.student_id}
    client = client_of(request.getfixturevalue(who))
    routes = [("courses", each) for each in urls.urlpatterns]
    routes += [("api", each) for each in api.urlpatterns]
    for namespace, route in routes:
        arguments = {"pk": keys.get(str(route.pattern).split("/")[0], issue.pk)}
        if "student_id" in route.pattern.converters:
            arguments["student_id"] = issue.student_id
        if "pk" in route.pattern.converters:
            url = reverse(f"{namespace}:{route.name}", kwargs=arguments)
            methods = ("GET", "POST", "PUT", "PATCH", "DELETE")
            # The first method that the route takes; printing is slow to repeat.
            status = next(s for m in methods if (s := client.generic(m, url).status_code) != 405)
            may_print = who != "other_teacher" and route.name in PRINTING
            assert status in ((200, 202) if may_print else (404,)), url
    assert group.name not in client.get(reverse("courses:groups")).text
    assert (group.name in client.get(reverse("courses:printing")).text) == (who != "other_teacher")


def test_the_departments_pages_hold_no_link_of_the_group(group, department):
    student = make_student(group)
    client = client_of(department)
    for url in (
        reverse("courses:printing"),
        reverse("courses:assignment_print", args=[group.course.pk]),
        reverse("api:printable_groups"),
    ):
        text = client.get(url).text
        assert group.name in text
        assert group.link_token not in text
        assert student.secret not in text


def test_the_hub_points_to_the_next_stage(group, teacher_client):
    def next_stage():
        return teacher_client.get(group.get_absolute_url()).context["next_stage"].title

    assert next_stage() == "Список"
    student = make_student(group)
    assert next_stage() == "Завдання"
    issue = make_issue(student)
    assert next_stage() == "Посилання"
    hand_in_key(issue)
    assert next_stage() == "Підсумок"


def test_the_hubs_queries_do_not_grow_with_the_group(group, teacher_client):
    def queries(added):
        for number in added:
            make_issue(make_student(group, record_book=str(number)), number)
        with CaptureQueriesContext(connection) as captured:
            teacher_client.get(group.get_absolute_url())
        return len(captured)

    assert queries([1]) == queries(range(2, 20))


def test_markup_in_names_stays_text_on_every_page(teacher, teacher_client):
    group = make_group(teacher, "<i>g")
    student = make_student(group, first_name="<i>n", record_book="<i>2")
    make_issue(student, 5, permission="<i>p")
    practical = assign_practical(group, "universal")
    pages = [reverse("courses:groups"), reverse("courses:printing"), student.get_absolute_url()]
    for name in (
        "group",
        "group_settings",
        "roster",
        "add_student",
        "add_practical",
        "final",
        "scale",
    ):
        pages.append(reverse(f"courses:{name}", args=[group.pk]))
    for name in ("assignment", "terms", "assignment_print"):
        pages += [reverse(f"courses:{name}", args=[each.pk]) for each in (group.course, practical)]
    for url in pages:
        text = teacher_client.get(url).text
        assert "&lt;i&gt;g" in text
        assert "<i>" not in text


def test_the_deadline_is_in_kyiv_time_and_a_wild_year_is_refused(group, teacher_client):
    url = reverse("courses:terms", args=[group.course.pk])
    teacher_client.post(url, {"deadline": "2031-01-15T23:59", "checks_allowed": 3})
    refused = teacher_client.post(url, {"deadline": "0001-01-01T00:00", "checks_allowed": 4})

    assert "Перевірте рік" in refused.text
    assert group.course.deadline == datetime(2031, 1, 15, 21, 59, tzinfo=UTC)
    assert group.course.checks_allowed == 3


def test_a_student_is_not_added_twice_and_a_record_book_has_one_holder(group, teacher_client):
    url = reverse("courses:add_student", args=[group.pk])
    teacher_client.post(url, {"surname": "Білик", "record_book": "0042"})
    assert (
        "за іншим студентом: Білик"
        in teacher_client.post(url, {"surname": "Бондар", "record_book": "42"}).text
    )
    assert "уже є у списку" in teacher_client.post(url, {"surname": "білик"}).text
    assert Student.objects.count() == 1


def test_changing_a_variant_after_hand_in_keeps_the_work_and_says_so(group, teacher_client):
    issue = make_issue(make_student(group))
    hand_in_key(issue)
    url = reverse("courses:issue_variant", args=[issue.student_id])

    assert "потребує дозволу" in teacher_client.post(url, {"variant": 5, "permission": ""}).text
    page = teacher_client.post(url, {"variant": 46, "permission": ""}, follow=True)

    issue.refresh_from_db()
    assert (issue.variant_id, issue.submissions.count()) == (46, 1)
    assert "за попереднім варіантом" in page.text


def test_only_a_practical_can_be_taken_off_a_group(group, teacher_client):
    for assignment in (assign_practical(group, "universal"), group.course):
        teacher_client.post(reverse("courses:erase_assignment", args=[assignment.pk]))
    assert [each.work for each in group.assignments.all()] == ["course"]
