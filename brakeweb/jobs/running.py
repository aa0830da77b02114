"""Doing a job. Celery's task, the server's thread and the sweeper all come here."""

import logging
from datetime import timedelta
from typing import Any

from django.db import InterfaceError, OperationalError, close_old_connections, connection
from django.utils import timezone
from django.utils.module_loading import import_string

from brakeweb.downloads import safe_filename
from brakeweb.jobs.lease import Lease, LeaseLost
from brakeweb.jobs.models import Job
from brakeweb.jobs.work import JobFailed, JobResult
from brakeweb.text import storable

logger = logging.getLogger(__name__)

MOST_ATTEMPTS = 5
PASSING_FAULTS = (OperationalError, InterfaceError, OSError)
GAVE_UP = (
    "Роботу кілька разів переривав збій на сервері, і її не завершено. "
    "Повідомте адміністратора сайту й надішліть дані ще раз."
)
CRASHED = "Роботу не завершено через помилку в програмі. Повідомте адміністратора сайту."


def run_job(job_id: int) -> bool:
    """Do the job if it is due, and say whether it was. Safe to call any number of times."""
    lease = Lease.claim(job_id)
    if lease is None:
        return False
    job = lease.job
    if job.attempts > MOST_ATTEMPTS:
        _finish(lease, Job.Status.FAILED, error=GAVE_UP)
        return True
    try:
        with lease.kept():
            result = import_string(job.function)(lease, **job.arguments)
        _succeed(lease, result)
    except LeaseLost:
        logger.warning("Завдання %s перейшло до іншого обробника.", job_id)
    except JobFailed as failure:
        _finish(lease, Job.Status.FAILED, error=storable(str(failure)))
    except PASSING_FAULTS as error:
        logger.warning("Завдання %s перервано, його буде повторено: %s", job_id, error)
        if not connection.in_atomic_block:
            close_old_connections()
        pause = timedelta(seconds=3 ** (job.attempts - 1))
        lease.write(status=Job.Status.QUEUED, held_until=timezone.now() + pause)
    except Exception:
        logger.exception("Завдання %s завершилося помилкою.", job_id)
        _finish(lease, Job.Status.FAILED, error=CRASHED)
    return True


def run_pending(overdue_by: timedelta = timedelta(0)) -> int:
    """Do every job that has been due for this long, oldest first, and return how many."""
    count = 0
    while True:
        due = Job.objects.due(timezone.now() - overdue_by).order_by("pk")
        job_id = due.values_list("pk", flat=True).first()
        if job_id is None:
            return count
        count += run_job(job_id)


def _succeed(lease: Lease, result: JobResult) -> None:
    _finish(
        lease,
        Job.Status.DONE,
        done=lease.total,
        total=lease.total,
        data=storable(result.data),
        url=result.url,
        file=result.file,
        filename="" if result.file is None else safe_filename(result.filename),
    )


def _finish(lease: Lease, status: Job.Status, **fields: Any) -> None:
    lease.write(status=status, finished_at=timezone.now(), **fields)
