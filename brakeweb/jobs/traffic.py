"""Lets a job in the server's own thread stand aside while people wait for pages."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager


class Traffic:
    """The requests that this process is answering."""

    def __init__(self) -> None:
        self._requests = 0
        self._changed = threading.Condition()

    @contextmanager
    def request(self) -> Iterator[None]:
        with self._changed:
            self._requests += 1
        try:
            yield
        finally:
            with self._changed:
                self._requests -= 1
                if not self._requests:
                    self._changed.notify_all()

    def wait_for_gap(self, seconds: float) -> bool:
        with self._changed:
            return self._changed.wait_for(lambda: not self._requests, seconds)


traffic = Traffic()
