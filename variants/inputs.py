"""Rows of the reference tables turned into the inputs of a calculation."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import fields
from functools import cache, lru_cache
from typing import Any, TypeVar

from calculations.course import inputs as plain
from calculations.course.inputs import CourseInputs
from variants import models
from variants.loading import shipped_rows
from variants.models.assignment import GRADES
from variants.snapshot import Snapshot, rows_of, take_snapshot

Record = TypeVar("Record")
# Gives all the rows of a model: from the database, the data files, or an edit not yet saved.
RowSource = Callable[[type[Any]], Sequence[Any]]
LARGEST_KEY = 2**15 - 1


def course_inputs(number: int) -> CourseInputs:
    """Raises Variant.DoesNotExist for an unknown number."""
    found = _inputs_of(take_snapshot(number)) if 0 < number <= LARGEST_KEY else {}
    if number not in found:
        raise models.Variant.DoesNotExist(f"Варіанта {number} немає.")
    return found[number]


def all_course_inputs() -> dict[int, CourseInputs]:
    return dict(_inputs_of(take_snapshot()))


@cache
def shipped_inputs() -> dict[int, CourseInputs]:
    """The inputs of all variants as shipped. Needs no database."""
    return inputs_from(shipped_rows, shipped_rows(models.Variant))


def stored_rows(model: type[Any]) -> Sequence[Any]:
    return list(model.objects.all())


def inputs_from(rows: RowSource, variants: Iterable[models.Variant]) -> dict[int, CourseInputs]:
    locomotives = {row.series: row for row in rows(models.Locomotive)}
    wagon_types = rows(models.WagonType)
    common: dict[str, Any] = {
        "shoe_forces": _records(plain.ShoeForce, rows(models.ShoeForce)),
        "rigging_rows": _records(plain.RiggingRow, rows(models.RiggingRow)),
        "adjuster_drives": _records(plain.AdjusterDrive, rows(models.AdjusterDrive)),
        "part_sizes": _records(plain.PartSizes, rows(models.PartSizes)),
        "norms": _record(plain.Norms, rows(models.Norms)[0]),
        "distance_limits": _records(plain.DistanceLimit, rows(models.DistanceLimit)),
    }
    return {
        variant.number: _record(
            CourseInputs,
            variant,
            variant=variant.number,
            wagon=_record(plain.Wagon, variant, prefix="wagon_"),
            locomotive=_record(plain.Locomotive, locomotives[variant.locomotive_id]),
            wagon_types=tuple(
                _record(plain.WagonType, row, share=share)
                for row in wagon_types
                if (share := getattr(variant, f"{row.key}_share"))
            ),
            grades=tuple(getattr(variant, name) for name in GRADES),
            **common,
        )
        for variant in variants
    }


@lru_cache(maxsize=128)
def _inputs_of(snapshot: Snapshot) -> dict[int, CourseInputs]:
    rows = rows_of(snapshot)
    return inputs_from(rows.__getitem__, rows[models.Variant])


def _record(kind: type[Record], row: object, /, prefix: str = "", **given: Any) -> Record:
    """A dataclass whose fields, but for those given, are the row's fields of the same names."""
    names = [field.name for field in fields(kind) if field.name not in given]  # type: ignore[arg-type]
    return kind(**{name: getattr(row, prefix + name) for name in names}, **given)


def _records(kind: type[Record], rows: Iterable[object]) -> tuple[Record, ...]:
    return tuple(_record(kind, row) for row in rows)
