import random
from collections import Counter
from itertools import product

from brakeweb.courses.matching import share_out


def cost(variants):
    """Pairs who share a variant, students on a repeated one, and the largest share."""
    uses = Counter(variants).values()
    return sum(n * (n - 1) // 2 for n in uses), sum(n - 1 for n in uses), max(uses)


def test_no_other_choice_has_fewer_repeats():
    for seed in range(300):
        check_against_brute_force(random.Random(seed))


def check_against_brute_force(rng):
    pool = range(1, rng.randint(4, 9))
    options = {student: tuple(rng.sample(pool, 3)) for student in range(rng.randint(1, 6))}
    taken = rng.choices(pool, k=rng.randint(0, 6))

    shares = share_out(options, taken)

    assert shares.keys() == options.keys()
    assert all(shares[student] in options[student] for student in options)
    costs = [cost([*taken, *choice]) for choice in product(*options.values())]
    assert cost([*taken, *shares.values()]) == tuple(map(min, zip(*costs, strict=True)))


def test_earlier_students_move_along_a_chain_to_make_room():
    options = {1: (1, 2), 2: (2, 3), 3: (3, 4), 4: (1,)}
    assert share_out(options) == {1: 2, 2: 3, 3: 4, 4: 1}


def test_students_with_the_same_three_are_spread_evenly():
    shares = share_out(dict.fromkeys(range(3000), (17, 46, 68)))
    assert Counter(shares.values()) == {17: 1000, 46: 1000, 68: 1000}
