"""Handing work to the background. See docs/jobs.md."""

import logging
from collections.abc import Callable
from functools import partial
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction

from brakeweb.jobs.models import Job
from brakeweb.jobs.running import run_pending
from brakeweb.jobs.sweeper import new_job
from brakeweb.jobs.work import JobFailed, JobResult, Progress
from brakeweb.text import storable

__all__ = ["JobFailed", "JobResult", "Progress", "enqueue", "run_pending"]

logger = logging.getLogger(__name__)


def enqueue(
    function: Callable[..., JobResult], /, *, owner: User | None, title: str, **arguments: Any
) -> Job:
    """Store a call of `function(progress, **arguments)`, to be made once the caller commits.

    The function lives at the top of a module, takes JSON, and may be run more than once.
    """
    if not function.__qualname__.isidentifier():
        raise ValueError(f"{function.__qualname__} cannot be imported by a worker")
    job = Job.objects.create(
        owner=owner,
        title=storable(title),
        function=f"{function.__module__}.{function.__qualname__}",
        arguments=storable(arguments),
    )
    transaction.on_commit(partial(announce, job.pk))
    return job


def announce(job_id: int) -> None:
    """Tell a worker. Failing to is no error: the job is stored, and a sweeper will find it."""
    if not settings.REDIS_URL:
        new_job.set()
        return
    from brakeweb.celery import publish

    try:
        publish(job_id)
    except Exception as error:
        logger.warning("Redis не прийняв завдання %s, воно чекає в базі: %s", job_id, error)
