"""Who may do what. Every active account is a teacher; the other two roles add to that."""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db import models
from django.http import HttpRequest, HttpResponse

P = ParamSpec("P")
View = Callable[Concatenate[HttpRequest, P], HttpResponse]


class Role(models.TextChoices):
    TEACHER = "teacher", "Викладач: веде власні групи"
    DEPARTMENT = "department", "Кафедра: також друкує для всіх груп і редагує довідники"
    ADMINISTRATOR = "administrator", "Адміністратор: також додає людей"


def is_administrator(user: User) -> bool:
    return user.is_active and user.is_superuser


def is_department(user: User) -> bool:
    return user.is_active and (user.is_staff or user.is_superuser)


def role_of(user: User) -> Role:
    if user.is_superuser:
        return Role.ADMINISTRATOR
    return Role.DEPARTMENT if user.is_staff else Role.TEACHER


def set_role(user: User, role: str) -> None:
    user.is_superuser = role == Role.ADMINISTRATOR
    user.is_staff = role != Role.TEACHER


def teacher_of(request: HttpRequest) -> User:
    """The account behind a request that has passed a log-in check."""
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def department_required(view: View[P]) -> View[P]:
    @wraps(view)
    def guarded(request: HttpRequest, /, *args: P.args, **kwargs: P.kwargs) -> HttpResponse:
        if not is_department(teacher_of(request)):
            raise PermissionDenied
        return view(request, *args, **kwargs)

    return login_required(guarded)
