"""The answer to a request that fails: a page, or JSON under /api/, that says what to do."""

import errno
import sys

from django.core import exceptions
from django.db import DataError, InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.views import defaults

DISK_FAULTS = {errno.ENOSPC, errno.EDQUOT, errno.EROFS, errno.EFBIG, errno.EIO}

NOT_STORED = (
    "Сервер зараз не може записати дані: база даних зайнята чи недоступна або на диску немає "
    "місця. Надішліть те саме ще раз за кілька хвилин, а якщо це не допоможе, повідомте "
    "адміністратора сайту."
)
UNSTORABLE = "У запиті є невидимі службові знаки або надто довге значення. Виправте введене."
TOO_LARGE = "Запит завеликий. Надішліть дані кількома меншими частинами."
UNREADABLE = "Запит пошкоджений, і сервер не зміг його прочитати. Спробуйте ще раз."
NOT_FOUND = "Не знайдено."
CRASHED = "Помилка на сервері. Повідомте адміністратора сайту."
BAD_REQUESTS: dict[type[Exception], str] = {
    exceptions.RequestDataTooBig: TOO_LARGE,
    exceptions.TooManyFieldsSent: TOO_LARGE,
    exceptions.TooManyFilesSent: "Забагато файлів в одному запиті. Запакуйте їх у zip-архів.",
    exceptions.DisallowedHost: (
        "Сайт відкрито за адресою, якої він не знає. "
        "Адміністратор може додати її у BRAKEWEB_ALLOWED_HOSTS."
    ),
}


def not_accepted(request: HttpRequest, status: int, reason: str) -> HttpResponse:
    if _is_api(request):
        return JsonResponse({"detail": reason}, status=status)
    # Rendered without the request, whose session and user would need the database.
    return HttpResponse(render_to_string("not_accepted.html", {"reason": reason}), status=status)


def explain(request: HttpRequest, error: BaseException | None) -> HttpResponse | None:
    """The answer to an exception that any view may meet through no fault of its code."""
    is_disk_fault = isinstance(error, OSError) and error.errno in DISK_FAULTS
    if is_disk_fault or isinstance(error, OperationalError | InterfaceError):
        response = not_accepted(request, 503, NOT_STORED)
        response["Retry-After"] = "60"
        return response
    if isinstance(error, DataError | UnicodeEncodeError):
        return not_accepted(request, 400, UNSTORABLE)
    return None


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    return not_accepted(request, 400, BAD_REQUESTS.get(type(exception), UNREADABLE))


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if _is_api(request):
        return not_accepted(request, 404, NOT_FOUND)
    return defaults.page_not_found(request, exception)


def server_error(request: HttpRequest) -> HttpResponse:
    """Faults in middleware, such as a session that cannot be saved, come only here."""
    if response := explain(request, sys.exception()):
        return response
    if _is_api(request):
        return not_accepted(request, 500, CRASHED)
    return defaults.server_error(request)


def _is_api(request: HttpRequest) -> bool:
    return request.path_info.startswith("/api/")
