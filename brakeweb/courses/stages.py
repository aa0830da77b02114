"""How far a group has come through the term."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.urls import reverse

from brakeweb.courses.final import final_marks
from brakeweb.courses.models import Assignment
from brakeweb.courses.overview import Line


@dataclass(frozen=True)
class Stage:
    title: str
    state: str
    is_begun: bool
    is_done: bool
    url: str
    advice: str


def stages_of(assignment: Assignment, lines: Sequence[Line]) -> list[Stage]:
    size, pk, group = len(lines), assignment.pk, assignment.group

    def counted(title: str, word: str, count: int, url: str, advice: str) -> Stage:
        state = f"{word} {count} з {size}" if size else ""
        return Stage(title, state, count > 0, 0 < size == count, url, advice)

    stages = [
        Stage(
            "Список",
            f"студентів: {size}",
            size > 0,
            size > 0,
            reverse("courses:roster", args=[group.pk]),
            "Додайте список студентів.",
        ),
        counted(
            "Завдання",
            "видано",
            sum(line.issue is not None for line in lines),
            reverse("courses:assignment_print", args=[pk]),
            "Видайте завдання всім або дайте групі посилання, щоб кожен вибрав варіант сам. "
            "Потім надрукуйте бланки.",
        ),
        counted(
            "Посилання",
            "отримали",
            sum(line.student.claimed_at is not None for line in lines),
            reverse("courses:terms", args=[pk]),
            "На вкладці «Здавання» задайте термін і скопіюйте посилання для групи. "
            "Якщо збираєте файли самі, завантажте їх на вкладці «Завантаження робіт».",
        ),
        counted(
            "Роботи",
            "здано",
            sum(line.score is not None for line in lines),
            reverse("grading:gradebook", args=[pk]),
            "Здані роботи перевіряються одразу: бали й помилки шукайте в журналі.",
        ),
    ]
    if assignment.is_course:
        stages.append(
            counted(
                "Підсумок",
                "оцінено",
                sum(mark.total is not None for mark in final_marks(group)),
                reverse("courses:final", args=[group.pk]),
                "Виставте бали за обґрунтування, креслення, економіку й захист "
                "і надрукуйте відомість.",
            )
        )
    return stages


def next_stage(stages: Sequence[Stage]) -> Stage | None:
    """The furthest one under way: links are optional, and some students never hand in."""
    places = (place + stage.is_done for place, stage in enumerate(stages) if stage.is_begun)
    return next(iter(stages[max(places, default=0) :]), None)
