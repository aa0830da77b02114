import json
import math
from random import Random

import pytest

from calculations.formulas.blocks import Figure
from calculations.formulas.solution import Unsolvable
from calculations.practicals import all_practicals
from calculations.practicals.inputs import InvalidInputs, NumberInput
from tests.calculations.practicals.solving import refusal_of

UNIVERSAL, THERMAL = (all_practicals()[key] for key in ("universal", "thermal"))
every_work = pytest.mark.parametrize("practical", all_practicals().values(), ids=all_practicals())


def test_numbers_are_read_as_people_type_them():
    typed = {"axle_load": "245,3 кН", "speed": 90, "distance": "1,06 км", "gross": " "}
    inputs = UNIVERSAL.read(typed)
    assert [inputs[id] for id in typed] == [245.3, 90, 1060, 100]
    assert THERMAL.read({**THERMAL.example, "speed": "90 км/год"})["speed"] == 25


@pytest.mark.parametrize("typed", ["cast_iron", "cast-iron", "Cast Iron", " ЧАВУННІ "])
def test_an_option_is_read_by_its_key_or_title(typed):
    assert THERMAL.read({**THERMAL.example, "shoes": typed})["shoes"] == "cast_iron"


@pytest.mark.parametrize(
    "typed",
    [
        "800:2,04; 1 060:1,31;",
        "800:2.04,1060:1.31",
        "800\t2,04\r\n1060\t1,31\r\n",
        [[800, "2,04"], [1060, 1.31]],
    ],
)
def test_pairs_are_read_in_each_form(typed):
    inputs = UNIVERSAL.read({**UNIVERSAL.example, "pairs": typed})
    assert inputs["pairs"] == [[800, 2.04], [1060, 1.31]]


def test_every_fault_is_reported_at_once():
    with pytest.raises(InvalidInputs) as caught:
        UNIVERSAL.read({"sped": 90, "axle_load": "5 м", "cylinders": 1.5, "pairs": "800:2; 900:0"})
    assert caught.value.reasons == {
        "sped": "у цій роботі немає такої величини; можливо, speed",
        "axle_load": "не та одиниця вимірювання: потрібно в кН",
        "speed": "не задано; має бути 90; 100 або 120 км/год",
        "cylinders": "має бути ціле число від 1 до 8, а задано 1,5",
        "pairs": "пара 2, коефіцієнт натиснення: має бути від 0,01 до 100 кН/т, а задано 0",
    }
    assert "Осьове навантаження (axle_load): не та одиниця" in str(caught.value)


@pytest.mark.parametrize("name", ["distance", "pairs"])
@pytest.mark.parametrize(
    "typed",
    ["nan", "1e999", math.inf, 10**400, True, {}, [[]], [1, 2], "1:2:3; 4", "9\ud800"],
    ids=lambda typed: ascii(typed)[:12],
)
def test_nonsense_is_refused_under_the_inputs_name(name, typed):
    assert f"({name})" in refusal_of("universal", **{name: typed})


def test_an_unknown_name_is_printable_in_the_message():
    assert refusal_of("universal", **{"\x00\ud800": 1}).startswith("«\ufffd\ufffd»")


@every_work
def test_drawn_inputs_are_solvable_distinct_and_survive_storing_and_retyping(practical):
    drawn = [practical.draw(Random(seed)) for seed in range(40)]
    assert len({json.dumps(inputs) for inputs in drawn}) >= 39
    assert drawn[0] == practical.draw(Random(0))
    for inputs in drawn:
        assert practical.read(json.loads(json.dumps(inputs))) == inputs
        retyped = {id: practical.inputs[id].typed(value) for id, value in inputs.items()}
        assert practical.read(retyped) == inputs


def test_a_drawn_wheelset_always_locks_and_spins_up_again():
    for seed in range(60):
        assert {"lock.time", "spin_up.time"} <= THERMAL.values(THERMAL.draw(Random(seed))).keys()


@every_work
def test_any_inputs_within_the_limits_give_a_solution_with_plots_or_a_named_cause(practical):
    rng, solved = Random(1), 0
    numbers = [each for each in practical.inputs.values() if isinstance(each, NumberInput)]
    for _ in range(80):
        typed = dict(practical.propose(rng))
        for each in rng.sample(numbers, 3):
            between = round(rng.uniform(each.low, each.high), 0 if each.whole else 6)
            typed[each.id] = rng.choice(each.options or (each.low, each.high, between))
        inputs = practical.read(typed)
        try:
            chain = practical.chain(inputs)
        except Unsolvable as refusal:
            assert "не можна обчислити" not in str(refusal), typed
            continue
        solved += 1
        blocks = (block for section in chain.sections for block in section.blocks)
        plots = [each.plot(chain.reference.values) for each in blocks if isinstance(each, Figure)]
        assert plots
        for curve in (curve for plot in plots for curve in plot.curves):
            assert all(map(math.isfinite, (*curve.x, *curve.y))), typed
    assert solved > 10
