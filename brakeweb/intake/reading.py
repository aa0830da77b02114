"""What was understood of the files with answers."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from brakeweb.intake.errors import Place, Problem, quoted
from brakeweb.intake.vocabulary import Vocabulary

# Each suggestion compares the heading with every id.
_MAX_SUGGESTIONS = 40


@dataclass(frozen=True)
class ReadWork:
    surname: str
    first_name: str
    patronymic: str
    group: str
    record_book: str
    variant: int | None
    # Every cell that the file asks for, as typed; None where it is blank.
    answers: Mapping[str, str | float | None]
    place: Place
    # Known only for our own answer workbook.
    work_key: str = ""


@dataclass(frozen=True)
class Reading:
    works: list[ReadWork] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    # The headings of wide tables that name an answer -> its cell id.
    columns: dict[str, str] = field(default_factory=dict)
    unreadable_files: list[str] = field(default_factory=list)

    def unknown_heading(self, heading: str, vocabulary: Vocabulary) -> str:
        nearest = vocabulary.nearest(heading) if len(self.problems) < _MAX_SUGGESTIONS else None
        suggestion = f"; можливо, це {nearest}" if nearest else ""
        return f"невідому величину {quoted(heading)} не враховано{suggestion}"
