import pytest

from brakeweb.courses.refusal import Refusal
from brakeweb.grading.overrides import override_score, override_verdict
from brakeweb.grading.results import standing
from brakeweb.grading.submissions import current_scores
from tests.grading.works import air, hand_in


@pytest.fixture
def submission(issue):
    return hand_in(issue, air(pressure=0.9))


def test_a_verdict_is_overridden_with_author_and_reason(submission, teacher):
    changed = override_verdict(submission, ["air.pressure"], "accepted", " описка ", teacher)

    assert (changed.score, changed.first_wrong, changed.errors) == (100, "", [])
    record = changed.overrides.get()
    assert (record.author, record.author_name) == (teacher, "Тарас Вигаданий")
    assert record.reason == "описка"
    assert record.created > submission.created
    assert standing(changed).automatic.score == 75


def test_a_score_override_holds_over_verdicts_until_it_is_withdrawn(submission, teacher, issue):
    override_score(submission, 0, "списано", teacher)
    override_verdict(submission, ["air.piston_area"], "wrong", "без розрахунку", teacher)
    assert current_scores(issue.assignment) == {issue.student_id: 0}

    assert override_score(submission, None, "захистив", teacher).score == 50
    restored = override_verdict(submission, ["air.piston_area"], "", "розрахунок є", teacher)
    assert (restored.score, restored.overridden, restored.overrides.count()) == (75, False, 4)


def test_a_double_click_is_recorded_once(submission, teacher):
    for _ in range(2):
        override_score(submission, 90, "захист", teacher)

    assert submission.overrides.count() == 1


@pytest.mark.parametrize(
    ("cells", "verdict", "reason", "message"),
    [
        (["air.pressure"], "accepted", " ", "причину"),
        (["air.pressure"], "excellent", "так", "Невідомий висновок"),
        (["air.pressure", "air.none"], "accepted", "так", "air.none"),
        ([""], "accepted", "так", "якого числа"),
    ],
)
def test_a_bad_override_changes_nothing(submission, teacher, cells, verdict, reason, message):
    with pytest.raises(Refusal, match=message):
        override_verdict(submission, cells, verdict, reason, teacher)
    assert not submission.overrides.exists()


@pytest.mark.parametrize("score", [-1, 100.5, float("nan")])
def test_a_score_is_within_100(submission, teacher, score):
    with pytest.raises(Refusal, match="від 0 до 100"):
        override_score(submission, score, "так", teacher)
