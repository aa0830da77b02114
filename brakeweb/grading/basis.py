"""What an assignment's works are marked against now: its settings and the reference data."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property, lru_cache
from random import Random
from typing import Any

from brakeweb.courses.models import Assignment, Issue
from brakeweb.grading.models import Answers, Snapshot
from brakeweb.grading.schemes import scheme_of
from calculations.course.chain import course_chain, varied_first
from calculations.course.inputs import CourseInputs
from calculations.formulas.chain import Chain
from calculations.formulas.solution import Unsolvable
from calculations.marking.marker import mark
from calculations.marking.results import MarkedWork
from calculations.practicals import all_practicals
from calculations.works import chain_for
from variants.inputs import all_course_inputs

# So many students' inputs show every step and table row of a practical.
PRACTICAL_SAMPLE = 200


def snapshot_of(content: dict[str, Any]) -> Snapshot:
    """Not yet saved."""
    return Snapshot(digest=_digest(content), content=content)


def _digest(content: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


@lru_cache(maxsize=192)
def _variant_snapshot(inputs: CourseInputs) -> tuple[str, dict[str, Any]]:
    content = inputs.to_json()
    return _digest(content), content


class Basis:
    """Read once, so a whole batch is marked alike and with no query per work."""

    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        self.scheme = scheme_of(assignment)
        self.scheme_snapshot = snapshot_of(self.scheme.to_json())
        self.variants = self._read_variants()
        self._snapshots: dict[int, Snapshot] = {}
        self._chains: dict[int, Chain] = {}

    def is_current(self) -> bool:
        scheme = snapshot_of(scheme_of(self.assignment).to_json())
        return scheme == self.scheme_snapshot and self._read_variants() == self.variants

    def inputs(self, issue: Issue, stated_variant: int | None = None) -> Snapshot:
        number = stated_variant or issue.variant_id
        if number is None:
            return snapshot_of(issue.inputs or {})
        if number not in self.variants:
            return snapshot_of({"deleted_variant": number})
        if number not in self._snapshots:
            digest, content = _variant_snapshot(self.variants[number])
            self._snapshots[number] = Snapshot(digest=digest, content=content)
        return self._snapshots[number]

    def chain(self, issue: Issue, stated_variant: int | None = None) -> Chain:
        """Raises Unsolvable."""
        number = stated_variant or issue.variant_id
        if number is None:
            return chain_for(self.assignment.work, issue.inputs or {})
        return self.variant_chain(number)

    def variant_chain(self, number: int) -> Chain:
        """Raises Unsolvable."""
        if number not in self.variants:
            raise Unsolvable(f"Варіанта {number} вже немає в довідниках.")
        if number not in self._chains:
            self._chains[number] = course_chain(self.variants[number])
        return self._chains[number]

    def mark(self, chain: Chain, answers: Answers) -> MarkedWork:
        rivals = (lambda: self.variant_chains) if self.variants else None
        return mark(chain, answers, self.scheme, rivals)

    def chains(self) -> Iterator[Chain]:
        """The chains that the assignment's works may have, each built only when reached."""
        for number in varied_first(self.variants):
            with suppress(Unsolvable):
                yield self.variant_chain(number)
        if not self.assignment.is_course:
            issued = self.assignment.issues.values_list("inputs", flat=True)[:PRACTICAL_SAMPLE]
            work = self.assignment.work
            for inputs in list(issued) or [all_practicals()[work].draw(Random(0))]:
                with suppress(Unsolvable):
                    yield chain_for(work, inputs or {})

    @cached_property
    def variant_chains(self) -> dict[int, Chain]:
        list(self.chains())
        return dict(sorted(self._chains.items()))

    def _read_variants(self) -> dict[int, CourseInputs]:
        return all_course_inputs() if self.assignment.is_course else {}
