"""The reference data that ships with the project, and putting it into the database."""

import csv
from pathlib import Path

from django.db import transaction

from variants import models
from variants.models.base import Row

DATA_DIR = Path(__file__).parent / "data"
# In the order that foreign keys need. A model's files hold columns of the same rows.
FILES: dict[type[models.ReferenceRow], tuple[str, ...]] = {
    models.Locomotive: ("locomotives.csv",),
    models.WagonType: ("wagon_types.csv",),
    models.ShoeForce: ("shoe_forces.csv",),
    models.RiggingRow: ("table_b1.csv",),
    models.AdjusterDrive: ("table_4.csv",),
    models.PartSizes: ("part_sizes.csv",),
    models.Norms: ("norms.csv",),
    models.DistanceLimit: ("distance_limits.csv",),
    models.Variant: ("topics.csv", "table_a2.csv"),
    models.SelectionCell: ("table_a1.csv",),
}


def shipped_rows(model: type[Row]) -> list[Row]:
    """The model's rows as the data files have them, unsaved."""
    tables = [
        csv.DictReader((DATA_DIR / name).read_text(encoding="utf-8").splitlines())
        for name in FILES[model]
    ]
    fields = {field.name: field for field in model._meta.fields}
    return [
        model(
            **{
                fields[name].attname: fields[name].to_python(text)
                for part in parts
                for name, text in part.items()
                if text
            }
        )
        for parts in zip(*tables, strict=True)
    ]


def load_reference() -> int:
    """Add the shipped rows that the database lacks and return how many. Corrections stay."""
    added = 0
    with transaction.atomic():
        for model in FILES:
            table = model._default_manager
            present = set(table.values_list(*model.key_fields))
            missing = [row for row in shipped_rows(model) if row.natural_key() not in present]
            # Another process that starts at the same moment may add them first.
            table.bulk_create(missing, ignore_conflicts=True)
            added += len(missing)
    return added
