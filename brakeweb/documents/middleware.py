from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from brakeweb.documents.pdf import PdfUnavailable


class PdfUnavailableMiddleware(MiddlewareMixin):
    """Explains a missing Pango on whichever page asked for a PDF."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, PdfUnavailable):
            return None
        return render(request, "documents/unavailable.html", {"reason": error}, status=503)
