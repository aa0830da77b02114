"""The brake rigging: Table Б.1, Table 4 and the standard parts of Appendix В."""

from django.core.exceptions import ValidationError
from django.db import models

from variants.models.base import ReferenceRow, constrained, measure, remark, source_mark

BOGIE_TITLES = {"freight": "вантажний", "passenger": "пасажирського типу"}


class TitledRow(ReferenceRow):
    key = models.CharField("код", max_length=16, unique=True)
    title = models.CharField("вагони", max_length=80)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.title


@constrained
class RiggingRow(TitledRow):
    key_fields = ("key", "number", "bogie")
    source_fields = {
        "source": ("cast_iron_a", "cast_iron_b", "composite_a", "composite_b", "bogie_v"),
        "bogie_g_source": ("bogie_g",),
    }

    number = models.PositiveSmallIntegerField("рядок", unique=True)
    bogie = models.CharField("візок", max_length=16, choices=BOGIE_TITLES)
    cast_iron_a = measure("плече а (чавунні), мм", 10, 1500)
    cast_iron_b = measure("плече б (чавунні), мм", 10, 1500)
    composite_a = measure("плече а (композиційні), мм", 10, 1500)
    composite_b = measure("плече б (композиційні), мм", 10, 1500)
    bogie_v = measure("плече в, мм", 10, 1500)
    bogie_g = measure("плече г, мм", 10, 1500)
    source = source_mark()
    bogie_g_source = source_mark("джерело плеча г")
    note = remark()

    class Meta:
        ordering = ["number"]
        verbose_name = "важільна передача"
        verbose_name_plural = "плечі важелів (таблиця Б.1)"


@constrained
class AdjusterDrive(TitledRow):
    source_fields = {"source": ("cast_iron_z", "composite_z", "d", "e")}

    cast_iron_z = measure("плече з (чавунні), мм", 1, 1500)
    composite_z = measure("плече з (композиційні), мм", 1, 1500)
    d = measure("плече д, мм", 1, 1500)
    e = measure("плече е, мм", 1, 1500)
    source = source_mark()
    note = remark()

    class Meta:
        ordering = ["id"]
        verbose_name = "привод авторегулятора"
        verbose_name_plural = "приводи авторегулятора (таблиця 4)"


@constrained
class PartSizes(TitledRow):
    source_fields = {
        "source": (
            *("lever_width", "lever_thickness", "lever_hole", "lug_hole", "lug_radius"),
            *("rod_diameter", "eye_hole", "eye_radius", "hanger_diameter"),
        ),
        "eye_thickness_source": ("eye_thickness",),
        "tie_source": ("tie_width", "tie_thickness"),
    }

    lever_width = measure("ширина важеля h, мм", 20, 400)
    lever_thickness = measure("товщина важеля t, мм", 4, 60)
    lever_hole = measure("середній отвір важеля d₂, мм", 10, 100)
    lug_hole = measure("отвір вушка важеля d₁, мм", 10, 100)
    lug_radius = measure("радіус вушка важеля R, мм", 10, 150)
    rod_diameter = measure("діаметр тяги, мм", 5, 100)
    eye_hole = measure("отвір вушка тяги d₁, мм", 10, 100)
    eye_thickness = measure("товщина вушка тяги t, мм", 4, 100)
    eye_radius = measure("радіус вушка тяги R, мм", 10, 150)
    tie_width = measure("ширина затяжки, мм", 20, 400)
    tie_thickness = measure("товщина затяжки, мм", 4, 100)
    hanger_diameter = measure("діаметр підвіски, мм", 5, 100)
    source = source_mark()
    eye_thickness_source = source_mark("джерело товщини вушка тяги")
    tie_source = source_mark("джерело перерізу затяжки")
    note = remark()

    class Meta:
        ordering = ["id"]
        verbose_name = "розміри деталей"
        verbose_name_plural = "розміри деталей (додаток В)"

    def clean(self) -> None:
        holes = {
            "lever_hole": (self.lever_width, 1),
            "lug_hole": (self.lug_radius, 2),
            "eye_hole": (self.eye_radius, 2),
        }
        too_wide = {
            hole: "Отвір не вміщується в деталі: навколо нього не лишається металу."
            for hole, (size, times) in holes.items()
            if size and (getattr(self, hole) or 0) >= size * times
        }
        if too_wide:
            raise ValidationError(too_wide)
