"""Builders of an invented group. Every name here is made up."""

from brakeweb.courses.groups import create_group
from brakeweb.courses.issuing import chain_of
from brakeweb.courses.models import Issue, Student
from brakeweb.grading.models import Source
from brakeweb.grading.submissions import submit
from calculations.marking.simulation import simulate

# Surname, first name, record book, and the three variants that Table А.1 prints for them.
PEOPLE = [
    ("Андрієнко", "Олена", "230110", (1, 80, 53)),
    ("Бондар", "Тарас", "230111", (16, 65, 73)),
    ("Білик", "Ірина", "230112", (17, 46, 68)),
]


def make_group(owner, name="101-ВГ", people=0):
    """A group with its course project (`group.course`) and the first `people` of PEOPLE."""
    group = create_group(owner, name)
    for surname, first_name, record_book, _ in PEOPLE[:people]:
        make_student(group, surname, first_name, record_book)
    return group


def make_student(group, surname="Білик", first_name="Ірина", record_book="230112", **fields):
    """By default a student who is offered variants 17, 46 and 68."""
    return Student.objects.create(
        group=group, surname=surname, first_name=first_name, record_book=record_book, **fields
    )


def make_issue(student, variant=17, **fields):
    """The course project issued to the student, whatever Table А.1 says."""
    return Issue.objects.create(
        assignment=student.group.course, student=student, variant_id=variant, **fields
    )


def hand_in_key(issue):
    """A faultless work."""
    return submit(issue, simulate(chain_of(issue)), Source.STUDENT_FORM)[0]
