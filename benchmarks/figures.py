"""What the benchmarks share: a measured figure, timing a process, and the baseline."""

import shutil
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

SETTLING_SECONDS = 8  # for a new server to finish warming up


class Figure(NamedTuple):
    name: str
    value: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None

    @property
    def is_missed(self) -> bool:
        too_high = self.at_most is not None and self.value > self.at_most
        return too_high or (self.at_least is not None and self.value < self.at_least)


def seconds(command: Sequence[str], folder: Path, environment: Mapping[str, str]) -> float:
    """The wall time of a whole process, which must succeed."""
    started = time.perf_counter()
    subprocess.run(command, cwd=folder, env=environment, check=True, capture_output=True)
    return time.perf_counter() - started


def office_conversion(folder: Path, source: str, to: str) -> list[str]:
    office = shutil.which("soffice")
    if office is None:
        sys.exit("The baseline needs LibreOffice Calc and Writer: soffice is not on PATH.")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    return [office, profile, "--headless", "--convert-to", to, source]
