"""A student's look-up of their three variants, for the home page and the API."""

from datetime import timedelta

from django.http import HttpRequest

from brakeweb.accounts.limits import Limit, client_address

# A whole course may sit behind one campus address, each student trying a few times.
LOOKUPS = Limit("variant-lookup", attempts=1000, period=timedelta(minutes=5))
TOO_MANY_LOOKUPS = "З вашої мережі надійшло забагато запитів. Спробуйте ще раз за п’ять хвилин."
LONGEST_FIELD = 200


def may_look_up(request: HttpRequest) -> bool:
    """Counts the attempt."""
    return LOOKUPS.allow(client_address(request))
