import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from brakeweb.courses.models import Issue
from brakeweb.courses.refusal import Refusal
from brakeweb.portal.checks import check_section, checks_left
from brakeweb.portal.models import SelfCheck
from brakeweb.portal.works import Work
from calculations.marking.simulation import simulate
from tests.portal.example import AREA, VALUES, VOLUME, set_terms, typed_key, url


def test_every_section_of_a_faultless_work_passes(work):
    for section in work.chain.sections:
        if any(work.chain.cells[cell].step.section == section.key for cell in work.asked):
            check, _ = check_section(work, section.key, typed_key(work))
            assert check.outcome == "У розділі помилок не знайдено."
    assert work.issue.self_checks.count() > 3


def test_only_the_first_wrong_step_is_named_and_distance_makes_no_difference(work, client):
    outcomes = set()
    for factor in (1.05, 0.77, 2.9):
        typed = {"check": "air", AREA: VALUES[AREA] * factor, VOLUME: 5}
        page = client.post(url(work, "answers"), typed, follow=True)
        check = work.issue.self_checks.first()
        assert (check.step, check.hint) == (AREA, "")
        assert check.step_title in page.text
        outcomes.add(check.outcome)
    assert len(outcomes) == 1
    assert checks_left(work.issue) == 7


def test_a_known_mistake_gets_its_hint(work):
    check, _ = check_section(work, "air", {AREA: VALUES[AREA] * 1000})
    assert check.hint.startswith("Помилка в одиницях")


def test_a_mistake_of_the_method_is_named(work):
    step = work.chain.steps["strength.lever.moment"]
    check, _ = check_section(work, step.section, {step.id: VALUES[step.id] * 2})
    [mistake] = [each for each in step.alternatives if each.code == "one-plate"]
    assert mistake.hint in check.outcome


def test_a_section_that_carries_an_earlier_slip_points_back_to_it(work):
    answers = simulate(work.chain, slips={"train.weight": 1.3})
    check, _ = check_section(work, work.chain.steps["distance.step"].section, answers)
    assert check.step == "train.weight"
    assert "з попередніх розділів" in check.outcome


def test_an_error_in_another_section_is_not_given_away(work):
    check, _ = check_section(work, "air", {AREA: VALUES[AREA], "train.weight": 1})
    assert check.step == ""
    assert check.blank_count > 0


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ({"check": "air", AREA: "0,09,9"}, "Не всі відповіді вдалося прочитати"),
        ({"check": "air", "train.weight": "0,09"}, "немає жодної відповіді"),
        ({"check": "\0", AREA: "0,09"}, "Такого розділу"),
    ],
)
def test_unreadable_or_empty_input_costs_nothing_and_is_kept(work, client, typed, reason):
    page = client.post(url(work, "answers"), typed)
    assert reason in page.text
    assert 'value="0,09' in page.text
    assert checks_left(work.issue) == 10


def test_the_same_numbers_cost_one_attempt_even_the_last(work):
    set_terms(work, checks_allowed=1)
    first, was_spent = check_section(work, "air", {AREA: "0,2"})
    assert was_spent
    assert check_section(work, "air", {AREA: 0.2, "train.weight": 1}) == (first, False)


def test_with_no_attempts_left_the_numbers_are_kept_and_the_teacher_can_add_more(work, client):
    set_terms(work, checks_allowed=1)
    client.post(url(work, "answers"), {"check": "air", AREA: "0,2"})

    page = client.post(url(work, "answers"), {"check": "air", AREA: "0,345"})

    assert "Самоперевірки закінчилися" in page.text
    assert 'value="0,345"' in client.get(url(work, "answers")).text
    Issue.objects.update(extra_checks=1)
    assert client.post(url(work, "answers"), {"check": "air", AREA: "0,345"}).status_code == 302


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize(
    ("numbers", "allowed", "spent", "refused"),
    [([0.2] * 6, 1, 1, 0), ([0.2, 0.3, 0.4, 0.5, 0.6, 0.7], 2, 2, 4)],
)
def test_checks_at_the_same_moment_are_counted_exactly(work, numbers, allowed, spent, refused):
    set_terms(work, checks_allowed=allowed)
    start = threading.Barrier(len(numbers))

    def check(number):
        try:
            own = Work(Issue.objects.get())
            assert own.asked
            start.wait(60)
            return check_section(own, "air", {AREA: number})[1]
        except Refusal:
            return None
        finally:
            connection.close()

    with ThreadPoolExecutor(len(numbers)) as pool:
        outcomes = list(pool.map(check, numbers))

    assert (outcomes.count(True), outcomes.count(None)) == (spent, refused)
    assert SelfCheck.objects.count() == spent
