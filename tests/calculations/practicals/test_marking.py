"""Each practical under the course project's marker."""

from functools import cache
from random import Random

import pytest

from calculations.formulas.notation import format_number
from calculations.formulas.steps import Role
from calculations.marking.marker import mark
from calculations.marking.scheme import PRESET_TITLES, Scheme
from calculations.marking.simulation import simulate
from calculations.practicals import all_practicals
from tests.calculations.practicals.solving import chain_of

every_work = pytest.mark.parametrize("key", all_practicals())


@cache
def chains(key):
    practical = all_practicals()[key]
    drawn = [practical.chain(practical.draw(Random(seed))) for seed in range(8)]
    extra = {
        "universal": {"pairs": "800:2,04; 900:1,7; 1060:1,31"},
        "thermal": {"shoes": "cast_iron", "braked_run": 5},
    }
    return [chain_of(key, **extra.get(key, {})), *drawn]


def with_verdict(marked, verdict):
    return [cell for cell, each in marked.steps.items() if each.verdict == verdict]


@every_work
@pytest.mark.parametrize("preset", PRESET_TITLES)
@pytest.mark.parametrize("digits", [None, 3])
def test_the_key_and_three_digit_rounding_score_100(key, preset, digits):
    scheme = Scheme(asked=preset)
    for chain in chains(key):
        answers = simulate(chain, digits=digits)
        asked = {cell: answers[cell] for cell in scheme.asked_cells(chain)}
        assert mark(chain, asked, scheme).score == 100


@every_work
def test_every_value_passes_as_the_solution_prints_it(key):
    for chain in chains(key):
        printed = {
            cell: format_number(value, chain.cells[cell].step.digits)
            for cell, value in chain.reference.flat().items()
        }
        assert with_verdict(mark(chain, printed), "correct") == list(printed)


@every_work
def test_one_carried_slip_is_the_only_wrong(key):
    for chain in chains(key)[:3]:
        for cell, value in simulate(chain).items():
            if value:
                marked = mark(chain, simulate(chain, slips={cell: 1.37}))
                assert with_verdict(marked, "wrong") == [cell]


@every_work
def test_zeros_earn_nothing(key):
    for chain in chains(key)[1:]:
        assert mark(chain, dict.fromkeys(simulate(chain), 0)).score == 0


@every_work
def test_each_mistake_and_reading_is_named(key):
    listed, named = set(), set()
    for chain in chains(key):
        for way_key, by_step in chain.ways.items():
            way = next(iter(by_step.values()))
            if way.kind == "choice":
                continue
            listed.add(way_key)
            marked = mark(chain, simulate(chain, ways=[way_key]))
            verdict = "wrong" if way.kind == "mistake" else "accepted"
            codes = [marked.steps[cell].code for cell in with_verdict(marked, verdict)]
            if codes:  # for some inputs a way comes within the tolerance of the key
                assert codes[0] == way.code
                named.add(way_key)
            assert way.kind == "mistake" or marked.score == 100
    assert named == listed != set()


@pytest.mark.parametrize("declared", [True, False])
@pytest.mark.parametrize(
    ("key", "changes", "choices"),
    [
        ("disc-brake", {}, {"pad_angle": 72, "inner_radius": 180}),
        ("thermal", {"shoes": "cast_iron"}, {"shoe_heat_share": 0.3}),
    ],
)
def test_other_permitted_choices_score_100(key, changes, choices, declared):
    chain = chain_of(key, **changes)
    answers = simulate(chain, choices=choices, declared=declared)
    assert answers != simulate(chain)
    assert mark(chain, answers).score == 100


def test_a_choice_beyond_its_limits_costs_marks():
    chain = chain_of("disc-brake")
    marked = mark(chain, simulate(chain, choices={"pad_angle": 120}, declared=True))
    assert with_verdict(marked, "wrong") == ["pad_angle"]
    assert marked.score < 100


def test_an_input_given_as_a_choice_keeps_its_id():
    chain = chain_of("disc-brake", wheel_diameter=950)
    assert chain.steps["wheel_diameter"].role is Role.CHOICE
    assert chain.reference.flat()["wheel_diameter"] == 950
