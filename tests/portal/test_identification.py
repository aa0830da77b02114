from dataclasses import replace
from datetime import timedelta

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from brakeweb.courses.models import Student
from brakeweb.portal import identification
from brakeweb.portal.identification import NOT_LISTED
from tests.courses.cast import make_group, make_student


def identify(student, client=None, address="127.0.0.1", **typed):
    data = {"surname": "Білик", "record_book": "230112", **typed}
    client = client or Client(enforce_csrf_checks=True)
    return client.post(student.group.link_path, data, REMOTE_ADDR=address)


def test_a_student_gets_the_link_however_they_type(student):
    reply = identify(student, surname=" бiлик ", record_book="№ 0230112")
    assert reply["Location"] == f"{student.link_path}?welcome"


@pytest.mark.parametrize("typed", [{"surname": "Бондар"}, {"record_book": "230113"}])
def test_a_mismatch_tells_nothing_about_the_roster(student, typed):
    make_student(student.group, "Бондар", record_book="230113")
    make_student(make_group(student.group.owner, "Інша"), **typed)
    assert NOT_LISTED in identify(student, **typed).text
    assert not Student.objects.exclude(claimed_at=None).exists()


@pytest.mark.parametrize("own_key", ["", "k" * 32])
@pytest.mark.parametrize("their_key", ["", "z" * 32])
def test_a_classmate_cannot_take_over_a_claimed_link(student, own_key, their_key):
    identify(student, request_key=own_key)
    reply = identify(student, request_key=their_key)
    assert "уже видано" in reply.text
    assert student.secret not in reply.text


def test_a_double_click_gets_the_link_again_but_only_for_a_while(student, client):
    key = client.get(student.group.link_path).context["form"]["request_key"].value()
    assert [identify(student, request_key=key).status_code for _ in range(2)] == [302, 302]
    Student.objects.update(claimed_at=timezone.now() - timedelta(minutes=11))
    assert "уже видано" in identify(student, request_key=key).text


def test_a_link_from_the_teacher_is_claimed_by_the_students_first_visit(student, teacher_client):
    teacher_client.get(student.link_path)
    assert Student.objects.get().claimed_at is None
    Client().get(student.link_path)
    assert "уже видано" in identify(student).text


@pytest.mark.parametrize("claimable", [{}, {"claimable": "on"}])
def test_a_reset_ends_the_old_link(student, teacher_client, client, claimable):
    identify(student, client, request_key="k" * 32, remember="on")
    teacher_client.post(reverse("courses:reset_student_link", args=[student.pk]), claimable)

    assert client.get(student.link_path).status_code == 404
    assert client.get(student.group.link_path).context["known"] is None
    assert identify(student, request_key="k" * 32).status_code == (302 if claimable else 200)


def test_a_device_remembers_only_when_asked(student, client):
    other = make_student(student.group, "Бондар", record_book="1")
    identify(other, client, surname="Бондар", record_book="1")
    assert other.secret not in client.get(student.group.link_path).text

    identify(student, client, remember="on")
    assert student.link_path in client.get(student.group.link_path).text

    assert (
        student.secret not in client.post(student.group.link_path, {"forget": 1}, follow=True).text
    )


def test_without_a_record_book_the_email_is_checked_and_the_number_is_recorded(student):
    Student.objects.update(record_book="", email="bilyk@example.org")
    make_student(student.group, "Бондар", record_book="5")
    own = {"first_name": "Ірина", "email": "Bilyk@example.org"}
    for wrong in ({"email": ""}, {"first_name": "І"}, {"record_book": "05"}):
        assert NOT_LISTED in identify(student, **{**own, **wrong}).text

    assert identify(student, **own).status_code == 302

    student.refresh_from_db()
    assert (student.record_book, student.record_book_declared) == ("230112", True)
    assert NOT_LISTED in identify(student, **own, record_book="999").text


def test_guessing_one_students_number_is_limited_across_addresses(student):
    statuses = [
        identify(student, address=f"127.0.0.{n}", record_book=str(n)).status_code for n in range(11)
    ]
    assert statuses == [200] * 10 + [429]
    assert identify(student).status_code == 429


def test_failures_from_one_address_are_limited_and_successes_are_not(student, monkeypatch):
    limit = replace(identification.FAILURES_FROM_AN_ADDRESS, attempts=3)
    monkeypatch.setattr(identification, "FAILURES_FROM_AN_ADDRESS", limit)
    for n in range(4):
        make_student(student.group, f"Студент{n}", record_book=str(n))
        assert identify(student, surname=f"Студент{n}", record_book=str(n)).status_code == 302
    statuses = [identify(student, surname=f"Ніхто{n}").status_code for n in range(4)]
    assert statuses == [200] * 3 + [429]
    assert identify(student, address="127.0.0.2").status_code == 302


def test_resetting_the_group_link_leaves_personal_links(student, teacher_client, client):
    teacher_client.post(reverse("courses:reset_group_link", args=[student.group_id]))
    assert client.get(student.group.link_path).status_code == 404
    assert client.get(student.link_path).status_code == 200
