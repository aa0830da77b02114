"""Verdicts, tolerances and scores on a work small enough to check by eye."""

import json

import pytest

from calculations.formulas.functions import first_row, sqrt, sum_upward
from calculations.formulas.outline import Outline
from calculations.formulas.permitted import Between, Options
from calculations.marking.marker import mark
from calculations.marking.results import MarkedWork
from calculations.marking.scheme import Scheme
from calculations.marking.scoring import with_verdicts
from tests.marking.cast import cells_with, outcome


def small_work():
    work = Outline("Задача")
    work.section("first", "Перший", weight=1)
    side = work.given("side", "a", "Сторона", "м", 12.34)
    factor = work.choice("factor", "k", "Коефіцієнт", "", 10, Between(8, 12))
    work.choice("steel", "", "Сталь", "", 1, Options.named("Ст.3", "Ст.5"))
    length = work.result("length", "l", "Довжина", "м", side * factor, 1, main=True)
    double = work.result("double", "d", "Подвоєна довжина", "м", 2 * length, 1)
    work.result("root", "r", "Корінь", "", sqrt(double - 200), 3)
    work.result("count", "n", "Кількість", "", 200, 0, exact=True)
    work.result("small", "s", "Мала величина", "", 0.013, 2)
    work.section("second", "Другий", weight=3)
    with work.over([30, 20, 10]):
        speed = work.given("speed", "v", "Швидкість", "", [30, 20, 10])
        piece = work.result("piece", "p", "Частина", "", speed * 10, 1)
        summed = work.result("sum", "S", "Сума", "", sum_upward(piece), 1)
    work.result("total", "T", "Разом", "", first_row(summed), 1, main=True)
    work.opinion("view", "u", "Власний результат", "мм")
    return work.chain()


CHAIN = small_work()
KEY = {"length": 123.4, "double": 246.8, "root": 6.841, "count": 200, "small": 0.013}
TABLE = {"piece.30": 300, "piece.20": 200, "piece.10": 100}
SUMS = {"sum.30": 600, "sum.20": 300, "sum.10": 100, "total": 600}


@pytest.mark.parametrize(
    ("cell", "typed", "verdict"),
    [
        ("length", "124,634", "correct"),  # exactly 1 % above
        ("length", "122,166", "correct"),
        ("length", "124,64", "wrong"),
        ("length", "120", "correct"),  # rounded to two digits
        ("length", "130", "wrong"),
        ("length", "100", "wrong"),
        ("length", "0,1234 км", "correct"),
        ("length", "123,4 кН", "unreadable"),
        ("length", " ", "missing"),
        ("length", None, "missing"),
        ("count", "201", "wrong"),
        ("small", "0,018", "correct"),  # half a unit of the last printed digit
        ("small", "0,019", "wrong"),
        ("factor", "12", "correct"),
        ("factor", "12,1", "wrong"),
        ("steel", "ст 5", "correct"),
        ("steel", "2", "correct"),
        ("steel", "3", "wrong"),
    ],
)
def test_the_verdict_on_one_number(cell, typed, verdict):
    assert mark(CHAIN, {cell: typed}).steps[cell].verdict == verdict


def test_the_teacher_sets_the_tolerance_for_the_work_or_for_a_step():
    answers = {"length": 127, "total": 618}
    assert mark(CHAIN, answers, Scheme(tolerance=0.03)).score == 100
    one_step = mark(CHAIN, answers, Scheme(step_tolerances={"total": 0.03}))
    assert cells_with(one_step, "wrong") == ["length"]


def test_a_number_is_judged_from_own_operands_through_steps_not_handed_in():
    marked = mark(CHAIN, {"length": "150", "root": "10"})
    assert marked.first_wrong == "length"
    root = marked.steps["root"]
    assert (root.verdict, root.expected, root.cause) == ("carried", 10, "length")
    assert marked.operands(CHAIN)["double"] == 300


