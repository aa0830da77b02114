"""The one way from uploaded bytes to tables, for rosters and answers alike."""

import time
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import PurePosixPath

from brakeweb.intake import limits
from brakeweb.intake.cells import Row, Table
from brakeweb.intake.decoding import decode
from brakeweb.intake.errors import UnreadableFile
from brakeweb.intake.formats import EMPTY, identify, open_zip, unpack
from brakeweb.intake.isolation import IsolatedReader
from brakeweb.intake.people import tidy
from brakeweb.intake.text_tables import read_text_table

_MAX_SECONDS = 180
_BYTES_PER_CELL = 8
# A course's download holds the students' own archives; nothing real nests deeper.
_MAX_DEPTH = 2
_UTF8_NAME_FLAG = 0x800
_LITTER = {"__macosx", "thumbs.db", "desktop.ini"}


@dataclass(frozen=True)
class Document:
    name: str
    tables: list[Table]


def read_documents(files: Iterable[tuple[str, bytes]]) -> Iterator[Document | UnreadableFile]:
    """Every file, and every file inside an archive, or the reason why it cannot be read."""
    with closing(IsolatedReader()) as workbooks:
        deadline = time.monotonic() + _MAX_SECONDS
        for name, data in files:
            yield from _Upload(workbooks, deadline).read(tidy(name) or "файл", data)


@dataclass
class _Upload:
    workbooks: IsolatedReader
    deadline: float
    unpacked: int = 0

    def read(self, name: str, data: bytes, depth: int = 0) -> Iterator[Document | UnreadableFile]:
        try:
            if time.monotonic() > self.deadline:
                raise UnreadableFile(name, "файлів забагато для одного разу. Надішліть окремо.")
            kind, size = identify(name, data)
            # An entry was counted as packed with its archive.
            self.unpacked += max(0, size - len(data)) if depth else size
            if self.unpacked > limits.MAX_UNPACKED_BYTES:
                raise UnreadableFile(name, limits.UNPACKED_TOO_LARGE)
            if kind == "archive":
                yield from self._read_archive(name, data, depth + 1)
            elif kind == "text":
                yield _document(name, [read_text_table(name, decode(data))])
            else:
                sheets = self.workbooks.read(name, kind, data, size)
                # An ods can repeat a cell a million times in a few bytes.
                cells = sum(len(row.cells) for _, rows in sheets for row in rows)
                self.unpacked += max(0, _BYTES_PER_CELL * cells - size)
                yield _document(name, _tables(name, sheets))
        except UnreadableFile as error:
            # Such a sheet fills the parser's memory before it is refused.
            if error.reason.endswith(limits.SHEET_TOO_LARGE):
                self.unpacked += limits.MAX_FILE_BYTES
            yield error

    def _read_archive(
        self, name: str, data: bytes, depth: int
    ) -> Iterator[Document | UnreadableFile]:
        if depth > _MAX_DEPTH:
            raise UnreadableFile(name, "забагато архівів один в одному. Розпакуйте їх.")
        archive = open_zip(name, data)
        entries = [entry for entry in archive.infolist() if _is_content(entry)]
        if not entries:
            raise UnreadableFile(name, "архів порожній.")
        for entry in entries:
            path = f"{name}/{_entry_name(entry)}"
            if self.unpacked > limits.MAX_UNPACKED_BYTES:
                raise UnreadableFile(name, limits.UNPACKED_TOO_LARGE)
            try:
                if entry.file_size > limits.MAX_FILE_BYTES:
                    raise UnreadableFile(path, limits.FILE_TOO_LARGE)
                yield from self.read(path, unpack(path, archive, entry), depth)
            except UnreadableFile as error:
                yield error


def _tables(name: str, sheets: list[tuple[str, list[Row]]]) -> list[Table]:
    if len(sheets) == 1:
        return [Table(name, sheets[0][1])]
    return [Table(f"{name}, аркуш «{tidy(title)}»", rows) for title, rows in sheets]


def _document(name: str, tables: list[Table]) -> Document:
    if not any(table.rows for table in tables):
        broken = any(table.problems for table in tables)
        raise UnreadableFile(name, "файл пошкоджено: лапки без пари." if broken else EMPTY)
    return Document(name, tables)


def _is_content(entry: zipfile.ZipInfo) -> bool:
    parts = PurePosixPath(entry.filename.lower()).parts
    return (
        bool(parts)
        and not entry.is_dir()
        and not parts[-1].startswith((".", "~$"))
        and _LITTER.isdisjoint(parts)
    )


def _entry_name(entry: zipfile.ZipInfo) -> str:
    name = entry.filename
    # Windows writes names in its own code page and zipfile takes them for cp437.
    if not entry.flag_bits & _UTF8_NAME_FLAG:
        name = decode(name.encode("cp437", errors="replace"))
    return tidy(name)[-200:]
