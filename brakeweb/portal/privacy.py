"""A student's pages have a secret in the address, which must go nowhere else."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.csrf import csrf_exempt

from calculations.formulas.solution import Unsolvable

PRIVATE_HEADERS = {
    "Cache-Control": "private, no-store",
    "Referrer-Policy": "no-referrer",
    "X-Robots-Tag": "noindex, nofollow",
}
# The cause would be worded for a teacher, and may hold computed values.
BROKEN_DATA = (
    "У даних цього завдання є помилка, тому воно тимчасово недоступне. Повідомте викладача."
)


def secret_page(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """No CSRF token is asked for: the address is the proof, and no cookie allows a change."""

    @csrf_exempt
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        try:
            response = view(request, **arguments)
        except Http404:
            response = render(request, "portal/unknown_link.html", status=404)
        except Unsolvable:
            response = render(request, "portal/refused.html", {"reason": BROKEN_DATA}, status=409)
        for header, value in PRIVATE_HEADERS.items():
            response[header] = value
        return response

    return guarded
