"""A variant's reference values, for teachers."""

from functools import cache
from typing import Any

from django.urls import path
from drf_spectacular.extensions import OpenApiSerializerFieldExtension
from drf_spectacular.utils import extend_schema
from rest_framework import exceptions, serializers
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from brakeweb.documents.reference import reference_values
from calculations.course.chain import course_chain
from calculations.formulas.solution import Unsolvable
from variants.inputs import course_inputs, shipped_inputs
from variants.models import Variant


class NoSolution(exceptions.APIException):
    status_code = 409


class StepValuesField(serializers.DictField):
    child = serializers.FloatField()


class StepValuesSchema(OpenApiSerializerFieldExtension):  # type: ignore[no-untyped-call]
    """Lists the step ids when the schema is asked for, since that solves every variant."""

    target_class = StepValuesField

    def map_serializer_field(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        return {
            "type": "object",
            "properties": _step_properties(),
            # A correction of the data can bring a wagon type or a speed that no variant had.
            "additionalProperties": {"type": "number"},
        }


class ReferenceSerializer(serializers.Serializer[Any]):
    variant = serializers.IntegerField()
    values = StepValuesField(
        help_text="Числа за кодами кроків. Набір кроків залежить від варіанта."
    )


@cache
def _step_properties() -> dict[str, dict[str, str]]:
    return {
        cell_id: {
            "type": "integer" if step.exact else "number",
            "description": f"{step.title}, {step.unit}".rstrip(", "),
        }
        for inputs in shipped_inputs().values()
        for cell_id, (step, _) in course_chain(inputs).cells.items()
    }


@extend_schema(summary="Еталонні значення всіх кроків варіанта", responses=ReferenceSerializer)
@api_view()
def reference(request: Request, number: int) -> Response:
    try:
        return Response(reference_values(course_inputs(number)))
    except Variant.DoesNotExist as error:
        raise exceptions.NotFound(str(error)) from error
    except Unsolvable as error:
        raise NoSolution(str(error)) from error


urlpatterns = [path("variants/<int:number>/reference", reference, name="reference")]
