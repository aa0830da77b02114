"""What a job's function receives, returns and raises."""

from dataclasses import dataclass, field
from typing import Any


class JobFailed(Exception):
    """The job cannot succeed, for a reason that its owner should read."""


@dataclass(frozen=True)
class JobResult:
    """JSON for the API, and either a page to go on to or a file to offer."""

    data: Any = field(default_factory=dict)
    url: str = ""
    file: bytes | None = None
    filename: str = ""


class Progress:
    """How far a function has come. A plain instance serves a caller that is not a job."""

    done = 0
    total = 0

    def report(self, done: int, total: int) -> None:
        """Cheap enough to call for every item."""
        self.done, self.total = done, total
