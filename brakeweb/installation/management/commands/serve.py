import sys
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.db import connection

from brakeweb import environment
from brakeweb.installation.pango import ensure_pango
from brakeweb.installation.preparing import create_first_administrator
from brakeweb.installation.servers import listen, run_gunicorn, run_waitress


class Command(BaseCommand):
    help = "Запустити сайт. Адресу задають BRAKEWEB_BIND і BRAKEWEB_PORT."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--gunicorn", action="store_true", help="gunicorn замість waitress")

    def handle(self, *args: Any, gunicorn: bool, **options: Any) -> None:
        port = environment.whole_number("BRAKEWEB_PORT", 8000, 1, 65535)
        processes = environment.whole_number("BRAKEWEB_PROCESSES", 2, 1, 64)
        if gunicorn and sys.platform == "win32":
            raise CommandError("gunicorn не працює у Windows. Запустіть сайт без --gunicorn.")
        ensure_pango()
        try:
            listener = listen(settings.BIND, port)
        except OSError as error:
            raise CommandError(
                f"Не вдалося зайняти адресу {settings.BIND}:{port}: {error.strerror}. "
                "Можливо, сайт уже запущено. Інший порт задає BRAKEWEB_PORT."
            ) from error
        if administrator := create_first_administrator():
            name, password = administrator
            lines = f"  Ім’я користувача: {name}\n  Пароль: {password}"
            print(f"Створено адміністратора. Пароль показано лише раз.\n{lines}", file=sys.stderr)
        address = f"http://{settings.BIND}:{port}/"
        print(f"Сайт працює: {address} (зупинити: Ctrl+C)", file=sys.stderr, flush=True)
        connection.close()
        (run_gunicorn if gunicorn else run_waitress)(listener, processes)
