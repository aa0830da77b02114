"""A template turned into a PDF."""

from collections.abc import Mapping
from typing import Any

from django.template.loader import render_to_string

from brakeweb.documents.layout import PdfUnavailable, lay_out

__all__ = ["PdfUnavailable", "render_pdf"]


def render_pdf(template: str, context: Mapping[str, Any]) -> bytes:
    return lay_out(render_to_string(template, dict(context))).pdf
