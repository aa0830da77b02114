import io

from django.urls import reverse
from pypdf import PdfReader

from brakeweb.courses.assignments import assign_practical
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import run_pending
from tests.conftest import client_of
from tests.courses.cast import hand_in_key, make_group, make_issue, make_student
from tests.courses.test_final import give


def pages(document):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(document)).pages]


def printed(client, url, **options):
    client.post(url, options)
    run_pending()
    job = Job.objects.latest("pk")
    assert job.error == ""
    return pages(client.get(reverse("jobs:file", args=[job.pk])).content)


def test_the_department_prints_a_groups_forms_in_surname_order(group, department):
    for number, surname in enumerate(["Їжак", "Ґудзь", "Яременко", "Гнатюк"], start=1):
        student = make_student(group, surname, record_book=str(number))
        if surname != "Яременко":
            make_issue(student, number)
    client, url = client_of(department), reverse("courses:assignment_print", args=[group.course.pk])

    forms = printed(client, url)

    order = ["Гнатюк", "Ґудзь", "Їжак", "Яременко"]
    assert [name for form in forms for name in order if name in form] == order
    # Variant 1 is the covered wagon of model 11-066.
    assert "11-066" in forms[2]
    assert len(printed(client, url, with_data="on")) == 3 * 2 + 1


def test_all_variants_and_blank_forms(teacher_client):
    assert len(printed(teacher_client, reverse("courses:all_variants"))) == 80
    blank = reverse("courses:blank_forms")
    assert len(pages(teacher_client.get(blank, {"count": 3}).content)) == 3
    assert "errorlist" in teacher_client.get(blank, {"count": 10**9}).text


def test_a_practicals_sheets_are_printed_by_name(teacher, teacher_client):
    assignment = assign_practical(make_group(teacher, people=2), "universal")
    text = " ".join(
        printed(teacher_client, reverse("courses:assignment_print", args=[assignment.pk]))
    )
    assert text.index("Андрієнко Олена") < text.index("Бондар Тарас")


def test_an_empty_group_has_nothing_to_print(group, teacher_client):
    page = teacher_client.post(reverse("courses:assignment_print", args=[group.course.pk]))
    assert "немає студентів" in page.text
    assert not Job.objects.exists()


def test_the_register_and_the_grade_sheet(group, teacher_client):
    student = make_student(group, first_name="<b>Ірина</b>")
    hand_in_key(make_issue(student, 1))
    give(student, 5, 9, 9, 9, 4, 9)

    [register] = pages(teacher_client.get(reverse("courses:register", args=[group.pk])).content)
    [sheet] = pages(teacher_client.get(reverse("courses:grade_sheet", args=[group.pk])).content)

    assert "11-066" in register
    assert "Білик <b>Ірина</b> 230112 40 5 9 9 9 4 9 85 B добре" in sheet
    assert "припущення" in sheet
