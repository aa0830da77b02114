"""The teacher's forms: marking settings and overrides."""

from typing import Any

from django import forms
from django.http import QueryDict

from brakeweb.courses.refusal import Refusal
from brakeweb.grading.overrides import LONGEST_REASON, TEACHER_VERDICTS
from brakeweb.grading.syllabus import MOST_TOLERANCE, MOST_WEIGHT, Syllabus
from calculations.formulas.notation import format_number
from calculations.formulas.steps import Role, Step
from calculations.marking.numbers import UnreadableNumber, is_blank, read_number
from calculations.marking.scheme import PRESET_TITLES, Scheme

CHOSEN = "chosen"


class NumberField(forms.Field):
    """From zero to `most`, typed with a comma or a point."""

    def __init__(self, most: float, placeholder: str = "", **options: Any) -> None:
        attributes = {"inputmode": "decimal", "autocomplete": "off", "placeholder": placeholder}
        super().__init__(widget=forms.TextInput(attributes), **options)
        self.most = most

    def prepare_value(self, value: Any) -> Any:
        return format_number(value) if isinstance(value, int | float) else value

    def to_python(self, value: Any) -> float | None:
        if is_blank(value):
            return None
        try:
            number = read_number(value.removesuffix("%"))
        except UnreadableNumber as error:
            raise forms.ValidationError(f"{error.reason.capitalize()}.") from None
        if not 0 <= number <= self.most:
            raise forms.ValidationError(f"Потрібне число від 0 до {format_number(self.most)}.")
        return number


class OverrideForm(forms.Form):
    verdict = forms.ChoiceField(choices={each: each for each in (*TEACHER_VERDICTS, "automatic")})
    reason = forms.CharField(
        max_length=LONGEST_REASON, error_messages={"required": "Вкажіть причину."}
    )


class ScoreForm(forms.Form):
    score = NumberField(
        100, label="Бал зі 100", required=False, help_text="Порожнє поле повертає бал програми."
    )
    reason = forms.CharField(label="Причина", max_length=LONGEST_REASON)


class SchemeForm(forms.Form):
    asked = forms.ChoiceField(
        label="Які числа запитувати",
        choices={
            **{key: title.capitalize() for key, title in PRESET_TITLES.items()},
            CHOSEN: "Лише позначені нижче кроки",
        },
        widget=forms.RadioSelect,
        help_text="Запитане й не здане число не дає балів.",
    )
    tolerance = NumberField(
        100 * MOST_TOLERANCE,
        label="Допуск, %",
        help_text="Правильне округлення до двох і більше значущих цифр проходить завжди.",
    )
    carried_credit = NumberField(
        100,
        label="Залік за наслідки помилки, %",
        help_text="Скільки дає число, правильно обчислене з власного хибного.",
    )

    def __init__(self, data: QueryDict | None, syllabus: Syllabus, scheme: Scheme) -> None:
        initial = {
            "asked": scheme.asked if isinstance(scheme.asked, str) else CHOSEN,
            "tolerance": 100 * scheme.tolerance,
            "carried_credit": 100 * scheme.carried_credit,
        }
        super().__init__(data, initial=initial)
        self.syllabus = syllabus
        asked = {
            chain.cells[cell_id].step.id
            for chain in syllabus.chains
            for cell_id in scheme.asked_cells(chain)
        }
        named = {*asked, *scheme.step_weights, *scheme.step_tolerances}
        self.steps = [
            step for step in syllabus.steps.values() if step.role is Role.RESULT or step.id in named
        ]
        for section in syllabus.sections:
            weight = scheme.section_weights.get(section.key, section.weight)
            self.fields[f"section.{section.key}"] = NumberField(
                MOST_WEIGHT, label=section.title, initial=weight
            )
        for reading in syllabus.readings:
            self.fields[f"reading.{reading.code}"] = forms.BooleanField(
                label=reading.title,
                help_text=reading.hint,
                required=False,
                initial=reading.code not in scheme.refused_readings,
            )
        for step in self.steps:
            self._add_step(step, scheme, step.id in asked)

    def section_fields(self) -> list[forms.BoundField]:
        return [self[f"section.{each.key}"] for each in self.syllabus.sections]

    def reading_fields(self) -> list[forms.BoundField]:
        return [self[f"reading.{each.code}"] for each in self.syllabus.readings]

    def step_tables(self) -> list[dict[str, Any]]:
        tables = []
        for section in self.syllabus.sections:
            rows = [
                (step, [self[f"{kind}.{step.id}"] for kind in ("ask", "weight", "tolerance")])
                for step in self.steps
                if step.section == section.key
            ]
            numbers = [field for _, fields in rows for field in fields[1:]]
            is_open = any(field.value() not in (None, "") for field in numbers)
            if rows:
                tables.append({"section": section, "rows": rows, "is_open": is_open})
        return tables

    def clean(self) -> None:
        if not self.errors:
            try:
                self.syllabus.check(self.scheme())
            except Refusal as refusal:
                raise forms.ValidationError(str(refusal)) from None

    def scheme(self) -> Scheme:
        data = self.cleaned_data
        defaults = {each.key: each.weight for each in self.syllabus.sections}
        chosen = tuple(step_id for step_id, is_asked in self._named("ask").items() if is_asked)
        return Scheme(
            asked=chosen if data["asked"] == CHOSEN else data["asked"],
            section_weights={
                key: weight
                for key, weight in self._named("section").items()
                if weight != defaults[key]
            },
            step_weights=self._named("weight"),
            tolerance=_fraction(data["tolerance"]),
            step_tolerances={id: _fraction(each) for id, each in self._named("tolerance").items()},
            carried_credit=_fraction(data["carried_credit"]),
            refused_readings=tuple(code for code, on in self._named("reading").items() if not on),
        )

    def _add_step(self, step: Step, scheme: Scheme, is_asked: bool) -> None:
        tolerance = scheme.step_tolerances.get(step.id)
        fields = {
            "ask": forms.BooleanField(label="Запитувати", initial=is_asked),
            "weight": NumberField(
                MOST_WEIGHT, "1", label="Вага", initial=scheme.step_weights.get(step.id)
            ),
            "tolerance": NumberField(
                100 * MOST_TOLERANCE, label="Допуск, %", initial=tolerance and 100 * tolerance
            ),
        }
        for kind, field in fields.items():
            field.required = False
            field.widget.attrs["aria-label"] = f"{field.label}: {step.title}"
            self.fields[f"{kind}.{step.id}"] = field

    def _named(self, kind: str) -> dict[str, Any]:
        return {
            name.removeprefix(f"{kind}."): value
            for name, value in self.cleaned_data.items()
            if name.startswith(f"{kind}.") and value is not None
        }


def _fraction(per_cent: float) -> float:
    return round(per_cent / 100, 10)
