"""Workbooks are parsed in a child process under a cap on memory and time.

A few kilobytes can describe a sheet of billions of cells, and the parser aborts the process that
fails to allocate them. One child serves a whole upload and is replaced when it dies.
"""

import marshal
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from brakeweb.intake.cells import Row
from brakeweb.intake.errors import UnreadableFile
from brakeweb.intake.formats import CORRUPT_OR_HUGE
from brakeweb.intake.parser_process import receive, send

_IMPORT_ROOT = str(Path(__file__).resolve().parents[2])


class IsolatedReader:
    def __init__(self) -> None:
        self._child: subprocess.Popen[bytes] | None = None

    def read(self, name: str, kind: str, data: bytes, size: int) -> list[tuple[str, list[Row]]]:
        """The title and rows of each visible sheet that holds something."""
        child = self._child = self._child or _start()
        assert child.stdin and child.stdout
        reply = None
        with suppress(OSError):
            send(child.stdin, marshal.dumps((kind, data, size)))
            reply = receive(child.stdout)
        if reply is None:
            self.close()
            raise UnreadableFile(name, CORRUPT_OR_HUGE)
        refusal, sheets = marshal.loads(reply)
        if refusal:
            raise UnreadableFile(name, refusal)
        return [(title, [Row(*row) for row in rows]) for title, rows in sheets]

    def close(self) -> None:
        child, self._child = self._child, None
        if child:
            with suppress(OSError), child:
                child.kill()
            child.wait()


def _start() -> subprocess.Popen[bytes]:
    search_path = filter(None, [_IMPORT_ROOT, os.environ.get("PYTHONPATH")])
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "brakeweb.intake.parser_process"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(search_path), "RUST_BACKTRACE": "0"},
    )
