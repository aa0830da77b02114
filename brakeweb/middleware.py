"""What every request passes through."""

import ipaddress
import logging
from collections.abc import Callable
from contextlib import suppress

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin

from brakeweb import failures
from brakeweb.jobs.traffic import traffic

logger = logging.getLogger(__name__)

Handler = Callable[[HttpRequest], HttpResponse]

# Inline styles are for SVG drawings and charts. Scripts come only from the site's own files.
CONTENT_POLICY = (
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)


def count_traffic(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        with traffic.request():
            return get_response(request)

    return middleware


def find_client_address(get_response: Handler) -> Handler:
    """Behind proxies, put the client's address where the rate limits look for it."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if settings.TRUSTED_PROXIES:
            # Each proxy appends its caller; anything further left is the client's own claim.
            hops = request.headers.get("X-Forwarded-For", "").split(",")
            with suppress(IndexError, ValueError):
                address = ipaddress.ip_address(hops[-settings.TRUSTED_PROXIES].strip())
                request.META["REMOTE_ADDR"] = str(address)
        return get_response(request)

    return middleware


def add_content_policy(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        # A browser's PDF viewer is a plug-in, which the policy would forbid.
        if response.get("Content-Type") != "application/pdf":
            response.setdefault("Content-Security-Policy", CONTENT_POLICY)
        return response

    return middleware


class RefusalMiddleware(MiddlewareMixin):
    """Says plainly that a request was not accepted, where there would be a server error."""

    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        if "\0" in request.path:
            return failures.not_accepted(request, 404, failures.NOT_FOUND)
        length = str(request.META.get("CONTENT_LENGTH", ""))
        if length.isdecimal() and float(length) > settings.MAX_REQUEST_BYTES:
            return failures.not_accepted(request, 413, failures.TOO_LARGE)
        return None

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        response = failures.explain(request, error)
        if response is not None:
            logger.warning("Запит не прийнято: %r", error)
        return response
