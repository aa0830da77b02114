import json
from pathlib import Path

import pytest

from calculations.course.chain import course_chain
from tests.course import independent
from variants.inputs import shipped_inputs

EXAMPLES = [
    json.loads(path.read_text(encoding="utf-8"))
    for path in sorted((Path(__file__).parent / "examples").glob("*.json"))
]
each_example = pytest.mark.parametrize("example", EXAMPLES, ids=lambda found: found["variant"])


def chain_values(variant, ids):
    values = course_chain(shipped_inputs()[variant]).reference.flat()
    return {step_id: values.get(step_id) for step_id in ids}


def test_the_examples_are_the_four_published():
    assert [example["variant"] for example in EXAMPLES] == [1, 4, 22, 35]


@each_example
def test_the_chain_agrees_with_the_example(example):
    expected = example["values"]
    assert chain_values(example["variant"], expected) == pytest.approx(expected, rel=1e-5)


@each_example
def test_the_second_implementation_agrees_with_the_example(example):
    values = independent.solve(shipped_inputs()[example["variant"]])
    assert values == pytest.approx(example["values"], rel=1e-5)


@pytest.mark.parametrize("variant", range(1, 81))
def test_the_chain_agrees_with_the_second_implementation(variant):
    expected = independent.solve(shipped_inputs()[variant])
    assert chain_values(variant, expected) == pytest.approx(expected, rel=1e-9)
