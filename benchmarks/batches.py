"""From posting a file to stored results, on the default server, for 300 and 3,000 works.

Each size gets a new server, left for a moment to finish starting. Memory is the sum of the
peak resident sizes of the server's processes, so what they share is counted in each.
"""

import os
import re
import time
from pathlib import Path
from statistics import median

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from benchmarks.figures import Figure
from benchmarks.works import invented_works, wide_csv
from tests.processes import Installation

SETTLING_SECONDS = 8
MAKE_TOKEN = """
from rest_framework.authtoken.models import Token
from django.contrib.auth.models import User
print(Token.objects.create(user=User.objects.create(username="teacher")).key)
"""


def measure(folder: Path) -> list[Figure]:
    small = median(_upload(folder / f"small-{each}", 300)[0] for each in range(3))
    large, megabytes = _upload(folder / "large", 3000)
    return [
        Figure("300 works, upload to stored results", small, "s", 5),
        Figure("3,000 works, to 300", large / small, "ratio", 12),
        Figure("3,000 works, the server's memory", megabytes, "MB", 500),
    ]


def _upload(folder: Path, count: int) -> tuple[float, float]:
    site = Installation(folder)
    token = site.run("shell", "--no-imports", "-c", MAKE_TOKEN).stdout.strip()
    headers = {"Authorization": f"Token {token}"}
    file = SimpleUploadedFile("works.csv", wide_csv(invented_works(count)))
    body = encode_multipart(BOUNDARY, {"file": file})
    server = site.serve()
    try:
        group = server.request("/api/v1/groups", {"name": "Група"}, headers).json()
        path = f"/api/v1/groups/{group['id']}/assignments"
        uploads = (
            f"/api/v1/assignments/{server.request(path, None, headers).json()[0]['id']}/uploads"
        )
        time.sleep(SETTLING_SECONDS)
        started = time.perf_counter()
        job = server.request(uploads, body, headers | {"Content-Type": MULTIPART_CONTENT}).json()
        while job["status"] not in ("done", "failed"):
            time.sleep(0.2)
            job = server.request(f"/api/v1/jobs/{job['id']}", None, headers).json()
        elapsed = time.perf_counter() - started
        if (job["result"] or {}).get("marked") != count:
            raise RuntimeError(f"Not all works were marked: {job}")
        return elapsed, _peak_megabytes(server.child.pid)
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
