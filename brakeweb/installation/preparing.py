"""Bringing the database up to this version: one query when there is nothing to do."""

import hashlib
import secrets
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import DatabaseError, connection

from brakeweb.installation.locking import exclusively
from brakeweb.installation.models import Preparation
from variants import loading

POSTGRESQL_LOCK = 0x6272616B


def prepare() -> None:
    if _is_prepared():
        return
    from brakeweb.installation.pango import ensure_pango

    with _alone():
        if not _is_prepared():
            print(f"Готую базу даних. Тека даних: {settings.DATA_DIR}", file=sys.stderr)
            ensure_pango()
            bring_up_to_date()


def bring_up_to_date() -> None:
    call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
    loading.load_reference()
    mark_prepared()


def mark_prepared() -> None:
    Preparation.objects.all().delete()
    Preparation.objects.create(fingerprint=_fingerprint())


def create_first_administrator() -> tuple[str, str] | None:
    """The new administrator's name and password, or None if the site already has one."""
    with _alone():
        if User.objects.filter(is_superuser=True).exists():
            return None
        names = ("admin" if number == 1 else f"admin{number}" for number in count(1))
        name = next(name for name in names if not User.objects.filter(username=name).exists())
        password = secrets.token_hex(10)
        User.objects.create_superuser(name, password=password)
        return name, password


def _is_prepared() -> bool:
    try:
        return Preparation.objects.filter(fingerprint=_fingerprint()).exists()
    except DatabaseError:
        return False


def _fingerprint() -> str:
    digest = hashlib.sha256()
    for app in apps.get_app_configs():
        for migration in sorted(Path(app.path, "migrations").glob("*.py")):
            digest.update(f"{app.label}.{migration.name}".encode())
    for table in sorted(loading.DATA_DIR.glob("*.csv")):
        digest.update(table.read_bytes())
    return digest.hexdigest()


@contextmanager
def _alone() -> Iterator[None]:
    if connection.vendor != "postgresql":
        with exclusively(settings.DATA_DIR / "prepare.lock"):
            yield
        return
    # Processes that share PostgreSQL need not share a folder.
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [POSTGRESQL_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [POSTGRESQL_LOCK])
