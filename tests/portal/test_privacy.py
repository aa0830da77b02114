import io
import re
import zipfile

import pytest
from django.http import HttpResponse
from django.urls import reverse
from django.utils import timezone
from django.utils.log import log_response
from pypdf import PdfReader

from brakeweb.api import portal as api
from brakeweb.courses.models import Issue
from brakeweb.portal import urls
from tests.courses.cast import make_group, make_issue, make_student
from tests.portal.example import AREA, VALUES, set_terms, url
from variants.models import Variant

# Results that no table or input shares, to three figures; as they might be printed.
TELLTALES = ("rig.cast_iron.allowed_loaded", "rig.cast_iron.cylinder_required", "train.weight")


def text_of(response):
    if response.content.startswith(b"%PDF"):
        return " ".join(
            page.extract_text() for page in PdfReader(io.BytesIO(response.content)).pages
        )
    if response.content.startswith(b"PK"):
        book = zipfile.ZipFile(io.BytesIO(response.content))
        markup = " ".join(book.read(name).decode() for name in book.namelist())
        # Cells of this type hold the place of a text in a list, which is no number of the work.
        return re.sub(r'<c [^>]*t="s"><v>\d+</v>|<[^>]*>', " ", markup)
    return response.text


def leaked(response):
    numbers = re.findall(
        r"(?<![\w-])\d+(?:[ \xa0\u202f]\d{3})?(?:[.,]\d+)?(?![\w-])", text_of(response)
    )
    found = [float(re.sub(r"\s", "", each).replace(",", ".")) for each in numbers]
    return {
        step for step in TELLTALES if any(abs(each / VALUES[step] - 1) < 3e-4 for each in found)
    }


def everything_shown(client, work):
    student = work.issue.student
    known = {"secret": student.secret, "token": student.group.link_token}
    known["pk"] = work.issue.assignment_id
    for namespace, routes in (("portal", urls.urlpatterns), ("api", api.urlpatterns)):
        for route in routes:
            arguments = {name: known[name] for name in route.pattern.converters}
            address = reverse(f"{namespace}:{route.name}", kwargs=arguments)
            yield (
                route.name,
                client.get(address, headers={"Authorization": f"Bearer {student.secret}"}),
            )


def hand_in_wrong_numbers(client, work):
    wrong = dict.fromkeys((AREA, *TELLTALES), "7")
    section = work.chain.steps[TELLTALES[0]].section
    return [
        client.post(url(work, "answers"), {**button, **wrong}, follow=True)
        for button in ({"check": section}, {"hand_in": "1"})
    ]


def test_no_reference_value_is_shown_and_no_page_is_cached_or_referred(work, client):
    set_terms(work, scores_shown=True)
    assert [leaked(page) for page in hand_in_wrong_numbers(client, work)] == [set(), set()]
    for name, response in everything_shown(client, work):
        assert leaked(response) == set(), name
        assert "no-store" in response["Cache-Control"], name
        if not name.startswith("student_"):
            assert response["Referrer-Policy"] == "no-referrer", name
        if "review" in name:
            assert response.status_code == 403


def test_release_opens_the_review_but_not_under_an_extension(work, client):
    hand_in_wrong_numbers(client, work)
    set_terms(work, released=True)
    assert leaked(client.get(url(work, "review"))) == set(TELLTALES)
    assert leaked(client.get(url(work, "review_pdf"))) == set(TELLTALES)

    Issue.objects.update(extension=timezone.now().replace(year=2099, day=1))

    assert client.get(url(work, "review")).status_code == 403


@pytest.mark.parametrize("name", ["work", "sheet", "answers", "workbook", "review"])
def test_a_link_opens_no_other_groups_work(work, client, teacher, name):
    foreign = make_issue(make_student(make_group(teacher, "Інша")))
    address = reverse(f"portal:{name}", args=[work.issue.student.secret, foreign.assignment_id])
    assert client.get(address).status_code == 404


def test_a_students_pages_name_no_classmate(work, client):
    make_issue(make_student(work.issue.student.group, "Однокурсник", record_book="9"), 4)
    for name in ("work", "answers"):
        assert "Однокурсник" not in client.get(url(work, name)).text


def test_broken_reference_data_gives_a_plain_message(work, client):
    Variant.objects.filter(pk=4).update(traction=1)
    page = client.get(url(work, "answers"))
    assert (page.status_code, "Повідомте викладача" in page.text) == (409, True)


def test_a_failed_request_is_logged_without_its_secret(student, caplog):
    for path in (student.link_path, student.group.link_path):
        log_response("%s: %s", "Service Unavailable", path, response=HttpResponse(status=503))
    assert caplog.messages == ["Service Unavailable: /s/…/", "Service Unavailable: /g/…/"]
