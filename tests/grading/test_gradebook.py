import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from brakeweb.courses.models import Issue
from brakeweb.grading.copying import MOST_SHARERS, shared_errors
from brakeweb.grading.gradebook import Gradebook
from brakeweb.grading.models import Submission
from brakeweb.grading.overrides import override_score
from brakeweb.grading.stumbles import commonest_mistakes, hardest_steps
from tests.courses.cast import make_issue, make_student
from tests.grading.works import air, ask, hand_in, key, upload_and_mark, wide_file


def flags(assignment):
    return [[flag.code for flag in line.flags] for line in Gradebook(assignment).lines]


def test_everybody_is_listed_in_surname_order(assignment, second_issue, issue):
    make_student(assignment.group, "Авраменко")
    hand_in(second_issue, air(pressure=0.9))
    latest = hand_in(second_issue, air())

    lines = Gradebook(assignment).lines

    assert [
        (each.student.surname, each.variant, each.submission, each.attempts) for each in lines
    ] == [
        ("Авраменко", None, None, 0),
        ("Андрієнко", 1, None, 0),
        ("Антоненко", 1, latest, 2),
    ]


def test_the_same_wrong_number_flags_both_works(assignment, issue, second_issue):
    hand_in(issue, air(pressure="0,937"))
    hand_in(second_issue, air(pressure=0.937))

    assert flags(assignment) == [["shared-errors"], ["shared-errors"]]
    assert "Антоненко Марко" in Gradebook(assignment).lines[0].flags[0].text


@pytest.mark.parametrize(
    ("errors", "sharers", "is_flagged"),
    [
        ([["a", "", 12.3]], 2, True),
        ([["a", "", 120.0]], 2, False),
        ([["a", "one-plate", 12.345]], 2, False),
        ([["a", "", 0], ["b", "", 0], ["c", "", None], ["d", "", 0]], 2, False),
        ([[f"a.{row}", "factor-41-7", row * 1.1] for row in (30, 20, 10)], 2, False),
        ([[step, "unit-slip", 5.0] for step in "abc"], 2, True),
        ([["a", "", 12.3]], MOST_SHARERS + 1, False),
    ],
)
def test_what_counts_as_shared(errors, sharers, is_flagged):
    works = [Submission(pk=pk, errors=errors) for pk in range(1, sharers + 1)]

    assert bool(shared_errors(works)) == is_flagged


def test_another_variants_numbers_are_flagged(assignment, issue):
    ask(assignment, "everything")

    assert hand_in(issue, key(22)).other_variant == 22
    assert "other-variant" in flags(assignment)[0]


def test_a_variant_outside_the_table_is_flagged_until_it_is_permitted(assignment):
    hand_in(make_issue(make_student(assignment.group), 1), air())
    assert flags(assignment) == [["variant-not-offered"]]

    Issue.objects.update(permission="наказ 5")
    assert flags(assignment) == [[]]


def test_a_variant_other_than_the_issued_one_is_flagged(assignment, issue):
    Issue.objects.update(variant=80)
    upload_and_mark(assignment, wide_file(("Андрієнко", "230110", 1, air())))

    assert flags(assignment) == [["variant-not-issued"]]


def test_a_right_number_from_wrong_operands_is_flagged(assignment, issue):
    hand_in(issue, air(pressure_abs=0.9))

    assert flags(assignment) == [["inconsistent"]]


def test_a_new_attempt_does_not_silently_shed_an_override(assignment, issue, teacher):
    override_score(hand_in(issue, air(pressure=0.9)), 0, "списано", teacher)
    assert flags(assignment) == [[]]

    hand_in(issue, air())
    assert flags(assignment) == [["earlier-overrides"]]


def test_steps_and_mistakes_are_counted_by_works(assignment, issue, second_issue):
    right = key()
    steps = {cell: 10 * right[cell] for cell in ("distance.friction.10", "distance.friction.20")}
    hand_in(issue, {**air(pressure=0.9), **steps})
    hand_in(second_issue, air(pressure=10 * right["air.pressure"]))
    book = Gradebook(assignment)

    assert [(each.key, each.count) for each in hardest_steps(book)] == [
        ("air.pressure", 2),
        ("distance.friction", 1),
    ]
    assert [(each.title, each.count) for each in commonest_mistakes(book)] == [
        ("Помилка в одиницях", 2)
    ]


@pytest.mark.parametrize("page", ["grading:gradebook", "grading:mistakes", "api:gradebook"])
def test_the_query_count_does_not_grow_with_the_group(assignment, teacher_client, page):
    def queries_with(size):
        rows = [("Андрієнко", f"{n}0", 1 + n % 3, air(pressure=0.937)) for n in range(1, size + 1)]
        upload_and_mark(assignment, wide_file(*rows))
        with CaptureQueriesContext(connection) as queries:
            assert teacher_client.get(reverse(page, args=[assignment.pk])).status_code == 200
        return len(queries)

    assert queries_with(3) == queries_with(30)
