from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.cache import never_cache
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import api_view, authentication_classes, permission_classes
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response

from brakeweb.accounts.limits import client_address
from brakeweb.api.courses.printing import PDF
from brakeweb.api.portal.access import student_view
from brakeweb.api.refusals import refusals_as_errors
from brakeweb.courses.issuing import choose_variant, offered_variants
from brakeweb.courses.models import Assignment, Group, Issue, Student
from brakeweb.courses.printing import student_sheet_pdf
from brakeweb.downloads import CONTENT_TYPES, download
from brakeweb.grading.models import Submission
from brakeweb.portal.checks import checks_left
from brakeweb.portal.identification import Identity, claim_link
from brakeweb.portal.models import SelfCheck
from brakeweb.portal.works import assignment_of, work_of, works_of


class IdentitySerializer(serializers.Serializer[Any]):
    link_token = serializers.CharField(max_length=64, help_text="Із посилання групи.")
    surname = serializers.CharField(max_length=100)
    record_book = serializers.CharField(max_length=40)
    first_name = serializers.CharField(max_length=100, default="", allow_blank=True)
    email = serializers.CharField(max_length=254, default="", allow_blank=True)
    request_key = serializers.CharField(
        min_length=16,
        max_length=64,
        default="",
        help_text="Випадковий рядок: із ним запит можна повторити протягом 10 хвилин.",
    )


class PersonalLinkSerializer(serializers.Serializer[Any]):
    secret = serializers.CharField()
    link = serializers.CharField(source="link_path")


class SelfCheckSerializer(serializers.ModelSerializer[SelfCheck]):
    class Meta:
        model = SelfCheck
        fields = ["section", "step", "step_title", "hint", "blank_count", "created_at"]
        read_only_fields = fields


class OwnAttemptSerializer(serializers.Serializer[Submission]):
    handed_in = serializers.DateTimeField()
    source = serializers.CharField()  # type: ignore[assignment]
    score = serializers.SerializerMethodField(help_text="null, доки викладач не відкрив бал.")

    def get_score(self, attempt: Submission) -> float | None:
        return attempt.score if attempt.issue.shows_score else None


class OwnIssueSerializer(serializers.Serializer[Issue]):
    variant = serializers.IntegerField(source="variant_id", allow_null=True)
    inputs = serializers.JSONField(allow_null=True, help_text="Дані практичної роботи.")
    deadline = serializers.DateTimeField(allow_null=True)
    is_open = serializers.BooleanField()
    is_released = serializers.BooleanField()
    checks_left = serializers.SerializerMethodField()
    self_checks = SelfCheckSerializer(many=True)
    submissions = OwnAttemptSerializer(many=True, help_text="Перша в списку зараховується.")

    def get_checks_left(self, issue: Issue) -> int:
        return checks_left(issue)


class OwnWorkSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(source="assignment.pk")
    work = serializers.CharField(source="assignment.work")
    title = serializers.CharField(source="assignment.title")
    offered = serializers.ListField(child=serializers.IntegerField())
    issue = OwnIssueSerializer(allow_null=True)


class OwnPageSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    group = serializers.CharField()
    works = OwnWorkSerializer(many=True)


class ChosenVariantSerializer(serializers.Serializer[Any]):
    variant = serializers.IntegerField(min_value=1, max_value=999)


def _described(student: Student, assignment: Assignment, issue: Issue | None) -> dict[str, Any]:
    offered = offered_variants([student])[student.pk] if assignment.is_course else ()
    return {"assignment": assignment, "offered": offered, "issue": issue}


@extend_schema(
    summary="Назвати себе й один раз отримати секрет",
    request=IdentitySerializer,
    responses=PersonalLinkSerializer,
)
@never_cache
@api_view(["POST"])
@authentication_classes([])
@permission_classes([AllowAny])
@refusals_as_errors()
def identify(request: Request) -> Response:
    given = IdentitySerializer(data=request.data)
    given.is_valid(raise_exception=True)
    details = dict(given.validated_data)
    group = get_object_or_404(Group, link_token=details.pop("link_token"))
    request_key = details.pop("request_key")
    student = claim_link(group, Identity(**details), client_address(request), request_key)
    return Response(PersonalLinkSerializer(student).data)


@extend_schema(summary="Мої роботи", responses=OwnPageSerializer)
@student_view("GET")
def home(request: Request, student: Student) -> Response:
    works = [_described(student, *each) for each in works_of(student)]
    page = {"name": student.full_name, "group": student.group.name, "works": works}
    return Response(OwnPageSerializer(page).data)


@extend_schema(summary="Моя робота з історією", responses=OwnWorkSerializer)
@student_view("GET")
def work(request: Request, student: Student, pk: int) -> Response:
    assignment = assignment_of(student, pk)
    issue = student.issues.filter(assignment=assignment).first()
    return Response(OwnWorkSerializer(_described(student, assignment, issue)).data)


@extend_schema(
    summary="Вибрати один із трьох варіантів",
    request=ChosenVariantSerializer,
    responses=OwnWorkSerializer,
)
@student_view("PUT")
def choose(request: Request, student: Student, pk: int) -> Response:
    assignment, given = assignment_of(student, pk), ChosenVariantSerializer(data=request.data)
    given.is_valid(raise_exception=True)
    issue = choose_variant(assignment, student, given.validated_data["variant"])
    return Response(OwnWorkSerializer(_described(student, assignment, issue)).data)


@extend_schema(summary="Мій аркуш завдання", responses=PDF)
@student_view("GET")
def sheet(request: Request, student: Student, pk: int) -> HttpResponse:
    return download(
        student_sheet_pdf(work_of(student, pk).issue), f"Завдання {student.surname}.pdf"
    )


@extend_schema(summary="Моя книга відповідей", responses={(200, CONTENT_TYPES[".xlsx"]): bytes})
@student_view("GET")
def workbook(request: Request, student: Student, pk: int) -> HttpResponse:
    return download(work_of(student, pk).workbook(), f"Відповіді {student.surname}.xlsx")
