from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.utils import timezone

from brakeweb.accounts.limits import Limit
from brakeweb.accounts.models import AttemptCount
from brakeweb.accounts.views import FAILED_LOG_INS
from tests.conftest import PASSWORD, client_of

pytestmark = pytest.mark.django_db


def log_in(client, username="teacher", password=PASSWORD, **extra):
    return client.post("/login/", {"username": username, "password": password}, **extra).status_code


def test_five_wrong_passwords_lock_a_name_at_one_address_for_a_while(client, teacher):
    assert [log_in(client, password="wrong") for _ in range(5)] == [200, 200, 200, 200, 429]
    assert log_in(client) == 429
    assert log_in(client, REMOTE_ADDR="192.0.2.7") == 302
    client.logout()
    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=16))
    assert log_in(client) == 302


def test_one_address_cannot_try_many_names(client, teacher):
    for number in range(FAILED_LOG_INS.attempts):
        assert log_in(client, f"name{number}") == 200
    assert log_in(client) == 429
    assert log_in(client, REMOTE_ADDR="192.0.2.7") == 302


@pytest.mark.parametrize(
    ("proxies", "forwarded", "address"),
    [
        (0, "192.0.2.1", "127.0.0.1"),
        (1, "192.0.2.9, 192.0.2.1", "192.0.2.1"),
        (2, "192.0.2.9, 2001:db8::1, 192.0.2.1", "2001:db8::1"),
        (2, "192.0.2.1", "127.0.0.1"),
        (1, "unknown", "127.0.0.1"),
    ],
)
def test_only_trusted_proxies_name_the_client(client, settings, proxies, forwarded, address):
    settings.TRUSTED_PROXIES = proxies
    log_in(client, headers={"X-Forwarded-For": forwarded})
    assert AccessAttempt.objects.get().ip_address == address


@pytest.mark.parametrize("username", ["a\0b", "я" * 5000, ""])
def test_an_impossible_name_is_a_form_error(client, username):
    response = client.post("/login/", {"username": username, "password": "x"})
    assert response.status_code == 200
    assert response.context["form"].errors


def test_a_deactivated_teacher_loses_the_site_and_the_api(client, teacher, teacher_api):
    teacher.is_active = False
    teacher.save()
    assert log_in(client) == 200
    assert teacher_api.get("/api/v1/jobs/1").status_code == 401


def test_the_admin_has_no_log_in_form_of_its_own(client, teacher, department):
    response = client.post("/admin/login/", {"username": "department", "password": PASSWORD})
    assert response.url == "/login/?next=/admin/"
    assert "_auth_user_id" not in client.session
    assert client_of(teacher).get("/admin/", follow=True).status_code == 403


def test_a_limit_counts_each_key_apart_and_forgets():
    limit = Limit("test", attempts=2, period=timedelta(minutes=1))
    assert [limit.allow(key) for key in "aaab"] == [True, True, False, True]
    assert (limit.is_spent("a"), limit.is_spent("b")) == (True, False)
    AttemptCount.objects.update(expires_at=timezone.now())
    assert limit.allow("a")
