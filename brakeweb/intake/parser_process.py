"""The child process of `isolation`: answers each workbook on its input with sheets or a refusal."""

import faulthandler
import marshal
import sys
from contextlib import suppress
from typing import IO

from brakeweb.intake.limits import MEGABYTE

_LENGTH_BYTES = 8


def send(pipe: IO[bytes], message: bytes) -> None:
    pipe.write(len(message).to_bytes(_LENGTH_BYTES) + message)
    pipe.flush()


def receive(pipe: IO[bytes]) -> bytes | None:
    """None once the other side is gone."""
    length = int.from_bytes(pipe.read(_LENGTH_BYTES))
    message = pipe.read(length)
    return message if length and len(message) == length else None


def _cap_memory(size: int) -> None:
    # Windows has no such limit, and macOS may refuse it. A crash still ends only this process.
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            hard = resource.getrlimit(resource.RLIMIT_AS)[1]
            resource.setrlimit(resource.RLIMIT_AS, (300 * MEGABYTE + 7 * size, hard))


def serve() -> None:
    from brakeweb.intake.sheet_parsing import parse_workbook

    while request := receive(sys.stdin.buffer):
        kind, data, size = marshal.loads(request)
        _cap_memory(size)
        # Unlike a signal or a Python thread, this watchdog also stops native code.
        faulthandler.dump_traceback_later(15 + size / (2 * MEGABYTE), exit=True)
        reply = marshal.dumps(parse_workbook(kind, data))
        faulthandler.cancel_dump_traceback_later()
        send(sys.stdout.buffer, reply)


if __name__ == "__main__":
    serve()
