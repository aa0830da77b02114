"""Whatever befalls the workers or Redis, an accepted work is marked exactly once."""

import signal

from brakeweb.grading.models import Submission
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import announce
from tests.courses.cast import make_group
from tests.faults.term import Visitor, assert_marked_once, finished
from tests.processes import Process
from tests.waiting import wait_until

# Enough to be caught half-way.
BATCH = 300


def interrupt_mid_batch(process, number):
    wait_until(Submission.objects.exists)
    process.signal(number)
    assert Submission.objects.count() < BATCH


def test_the_server_is_killed_with_its_own_worker_mid_batch(installation, teacher, assignment):
    server = installation.serve()
    job = Visitor(server, teacher).upload(assignment, BATCH)
    interrupt_mid_batch(server, signal.SIGKILL)
    server.child.wait()
    server.start()
    assert finished(job).attempts > 1
    assert (job.data["marked"], job.data["unchanged"]) == (BATCH, 0)
    assert_marked_once(assignment, BATCH)


def test_the_server_stops_cleanly_while_it_solves_a_model(installation, teacher):
    server = installation.serve()
    Visitor(server, teacher).get("/variants/9/finite-elements/")
    wait_until(Job.objects.exclude(status="queued").exists)
    server.signal(signal.SIGTERM)
    assert server.child.wait(60) == 0
    server.start()
    assert finished(Job.objects.get()).status == "done"


def test_the_celery_worker_is_killed_mid_batch(with_redis, teacher, assignment):
    worker = with_redis.start(Process, "worker")
    job = Visitor(with_redis.serve(), teacher).upload(assignment, BATCH)
    interrupt_mid_batch(worker, signal.SIGKILL)
    worker.child.wait()
    worker.start()
    assert finished(job).attempts > 1
    assert_marked_once(assignment, BATCH)


def test_a_job_is_delivered_many_times_to_two_workers(
    with_redis, own_redis, settings, teacher, assignment
):
    with_redis.env["BRAKEWEB_JOB_LEASE"] = "60"
    job = Visitor(with_redis.serve(), teacher).upload(assignment, 20)
    settings.REDIS_URL = own_redis.url
    for _ in range(3):
        announce(job.pk)
    assert own_redis.client.llen("brakeweb") == 4
    assert Job.objects.get().status == "queued"

    for _ in range(2):
        with_redis.start(Process, "worker")
    wait_until(lambda: not own_redis.client.llen("brakeweb"))
    assert finished(job).attempts == 1
    assert_marked_once(assignment, 20)


def test_redis_is_emptied_frozen_and_stopped(with_redis, own_redis, teacher):
    visitor = Visitor(with_redis.serve(), teacher)
    emptied, frozen, stopped, back = (make_group(teacher, name).course for name in "АБВГ")

    jobs = [visitor.upload(emptied, 3)]
    assert own_redis.client.llen("brakeweb") == 1
    own_redis.client.flushall()
    with_redis.start(Process, "worker")
    wait_until(lambda: any(each["cmd"] == "brpop" for each in own_redis.client.client_list()))

    own_redis.signal(signal.SIGSTOP)
    jobs.append(visitor.upload(frozen, 3))
    own_redis.kill()
    jobs.append(visitor.upload(stopped, 3))
    for job, assignment in zip(jobs, (emptied, frozen, stopped), strict=True):
        finished(job)
        assert_marked_once(assignment, 3)

    own_redis.start()
    finished(visitor.upload(back, 3))
    # Only Celery takes messages, so it has found Redis again.
    wait_until(lambda: not own_redis.client.llen("brakeweb"))
    assert_marked_once(back, 3)
