"""What a file is, told by its content: names and extensions lie."""

import io
import re
import zipfile
from typing import Literal

from brakeweb.intake import limits
from brakeweb.intake.errors import UnreadableFile

Format = Literal["text", "xlsx", "xls", "ods", "archive"]

EMPTY = "файл порожній."
CORRUPT = "файл пошкоджено або завантажено не повністю. Збережіть його ще раз."
CORRUPT_OR_HUGE = f"файл пошкоджено або {limits.SHEET_TOO_LARGE}"
ENCRYPTED = "файл зашифровано паролем. Збережіть його без пароля."
_SAVE_AS = "Потрібна таблиця xlsx, xls, ods, CSV або zip-архів із ними."
_FOREIGN = {
    b"%PDF": "це документ PDF.",
    b"{\\rtf": "це текстовий документ.",
    b"\x89PNG": "це зображення.",
    b"\xff\xd8\xff": "це зображення.",
    b"GIF8": "це зображення.",
    b"Rar!": "це архів RAR.",
    b"7z\xbc\xaf": "це архів 7z.",
    b"\x1f\x8b": "це архів gzip.",
}
_MARKUP = re.compile(rb"(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table|meta)", re.IGNORECASE)
_MAX_ZIP_ENTRIES = 2 * limits.MAX_STUDENTS + 1000


def identify(name: str, data: bytes) -> tuple[Format, int]:
    """The format, and the size of the content once unpacked."""
    if len(data) > limits.MAX_FILE_BYTES:
        raise UnreadableFile(name, limits.FILE_TOO_LARGE)
    if not data:
        raise UnreadableFile(name, EMPTY)
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _identify_zip(name, data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise UnreadableFile(name, ENCRYPTED)
        if (
            "WordDocument".encode("utf-16-le") in data
            and "Workbook".encode("utf-16-le") not in data
        ):
            raise UnreadableFile(name, f"це текстовий документ. {_SAVE_AS}")
        return "xls", len(data)
    for signature, what in _FOREIGN.items():
        if data.startswith(signature):
            raise UnreadableFile(name, f"{what} {_SAVE_AS}")
    if _MARKUP.match(data):
        raise UnreadableFile(name, f"це вебсторінка або XML. {_SAVE_AS}")
    return "text", len(data)


def open_zip(name: str, data: bytes) -> zipfile.ZipFile:
    if data.count(b"PK\x01\x02") > _MAX_ZIP_ENTRIES:
        raise UnreadableFile(name, "в архіві забагато файлів. Поділіть його на кілька.")
    try:
        return zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OverflowError):
        raise UnreadableFile(name, CORRUPT) from None


def unpack(name: str, archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    """No more than the entry declares, whatever its stream would give."""
    if entry.flag_bits & 1:
        raise UnreadableFile(name, ENCRYPTED)
    # zipfile cannot bound what the other methods unpack in one step.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise UnreadableFile(name, "незвичний спосіб стиснення. Створіть звичайний zip-архів.")
    try:
        with archive.open(entry) as stream:
            return stream.read(entry.file_size)
    except Exception:  # Damage surfaces as errors of zipfile, zlib, struct and the codecs alike.
        raise UnreadableFile(name, CORRUPT) from None


def _identify_zip(name: str, data: bytes) -> tuple[Format, int]:
    archive = open_zip(name, data)
    entries = {entry.filename.replace("\\", "/").lower(): entry for entry in archive.infolist()}
    size = sum(entry.file_size for entry in archive.infolist())
    if size > limits.MAX_UNPACKED_BYTES:
        raise UnreadableFile(name, limits.UNPACKED_TOO_LARGE)
    if any(entry.flag_bits & 1 for entry in entries.values()):
        raise UnreadableFile(name, ENCRYPTED)
    if "xl/workbook.xml" in entries:
        return "xlsx", size
    if "xl/workbook.bin" in entries:
        raise UnreadableFile(name, f"це двійкова книга xlsb. {_SAVE_AS}")
    if "word/document.xml" in entries:
        raise UnreadableFile(name, f"це текстовий документ. {_SAVE_AS}")
    if "index/document.iwa" in entries:
        raise UnreadableFile(name, f"це документ Numbers. {_SAVE_AS}")
    if manifest := entries.get("meta-inf/manifest.xml"):
        declared = unpack(name, archive, manifest)
        if b"encryption-data" in declared:
            raise UnreadableFile(name, ENCRYPTED)
        if b"opendocument.spreadsheet" not in declared:
            raise UnreadableFile(name, f"це не електронна таблиця. {_SAVE_AS}")
        return "ods", size
    if "[content_types].xml" in entries:
        raise UnreadableFile(name, f"це не електронна таблиця, або її пошкоджено. {_SAVE_AS}")
    return "archive", size
