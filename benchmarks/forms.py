"""80 named forms in one PDF, against LibreOffice converting the same forms from a docx.

Both are timed as whole processes, in turn, and the median of the rounds is taken. Cold means an
empty file cache; LibreOffice has its profile ready in every round.
"""

import shutil
from pathlib import Path
from statistics import median

from pypdf import PdfReader

from benchmarks.figures import Figure, office_conversion, seconds
from benchmarks.form_docx import write_docx
from brakeweb.documents.sheet.entries import entries_of
from tests.processes import BRAKEWEB, Installation
from variants.inputs import shipped_inputs

ROUNDS = 5
GROUP = "101-ВВГ"
TARGETS = {"cold": 1.0, "cached": 0.25}


def measure(folder: Path) -> list[Figure]:
    times = _time_rounds(Installation(folder))
    baseline = times.pop("LibreOffice")
    return [
        Figure("80 forms, LibreOffice from docx", baseline, "s"),
        *(
            Figure(f"80 forms, {name}, to LibreOffice", time / baseline, "ratio", TARGETS.get(name))
            for name, time in times.items()
        ),
    ]


def _time_rounds(site: Installation) -> dict[str, float]:
    folder = site.folder
    students = _write_inputs(folder)
    ours = [*BRAKEWEB, "forms", "roster.csv", "--out", "ours.pdf"]
    theirs = office_conversion(folder, "theirs.docx", "pdf")
    commands = {
        "LibreOffice": theirs,
        "cold": ours,
        "cached": ours,
        "with data pages, cold": [*ours, "--with-data"],
        "with data pages, cached": [*ours, "--with-data"],
    }
    # The first runs make the database and the office profile, which a user does only once.
    for command, result in ((ours, "ours.pdf"), (theirs, "theirs.pdf")):
        seconds(command, folder, site.env)
        if (pages := len(PdfReader(folder / result).pages)) != students:
            raise RuntimeError(f"{result} has {pages} pages for {students} students.")
    times: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(ROUNDS):
        for name, command in commands.items():
            if name.endswith("cold"):
                shutil.rmtree(site.data_dir / "cache")
            times[name].append(seconds(command, folder, site.env))
    return {name: median(rounds) for name, rounds in times.items()}


def _write_inputs(folder: Path) -> int:
    letters = "абвгдежзик"
    names = {
        n: f"Вигадан{letters[n // 10]}{letters[n % 10]} Іван Петрович" for n in shipped_inputs()
    }
    lines = ["ПІБ,Група,Варіант", *(f"{name},{GROUP},{number}" for number, name in names.items())]
    (folder / "roster.csv").write_text("\n".join(lines), encoding="utf-8")
    forms = [(entries_of(inputs), names[n], GROUP) for n, inputs in shipped_inputs().items()]
    write_docx(folder / "theirs.docx", forms)
    return len(forms)
