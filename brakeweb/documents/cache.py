"""Files that are slow to make, kept on disk under a key that covers their data and the code.

The folder may be deleted or refuse writes at any moment: that costs time and nothing else.
"""

import hashlib
import json
import logging
import os
import shutil
import threading
import uuid
from collections.abc import Callable
from contextlib import suppress
from dataclasses import fields
from functools import cache
from pathlib import Path
from typing import Any
from weakref import WeakValueDictionary

from django.conf import settings

logger = logging.getLogger(__name__)

CODE_SUFFIXES = (".py", ".html", ".css", ".svg", ".csv", ".json", ".ttf")

_builders: WeakValueDictionary[Path, threading.Lock] = WeakValueDictionary()
_builders_guard = threading.Lock()


def cached_file(kind: str, key_data: object, build: Callable[[], bytes]) -> bytes:
    """What `build` returns, made once for a kind and key. The key is JSON data or dataclasses."""
    path = _path(kind, key_data)
    if content := _read(path):
        return content
    with _builders_guard:
        builder = _builders.setdefault(path, threading.Lock())
    # Those who ask at the same moment wait for the first instead of all building.
    with builder:
        if content := _read(path):
            return content
        content = build()
        _write(path, content)
    return content


def stored_file(kind: str, key_data: object) -> bytes | None:
    """The cached file if it has been made. Never builds."""
    return _read(_path(kind, key_data))


@cache
def code_version() -> str:
    """A digest of the source, templates, styles, fonts and shipped data."""
    packages = [
        settings.PACKAGE_DIR.parent / name for name in ("brakeweb", "calculations", "variants")
    ]
    digest = hashlib.sha256()
    for root in (*packages, settings.ASSETS_DIR / "templates", settings.ASSETS_DIR / "static"):
        for folder, subfolders, names in os.walk(root):
            subfolders[:] = sorted(set(subfolders) - {"__pycache__"})
            for name in sorted(names):
                if name.endswith(CODE_SUFFIXES):
                    digest.update(name.encode() + Path(folder, name).read_bytes())
    return digest.hexdigest()[:16]


def _path(kind: str, key_data: object) -> Path:
    key = json.dumps(key_data, sort_keys=True, default=_fields)
    name = f"{kind}-{hashlib.sha256(key.encode()).hexdigest()[:32]}"
    return Path(settings.CACHE_DIR, "documents", code_version(), name)


def _fields(record: Any) -> dict[str, Any]:
    """`asdict` without its deep copy, which would cost more than reading the file."""
    return {field.name: getattr(record, field.name) for field in fields(record)}


def _read(path: Path) -> bytes | None:
    try:
        return path.read_bytes() or None
    except OSError:
        return None


def _write(path: Path, content: bytes) -> None:
    draft = path.with_name(f"{uuid.uuid4().hex}.part")
    try:
        if not path.parent.is_dir():
            path.parent.mkdir(parents=True, exist_ok=True)
            _drop_other_versions(path.parent)
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            # Otherwise a power cut could leave half a file under the final name.
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        logger.warning("Не вдалося записати файл у кеш: %s", error)
        with suppress(OSError):
            draft.unlink()


def _drop_other_versions(current: Path) -> None:
    for folder in current.parent.iterdir():
        if folder != current:
            shutil.rmtree(folder, ignore_errors=True)
