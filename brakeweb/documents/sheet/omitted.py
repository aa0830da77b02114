"""The sheet's second page: what the guide omits and a student needs to start as the key does."""

import json
from dataclasses import asdict, dataclass
from functools import lru_cache

from brakeweb.documents.cache import cached_file
from calculations.course.inputs import SOURCE_TITLES, CourseInputs

SOURCE_MARKS = {"guide": "", "assumed": "*", "public": "†", "corrected": "‡"}


@dataclass(frozen=True)
class DataTable:
    caption: str
    head: list[str]
    rows: list[list[str]]


@dataclass(frozen=True)
class OmittedData:
    title: str
    lead: str
    tables: list[DataTable]
    advice: list[str]

    advice_title = "Виправлення до методичних вказівок (у дужках — номери формул)"

    @property
    def legend(self) -> str:
        cells = "".join(cell for table in self.tables for row in table.rows for cell in row)
        marks = [
            f"{mark} — {SOURCE_TITLES[source]}"
            for source, mark in SOURCE_MARKS.items()
            if mark and mark in cells
        ]
        return f"Джерела: {'; '.join([*marks, 'без позначки — методичні вказівки'])}."


@lru_cache(maxsize=256)
def omitted_data(inputs: CourseInputs) -> OmittedData:
    """Kept on disk as well: gathering it imports numpy and solves the variant."""

    def gather() -> bytes:
        from brakeweb.documents.sheet.gathering import gather_omitted

        return json.dumps(asdict(gather_omitted(inputs))).encode()

    stored = json.loads(cached_file("omitted", inputs, gather))
    return OmittedData(**{**stored, "tables": [DataTable(**table) for table in stored["tables"]]})
