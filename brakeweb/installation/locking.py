"""A lock between processes. `run` imports this before any package is installed."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress


@contextmanager
def exclusively(path: str | os.PathLike[str]) -> Iterator[None]:
    """Wait for the lock. The system frees it when the file closes, even if the holder is killed."""
    with open(path, "ab") as file:
        if sys.platform == "win32":
            import msvcrt

            while True:
                # Each call gives up after ten seconds.
                with suppress(OSError):
                    msvcrt.locking(file.fileno(), msvcrt.LK_LOCK, 1)
                    break
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX)
        yield
