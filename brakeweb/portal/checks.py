"""The self-check: which step of a section first goes wrong, and nothing about the number."""

import hashlib
import json
from itertools import takewhile

from django.db import transaction

from brakeweb.courses.models import Issue
from brakeweb.courses.refusal import Refusal
from brakeweb.grading.models import Answers
from brakeweb.intake.vocabulary import cell_title
from brakeweb.portal.handing_in import require_acceptable
from brakeweb.portal.models import SelfCheck
from brakeweb.portal.works import Work
from calculations.formulas.chain import Chain, Section
from calculations.marking.answers import read_answer
from calculations.marking.explanations import explain
from calculations.marking.marker import mark
from calculations.marking.results import CARRIED, WRONG


def checks_left(issue: Issue) -> int:
    return max(issue.checks_allowed - issue.self_checks.count(), 0)


def check_section(work: Work, key: str, answers: Answers) -> tuple[SelfCheck, bool]:
    """The outcome, and whether it cost an attempt. Even refused answers stay as the draft."""
    if answers:
        work.save_draft(answers)
    section = next((each for each in work.chain.sections if each.key == key), None)
    if section is None:
        raise Refusal("Такого розділу в цій роботі немає.")
    relevant = _up_to(work.chain, section, answers)
    require_acceptable(work, relevant)
    if not any(work.chain.cells[cell].step.section == key for cell in relevant):
        raise Refusal(f"У розділі «{section.title}» немає жодної відповіді.")
    digest = _digest(work, key, relevant)
    # Marking is done before the lock is taken, so that students do not wait for each other.
    if earlier := _earlier_or_room(work.issue, digest):
        return earlier, False
    check = _examine(work, section, answers, digest)
    with transaction.atomic():
        if not Issue.objects.select_for_update(no_key=True).filter(pk=work.issue.pk):
            raise Refusal("Це завдання скасовано.")
        if earlier := _earlier_or_room(work.issue, digest):
            return earlier, False
        check.save()
    return check, True


def _digest(work: Work, key: str, answers: Answers) -> str:
    """Equal for the same numbers however they were typed."""
    cells = work.chain.cells
    numbers = {cell: float(read_answer(cells[cell].step, typed)) for cell, typed in answers.items()}
    question = [key, numbers, work.inputs, work.scheme.to_json()]
    return hashlib.sha256(json.dumps(question, sort_keys=True).encode()).hexdigest()


def _earlier_or_room(issue: Issue, digest: str) -> SelfCheck | None:
    """The same check if it was made before; otherwise an attempt must be left."""
    # One query: between two, a twin request could spend the last attempt on this very check.
    made = {check.digest: check for check in issue.self_checks.all()}
    if digest not in made and len(made) >= issue.checks_allowed:
        raise Refusal(
            "Самоперевірки закінчилися, але здати роботу можна."
            if issue.checks_allowed
            else "Для цієї роботи самоперевірку вимкнено."
        )
    return made.get(digest)


def _up_to(chain: Chain, section: Section, answers: Answers) -> Answers:
    """Typing on in later sections does not make the same check a new one."""
    earlier = takewhile(lambda each: each is not section, chain.sections)
    keys = {section.key, *(each.key for each in earlier)}
    return {
        cell_id: answers[cell_id]
        for cell_id, cell in chain.cells.items()
        if cell_id in answers and cell.step.section in keys
    }


def _examine(work: Work, section: Section, answers: Answers, digest: str) -> SelfCheck:
    chain = work.chain
    own = {cell_id for cell_id, cell in chain.cells.items() if cell.step.section == section.key}
    check = SelfCheck(
        issue=work.issue,
        digest=digest,
        section=section.key,
        section_title=section.title,
        blank_count=len(own.intersection(work.asked).difference(answers)),
    )
    marks = mark(chain, answers, work.scheme).steps
    faults = {cell_id for cell_id in own.intersection(marks) if marks[cell_id].verdict == WRONG}
    # A section that only carries an earlier slip on is not one to build upon.
    faults.update(
        each.cause or ""
        for cell_id, each in marks.items()
        if cell_id in own and each.verdict == CARRIED
    )
    if first := next((cell_id for cell_id in marks if cell_id in faults), None):
        check.step, check.step_title = first, cell_title(chain, first)
        if first not in own:
            check.step_title += " (в одному з попередніх розділів)"
        if known := explain(chain, marks[first].code):
            check.hint = f"{known.title}. {known.hint}"
    return check
