"""An assignment's settings for marking."""

from brakeweb.courses.models import Assignment
from brakeweb.grading.models import MarkingSettings
from calculations.marking.scheme import Scheme

ASSIGNMENT_DEFAULT = Scheme(asked="everything")


def scheme_of(assignment: Assignment) -> Scheme:
    stored = MarkingSettings.objects.filter(pk=assignment.pk).values_list("scheme", flat=True)
    return next(map(Scheme.from_json, stored), ASSIGNMENT_DEFAULT)


def save_scheme(assignment: Assignment, scheme: Scheme) -> None:
    """Stored results stay as they are until a regrade."""
    MarkingSettings.objects.update_or_create(
        assignment=assignment, defaults={"scheme": scheme.to_json()}
    )
