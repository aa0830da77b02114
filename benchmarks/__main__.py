"""Measure fairness and speed and print a table: `python -m benchmarks [NAME ...]`, on Linux."""

import os
import sys
import tempfile
from importlib import import_module
from pathlib import Path

import django

from benchmarks.figures import Figure

NAMES = ("fairness", "marking", "grade", "batches", "forms", "solution", "crowd")


def row(figure: Figure) -> str:
    value = f"{figure.value:,.0f}" if figure.value >= 100 else f"{figure.value:.3g}"
    limits = (("at most", figure.at_most), ("at least", figure.at_least))
    target = "".join(f"{words} {limit:,g}" for words, limit in limits if limit is not None)
    verdict = ": **missed**" if figure.is_missed else ""
    return f"| {figure.name} | {value} {figure.unit} | {target}{verdict} |"


def main(names: list[str]) -> None:
    if unknown := set(names).difference(NAMES):
        sys.exit(f"No benchmark {', '.join(unknown)}. There are: {', '.join(NAMES)}.")
    # The default set-up is measured, with compiled modules kept as a user's Python keeps them.
    for name in ("DATABASE_URL", "REDIS_URL", "PYTHONDONTWRITEBYTECODE"):
        os.environ.pop(name, None)
    with tempfile.TemporaryDirectory() as temporary:
        os.environ["BRAKEWEB_DATA_DIR"] = f"{temporary}/data"
        os.environ["DJANGO_SETTINGS_MODULE"] = "brakeweb.settings"
        django.setup()
        print("| What | Measured | Target |\n|---|---|---|")
        for name in names:
            folder = Path(temporary, name)
            folder.mkdir()
            for figure in import_module(f"benchmarks.{name}").measure(folder):
                print(row(figure), flush=True)


if __name__ == "__main__":
    main(sys.argv[1:] or list(NAMES))
