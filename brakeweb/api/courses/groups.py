from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from brakeweb.accounts.roles import teacher_of
from brakeweb.api.courses.assignments import AssignmentSerializer
from brakeweb.api.refusals import refusals_as_errors
from brakeweb.courses.access import owned_group, owned_groups
from brakeweb.courses.groups import create_group, name_group
from brakeweb.courses.models import Group
from brakeweb.courses.personal_data import erase_group, export_group
from brakeweb.courses.students import reset_group_link
from brakeweb.downloads import download


class GroupSerializer(serializers.ModelSerializer[Group]):
    link = serializers.CharField(source="link_path", read_only=True)
    assignments = AssignmentSerializer(many=True, read_only=True)

    class Meta:
        model = Group
        fields = ["id", "name", "link", "link_token", "created_at", "assignments"]
        read_only_fields = ["link_token", "created_at"]


def _name(request: Request) -> str:
    given = GroupSerializer(data=request.data)
    given.is_valid(raise_exception=True)
    return str(given.validated_data["name"])


@extend_schema(
    methods=["GET"],
    operation_id="groups_list",
    summary="Мої групи",
    responses=GroupSerializer(many=True),
)
@extend_schema(
    methods=["POST"],
    summary="Створити групу з курсовим проєктом",
    request=GroupSerializer,
    responses={201: GroupSerializer},
)
@api_view(["GET", "POST"])
@refusals_as_errors()
def groups(request: Request) -> Response:
    if request.method == "POST":
        created = create_group(teacher_of(request), _name(request))
        return Response(GroupSerializer(created).data, status=201)
    listed = owned_groups(request).prefetch_related("assignments")
    return Response(GroupSerializer(listed, many=True).data)


@extend_schema(methods=["GET"], summary="Група", responses=GroupSerializer)
@extend_schema(
    methods=["PUT"],
    summary="Перейменувати групу",
    request=GroupSerializer,
    responses=GroupSerializer,
)
@extend_schema(methods=["DELETE"], summary="Стерти групу з усіма даними", responses={204: None})
@api_view(["GET", "PUT", "DELETE"])
@refusals_as_errors()
def group(request: Request, pk: int) -> Response:
    group = owned_group(request, pk)
    if request.method == "DELETE":
        erase_group(group)
        return Response(status=204)
    if request.method == "PUT":
        name_group(group, _name(request))
    return Response(GroupSerializer(group).data)


@extend_schema(summary="Замінити посилання групи", request=None, responses=GroupSerializer)
@api_view(["POST"])
def reset_link(request: Request, pk: int) -> Response:
    group = owned_group(request, pk)
    reset_group_link(group)
    return Response(GroupSerializer(group).data)


@extend_schema(summary="Усі персональні дані групи", responses=OpenApiTypes.OBJECT)
@api_view()
def export(request: Request, pk: int) -> HttpResponse:
    group = owned_group(request, pk)
    return download(export_group(group), f"Дані групи {group.name}.json")
