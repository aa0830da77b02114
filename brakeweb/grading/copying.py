"""Works that hold the same wrong numbers."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from brakeweb.grading.models import Submission

# A number that more works than this share is a common mistake, not a copy.
MOST_SHARERS = 40
# Honest students repeat a known mistake or a round guess, so it takes several of those.
COINCIDENCES_NEEDED = 3
TELLING_FIGURES = 3
# The first errors of a work tell as much as all of them, and bound the time.
ERRORS_COMPARED = 30


def shared_errors(submissions: Iterable[Submission]) -> dict[int, dict[int, list[str]]]:
    """Submission id -> each suspiciously like it -> the cells where they are wrong alike."""
    holders: dict[tuple[str, str], list[int]] = defaultdict(list)
    telling = set()
    for submission in submissions:
        for cell_id, number, is_telling in _wrong_numbers(submission):
            holders[cell_id, number].append(submission.pk)
            if is_telling:
                telling.add((cell_id, number))

    common: dict[tuple[int, int], list[tuple[str, str]]] = defaultdict(list)
    for key, works in holders.items():
        if 1 < len(works) <= MOST_SHARERS:
            for place, first in enumerate(works):
                for second in works[:place]:
                    common[first, second].append(key)

    alike: dict[int, dict[int, list[str]]] = defaultdict(dict)
    for (first, second), keys in common.items():
        cells = [cell_id for cell_id, _ in keys]
        if not telling.isdisjoint(keys) or len(set(map(column_of, cells))) >= COINCIDENCES_NEEDED:
            alike[first][second] = alike[second][first] = cells
    return dict(alike)


def column_of(cell_id: str) -> str:
    """The step that a cell belongs to: a table's cells end in their row's number."""
    step_id, _, row = cell_id.rpartition(".")
    return step_id if row.isdecimal() else cell_id


def _wrong_numbers(submission: Submission) -> Iterator[tuple[str, str, bool]]:
    for cell_id, code, value in submission.errors[:ERRORS_COMPARED]:
        if value:
            number = f"{value:.5e}"
            figures = number.partition("e")[0].replace(".", "").lstrip("-").rstrip("0")
            yield cell_id, number, not code and len(figures) >= TELLING_FIGURES
