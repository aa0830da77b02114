"""Answers and marks as they are stored: compressed JSON.

A work's marks shrink several times and keep their order on every database. The standard library's
encoder would take half as long over their floats as the marking does.
"""

import zlib
from typing import Any

import orjson


def pack(content: Any) -> bytes:
    return zlib.compress(orjson.dumps(content, option=orjson.OPT_SERIALIZE_NUMPY), level=1)


def unpack(packed: bytes | memoryview) -> Any:
    return orjson.loads(zlib.decompress(packed))
