"""A student's secret in the Authorization header, where no log or referrer keeps it."""

from collections.abc import Callable
from typing import Any, cast

from django.contrib.auth.models import AnonymousUser
from django.http import HttpResponseBase
from django.views.decorators.cache import never_cache
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.decorators import api_view, authentication_classes, permission_classes
from rest_framework.exceptions import AuthenticationFailed, ValidationError
from rest_framework.request import Request

from brakeweb.api.refusals import refusals_as_errors
from brakeweb.courses.models import Student
from brakeweb.portal.identification import note_visit
from brakeweb.portal.privacy import BROKEN_DATA
from calculations.formulas.solution import Unsolvable

View = Callable[..., HttpResponseBase]


class SecretAuthentication(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[AnonymousUser, Student]:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        students = Student.objects.select_related("group")
        is_secret = scheme.lower() == "bearer" and secret.isascii() and secret.isprintable()
        student = students.filter(secret=secret.strip()).first() if is_secret else None
        if student is None:
            raise AuthenticationFailed(
                "Потрібен заголовок Authorization: Bearer із секретом чинного особистого посилання."
            )
        note_visit(student)
        return AnonymousUser(), student

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class SecretScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = SecretAuthentication
    name = "studentSecret"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer", "description": "Секрет особистого посилання."}


def student_view(method: str) -> Callable[[View], Any]:
    """The view is called with the student after the request."""

    def decorate(view: View) -> Any:
        def with_student(request: Request, /, **arguments: int) -> HttpResponseBase:
            try:
                with refusals_as_errors():
                    return view(request, cast(Student, request.auth), **arguments)
            except Unsolvable:
                raise ValidationError(BROKEN_DATA) from None

        with_student.__name__ = view.__name__
        guarded = authentication_classes([SecretAuthentication])(
            permission_classes([])(with_student)
        )
        return never_cache(api_view([method])(guarded))

    return decorate
