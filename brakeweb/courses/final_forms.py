"""The grid of the teacher's points, and the scale."""

from collections.abc import Sequence

from django import forms
from django.http import QueryDict

from brakeweb.courses.final import FinalMark, MarkChanges
from brakeweb.courses.scale import ASSUMED_ECTS, NATIONAL_TITLES, PART_TITLES, Scale


class MarksForm(forms.Form):
    """Saves only the cells that were edited, so a second open tab undoes nothing."""

    def __init__(self, data: QueryDict | None, marks: Sequence[FinalMark], scale: Scale) -> None:
        super().__init__(data)
        self.marks, self.parts = marks, scale.teacher_parts
        self._cells = {}
        for mark in marks:
            for part in self.parts:
                name, points = f"{part}-{mark.student.pk}", mark.points.get(part)
                self._cells[name] = (mark.student.pk, part)
                label, most = f"{PART_TITLES[part]}, {mark.student}", scale.points[part]
                errors = ("invalid", "min_value", "max_value", "max_decimal_places")
                self.fields[name] = forms.DecimalField(
                    required=False,
                    min_value=0,
                    max_value=most,
                    decimal_places=1,
                    initial=None
                    if points is None
                    else f"{points:f}".removesuffix(".0").replace(".", ","),
                    localize=True,
                    show_hidden_initial=True,
                    widget=forms.TextInput({"inputmode": "decimal", "aria-label": label}),
                    error_messages=dict.fromkeys(errors, f"Від 0 до {most}, до десятих."),
                )

    @property
    def rows(self) -> list[tuple[FinalMark, list[forms.BoundField]]]:
        return [
            (mark, [self[f"{part}-{mark.student.pk}"] for part in self.parts])
            for mark in self.marks
        ]

    def changes(self) -> MarkChanges:
        return {self._cells[name]: self.cleaned_data[name] for name in self.changed_data}


class ScaleForm(forms.Form):
    TITLES = {
        "points": PART_TITLES,
        "ects": {grade: grade for grade in ASSUMED_ECTS},
        "national": {key: title.capitalize() for key, title in NATIONAL_TITLES.items()},
    }
    LEGENDS = {
        "points": "Найбільший бал за частину (разом 100; 0 прибирає частину)",
        "ects": "ECTS: найменший бал оцінки (нижче за FX — F)",
        "national": "Національна шкала: найменший бал оцінки (нижче — «незадовільно»)",
    }

    def __init__(self, data: QueryDict | None, scale: Scale) -> None:
        super().__init__(data)
        for kind, titles in self.TITLES.items():
            for key, title in titles.items():
                self.fields[f"{kind}-{key}"] = forms.IntegerField(
                    label=title, min_value=0, max_value=100, initial=getattr(scale, kind)[key]
                )

    @property
    def fieldsets(self) -> list[tuple[str, list[forms.BoundField]]]:
        return [
            (self.LEGENDS[kind], [self[f"{kind}-{key}"] for key in titles])
            for kind, titles in self.TITLES.items()
        ]

    def scale(self) -> Scale:
        return Scale(
            **{
                kind: {key: self.cleaned_data[f"{kind}-{key}"] for key in titles}
                for kind, titles in self.TITLES.items()
            }
        )
