"""From posting a file to stored results, on the default server, for 300 and 3,000 works.

Each size gets a new server, left for a moment to finish starting. Memory is the sum of the
peak resident sizes of the server's processes, so what they share is counted in each.
"""

import os
import re
import time
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from benchmarks.figures import SETTLING_SECONDS, Figure
from benchmarks.works import invented_works, wide_csv
from brakeweb.grading.exports import MOST_EXPORTED_AT_ONCE
from tests.processes import Installation

MAKE_TOKEN = """
from rest_framework.authtoken.models import Token
from django.contrib.auth.models import User
print(Token.objects.create(user=User.objects.create(username="teacher")).key)
"""


class Run(NamedTuple):
    seconds: float
    megabytes: float
    megabytes_with_export: float


def measure(folder: Path) -> list[Figure]:
    small = median(_upload(folder / f"small-{each}", 300).seconds for each in range(3))
    large = _upload(folder / "large", 3000)
    return [
        Figure("300 works, upload to stored results", small, "s", 5),
        Figure("3,000 works, to 300", large.seconds / small, "ratio", 12),
        Figure("3,000 works, the server's memory", large.megabytes, "MB", 500),
        Figure("3,000 works, with their export to xlsx", large.megabytes_with_export, "MB", 500),
    ]


def _upload(folder: Path, count: int) -> Run:
    site = Installation(folder)
    token = site.run("shell", "--no-imports", "-c", MAKE_TOKEN).stdout.strip()
    file = SimpleUploadedFile("works.csv", wide_csv(invented_works(count)))
    body = encode_multipart(BOUNDARY, {"file": file})
    server = site.serve()

    def ask(path: str, data: object = None, **headers: str) -> Any:
        headers["Authorization"] = f"Token {token}"
        return server.request(f"/api/v1/{path}", data, headers).json()

    def finished(job: Any) -> Any:
        while job["status"] != "done":
            if job["status"] == "failed":
                raise RuntimeError(f"The job failed: {job}")
            time.sleep(0.2)
            job = ask(f"jobs/{job['id']}")
        return job

    try:
        group = ask("groups", {"name": "Група"})["id"]
        assignment = f"assignments/{ask(f'groups/{group}/assignments')[0]['id']}"
        time.sleep(SETTLING_SECONDS)
        started = time.perf_counter()
        job = finished(ask(f"{assignment}/uploads", body, **{"Content-Type": MULTIPART_CONTENT}))
        elapsed, megabytes = time.perf_counter() - started, _peak_megabytes(server.child.pid)
        if job["result"]["marked"] != count:
            raise RuntimeError(f"Not all works were marked: {job}")
        if count > MOST_EXPORTED_AT_ONCE:
            finished(ask(f"{assignment}/gradebook.xlsx"))
        return Run(elapsed, megabytes, _peak_megabytes(server.child.pid))
    finally:
        server.kill()


def _peak_megabytes(process_group: int) -> float:
    members = [
        entry / "status"
        for entry in Path("/proc").glob("[0-9]*")
        if os.getpgid(int(entry.name)) == process_group
    ]
    peaks = (re.findall(r"VmHWM:\s*(\d+)", status.read_text()) for status in members)
    return sum(int(kilobytes) for found in peaks for kilobytes in found) / 1024
