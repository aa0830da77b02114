"""A thread that does due jobs straight from the database.

Without Redis it is the only worker. Beside Celery it picks up what Redis lost or never got,
and the jobs of workers that died.
"""

import logging
import threading
import time
from datetime import timedelta

from django.db import close_old_connections, connection
from django.utils import timezone

from brakeweb.jobs.models import Job
from brakeweb.jobs.running import run_pending

logger = logging.getLogger(__name__)

POLL_SECONDS = 1
KEEP_FINISHED = timedelta(days=7)
TIDY_SECONDS = 3600

new_job = threading.Event()


def delete_old_jobs() -> None:
    Job.objects.filter(finished_at__lt=timezone.now() - KEEP_FINISHED).only("pk").delete()


class Sweeper(threading.Thread):
    def __init__(self, overdue_by: timedelta = timedelta(0)) -> None:
        # A daemon, because the lease of an interrupted job runs out and the job is done again.
        super().__init__(name="jobs", daemon=True)
        self._overdue_by = overdue_by
        self._stopping = False

    def run(self) -> None:
        tidy_at = time.monotonic()
        while not self._stopping:
            new_job.clear()
            try:
                close_old_connections()
                run_pending(self._overdue_by)
                if time.monotonic() >= tidy_at:
                    delete_old_jobs()
                    tidy_at = time.monotonic() + TIDY_SECONDS
            except Exception as error:
                logger.warning("Черга завдань недоступна: %s", error)
            new_job.wait(POLL_SECONDS)
        connection.close()

    def stop(self) -> None:
        """Finish what is due and end."""
        self._stopping = True
        new_job.set()
        self.join()