@pytest.mark.parametrize(
    ("length", "verdict"), [(1480, "carried"), (1490, "wrong"), (10.3, "carried"), (10.2, "wrong")]
)
def test_only_an_operand_within_a_factor_of_12_is_carried(length, verdict):
    assert mark(CHAIN, {"length": length, "double": 2 * length}).steps["double"].verdict == verdict


def test_operands_that_admit_no_value_give_a_verdict_and_no_nan():
    marked = mark(CHAIN, {"double": 150, "root": 7.5})
    assert (marked.steps["root"].verdict, marked.steps["root"].expected) == ("wrong", None)
    stored = json.loads(json.dumps(marked.to_json(), allow_nan=False))
    assert MarkedWork.from_json(stored) == marked


def test_a_number_that_fits_the_key_but_not_own_operands_keeps_its_credit_and_is_flagged():
    double = mark(CHAIN, {"length": 150, "double": 246.8}).steps["double"]
    assert (double.verdict, double.inconsistent) == ("correct", True)


def test_a_slip_in_a_running_sum_is_one_error_whether_or_not_it_is_carried_up():
    carried_up = mark(CHAIN, {**TABLE, **SUMS, "sum.20": 350, "sum.30": 650, "total": 650})
    assert cells_with(carried_up, "wrong") == ["sum.20"]
    assert {carried_up.steps[cell].cause for cell in ("sum.30", "total")} == {"sum.20"}
    miscopied = mark(CHAIN, {**TABLE, **SUMS, "sum.20": 350})
    assert cells_with(miscopied, "wrong") == ["sum.20"]
    assert miscopied.steps["sum.30"].verdict == "correct"


def test_sections_weigh_as_set_and_a_column_weighs_as_one_step():
    answers = {**KEY, **TABLE, **SUMS, "count": 7, "piece.10": None}
    marked = mark(CHAIN, answers)
    assert marked.section_scores == {"first": 80, "second": 88.89}
    assert marked.score == round((80 + 3 * 800 / 9) / 4, 2)
    weights = Scheme(section_weights={"second": 0}, step_weights={"count": 4})
    assert mark(CHAIN, answers, weights).score == 50


def test_the_credit_for_a_carried_error_is_the_teachers_but_a_choice_costs_nothing():
    half = Scheme(carried_credit=0.5)
    slipped = mark(CHAIN, {"length": 150, "double": 300}, half)
    assert slipped.score == 25
    assert with_verdicts(CHAIN, slipped, half, {"length": "correct"}).score == 100
    assert mark(CHAIN, {"factor": 12, "length": 148.1, "double": 296.2}, half).score == 100


def test_declared_choices_cannot_pad_a_score_and_blank_ones_are_not_missing():
    marked = mark(CHAIN, {"factor": 10, "steel": None, "length": 1})
    assert (marked.score, list(marked.steps)) == (0, ["factor", "length"])


def test_a_wrong_number_that_was_not_asked_for_counts_once_it_feeds_an_asked_one():
    main = Scheme(asked="main")
    assert mark(CHAIN, {"length": 123.4, "total": 600, "count": 7}, main).score == 100
    excuse = mark(CHAIN, {"length": 123.4, "sum.30": 900, "total": 900}, main)
    assert (outcome(excuse, "total"), excuse.score) == (("carried", None), 62.5)


def test_asking_for_a_column_asks_for_all_its_cells():
    marked = mark(CHAIN, {"piece.30": 300}, Scheme(asked=("piece", "sum.10")))
    assert cells_with(marked, "missing") == ["piece.20", "piece.10", "sum.10"]


def test_opinions_and_ids_of_other_variants_are_set_aside():
    marked = mark(CHAIN, {**KEY, "view": "0,4 мм", "alien": 5, "blank_alien": ""})
    assert (marked.score, marked.opinions, marked.foreign) == (100, {"view": 0.4}, ("alien",))


def test_a_scheme_survives_storage():
    scheme = Scheme(("length",), {"first": 2}, {}, 0.02, {"root": 0.1}, 0.5, ("no-cos",))
    assert Scheme.from_json(json.loads(json.dumps(scheme.to_json()))) == scheme
