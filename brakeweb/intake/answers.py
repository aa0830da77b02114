"""Students' answers from uploaded files of either shape."""

from collections.abc import Iterable

from brakeweb.intake import limits
from brakeweb.intake.answer_sheet import read_answer_sheet
from brakeweb.intake.errors import Problem, UnreadableFile
from brakeweb.intake.reading import Reading, ReadWork
from brakeweb.intake.tables import Document, read_documents
from brakeweb.intake.vocabulary import Vocabulary
from brakeweb.intake.wide_table import missing_header_reason, read_wide_table

__all__ = ["ReadWork", "Reading", "read_answer_files", "read_answers"]

_NO_HEADER = (
    "не знайдено заголовка таблиці. Потрібна наша книга відповідей (зі стовпцем кодів) або "
    "таблиця зі стовпцями «Прізвище», «Залікова книжка», «Варіант» і кодами величин."
)


def read_answers(name: str, data: bytes, vocabulary: Vocabulary) -> Reading:
    """Raises UnreadableFile when the file gives nothing but a refusal."""
    reading = read_answer_files([(name, data)], vocabulary)
    if reading.unreadable_files and not reading.works:
        refusal = next(each for each in reading.problems if each.file in reading.unreadable_files)
        raise UnreadableFile(refusal.file, refusal.message)
    return reading


def read_answer_files(
    files: Iterable[tuple[str, bytes]], vocabulary: Vocabulary, keep_blank: bool = False
) -> Reading:
    """A file that cannot be read is one of the problems, and the others are read all the same.

    A work with no answer at all is left out, unless `keep_blank` is set.
    """
    reading = Reading()
    for document in read_documents(files):
        try:
            if isinstance(document, UnreadableFile):
                raise document
            _add(reading, _read_document(document, vocabulary, reading), document, keep_blank)
        except UnreadableFile as error:
            reading.problems.append(Problem(error.file, None, "", error.reason, skipped=True))
            reading.unreadable_files.append(error.file)
            if error.reason == limits.TOO_MANY_STUDENTS and reading.works:
                break
    return reading


def _read_document(document: Document, vocabulary: Vocabulary, reading: Reading) -> list[ReadWork]:
    found = Reading(problems=reading.problems, columns=reading.columns)
    understood = [
        table
        for table in document.tables
        if read_answer_sheet(table, vocabulary, found) or read_wide_table(table, vocabulary, found)
    ]
    if not understood:
        reasons = (missing_header_reason(table, vocabulary) for table in document.tables)
        raise UnreadableFile(document.name, next(filter(None, reasons), _NO_HEADER))
    reading.problems.extend(problem for table in understood for problem in table.problems)
    if not found.works:
        raise UnreadableFile(document.name, "під заголовком немає жодного придатного рядка.")
    return found.works


def _add(reading: Reading, works: list[ReadWork], document: Document, keep_blank: bool) -> None:
    if len(reading.works) + len(works) > limits.MAX_STUDENTS:
        raise UnreadableFile(document.name, limits.TOO_MANY_STUDENTS)
    for work in works:
        if keep_blank or any(typed is not None for typed in work.answers.values()):
            reading.works.append(work)
        else:
            message = f"{work.surname or 'робота'}: немає жодної відповіді; пропущено"
            reading.problems.append(Problem(work.place.file, work.place.row, "", message, True))
