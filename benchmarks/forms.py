"""80 named forms in one PDF, against LibreOffice converting the same forms from a docx.

Both are timed as whole processes, in turn, and the median of the rounds is taken. Cold means an
empty file cache; LibreOffice has its profile ready in every round.
Run alone as `python -m benchmarks.forms`.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import Any

import django
from pypdf import PdfReader

ROOT = Path(__file__).resolve().parent.parent
ROUNDS = 5
GROUP = "101-ВВГ"


def measure() -> list[dict[str, Any]]:
    """Each figure has a name, a value, a unit and a target: its upper limit, or None."""
    office = shutil.which("soffice")
    if office is None:
        raise RuntimeError("The baseline needs LibreOffice Writer: soffice is not on PATH.")
    with tempfile.TemporaryDirectory() as temporary:
        times = _time_rounds(Path(temporary), office)
    baseline = times["LibreOffice"]
    ratios = {"cold": 1.0, "cached": 0.25}
    return [
        *(_figure(f"80 forms, {name}", seconds, "s", None) for name, seconds in times.items()),
        *(
            _figure(f"80 forms, {name}, to LibreOffice", times[name] / baseline, "ratio", target)
            for name, target in ratios.items()
        ),
    ]


def _time_rounds(folder: Path, office: str) -> dict[str, float]:
    students = _write_inputs(folder)
    ours = [sys.executable, "-m", "brakeweb", "forms", "roster.csv", "--out", "ours.pdf"]
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    theirs = [office, profile, "--headless", "--convert-to", "pdf", "theirs.docx"]
    commands = {
        "LibreOffice": theirs,
        "cold": ours,
        "cached": ours,
        "with data pages, cold": [*ours, "--with-data"],
        "with data pages, cached": [*ours, "--with-data"],
    }
    # The first runs make the database and the office profile, which a user does only once.
    for command, result in ((ours, "ours.pdf"), (theirs, "theirs.pdf")):
        _seconds(command, folder)
        if (pages := len(PdfReader(folder / result).pages)) != students:
            raise RuntimeError(f"{result} has {pages} pages for {students} students.")
    times: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(ROUNDS):
        for name, command in commands.items():
            if name.endswith("cold"):
                shutil.rmtree(folder / "data" / "cache")
            times[name].append(_seconds(command, folder))
    return {name: median(seconds) for name, seconds in times.items()}


def _write_inputs(folder: Path) -> int:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "brakeweb.settings")
    django.setup()
    from benchmarks.form_docx import write_docx
    from brakeweb.documents.sheet.entries import entries_of
    from variants.inputs import shipped_inputs

    letters = "абвгдежзик"
    names = {
        n: f"Вигадан{letters[n // 10]}{letters[n % 10]} Іван Петрович" for n in shipped_inputs()
    }
    lines = ["ПІБ,Група,Варіант", *(f"{name},{GROUP},{number}" for number, name in names.items())]
    (folder / "roster.csv").write_text("\n".join(lines), encoding="utf-8")
    forms = [(entries_of(inputs), names[n], GROUP) for n, inputs in shipped_inputs().items()]
    write_docx(folder / "theirs.docx", forms)
    return len(forms)


def _seconds(command: Sequence[str], folder: Path) -> float:
    environment = {**os.environ, "BRAKEWEB_DATA_DIR": str(folder / "data"), "PYTHONPATH": str(ROOT)}
    for name in ("DATABASE_URL", "REDIS_URL", "PYTHONDONTWRITEBYTECODE"):
        environment.pop(name, None)
    started = time.perf_counter()
    subprocess.run(command, cwd=folder, env=environment, check=True, capture_output=True)
    return time.perf_counter() - started


def _figure(name: str, value: float, unit: str, target: float | None) -> dict[str, Any]:
    return {"name": name, "value": round(value, 3), "unit": unit, "target": target}


if __name__ == "__main__":
    for figure in measure():
        print(*figure.values(), sep="\t")
