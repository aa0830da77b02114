"""What the reference tables share: keys, source marks and limits on values."""

from typing import Any, ClassVar, TypeVar

from django.core.validators import BaseValidator, MaxValueValidator, MinValueValidator
from django.db import models

from calculations.course.inputs import SOURCE_TITLES


class ReferenceRow(models.Model):
    # The fields by which the method and the loader find a row; nobody may edit them.
    key_fields: ClassVar[tuple[str, ...]] = ("key",)
    # Each source mark and the fields it vouches for.
    source_fields: ClassVar[dict[str, tuple[str, ...]]] = {}

    class Meta:
        abstract = True

    def natural_key(self) -> tuple[Any, ...]:
        return tuple(getattr(self, name) for name in self.key_fields)


def between(low: float, high: float) -> list[BaseValidator]:
    limits = f"від {low:g} до {high:g}".replace(".", ",")
    message = f"Значення має бути {limits}."
    return [MinValueValidator(low, message), MaxValueValidator(high, message)]


def measure(title: str, low: float, high: float) -> "models.FloatField[float, float]":
    return models.FloatField(title, validators=between(low, high))


def source_mark(title: str = "джерело", *, blank: bool = False) -> "models.CharField[str, str]":
    return models.CharField(title, max_length=16, choices=SOURCE_TITLES, blank=blank)


def remark() -> "models.CharField[str, str]":
    return models.CharField("примітка", max_length=300, blank=True)


Row = TypeVar("Row", bound=ReferenceRow)


def constrained(model: type[Row]) -> type[Row]:
    """Make the database enforce the limits and choices that the model's fields declare."""
    options = model._meta
    for field in options.fields:
        # Not `field.validators`, which adds the limits of whichever database is in use.
        declared = field._validators  # type: ignore[attr-defined]
        limits = {type(check): getattr(check, "limit_value", None) for check in declared}
        if field.choices:
            allowed = [value for value, _ in field.flatchoices] + [""] * field.blank
            condition = models.Q((f"{field.name}__in", allowed))
        elif MinValueValidator in limits:
            span = (limits[MinValueValidator], limits[MaxValueValidator])
            condition = models.Q((f"{field.name}__range", span))
        else:
            continue
        name = f"{options.model_name}_{field.name}_allowed"
        check = models.CheckConstraint(condition=condition, name=name)
        options.constraints = [*options.constraints, check]
    # Migrations read only the options that a model is on record as having set.
    options.original_attrs["constraints"] = options.constraints
    return model
