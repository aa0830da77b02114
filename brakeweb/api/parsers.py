"""Reading API requests."""

import json
import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import IO, Any

from django.conf import settings
from rest_framework.exceptions import NotAcceptable, ParseError
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.parsers import JSONParser
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

from brakeweb.failures import TOO_LARGE
from brakeweb.text import storable


def _finite_or_text(literal: str) -> float | str:
    """NaN and 1e999 stay text, which fields refuse by name and which JSON can give back."""
    number = float(literal)
    return number if math.isfinite(number) else literal


def _int_or_text(literal: str) -> int | str:
    return int(literal) if math.isfinite(float(literal)) else literal


class JsonParser(JSONParser):
    """Bounded JSON that any database can store."""

    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        body = stream.read(settings.DATA_UPLOAD_MAX_MEMORY_SIZE + 1)
        if len(body) > settings.DATA_UPLOAD_MAX_MEMORY_SIZE:
            raise ParseError(TOO_LARGE)
        try:
            return storable(
                json.loads(
                    body, parse_int=_int_or_text, parse_float=_finite_or_text, parse_constant=str
                )
            )
        except json.JSONDecodeError as error:
            raise ParseError(f"Помилка в JSON: рядок {error.lineno}, знак {error.colno}.") from None
        except UnicodeDecodeError:
            raise ParseError("JSON має бути в кодуванні UTF-8.") from None
        except RecursionError:
            raise ParseError("У JSON забагато рівнів вкладення.") from None


class LenientNegotiation(DefaultContentNegotiation):
    """Routes that give a file have only the JSON renderer, yet must honour Accept: a file type."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        first = next(iter(renderers))
        choice = first, first.media_type
        with suppress(NotAcceptable):
            choice = super().select_renderer(request, renderers, format_suffix)
        return choice
