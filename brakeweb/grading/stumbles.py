"""Which steps and which mistakes trip a group most."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass

from brakeweb.grading.copying import column_of
from brakeweb.grading.gradebook import Gradebook, Line
from brakeweb.grading.models import Result
from calculations.formulas.chain import Chain
from calculations.marking.explanations import OTHER_VARIANT, explain
from calculations.works import chain_for

MOST_SHOWN = 12


@dataclass(frozen=True)
class Stumble:
    # A step's id or a mistake's code.
    key: str
    title: str
    # A step's section, or a mistake's hint.
    detail: str
    lines: list[Line]

    @property
    def count(self) -> int:
        return len(self.lines)


def hardest_steps(book: Gradebook) -> list[Stumble]:
    """Counts works, and only root errors: a carried number is no trouble with its own step."""

    def describe(chain: Chain, step_id: str) -> tuple[str, str]:
        step = chain.steps.get(step_id)
        sections = {each.key: each.title for each in chain.sections}
        return (step.title, sections[step.section]) if step else (step_id, "")

    return _ranked(
        book, lambda cell, code: "" if code == OTHER_VARIANT.code else column_of(cell), describe
    )


def commonest_mistakes(book: Gradebook) -> list[Stumble]:
    def describe(chain: Chain, code: str) -> tuple[str, str]:
        mistake = explain(chain, code)
        return (mistake.title, mistake.hint) if mistake else (code, "")

    return _ranked(book, lambda cell, code: code, describe)


def _ranked(
    book: Gradebook,
    key_of: Callable[[str, str], str],
    describe: Callable[[Chain, str], tuple[str, str]],
) -> list[Stumble]:
    lines: dict[str, list[Line]] = defaultdict(list)
    for line, submission in zip(book.handed_in.values(), book.submissions, strict=True):
        errors = (each for each in submission.errors if each[2] is not None)
        for key in dict.fromkeys(key_of(cell, code) for cell, code, _ in errors):
            if key:
                lines[key].append(line)
    keys = sorted(lines, key=lambda key: -len(lines[key]))[:MOST_SHOWN]
    return [Stumble(key, *describe(_chain(book, lines[key][0]), key), lines[key]) for key in keys]


def _chain(book: Gradebook, line: Line) -> Chain:
    results = Result.objects.filter(submission=line.submission).order_by("-revision")
    return chain_for(book.basis.assignment.work, results.values_list("inputs__content")[0][0])
