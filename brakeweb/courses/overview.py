"""An assignment's students with what each was offered, was issued and has handed in."""

from dataclasses import dataclass

from django.db.models import Count

from brakeweb.courses.groups import in_surname_order
from brakeweb.courses.issuing import lacks_permission, offered_variants
from brakeweb.courses.matching import Options
from brakeweb.courses.models import Assignment, Issue, Student
from brakeweb.grading.submissions import current_scores


@dataclass(frozen=True)
class Line:
    student: Student
    offered: Options
    issue: Issue | None
    # Classmates with the same variant.
    shared_with: int
    score: float | None

    @property
    def lacks_permission(self) -> bool:
        return self.issue is not None and lacks_permission(self.issue, self.offered)


def lines_of(assignment: Assignment) -> list[Line]:
    """In surname order, with the same number of queries for any group."""
    students = in_surname_order(assignment.group.students.all())
    offered = offered_variants(students) if assignment.is_course else {}
    issues = {issue.student_id: issue for issue in assignment.issues.all()}
    uses, scores = variant_uses(assignment), current_scores(assignment)
    lines = []
    for student in students:
        issue = issues.get(student.pk)
        shared_with = uses[issue.variant_id] - 1 if issue and issue.variant_id in uses else 0
        lines.append(
            Line(student, offered.get(student.pk, ()), issue, shared_with, scores.get(student.pk))
        )
    return lines


def variant_uses(assignment: Assignment) -> dict[int | None, int]:
    issues = assignment.issues.exclude(variant=None).order_by()
    return dict(issues.values("variant").annotate(uses=Count("pk")).values_list("variant", "uses"))
