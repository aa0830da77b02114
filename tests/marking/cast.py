"""Chains, keys from the second implementation, and short ways to read a marked work."""

from functools import cache

import pytest

from calculations.course.chain import course_chain
from tests.course import independent
from variants.inputs import shipped_inputs

VARIANTS = range(1, 81)
every_variant = pytest.mark.parametrize("variant", VARIANTS)


def chain_of(variant):
    return course_chain(shipped_inputs()[variant])


def all_chains():
    return {variant: chain_of(variant) for variant in VARIANTS}


@cache
def _key(variant):
    return independent.solve(shipped_inputs()[variant])


def key_of(variant):
    return dict(_key(variant))


def cells_with(marked, verdict):
    return [cell for cell, each in marked.steps.items() if each.verdict == verdict]


def outcome(marked, cell):
    return marked.steps[cell].verdict, marked.steps[cell].code
