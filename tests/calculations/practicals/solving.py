"""Short ways to solve a practical in tests."""

import pytest

from calculations.formulas.solution import Unsolvable
from calculations.practicals import all_practicals


def chain_of(key, **changes):
    """The work's example with these inputs changed; None removes one."""
    practical = all_practicals()[key]
    return practical.chain({**practical.example, **changes})


def values_of(key, **changes):
    return chain_of(key, **changes).reference.flat()


def verdicts_of(key, **changes):
    chain = chain_of(key, **changes)
    return {check.id: check.condition.holds(chain.reference.values) for check in chain.checks}


def refusal_of(key, **changes):
    with pytest.raises(Unsolvable) as caught:
        chain_of(key, **changes)
    return str(caught.value)


def as_printed(figure):
    """The sources round as they go."""
    return pytest.approx(figure, rel=0.003)
