import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection, transaction
from django.utils import timezone

from brakeweb.jobs.lease import Lease, LeaseLost
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import enqueue, run_pending
from brakeweb.jobs.running import CRASHED, GAVE_UP, MOST_ATTEMPTS, run_job
from brakeweb.jobs.sweeper import delete_old_jobs
from brakeweb.jobs.traffic import Traffic
from tests.jobs import tasks
from tests.waiting import wait_until

pytestmark = pytest.mark.django_db


def queued(function=tasks.add, **arguments):
    return enqueue(function, owner=None, title="Проба", **arguments)


def let_time_pass():
    Job.objects.update(held_until=timezone.now())


def test_a_job_is_done_once_however_often_it_is_delivered():
    job = queued(numbers=[2, 3])
    assert [run_job(job.pk), run_job(job.pk), run_job(job.pk + 1)] == [True, False, False]
    job.refresh_from_db()
    assert (job.status, job.data, job.done, job.total) == ("done", {"sum": 5}, 2, 2)


@pytest.mark.parametrize(
    ("function", "message"), [(tasks.refuse, "У групі немає здобувачів."), (tasks.crash, CRASHED)]
)
def test_a_failure_is_told_and_does_not_stop_the_queue(function, message):
    failing, following = queued(function), queued(numbers=[1])
    assert run_pending() == 2
    failing.refresh_from_db()
    following.refresh_from_db()
    assert (failing.status, failing.error, following.status) == ("failed", message, "done")


def test_a_passing_fault_is_retried_after_a_pause_but_not_for_ever():
    job = queued(tasks.meet_full_disk)
    for _ in range(MOST_ATTEMPTS):
        assert run_job(job.pk)
        assert Job.objects.get().status == "queued"
        assert Job.objects.get().held_until > job.held_until + timedelta(seconds=1)
        let_time_pass()
    run_pending()
    job.refresh_from_db()
    assert (job.status, job.error) == ("failed", GAVE_UP)


def test_a_job_passes_on_only_when_its_lease_ends_and_the_old_holder_cannot_write():
    job = queued(numbers=[1])
    vanished = Lease.claim(job.pk)
    assert run_pending() == 0
    let_time_pass()
    successor = Lease.claim(job.pk)
    assert not vanished.write(error="late")
    assert successor.write(done=1)


def test_a_job_is_not_kept_when_its_transaction_fails():
    with pytest.raises(KeyError), transaction.atomic():
        queued(numbers=[])
        raise KeyError
    assert not Job.objects.exists()


def test_a_function_that_a_worker_cannot_import_is_refused():
    with pytest.raises(ValueError, match="cannot be imported"):
        queued(lambda progress: None)


def test_text_that_postgresql_cannot_store_is_replaced():
    job = enqueue(tasks.write_file, owner=None, title="a\0", text="b\0\ud800")
    job.refresh_from_db()
    assert (job.title, job.arguments) == ("a\ufffd", {"text": "b\ufffd\ufffd"})


def test_only_jobs_finished_long_ago_are_deleted():
    old, recent = queued(numbers=[]), queued(numbers=[])
    run_pending()
    waiting = queued(numbers=[])
    long_ago = timezone.now() - timedelta(days=8)
    Job.objects.update(created_at=long_ago)
    Job.objects.filter(pk=old.pk).update(finished_at=long_ago)
    delete_old_jobs()
    assert set(Job.objects.all()) == {recent, waiting}


def test_of_many_workers_at_once_one_gets_the_job(transactional_db):
    job, start = queued(numbers=[]), threading.Barrier(6)

    def claim(_):
        start.wait()
        try:
            return Lease.claim(job.pk) is not None
        finally:
            connection.close()

    with ThreadPoolExecutor(6) as pool:
        assert sum(pool.map(claim, range(6))) == 1


def test_a_kept_lease_shows_progress_is_renewed_and_notices_its_loss(transactional_db):
    lease = Lease.claim(queued(numbers=[]).pk)
    first_end = Job.objects.get().held_until
    with lease.kept():
        lease.report(3, 10)
        wait_until(lambda: Job.objects.filter(done=3, total=10).exists())
        assert Job.objects.get().held_until > first_end
        Job.objects.update(attempts=2)
        with pytest.raises(LeaseLost):
            for done in range(600):
                lease.report(done, 600)
                time.sleep(0.05)


def test_the_servers_thread_does_a_job_unasked(job_thread):
    queued(numbers=[4, 5])
    wait_until(lambda: Job.objects.get().is_finished)
    assert Job.objects.get().data == {"sum": 9}


def test_a_gap_comes_only_when_every_request_has_been_answered():
    traffic = Traffic()
    with traffic.request():
        with traffic.request():
            pass
        assert not traffic.wait_for_gap(0)
    assert traffic.wait_for_gap(0)
