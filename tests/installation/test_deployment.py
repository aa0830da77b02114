"""Compose cannot be started without an engine, so its file is checked and its commands are run."""

import json
import re
import subprocess
import sys

import pytest
import yaml

from tests.processes import ROOT, Process
from tests.waiting import wait_until

COMPOSE_TEXT = (ROOT / "docker-compose.yml").read_text()
COMPOSE = yaml.safe_load(COMPOSE_TEXT)
SERVICES = COMPOSE["services"]
DOCKERFILE = (ROOT / "Dockerfile").read_text()
DOT_ENV = {"BRAKEWEB_SECRET_KEY": "0123456789abcdef" * 4, "BRAKEWEB_ALLOWED_HOSTS": "b.example"}

START_JOB = """
from brakeweb.jobs.queue import enqueue
from tests.jobs.tasks import add
owner = User.objects.get()
print(enqueue(add, owner=owner, title="", numbers=[2, 3]).pk, Token.objects.create(user=owner).key)
"""


def test_every_service_is_watched_and_every_volume_declared():
    assert set(SERVICES) == {"web", "worker", "postgres", "redis"}
    assert all(service["healthcheck"]["test"][0] == "CMD" for service in SERVICES.values())
    mounted = [volume for service in SERVICES.values() for volume in service.get("volumes", [])]
    assert {volume.split(":")[0] for volume in mounted} == set(COMPOSE["volumes"])


def test_only_the_site_is_published_and_only_to_this_machine():
    published = {name: service["ports"] for name, service in SERVICES.items() if "ports" in service}
    assert list(published) == ["web"]
    assert all(port.startswith("127.0.0.1:") for port in published["web"])


def test_no_secret_has_a_default():
    example = (ROOT / ".env.example").read_text()
    for secret in ("BRAKEWEB_SECRET_KEY", "POSTGRES_PASSWORD"):
        assert set(re.findall(rf"\$\{{{secret}(..)", COMPOSE_TEXT)) == {":?"}
        assert f"\n{secret}=\n" in example


def test_the_image_runs_the_web_command_as_an_ordinary_user():
    assert re.findall(r"^USER (\w+)", DOCKERFILE, re.MULTILINE) == ["brakeweb"]
    assert json.loads(DOCKERFILE.rpartition("\nCMD ")[2]) == SERVICES["web"]["command"]


@pytest.fixture
def composed(new_installation):
    """An installation with the environment that Compose gives, but for the services' addresses."""
    for name, value in SERVICES["web"]["environment"].items():
        if variable := re.fullmatch(r"\$\{(\w+):[-?](.*)\}", value):
            new_installation.env[name] = DOT_ENV.get(variable[1], variable[2])
    return new_installation


def test_djangos_deployment_check_is_clean(composed):
    assert (
        "no issues (0 silenced)" in composed.run("check", "--deploy", "--fail-level=DEBUG").stdout
    )


def test_the_commands_work_together_as_plain_processes(composed, own_postgres, own_redis):
    composed.env |= {"DATABASE_URL": own_postgres.url, "REDIS_URL": own_redis.url}
    worker_check = SERVICES["worker"]["healthcheck"]["test"][2:]
    web = composed.serve(*SERVICES["web"]["command"][1:])
    assert composed.run(*worker_check, check=False).returncode == 1
    composed.start(Process, *SERVICES["worker"]["command"][1:])

    def web_is_healthy():
        code = SERVICES["web"]["healthcheck"]["test"][-1].replace("http://127.0.0.1:8000", web.url)
        return subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0

    assert web_is_healthy()
    assert web.request("/login/", headers={"Host": "b.example"}).status == 301
    proxied = {"Host": "b.example", "X-Forwarded-Proto": "https"}
    page = web.request("/login/", headers=proxied)
    assert "Secure" in page.headers["Set-Cookie"]
    assert "max-age" in page.headers["Strict-Transport-Security"]
    assert web.request("/static/admin/css/base.css", headers=proxied).status == 200

    job, token = composed.run("shell", "-v0", "-c", START_JOB).stdout.split()
    headers = proxied | {"Authorization": f"Token {token}"}
    result = wait_until(lambda: web.request(f"/api/v1/jobs/{job}", None, headers).json()["result"])
    assert result == {"sum": 5}
    composed.run(*worker_check)

    own_postgres.kill()
    assert not web_is_healthy()
    refusal = web.request(f"/api/v1/jobs/{job}", None, headers)
    assert (refusal.status, "не може записати" in refusal.json()["detail"]) == (503, True)
    own_postgres.start()
    assert web.request(f"/api/v1/jobs/{job}", None, headers).status == 200
