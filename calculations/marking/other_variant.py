"""Noticing that a work was calculated from another variant's data."""

from collections.abc import Callable, Mapping

from calculations.formulas.chain import Chain
from calculations.formulas.solution import cell_values
from calculations.marking.answers import Handed
from calculations.marking.following import Pass
from calculations.marking.habits import Habits
from calculations.marking.tolerance import agrees

Rivals = Callable[[], Mapping[int, Chain]]

# One wrong step can equal another variant's by chance: many share a wagon or a locomotive.
LEAST_WRONG_STEPS = 2
# The two most alike of the 80 variants differ in 6 of 106 steps, so a few slips need no search.
LEAST_WRONG_SHARE = 0.04
SHORTLIST = 3


def better_variant(followed: Pass, rivals: Rivals) -> tuple[int, Pass] | None:
    """The variant whose data leave at most a third as many steps unexplained, if there is one."""
    wrong = {
        step_id: rows for step_id in followed.misfits if (rows := followed.wrong_rows(step_id))
    }
    if len(wrong) < max(LEAST_WRONG_STEPS, LEAST_WRONG_SHARE * len(followed.handed)):
        return None
    chains = rivals()
    hits = {number: _key_hits(followed, wrong, chain) for number, chain in chains.items()}
    trials = []
    for number in sorted(hits, key=hits.__getitem__, reverse=True)[:SHORTLIST]:
        if hits[number] < max(LEAST_WRONG_STEPS, len(wrong) / 2):
            break
        handed = _rehanded(followed, chains[number])
        trial = Pass(chains[number], handed, followed.scheme, Habits())
        if 3 * len(trial.misfits) <= len(wrong):
            trials.append((sum(map(len, trial.departures.values())), number, trial))
    return min(trials, key=lambda each: each[0])[1:] if trials else None


def _key_hits(followed: Pass, wrong: Mapping[str, list[int]], rival: Chain) -> int:
    """How many of the wrong steps have a number of the rival's key."""
    hits = 0
    for step_id, rows in wrong.items():
        step = followed.chain.steps[step_id]
        number, cell = followed.handed[step_id][rows[0]], rival.cells.get(step.cell_ids[rows[0]])
        if number and cell:
            target = cell_values(rival.reference.values[step_id])[cell.row or 0]
            hits += agrees(number, target, step, followed.scheme.tolerance_for(step))
    return hits


def _rehanded(followed: Pass, rival: Chain) -> Handed:
    handed = {}
    for step_id, numbers in followed.handed.items():
        if step_id in rival.steps:
            by_cell = dict(zip(followed.chain.steps[step_id].cell_ids, numbers, strict=True))
            handed[step_id] = [by_cell.get(cell_id) for cell_id in rival.steps[step_id].cell_ids]
    return handed
