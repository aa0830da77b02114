"""`grade` on 300 complete works, against LibreOffice converting the same CSV to xlsx.

Both are timed as whole processes, in turn, and the median of the rounds is taken.
"""

import json
from pathlib import Path
from statistics import median

from benchmarks.figures import Figure, office_conversion, seconds
from benchmarks.works import invented_works, wide_csv
from tests.processes import BRAKEWEB, Installation

WORKS, ROUNDS = 300, 7


def measure(folder: Path) -> list[Figure]:
    site = Installation(folder)
    (folder / "works.csv").write_bytes(wide_csv(invented_works(WORKS)))
    commands = {
        "LibreOffice": office_conversion(folder, "works.csv", "xlsx"),
        "grade": [*BRAKEWEB, "grade", "works.csv"],
        "grade --json": [*BRAKEWEB, "grade", "works.csv", "--json"],
    }
    # The first runs make the database and the office profile, which a user does only once.
    seconds(commands["LibreOffice"], folder, site.env)
    graded = json.loads(site.run("grade", "works.csv", "--json").stdout)
    if len(graded) != WORKS or not (folder / "works.xlsx").exists():
        raise RuntimeError("A program did not do the whole job.")
    rounds = [
        {name: seconds(command, folder, site.env) for name, command in commands.items()}
        for _ in range(ROUNDS)
    ]
    times = {name: median(each[name] for each in rounds) for name in commands}
    baseline = times.pop("LibreOffice")
    return [
        Figure("300 works, LibreOffice to xlsx", baseline, "s"),
        *(
            Figure(f"300 works, {name}, to LibreOffice", time / baseline, "ratio", 1)
            for name, time in times.items()
        ),
    ]
