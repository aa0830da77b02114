"""What the final mark is made of, and its ECTS and national grades.

The guide names the parts of the project but gives no points and no bounds: all defaults are
assumed.
"""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from itertools import pairwise

from brakeweb.courses.refusal import Refusal

CALCULATION = "calculation"
PART_TITLES = {
    CALCULATION: "Розрахунки",
    "justification": "Обґрунтування",
    "drawing_1": "Аркуш 1",
    "drawing_2": "Аркуш 2",
    "drawing_3": "Аркуш 3",
    "economics": "Економіка",
    "defence": "Захист",
}
NATIONAL_TITLES = {"excellent": "відмінно", "good": "добре", "satisfactory": "задовільно"}
FAILED_ECTS, FAILED_NATIONAL = "F", "незадовільно"

ASSUMED_POINTS = dict(zip(PART_TITLES, (40, 5, 10, 10, 10, 5, 20), strict=True))
ASSUMED_ECTS = {"A": 90, "B": 82, "C": 75, "D": 64, "E": 60, "FX": 35}
ASSUMED_NATIONAL = {"excellent": 90, "good": 75, "satisfactory": 60}


@dataclass(frozen=True)
class Scale:
    # The most that each part may earn.
    points: Mapping[str, int] = field(default_factory=lambda: ASSUMED_POINTS)
    # The least total of each grade.
    ects: Mapping[str, int] = field(default_factory=lambda: ASSUMED_ECTS)
    national: Mapping[str, int] = field(default_factory=lambda: ASSUMED_NATIONAL)

    def to_json(self) -> dict[str, dict[str, int]]:
        return asdict(self)

    @property
    def teacher_parts(self) -> list[str]:
        return [part for part in PART_TITLES if part != CALCULATION and self.points[part]]

    @property
    def ects_ranges(self) -> list[tuple[str, int, int]]:
        return _ranges({grade: self.ects[grade] for grade in ASSUMED_ECTS} | {FAILED_ECTS: 0})

    @property
    def national_ranges(self) -> list[tuple[str, int, int]]:
        bounds = {title: self.national[key] for key, title in NATIONAL_TITLES.items()}
        return _ranges(bounds | {FAILED_NATIONAL: 0})

    def ects_grade(self, total: int) -> str:
        return next(grade for grade, least, _ in self.ects_ranges if total >= least)

    def national_grade(self, total: int) -> str:
        return next(grade for grade, least, _ in self.national_ranges if total >= least)

    def check(self) -> None:
        if (total := sum(self.points.values())) != 100:
            raise Refusal(f"Бали всіх частин мають давати в сумі 100, а дають {total}.")
        for title, ranges in (
            ("ECTS", self.ects_ranges),
            ("національної шкали", self.national_ranges),
        ):
            if any(least > most for _, least, most in ranges):
                raise Refusal(f"Межі {title} мають спадати від найвищої оцінки до найнижчої.")


def _ranges(bounds: dict[str, int]) -> list[tuple[str, int, int]]:
    """Each grade with its least and its greatest total."""
    edges = pairwise([101, *bounds.values()])
    return [(grade, least, above - 1) for grade, (above, least) in zip(bounds, edges, strict=True)]
