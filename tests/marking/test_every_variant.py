"""The marker's promises, for seeded students on all 80 variants."""

from random import Random

from calculations.formulas.expressions import node
from calculations.formulas.notation import format_number
from calculations.formulas.permitted import Options
from calculations.formulas.steps import Role
from calculations.marking.habits import to_digits
from calculations.marking.marker import mark
from calculations.marking.scheme import PRESET_TITLES, Scheme
from calculations.marking.simulation import simulate
from tests.marking.cast import all_chains, cells_with, chain_of, every_variant, key_of

# Each variant slips in one step of eight, so every step is slipped in about ten variants.
SLIP_STRIDE = 8


@every_variant
def test_the_key_scores_100(variant):
    marked = mark(chain_of(variant), key_of(variant), rivals=all_chains)
    assert marked.score == 100
    assert cells_with(marked, "correct") == list(marked.steps)
    assert (marked.assumed, marked.foreign, marked.other_variant) == ((), (), None)
    assert not any(each.inconsistent for each in marked.steps.values())


@every_variant
def test_every_value_as_printed_passes_when_typed_back(variant):
    chain = chain_of(variant)
    printed = {
        cell: format_number(value, chain.cells[cell].step.digits)
        for cell, value in chain.reference.flat().items()
    }
    assert cells_with(mark(chain, printed), "correct") == list(printed)


@every_variant
def test_rounding_every_step_to_three_digits_scores_100_under_any_preset(variant):
    chain = chain_of(variant)
    answers = simulate(chain, digits=3)
    for preset in PRESET_TITLES:
        scheme = Scheme(asked=preset, carried_credit=0)
        handed = {cell: answers[cell] for cell in scheme.asked_cells(chain)}
        assert mark(chain, handed, scheme).score == 100, preset


def declared_choices(chain, rng):
    choices = {}
    for step in chain.answerable:
        permitted = step.permitted
        if step.role is not Role.CHOICE or step.id.endswith("_adopted"):
            continue
        if isinstance(permitted, Options):
            choices[step.id] = rng.choice(permitted.options)
        else:
            default = chain.reference.values[step.id]
            low, high = (node(end).evaluate({}) for end in (permitted.low, permitted.high))
            choices[step.id] = rng.uniform(max(low, 0.9 * default), min(high, 1.1 * default))
    # The smallest cylinder cannot overcome the springs of some riggings.
    return {**choices, "air.cylinder": max(choices["air.cylinder"], 305)}


@every_variant
def test_other_permitted_choices_score_100_when_declared(variant):
    chain = chain_of(variant)
    choices = declared_choices(chain, Random(variant))
    answers = simulate(chain, choices=choices, ways=["counts-up"], digits=4, declared=True)
    marked = mark(chain, answers, Scheme(carried_credit=0), all_chains)
    assert marked.score == 100
    assert {marked.steps[choice].verdict for choice in choices} == {"correct"}
    assert len(cells_with(marked, "carried")) > 50


@every_variant
def test_other_permitted_choices_score_100_when_only_the_results_show_them(variant):
    chain, rng = chain_of(variant), Random(variant)
    open_choices = [step for step in chain.answerable if step.permitted and step.other_ways]
    ways = [
        rng.choice([way.key for way in step.other_ways if way.kind == "choice"])
        for step in rng.sample(open_choices, 6)
    ]
    marked = mark(chain, simulate(chain, ways=ways), Scheme(carried_credit=0), all_chains)
    assert marked.score == 100, ways


@every_variant
def test_a_spreadsheet_that_shows_two_digits_but_keeps_all_scores_100(variant):
    chain = chain_of(variant)
    exact = simulate(chain, choices={"air.cylinder": 305, "rig.gravity": 10}, declared=True)
    shown = {
        cell: value
        if chain.cells[cell].step.permitted or isinstance(value, int)
        else to_digits(value, 2)
        for cell, value in exact.items()
    }
    assert mark(chain, shown).score == 100


@every_variant
def test_one_slip_carried_on_faithfully_is_the_only_wrong(variant):
    chain, rng = chain_of(variant), Random(variant)
    results = [step for step in chain.answerable if step.role is Role.RESULT]
    for step in results[variant % SLIP_STRIDE :: SLIP_STRIDE]:
        cell = rng.choice(step.cell_ids)
        if step.exact and key_of(variant)[cell] < 3:
            continue  # a small count has no slip that is not also a rounding
        answers = simulate(chain, slips={cell: 1.7}, digits=rng.choice([None, 4]))
        marked = mark(chain, answers, rivals=all_chains)
        assert cells_with(marked, "wrong") == [cell]
        assert 90 < marked.score < 100
        assert {marked.steps[each].cause for each in cells_with(marked, "carried")} <= {cell, None}


@every_variant
def test_zeros_and_nonsense_earn_nothing(variant):
    chain, rng = chain_of(variant), Random(variant)
    # Zero is the right answer, or a permitted one, for a count below one and an absent curve.
    key = {
        cell: value
        for cell, value in key_of(variant).items()
        if cell != "track.curve" and not (chain.cells[cell].step.exact and value <= 1)
    }
    for answers in (
        dict.fromkeys(key, 0),
        dict.fromkeys(key, 1e300),
        {cell: -rng.uniform(1e6, 1e9) for cell in key},
        dict.fromkeys(key, "не знаю"),
    ):
        assert mark(chain, answers, rivals=all_chains).score == 0
