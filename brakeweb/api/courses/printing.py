from typing import Any

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from brakeweb.accounts.roles import teacher_of
from brakeweb.api.courses.assignments import AssignmentSerializer
from brakeweb.api.jobs import JobSerializer, accepted
from brakeweb.api.refusals import refusals_as_errors
from brakeweb.courses import printing
from brakeweb.courses.access import printable_assignment, printable_group, printable_groups
from brakeweb.courses.models import Group
from brakeweb.downloads import download

PDF = {(200, "application/pdf"): OpenApiTypes.BINARY}


class PrintableGroupSerializer(serializers.ModelSerializer[Group]):
    teacher = serializers.CharField(source="owner.get_full_name")
    assignments = AssignmentSerializer(many=True)

    class Meta:
        model = Group
        fields = ["id", "name", "teacher", "assignments"]


class PrintOptionsSerializer(serializers.Serializer[Any]):
    with_data = serializers.BooleanField(default=True, help_text="Зі сторінкою додаткових даних.")


class BlankFormsSerializer(serializers.Serializer[Any]):
    count = serializers.IntegerField(default=1, min_value=1, max_value=printing.MOST_BLANK_FORMS)


def _with_data(request: Request) -> bool:
    given = PrintOptionsSerializer(data=request.data)
    given.is_valid(raise_exception=True)
    return bool(given.validated_data["with_data"])


@extend_schema(
    summary="Групи, для яких можна друкувати", responses=PrintableGroupSerializer(many=True)
)
@api_view()
def groups(request: Request) -> Response:
    listed = printable_groups(request).select_related("owner").prefetch_related("assignments")
    return Response(PrintableGroupSerializer(listed, many=True).data)


@extend_schema(
    summary="Надрукувати завдання групи",
    request=PrintOptionsSerializer,
    responses={202: JobSerializer},
)
@api_view(["POST"])
@refusals_as_errors()
def group_sheets(request: Request, pk: int) -> Response:
    assignment = printable_assignment(request, pk)
    return accepted(
        printing.start_group_sheets(assignment, teacher_of(request), _with_data(request))
    )


@extend_schema(
    summary="Надрукувати всі варіанти",
    request=PrintOptionsSerializer,
    responses={202: JobSerializer},
)
@api_view(["POST"])
def all_variants(request: Request) -> Response:
    return accepted(printing.start_all_variants(teacher_of(request), _with_data(request)))


@extend_schema(summary="Порожні бланки", parameters=[BlankFormsSerializer], responses=PDF)
@api_view()
def blank_forms(request: Request) -> HttpResponse:
    given = BlankFormsSerializer(data=request.query_params)
    given.is_valid(raise_exception=True)
    return download(printing.blank_forms_pdf(given.validated_data["count"]), "Бланки.pdf")


@extend_schema(summary="Реєстр тем", responses=PDF)
@api_view()
def register(request: Request, pk: int) -> HttpResponse:
    group = printable_group(request, pk)
    return download(printing.group_register_pdf(group), f"Реєстр {group.name}.pdf")


@extend_schema(summary="Відомість оцінок", responses=PDF)
@api_view()
def grade_sheet(request: Request, pk: int) -> HttpResponse:
    group = printable_group(request, pk)
    return download(printing.grade_sheet_pdf(group), f"Відомість {group.name}.pdf")
