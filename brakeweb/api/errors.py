"""One shape for every API error: {"detail": a sentence, "errors": {field: [reasons]}}."""

from collections.abc import Iterator
from typing import Any

from django.http import Http404
from rest_framework import exceptions
from rest_framework.response import Response
from rest_framework.settings import api_settings
from rest_framework.views import exception_handler

from brakeweb.failures import NOT_FOUND, UNREADABLE

ERROR_SCHEMA = {
    "type": "object",
    "required": ["detail"],
    "properties": {
        "detail": {"type": "string", "description": "Причина, придатна для показу людині."},
        "errors": {
            "type": "object",
            "description": "Причини за полями запиту.",
            "additionalProperties": {"type": "array", "items": {"type": "string"}},
        },
    },
}
MOST_REASONS_IN_DETAIL = 5
# For the messages that DRF has in English only, by their code.
UNTRANSLATED = {
    "empty": "Не може бути порожнім.",
    "max_length": "Забагато елементів.",
    "min_length": "Замало елементів.",
}
INVALID = "Значення не того типу або поза допустимими межами."


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    response = exception_handler(error, context)
    if response is None:
        return None
    if isinstance(error, exceptions.ValidationError):
        response.data = _invalid(error.detail)
    elif isinstance(error, Http404) and not _is_ukrainian(response.data["detail"]):
        response.data = {"detail": NOT_FOUND}
    elif isinstance(error, exceptions.ParseError) and not _is_ukrainian(str(error)):
        response.data = {"detail": UNREADABLE}
    elif "CSRF" in str(error):
        response.data = {"detail": "Бракує чинного заголовка X-CSRFToken. Скористайтеся токеном."}
    return response


def describe_errors(result: dict[str, Any], **_: Any) -> dict[str, Any]:
    """Add the error shape to every operation of the OpenAPI schema."""
    result["components"].setdefault("schemas", {})["Error"] = ERROR_SCHEMA
    content = {"application/json": {"schema": {"$ref": "#/components/schemas/Error"}}}
    for operations in result["paths"].values():
        for operation in operations.values():
            responses = operation["responses"]
            responses["4XX"] = {"description": "Запит відхилено.", "content": content}
            responses["503"] = {"description": "Тимчасовий збій, повторіть.", "content": content}
    return result


def _invalid(detail: Any) -> dict[str, Any]:
    errors: dict[str, list[str]] = {}
    sentences = []
    for field, reason in _reasons(detail):
        if field:
            errors.setdefault(field, []).append(reason)
        sentences.append(f"{field}: {reason}" if field else reason)
    return {"detail": " ".join(sentences[:MOST_REASONS_IN_DETAIL]), "errors": errors}


def _reasons(detail: Any, field: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(detail, dict):
        for key, inner in detail.items():
            is_general = key in (api_settings.NON_FIELD_ERRORS_KEY, "detail")
            yield from _reasons(inner, field if is_general else f"{field}.{key}".lstrip("."))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _reasons(inner if isinstance(inner, str) else {index: inner}, field)
    elif _is_ukrainian(detail):
        yield field, str(detail)
    else:
        yield field, UNTRANSLATED.get(detail.code, INVALID)


def _is_ukrainian(message: str) -> bool:
    """Some of Django's and DRF's own messages are untranslated, and some name classes."""
    return any("а" <= letter <= "я" for letter in message)
