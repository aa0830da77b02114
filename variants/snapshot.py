"""The reference tables read in one query of one row.

Every student's page asks for them, so that a correction made by any process counts at once.
Row by row that tripled the server's time under a crowd: each row hands the interpreter over to
another thread. As text, a snapshot is also the key for whatever is built from it.
"""

import json
from functools import cache
from typing import Any

from django.db import connection

from variants import models
from variants.loading import FILES

Snapshot = tuple[str, ...]

TABLES = tuple(model for model in FILES if model is not models.SelectionCell)
# The tables of which one variant needs one row, and the field that holds its number.
VARIANT_FIELDS: dict[type[Any], str] = {models.Variant: "pk", models.Locomotive: "variants"}
ROWS_AS_JSON = {
    "sqlite": "json_group_array(json_array({}))",
    "postgresql": "coalesce(json_agg(json_build_array({}))::text, '[]')",
}


def take_snapshot(number: int | None = None) -> Snapshot:
    """All that the inputs of one variant depend on, or of all variants."""
    parameters = [] if number is None else [number] * len(VARIANT_FIELDS)
    with connection.cursor() as cursor:
        cursor.execute(_query(connection.vendor, one_variant=number is not None), parameters)
        return tuple(cursor.fetchone())


def rows_of(snapshot: Snapshot) -> dict[type[Any], list[Any]]:
    return {
        model: [_row(model, values) for values in json.loads(text)]
        for model, text in zip(TABLES, snapshot, strict=True)
    }


def _row(model: type[Any], values: list[Any]) -> Any:
    pairs = zip(model._meta.fields, values, strict=True)
    return model(*(field.to_python(value) for field, value in pairs))


@cache
def _query(vendor: str, one_variant: bool) -> str:
    tables = []
    for model in TABLES:
        rows = model._default_manager.all()
        if one_variant and model in VARIANT_FIELDS:
            rows = rows.filter(**{VARIANT_FIELDS[model]: 1})  # 1 stands for the parameter
        columns = ", ".join(f'"{field.column}"' for field in model._meta.fields)
        select, _ = rows.query.sql_with_params()
        tables.append(f"(SELECT {ROWS_AS_JSON[vendor].format(columns)} FROM ({select}) AS found)")
    return f"SELECT {', '.join(tables)}"
