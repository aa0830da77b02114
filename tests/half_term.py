"""An invented group in which every kind of object exists, so that every route has an address."""

from dataclasses import dataclass
from urllib.parse import urlencode

from django.apps import apps
from django.contrib.contenttypes.models import ContentType

from brakeweb.courses.assignments import assign_practical
from brakeweb.courses.issuing import chain_of
from brakeweb.courses.models import Issue, Student
from brakeweb.courses.printing import start_group_sheets
from brakeweb.documents.models import Department
from brakeweb.grading.models import Regrade, Submission, Upload
from brakeweb.grading.overrides import override_verdict
from brakeweb.grading.regrading import start_preview
from brakeweb.grading.schemes import save_scheme
from brakeweb.grading.uploads import read_upload
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import run_pending
from calculations.marking.scheme import Scheme
from calculations.marking.simulation import simulate
from tests.courses.cast import make_group, make_issue, make_student
from tests.grading.works import hand_in, wide_file

VARIANT, PRACTICAL = 4, "universal"
PRACTICAL_INPUTS = {"axle_load": 245.3, "speed": 90, "distance": 950, "gross": 94}
SLIP = "air.piston_area"


@dataclass(frozen=True)
class HalfTerm:
    course: Issue
    practical: Issue
    classmate: Student
    upload: Upload
    regrade: Regrade
    job: Job
    works: dict[Issue, Submission]

    @property
    def student(self):
        return self.course.student

    def address(self, route, secret=None, issue=None):
        """Where the route shows this student's work: the course project, unless told."""
        issue, student = issue or self.course, self.student
        submission = self.works[issue]
        owners = {
            "groups": student.group,
            "students": student,
            "assignments": issue.assignment,
            "issues": issue,
            "submissions": submission,
            "uploads": self.upload,
            "regrades": self.regrade,
            "jobs": self.job,
        }
        kind = route.pattern.removeprefix("api/v1/").partition("/")[0]
        arguments = {
            "pk": owners.get(kind, issue.assignment).pk,
            "student_id": student.pk,
            "number": VARIANT,
            "key": PRACTICAL,
            "token": student.group.link_token,
            "secret": secret or student.secret,
        }
        if route.is_admin:
            arguments |= _admin_arguments(route, student)
        queries = {
            "api:assignment": {"surname": student.surname, "record_book": student.record_book},
            "api:practical": PRACTICAL_INPUTS,
            "grading:override": {"cell": submission.first_wrong},
        }
        query = urlencode(queries.get(route.name, {}))
        return route.address(arguments) + (query and f"?{query}")


def half_term(owner, text="Вигадка", answers=None):
    """`text` goes wherever people type freely; `answers(chain)` is what the student hands in."""
    answers = answers or _with_a_slip
    group = make_group(owner, text)
    student = make_student(group, first_name=text, email="bilyk@example.invalid", id_number=text)
    course = make_issue(student, VARIANT, permission=text)
    classmate = make_student(group, "Андрієнко", "Олена", "230110")
    make_issue(classmate, 1)
    assignment = assign_practical(group, PRACTICAL)
    assignment.issues.filter(student=student).update(inputs=PRACTICAL_INPUTS)
    practical = assignment.issues.get(student=student)
    works = {}
    for issue in (course, practical):
        typed = answers(chain_of(issue))
        last = list(typed)[-1]
        submission = hand_in(issue, typed | {last: text})
        works[issue] = override_verdict(submission, [last], "wrong", text, owner)
    rows = [(f"Бондар {text}", "230111", 16, {SLIP: text, text: "1"})]
    upload = read_upload(group.course, [wide_file(*rows)], owner)
    save_scheme(group.course, Scheme(asked="main"))
    start_preview(group.course, owner)
    job = start_group_sheets(group.course, owner, with_data=False)
    run_pending()
    return HalfTerm(course, practical, classmate, upload, group.course.regrades.get(), job, works)


def _with_a_slip(chain):
    return simulate(chain, slips={SLIP if SLIP in chain.steps else "delta": 1.3}, digits=4)


def _admin_arguments(route, student):
    arguments = {
        "content_type_id": ContentType.objects.get_for_model(Student).pk,
        "object_id": student.pk,
        "id": student.group.owner_id,
        "app_label": "variants",
        "url": "nowhere/",
    }
    app, model = [*route.pattern.split("/"), ""][1:3]
    if app in apps.app_configs:
        Department.current().save()
        arguments["object_id"] = apps.get_model(app, model).objects.earliest("pk").pk
    return arguments
