from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from brakeweb.api.refusals import refusals_as_errors
from brakeweb.courses import students as roll
from brakeweb.courses.access import owned_group, owned_student
from brakeweb.courses.groups import in_surname_order
from brakeweb.courses.models import Student
from brakeweb.courses.roster import (
    Outcome,
    import_roster,
    own_group,
    plan_import,
    read_given_roster,
    rows_of_group,
)


class StudentSerializer(serializers.ModelSerializer[Student]):
    email = serializers.EmailField(max_length=254, required=False, allow_blank=True)
    link = serializers.CharField(source="link_path", read_only=True)

    class Meta:
        model = Student
        read_only_fields = ["group", "record_book_declared", "secret", "claimed_at"]
        fields = ["id", *roll.DETAILS, *read_only_fields, "link"]


class RosterSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(required=False, allow_empty_file=True)
    text = serializers.CharField(required=False, allow_blank=True, trim_whitespace=False)
    listed_group = serializers.CharField(
        required=False,
        allow_blank=True,
        help_text="Яку з груп файлу взяти; порожній рядок бере всіх. Типово — однойменну.",
    )
    preview = serializers.BooleanField(default=False, help_text="Лише показати зміни.")


class RosterEntrySerializer(serializers.Serializer[Any]):
    row = serializers.IntegerField(source="row.place.row", allow_null=True)
    id = serializers.IntegerField(source="student.pk", allow_null=True)
    name = serializers.CharField(source="student.full_name")
    record_book = serializers.CharField(source="student.record_book")
    outcome = serializers.ChoiceField(Outcome.choices)
    variant = serializers.IntegerField(allow_null=True)
    notes = serializers.ListField(child=serializers.CharField())


class RosterReportSerializer(serializers.Serializer[Any]):
    entries = RosterEntrySerializer(many=True)
    left_out = serializers.IntegerField(help_text="Рядків інших груп.")
    problems = serializers.ListField(child=serializers.CharField())


class LinkResetSerializer(serializers.Serializer[Any]):
    claimable = serializers.BooleanField(
        default=False, help_text="Чи можна отримати нове посилання через посилання групи."
    )


def _save(student: Student, request: Request) -> dict[str, Any]:
    given = StudentSerializer(data=request.data, partial=student.pk is not None)
    given.is_valid(raise_exception=True)
    for name, value in given.validated_data.items():
        setattr(student, name, value)
    return StudentSerializer(roll.save_student(student)).data


@extend_schema(methods=["GET"], summary="Студенти групи", responses=StudentSerializer(many=True))
@extend_schema(
    methods=["POST"],
    summary="Додати студента",
    request=StudentSerializer,
    responses={201: StudentSerializer},
)
@api_view(["GET", "POST"])
@refusals_as_errors()
def students(request: Request, pk: int) -> Response:
    group = owned_group(request, pk)
    if request.method == "POST":
        return Response(_save(Student(group=group), request), status=201)
    return Response(StudentSerializer(in_surname_order(group.students.all()), many=True).data)


@extend_schema(methods=["GET"], summary="Студент", responses=StudentSerializer)
@extend_schema(
    methods=["PATCH"],
    summary="Виправити дані студента",
    request=StudentSerializer,
    responses=StudentSerializer,
)
@extend_schema(methods=["DELETE"], summary="Видалити студента з роботами", responses={204: None})
@api_view(["GET", "PATCH", "DELETE"])
@refusals_as_errors()
def student(request: Request, pk: int) -> Response:
    student = owned_student(request, pk)
    if request.method == "DELETE":
        student.delete()
        return Response(status=204)
    if request.method == "PATCH":
        return Response(_save(student, request))
    return Response(StudentSerializer(student).data)


@extend_schema(
    summary="Замінити особисте посилання", request=LinkResetSerializer, responses=StudentSerializer
)
@api_view(["POST"])
def reset_link(request: Request, pk: int) -> Response:
    student, given = owned_student(request, pk), LinkResetSerializer(data=request.data)
    given.is_valid(raise_exception=True)
    roll.reset_link(student, claimable=given.validated_data["claimable"])
    return Response(StudentSerializer(student).data)


@extend_schema(
    summary="Імпортувати список із файлу або тексту",
    request=RosterSerializer,
    responses=RosterReportSerializer,
)
@api_view(["POST"])
@refusals_as_errors()
def roster(request: Request, pk: int) -> Response:
    group, given = owned_group(request, pk), RosterSerializer(data=request.data)
    given.is_valid(raise_exception=True)
    options = given.validated_data
    read = read_given_roster(options.get("file"), options.get("text", ""))
    rows = rows_of_group(read.rows, options.get("listed_group", own_group(group, read.rows)))
    report = {
        "entries": (plan_import if options["preview"] else import_roster)(group, rows),
        "left_out": len(read.rows) - len(rows),
        "problems": read.problems,
    }
    return Response(RosterReportSerializer(report).data)
