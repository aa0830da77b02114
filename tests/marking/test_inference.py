"""What hides in the steps that a student did not hand in."""

from math import pi

import pytest

from calculations.marking.marker import mark
from calculations.marking.scheme import Scheme
from calculations.marking.simulation import simulate
from tests.marking.cast import all_chains, cells_with, chain_of, key_of, outcome

MAIN = Scheme(asked="main")


def main_results(variant, **student):
    answers = simulate(chain_of(variant), **student)
    return {cell: answers[cell] for cell in MAIN.asked_cells(chain_of(variant))}


def test_another_cylinder_is_seen_from_the_piston_area():
    area = pi * 0.305**2 / 4
    answers = {"air.piston_area": area, "air.min_volume": 0.78 * area, "air.reservoir": 0.078}
    marked = mark(chain_of(1), answers)
    assert (marked.score, [each.code for each in marked.assumed]) == (100, ["air.cylinder=305"])


def test_a_slip_that_looks_like_a_choice_stays_a_slip_when_other_numbers_deny_the_choice():
    key = key_of(1)
    # This is the force that the typical arms would give, but the tie's force is not theirs.
    key["strength.rod_force"] = key["strength.piston_force"] * 195 / 465
    forces = {cell: key[cell] for cell in ("strength.rod_force", "strength.tie_force")}
    marked = mark(chain_of(1), forces)
    assert (cells_with(marked, "wrong"), marked.assumed) == (["strength.rod_force"], ())


def test_a_hidden_mistake_is_named_once_at_the_first_number_that_shows_it():
    marked = mark(chain_of(1), main_results(1, ways=["composite-not-halved"]), MAIN)
    assert cells_with(marked, "wrong") == ["result.distance"]
    assert outcome(marked, "result.distance") == ("wrong", "composite-not-halved")
    assert outcome(marked, "result.time") == ("carried", None)


def test_a_hidden_reading_is_accepted_with_its_code():
    marked = mark(chain_of(1), main_results(1, ways=["axle-load-kn"]), MAIN)
    assert (marked.score, outcome(marked, "train.weight")) == (100, ("accepted", "axle-load-kn"))


@pytest.mark.parametrize("digits", [3, 4])
@pytest.mark.parametrize("variant", range(1, 81, 6))
def test_a_hidden_reading_is_accepted_from_a_student_who_rounds(variant, digits):
    chain = chain_of(variant)
    ways = {key: next(iter(by_step.values())) for key, by_step in chain.ways.items()}
    scores = {
        key: mark(chain, main_results(variant, ways=[key], digits=digits), MAIN).score
        for key, way in ways.items()
        if way.kind == "reading"
    }
    assert len(scores) > 10
    assert scores == dict.fromkeys(scores, 100)


@pytest.mark.parametrize(("given", "worked"), [(1, 17), (17, 60), (22, 39), (35, 4), (7, 59)])
def test_a_work_on_another_variant_is_recognised_and_its_numbers_earn_nothing(given, worked):
    marked = mark(chain_of(given), key_of(worked), rivals=all_chains)
    assert marked.other_variant == worked
    assert outcome(marked, "result.distance") == ("wrong", "other-variant")
    assert outcome(marked, "air.pressure")[0] in ("correct", "wrong")
    assert marked.score < 70


def test_taking_one_figure_from_a_neighbouring_row_is_a_slip_and_not_another_variant():
    weight = key_of(17)["train.loco_weight"] / key_of(1)["train.loco_weight"]
    answers = simulate(chain_of(1), slips={"train.loco_weight": weight, "air.pressure": 1.4})
    marked = mark(chain_of(1), answers, rivals=all_chains)
    assert marked.other_variant is None
    assert cells_with(marked, "wrong") == ["air.pressure", "train.loco_weight"]


@pytest.mark.parametrize("variant", [1, 4, 22, 35])
def test_a_lone_number_a_little_off_is_not_excused_by_one_of_many_guesses(variant):
    def score(factor):
        distance = key_of(variant)["result.distance"] * factor
        return mark(chain_of(variant), {"result.distance": distance}).score

    assert score(1.009) == 100
    # A few of these land on the very number that a permitted choice gives.
    scores = [score(1 + sign * step / 500) for sign in (1, -1) for step in range(10, 31)]
    assert scores.count(0) > 0.8 * len(scores)
