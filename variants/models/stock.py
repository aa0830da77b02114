"""Rolling stock: locomotives, the wagon types of Table А.2 and design shoe forces."""

from django.db import models

from calculations.course.inputs import SHOE_TITLES
from variants.models.base import ReferenceRow, between, constrained, measure, source_mark

WAGON_KINDS = {
    "covered": "критий",
    "flat": "платформа",
    "gondola": "напіввагон",
    "hopper": "хопер",
    "passenger": "пасажирський",
    "refrigerator": "рефрижераторний",
    "tank": "цистерна",
}
STOCK_TITLES = {"freight": "вантажні", "refrigerator": "рефрижераторні", "passenger": "пасажирські"}
MODE_TITLES = {
    "loaded": "навантажений",
    "medium": "середній",
    "empty": "порожній",
    "tare_53": "тара від 53 т",
    "tare_48": "тара від 48 до 53 т",
    "tare_42": "тара до 48 т",
}


@constrained
class Locomotive(ReferenceRow):
    key_fields = ("series",)
    source_fields = {
        "mass_source": ("axles", "mass"),
        "length_source": ("length",),
        "force_source": ("shoe_force",),
    }

    series = models.CharField("серія", max_length=16, primary_key=True)
    axles = models.PositiveSmallIntegerField("гальмових осей", validators=between(2, 32))
    mass = measure("розрахункова маса, т", 20, 800)
    length = models.FloatField("довжина, м", null=True, blank=True, validators=between(5, 100))
    shoe_force = models.FloatField(
        "натиснення колодок на вісь, тс", null=True, blank=True, validators=between(1, 30)
    )
    mass_source = source_mark("джерело маси")
    length_source = source_mark("джерело довжини", blank=True)
    force_source = source_mark("джерело натиснення", blank=True)

    class Meta:
        ordering = ["series"]
        verbose_name = "локомотив"
        verbose_name_plural = "локомотиви (таблиця Г.1)"

    def __str__(self) -> str:
        return self.series


@constrained
class WagonType(ReferenceRow):
    key_fields = ("key", "kind")
    source_fields = {"mass_source": ("axles", "capacity", "tare"), "length_source": ("length",)}

    key = models.CharField("код", max_length=16, unique=True)
    title = models.CharField("назва", max_length=30)
    kind = models.CharField("рід", max_length=16, choices={**WAGON_KINDS, "dump": "думпкар"})
    axles = models.PositiveSmallIntegerField("осей", choices={4: "4", 6: "6", 8: "8"})
    capacity = measure("вантажопідйомність P, т", 1, 250)
    tare = measure("тара T, т", 5, 150)
    length = measure("довжина, м", 5, 40)
    mass_source = source_mark("джерело мас")
    length_source = source_mark("джерело довжини")

    class Meta:
        ordering = ["id"]
        verbose_name = "тип вагона"
        verbose_name_plural = "типи вагонів у поїзді"

    def __str__(self) -> str:
        return self.title


@constrained
class ShoeForce(ReferenceRow):
    key_fields = ("stock", "shoes", "mode")
    source_fields = {"source": ("force",)}

    stock = models.CharField("вагони", max_length=16, choices=STOCK_TITLES)
    shoes = models.CharField("колодки", max_length=16, choices=SHOE_TITLES)
    mode = models.CharField("режим", max_length=16, choices=MODE_TITLES)
    force = measure("натиснення на вісь у перерахунку на чавунні колодки, тс", 0.5, 30)
    source = source_mark()

    class Meta:
        ordering = ["id"]
        verbose_name = "розрахункове натиснення"
        verbose_name_plural = "розрахункові натиснення колодок"
        constraints = [
            models.UniqueConstraint(fields=["stock", "shoes", "mode"], name="one_force_a_mode")
        ]

    def __str__(self) -> str:
        return f"{STOCK_TITLES[self.stock]}, {SHOE_TITLES[self.shoes]}, {MODE_TITLES[self.mode]}"
