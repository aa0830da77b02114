"""A backup is a gzipped SQLite database, whichever database it was made from.

It holds its own record of applied migrations, so a later version opens it by migrating a copy.
"""

import gzip
import os
import shutil
import sqlite3
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.conf import settings
from django.contrib.contenttypes.models import ContentType
from django.db import DEFAULT_DB_ALIAS, DatabaseError, connection, connections
from django.db.migrations.executor import MigrationExecutor
from django.db.utils import ConnectionHandler
from django.utils import timezone

from brakeweb.installation.copying import replace_all_rows
from brakeweb.installation.preparing import bring_up_to_date

SCRATCH = "backup"
SQLITE_HEADER = b"SQLite format 3\0"
GZIP_FAULTS = (gzip.BadGzipFile, EOFError, zlib.error)


class BackupError(Exception):
    """Nothing was changed; the message says why."""


def write_backup(path: Path) -> None:
    if path.is_dir():
        raise BackupError(f"{path} — це тека. Вкажіть ім’я файлу.")
    if path.exists() and path.stat().st_size and not _looks_like_backup(path):
        raise BackupError(f"Файл {path} уже є, і це не резервна копія. Вкажіть інше ім’я.")
    if not path.parent.is_dir():
        raise BackupError(f"Теки {path.parent} немає.")
    # Beside the target and private, so that the last good copy is replaced only by a whole one.
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        snapshot, packed = Path(folder, "snapshot"), Path(folder, "packed")
        _write_snapshot(snapshot)
        packed.touch(mode=0o600)
        with snapshot.open("rb") as plain, packed.open("wb") as file:
            with gzip.GzipFile("", "wb", 6, file) as compressed:
                shutil.copyfileobj(plain, compressed)
            file.flush()
            os.fsync(file.fileno())
        packed.replace(path)


def restore_backup(path: Path) -> Path:
    """Replace all data with the backup's, and return a backup of what was there before."""
    with tempfile.TemporaryDirectory(dir=settings.DATA_DIR) as folder:
        snapshot = Path(folder, "snapshot")
        _unpack(path, snapshot)
        with _attached(snapshot):
            _upgrade(path)
        previous = _keep_current_data()
        with _attached(snapshot):
            try:
                replace_all_rows(SCRATCH, DEFAULT_DB_ALIAS)
            except DatabaseError as error:
                raise BackupError(f"Копію не відновлено, дані не змінено: {error}") from error
    ContentType.objects.clear_cache()
    bring_up_to_date()
    return previous


def _write_snapshot(snapshot: Path) -> None:
    if connection.vendor == "sqlite":
        # Holds up no writer, and leaves out the free pages where erased rows linger.
        with connection.cursor() as cursor:
            cursor.execute("VACUUM INTO %s", [str(snapshot)])
        return
    with _attached(snapshot):
        _migrate(MigrationExecutor(connections[SCRATCH]))
        replace_all_rows(DEFAULT_DB_ALIAS, SCRATCH)


def _looks_like_backup(path: Path) -> bool:
    try:
        with gzip.open(path) as file:
            return file.read(len(SQLITE_HEADER)) == SQLITE_HEADER
    except GZIP_FAULTS:
        return False


def _unpack(path: Path, snapshot: Path) -> None:
    if not path.is_file():
        raise BackupError(f"Файлу {path} немає.")
    if not _looks_like_backup(path):
        raise BackupError(f"Файл {path} не є резервною копією Brakeweb.")
    damaged = BackupError(f"Резервну копію {path} пошкоджено або скопійовано не повністю.")
    try:
        with gzip.open(path) as compressed, snapshot.open("wb") as plain:
            shutil.copyfileobj(compressed, plain)
        with closing(sqlite3.connect(snapshot)) as database:
            if database.execute("PRAGMA quick_check").fetchone() != ("ok",):
                raise damaged
    except (*GZIP_FAULTS, sqlite3.DatabaseError) as error:
        raise damaged from error


def _upgrade(path: Path) -> None:
    executor = MigrationExecutor(connections[SCRATCH])
    applied, shipped = set(executor.loader.applied_migrations), executor.loader.disk_migrations
    if ("variants", "0001_initial") not in applied:
        raise BackupError(f"Файл {path} не є резервною копією Brakeweb.")
    squashed = {key for migration in shipped.values() for key in migration.replaces}
    if applied - shipped.keys() - squashed:
        raise BackupError(f"Копію {path} зроблено новішою версією. Спершу оновіть Brakeweb.")
    _migrate(executor)


def _migrate(executor: MigrationExecutor) -> None:
    executor.migrate(executor.loader.graph.leaf_nodes())


def _keep_current_data() -> Path:
    folder: Path = settings.DATA_DIR / "backups"
    folder.mkdir(exist_ok=True)
    path = folder / f"before-restore-{timezone.localtime():%Y%m%d-%H%M%S-%f}.brakeweb"
    write_backup(path)
    return path


@contextmanager
def _attached(snapshot: Path) -> Iterator[None]:
    """Make an SQLite file known to Django as SCRATCH."""
    config = {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": str(snapshot),
        "OPTIONS": {"init_command": "PRAGMA synchronous=OFF"},
    }
    connections[SCRATCH] = ConnectionHandler({DEFAULT_DB_ALIAS: {}, SCRATCH: config})[SCRATCH]
    try:
        yield
    finally:
        connections[SCRATCH].close()
        del connections[SCRATCH]
