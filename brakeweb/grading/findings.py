"""A marked work told for a reader: root errors first, then remarks, then every number."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from django.utils.safestring import mark_safe

from brakeweb.grading.models import Override
from brakeweb.grading.results import Standing
from calculations.formulas.chain import Section
from calculations.formulas.steps import Step
from calculations.formulas.typesetting import line_html, value_text
from calculations.marking.explanations import OTHER_VARIANT, explain
from calculations.marking.results import (
    ACCEPTED,
    CARRIED,
    CORRECT,
    MISSING,
    UNREADABLE,
    WRONG,
    StepMark,
    Typed,
)

FAULTS = (WRONG, UNREADABLE)
# Beyond this a percentage says nothing.
LARGEST_DEVIATION = 10


@dataclass(frozen=True)
class Entry:
    """One number. Where references are withheld, its texts of them are empty."""

    cell: str
    step: Step
    row: str
    verdict: str
    typed: str
    reference: str
    expected: str
    deviation: str
    # Of the mistake or the reading.
    code: str
    title: str
    hint: str
    reason: str
    counted: bool
    inconsistent: bool
    decision: Override | None


@dataclass(frozen=True)
class Finding:
    """The cells of one step that went the same way."""

    entries: list[Entry]
    section: str
    # The step worked from the student's own numbers: by its formula, and the way they took.
    own_line: str
    taken_line: str
    # Each step that the error was carried into, and how many of its cells.
    carried: list[tuple[Step, int]]
    # The way was taken in a step further up that was not handed in.
    is_hidden: bool

    @property
    def first(self) -> Entry:
        return self.entries[0]

    @property
    def carried_count(self) -> int:
        return sum(count for _, count in self.carried)


@dataclass(frozen=True)
class SectionReport:
    section: Section
    score: float | None
    entries: list[Entry]

    @property
    def counts(self) -> list[tuple[str, int]]:
        found = Counter(entry.verdict for entry in self.entries)
        order = (WRONG, UNREADABLE, MISSING, CARRIED, ACCEPTED, CORRECT)
        return [(verdict, found[verdict]) for verdict in order if found[verdict]]


class Findings:
    def __init__(self, standing: Standing, with_reference: bool = True) -> None:
        self.standing, self.with_reference = standing, with_reference
        self._chain, self._marks = standing.chain, standing.marked.steps
        self._operands = standing.marked.operands(standing.chain)
        codes = {mark.code for mark in self._marks.values() if mark.code}
        self._ways = {code: explain(self._chain, code) for code in codes}
        self.entries = {
            cell_id: self._entry(cell_id, mark)
            for cell_id, mark in self._marks.items()
            if cell_id in self._chain.cells
        }

    @cached_property
    def errors(self) -> list[Finding]:
        return self._grouped(lambda each: each.verdict in FAULTS and not _is_borrowed(each))

    @cached_property
    def borrowed(self) -> list[Entry]:
        return [each for each in self.entries.values() if _is_borrowed(each)]

    @cached_property
    def forgiven(self) -> list[Finding]:
        """Credited by the teacher."""
        return self._grouped(lambda each: bool(each.decision) and each.verdict not in FAULTS)

    @cached_property
    def readings(self) -> list[Finding]:
        return self._grouped(lambda each: each.verdict == ACCEPTED and not each.decision)

    @cached_property
    def inconsistent(self) -> list[Finding]:
        return self._grouped(lambda each: each.inconsistent and not each.decision)

    @cached_property
    def missing(self) -> list[tuple[Step, int]]:
        return _by_step(each for each in self.entries.values() if each.verdict == MISSING)

    @cached_property
    def departures(self) -> list[Entry]:
        return [each for each in self.entries.values() if each.verdict not in (CORRECT, MISSING)]

    @cached_property
    def sections(self) -> list[SectionReport]:
        scores = self.standing.marked.section_scores
        reports = (
            SectionReport(
                section,
                scores.get(section.key),
                [each for each in self.entries.values() if each.step.section == section.key],
            )
            for section in self._chain.sections
        )
        return [report for report in reports if report.entries]

    def finding(self, entries: list[Entry]) -> Finding:
        first, cells = entries[0], {each.cell for each in entries}
        mark, (step, row) = self._marks[first.cell], self._chain.cells[first.cell]
        taken = self._chain.ways.get(mark.way, {}).get(step.id)
        own_line = taken_line = ""
        if self.with_reference:
            own_line = mark_safe(line_html(step, self._operands, row, verbatim=True))
            if taken:
                line = line_html(step, self._operands, row, taken.formula, verbatim=True)
                taken_line = mark_safe(line)
        return Finding(
            entries,
            next(each.title for each in self._chain.sections if each.key == step.section),
            own_line,
            taken_line,
            _by_step(each for id, each in self.entries.items() if self._marks[id].cause in cells),
            not taken and any(each.code == mark.code for each in self.standing.marked.assumed),
        )

    def _grouped(self, is_wanted: Callable[[Entry], bool]) -> list[Finding]:
        groups: dict[tuple[object, ...], list[Entry]] = defaultdict(list)
        for each in filter(is_wanted, self.entries.values()):
            decided_for = each.decision and each.decision.reason
            groups[each.step.id, each.verdict, each.code, each.reason, decided_for].append(each)
        return [self.finding(entries) for entries in groups.values()]

    def _entry(self, cell_id: str, mark: StepMark) -> Entry:
        step, row = self._chain.cells[cell_id]
        way = self._ways[mark.code] if mark.code else None
        reference = expected = deviation = ""
        if self.with_reference:
            reference = value_text(mark.reference, step.digits)
            expected = "—" if mark.expected is None else value_text(mark.expected, step.digits)
            deviation = _deviation(mark)
        return Entry(
            cell_id,
            step,
            "" if row is None else step.rows[row],
            mark.verdict,
            typed_text(mark.typed),
            reference,
            expected,
            deviation,
            mark.code or "",
            way.title if way else "",
            way.hint if way else "",
            mark.reason,
            mark.counted,
            mark.inconsistent,
            self.standing.decisions.get(cell_id),
        )


def typed_text(typed: Typed) -> str:
    """Text as it was typed; a spreadsheet's number without its binary tail."""
    if typed is None or isinstance(typed, str):
        return typed or ""
    return (f"{typed:.7g}" if isinstance(typed, float) else str(typed)).replace(".", ",")


def _deviation(mark: StepMark) -> str:
    if mark.value is None or not mark.expected:
        return ""
    part = (mark.value - mark.expected) / abs(mark.expected)
    if not 0.0005 <= abs(part) <= LARGEST_DEVIATION:
        return ""
    return f"{'+' * (part > 0)}{value_text(100 * part, 1)}\N{NO-BREAK SPACE}%"


def _is_borrowed(entry: Entry) -> bool:
    return entry.verdict == WRONG and entry.code == OTHER_VARIANT.code


def _by_step(entries: Iterable[Entry]) -> list[tuple[Step, int]]:
    return list(Counter(entry.step for entry in entries).items())
