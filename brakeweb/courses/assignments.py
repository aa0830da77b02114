"""Setting a work to a group, and issuing it to everybody."""

import random

from django.db import transaction

from brakeweb.courses.groups import lock_group
from brakeweb.courses.issuing import Issued, issue_variants_to_all
from brakeweb.courses.models import COURSE_WORK, Assignment, Group, Issue
from brakeweb.courses.refusal import Refusal
from calculations.practicals import all_practicals

# How often to draw again when a classmate already has the same inputs.
REDRAWS = 20


@transaction.atomic
def assign_practical(group: Group, work: str) -> Assignment:
    """Every student gets their own inputs at once."""
    if work not in all_practicals():
        raise Refusal("Такої практичної роботи немає.")
    lock_group(group.pk)
    title = all_practicals()[work].title
    if group.assignments.filter(work=work).exists():
        raise Refusal(f"Роботу «{title}» цій групі вже призначено.")
    assignment = Assignment.objects.create(group=group, work=work, title=title)
    issue_to_all(assignment)
    return assignment


def issue_to_all(assignment: Assignment) -> Issued:
    """Issue the work to each student who has not got it yet."""
    if assignment.is_course:
        return issue_variants_to_all(assignment)
    return Issued(_draw_inputs(assignment), [])


def issue_practicals(group: Group) -> None:
    """Bring students who joined the group later up to date."""
    for assignment in group.assignments.exclude(work=COURSE_WORK):
        _draw_inputs(assignment)


@transaction.atomic
def _draw_inputs(assignment: Assignment) -> int:
    lock_group(assignment.group_id)
    practical, rng = all_practicals()[assignment.work], random.Random()
    given = {_key(issue.inputs or {}) for issue in assignment.issues.all()}
    issues = []
    for student in assignment.group.students.exclude(issues__assignment=assignment):
        for _ in range(REDRAWS):
            inputs = practical.draw(rng)
            if _key(inputs) not in given:
                break
        given.add(_key(inputs))
        issues.append(Issue(assignment=assignment, student=student, inputs=inputs))
    return len(Issue.objects.bulk_create(issues))


def _key(inputs: dict[str, object]) -> str:
    return repr(sorted(inputs.items()))
