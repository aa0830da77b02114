"""Threads, each with its own connection. Whole servers race in tests/faults."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection

from brakeweb.courses.models import Student
from brakeweb.grading.batches import mark_upload
from brakeweb.grading.models import Result, Source, Submission
from brakeweb.grading.overrides import override_verdict
from brakeweb.grading.submissions import submit
from brakeweb.grading.uploads import accept_upload, read_upload
from brakeweb.jobs.queue import Progress
from tests.grading.works import AIR, air, hand_in, wide_file

pytestmark = pytest.mark.django_db(transaction=True)


def at_once(action, arguments):
    start = Barrier(len(arguments))

    def run(argument):
        start.wait()
        try:
            return action(argument)
        finally:
            connection.close()

    with ThreadPoolExecutor(len(arguments)) as pool:
        return list(pool.map(run, arguments))


def test_the_same_answers_at_once_are_one_attempt(issue):
    outcomes = at_once(lambda source: submit(issue, air(), source), Source.values)

    assert sorted(created for _, created in outcomes) == [False, False, False, True]
    assert (Submission.objects.count(), Result.objects.count()) == (1, 1)


def test_two_uploads_of_one_file_each_run_twice_mark_it_once(assignment, teacher):
    rows = [("Андрієнко", f"{number}0", 1, air()) for number in range(1, 21)]
    uploads = [read_upload(assignment, [wide_file(*rows)], teacher) for _ in range(2)]
    for upload in uploads:
        accept_upload(upload, teacher)

    results = at_once(lambda each: mark_upload(Progress(), assignment.pk, each.pk), uploads * 2)

    assert sum(result.data["marked"] for result in results[:2]) == 20
    assert [model.objects.count() for model in (Student, Submission, Result)] == [20] * 3


def test_overrides_at_once_all_count(issue, teacher):
    submission = hand_in(issue, air())

    at_once(lambda cell: override_verdict(submission, [cell], "wrong", "списано", teacher), AIR[:3])

    assert Submission.objects.get().score == 25
