"""A group's gradebook, its marking settings, regrades and exports."""

from django.http import HttpResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from brakeweb.accounts.roles import teacher_of
from brakeweb.api.grading import serializers as shapes
from brakeweb.api.jobs import JobSerializer, accepted
from brakeweb.api.refusals import refusals_as_errors
from brakeweb.courses.access import owned_assignment
from brakeweb.downloads import CONTENT_TYPES, download
from brakeweb.grading import exports
from brakeweb.grading.access import owned_regrade
from brakeweb.grading.gradebook import Gradebook
from brakeweb.grading.records import line_record
from brakeweb.grading.regrading import changes_of, start_applying, start_preview
from brakeweb.grading.schemes import save_scheme, scheme_of
from brakeweb.grading.stumbles import commonest_mistakes, hardest_steps
from brakeweb.grading.syllabus import syllabus_of
from calculations.marking.scheme import Scheme

WORKBOOK = {(200, CONTENT_TYPES[".xlsx"]): OpenApiTypes.BINARY}


@extend_schema(summary="Журнал групи", responses=shapes.GradebookLineSerializer(many=True))
@api_view()
def gradebook(request: Request, pk: int) -> Response:
    lines = Gradebook(owned_assignment(request, pk)).lines
    return Response(shapes.GradebookLineSerializer(map(line_record, lines), many=True).data)


@extend_schema(summary="Найчастіші хибні кроки й помилки", responses=shapes.StumblesSerializer)
@api_view()
def mistakes(request: Request, pk: int) -> Response:
    book = Gradebook(owned_assignment(request, pk))
    stumbles = {"steps": hardest_steps(book), "mistakes": commonest_mistakes(book)}
    return Response(shapes.StumblesSerializer(stumbles).data)


@extend_schema(
    summary="Правила перевірки",
    description="Зміна правил не чіпає виставлених балів до повторної перевірки.",
    request=shapes.MarkingSettingsSerializer,
    responses=shapes.MarkingSettingsSerializer,
)
@api_view(["GET", "PATCH"])
@refusals_as_errors()
def settings(request: Request, pk: int) -> Response:
    assignment = owned_assignment(request, pk)
    scheme = scheme_of(assignment)
    if request.method == "PATCH":
        form = shapes.MarkingSettingsSerializer(data=request.data, partial=True)
        form.is_valid(raise_exception=True)
        scheme = Scheme.from_json({**scheme.to_json(), **form.validated_data})
        syllabus_of(assignment).check(scheme)
        save_scheme(assignment, scheme)
    return Response(scheme.to_json())


@extend_schema(
    summary="Обчислити, що змінить повторна перевірка", request=None, responses={202: JobSerializer}
)
@api_view(["POST"])
def regrades(request: Request, pk: int) -> Response:
    return accepted(start_preview(owned_assignment(request, pk), teacher_of(request)))


@extend_schema(summary="У кого зміниться результат", responses=shapes.RegradeSerializer)
@api_view()
def regrade(request: Request, pk: int) -> Response:
    found = owned_regrade(request, pk)
    record = {"id": found.pk, "previewed_at": found.previewed, "applied_at": found.applied}
    return Response(shapes.RegradeSerializer({**record, "changes": changes_of(found)}).data)


@extend_schema(
    summary="Застосувати повторну перевірку", request=None, responses={202: JobSerializer}
)
@api_view(["POST"])
@refusals_as_errors()
def apply_regrade(request: Request, pk: int) -> Response:
    return accepted(start_applying(owned_regrade(request, pk), teacher_of(request)))


@extend_schema(
    summary="Відповіді, бали й помилки групи",
    description="Понад 300 робіт експортуються у фоні.",
    responses={**WORKBOOK, 202: JobSerializer},
)
@api_view()
@refusals_as_errors()
def results_workbook(request: Request, pk: int) -> HttpResponse:
    assignment = owned_assignment(request, pk)
    built = exports.export_results(assignment, teacher_of(request))
    if not isinstance(built, bytes):
        return accepted(built)
    return download(built, exports.file_name(assignment, exports.RESULTS_FILE))


@extend_schema(summary="Порожня таблиця відповідей для групи", responses=WORKBOOK)
@api_view()
@refusals_as_errors()
def group_workbook(request: Request, pk: int) -> HttpResponse:
    assignment = owned_assignment(request, pk)
    name = exports.file_name(assignment, "відповіді.xlsx")
    return download(exports.blank_group_workbook(assignment), name)


@extend_schema(
    summary="Бали для імпорту в Moodle",
    parameters=[
        OpenApiParameter(
            "identifier",
            enum=list(exports.MOODLE_IDENTIFIERS),
            description="Лише студенти, які мають саме цей ідентифікатор.",
        )
    ],
    responses={(200, "text/csv"): OpenApiTypes.STR},
)
@api_view()
@refusals_as_errors()
def moodle(request: Request, pk: int) -> HttpResponse:
    assignment = owned_assignment(request, pk)
    content = exports.moodle_csv(assignment, request.query_params.get("identifier"))
    return download(content, exports.file_name(assignment, "Moodle.csv"))


urlpatterns = [
    path("assignments/<int:pk>/gradebook", gradebook, name="gradebook"),
    path("assignments/<int:pk>/gradebook.xlsx", results_workbook, name="gradebook_workbook"),
    path("assignments/<int:pk>/answers.xlsx", group_workbook, name="group_workbook"),
    path("assignments/<int:pk>/moodle.csv", moodle, name="moodle"),
    path("assignments/<int:pk>/mistakes", mistakes, name="mistakes"),
    path("assignments/<int:pk>/settings", settings, name="marking_settings"),
    path("assignments/<int:pk>/regrades", regrades, name="regrades"),
    path("regrades/<int:pk>", regrade, name="regrade"),
    path("regrades/<int:pk>/apply", apply_regrade, name="apply_regrade"),
]
