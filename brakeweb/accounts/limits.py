"""Rate limits kept in the database, so that they hold across processes and restarts."""

from dataclasses import dataclass
from datetime import timedelta

from django.db.models import F
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac

from brakeweb.accounts.models import AttemptCount


def client_address(request: HttpRequest) -> str:
    return str(request.META.get("REMOTE_ADDR", ""))


@dataclass(frozen=True)
class Limit:
    """At most `attempts` for a key within `period` of its first attempt."""

    name: str
    attempts: int
    period: timedelta

    def allow(self, key: str) -> bool:
        """Count one attempt, and say whether it is within the limit."""
        now, digest = timezone.now(), self._digest(key)
        AttemptCount.objects.filter(expires_at__lte=now).delete()
        AttemptCount.objects.bulk_create(
            [AttemptCount(key=digest, expires_at=now + self.period)], ignore_conflicts=True
        )
        within_limit = AttemptCount.objects.filter(key=digest, attempts__lt=self.attempts)
        return bool(within_limit.update(attempts=F("attempts") + 1))

    def is_spent(self, key: str) -> bool:
        """Whether the next attempt would be refused. Counts nothing."""
        return AttemptCount.objects.filter(
            key=self._digest(key), attempts__gte=self.attempts, expires_at__gt=timezone.now()
        ).exists()

    def _digest(self, key: str) -> str:
        # Keys hold addresses and names, which need not be stored.
        encoded = key.encode(errors="backslashreplace")
        return salted_hmac(self.name, encoded, algorithm="sha256").hexdigest()
