"""Copying every row of every model from one database to another, of either kind."""

from itertools import islice
from typing import Any

from django.apps import apps
from django.core.management.color import no_style
from django.db import DataError, connections, models, transaction
from django.db.backends.base.base import BaseDatabaseWrapper

from brakeweb.text import storable

BATCH_ROWS = 200


def stored_models() -> list[type[models.Model]]:
    every = apps.get_models(include_auto_created=True)
    return [model for model in every if model._meta.managed and not model._meta.proxy]


def replace_all_rows(source: str, target: str) -> None:
    """Make the target hold exactly what the source holds, or leave it as it was."""
    reader, writer = connections[source], connections[target]
    tables = [model._meta.db_table for model in stored_models()]
    with transaction.atomic(source), transaction.atomic(target), writer.cursor() as cursor:
        if reader.vendor == "postgresql":
            # One moment for all tables, though people go on working.
            reader.cursor().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
        for statement in writer.ops.sql_flush(no_style(), tables):
            cursor.execute(statement)
        # Foreign keys are checked at the end, so the order of tables does not matter.
        for model in stored_models():
            try:
                _copy_rows(model, source, writer)
            except DataError as error:
                raise DataError(f"{model._meta.db_table}: {error}") from error
        writer.check_constraints()
        for statement in writer.ops.sequence_reset_sql(no_style(), stored_models()):
            cursor.execute(statement)


def _copy_rows(model: type[models.Model], source: str, writer: BaseDatabaseWrapper) -> None:
    """Plain INSERTs: saving through the model would restamp its automatic dates."""
    fields = [field for field in model._meta.local_fields if not field.generated]
    quote = writer.ops.quote_name
    columns = ", ".join(quote(str(field.column)) for field in fields)
    slots = ", ".join(["%s"] * len(fields))
    insert = f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({slots})"
    table = model._base_manager.using(source).order_by("pk")
    rows = table.values_list(*(field.attname for field in fields)).iterator(BATCH_ROWS)
    while batch := list(islice(rows, BATCH_ROWS)):
        prepared = [
            [_prepared(field, value, writer) for field, value in zip(fields, row, strict=True)]
            for row in batch
        ]
        with writer.cursor() as cursor:
            cursor.executemany(insert, prepared)


def _prepared(field: "models.Field[Any, Any]", value: Any, writer: BaseDatabaseWrapper) -> Any:
    if value is None and field.null:
        return None
    # SQLite keeps NUL in text, which PostgreSQL refuses.
    return field.get_db_prep_value(storable(value), writer)
