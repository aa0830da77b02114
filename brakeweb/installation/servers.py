"""The two HTTP servers, sized for a whole year of students at once."""

import os
import signal
import socket
import sys
import threading
from contextlib import suppress
from typing import NoReturn

from django.conf import settings
from django.db import DatabaseError, connection

THREADS = 8
# A browser holds up to six connections. Windows can watch only 512 sockets.
CONNECTIONS = 500 if sys.platform == "win32" else 2000


def listen(host: str, port: int) -> socket.socket:
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, 2 * CONNECTIONS), hard))
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    return socket.create_server((host.strip("[]"), port), family=family, backlog=CONNECTIONS)


def run_waitress(listener: socket.socket, processes: int) -> None:
    from waitress import create_server

    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    if sys.platform == "linux":
        _fork_twins(processes - 1)
    # Only now, because it starts threads, which a fork would not copy.
    from brakeweb.wsgi import application

    create_server(
        application,
        sockets=[listener],
        threads=THREADS,
        connection_limit=CONNECTIONS,
        backlog=CONNECTIONS,
        asyncore_use_poll=True,
        # Above the site's own limit, which refuses in words that a teacher can act on.
        max_request_body_size=2 * settings.MAX_REQUEST_BYTES,
        # Kept in memory, because on a full disk waitress would just drop the connection.
        inbuf_overflow=settings.DATA_UPLOAD_MAX_MEMORY_SIZE,
        outbuf_overflow=settings.DATA_UPLOAD_MAX_MEMORY_SIZE,
        # The site decides which proxies to believe, in the same way under any server.
        clear_untrusted_proxy_headers=False,
        ident="",
    ).run()
    _leave()


def run_gunicorn(listener: socket.socket, processes: int) -> None:
    listener.set_inheritable(True)
    options = [f"--bind=fd://{listener.fileno()}", f"--workers={processes}", f"--threads={THREADS}"]
    gunicorn = [sys.executable, "-P", "-m", "gunicorn", *options, "--timeout=120"]
    os.execv(sys.executable, [*gunicorn, "brakeweb.wsgi"])


def _leave() -> NoReturn:
    """An ordinary exit aborts if a job's thread is inside SciPy. The next start redoes the job."""
    if connection.vendor == "sqlite":
        # Somebody may copy the database file without its journal.
        with suppress(DatabaseError), connection.cursor() as cursor:
            cursor.execute("PRAGMA wal_checkpoint")
    sys.stdout.flush()
    os._exit(0)


def _fork_twins(count: int) -> None:
    """One interpreter uses one core. Each twin serves too, and ends when this process does."""
    lifeline, held_end = os.pipe()

    def end_with_parent() -> None:
        # Nothing is written: the read returns when the parent is gone, even by SIGKILL.
        os.read(lifeline, 1)
        os._exit(0)

    for _ in range(count):
        if os.fork() == 0:
            os.close(held_end)
            threading.Thread(target=end_with_parent, name="lifeline", daemon=True).start()
            return
