"""What the environment says about this installation. Needs no Django, so it is cheap to import."""

import os
import secrets
import sys
from pathlib import Path
from typing import Any

PACKAGE_DIR = Path(__file__).resolve().parent
# A wheel carries templates and static files inside the package; a checkout keeps them beside it.
IS_INSTALLED = (PACKAGE_DIR / "templates").is_dir()
SQLITE_FILE = "brakeweb.sqlite3"
DEMO_FOLDER = "demo"


class SetupError(Exception):
    """The installation cannot start; the message tells the administrator what to change."""


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def flag(name: str) -> bool:
    value = text(name, "0").lower()
    if value not in {"1", "true", "yes", "0", "false", "no"}:
        raise SetupError(f"{name} має бути 1 або 0, а не «{value}».")
    return value in {"1", "true", "yes"}


def whole_number(name: str, default: int, lowest: int, highest: int) -> int:
    value = text(name, str(default))
    if not (value.isdecimal() and len(value) < 10 and lowest <= int(value) <= highest):
        raise SetupError(f"{name} має бути цілим числом від {lowest} до {highest}, а не «{value}».")
    return int(value)


def port() -> int:
    return whole_number("BRAKEWEB_PORT", 8000, 1, 65535)


def switch_to_demo() -> None:
    """A folder of its own, and none of the real site's services."""
    os.environ["BRAKEWEB_DATA_DIR"] = str(data_dir() / DEMO_FOLDER)
    for name in ("DATABASE_URL", "REDIS_URL"):
        os.environ.pop(name, None)


def data_dir() -> Path:
    """The folder that holds all state, made if it is missing."""
    folder = Path(text("BRAKEWEB_DATA_DIR") or _default_data_dir()).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise SetupError(
            f"Не вдалося створити теку даних {folder}: {error.strerror}. "
            "Вкажіть іншу у BRAKEWEB_DATA_DIR."
        ) from error
    return folder


def _default_data_dir() -> Path:
    if not IS_INSTALLED:
        return PACKAGE_DIR.parent / ".data"
    if sys.platform == "win32":
        return Path(text("LOCALAPPDATA", "~/AppData/Local"), "brakeweb")
    return Path(text("XDG_DATA_HOME", "~/.local/share"), "brakeweb")


def secret_key() -> str:
    """BRAKEWEB_SECRET_KEY, or else a key that the first start leaves in the data folder."""
    if key := text("BRAKEWEB_SECRET_KEY"):
        return key
    path = data_dir() / "secret_key"
    if not (path.exists() and path.stat().st_size):
        # Appending lets two first starts race safely: both then read the same first line.
        with open(path, "a", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(secrets.token_urlsafe(50) + "\n")
    return path.read_text().partition("\n")[0]


def database() -> dict[str, Any]:
    """Django's description of the database: DATABASE_URL, or else SQLite in the data folder."""
    import dj_database_url

    sqlite = "django.db.backends.sqlite3"
    config: dict[str, Any] = {"ENGINE": sqlite, "NAME": str(data_dir() / SQLITE_FILE)}
    if url := text("DATABASE_URL"):
        try:
            config = dict(dj_database_url.parse(url))
        except ValueError as error:
            raise SetupError(
                "DATABASE_URL має вигляд postgresql://користувач:пароль@сервер:5432/база; "
                "особливі знаки в паролі кодують через %."
            ) from error
    if config["ENGINE"] == sqlite:
        # IMMEDIATE makes writers queue; otherwise one that began by reading fails at once.
        options = {"init_command": "PRAGMA journal_mode=WAL", "transaction_mode": "IMMEDIATE"}
        config["OPTIONS"] = {**options, "timeout": 30}
    else:
        config["OPTIONS"] = {"connect_timeout": 5, **config.get("OPTIONS", {})}
    return config | {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
