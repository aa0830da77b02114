"""Correcting the reference tables. An edit is saved only if every variant still has a solution."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import Field, FloatField, QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils.text import capfirst

from calculations.formulas.notation import format_number
from variants import models
from variants.corrections import objections_to, shipped_twin, shipped_values_changed, update_sources
from variants.models.assignment import GRADES, LOAD_SHARES, TYPE_SHARES

SOURCE_HELP = "Якщо змінити значення й не чіпати цього поля, джерелом стане «виправлено кафедрою»."


class NumberInput(forms.TextInput):
    """Shows 22 for 22.0. The browser's own number box takes a comma only in some languages."""

    def format_value(self, value: Any) -> str | None:
        if isinstance(value, float):
            return repr(value).removesuffix(".0").replace(".", ",")
        return super().format_value(value)


class NumberField(forms.FloatField):
    def to_python(self, value: Any) -> Any:
        typed = value.replace(",", ".").replace("−", "-") if isinstance(value, str) else value
        return super().to_python(typed)


class CorrectionForm(forms.ModelForm[Any]):
    def _post_clean(self) -> None:
        # Only after this does the instance hold the edit, with its own limits checked.
        super()._post_clean()  # type: ignore[misc]
        if not self.errors and self.has_changed():
            for objection in objections_to(self.instance):
                self.add_error(None, f"Не збережено. {objection}")


class ReferenceAdmin(admin.ModelAdmin[Any]):
    form = CorrectionForm
    formfield_overrides = {
        FloatField: {"form_class": NumberField, "widget": NumberInput({"size": 10})}
    }
    actions = None

    class Media:
        css = {"all": ["css/reference-admin.css"]}

    # Django's titles put the model's name after a verb, where Ukrainian would decline it.
    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        return super().changelist_view(request, {"title": capfirst(self.opts.verbose_name_plural)})

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> HttpResponse:
        context["title"] = capfirst(self.opts.verbose_name)
        return super().render_change_form(request, context, *args, **kwargs)

    # The method finds its rows by their keys, and loading would bring a deleted row back.
    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def get_object(self, request: HttpRequest, object_id: str, from_field: Any = None) -> Any:
        return None if "\0" in object_id else super().get_object(request, object_id, from_field)

    def get_exclude(self, request: HttpRequest, obj: Any = None) -> tuple[str, ...]:
        return self.model.key_fields if obj else ()

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> tuple[str, ...]:
        return ("corrections",) if obj else ()

    def get_list_display(self, request: HttpRequest) -> Any:
        return ("row", *self.list_display, *self.model.source_fields, "corrections")

    def formfield_for_dbfield(
        self, db_field: "Field[Any, Any]", request: HttpRequest, **kwargs: Any
    ) -> Any:
        if db_field.name in self.model.source_fields:
            kwargs["help_text"] = SOURCE_HELP
        if db_field.name in ("note", "title", "wagon_name"):
            kwargs["widget"] = forms.TextInput({"class": "vLargeTextField"})
        return super().formfield_for_dbfield(db_field, request, **kwargs)

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        update_sources(obj)
        super().save_model(request, obj, form, change)

    @admin.display(description="Запис")
    def row(self, row: models.ReferenceRow) -> str:
        return str(row)

    @admin.display(description="До виправлення")
    def corrections(self, row: models.ReferenceRow) -> str:
        if shipped_twin(row) is None:
            return "додано кафедрою"
        fields = {field.name: field for field in row._meta.fields}
        changes = shipped_values_changed(row).items()
        return "; ".join(_was(fields[name], value) for name, value in changes) or "—"


def _was(field: "Field[Any, Any]", value: Any) -> str:
    shown = format_number(value) if isinstance(value, float) else value
    return f"{field.verbose_name}: {dict(field.flatchoices).get(value, shown) or 'порожньо'}"


@admin.register(models.Variant)
class VariantAdmin(ReferenceAdmin):
    list_display = ("wagon_name", "locomotive", "initial_speed", "braking", "shoes")
    list_filter = ("wagon_kind", "braking", "shoes")
    fieldsets = [
        (None, {"fields": ["corrections"]}),
        (
            "Тема",
            {"fields": ["wagon_name", "wagon_kind", "wagon_axles", "wagon_capacity", "wagon_tare"]},
        ),
        ("Локомотив", {"fields": ["locomotive", "design_speed", "traction", "ruling_grade"]}),
        ("Гальмування", {"fields": ["initial_speed", "braking", "shoes"]}),
        ("Склад поїзда за вагою", {"fields": TYPE_SHARES}),
        ("Із них", {"fields": LOAD_SHARES}),
        ("Профіль колії", {"fields": [*GRADES, "curve_radius", "curve_length"]}),
    ]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return super().get_queryset(request).select_related("locomotive")


@admin.register(models.SelectionCell)
class SelectionCellAdmin(ReferenceAdmin):
    list_display = ("first", "second", "third")
    list_filter = ("title", "digit")


@admin.register(models.Locomotive)
class LocomotiveAdmin(ReferenceAdmin):
    list_display = ("axles", "mass", "length", "shoe_force")

    def has_add_permission(self, request: HttpRequest) -> bool:
        return self.has_change_permission(request)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        is_added = obj is not None and shipped_twin(obj) is None
        return is_added and self.has_change_permission(request)


@admin.register(models.WagonType)
class WagonTypeAdmin(ReferenceAdmin):
    list_display = ("axles", "capacity", "tare", "length")


@admin.register(models.ShoeForce)
class ShoeForceAdmin(ReferenceAdmin):
    list_display = ("force",)


@admin.register(models.RiggingRow)
class RiggingRowAdmin(ReferenceAdmin):
    list_display = (
        *("cast_iron_a", "cast_iron_b", "composite_a", "composite_b"),
        *("bogie_v", "bogie_g"),
    )


@admin.register(models.AdjusterDrive)
class AdjusterDriveAdmin(ReferenceAdmin):
    list_display = ("cast_iron_z", "composite_z", "d", "e", "note")


@admin.register(models.PartSizes)
class PartSizesAdmin(ReferenceAdmin):
    list_display = ("lever_width", "lever_thickness", "lug_radius", "hanger_diameter")


@admin.register(models.Norms)
class NormsAdmin(ReferenceAdmin):
    list_display = ("cylinder_pressure", "freight_force", "passenger_force")


@admin.register(models.DistanceLimit)
class DistanceLimitAdmin(ReferenceAdmin):
    list_display = ("distance", "note")
