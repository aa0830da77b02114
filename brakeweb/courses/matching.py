"""Sharing variants out among students with as few repeats as can be.

This is an optimal semi-matching, built by augmenting paths: each student in turn goes to the
least used variant that can be reached by moving others between their own options. The result
has the fewest pairs of students who share a variant, and with it the most distinct variants.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

Options = tuple[int, ...]
# For each variant, the students on it, by their options: equal options are searched only once.
Holders = defaultdict[int, defaultdict[Options, list[int]]]


def share_out(options: Mapping[int, Options], taken: Iterable[int] = ()) -> dict[int, int]:
    """A variant for each student of `options`, beside the variants already `taken`."""
    uses = Counter(taken)
    holders: Holders = defaultdict(lambda: defaultdict(list))
    for student, own in options.items():
        moves = _reachable(own, holders)
        variant = min(moves, key=lambda number: uses[number])
        uses[variant] += 1
        while move := moves[variant]:
            vacated, movers_options = move
            holders[variant][movers_options].append(holders[vacated][movers_options].pop())
            variant = vacated
        holders[variant][own].append(student)
    return {
        student: variant
        for variant, by_options in holders.items()
        for students in by_options.values()
        for student in students
    }


def _reachable(own: Options, holders: Holders) -> dict[int, tuple[int, Options] | None]:
    """Each variant within reach, nearest first, and from where somebody would move to it."""
    moves: dict[int, tuple[int, Options] | None] = dict.fromkeys(own)
    queue = list(moves)
    for variant in queue:
        for options, students in holders[variant].items():
            for other in options if students else ():
                if other not in moves:
                    moves[other] = (variant, options)
                    queue.append(other)
    return moves
