"""The disk lets the server down."""

import sys
from contextlib import contextmanager

import pytest
from django.db import connection
from django.utils import timezone

from brakeweb.grading.models import Submission
from brakeweb.jobs.models import Job
from tests.faults.term import Visitor, assert_marked_once, finished, make_issues, works_file
from tests.waiting import wait_until


@contextmanager
def full_disk(process):
    """The kernel refuses the process every write to a file. Unlike modes, this binds root too."""
    import resource

    limits = resource.prlimit(process.child.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(process.child.pid, resource.RLIMIT_FSIZE, (0, limits[1]))
    yield
    resource.prlimit(process.child.pid, resource.RLIMIT_FSIZE, limits)


@pytest.fixture
def server(installation):
    if sys.platform != "linux" or connection.vendor != "sqlite":
        pytest.skip("a full disk is staged on Linux, for a server that writes SQLite itself")
    return installation.serve()


def test_on_a_full_disk_a_work_is_plainly_not_accepted_and_can_be_sent_again(server, assignment):
    student, (issue,) = Visitor(server), make_issues(assignment, 1)
    with full_disk(server):
        reply = student.hand_in(issue)
    assert (reply.status, "Не прийнято" in reply.body.decode()) == (503, True)
    assert not Submission.objects.exists()
    assert student.hand_in(issue).status == 302
    assert_marked_once(assignment, 1)


def test_a_batch_outlasts_a_disk_that_fills_up_half_way(server, teacher, assignment):
    visitor = Visitor(server, teacher)
    job = visitor.upload(assignment, 300)
    wait_until(Submission.objects.exists)
    with full_disk(server):
        assert Submission.objects.count() < 300
        upload = f"/assignments/{assignment.pk}/upload/"
        assert visitor.post(upload, {"files": works_file(1200)}).status == 503
        wait_until(lambda: Job.objects.due(timezone.now()).exists())
    finished(job)
    assert_marked_once(assignment, 300)


def test_the_cache_folder_cannot_be_made_and_later_vanishes(installation, teacher):
    cache = installation.data_dir / "cache"
    installation.data_dir.mkdir()
    cache.write_text("a file in the folder's place")
    visitor = Visitor(installation.serve(), teacher)

    def is_served_and_cached():
        reply = visitor.get("/variants/results.xlsx")
        assert (reply.status, reply.body[:2]) == (200, b"PK")
        return any(cache.glob("**/results-*"))

    assert not is_served_and_cached()
    cache.unlink()
    assert is_served_and_cached()
    cache.rename(cache.with_name("deleted"))
    assert is_served_and_cached()
