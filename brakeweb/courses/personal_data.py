"""Export and erasure of all that is stored about a group's students."""

import json
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db import transaction
from django.db.models import Model, Q
from django.utils import timezone

from brakeweb.courses.groups import in_surname_order, lock_group
from brakeweb.courses.models import Assignment, Group, Issue, Student
from brakeweb.courses.refusal import Refusal
from brakeweb.courses.students import DETAILS
from brakeweb.grading.packing import unpack
from brakeweb.jobs.models import Job
from brakeweb.text import storable

FORMAT_VERSION = 1


def export_group(group: Group) -> bytes:
    """JSON. The secret links are left out: they are keys, not data."""
    students = group.students.prefetch_related(
        "teacher_marks",
        "issues__self_checks",
        "issues__draft",
        "issues__submissions__overrides",
    )
    document = {
        "format": FORMAT_VERSION,
        "exported_at": timezone.now(),
        "group": _fields(group, "name created_at scale"),
        "assignments": [_assignment(each) for each in group.assignments.all()],
        "students": [_student(each) for each in in_surname_order(students)],
    }
    return json.dumps(
        storable(document), cls=DjangoJSONEncoder, ensure_ascii=False, indent=1
    ).encode()


@transaction.atomic
def erase_group(group: Group) -> None:
    lock_group(group.pk)
    _erase_jobs(Q(arguments__group_id=group.pk), list(group.assignments.all()))
    group.delete()


@transaction.atomic
def erase_assignment(assignment: Assignment) -> None:
    if assignment.is_course:
        raise Refusal("Курсовий проєкт видаляється лише разом із групою.")
    lock_group(assignment.group_id)
    _erase_jobs(Q(), [assignment])
    assignment.delete()


def _erase_jobs(condition: Q, assignments: list[Assignment]) -> None:
    """Jobs hold names in their titles, results and files, whoever started them."""
    for assignment in assignments:
        condition |= Q(arguments__assignment_id=assignment.pk)
        condition |= Q(pk__in=assignment.uploads.values("job"))
    Job.objects.filter(condition).only("pk").delete()


def _fields(row: Model, names: str) -> dict[str, Any]:
    return {name: row.serializable_value(name) for name in names.split()}


def _assignment(assignment: Assignment) -> dict[str, Any]:
    uploads = [
        {
            **_fields(upload, "created accepted report"),
            "rows": [
                {**_fields(row, "place person refusal"), "answers": unpack(row.packed_answers)}
                for row in upload.rows.all()
            ],
        }
        for upload in assignment.uploads.all()
    ]
    return {
        **_fields(assignment, "id work title deadline checks_allowed scores_shown released"),
        "uploads": uploads,
        "regrades": [
            _fields(each, "created applied changes") for each in assignment.regrades.all()
        ],
    }


def _student(student: Student) -> dict[str, Any]:
    return {
        **_fields(student, " ".join(("id", *DETAILS, "claimed_at"))),
        "marks": {mark.part: float(mark.points) for mark in student.teacher_marks.all()},
        "issues": [_issue(issue) for issue in student.issues.all()],
    }


def _issue(issue: Issue) -> dict[str, Any]:
    submissions = [
        {
            **_fields(each, "source created handed_in score section_scores errors"),
            "answers": each.answers,
            "results": list(each.results.values("revision", "variant", "score", "created")),
            "overrides": [
                _fields(override, "cell verdict score reason author_name created")
                for override in each.overrides.all()
            ],
        }
        for each in issue.submissions.all()
    ]
    return {
        **_fields(issue, "assignment variant inputs source issued_at extension extra_checks"),
        **_fields(issue, "permission permission_recorded_by permission_recorded_at"),
        "draft": issue.draft.answers if hasattr(issue, "draft") else {},
        "self_checks": [
            _fields(each, "created_at section step_title hint") for each in issue.self_checks.all()
        ],
        "submissions": submissions,
    }
