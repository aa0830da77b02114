from collections.abc import Callable
from dataclasses import dataclass

from calculations.course.inputs import CourseInputs


def every_variant(inputs: CourseInputs) -> bool:
    return True


@dataclass(frozen=True)
class Erratum:
    key: str
    place: str
    fault: str
    remedy: str
    touches: Callable[[CourseInputs], bool] = every_variant
    # What a student must know of it, for the sheet's second page. Never a computed value.
    advice: str = ""

    @property
    def is_common(self) -> bool:
        return self.touches is every_variant
