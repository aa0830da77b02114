"""Which variants a student may take, and what each assigns. No reference value is here."""

from typing import Any

from django.urls import path, reverse
from drf_spectacular.utils import extend_schema
from rest_framework import exceptions, serializers
from rest_framework.decorators import api_view, permission_classes
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response

from brakeweb.catalog.lookup import LONGEST_FIELD, LOOKUPS, TOO_MANY_LOOKUPS, may_look_up
from brakeweb.documents.sheet.entries import entries_of
from calculations.course.inputs import BRAKING_TITLES, SHOE_TITLES, CourseInputs
from variants.inputs import all_course_inputs
from variants.models.assignment import TOPIC_OPENING
from variants.selection import SelectionError, select


class LookupSerializer(serializers.Serializer[Any]):
    surname = serializers.CharField(max_length=LONGEST_FIELD, help_text="Прізвище українською.")
    record_book = serializers.CharField(
        max_length=LONGEST_FIELD, help_text="Номер залікової книжки або шифр."
    )


class VariantSerializer(serializers.Serializer[CourseInputs]):
    variant = serializers.IntegerField()
    topic = serializers.SerializerMethodField()
    capacity = serializers.FloatField(source="wagon.capacity", help_text="P, т.")
    tare = serializers.FloatField(source="wagon.tare", help_text="T, т.")
    locomotive = serializers.CharField(source="locomotive.series")
    design_speed = serializers.FloatField(help_text="км/год.")
    traction = serializers.FloatField(help_text="кН.")
    ruling_grade = serializers.FloatField(help_text="‰.")
    initial_speed = serializers.IntegerField(help_text="км/год.")
    braking = serializers.ChoiceField(list(BRAKING_TITLES.items()))
    shoes = serializers.ChoiceField(list(SHOE_TITLES.items()))
    type_shares = serializers.SerializerMethodField(help_text="% за вагою, як у таблиці А.2.")
    loaded_share = serializers.FloatField(help_text="% за вагою, як у таблиці А.2.")
    empty_share = serializers.FloatField()
    part_share = serializers.FloatField()
    grades = serializers.ListField(child=serializers.FloatField(), help_text="‰, вісім ділянок.")
    curve_radius = serializers.FloatField(help_text="м.")
    curve_length = serializers.FloatField(help_text="м.")
    notes = serializers.SerializerMethodField(help_text="Виправлення до цього варіанта.")
    sheet_url = serializers.SerializerMethodField()

    def get_topic(self, inputs: CourseInputs) -> str:
        return f"{TOPIC_OPENING} {inputs.wagon.name}"

    def get_type_shares(self, inputs: CourseInputs) -> dict[str, float]:
        return {wagon_type.key: wagon_type.share for wagon_type in inputs.wagon_types}

    def get_notes(self, inputs: CourseInputs) -> list[str]:
        return [note.partition(" ")[2] for note in entries_of(inputs).notes]

    def get_sheet_url(self, inputs: CourseInputs) -> str:
        return reverse("catalog:sheet_pdf", args=[inputs.variant])


class OfferSerializer(serializers.Serializer[Any]):
    variants = serializers.ListField(child=serializers.IntegerField())
    letter = serializers.CharField(help_text="Перша літера прізвища.")
    digit = serializers.IntegerField(help_text="Остання цифра номера.")
    row = serializers.CharField(help_text="Рядок таблиці А.1.")
    assignments = VariantSerializer(many=True)


@extend_schema(
    summary="Три варіанти студента за таблицею А.1",
    parameters=[LookupSerializer],
    responses=OfferSerializer,
)
@api_view()
@permission_classes([AllowAny])
def assignment(request: Request) -> Response:
    if not may_look_up(request):
        refusal = exceptions.Throttled(detail=TOO_MANY_LOOKUPS)
        refusal.wait = LOOKUPS.period.seconds  # type: ignore[attr-defined]
        raise refusal
    lookup = LookupSerializer(data=request.query_params)
    lookup.is_valid(raise_exception=True)
    try:
        selection = select(**lookup.validated_data)
    except SelectionError as error:
        raise exceptions.ValidationError({error.field: [str(error)]}) from error
    inputs = all_course_inputs()
    offer = {**vars(selection), "assignments": [inputs[number] for number in selection.variants]}
    return Response(OfferSerializer(offer).data)


@extend_schema(
    summary="Теми й вихідні дані всіх варіантів",
    operation_id="variants_list",
    responses=VariantSerializer(many=True),
)
@api_view()
def variants(request: Request) -> Response:
    return Response([VariantSerializer(inputs).data for inputs in all_course_inputs().values()])


urlpatterns = [
    path("assignment", assignment, name="assignment"),
    path("variants", variants, name="variants"),
]
