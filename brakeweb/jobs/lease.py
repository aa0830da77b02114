"""A worker's hold on a job."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from typing import Any

from django.conf import settings
from django.db import Error as DatabaseError
from django.db import connection
from django.utils import timezone

from brakeweb.jobs.models import Job
from brakeweb.jobs.traffic import traffic
from brakeweb.jobs.work import Progress

logger = logging.getLogger(__name__)

TICK_SECONDS = 0.4
# Under steady traffic a job still gets about a tenth of the interpreter's time.
WORK_SECONDS, GIVE_WAY_SECONDS = 0.02, 0.2


class LeaseLost(BaseException):
    """Another worker has the job now. No Exception, so a job's own handlers let it through."""


def _lease_end() -> datetime:
    return timezone.now() + timedelta(seconds=settings.JOB_LEASE_SECONDS)


class Lease(Progress):
    def __init__(self, job: Job) -> None:
        self.job = job
        self._lost = False
        self._working_since = time.monotonic()

    @classmethod
    def claim(cls, job_id: int) -> "Lease | None":
        """Take the job if it is due. Of any number of callers at once, one succeeds."""
        due = Job.objects.due(timezone.now()).filter(pk=job_id)
        job = due.first()
        if job is None:
            return None
        won = due.filter(attempts=job.attempts).update(
            status=Job.Status.RUNNING, attempts=job.attempts + 1, held_until=_lease_end()
        )
        job.attempts += 1
        return cls(job) if won else None

    def write(self, **fields: Any) -> bool:
        """Change the job, unless it has passed to another worker."""
        held = Job.objects.filter(
            pk=self.job.pk, status=Job.Status.RUNNING, attempts=self.job.attempts
        )
        return bool(held.update(**fields))

    def report(self, done: int, total: int) -> None:
        super().report(done, total)
        if self._lost:
            raise LeaseLost
        # Pausing inside a transaction would keep the pages waiting for its locks.
        if time.monotonic() - self._working_since > WORK_SECONDS and not connection.in_atomic_block:
            traffic.wait_for_gap(GIVE_WAY_SECONDS)
            self._working_since = time.monotonic()

    @contextmanager
    def kept(self) -> Iterator[None]:
        """Renew the lease and publish progress from a second thread, however long a step takes."""
        if connection.in_atomic_block:
            # The claim is not committed, so no other connection can see or take it.
            yield
            return
        stop = threading.Event()
        keeper = threading.Thread(target=self._keep, args=[stop], name="lease", daemon=True)
        keeper.start()
        try:
            yield
        finally:
            stop.set()
            keeper.join()

    def _keep(self, stop: threading.Event) -> None:
        shown, renewed_at = (0, 0), time.monotonic()
        while not self._lost and not stop.wait(TICK_SECONDS):
            done, total = self.done, self.total
            is_fresh = time.monotonic() - renewed_at < settings.JOB_LEASE_SECONDS / 5
            if (done, total) == shown and is_fresh:
                continue
            try:
                self._lost = not self.write(done=done, total=total, held_until=_lease_end())
                shown, renewed_at = (done, total), time.monotonic()
            except DatabaseError as error:
                logger.warning("Завдання %s: не вдалося записати поступ: %s", self.job.pk, error)
                connection.close()
        connection.close()
