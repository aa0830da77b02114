"""Celery over Redis. Imported only when REDIS_URL is set."""

from celery import Celery
from django.conf import settings

from brakeweb.jobs.running import run_job

RUN_JOB = "brakeweb.run_job"
# Without these, publishing to a frozen Redis blocks the request for ever.
IMPATIENT = {"socket_timeout": 1, "socket_connect_timeout": 1, "max_retries": 0}

app = Celery("brakeweb", broker=settings.REDIS_URL)
app.conf.update(
    task_default_queue="brakeweb",
    task_ignore_result=True,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    broker_transport_options={"socket_timeout": 10, "socket_connect_timeout": 5},
    worker_prefetch_multiplier=1,
    worker_enable_remote_control=False,
    worker_hijack_root_logger=False,
)
app.task(name=RUN_JOB)(run_job)


def publish(job_id: int) -> None:
    """The message carries only the id, so a lost or doubled one does no harm."""
    with app.connection_for_write(settings.REDIS_URL, transport_options=IMPATIENT) as connection:
        app.send_task(RUN_JOB, [job_id], connection=connection, retry=False, ignore_result=True)
