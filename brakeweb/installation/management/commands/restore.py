import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from brakeweb.installation.backups import BackupError, restore_backup


class Command(BaseCommand):
    help = "Замінити всі дані резервною копією. Теперішні дані спершу буде збережено окремо."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="ФАЙЛ", help="копія від команди backup")
        parser.add_argument("--yes", action="store_true", help="не питати підтвердження")

    def handle(self, *args: Any, file: Path, yes: bool, **options: Any) -> None:
        if not yes and sys.stdin.isatty() and not _is_confirmed():
            raise CommandError("Скасовано, дані не змінено.")
        try:
            previous = restore_backup(file)
        except BackupError as error:
            raise CommandError(error) from error
        self.stdout.write(f"Дані відновлено з {file}.\nПопередні дані збережено: {previous}")


def _is_confirmed() -> bool:
    try:
        answer = input("Замінити всі дані сайту цією копією? (так/ні) ")
    except EOFError:
        return False
    return answer.strip().lower() in {"так", "yes", "y"}
