"""Answers and marks as they are stored: compressed JSON.

A work's marks shrink several times, and typed text survives exactly on every database.
"""

import json
import zlib
from typing import Any


def pack(content: Any) -> bytes:
    return zlib.compress(json.dumps(content, separators=(",", ":")).encode(), level=1)


def unpack(packed: bytes | memoryview) -> Any:
    return json.loads(zlib.decompress(packed))
