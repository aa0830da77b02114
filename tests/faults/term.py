"""A group's works, and people who send them to a real server. Every name here is made up."""

import csv
import io
from collections import Counter
from functools import cache

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart
from django.urls import reverse

from brakeweb.grading.models import Result, Submission
from brakeweb.grading.schemes import ASSIGNMENT_DEFAULT
from brakeweb.jobs.models import Job
from calculations.course.chain import course_chain
from tests.conftest import client_of
from tests.courses.cast import make_issue, make_student
from tests.portal.example import VALUES
from tests.waiting import wait_until
from variants.inputs import course_inputs

VARIANT = 4
CSRF_TOKEN = "a" * 32


@cache
def key():
    """The published example's value of every result of the variant."""
    asked = ASSIGNMENT_DEFAULT.asked_cells(course_chain(course_inputs(VARIANT)))
    return {cell: VALUES[cell] for cell in asked}


def make_issues(assignment, count):
    students = (make_student(assignment.group, record_book=f"10{n:04}") for n in range(count))
    return [make_issue(student, VARIANT) for student in students]


def works_file(count):
    text = io.StringIO()
    rows = [["Вигаданий", 100000 + n, VARIANT, *key().values()] for n in range(count)]
    csv.writer(text).writerows([["Прізвище", "Залікова книжка", "Варіант", *key()], *rows])
    return SimpleUploadedFile("works.csv", text.getvalue().encode())


class Visitor:
    """A browser without scripts, logged in if it is given an account."""

    def __init__(self, server, user=None):
        session = client_of(user).cookies["sessionid"].value if user else ""
        self.server = server
        self.headers = {
            "Cookie": f"sessionid={session}; csrftoken={CSRF_TOKEN}",
            "X-CSRFToken": CSRF_TOKEN,
        }

    def get(self, path):
        return self.server.request(path, headers=self.headers)

    def post(self, path, fields=()):
        headers = self.headers | {"Content-Type": MULTIPART_CONTENT}
        return self.server.request(path, encode_multipart(BOUNDARY, dict(fields)), headers)

    def send(self, path, fields=()):
        """Post a form that must be accepted, and return where it leads."""
        reply = self.post(path, fields)
        assert reply.status == 302, reply.body.decode()
        return reply.headers["Location"]

    def preview(self, assignment, count):
        page = reverse("grading:upload", args=[assignment.pk])
        return self.send(page, {"files": works_file(count)})

    def upload(self, assignment, count):
        return job_at(self.send(self.preview(assignment, count), {"add_students": "on"}))

    def hand_in(self, issue):
        page = reverse("portal:answers", args=[issue.student.secret, issue.assignment_id])
        return self.post(page, {**key(), "hand_in": ""})


def job_at(page):
    return Job.objects.get(pk=page.split("/")[-2])


def finished(job):
    wait_until(lambda: Job.objects.get(pk=job.pk).is_finished)
    job.refresh_from_db()
    assert (job.status, job.error) == ("done", "")
    return job


def assert_marked_once(assignment, count):
    results = Result.objects.filter(submission__issue__assignment=assignment)
    marks = Counter(results.values_list("submission__issue__student__record_book", "score"))
    assert (len(marks), set(marks.values()), {score for _, score in marks}) == (count, {1}, {100})
    assert Submission.objects.filter(issue__assignment=assignment).count() == count
    assert assignment.group.students.count() == count
