"""Works: posting files or answers, reading results, overriding them."""

from typing import Any

from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.decorators import api_view, parser_classes
from rest_framework.pagination import LimitOffsetPagination
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from brakeweb.accounts.roles import teacher_of
from brakeweb.api.grading import serializers as shapes
from brakeweb.api.jobs import JobSerializer, accepted
from brakeweb.api.refusals import refusals_as_errors
from brakeweb.courses.access import owned_assignment
from brakeweb.downloads import download
from brakeweb.grading.access import owned_submission, owned_upload
from brakeweb.grading.models import Source, Submission
from brakeweb.grading.overrides import override_score, override_verdict
from brakeweb.grading.records import result_record, submission_record, upload_record
from brakeweb.grading.results import standing, standings
from brakeweb.grading.review import review_name, review_pdf
from brakeweb.grading.submissions import submit
from brakeweb.grading.uploads import accept_upload, discard_upload, read_upload


class ResultPages(LimitOffsetPagination):
    default_limit = 100
    max_limit = 500


@extend_schema(
    summary="Надіслати файли з відповідями",
    request={"multipart/form-data": shapes.WorkFilesSerializer},
    responses={201: shapes.UploadSerializer, 202: JobSerializer},
)
@api_view(["POST"])
@parser_classes([MultiPartParser])
@refusals_as_errors()
def uploads(request: Request, pk: int) -> Response:
    assignment, author = owned_assignment(request, pk), teacher_of(request)
    given = _valid(shapes.WorkFilesSerializer(data=request.data))
    stored = read_upload(assignment, given["file"], author)
    if given["preview"]:
        return Response(shapes.UploadSerializer(upload_record(stored)).data, status=201)
    return accepted(accept_upload(stored, author, given["add_students"]))


@extend_schema(methods=["GET"], summary="Що прочитано з файлів", responses=shapes.UploadSerializer)
@extend_schema(methods=["DELETE"], summary="Скасувати завантаження", responses={204: None})
@api_view(["GET", "DELETE"])
@refusals_as_errors()
def upload(request: Request, pk: int) -> Response:
    stored = owned_upload(request, pk)
    if request.method == "DELETE":
        discard_upload(stored)
        return Response(status=204)
    return Response(shapes.UploadSerializer(upload_record(stored)).data)


@extend_schema(
    summary="Прийняти прочитані роботи на перевірку",
    request=shapes.UploadAcceptanceSerializer,
    responses={202: JobSerializer},
)
@api_view(["POST"])
@refusals_as_errors()
def accept(request: Request, pk: int) -> Response:
    stored = owned_upload(request, pk)
    given = _valid(shapes.UploadAcceptanceSerializer(data=request.data))
    return accepted(accept_upload(stored, teacher_of(request), given["add_students"]))


@extend_schema(
    summary="Результати перевірених робіт у порядку файлу",
    parameters=[OpenApiParameter("limit", int), OpenApiParameter("offset", int)],
    responses=shapes.UploadResultsSerializer,
)
@api_view()
def upload_results(request: Request, pk: int) -> Response:
    stored, pages = owned_upload(request, pk), ResultPages()
    marked = stored.rows.exclude(submission=None).values_list("submission", flat=True)
    ids: list[Any] = pages.paginate_queryset(marked, request) or []
    works = standings(stored.assignment.work, ids)
    return pages.get_paginated_response([result_record(*each) for each in works])


@extend_schema(
    summary="Ввести відповіді одного студента",
    request=shapes.TeacherAnswersSerializer,
    responses={200: shapes.SubmissionSerializer, 201: shapes.SubmissionSerializer},
)
@api_view(["POST"])
@refusals_as_errors()
def submissions(request: Request, pk: int) -> Response:
    assignment = owned_assignment(request, pk)
    given = _valid(shapes.TeacherAnswersSerializer(data=request.data))
    issue = get_object_or_404(assignment.issues, student__pk=given["student"])
    stored, created = submit(issue, given["answers"], Source.TEACHER_FORM, teacher_of(request))
    return _described(stored, status=201 if created else 200)


@extend_schema(
    summary="Результат однієї роботи",
    parameters=[OpenApiParameter("revision", int, description="Один із попередніх результатів.")],
    responses=shapes.SubmissionSerializer,
)
@api_view()
def submission(request: Request, pk: int) -> Response:
    stored = owned_submission(request, pk)
    revisions = {str(number): number for number in range(1, stored.revision + 1)}
    revision = revisions.get(request.query_params.get("revision", str(stored.revision)))
    if revision is None:
        raise Http404
    return _described(stored, revision)


@extend_schema(
    summary="Змінити висновок про число або бал роботи",
    request=shapes.OverrideSerializer,
    responses={201: shapes.SubmissionSerializer},
)
@api_view(["POST"])
@refusals_as_errors()
def overrides(request: Request, pk: int) -> Response:
    stored, author = owned_submission(request, pk), teacher_of(request)
    given = _valid(shapes.OverrideSerializer(data=request.data))
    if "score" in given:
        stored = override_score(stored, given["score"], given["reason"], author)
    else:
        verdict = given["verdict"] or ""
        stored = override_verdict(stored, [given["cell"]], verdict, given["reason"], author)
    return _described(stored, status=201)


@extend_schema(
    summary="Розбір роботи",
    parameters=[OpenApiParameter("reference", bool, description="З еталонними числами.")],
    responses={(200, "application/pdf"): OpenApiTypes.BINARY},
)
@api_view()
def review(request: Request, pk: int) -> HttpResponse:
    stored = owned_submission(request, pk)
    with_reference = request.query_params.get("reference") in ("1", "true")
    return download(review_pdf(stored, with_reference), review_name(stored, with_reference))


def _valid(form: shapes.Plain) -> dict[str, Any]:
    form.is_valid(raise_exception=True)
    return dict(form.validated_data)


def _described(stored: Submission, revision: int | None = None, status: int = 200) -> Response:
    record = submission_record(stored, standing(stored, revision))
    return Response(shapes.SubmissionSerializer(record).data, status=status)


urlpatterns = [
    path("assignments/<int:pk>/uploads", uploads, name="uploads"),
    path("assignments/<int:pk>/submissions", submissions, name="submissions"),
    path("uploads/<int:pk>", upload, name="upload"),
    path("uploads/<int:pk>/accept", accept, name="accept_upload"),
    path("uploads/<int:pk>/results", upload_results, name="upload_results"),
    path("submissions/<int:pk>", submission, name="submission"),
    path("submissions/<int:pk>/overrides", overrides, name="overrides"),
    path("submissions/<int:pk>/review.pdf", review, name="review"),
]
