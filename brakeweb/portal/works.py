"""What a personal link opens: the student, their works and each work's form."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.shortcuts import get_object_or_404

from brakeweb.courses.assignments import issue_practicals
from brakeweb.courses.issuing import inputs_of
from brakeweb.courses.models import COURSE_WORK, Assignment, Issue, Student
from brakeweb.grading.models import Answers
from brakeweb.grading.submissions import scheme_of
from brakeweb.intake.people import Person
from brakeweb.intake.workbooks import answer_workbook
from brakeweb.portal.models import Draft
from calculations.formulas.chain import Chain
from calculations.marking.scheme import Scheme
from calculations.works import chain_for


@dataclass(frozen=True)
class Work:
    """An issue with all that is needed to ask for its numbers and to mark them."""

    issue: Issue

    @cached_property
    def inputs(self) -> dict[str, Any]:
        return inputs_of([self.issue])[self.issue.pk]

    @cached_property
    def chain(self) -> Chain:
        return chain_for(self.issue.assignment.work, self.inputs)

    @cached_property
    def scheme(self) -> Scheme:
        return scheme_of(self.issue.assignment)

    @cached_property
    def asked(self) -> list[str]:
        return self.scheme.asked_cells(self.chain)

    def draft(self) -> Answers:
        """Until the student saves one, it is the work that the teacher entered for them."""
        source = Draft.objects.filter(issue=self.issue).first() or self.issue.submissions.first()
        return dict(source.answers) if source else {}

    def save_draft(self, answers: Answers) -> None:
        Draft.objects.update_or_create(issue=self.issue, defaults={"answers": answers})

    def workbook(self) -> bytes:
        """Filled with the student's own draft."""
        student, assignment = self.issue.student, self.issue.assignment
        person = Person(
            student.surname,
            student.first_name,
            student.patronymic,
            assignment.group.name,
            student.record_book,
            self.issue.variant_id,
        )
        return answer_workbook(self.chain, assignment.work, self.asked, person, self.draft())


def assignment_of(student: Student, pk: int) -> Assignment:
    return get_object_or_404(student.group.assignments, pk=pk)


def work_of(student: Student, assignment_id: int) -> Work:
    issues = student.issues.select_related("assignment__group")
    return Work(get_object_or_404(issues, assignment__pk=assignment_id))


def works_of(student: Student) -> list[tuple[Assignment, Issue | None]]:
    # A student whom an uploaded file added to the group has no practicals yet.
    practicals = student.group.assignments.exclude(work=COURSE_WORK)
    if practicals.exclude(issues__student=student).exists():
        issue_practicals(student.group)
    issues = {
        each.assignment_id: each for each in student.issues.select_related("assignment", "variant")
    }
    return [(each, issues.get(each.pk)) for each in student.group.assignments.all()]
