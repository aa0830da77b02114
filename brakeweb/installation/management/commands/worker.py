import sys
import threading
import time
from argparse import ArgumentParser
from contextlib import suppress
from datetime import timedelta
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.db import Error as DatabaseError
from django.db import close_old_connections

from brakeweb.jobs.models import Job
from brakeweb.jobs.sweeper import Sweeper

# Celery normally takes a job at once; one that waits this long was probably never delivered.
UNDELIVERED_AFTER = timedelta(seconds=5)
PULSE_SECONDS = 5
SILENT_SECONDS = 60


class Command(BaseCommand):
    help = "Запустити обробник фонових робіт (Celery через REDIS_URL)."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--check", action="store_true", help="лише перевірити, чи обробник уже працює"
        )

    def handle(self, *args: Any, check: bool, **options: Any) -> None:
        pulse = settings.DATA_DIR / "worker.pulse"
        if check:
            if not pulse.exists() or time.time() - pulse.stat().st_mtime > SILENT_SECONDS:
                raise CommandError("Обробник фонових робіт не відповідає.")
            return
        if not settings.REDIS_URL:
            raise CommandError(
                "REDIS_URL не задано. Без Redis обробник не потрібен: фонові роботи виконує сайт."
            )
        from brakeweb.celery import app

        Sweeper(overdue_by=UNDELIVERED_AFTER).start()
        threading.Thread(target=_beat, args=[pulse], name="pulse", daemon=True).start()
        print("Обробник фонових робіт працює (зупинити: Ctrl+C)", file=sys.stderr, flush=True)
        # One process with no forks behaves the same on every system; start more for more cores.
        alone = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
        app.worker_main(["--quiet", "worker", "--pool=solo", "--loglevel=WARNING", *alone])


def _beat(pulse: Path) -> None:
    """Touch the file for as long as this process can reach the queue."""
    while True:
        with suppress(DatabaseError, OSError):
            close_old_connections()
            Job.objects.exists()
            pulse.touch()
        time.sleep(PULSE_SECONDS)
