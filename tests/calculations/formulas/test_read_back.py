"""What is printed, typed into a calculator, gives the computed value."""

import math
import operator
import random

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from calculations.course.chain import course_chain
from calculations.formulas import functions
from calculations.formulas.expressions import Number, Procedure, Quantity
from calculations.formulas.steps import Role, Step
from calculations.formulas.typesetting import line_html, line_text
from calculations.practicals import all_practicals
from tests.calculations.formulas.read_back import calculate, linear
from variants.inputs import shipped_inputs

PRINTERS = {"text": line_text, "html": lambda *arguments: linear(line_html(*arguments))}
each_printer = pytest.mark.parametrize("printer", PRINTERS.values(), ids=PRINTERS)


def substitution(line):
    """The last side before the result, if it is in numbers."""
    *sides, ending = line.split(" = ")
    return sides[-1] if len(sides) > 1 else None, ending


def misread_lines(chain, printer):
    """Returns how many lines were read back, and those that gave another value."""
    values, count, misread = chain.reference.values, 0, []
    for step in chain.steps.values():
        nodes = list(step.formula.walk())
        procedures = {node.name: node.function for node in nodes if isinstance(node, Procedure)}
        for row in {0, max(0, len(step.rows) - 1)}:
            line = printer(step, values, row)
            numbers, ending = substitution(line)
            if numbers is None:
                continue
            try:
                found = calculate(numbers, procedures)
            except (NameError, SyntaxError):
                # Symbols straight to the result: a copied value or an entry of a table.
                if line.count(" = ") > 2:
                    misread.append(line)
                continue
            value = np.atleast_1d(values[step.id])[row]
            if "≈" in ending:
                found = math.floor(found + 0.5)
            count += 1
            if found != pytest.approx(value, rel=0.002, abs=10.0 ** -(step.digits or 9)):
                misread.append(line)
    return count, misread


@pytest.mark.parametrize(
    ("style", "variants"), [("text", range(1, 81)), ("html", (1, 4, 22, 35, 70, 76))]
)
def test_every_line_of_the_course_project_reads_back(style, variants):
    printer = PRINTERS[style]
    for variant in variants:
        count, misread = misread_lines(course_chain(shipped_inputs()[variant]), printer)
        assert misread == []
        assert count > 120


@each_printer
@pytest.mark.parametrize("key", all_practicals())
def test_every_line_of_a_practical_reads_back(key, printer):
    practical = all_practicals()[key]
    for seed in range(3):
        count, misread = misread_lines(
            practical.chain(practical.draw(random.Random(seed))), printer
        )
        assert misread == []
        assert count > 5


BINARY = (operator.add, operator.sub, operator.mul, operator.truediv, operator.pow)
UNARY = (
    *(operator.neg, functions.absolute, functions.sqrt, functions.cbrt, functions.exp),
    *(functions.ln, functions.cos, functions.sin, lambda node: node**2, lambda node: node**-1),
)
LEAVES = st.sampled_from(
    [
        *(
            Quantity(name, name, digits=digits)
            for name, digits in (("a", 2), ("b", 0), ("c", None))
        ),
        *(Number(2), Number(-3), Number(0.5), functions.PI, functions.THOUSAND),
    ]
)
FORMULAS = st.recursive(
    LEAVES,
    lambda inner: (
        st.builds(lambda join, *sides: join(*sides), st.sampled_from(BINARY), inner, inner)
        | st.builds(lambda apply, node: apply(node), st.sampled_from(UNARY), inner)
        | st.builds(functions.maximum, inner, inner)
    ),
    max_leaves=8,
)
OPERANDS = st.floats(0.01, 50) | st.floats(-50, -0.01)


@each_printer
@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(FORMULAS, OPERANDS, OPERANDS, OPERANDS)
def test_any_formula_reads_back(printer, formula, a, b, c):
    values = {"a": a, "b": b, "c": c}
    formula = formula * Quantity("a", "a", digits=2)
    with np.errstate(all="ignore"):
        parts = [node.evaluate(values) for node in formula.walk()]
    assume(all(abs(part) < 1e6 for part in parts))
    step = Step("x", "x", "", "", formula, Role.RESULT, "", digits=3)

    numbers, ending = substitution(printer(step, values))

    assert calculate(numbers) == pytest.approx(parts[0], rel=0.0021, abs=0.0011)
    assert calculate(ending) == pytest.approx(parts[0], abs=0.000501)
