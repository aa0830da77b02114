import json

from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from brakeweb.courses.assignments import assign_practical
from brakeweb.courses.models import Group
from brakeweb.courses.personal_data import erase_group, export_group
from brakeweb.courses.printing import start_group_sheets
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import run_pending
from brakeweb.portal.checks import check_section
from brakeweb.portal.works import Work
from tests.courses.cast import hand_in_key, make_group, make_issue, make_student
from tests.courses.test_final import give


def hanging_off(model):
    below = {
        each.related_model
        for each in model._meta.get_fields(include_hidden=True)
        if each.auto_created and not each.concrete
    }
    return below.union(*map(hanging_off, below))


def traces(text):
    """The tables in which the text is found."""
    return {
        model._meta.label
        for model in apps.get_models()
        if text in str(list(model._default_manager.values()))
    }


def fill(group, department, client):
    student = make_student(group, "Прихована", email="hidden@example.org")
    work = Work(make_issue(student))
    hand_in_key(work.issue)
    check_section(work, work.chain.cells[work.asked[0]].step.section, {work.asked[0]: "1234,5"})
    give(student, "4.5")
    assign_practical(group, "universal")
    start_group_sheets(group.course, department, with_data=False)
    table = f"Прізвище;Залікова книжка;Варіант;{work.asked[0]}\nНеприйнята;77;3;1\n"
    upload = SimpleUploadedFile("Прихована.csv", table.encode())
    client.post(reverse("grading:upload", args=[group.course.pk]), {"files": upload})
    run_pending()
    return student


def test_every_table_under_a_group_is_known_to_the_export():
    """A new table must be added to export_group, and then here."""
    assert {model._meta.label for model in hanging_off(Group)} == {
        *(f"courses.{name}" for name in ("Student", "Assignment", "Issue", "TeacherMark")),
        *(f"portal.{name}" for name in ("Draft", "SelfCheck")),
        *(f"grading.{name}" for name in ("Submission", "Result", "Override", "Regrade")),
        *(f"grading.{name}" for name in ("Upload", "UploadRow", "MarkingSettings")),
    }


def test_the_export_holds_the_data_and_no_secret(group, department, teacher_client):
    student = fill(group, department, teacher_client)

    text = teacher_client.get(reverse("courses:export_group", args=[group.pk])).text

    [exported] = json.loads(text)["students"]
    course, practical = exported["issues"]
    assert (exported["email"], exported["marks"]) == (student.email, {"justification": 4.5})
    assert (course["variant"], course["submissions"][0]["score"]) == (17, 100)
    assert list(course["draft"].values()) == ["1234,5"]
    assert len(course["self_checks"]) == 1
    assert practical["inputs"] == student.issues.last().inputs
    assert "Неприйнята" in text
    assert student.secret not in text
    assert group.link_token not in text


def test_erasure_leaves_no_trace_and_spares_other_groups(
    group, teacher, department, teacher_client
):
    student = fill(group, department, teacher_client)
    other = make_group(teacher, "102-ВГ", people=1)
    kept_job = start_group_sheets(other.course, teacher, with_data=False)
    kept = json.loads(export_group(other))["students"]
    url = reverse("courses:erase_group", args=[group.pk])

    assert "нічого не видалено" in teacher_client.post(url, {"confirmation": "102-ВГ"}).text
    assert "courses.Student" in traces("Прихована")
    teacher_client.post(url, {"confirmation": "101-вг"})

    for text in ("Прихована", "Неприйнята", "101-ВГ", "hidden@"):
        assert traces(text) == set()
    assert list(Job.objects.all()) == [kept_job]
    assert json.loads(export_group(other))["students"] == kept
    assert teacher_client.get(student.link_path).status_code == 404


def test_a_queued_job_goes_with_its_group(group, teacher):
    make_student(group)
    start_group_sheets(group.course, teacher, with_data=False)
    erase_group(group)
    assert not Job.objects.exists()
