"""A group at a glance. It takes the same few queries whatever the group's size."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from django.db.models import Count, OuterRef, Q, Subquery

from brakeweb.courses.groups import in_surname_order
from brakeweb.courses.issuing import offered_variants
from brakeweb.courses.models import Assignment, Issue, Student
from brakeweb.grading.basis import Basis
from brakeweb.grading.copying import shared_errors
from brakeweb.grading.models import Result, Submission
from brakeweb.grading.submissions import current_submissions
from calculations.formulas.chain import Section

FLAG_TITLES = {
    "shared-errors": "спільні помилки",
    "other-variant": "інший варіант",
    "variant-not-offered": "поза таблицею А.1",
    "variant-not-issued": "не виданий варіант",
    "inconsistent": "числа не узгоджені",
    "earlier-overrides": "рішення до старої спроби",
}
MOST_NAMES = 5


@dataclass(frozen=True)
class Flag:
    code: str
    text: str

    @property
    def title(self) -> str:
        return FLAG_TITLES[self.code]


@dataclass
class Line:
    student: Student
    issue: Issue | None
    submission: Submission | None = None
    # The one that the work was marked against, or else the issued one.
    variant: int | None = None
    attempts: int = 0
    # Marked against other data or settings than the present ones.
    outdated: bool = False
    flags: list[Flag] = field(default_factory=list)
    # The works with the same wrong numbers, and the cells where they are.
    alike: list[tuple["Line", list[str]]] = field(default_factory=list, repr=False, compare=False)


class Gradebook:
    def __init__(self, assignment: Assignment) -> None:
        self.basis = Basis(assignment)
        students = in_surname_order(assignment.group.students.all())
        issues = assignment.issues.annotate(
            attempts=Count("submissions"),
            overridden=Count("submissions", filter=Q(submissions__overridden=True)),
        )
        self._issues = {issue.student_id: issue for issue in issues}
        self._submissions = {each.issue_id: each for each in _with_results(assignment)}
        self._offered = offered_variants(students) if assignment.is_course else {}
        self.lines = [self._line(student) for student in students]
        self.handed_in = {line.submission.pk: line for line in self.lines if line.submission}
        self.submissions = [line.submission for line in self.lines if line.submission]
        for pk, others in shared_errors(self.submissions).items():
            line = self.handed_in[pk]
            line.alike = [(self.handed_in[other], cells) for other, cells in others.items()]
            line.flags.insert(0, _shared_errors_flag(line))

    @cached_property
    def sections(self) -> list[Section]:
        """Those in which somebody has a score."""
        scored = {key for each in self.submissions for key in each.section_scores}
        chain = next(self.basis.chains(), None) if scored else None
        return [each for each in chain.sections if each.key in scored] if chain else []

    @property
    def mean_score(self) -> float | None:
        scores = [each.score for each in self.submissions]
        return sum(scores) / len(scores) if scores else None

    @property
    def outdated_count(self) -> int:
        return sum(line.outdated for line in self.lines)

    @property
    def flagged_count(self) -> int:
        return sum(bool(line.flags) for line in self.lines)

    def _line(self, student: Student) -> Line:
        issue = self._issues.get(student.pk)
        submission = self._submissions.get(issue.pk) if issue else None
        if issue is None or submission is None:
            return Line(student, issue, variant=issue.variant_id if issue else None)
        present = self.basis.inputs(issue, submission.stated_variant), self.basis.scheme_snapshot
        marked_against = submission.inputs_digest, submission.scheme_digest
        outdated = marked_against != tuple(each.digest for each in present)
        line = Line(student, issue, submission, submission.variant, issue.attempts, outdated)
        line.flags = list(self._flags(line, issue, submission))
        if issue.overridden and not submission.overridden:
            text = "Ви змінювали оцінку іншої спроби; на чинну спробу ті рішення не діють."
            line.flags.append(Flag("earlier-overrides", text))
        return line

    def _flags(self, line: Line, issue: Issue, submission: Submission) -> Iterator[Flag]:
        if submission.other_variant:
            text = f"Числа краще підходять до варіанта {submission.other_variant}."
            yield Flag("other-variant", text)
        offered = self._offered.get(line.student.pk)
        is_permitted = issue.permission and line.variant == issue.variant_id
        if offered and line.variant not in offered and not is_permitted:
            yield Flag(
                "variant-not-offered",
                f"Таблиця А.1 дає варіанти {', '.join(map(str, offered))}, а не {line.variant}; "
                "дозволу завідувача кафедри не записано.",
            )
        if line.variant != issue.variant_id:
            text = f"Видано варіант {issue.variant_id}, а роботу перевірено як {line.variant}."
            yield Flag("variant-not-issued", text)
        if submission.inconsistent_count:
            yield Flag(
                "inconsistent",
                "Чисел, які збігаються з еталоном, але не випливають із власних чисел студента: "
                f"{submission.inconsistent_count}.",
            )


def _with_results(assignment: Assignment) -> list[Any]:
    result = Result.objects.filter(submission=OuterRef("pk"), revision=OuterRef("revision"))
    submissions = current_submissions(assignment).defer("packed_answers")
    return list(
        submissions.annotate(
            variant=Subquery(result.values("variant")),
            inputs_digest=Subquery(result.values("inputs")),
            scheme_digest=Subquery(result.values("scheme")),
        )
    )


def _shared_errors_flag(line: Line) -> Flag:
    names = [other.student.full_name for other, _ in line.alike]
    more = " та інші" if len(names) > MOST_NAMES else ""
    return Flag("shared-errors", f"Ті самі хибні числа має: {', '.join(names[:MOST_NAMES])}{more}.")
