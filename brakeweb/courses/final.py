"""The final mark: the marked calculation plus the teacher's points."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from django.db import transaction

from brakeweb.courses.groups import in_surname_order, lock_group
from brakeweb.courses.models import Group, Student, TeacherMark
from brakeweb.courses.refusal import Refusal
from brakeweb.courses.scale import CALCULATION, PART_TITLES, Scale
from brakeweb.grading.submissions import current_scores

TENTH = Decimal("0.1")
# By student id and part; None takes a mark away.
MarkChanges = Mapping[tuple[int, str], Decimal | None]


@dataclass(frozen=True)
class FinalMark:
    student: Student
    points: dict[str, Decimal]
    # Until the teacher has marked every part there is no total, so a blank never reads as a fail.
    total: int | None = None
    ects: str = ""
    national: str = ""


def scale_of(group: Group) -> Scale:
    return Scale(**group.scale)


def final_marks(group: Group) -> list[FinalMark]:
    scale = scale_of(group)
    points: dict[int, dict[str, Decimal]] = defaultdict(dict)
    for mark in TeacherMark.objects.filter(student__group=group, part__in=scale.teacher_parts):
        points[mark.student_id][mark.part] = mark.points
    for student_id, score in current_scores(group.course).items():
        share = Decimal(str(score)) * scale.points[CALCULATION] / 100
        points[student_id][CALCULATION] = share.quantize(TENTH, ROUND_HALF_UP)
    students = in_surname_order(group.students.all())
    return [_add_up(student, points[student.pk], scale) for student in students]


def _add_up(student: Student, points: dict[str, Decimal], scale: Scale) -> FinalMark:
    # A work that never came earns nothing, once the teacher has marked all the rest.
    if any(part not in points for part in scale.teacher_parts or [CALCULATION]):
        return FinalMark(student, points)
    # The sum of the printed points, so that anybody can check the sheet by hand.
    total = int(sum(points.values(), Decimal()).quantize(Decimal(1), ROUND_HALF_UP))
    return FinalMark(student, points, total, scale.ects_grade(total), scale.national_grade(total))


@transaction.atomic
def set_marks(group: Group, changes: MarkChanges) -> None:
    lock_group(group.pk)
    group.refresh_from_db(fields=["scale"])
    scale = scale_of(group)
    students = set(group.students.values_list("pk", flat=True))
    for (student_id, part), points in changes.items():
        if student_id not in students:
            raise Refusal("Цього студента вже немає в групі.")
        if points is None:
            TeacherMark.objects.filter(student=student_id, part=part).delete()
        elif 0 <= points <= scale.points[part]:
            TeacherMark.objects.update_or_create(
                student_id=student_id, part=part, defaults={"points": points}
            )
        else:
            raise Refusal(f"{PART_TITLES[part]}: бал має бути від 0 до {scale.points[part]}.")


@transaction.atomic
def set_scale(group: Group, scale: Scale) -> None:
    scale.check()
    lock_group(group.pk)
    marks = TeacherMark.objects.filter(student__group=group, part__in=scale.teacher_parts)
    for mark in marks.select_related("student"):
        if mark.points > scale.points[mark.part]:
            raise Refusal(
                f"{PART_TITLES[mark.part]}: {mark.student} уже має більше за "
                f"{scale.points[mark.part]}. Спершу виправте виставлені бали."
            )
    group.scale = scale.to_json()
    group.save(update_fields=["scale"])
