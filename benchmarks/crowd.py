"""200 students open their page and then their sheet at the same instant, on the default server.

Once on an idle server and once while it marks a batch. A request is timed from connecting to its
last byte; the figure is the 95th percentile, and the median of the rounds.
"""

import asyncio
import json
import time
from pathlib import Path
from statistics import median, quantiles

from benchmarks.figures import SETTLING_SECONDS, Figure
from tests.processes import Installation

STUDENTS = 200
VARIANTS = 80
BATCH = 3000
ROUNDS = 3


def measure(folder: Path) -> list[Figure]:
    code = "from benchmarks.crowd import print_figures; print_figures()"
    printed = Installation(folder).run("shell", "--no-imports", "-c", code).stdout
    return [Figure(*each) for each in json.loads(printed)]


def print_figures() -> None:
    """Runs with Django set up over the server's own database."""
    from django.conf import settings
    from django.urls import reverse

    from brakeweb.jobs.models import Job
    from tests.conftest import make_person
    from tests.courses.cast import make_group, make_issue, make_student
    from tests.faults.term import Visitor
    from tests.waiting import wait_until

    teacher = make_person("teacher")
    group, visits = make_group(teacher), []
    for number in range(STUDENTS):
        student = make_student(group, record_book=f"23{number:04}")
        make_issue(student, number % VARIANTS + 1)
        route = [student.secret, group.course.pk]
        visits.append([reverse(f"portal:{name}", args=route) for name in ("work", "sheet_pdf")])

    server = Installation(settings.DATA_DIR.parent).serve()
    try:
        port = int(server.url.rpartition(":")[2])
        time.sleep(SETTLING_SECONDS)
        # Reported apart: the server has no connections or compiled templates yet.
        figures = _figures("200 students, first visit", port, visits, 1)
        figures += _figures("200 students", port, visits)
        job = Visitor(server, teacher).upload(make_group(teacher, "Інша").course, BATCH)
        wait_until(Job.objects.filter(done__gt=0).exists)
        figures += _figures("200 students during a batch", port, visits)
        if Job.objects.get(pk=job.pk).is_finished:
            raise RuntimeError("The batch ended before the students did.")
    finally:
        server.kill()
    print(json.dumps(figures))


def _figures(name: str, port: int, visits: list[list[str]], count: int = ROUNDS) -> list[Figure]:
    rounds = [asyncio.run(_round(port, visits)) for _ in range(count)]
    slow = median(quantiles([seconds for seconds, _ in each], n=20)[-1] for each in rounds)
    errors = sum(not is_served for each in rounds for _, is_served in each)
    return [
        Figure(f"{name}, 95 % within", slow, "s", 1),
        Figure(f"{name}, errors", errors, "requests", 0),
    ]


async def _round(port: int, visits: list[list[str]]) -> list[tuple[float, bool]]:
    async def visit(paths: list[str]) -> list[tuple[float, bool]]:
        return [await _fetch(port, path) for path in paths]

    return [fetch for each in await asyncio.gather(*map(visit, visits)) for fetch in each]


async def _fetch(port: int, path: str) -> tuple[float, bool]:
    started = time.perf_counter()
    try:
        async with asyncio.timeout(60):
            reader, writer = await asyncio.open_connection("127.0.0.1", port)
            writer.write(f"GET {path} HTTP/1.0\r\nHost: localhost\r\n\r\n".encode())
            reply = await reader.read()
            writer.close()
    except OSError:
        reply = b""
    return time.perf_counter() - started, reply.startswith(b"HTTP/1.0 200")
