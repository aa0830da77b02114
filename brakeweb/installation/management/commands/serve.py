import os
import signal
import sys
from argparse import ArgumentParser
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.db import connection

from brakeweb import environment
from brakeweb.installation.pango import ensure_pango
from brakeweb.installation.preparing import create_first_administrator

THREADS = 8
# A browser holds up to six connections. Windows can watch only 512 sockets.
CONNECTIONS = 500 if sys.platform == "win32" else 2000


class Command(BaseCommand):
    help = "Запустити сайт. Адресу задають BRAKEWEB_BIND і BRAKEWEB_PORT."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--gunicorn", action="store_true", help="кілька процесів gunicorn замість waitress"
        )

    def handle(self, *args: Any, gunicorn: bool, **options: Any) -> None:
        address = f"{settings.BIND}:{environment.port()}"
        ensure_pango()
        _allow_many_open_files()
        if gunicorn:
            self.serve_with_gunicorn(address)
        else:
            self.serve_with_waitress(address)

    def serve_with_waitress(self, address: str) -> None:
        from waitress import create_server

        from brakeweb.wsgi import application

        try:
            server = create_server(
                application,
                listen=address,
                threads=THREADS,
                connection_limit=CONNECTIONS,
                backlog=CONNECTIONS,
                asyncore_use_poll=True,
                # Above the site's own limit, which refuses in words that a teacher can act on.
                max_request_body_size=2 * settings.MAX_REQUEST_BYTES,
                # Kept in memory, because on a full disk waitress would just drop the connection.
                inbuf_overflow=settings.DATA_UPLOAD_MAX_MEMORY_SIZE,
                outbuf_overflow=settings.DATA_UPLOAD_MAX_MEMORY_SIZE,
                # The site decides which proxies to believe, in the same way under any server.
                clear_untrusted_proxy_headers=False,
                ident="",
            )
        except (OSError, ValueError) as error:
            raise CommandError(
                f"Не вдалося зайняти адресу {address}: {error}. "
                "Можливо, сайт уже запущено. Інший порт задає BRAKEWEB_PORT."
            ) from error
        self.greet(address)
        signal.signal(signal.SIGTERM, lambda *_: sys.exit())
        server.run()

    def serve_with_gunicorn(self, address: str) -> None:
        if sys.platform == "win32":
            raise CommandError("gunicorn не працює у Windows. Запустіть сайт без --gunicorn.")
        processes = environment.whole_number("BRAKEWEB_PROCESSES", 2, 1, 64)
        self.greet(address)
        options = [f"--bind={address}", f"--workers={processes}", f"--threads={THREADS}"]
        gunicorn = [sys.executable, "-P", "-m", "gunicorn", *options, "--timeout=120"]
        os.execv(sys.executable, [*gunicorn, "brakeweb.wsgi"])

    def greet(self, address: str) -> None:
        if administrator := create_first_administrator():
            name, password = administrator
            lines = f"  Ім’я користувача: {name}\n  Пароль: {password}"
            print(f"Створено адміністратора. Пароль показано лише раз.\n{lines}", file=sys.stderr)
        print(f"Сайт працює: http://{address}/ (зупинити: Ctrl+C)", file=sys.stderr, flush=True)
        connection.close()


def _allow_many_open_files() -> None:
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, 2 * CONNECTIONS), hard))
