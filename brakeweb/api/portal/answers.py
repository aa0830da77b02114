from typing import Any

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from brakeweb.api.courses.printing import PDF
from brakeweb.api.portal.access import student_view
from brakeweb.api.portal.works import OwnAttemptSerializer, SelfCheckSerializer
from brakeweb.courses.models import Student
from brakeweb.downloads import download
from brakeweb.grading.answers import given_answers
from brakeweb.grading.models import Answers, Source
from brakeweb.intake.limits import MAX_CELL_LENGTH, MAX_FILE_BYTES
from brakeweb.intake.vocabulary import cell_title
from brakeweb.portal.checks import check_section, checks_left
from brakeweb.portal.handing_in import hand_in, read_own_file
from brakeweb.portal.review import released_attempt, released_pdf, review_lines
from brakeweb.portal.works import Work, work_of
from calculations.formulas.steps import Role


@extend_schema_field({"oneOf": [{"type": "string"}, {"type": "number"}]})
class TypedField(serializers.Field[Any, Any, Any, Any]):
    def to_internal_value(self, data: Any) -> Any:
        if type(data) not in (str, int, float) or len(str(data)) > MAX_CELL_LENGTH:
            raise ValidationError(f"Потрібне число або текст до {MAX_CELL_LENGTH} знаків.")
        return data

    def to_representation(self, value: Any) -> Any:
        return value


class OwnAnswersSerializer(serializers.Serializer[Any]):
    answers = serializers.DictField(
        child=TypedField(allow_null=True), help_text="За кодами величин; замінюють чернетку."
    )


class CheckRequestSerializer(OwnAnswersSerializer):
    section = serializers.CharField(max_length=120)


class CheckOutcomeSerializer(serializers.Serializer[Any]):
    check = SelfCheckSerializer()
    checks_left = serializers.IntegerField()


class FormCellSerializer(serializers.Serializer[Any]):
    id = serializers.CharField()
    section = serializers.CharField()
    title = serializers.CharField()
    unit = serializers.CharField(allow_blank=True)
    asked = serializers.BooleanField(
        help_text="false для прийнятих значень: їх можна не вказувати."
    )


class OwnFormSerializer(OwnAnswersSerializer):
    cells = FormCellSerializer(many=True)


class OwnFileSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(allow_empty_file=True)


class OwnReviewLineSerializer(serializers.Serializer[Any]):
    step = serializers.CharField()
    title = serializers.CharField()
    verdict = serializers.CharField()
    typed = serializers.CharField(allow_blank=True)
    reference = serializers.FloatField()
    hint = serializers.CharField(allow_blank=True)


class OwnReviewSerializer(serializers.Serializer[Any]):
    score = serializers.FloatField()
    steps = OwnReviewLineSerializer(many=True)


def _answers(work: Work, given: serializers.Serializer[Any]) -> Answers:
    given.is_valid(raise_exception=True)
    answers = given_answers(given.validated_data["answers"])
    unknown = answers.keys() - work.chain.cells.keys() - work.chain.opinions.keys()
    if unknown:
        reason = "У вашому завданні такої величини немає."
        raise ValidationError({"answers": dict.fromkeys(sorted(unknown), reason)})
    return answers


def _handed_in(work: Work, answers: Answers, source: Source) -> Response:
    attempt, is_new = hand_in(work, answers, source)
    return Response(OwnAttemptSerializer(attempt).data, status=201 if is_new else 200)


@extend_schema(summary="Які числа здавати, і моя чернетка", responses=OwnFormSerializer)
@student_view("GET")
def form(request: Request, student: Student, pk: int) -> Response:
    work = work_of(student, pk)
    asked = set(work.asked)
    cells = [
        {
            "id": cell_id,
            "section": step.section,
            "title": cell_title(work.chain, cell_id),
            "unit": step.unit,
            "asked": cell_id in asked,
        }
        for cell_id, (step, _) in work.chain.cells.items()
        if cell_id in asked or step.role is Role.CHOICE
    ]
    return Response({"cells": cells, "answers": work.draft()})


@extend_schema(
    summary="Зберегти чернетку", request=OwnAnswersSerializer, responses=OwnAnswersSerializer
)
@student_view("PUT")
def draft(request: Request, student: Student, pk: int) -> Response:
    work = work_of(student, pk)
    work.save_draft(_answers(work, OwnAnswersSerializer(data=request.data)))
    return Response({"answers": work.draft()})


@extend_schema(
    summary="Перевірити розділ; повтор (200) спроби не витрачає",
    request=CheckRequestSerializer,
    responses={200: CheckOutcomeSerializer, 201: CheckOutcomeSerializer},
)
@student_view("POST")
def check(request: Request, student: Student, pk: int) -> Response:
    work, given = work_of(student, pk), CheckRequestSerializer(data=request.data)
    answers = _answers(work, given)
    made, is_new = check_section(work, given.validated_data["section"], answers)
    outcome = {"check": made, "checks_left": checks_left(work.issue)}
    return Response(CheckOutcomeSerializer(outcome).data, status=201 if is_new else 200)


@extend_schema(
    summary="Здати відповіді",
    request=OwnAnswersSerializer,
    responses={200: OwnAttemptSerializer, 201: OwnAttemptSerializer},
)
@student_view("POST")
def submit(request: Request, student: Student, pk: int) -> Response:
    work = work_of(student, pk)
    answers = _answers(work, OwnAnswersSerializer(data=request.data))
    return _handed_in(work, answers, Source.STUDENT_FORM)


@extend_schema(
    summary="Здати книгу відповідей",
    request={"multipart/form-data": OwnFileSerializer},
    responses={200: OwnAttemptSerializer, 201: OwnAttemptSerializer},
)
@student_view("POST")
def upload(request: Request, student: Student, pk: int) -> Response:
    work, given = work_of(student, pk), OwnFileSerializer(data=request.data)
    given.is_valid(raise_exception=True)
    file = given.validated_data["file"]
    answers, problems = read_own_file(work, file.name, file.read(MAX_FILE_BYTES + 1))
    if problems:
        raise ValidationError({"file": problems})
    return _handed_in(work, answers, Source.STUDENT_FILE)


@extend_schema(summary="Розбір, коли викладач його відкрив", responses=OwnReviewSerializer)
@student_view("GET")
def review(request: Request, student: Student, pk: int) -> Response:
    attempt = released_attempt(work_of(student, pk).issue)
    review = {"score": attempt.score, "steps": review_lines(attempt)}
    return Response(OwnReviewSerializer(review).data)


@extend_schema(summary="Розбір у PDF", responses=PDF)
@student_view("GET")
def review_pdf(request: Request, student: Student, pk: int) -> HttpResponse:
    return download(released_pdf(work_of(student, pk).issue), f"Розбір {student.surname}.pdf")
