"""Appendix А: the variants and the table that offers them to students."""

from functools import reduce
from operator import or_

from django.db import models

from calculations.course.inputs import BRAKING_TITLES, PIECE_LENGTHS, SHOE_TITLES
from variants.models.base import ReferenceRow, between, constrained, measure
from variants.models.stock import WAGON_KINDS, Locomotive

TYPE_SHARES = tuple(
    f"{key}_share"
    for key in "gondola hopper covered refrigerator flat dump tank4 tank8 passenger".split()  # noqa: SIM905
)
LOAD_SHARES = ("loaded_share", "empty_share", "part_share")
GRADES = tuple(f"grade_{piece}" for piece in range(1, len(PIECE_LENGTHS) + 1))
TOPIC_OPENING = "Проєктування автоматичного гальма"


def _share(title: str) -> "models.FloatField[float, float]":
    return measure(f"{title}, %", 0, 100)


def _grade(piece: int) -> "models.FloatField[float, float]":
    return measure(f"ухил ділянки {piece} ({PIECE_LENGTHS[piece - 1]} м), ‰", -60, 60)


def _some_share(shares: tuple[str, ...], name: str, message: str) -> models.CheckConstraint:
    condition = reduce(or_, (models.Q((f"{share}__gt", 0)) for share in shares))
    return models.CheckConstraint(condition=condition, name=name, violation_error_message=message)


@constrained
class Variant(ReferenceRow):
    """A topic with its row of Table А.2."""

    key_fields = ("number",)

    number = models.PositiveSmallIntegerField("варіант", primary_key=True)
    wagon_name = models.CharField(
        "вагон", max_length=160, help_text=f"Продовження слів «{TOPIC_OPENING}…»."
    )
    wagon_kind = models.CharField("рід вагона", max_length=16, choices=WAGON_KINDS)
    wagon_axles = models.PositiveSmallIntegerField("осей", choices={4: "4", 8: "8"})
    wagon_capacity = measure("вантажопідйомність P, т", 1, 250)
    wagon_tare = measure("тара T, т", 5, 150)

    locomotive = models.ForeignKey(
        Locomotive, models.PROTECT, related_name="variants", verbose_name="локомотив"
    )
    design_speed = measure("розрахункова швидкість, км/год", 1, 200)
    traction = measure("дотична сила тяги, кН", 1, 3000)
    ruling_grade = measure("розрахунковий підйом, ‰", 0, 60)
    initial_speed = models.PositiveSmallIntegerField(
        "швидкість на початку гальмування, км/год", validators=between(10, 200)
    )
    braking = models.CharField("вид гальмування", max_length=16, choices=BRAKING_TITLES)
    shoes = models.CharField("колодки", max_length=16, choices=SHOE_TITLES)

    gondola_share = _share("напіввагони")
    hopper_share = _share("хопери")
    covered_share = _share("криті")
    refrigerator_share = _share("ізотермічні")
    flat_share = _share("платформи")
    dump_share = _share("думпкари")
    tank4_share = _share("цистерни чотиривісні")
    tank8_share = _share("цистерни восьмивісні")
    passenger_share = _share("пасажирські СМВ")
    loaded_share = _share("повністю завантажені")
    empty_share = _share("порожні")
    part_share = _share("завантажені на 30 %")

    grade_1 = _grade(1)
    grade_2 = _grade(2)
    grade_3 = _grade(3)
    grade_4 = _grade(4)
    grade_5 = _grade(5)
    grade_6 = _grade(6)
    grade_7 = _grade(7)
    grade_8 = _grade(8)
    curve_radius = measure("радіус кривої, м", 50, 20000)
    curve_length = measure("довжина кривої, м", 1, 20000)

    class Meta:
        ordering = ["number"]
        verbose_name = "варіант"
        verbose_name_plural = "варіанти (теми й таблиця А.2)"
        constraints = [
            _some_share(
                TYPE_SHARES,
                "train_has_wagons",
                "У поїзді немає вагонів: частка хоча б одного типу має бути більшою за нуль.",
            ),
            _some_share(
                LOAD_SHARES,
                "train_has_a_load_state",
                "У поїзді немає вагонів: частка повністю завантажених, порожніх "
                "або завантажених на 30 %% має бути більшою за нуль.",
            ),
        ]

    def __str__(self) -> str:
        return f"Варіант {self.number}"

    @property
    def topic(self) -> str:
        return f"{TOPIC_OPENING} {self.wagon_name}"


def _offered(title: str) -> "models.ForeignKey[Variant, Variant]":
    return models.ForeignKey(Variant, models.PROTECT, related_name="+", verbose_name=title)


@constrained
class SelectionCell(ReferenceRow):
    """A cell of Table А.1."""

    key_fields = ("title", "letters", "digit")

    title = models.CharField("рядок", max_length=8)
    letters = models.CharField("перші літери прізвища", max_length=16)
    digit = models.PositiveSmallIntegerField("остання цифра", validators=between(0, 9))
    first = _offered("перший варіант")
    second = _offered("другий варіант")
    third = _offered("третій варіант")

    class Meta:
        ordering = ["id"]
        verbose_name = "клітинка таблиці А.1"
        verbose_name_plural = "вибір варіанта (таблиця А.1)"
        constraints = [
            models.UniqueConstraint(fields=["letters", "digit"], name="one_cell_a_digit"),
            models.CheckConstraint(
                condition=~models.Q(first=models.F("second"))
                & ~models.Q(first=models.F("third"))
                & ~models.Q(second=models.F("third")),
                name="three_different_variants",
                violation_error_message="Три варіанти в клітинці мають бути різними.",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.title}, цифра {self.digit}"

    @property
    def numbers(self) -> tuple[int, int, int]:
        first, second, third = map(self.serializable_value, ("first", "second", "third"))
        return first, second, third
