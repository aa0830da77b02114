import pytest

from brakeweb.courses.models import Issue
from brakeweb.grading.models import Result, Snapshot, Source, Submission
from brakeweb.grading.results import standing
from brakeweb.grading.submissions import NotAccepted, current_scores, submit
from tests.courses.cast import make_group, make_issue, make_student
from tests.grading.works import air, ask, hand_in, key
from variants.models import Variant


def test_by_default_everything_is_asked(teacher):
    issue = make_issue(make_student(make_group(teacher)), 1)

    assert hand_in(issue, key()).score == 100
    # The air section weighs 10 of 100, and four of its five results are given.
    assert hand_in(issue, air()).score == 8


def test_a_wrong_number_is_summarised(issue):
    submission = hand_in(issue, air(pressure="0,9", min_volume="багато"))

    assert (submission.score, submission.section_scores) == (50, {"air": 50})
    assert submission.first_wrong == "air.pressure"
    assert submission.errors == [["air.min_volume", "", None], ["air.pressure", "", 0.9]]
    assert current_scores(issue.assignment) == {issue.student_id: 50}


@pytest.mark.parametrize("retyped", ["0,9", "0.90", 0.9, " 0,9 МПа", "900 кПа"])
def test_the_same_numbers_are_one_attempt(issue, retyped):
    first, created = submit(issue, air(pressure="0,9"), Source.STUDENT_FORM)
    answers = {"air.reservoir": "", **air(pressure=retyped)}

    assert created
    assert submit(issue, answers, Source.STUDENT_FILE) == (first, False)
    assert (Submission.objects.count(), Result.objects.count()) == (1, 1)


def test_going_back_to_earlier_answers_makes_them_count_again(issue):
    first = hand_in(issue, air())
    hand_in(issue, air(pressure=0.9))
    assert current_scores(issue.assignment) == {issue.student_id: 75}

    assert hand_in(issue, air()) == first
    assert current_scores(issue.assignment) == {issue.student_id: 100}
    assert (Submission.objects.count(), Result.objects.count()) == (2, 2)


def test_an_attempt_that_comes_back_is_marked_by_the_present_settings(issue):
    first = hand_in(issue, air(pressure=0.9))
    hand_in(issue, air())
    ask(issue.assignment, ("air.piston_area", "air.pressure"))

    assert hand_in(issue, air(pressure=0.9)).score == 50
    assert list(first.results.values_list("revision", "score")) == [(2, 50), (1, 75)]


def test_results_share_their_snapshots(issue, second_issue):
    hand_in(issue, air())
    hand_in(second_issue, air(pressure=0.9))

    assert Snapshot.objects.count() == 2


def test_a_result_keeps_the_inputs_it_was_marked_against(issue):
    ask(issue.assignment, ("train.weight",))
    submission = hand_in(issue, {"train.weight": key()["train.weight"]})
    Variant.objects.filter(pk=1).update(traction=900)

    work = standing(submission)

    assert work.marked.score == 100
    assert work.chain.reference.values["train.weight"] == pytest.approx(key()["train.weight"], 1e-5)


@pytest.mark.parametrize("typed", ["\x00", "a\x00b", "\ud800", float("nan"), 10**400, True, [1]])
def test_any_typed_value_is_stored_and_read_back(issue, typed):
    submission = hand_in(issue, air(pressure=typed))

    assert standing(Submission.objects.get(pk=submission.pk)).marked.score == 75


def test_blank_answers_are_refused(issue):
    with pytest.raises(NotAccepted, match="жодної відповіді"):
        hand_in(issue, {"air.pressure": " "})


def test_data_without_a_solution_are_refused_with_the_cause(issue):
    Variant.objects.filter(pk=1).update(traction=1)

    with pytest.raises(NotAccepted, match="не мають розв’язку"):
        hand_in(issue, air())
    assert not Submission.objects.exists()


@pytest.mark.django_db(transaction=True)
def test_a_work_for_a_withdrawn_issue_is_refused(issue):
    Issue.objects.filter(pk=issue.pk).delete()

    with pytest.raises(NotAccepted, match="скасовано"):
        hand_in(issue, air())
