"""A command's result written where the user asked."""

from pathlib import Path

from django.core.management.base import CommandError


def write_output(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except FileNotFoundError as error:
        raise CommandError(f"Не вдалося записати «{path}»: такої теки немає.") from error
    except IsADirectoryError as error:
        raise CommandError(f"«{path}» — це тека. Вкажіть назву файлу.") from error
    except OSError as error:
        raise CommandError(f"Не вдалося записати «{path}»: {error.strerror}.") from error
