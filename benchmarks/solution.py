"""A worked solution as a PDF: made from nothing, and served from the cache.

Cold is the whole `solve` process with an empty file cache. Cached is a teacher's request to the
default server, against a static file of the same bytes from the same server. Both are medians.
"""

import json
import shutil
import time
from pathlib import Path
from statistics import median

from benchmarks.figures import Figure, seconds
from tests.processes import BRAKEWEB, ROOT, Installation

VARIANT = 17
ROUNDS = 5
REQUESTS = 200
STATIC_TWIN = "benchmark-twin.pdf"


def measure(folder: Path) -> list[Figure]:
    site = Installation(folder)
    command = [*BRAKEWEB, "solve", str(VARIANT), "--pdf", "solution.pdf"]
    # The first run makes the database, which a user does only once.
    seconds(command, folder, site.env)
    rounds = []
    for _ in range(ROUNDS):
        shutil.rmtree(site.data_dir / "cache")
        rounds.append(seconds(command, folder, site.env))
    code = "from benchmarks.solution import print_request_times; print_request_times()"
    cached, static = json.loads(site.run("shell", "--no-imports", "-c", code).stdout)
    return [
        Figure("Worked solution, cold", median(rounds), "s", 6),
        Figure("Worked solution, cached", cached * 1000, "ms"),
        Figure("Worked solution, cached, to a static file", cached / static, "ratio", 1),
    ]


def print_request_times() -> None:
    """Runs with Django set up over the server's own database."""
    from django.conf import settings

    from tests.conftest import make_person
    from tests.faults.term import Visitor

    site = Installation(settings.DATA_DIR.parent)
    content = (site.folder / "solution.pdf").read_bytes()
    # The server lists its static files when it starts.
    twin = ROOT / "static" / STATIC_TWIN
    twin.write_bytes(content)
    times: dict[str, list[float]] = {
        f"/variants/{VARIANT}/reference.pdf": [],
        f"/static/{STATIC_TWIN}": [],
    }
    try:
        teacher = Visitor(site.serve(), make_person("teacher"))
        for _ in range(REQUESTS):
            for path, taken in times.items():
                started = time.perf_counter()
                reply = teacher.get(path)
                taken.append(time.perf_counter() - started)
                if reply.body != content:
                    raise RuntimeError(f"{path} answered {reply.status}, and not with the PDF.")
    finally:
        twin.unlink()
        for process in site.processes:
            process.kill()
    print(json.dumps([median(taken) for taken in times.values()]))
