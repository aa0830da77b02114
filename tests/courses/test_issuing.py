import pytest
from django.urls import reverse

from brakeweb.courses.assignments import assign_practical, issue_to_all
from brakeweb.courses.issuing import (
    chain_of,
    choose_variant,
    inputs_of,
    issue_variant,
    offered_variants,
    unpermitted,
    withdraw_variant,
)
from brakeweb.courses.models import Issue, Student
from brakeweb.courses.refusal import Refusal
from brakeweb.courses.students import save_student
from brakeweb.grading.models import Source
from brakeweb.grading.submissions import submit
from calculations.practicals import all_practicals
from tests.courses.cast import PEOPLE, make_group, make_issue, make_student
from variants.models import Variant


def test_each_student_is_offered_the_three_of_table_a1(teacher):
    group = make_group(teacher, people=3)
    make_student(group, "Вигадана", record_book="")
    offered = offered_variants(group.students.all())
    assert list(offered.values()) == [*(three for *_, three in PEOPLE), ()]


def test_a_variant_outside_the_three_needs_a_recorded_permission(group, teacher):
    student = make_student(group)
    with pytest.raises(Refusal, match=r"17, 46, 68.*дозволу завідувача"):
        issue_variant(group.course, student, 5, teacher, "  ")
    assert not Issue.objects.exists()

    issue = issue_variant(group.course, student, 5, teacher, "Заява від 02.09")

    assert (issue.variant_id, issue.permission) == (5, "Заява від 02.09")
    assert issue.permission_recorded_by == "Тарас Вигаданий"
    assert issue.permission_recorded_at is not None
    assert unpermitted([issue]) == set()


def test_a_permission_does_not_outlive_its_variant(group, teacher):
    student = make_student(group)
    first = issue_variant(group.course, student, 5, teacher, "Заява")
    second = issue_variant(group.course, student, 46, teacher)
    assert second.pk == first.pk
    assert (second.permission, second.permission_recorded_at) == ("", None)


def test_a_variant_from_a_file_outside_the_three_is_flagged(group):
    outside = make_issue(make_student(group), 5)
    inside = make_issue(make_student(group, "Бондар", record_book="1"), 65)
    assert unpermitted([outside, inside]) == {outside.pk}


def test_there_is_no_variant_81_even_with_a_permission(group, teacher):
    with pytest.raises(Refusal, match="Варіанта 81 немає"):
        issue_variant(group.course, make_student(group), 81, teacher, "Заява")


def test_a_student_picks_once_among_the_three(group):
    student = make_student(group)
    with pytest.raises(Refusal, match="17, 46, 68"):
        choose_variant(group.course, student, 5)
    first = choose_variant(group.course, student, 46)
    assert choose_variant(group.course, student, 46) == first
    with pytest.raises(Refusal, match="вже закріплено варіант 46"):
        choose_variant(group.course, student, 17)


def test_a_variant_can_be_withdrawn_until_a_work_is_handed_in(group):
    idle, busy = make_student(group), make_student(group, "Бондар", record_book="1")
    make_issue(idle)
    issue = make_issue(busy)
    submit(issue, {next(iter(chain_of(issue).cells)): 1}, Source.STUDENT_FORM)

    withdraw_variant(group.course, idle)
    with pytest.raises(Refusal, match="уже здано"):
        withdraw_variant(group.course, busy)

    assert list(Issue.objects.all()) == [issue]


def test_issue_to_all_keeps_what_was_issued_and_avoids_it(group, teacher_client):
    first, *others = (make_student(group, record_book=f"{n}2") for n in range(3))
    make_student(group, "Вигадана", "Ніна", record_book="")
    make_issue(first, 46)

    page = teacher_client.post(reverse("courses:issue_all", args=[group.course.pk]), follow=True)

    assert first.issues.get().variant_id == 46
    assert {each.issues.get().variant_id for each in others} == {17, 68}
    assert "Видано варіантів: 2. Повторів немає." in page.text
    assert "Без варіанта: Вигадана Ніна." in page.text
    assert issue_to_all(group.course).count == 0


def test_a_variants_inputs_follow_a_correction(group):
    issue = make_issue(make_student(group))
    variant = Variant.objects.get(pk=17)
    variant.curve_radius = 777
    variant.save()
    assert inputs_of([issue])[issue.pk]["curve_radius"] == 777


@pytest.mark.parametrize("work", all_practicals())
def test_a_practical_gives_everybody_own_stored_solvable_inputs(teacher, work):
    group = make_group(teacher, people=3)
    assignment = assign_practical(group, work)
    before = list(assignment.issues.values_list("inputs", flat=True))

    save_student(Student(group=group, surname="Пізня"))

    issues = list(assignment.issues.all())
    assert [issue.inputs for issue in issues[:3]] == before
    assert len({str(issue.inputs) for issue in issues}) == 4
    assert all(chain_of(issue).cells for issue in issues)


def test_a_practical_is_assigned_once_and_must_exist(group):
    assign_practical(group, "universal")
    for work, reason in (("universal", "вже призначено"), ("course", "немає"), ("\0", "немає")):
        with pytest.raises(Refusal, match=reason):
            assign_practical(group, work)
