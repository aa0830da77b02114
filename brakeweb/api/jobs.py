"""Polling a background job."""

from django.http import HttpResponse
from django.urls import path, reverse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from brakeweb.downloads import CONTENT_TYPES
from brakeweb.jobs.models import Job
from brakeweb.jobs.views import file_of, owned_job


class JobSerializer(serializers.ModelSerializer[Job]):
    result = serializers.JSONField(source="data", help_text="Результат, коли status є done.")
    file_url = serializers.SerializerMethodField()

    class Meta:
        model = Job
        fields = [
            *["id", "title", "status", "done", "total", "error", "result", "url", "file_url"],
            *["created_at", "finished_at"],
        ]
        read_only_fields = fields

    def get_file_url(self, job: Job) -> str | None:
        return reverse("api:job_file", args=[job.pk]) if job.filename else None


def accepted(job: Job) -> Response:
    """The answer to a request that started a job: 202, the job, and where to poll it."""
    location = reverse("api:job", args=[job.pk])
    return Response(JobSerializer(job).data, status=202, headers={"Location": location})


@extend_schema(summary="Стан і результат фонової роботи", responses=JobSerializer)
@api_view()
def job(request: Request, pk: int) -> Response:
    return Response(JobSerializer(owned_job(request, pk)).data)


@extend_schema(
    summary="Файл, який створила фонова робота",
    responses={(200, "application/pdf", CONTENT_TYPES[".xlsx"]): OpenApiTypes.BINARY},
)
@api_view()
def job_file(request: Request, pk: int) -> HttpResponse:
    return file_of(owned_job(request, pk))


urlpatterns = [
    path("jobs/<int:pk>", job, name="job"),
    path("jobs/<int:pk>/file", job_file, name="job_file"),
]
