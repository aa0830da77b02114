from typing import Any

from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from brakeweb.api.refusals import refusals_as_errors
from brakeweb.courses.access import owned_group, owned_student
from brakeweb.courses.final import final_marks, scale_of, set_marks, set_scale
from brakeweb.courses.scale import ASSUMED_ECTS, CALCULATION, NATIONAL_TITLES, PART_TITLES, Scale


def _whole_points(name: str, keys: Any) -> serializers.Serializer[Any]:
    return inline_serializer(
        name, {key: serializers.IntegerField(min_value=0, max_value=100) for key in keys}
    )


class ScaleSerializer(serializers.Serializer[Any]):
    points = _whole_points("PartPoints", PART_TITLES)
    ects = _whole_points("EctsBounds", ASSUMED_ECTS)
    national = _whole_points("NationalBounds", NATIONAL_TITLES)
    assumed = serializers.BooleanField(read_only=True, help_text="Шкалу ще не підтверджено.")


class TeacherMarksSerializer(serializers.Serializer[Any]):
    def get_fields(self) -> dict[str, serializers.Field[Any, Any, Any, Any]]:
        return {
            part: serializers.DecimalField(
                4, 1, coerce_to_string=False, required=False, allow_null=True, help_text=title
            )
            for part, title in PART_TITLES.items()
            if part != CALCULATION
        }


class FinalMarkSerializer(serializers.Serializer[Any]):
    student = serializers.IntegerField(source="student.pk")
    name = serializers.CharField(source="student.full_name")
    points = serializers.DictField(child=serializers.FloatField())
    total = serializers.IntegerField(allow_null=True, help_text="Є, коли оцінено всі частини.")
    ects = serializers.CharField(allow_blank=True)
    national = serializers.CharField(allow_blank=True)


@extend_schema(summary="Підсумкові оцінки групи", responses=FinalMarkSerializer(many=True))
@api_view()
def marks(request: Request, pk: int) -> Response:
    return Response(FinalMarkSerializer(final_marks(owned_group(request, pk)), many=True).data)


@extend_schema(
    summary="Виставити бали викладача; null знімає бал",
    request=TeacherMarksSerializer,
    responses=FinalMarkSerializer,
)
@api_view(["PATCH"])
@refusals_as_errors()
def teacher_marks(request: Request, pk: int) -> Response:
    student, given = owned_student(request, pk), TeacherMarksSerializer(data=request.data)
    given.is_valid(raise_exception=True)
    set_marks(student.group, {(pk, part): each for part, each in given.validated_data.items()})
    mark = next(each for each in final_marks(student.group) if each.student == student)
    return Response(FinalMarkSerializer(mark).data)


@extend_schema(methods=["GET"], summary="Бали частин і межі оцінок", responses=ScaleSerializer)
@extend_schema(
    methods=["PUT"], summary="Змінити шкалу", request=ScaleSerializer, responses=ScaleSerializer
)
@api_view(["GET", "PUT"])
@refusals_as_errors()
def scale(request: Request, pk: int) -> Response:
    group = owned_group(request, pk)
    if request.method == "PUT":
        given = ScaleSerializer(data=request.data)
        given.is_valid(raise_exception=True)
        set_scale(group, Scale(**given.validated_data))
    return Response({**scale_of(group).to_json(), "assumed": not group.scale})
