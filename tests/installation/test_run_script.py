"""`run` in a checkout whose only requirement is a small local wheel, so no network is needed."""

import os
import re
import shutil
import subprocess
import sys
import tomllib
import zipfile
from concurrent.futures import ThreadPoolExecutor

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.processes import ROOT

MAIN = "import os, sys, probe; print(probe.VERSION, os.getcwd(), *sys.argv[1:]); sys.exit(7)"


def require_probe(checkout, version):
    with zipfile.ZipFile(checkout / f"probe-{version}-py3-none-any.whl", "w") as wheel:
        info = f"probe-{version}.dist-info"
        wheel.writestr("probe.py", f"VERSION = {version}")
        wheel.writestr(
            f"{info}/METADATA", f"Metadata-Version: 2.1\nName: probe\nVersion: {version}"
        )
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true")
        wheel.writestr(f"{info}/RECORD", "")
    (checkout / "requirements.txt").write_text(f"--no-index\n--find-links .\nprobe=={version}\n")


def test_run_sets_up_once_quietly_and_follows_the_pins(tmp_path):
    checkout = tmp_path / "a checkout"
    (checkout / "brakeweb/installation").mkdir(parents=True)
    for name in ("run", "brakeweb/installation/locking.py"):
        shutil.copy(ROOT / name, checkout / name)
    (checkout / "brakeweb/__main__.py").write_text(MAIN)
    (tmp_path / "probe.py").write_text("raise SystemExit('imported from the current folder')")
    environment = os.environ | {"BRAKEWEB_VENV": "", "PYTHONPATH": "", "PYTHONUTF8": "1"}

    def run(_=None):
        command = [sys.executable, checkout / "run", "solve", "17"]
        options = {"capture_output": True, "encoding": "utf-8"}
        return subprocess.run(command, cwd=tmp_path, env=environment, **options)

    require_probe(checkout, 1)
    with ThreadPoolExecutor() as pool:
        runs = [*pool.map(run, range(2)), run()]
    assert {(done.returncode, done.stdout) for done in runs} == {(7, f"1 {tmp_path} solve 17\n")}
    assert sum("Встановлюю" in done.stderr for done in runs) == 1
    assert runs[-1].stderr == ""

    require_probe(checkout, 2)
    assert run().stdout.startswith("2 ")

    for link in checkout.glob(".venv/bin/python*"):
        link.unlink()
        link.symlink_to(tmp_path / "a removed Python")
    assert run().stdout.startswith("2 ")


def test_every_dependency_is_pinned_to_a_version_that_the_project_allows():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    for name, wanted in (
        ("requirements.txt", project["project"]["dependencies"]),
        ("requirements-dev.txt", project["dependency-groups"]["dev"]),
    ):
        text = (ROOT / name).read_text()
        assert "://" not in text
        pins = dict(re.findall(r"^([\w-]+)==(\S+)", text, re.MULTILINE))
        for requirement in map(Requirement, wanted):
            assert pins[canonicalize_name(requirement.name)] in requirement.specifier
