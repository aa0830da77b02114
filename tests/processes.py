"""Real processes for tests: Brakeweb's commands, and a Redis and a PostgreSQL of their own."""

import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import urllib.request
from contextlib import suppress
from dataclasses import dataclass
from http.client import HTTPException
from pathlib import Path
from urllib.parse import quote

import psycopg
import pytest
import redis
from django.conf import settings
from django.db import connection

from brakeweb.installation.preparing import mark_prepared
from tests.waiting import wait_until

ROOT = Path(__file__).resolve().parent.parent
BRAKEWEB = [sys.executable, "-P", "-m", "brakeweb"]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Process:
    """A program in a process group of its own, which can be stopped and started again."""

    def __init__(self, command, log, **options):
        if os.name != "posix":
            pytest.skip("tests with real processes need POSIX signals")
        self.command, self.log, self.options = command, log, options
        self.child = None

    def is_ready(self):
        return True

    def start(self):
        with self.log.open("ab") as log:
            streams = {"stdin": subprocess.DEVNULL, "stdout": log, "stderr": log}
            self.child = subprocess.Popen(
                self.command, start_new_session=True, **streams, **self.options
            )
        wait_until(lambda: self.child.poll() is not None or self.is_ready())
        assert self.child.poll() is None, self.output
        return self

    @property
    def output(self):
        return self.log.read_text(encoding="utf-8", errors="replace")

    def signal(self, number):
        os.killpg(self.child.pid, number)

    def kill(self):
        if self.child and self.child.poll() is None:
            self.signal(signal.SIGKILL)
            self.child.wait()


class Redis(Process):
    def __init__(self, folder):
        if not shutil.which("redis-server"):
            pytest.skip("redis-server is not on PATH")
        port = free_port()
        self.url = f"redis://127.0.0.1:{port}/0"
        self.client = redis.Redis.from_url(self.url)
        command = ["redis-server", "--bind", "127.0.0.1", "--port", str(port), "--save", ""]
        super().__init__(command, folder / "redis.log", cwd=folder)

    def is_ready(self):
        with suppress(redis.ConnectionError):
            return self.client.ping()


class Postgres(Process):
    def __init__(self):
        initdb = shutil.which("initdb") or max(
            Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None
        )
        if not initdb or os.name != "posix":
            pytest.skip("PostgreSQL's server programs are not installed")
        # PostgreSQL refuses to run as root, and pytest's folders are closed to other users.
        self.folder = Path(tempfile.mkdtemp(prefix="brakeweb-postgres-"))
        options = {"cwd": self.folder, "user": "nobody" if os.geteuid() == 0 else None}
        if options["user"]:
            shutil.chown(self.folder, options["user"])
        cluster = ["--pgdata=data", "--username=brakeweb", "--auth=trust", "--no-sync"]
        encoding = ["--encoding=UTF8", "--no-locale"]
        subprocess.run([initdb, *cluster, *encoding], check=True, capture_output=True, **options)
        port = free_port()
        self.url = f"postgresql://brakeweb@127.0.0.1:{port}/postgres"
        command = [Path(initdb).with_name("postgres"), "-D", "data", "-F", "-k", ""]
        address = ["-h", "127.0.0.1", "-p", str(port)]
        super().__init__([*command, *address], self.folder / "postgres.log", **options)

    def is_ready(self):
        with suppress(psycopg.OperationalError), psycopg.connect(self.url):
            return True

    def kill(self):
        """Its immediate shutdown: as abrupt as SIGKILL, but it takes the backends along."""
        if self.child and self.child.poll() is None:
            self.child.send_signal(signal.SIGQUIT)
            self.child.wait()


@dataclass
class Reply:
    status: int
    headers: dict
    body: bytes

    def json(self):
        return json.loads(self.body)


class Server(Process):
    def __init__(self, command, log, env, **options):
        port = free_port()
        self.url = f"http://127.0.0.1:{port}"
        super().__init__(command, log, env=env | {"BRAKEWEB_PORT": str(port)}, **options)

    def is_ready(self):
        # A server that is being killed may break off its reply.
        with suppress(OSError, HTTPException):
            return self.request("/health").status == 200

    def request(self, path, body=None, headers=None, method=None):
        """Follows no redirect and no proxy. A body that is not bytes goes as JSON."""
        headers = dict(headers or {})
        if body is not None and not isinstance(body, bytes):
            body, headers["Content-Type"] = json.dumps(body).encode(), "application/json"
        opener = urllib.request.OpenerDirector()
        opener.add_handler(urllib.request.HTTPHandler())
        request = urllib.request.Request(self.url + path, body, headers, method=method)
        with opener.open(request, timeout=90) as response:
            return Reply(response.status, response.headers, response.read())


class Installation:
    """A data folder and an environment in which to run Brakeweb as a user does."""

    def __init__(self, folder, **environment):
        folder.mkdir(exist_ok=True)
        self.folder, self.data_dir = folder, folder / "data"
        ours = ("BRAKEWEB_", "DJANGO_", "DATABASE_URL", "REDIS_URL")
        self.env = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
        self.env |= {"PYTHONPATH": str(ROOT), "BRAKEWEB_DATA_DIR": str(self.data_dir)}
        self.env |= environment
        self.processes = []

    def run(self, *arguments, check=True, **environment):
        done = subprocess.run(
            [*BRAKEWEB, *map(str, arguments)],
            env=self.env | environment,
            cwd=self.folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            timeout=300,
        )
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == 0 or not check, done.stderr
        return done

    def serve(self, *arguments):
        return self.start(Server, *(arguments or ["serve"]))

    def start(self, kind, *arguments):
        log = self.folder / f"process-{len(self.processes)}.log"
        process = kind([*BRAKEWEB, *arguments], log, env=self.env, cwd=self.folder)
        self.processes.append(process)
        return process.start()

    def stop(self):
        for process in self.processes:
            process.kill()
            # pytest shows this only when the test has failed.
            print(process.command[len(BRAKEWEB) :], process.output)


@pytest.fixture
def own_redis(tmp_path):
    server = Redis(tmp_path)
    yield server.start()
    server.kill()


@pytest.fixture
def own_postgres():
    server = Postgres()
    yield server.start()
    server.kill()
    shutil.rmtree(server.folder)


@pytest.fixture
def new_installation(tmp_path):
    """Brakeweb as on a machine where it has never run."""
    installation = Installation(tmp_path / "new")
    yield installation
    installation.stop()


@pytest.fixture
def installation(tmp_path, transactional_db):
    """Brakeweb over the test database, so that a test can set it up and inspect it by the ORM."""
    parts = {key: quote(str(value)) for key, value in connection.settings_dict.items()}
    if connection.vendor == "sqlite":
        url = "sqlite:///{NAME}".format(**parts)
    else:
        parts["HOST"] = parts["HOST"].replace("/", "%2F")
        url = "postgresql://{USER}:{PASSWORD}@{HOST}:{PORT}/{NAME}".format(**parts)
    mark_prepared()
    installation = Installation(
        tmp_path / "shared",
        DATABASE_URL=url,
        BRAKEWEB_SECRET_KEY=settings.SECRET_KEY,
        BRAKEWEB_JOB_LEASE="2",
        BRAKEWEB_PROCESSES="1",
    )
    yield installation
    installation.stop()
