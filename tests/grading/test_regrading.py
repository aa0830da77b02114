import pytest

from brakeweb.courses.models import Issue
from brakeweb.grading.gradebook import Gradebook
from brakeweb.grading.models import Regrade, Result
from brakeweb.grading.overrides import override_score, override_verdict
from brakeweb.grading.regrading import apply_regrade, changes_of, start_applying, start_preview
from brakeweb.grading.results import standing
from brakeweb.grading.submissions import current_scores
from brakeweb.jobs.queue import JobFailed, Progress, run_pending
from tests.grading.works import air, ask, hand_in, key
from variants.models import Variant

FIVE_PER_CENT_OFF = 1.05 * key()["air.pressure"]


def preview(assignment):
    start_preview(assignment, assignment.group.owner)
    run_pending()
    return Regrade.objects.latest("pk")


def apply(regrade):
    job = start_applying(regrade, regrade.assignment.group.owner)
    run_pending()
    job.refresh_from_db()
    return job


def moves(regrade):
    return [
        (each.submission, each.score_before, each.score_after, each.verdicts_changed)
        for each in changes_of(regrade)
    ]


def test_the_preview_names_who_would_change_and_changes_nothing(assignment, issue, second_issue):
    near = hand_in(issue, air(pressure=FIVE_PER_CENT_OFF))
    hand_in(second_issue, air())
    ask(assignment, tolerance=0.06)

    regrade = preview(assignment)

    assert moves(regrade) == [(near, 75, 100, 1)]
    assert current_scores(assignment)[issue.student_id] == 75
    assert Gradebook(assignment).outdated_count == 2

    apply(regrade)

    assert current_scores(assignment)[issue.student_id] == 100
    assert Gradebook(assignment).outdated_count == 0
    near.refresh_from_db()
    earlier = standing(near, revision=1)
    assert (earlier.marked.score, earlier.scheme.tolerance) == (75, 0.01)


def test_corrected_data_are_taken_up(assignment, issue):
    ask(assignment, ("train.weight",))
    submission = hand_in(issue, {"train.weight": key()["train.weight"]})
    Variant.objects.filter(pk=1).update(traction=900)

    assert moves(preview(assignment)) == [(submission, 100, 0, 1)]


def test_a_changed_variant_is_taken_up(assignment, issue):
    ask(assignment, ("train.weight",))
    submission = hand_in(issue, {"train.weight": key(22)["train.weight"]})
    Issue.objects.update(variant=22)

    apply(preview(assignment))

    assert list(submission.results.values_list("variant", "score")) == [(22, 100), (1, 0)]


def test_overrides_made_before_and_after_the_preview_stay(assignment, issue, second_issue, teacher):
    first = hand_in(issue, air(pressure=FIVE_PER_CENT_OFF))
    second = hand_in(second_issue, air(pressure=FIVE_PER_CENT_OFF))
    override_score(first, 40, "списано", teacher)
    ask(assignment, tolerance=0.06)
    regrade = preview(assignment)
    override_verdict(second, ["air.piston_area"], "wrong", "без розрахунку", teacher)

    apply(regrade)

    assert current_scores(assignment) == {issue.student_id: 40, second_issue.student_id: 75}
    second.refresh_from_db()
    assert (second.first_wrong, standing(second).automatic.score) == ("air.piston_area", 100)


def test_applying_twice_adds_one_result(assignment, issue):
    hand_in(issue, air())
    ask(assignment, tolerance=0.06)
    one, other = preview(assignment), preview(assignment)

    assert [apply(each).status for each in (one, one, other)] == ["done"] * 3
    assert Result.objects.count() == 2
    assert preview(assignment).covered == []


@pytest.mark.parametrize(
    "change",
    [
        lambda assignment: ask(assignment, tolerance=0.02),
        lambda _: Variant.objects.filter(pk=1).update(traction=900),
        lambda _: Issue.objects.update(variant=22),
    ],
)
def test_an_outdated_preview_is_not_applied(assignment, issue, change):
    hand_in(issue, air())
    ask(assignment, tolerance=0.06)
    regrade = preview(assignment)
    change(assignment)

    assert "знову змінилися" in apply(regrade).error
    assert Result.objects.count() == 1


def test_settings_changed_in_mid_regrade_stop_it(assignment, issue):
    class Meddling(Progress):
        def report(self, done, total):
            ask(assignment, tolerance=0.02)

    hand_in(issue, air())
    ask(assignment, tolerance=0.06)

    with pytest.raises(JobFailed, match="знову змінилися"):
        apply_regrade(Meddling(), assignment.pk, preview(assignment).pk)
    assert Result.objects.count() == 1
