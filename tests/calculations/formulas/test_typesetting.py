import math

import numpy as np
import pytest

from calculations.formulas import functions as f
from calculations.formulas.expressions import Quantity
from calculations.formulas.steps import Role, Step
from calculations.formulas.typesetting import (
    comparison_text,
    formula_text,
    line_html,
    line_text,
    prose_html,
    symbol_html,
    value_text,
)

a, b, c = (Quantity(name, name, digits=1) for name in "abc")


def step(formula, digits=1, unit="", **options):
    return Step("x", "x", "", unit, formula, Role.RESULT, "", digits, **options)


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (a + b * c, "a + b · c"),
        ((a + b) * c, "(a + b) · c"),
        (a - (b - c), "a − (b − c)"),
        (a - b - c, "a − b − c"),
        (a / (b * c), "a/(b · c)"),
        (a / b * c, "a/b · c"),
        ((a / b) ** 2, "(a/b)²"),
        (-(a**2), "−a²"),
        ((-a) ** 2, "(−a)²"),
        (a ** (1 / b), "a^(1/b)"),
        (f.THOUSAND**2, "(10³)²"),
        (f.cos(a + b) ** 2, "cos²(a + b)"),
        (f.maximum(a, f.maximum(b, f.minimum(c, 2))), "max(a; b; min(c; 2))"),
        (f.column_sum(a * b) / f.column_sum(b), "Σ(a · b)/Σb"),
        (2 * Quantity("d", "V_п² − V_к²"), "2 · (V_п² − V_к²)"),
    ],
)
def test_brackets_stand_only_where_precedence_needs_them(formula, printed):
    assert formula_text(step(formula), {}) == f"x = {printed}"


def test_a_line_has_symbols_numbers_and_a_result_with_its_unit():
    line = line_text(step(a - b * c, unit="кН"), {"a": -1.5, "b": -2.0, "c": 0.5})
    assert line == "x = a − b · c = −1,5 − (−2,0) · 0,5 = −0,5 кН"


def test_html_has_built_up_fractions_and_radicals():
    html = line_html(step(f.sqrt((a + b) / c)), {"a": 3.0, "b": 5.0, "c": 2.0})
    assert (
        '<span class="root"><span class="frac"><span>3,0\xa0+ 5,0</span><span>2,0</span>'
        "</span></span>"
    ) in html


def test_operands_get_the_digits_that_a_small_difference_needs():
    line = line_text(step(1 / (a - b), digits=2), {"a": 10.04, "b": 10.0})
    assert line == "x = 1/(a − b) = 1/(10,04 − 10,0) = 25,00"


def test_a_students_numbers_are_printed_as_typed():
    values = {"a": 345.312, "b": 1 / 3 + 100}
    assert "= 345,3 + 100,3 =" in line_text(step(a + b), values)
    assert "= 345,312 + 100,3 =" in line_text(step(a + b), values, verbatim=True)


@pytest.mark.parametrize(
    ("value", "ending"), [(7.76, "3,88 ≈ 4"), (6.992, "3,496 ≈ 3"), (7.0, "3,50 ≈ 4")]
)
def test_a_count_shows_what_was_rounded(value, ending):
    assert line_text(step(f.round_half_up(a / 2), 0), {"a": value}).endswith(f"= {ending}")


def test_only_the_branch_taken_is_printed():
    formula = f.cases(f.when(a <= 1, 2 * a), f.otherwise(a + b))
    assert line_text(step(formula), {"a": 3.0, "b": 1.0}) == "x = a + b = 3,0 + 1,0 = 4,0"


def test_a_look_up_shows_its_interpolation():
    formula = f.interpolate("φ", a, {90: 0.69, 100: 0.6})
    assert line_text(step(formula, 3), {"a": 95.0}) == (
        "x = φ(a) = 0,69 + (0,6 − 0,69) · (95,0 − 90)/(100 − 90) = 0,645"
    )
    assert line_text(step(formula, 3), {"a": 120.0}) == "x = φ(a) = 0,600"


def test_a_column_is_summed_from_its_row_down():
    column = step(f.sum_upward(a), rows=("30", "20", "10"))
    assert line_text(column, {"a": np.array([5.0, 3, 1])}, row=1) == "x = Σa = 3,0 + 1,0 = 4,0"


@pytest.mark.parametrize("value", [0.0, math.nan, math.inf, -1e308, 5e-324])
def test_absurd_operands_make_a_short_line(value):
    formula = f.round_half_up(f.sqrt(a) / a + a**b)
    assert len(line_text(step(formula), {"a": value, "b": 2.5}, verbatim=True)) < 160


def test_no_result_is_a_dash_without_a_unit():
    assert line_text(step(1 / a, unit="м"), {"a": 0.0}) == "x = 1/a = 1/0,0 = —"


@pytest.mark.parametrize(
    ("arguments", "printed"),
    [
        ((-0.04, 1, "‰"), "0,0 ‰"),
        ((10, None, "°"), "10°"),
        ((-1.25e300, 2), "−1,25·10³⁰⁰"),
        ((2.5e-9, None), "2,5·10⁻⁹"),
    ],
)
def test_values(arguments, printed):
    assert value_text(*arguments) == printed


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (144.0, "a = 144,0 МПа ≤ 145 МПа"),
        (150.0, "a = 150,0 МПа > 145 МПа"),
        (145.004, "a = 145,004 МПа > 145 МПа"),
        (np.array([100, 146.0, 120]), "a = 146,0 МПа > 145 МПа"),
    ],
)
def test_a_check_prints_the_relation_that_holds(value, printed):
    assert comparison_text(a <= 145, "МПа", {"a": value}) == printed


@pytest.mark.parametrize(
    ("symbol", "html"),
    [
        ("P_шт.зав", "<i>P</i><sub>шт.зав</sub>"),
        ("w″_0", "<i>w</i>″<sub>0</sub>"),
        ("[τ_зр]", "[τ<sub>зр</sub>]"),
        ("P_гц(абс)", "<i>P</i><sub>гц(абс)</sub>"),
        ("V_п² − V_к²", "<i>V</i><sub>п</sub>² − <i>V</i><sub>к</sub>²"),
    ],
)
def test_symbols(symbol, html):
    assert symbol_html(symbol) == html


def test_prose_typesets_symbols_and_keeps_markup_as_text():
    assert prose_html("Сила P_шт, плече h. <script>'&") == (
        "Сила <i>P</i><sub>шт</sub>, плече <i>h</i>. &lt;script&gt;&#x27;&amp;"
    )
