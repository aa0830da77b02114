"""Bytes to text: a byte-order mark, then UTF-8, then the Cyrillic code pages."""

import codecs
import re

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_SAMPLE_BYTES = 200_000
# In order of preference. 1125 is the Ukrainian variety of 866.
_CODE_PAGES = ("cp1251", "cp866", "cp1125")
_LETTER_WEIGHTS = {
    **dict.fromkeys("оаниівтерскл", 3),
    **dict.fromkeys("удмпязьбгчй", 2),
    **dict.fromkeys("хцжшюєїщф", 1),
    **dict.fromkeys("ґыэё’«»№–—·°‰\u00a0", 0),
}


def decode(data: bytes) -> str:
    if encoding := _wide_encoding(data):
        return data.decode(encoding, errors="replace")
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode()
    except UnicodeDecodeError:
        sample = data[:_SAMPLE_BYTES]
    as_utf8 = sample.decode(errors="replace")
    if len(re.findall("[а-яіїє]", as_utf8)) <= as_utf8.count("\ufffd"):
        return data.decode(_code_page(sample), errors="replace")
    # Mostly UTF-8: the other bytes were added by a program that writes the Windows code page.
    return re.sub(
        "[\udc80-\udcff]+",
        lambda run: run[0].encode(errors="surrogateescape").decode("cp1251", errors="replace"),
        data.decode(errors="surrogateescape"),
    )


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # With no mark: in UTF-16 the high byte of a Latin letter is 0, and of a Cyrillic one 4.
    for high_bytes, encoding in ((data[1:2000:2], "utf-16-le"), (data[0:2000:2], "utf-16-be")):
        if high_bytes.count(0) + high_bytes.count(4) > 0.7 * len(high_bytes):
            return encoding
    return None


def _code_page(sample: bytes) -> str:
    # A lone byte says little: the no-break space of one page is the «а» of another.
    words = b"".join(re.findall(rb"[\x80-\xff]{2,}", sample))

    def likelihood(encoding: str) -> int:
        letters = words.decode(encoding, errors="replace").lower()
        return sum(_LETTER_WEIGHTS.get(letter, -4) for letter in letters)

    return max(_CODE_PAGES, key=likelihood)
