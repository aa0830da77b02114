"""How often a student may do what costs the server or could be guessed."""

from datetime import timedelta

from brakeweb.accounts.limits import Limit
from brakeweb.courses.refusal import Refusal

WINDOW = timedelta(minutes=15)

# A record book has few digits, so guesses at one surname are counted from any address.
TRIES_AT_A_SURNAME = Limit("identify-surname", 10, WINDOW)
# Only failures: a whole lecture hall may share one address.
FAILURES_FROM_AN_ADDRESS = Limit("identify-address", 60, WINDOW)
HAND_INS = Limit("hand-in", 20, WINDOW)
FILES = Limit("student-file", 30, WINDOW)


class TooOften(Refusal):
    def __init__(self) -> None:
        super().__init__("Забагато спроб. Зачекайте чверть години й спробуйте ще раз.")


def spend(limit: Limit, key: object) -> None:
    if not limit.allow(str(key)):
        raise TooOften
