"""A teacher reaches only their own groups; to anybody else a group does not exist."""

from django.db.models import QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from brakeweb.accounts.roles import is_department, teacher_of
from brakeweb.courses.models import Assignment, Group, Issue, Student


def owned_groups(request: HttpRequest) -> QuerySet[Group]:
    return Group.objects.filter(owner=teacher_of(request))


def printable_groups(request: HttpRequest) -> QuerySet[Group]:
    """Department staff print for every group."""
    return Group.objects.all() if is_department(teacher_of(request)) else owned_groups(request)


def owned_group(request: HttpRequest, pk: int) -> Group:
    return get_object_or_404(owned_groups(request), pk=pk)


def printable_group(request: HttpRequest, pk: int) -> Group:
    return get_object_or_404(printable_groups(request), pk=pk)


def owned_assignment(request: HttpRequest, pk: int) -> Assignment:
    assignments = Assignment.objects.select_related("group")
    return get_object_or_404(assignments, pk=pk, group__owner=teacher_of(request))


def printable_assignment(request: HttpRequest, pk: int) -> Assignment:
    assignments = Assignment.objects.select_related("group")
    return get_object_or_404(assignments, pk=pk, group__in=printable_groups(request))


def owned_student(request: HttpRequest, pk: int) -> Student:
    students = Student.objects.select_related("group")
    return get_object_or_404(students, pk=pk, group__owner=teacher_of(request))


def owned_issue(request: HttpRequest, pk: int) -> Issue:
    issues = Issue.objects.select_related("assignment__group", "student")
    return get_object_or_404(issues, pk=pk, assignment__group__owner=teacher_of(request))
