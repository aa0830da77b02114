from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from brakeweb.installation.backups import BackupError, write_backup


class Command(BaseCommand):
    help = "Зберегти всі дані в один файл. Зупиняти сайт не треба."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="ФАЙЛ", help="куди записати копію")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            write_backup(file)
        except BackupError as error:
            raise CommandError(error) from error
        self.stdout.write(f"Резервну копію записано: {file}")
