from typing import Any

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from brakeweb.accounts.roles import teacher_of
from brakeweb.api.refusals import refusals_as_errors
from brakeweb.courses.access import owned_assignment, owned_group
from brakeweb.courses.assignments import assign_practical, issue_to_all
from brakeweb.courses.issuing import issue_variant, withdraw_variant
from brakeweb.courses.models import Assignment, Issue
from brakeweb.courses.overview import lines_of
from brakeweb.courses.personal_data import erase_assignment


class AssignmentSerializer(serializers.ModelSerializer[Assignment]):
    class Meta:
        model = Assignment
        read_only_fields = ["id", "group", "work", "title"]
        fields = [*read_only_fields, "deadline", "checks_allowed", "scores_shown", "released"]
        validators: list[Any] = []


class NewAssignmentSerializer(serializers.Serializer[Any]):
    work = serializers.CharField(help_text="Ключ практичної роботи, наприклад universal.")


class IssueSerializer(serializers.ModelSerializer[Issue]):
    class Meta:
        model = Issue
        read_only_fields = [
            *["student", "variant", "inputs", "source", "issued_at"],
            *["permission", "permission_recorded_by", "permission_recorded_at"],
        ]
        fields = [*read_only_fields, "extension", "extra_checks"]


class IssuedVariantSerializer(serializers.Serializer[Any]):
    variant = serializers.IntegerField(min_value=1, max_value=999)
    permission = serializers.CharField(
        max_length=300,
        default="",
        allow_blank=True,
        help_text="Дозвіл завідувача кафедри на варіант поза таблицею А.1.",
    )


class StudentIssueSerializer(serializers.Serializer[Any]):
    student = serializers.IntegerField(source="student.pk")
    name = serializers.CharField(source="student.full_name")
    offered = serializers.ListField(child=serializers.IntegerField())
    issue = IssueSerializer(allow_null=True)
    lacks_permission = serializers.BooleanField()
    score = serializers.FloatField(allow_null=True)


class IssuedToAllSerializer(serializers.Serializer[Any]):
    issued = serializers.IntegerField()
    left_out = serializers.ListField(
        child=serializers.IntegerField(), help_text="Студенти, яким таблиця А.1 нічого не пропонує."
    )


def _amend(serializer: serializers.ModelSerializer[Any]) -> Response:
    serializer.is_valid(raise_exception=True)
    serializer.save()
    return Response(serializer.data)


@extend_schema(methods=["GET"], summary="Роботи групи", responses=AssignmentSerializer(many=True))
@extend_schema(
    methods=["POST"],
    summary="Призначити практичну роботу й видати кожному власні дані",
    request=NewAssignmentSerializer,
    responses={201: AssignmentSerializer},
)
@api_view(["GET", "POST"])
@refusals_as_errors()
def assignments(request: Request, pk: int) -> Response:
    group = owned_group(request, pk)
    if request.method != "POST":
        return Response(AssignmentSerializer(group.assignments.all(), many=True).data)
    given = NewAssignmentSerializer(data=request.data)
    given.is_valid(raise_exception=True)
    assigned = assign_practical(group, given.validated_data["work"])
    return Response(AssignmentSerializer(assigned).data, status=201)


@extend_schema(methods=["GET"], summary="Робота групи", responses=AssignmentSerializer)
@extend_schema(
    methods=["PATCH"],
    summary="Змінити термін, самоперевірки, показ бала й розбору",
    request=AssignmentSerializer,
    responses=AssignmentSerializer,
)
@extend_schema(methods=["DELETE"], summary="Видалити практичну роботу", responses={204: None})
@api_view(["GET", "PATCH", "DELETE"])
@refusals_as_errors()
def assignment(request: Request, pk: int) -> Response:
    assignment = owned_assignment(request, pk)
    if request.method == "DELETE":
        erase_assignment(assignment)
        return Response(status=204)
    if request.method == "PATCH":
        return _amend(AssignmentSerializer(assignment, request.data, partial=True))
    return Response(AssignmentSerializer(assignment).data)


@extend_schema(
    summary="Видати всім, хто ще не має завдання", request=None, responses=IssuedToAllSerializer
)
@api_view(["POST"])
@refusals_as_errors()
def issue_all(request: Request, pk: int) -> Response:
    issued = issue_to_all(owned_assignment(request, pk))
    return Response({"issued": issued.count, "left_out": [each.pk for each in issued.left_out]})


@extend_schema(
    summary="Кому що запропоновано й видано", responses=StudentIssueSerializer(many=True)
)
@api_view()
def issues(request: Request, pk: int) -> Response:
    lines = lines_of(owned_assignment(request, pk))
    return Response(StudentIssueSerializer(lines, many=True).data)


@extend_schema(
    methods=["PUT"],
    summary="Видати або змінити варіант",
    request=IssuedVariantSerializer,
    responses=IssueSerializer,
)
@extend_schema(
    methods=["PATCH"],
    summary="Продовжити термін або додати самоперевірок",
    request=IssueSerializer,
    responses=IssueSerializer,
)
@extend_schema(methods=["DELETE"], summary="Скасувати видачу", responses={204: None})
@api_view(["PUT", "PATCH", "DELETE"])
@refusals_as_errors()
def issue(request: Request, pk: int, student_id: int) -> Response:
    assignment = owned_assignment(request, pk)
    student = get_object_or_404(assignment.group.students, pk=student_id)
    if request.method == "DELETE":
        withdraw_variant(assignment, student)
        return Response(status=204)
    if request.method == "PATCH":
        issued = get_object_or_404(assignment.issues, student=student)
        return _amend(IssueSerializer(issued, request.data, partial=True))
    given = IssuedVariantSerializer(data=request.data)
    given.is_valid(raise_exception=True)
    number, permission = given.validated_data["variant"], given.validated_data["permission"]
    issued = issue_variant(assignment, student, number, teacher_of(request), permission)
    return Response(IssueSerializer(issued).data)
