from decimal import Decimal

import pytest
from django.urls import reverse

from brakeweb.courses.final import final_marks, scale_of, set_marks, set_scale
from brakeweb.courses.models import TeacherMark
from brakeweb.courses.refusal import Refusal
from brakeweb.courses.scale import Scale
from tests.courses.cast import hand_in_key, make_issue, make_student

PARTS = ("justification", "drawing_1", "drawing_2", "drawing_3", "economics", "defence")


def give(student, *points):
    changes = {(student.pk, part): Decimal(each) for part, each in zip(PARTS, points, strict=False)}
    set_marks(student.group, changes)


def scale_post(**changed):
    fields = {
        f"{kind}-{key}": value
        for kind, values in Scale().to_json().items()
        for key, value in values.items()
    }
    return fields | {name.replace("__", "-"): value for name, value in changed.items()}


@pytest.mark.parametrize(
    ("total", "ects", "national"),
    [
        (100, "A", "відмінно"),
        (90, "A", "відмінно"),
        (89, "B", "добре"),
        (82, "B", "добре"),
        (81, "C", "добре"),
        (75, "C", "добре"),
        (74, "D", "задовільно"),
        (64, "D", "задовільно"),
        (63, "E", "задовільно"),
        (60, "E", "задовільно"),
        (59, "FX", "незадовільно"),
        (35, "FX", "незадовільно"),
        (34, "F", "незадовільно"),
        (0, "F", "незадовільно"),
    ],
)
def test_bounds_are_inclusive(total, ects, national):
    assert (Scale().ects_grade(total), Scale().national_grade(total)) == (ects, national)


def test_the_total_appears_once_every_part_is_marked_and_a_half_rounds_up(group):
    student = make_student(group)
    hand_in_key(make_issue(student))
    give(student, "4.5", 8, 7, 9, 0)
    assert (final_marks(group)[0].total, final_marks(group)[0].ects) == (None, "")

    give(student, "4.5", 8, 7, 9, 0, 6)

    [mark] = final_marks(group)
    assert mark.points["calculation"] == 40
    # 40 + 4.5 + 8 + 7 + 9 + 0 + 6 = 74.5
    assert (mark.total, mark.ects, mark.national) == (75, "C", "добре")


def test_a_student_who_handed_in_nothing_can_be_given_a_fail(group):
    give(make_student(group), 0, 0, 0, 0, 0, 0)
    [mark] = final_marks(group)
    assert (mark.total, mark.ects, mark.national) == (0, "F", "незадовільно")


def test_a_part_worth_nothing_is_not_waited_for(group):
    student = make_student(group)
    give(student, 5, 10)
    points = dict.fromkeys(Scale().points, 0) | {"justification": 100}
    set_scale(group, Scale(points=points))
    assert final_marks(group)[0].total == 5


def test_the_grid_saves_only_edited_cells_and_takes_commas(group, teacher_client):
    student = make_student(group)
    url = reverse("courses:final", args=[group.pk])
    give(student, 3, 9)
    # This tab was opened before the justification was marked.
    post = {
        f"justification-{student.pk}": "",
        f"initial-justification-{student.pk}": "",
        f"drawing_1-{student.pk}": "",
        f"initial-drawing_1-{student.pk}": "9",
        f"defence-{student.pk}": "17,5",
    }
    assert teacher_client.post(url, post).status_code == 302
    assert dict(TeacherMark.objects.values_list("part", "points")) == {
        "justification": 3,
        "defence": Decimal("17.5"),
    }
    assert 'value="17,5"' in teacher_client.get(url).text


@pytest.mark.parametrize("typed", ["21", "-1", "п'ять", "1,25", "nan", "1e999999"])
def test_a_bad_mark_saves_nothing_and_keeps_the_rest_in_the_grid(group, teacher_client, typed):
    pk = make_student(group).pk
    post = {f"defence-{pk}": typed, f"economics-{pk}": "4,5"}
    page = teacher_client.post(reverse("courses:final", args=[group.pk]), post)
    assert "Від 0 до 20" in page.text
    assert 'value="4,5"' in page.text
    assert not TeacherMark.objects.exists()


def test_the_scale_is_marked_assumed_until_the_teacher_saves_one(group, teacher_client):
    final = reverse("courses:final", args=[group.pk])
    assert "source-assumed" in teacher_client.get(final).text

    teacher_client.post(reverse("courses:scale", args=[group.pk]), scale_post(ects__D=69))

    group.refresh_from_db()
    assert scale_of(group).ects_grade(68) == "E"
    assert "source-assumed" not in teacher_client.get(final).text


@pytest.mark.parametrize(
    ("changed", "reason"),
    [
        ({"points__defence": 21}, "а дають 101"),
        ({"ects__B": 90}, "Межі ECTS мають спадати"),
        ({"national__good": 50}, "Межі національної шкали"),
        ({"points__justification": 4, "points__defence": 21}, "Білик Ірина уже має більше за 4"),
    ],
)
def test_a_scale_that_does_not_add_up_is_refused(group, teacher_client, changed, reason):
    give(make_student(group), 5)
    page = teacher_client.post(reverse("courses:scale", args=[group.pk]), scale_post(**changed))
    group.refresh_from_db()
    assert reason in page.text
    assert group.scale == {}


def test_marks_are_all_saved_or_none(group):
    with pytest.raises(Refusal, match="Аркуш 1: бал має бути від 0 до 10"):
        give(make_student(group), 5, 11)
    assert not TeacherMark.objects.exists()
