"""The practicals and their solutions, for teachers."""

from collections.abc import Mapping
from typing import Any

from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import (
    OpenApiExample,
    OpenApiParameter,
    extend_schema,
    extend_schema_field,
)
from rest_framework import exceptions, serializers
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from calculations.formulas.solution import Unsolvable
from calculations.practicals import all_practicals
from calculations.practicals.inputs import Input, InvalidInputs
from calculations.practicals.practical import Practical


class PracticalInputSerializer(serializers.Serializer[Input]):
    id = serializers.CharField()
    title = serializers.CharField()
    unit = serializers.CharField(default="")
    limits = serializers.CharField(help_text="Допустимі значення, словами.")
    is_required = serializers.BooleanField(source="required")
    default = serializers.CharField(
        source="typed_default",
        allow_null=True,
        help_text="Як його вписують; null, якщо типового немає або воно залежить від інших даних.",
    )
    note = serializers.CharField()


class PracticalSerializer(serializers.Serializer[Practical]):
    key = serializers.CharField()
    title = serializers.CharField()
    summary = serializers.CharField()
    origin = serializers.CharField(help_text="Джерело; які формули відновлено або виведено.")
    inputs = serializers.SerializerMethodField()
    example = serializers.DictField()

    @extend_schema_field(PracticalInputSerializer(many=True))
    def get_inputs(self, practical: Practical) -> list[Any]:
        return [PracticalInputSerializer(each).data for each in practical.inputs.values()]


class PracticalSolutionSerializer(serializers.Serializer[Any]):
    values = serializers.DictField(
        child=serializers.FloatField(), help_text="Вихідні дані й результати за кодами кроків."
    )


KEY = OpenApiParameter("key", str, OpenApiParameter.PATH, enum=list(all_practicals()))


@extend_schema(
    summary="Практичні роботи та їхні вихідні дані",
    operation_id="practicals_list",
    responses=PracticalSerializer(many=True),
)
@api_view()
def practicals(request: Request) -> Response:
    return Response([PracticalSerializer(each).data for each in all_practicals().values()])


@extend_schema(
    methods=["GET"],
    summary="Розв’язати практичну роботу за даними з адреси",
    parameters=[
        KEY,
        OpenApiParameter(
            "inputs",
            {"type": "object", "additionalProperties": {"type": "string"}},
            style="form",
            explode=True,
            description="Вихідні дані, кожне окремим параметром: speed=90&distance=950.",
        ),
    ],
    responses=PracticalSolutionSerializer,
)
@extend_schema(
    methods=["POST"],
    summary="Розв’язати практичну роботу за даними з тіла запиту",
    parameters=[KEY],
    request={"application/json": OpenApiTypes.OBJECT},
    responses=PracticalSolutionSerializer,
    examples=[
        OpenApiExample(each.key, each.example, request_only=True)
        for each in all_practicals().values()
    ],
)
@api_view(["GET", "POST"])
def practical(request: Request, key: str) -> Response:
    if key not in all_practicals():
        raise exceptions.NotFound(f"Такої роботи немає. Є такі: {', '.join(all_practicals())}.")
    typed: object = request.data if request.method == "POST" else request.query_params
    if not isinstance(typed, Mapping):
        raise exceptions.ValidationError("Вихідні дані мають бути об’єктом: {«код»: значення}.")
    try:
        return Response({"values": all_practicals()[key].values(typed)})
    except InvalidInputs as error:
        raise exceptions.ValidationError(error.reasons) from error
    except Unsolvable as error:
        raise exceptions.ValidationError(str(error)) from error


urlpatterns = [
    path("practicals", practicals, name="practicals"),
    path("practicals/<slug:key>", practical, name="practical"),
]
