"""Taking the invented group through half a term."""

from decimal import Decimal
from pathlib import Path

from django.contrib.auth.models import User
from django.db import transaction

from brakeweb.courses.assignments import assign_practical
from brakeweb.courses.final import scale_of, set_marks
from brakeweb.courses.groups import create_group
from brakeweb.courses.issuing import chain_of, issue_variant
from brakeweb.courses.models import Group, Issue
from brakeweb.demo.students import HANDED_IN, IN_A_FILE, NOT_STARTED, InventedStudent
from brakeweb.grading.models import Source
from brakeweb.grading.overrides import override_verdict
from brakeweb.grading.submissions import submit
from brakeweb.intake.people import Person
from brakeweb.intake.workbooks import group_workbook
from calculations.course.chain import course_chain
from calculations.marking.results import ACCEPTED
from calculations.marking.simulation import simulate
from variants.inputs import course_inputs

GROUP_NAME = "Демо (вигадана група)"


@transaction.atomic
def fill_demo(teacher: User) -> Group:
    group = create_group(teacher, GROUP_NAME)
    for student in (*IN_A_FILE, NOT_STARTED):
        _enrol(group, student)
    for student in HANDED_IN:
        chain = course_chain(course_inputs(student.worked_variant or student.variant))
        submission, _ = submit(_enrol(group, student), student.answers(chain), Source.STUDENT_FORM)
        if submission.first_wrong == "train.weight":
            reason = "Вигадане рішення: силу тяги взято з іншого довідника за погодженням."
            override_verdict(submission, ["train.weight"], ACCEPTED, reason, teacher)
    _mark_by_hand(group)
    _set_a_practical(group)
    return group


def write_sample_upload(path: Path) -> None:
    rows = []
    for each in IN_A_FILE:
        chain = course_chain(course_inputs(each.variant))
        person = Person(each.surname, each.first_name, "", "", each.record_book, each.variant)
        rows.append((person, chain, each.answers(chain)))
    path.write_bytes(group_workbook(rows))


def _enrol(group: Group, invented: InventedStudent) -> Issue:
    student = group.students.create(
        surname=invented.surname,
        first_name=invented.first_name,
        record_book=invented.record_book,
        email=f"student{invented.record_book}@example.invalid",
    )
    return issue_variant(group.course, student, invented.variant, group.owner)


def _mark_by_hand(group: Group) -> None:
    scale = scale_of(group)
    students = group.students.filter(issues__submissions__isnull=False)[:6]
    marks = {
        (student.pk, part): Decimal(round(scale.points[part] * (1 - place / 10)))
        for place, student in enumerate(students)
        for part in scale.teacher_parts
    }
    set_marks(group, marks)


def _set_a_practical(group: Group) -> None:
    for place, issue in enumerate(assign_practical(group, "thermal").issues.all()[3:9]):
        chain = chain_of(issue)
        slips = {"heat_flux": 1.3} if place % 2 else {}
        submit(issue, simulate(chain, slips=slips, digits=4), Source.STUDENT_FORM)
