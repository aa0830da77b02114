"""Many people at once, on two servers that share the database. CI runs these on both kinds."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import cycle

import pytest
from django.urls import reverse

from brakeweb.grading.models import Source, Submission
from brakeweb.grading.schemes import save_scheme
from brakeweb.grading.submissions import submit
from brakeweb.jobs.models import Job
from calculations.marking.scheme import Scheme
from tests.courses.cast import make_group
from tests.faults.term import Visitor, assert_marked_once, finished, job_at, key, make_issues


@pytest.fixture
def servers(installation):
    return [installation.serve(), installation.serve()]


def at_once(actions):
    with ThreadPoolExecutor(len(actions)) as pool:
        return [future.result() for future in [pool.submit(action) for action in actions]]


def test_students_hand_in_twice_each_while_a_batch_is_accepted_twice(servers, teacher, assignment):
    issues, other = make_issues(assignment, 30), make_group(teacher, "Інша").course
    teachers = [Visitor(server, teacher) for server in servers]
    preview = teachers[0].preview(other, 60)
    accepts = [partial(each.post, preview, {"add_students": "on"}) for each in teachers]
    hand_ins = [partial(Visitor(each).hand_in, issue) for issue in issues for each in servers]

    assert {reply.status for reply in at_once(accepts + hand_ins)} == {302}
    assert_marked_once(assignment, 30)
    finished(Job.objects.get())
    assert_marked_once(other, 60)


def test_two_teachers_regrade_and_override_at_once(servers, teacher, assignment):
    half = dict(list(key().items())[:40])
    works = [submit(issue, half, Source.TEACHER_FORM)[0] for issue in make_issues(assignment, 30)]
    assert works[0].score < 77
    save_scheme(assignment, Scheme(asked=tuple(half)))
    teachers = [Visitor(server, teacher) for server in servers]
    start = reverse("grading:start_regrade", args=[assignment.pk])
    previews = [finished(job_at(each.send(start))).url for each in teachers]

    decision = {"score": "77", "reason": "Захист"}
    regrades = [partial(each.send, page) for each, page in zip(teachers, previews, strict=True)]
    overrides = [
        partial(each.send, work.get_absolute_url(), decision)
        for each, work in zip(cycle(teachers), works[::2])
    ]
    for page in at_once(regrades + overrides)[:2]:
        finished(job_at(page))

    stored = Submission.objects.order_by("pk")
    assert [(each.score, each.overrides.count()) for each in stored] == [(77, 1), (100, 0)] * 15
    assert {each.results.count() for each in stored} == {2}
