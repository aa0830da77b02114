"""What any route answers when a request cannot be served. The routes here stand for all."""

import errno

import pytest
from django.contrib.auth.models import User
from django.db import OperationalError
from django.http import HttpResponse
from django.urls import path
from rest_framework import serializers
from rest_framework.decorators import api_view, permission_classes
from rest_framework.response import Response

from brakeweb import failures, urls
from brakeweb.urls import handler400, handler404, handler500  # noqa: F401

pytestmark = [pytest.mark.django_db, pytest.mark.urls(__name__)]

FAULTS = {
    "full-disk": OSError(errno.ENOSPC, "No space left on device"),
    "busy": OperationalError("database is locked"),
    "bug": KeyError("internal detail"),
}


def fail(request, fault):
    raise FAULTS[fault]


def search(request):
    return HttpResponse(str(User.objects.filter(username=request.POST["name"]).count()))


class Row(serializers.Serializer):
    variant = serializers.IntegerField(error_messages={"invalid": "Потрібне число."})
    late = serializers.BooleanField(required=False)


class Rows(serializers.Serializer):
    rows = Row(many=True)


@api_view(["POST", "PUT"])
@permission_classes([])
def echo(request):
    if request.method == "PUT":
        Rows(data=request.data).is_valid(raise_exception=True)
    return Response(request.data)


urlpatterns = [
    path("fail/<fault>", fail),
    path("api/fail/<fault>", fail),
    path("search", search),
    path("api/echo", echo),
    *urls.urlpatterns,
]


@pytest.mark.parametrize("fault", ["full-disk", "busy"])
def test_a_storage_fault_is_told_plainly_without_the_database(
    client, fault, django_assert_num_queries
):
    with django_assert_num_queries(0):
        page, api = client.post(f"/fail/{fault}"), client.post(f"/api/fail/{fault}")
    assert (page.status_code, api.status_code) == (503, 503)
    assert "<h1>Не прийнято</h1>" in page.text
    assert api.json() == {"detail": failures.NOT_STORED}


def test_a_bug_shows_no_internals(client):
    client.raise_request_exception = False
    page, api = client.get("/fail/bug"), client.get("/api/fail/bug")
    assert (page.status_code, api.status_code) == (500, 500)
    assert "Помилка на сервері" in page.text
    assert "internal detail" not in page.text + api.text


def test_nul_in_a_query_or_a_path_is_no_server_error(client):
    # SQLite looks for such a name and PostgreSQL refuses to.
    assert client.post("/search", {"name": "a\0"}).status_code in (200, 400)
    assert client.get("/static/%00").status_code == 404


def test_an_oversized_request_or_an_unknown_host_names_the_cause(client, settings):
    assert "BRAKEWEB_ALLOWED_HOSTS" in client.get("/login/", headers={"Host": "x.example"}).text
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE, settings.MAX_REQUEST_BYTES = 1000, 5000
    for size, status in ((2000, 400), (6000, 413)):
        response = client.post("/search", {"name": "a" * size})
        assert (response.status_code, failures.TOO_LARGE in response.text) == (status, True)


@pytest.mark.parametrize(
    ("body", "reason"),
    [(b'{\n"a": }', "рядок 2, знак 6"), (b'"\xff"', "UTF-8"), (b"[" * 100_000, "вкладення")],
    ids=["syntax", "encoding", "depth"],
)
def test_unreadable_json_names_the_cause(client, body, reason):
    response = client.post("/api/echo", body, "application/json")
    assert response.status_code == 400
    assert reason in response.json()["detail"]


def test_json_that_no_database_stores_becomes_text(client):
    body = b'{"a\\u0000": ["\\ud800", NaN, 1e999, %s, 2.5, 7]}' % (b"9" * 5000)
    assert client.post("/api/echo", body, "application/json").json() == {
        "a\ufffd": ["\ufffd", "NaN", "1e999", "9" * 5000, 2.5, 7]
    }


def test_invalid_fields_are_named_by_their_path(client):
    body = {"rows": [{"variant": 1}, {"variant": "x"}]}
    assert client.put("/api/echo", body, "application/json").json() == {
        "detail": "rows.1.variant: Потрібне число.",
        "errors": {"rows.1.variant": ["Потрібне число."]},
    }


def test_a_message_that_drf_does_not_translate_is_replaced(client):
    body = {"rows": [{"variant": 1, "late": []}]}
    errors = client.put("/api/echo", body, "application/json").json()["errors"]
    assert errors == {"rows.0.late": ["Значення не того типу або поза допустимими межами."]}


def test_every_kind_of_api_error_is_one_ukrainian_sentence(client, teacher_api):
    responses = [
        client.get("/api/v1/jobs/1"),
        client.get("/api/v1/jobs/1", headers={"Authorization": "Token wrong"}),
        client.get("/api/v1/jobs/1", headers={"Authorization": "Token two words"}),
        teacher_api.get("/api/v1/jobs/" + "9" * 30),
        teacher_api.get("/api/v1/nothing"),
        teacher_api.delete("/api/v1/jobs/1"),
        client.post("/api/echo", b"a", "multipart/form-data"),
        client.post("/api/echo", b"a", "text/plain"),
    ]
    assert [each.status_code for each in responses] == [401, 401, 401, 404, 404, 405, 400, 415]
    for response in responses:
        assert "А" <= response.json()["detail"][0] <= "Я"


def test_pages_allow_only_the_sites_own_scripts(client):
    response = client.get("/login/")
    policy = dict(part.split(" ", 1) for part in response["Content-Security-Policy"].split("; "))
    assert policy.get("script-src", policy["default-src"]) == "'self'"
    assert (response["X-Frame-Options"], response["X-Content-Type-Options"]) == ("DENY", "nosniff")
