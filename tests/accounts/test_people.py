import pytest
from django.contrib.auth.models import User
from django.urls import reverse
from rest_framework.test import APIClient

from brakeweb.accounts.roles import role_of
from tests.conftest import PASSWORD, client_of

NEW_PASSWORD = "a long new phrase"


@pytest.mark.parametrize(
    ("page", "statuses"),
    [
        ("admin:variants_locomotive_changelist", [302, 200, 200]),
        ("admin:auth_user_changelist", [302, 403, 200]),
        ("admin:auth_user_add", [302, 403, 200]),
    ],
)
def test_each_role_reaches_its_own_admin_pages(teacher, department, administrator, page, statuses):
    people = (teacher, department, administrator)
    assert [client_of(person).get(reverse(page)).status_code for person in people] == statuses


@pytest.mark.parametrize("role", ["teacher", "department", "administrator"])
def test_the_administrator_adds_a_person_who_can_log_in(administrator, client, role):
    fields = {"username": "new", "role": role, "password1": NEW_PASSWORD, "password2": NEW_PASSWORD}
    client_of(administrator).post(reverse("admin:auth_user_add"), fields)
    assert role_of(User.objects.get(username="new")) == role
    assert client.post("/login/", {"username": "new", "password": NEW_PASSWORD}).status_code == 302


def test_the_administrator_replaces_a_forgotten_password(administrator, teacher):
    page = reverse("admin:auth_user_password_change", args=[teacher.pk])
    assert "Single Sign-On" not in client_of(administrator).get(page).text
    client_of(administrator).post(page, {"password1": NEW_PASSWORD, "password2": NEW_PASSWORD})
    teacher.refresh_from_db()
    assert teacher.check_password(NEW_PASSWORD)


def test_the_last_administrator_cannot_step_down(administrator):
    page = reverse("admin:auth_user_change", args=[administrator.pk])
    fields = {"username": "administrator", "role": "teacher", "is_active": "on"}
    assert "єдиний адміністратор" in client_of(administrator).post(page, fields).text
    assert User.objects.get().is_superuser


@pytest.mark.parametrize(("password", "is_changed"), [(NEW_PASSWORD, True), ("12345678", False)])
def test_a_teacher_changes_the_password_to_a_sound_one(
    teacher, teacher_client, password, is_changed
):
    fields = {"old_password": PASSWORD, "new_password1": password, "new_password2": password}
    teacher_client.post(reverse("accounts:password"), fields)
    teacher.refresh_from_db()
    assert teacher.check_password(password) == is_changed
    assert teacher_client.get(reverse("accounts:account")).status_code == 200


def test_a_token_is_shown_once_and_works_until_replaced_or_revoked(teacher_client):
    def new_token():
        return teacher_client.post(reverse("accounts:make_token")).context["token"].key

    def works(key):
        api = APIClient(headers={"Authorization": f"Token {key}"})
        return api.get("/api/v1/jobs/1").status_code != 401

    first, second = new_token(), new_token()
    assert (works(first), works(second)) == (False, True)
    assert second not in teacher_client.get(reverse("accounts:account")).text
    teacher_client.post(reverse("accounts:revoke_token"))
    assert not works(second)
