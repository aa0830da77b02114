"""The course's refusals as API errors."""

from collections.abc import Iterator
from contextlib import contextmanager

from rest_framework.exceptions import PermissionDenied, Throttled, ValidationError

from brakeweb.courses.refusal import Refusal
from brakeweb.portal.handing_in import UnreadableAnswers
from brakeweb.portal.limits import WINDOW, TooOften
from brakeweb.portal.review import NotReleased


@contextmanager
def refusals_as_errors() -> Iterator[None]:
    try:
        yield
    except TooOften as refusal:
        error = Throttled(detail=str(refusal))
        error.wait = WINDOW.total_seconds()  # type: ignore[attr-defined]
        raise error from None
    except NotReleased as refusal:
        raise PermissionDenied(str(refusal)) from None
    except UnreadableAnswers as refusal:
        raise ValidationError({"answers": dict(refusal.reasons)}) from None
    except Refusal as refusal:
        raise ValidationError(str(refusal)) from None
