import csv
import datetime
import io
import random
import struct
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from brakeweb.intake.errors import UnreadableFile
from brakeweb.intake.spreadsheets import Sheet, csv_bytes, xlsx_bytes
from brakeweb.intake.tables import read_documents
from tests.intake.files import ods, saved, unzipped, xlsx, zipped

FIXTURES = Path(__file__).parent / "fixtures"
MEGABYTE = 1024 * 1024
ROWS = [["Прізвище", "air.force"], ["Шевченко", "39,8"], ["Євтух", "29\u00a0000"]]
seeded = settings(derandomize=True, deadline=None, database=None, max_examples=100)


def cells_of(data):
    (document,) = read_documents([("файл.txt", data)])
    if isinstance(document, UnreadableFile):
        raise document
    return [row.cells for row in document.tables[0].rows]


def as_csv(rows, delimiter=";", newline="\r\n"):
    output = io.StringIO()
    csv.writer(output, delimiter=delimiter, lineterminator=newline).writerows(rows)
    return output.getvalue()


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp1125"]
)
def test_every_encoding_and_delimiter(encoding, delimiter):
    assert cells_of(as_csv(ROWS, delimiter).encode(encoding)) == ROWS


@pytest.mark.parametrize("encoding", ["cp1251", "cp866"])
@pytest.mark.parametrize("surname", ["Рак", "Ющук", "ЄВТУХ", "Бут", "Яр", "Гусєв", "Ткач", "Шум"])
def test_one_short_word_tells_the_code_page(surname, encoding):
    text = f"surname;x\n{surname};29\u00a0000\n"
    assert cells_of(text.encode(encoding))[1] == [surname, "29\u00a0000"]


def test_a_line_added_in_the_windows_code_page_to_utf8():
    data = as_csv(ROWS).encode() + "Коваль;1\n".encode("cp1251")
    assert cells_of(data) == [*ROWS, ["Коваль", "1"]]


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\n" + as_csv(ROWS),
        "\ufeff\n\n" + as_csv(ROWS, newline="\r") + ";\n\x1a",
        as_csv(ROWS).replace(";", "; "),
        '"sep=|"\r\n' + as_csv(ROWS, "|"),
    ],
)
def test_habits_of_text_files(text):
    assert cells_of(text.encode()) == ROWS


def test_a_stray_quote_spoils_only_its_own_row():
    (document,) = read_documents([("a", 'ПІБ;x\nА;"1\nБ;2\nВ;"3"\n"Г" Г;4'.encode())])
    table = document.tables[0]
    assert table.rows[1:] == [(3, ["Б", "2"]), (4, ["В", "3"]), (5, ["Г Г", "4"])]
    assert [(problem.row, problem.skipped) for problem in table.problems] == [(2, True)]


def test_errors_dates_and_uncomputed_formulas_are_not_blanks():
    row = ["#DIV/0!", datetime.date(2026, 5, 12), "=A1*2", None, True, datetime.time(12, 5), 0]
    assert cells_of(xlsx([[], [None, *row]])) == [
        ["", "#DIV/0!", "12.05.2026", "=A1*2", "", "TRUE", "12:05:00", 0.0]
    ]


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_the_same_cells_as_libreoffice_saves_them(suffix):
    assert cells_of((FIXTURES / f"cell-kinds.{suffix}").read_bytes()) == [
        ["текст", 12.5, "", "#DIV/0!", "12.05.2026", 25.0, "", "004290"]
    ]


def test_a_placeholder_zero_is_not_a_result():
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_formula("A1", "=2*B1")
        sheet.write_formula("B1", "=1+2", None, 3)
    assert cells_of(output.getvalue()) == [["=2*B1", 3.0]]


def sparse_xlsx(corner):
    workbook = openpyxl.Workbook()
    workbook.active["A1"] = workbook.active[corner] = "x"
    return saved(workbook)


def repeated_ods(rows, columns):
    return ods(
        f'<table:table-row table:number-rows-repeated="{rows}"><table:table-cell '
        f'table:number-columns-repeated="{columns}" office:value-type="float" office:value="1"/>'
        "</table:table-row>"
    )


def with_password(data):
    flags = data.index(b"PK\x01\x02") + 8
    return data[:flags] + b"\x01" + data[flags + 1 :]


def understated(data):
    size = data.index(b"PK\x01\x02") + 24
    return data[:size] + struct.pack("<I", 100) + data[size + 4 :]


OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
REFUSED = {
    "empty": (lambda: b"", "порожній"),
    "blank lines": (lambda: b"\xef\xbb\xbf \n;;\n", "порожній"),
    "empty workbook": (lambda: xlsx([]), "порожній"),
    "empty archive": (lambda: zipped({".DS_Store": "x"}), "архів порожній"),
    "cut xlsx": (lambda: xlsx(ROWS)[:2000], "пошкоджено"),
    "broken sheet": (
        lambda: zipped(unzipped(xlsx(ROWS)) | {"xl/worksheets/sheet1.xml": "<a><b"}),
        "пошкоджено",
    ),
    "broken xls": (lambda: OLE, "пошкоджено"),
    "noise": (lambda: random.Random(1).randbytes(5000), "пошкоджено"),
    "encrypted xlsx": (lambda: OLE + "EncryptedPackage".encode("utf-16-le"), "паролем"),
    "encrypted ods": (lambda: ods("", "<encryption-data/>"), "паролем"),
    "encrypted zip": (lambda: with_password(zipped({"a.csv": "a"})), "паролем"),
    "pdf": (lambda: b"%PDF-1.7", "PDF"),
    "docx": (lambda: zipped({"word/document.xml": ""}), "текстовий документ"),
    "html": (lambda: b"<html><table>", "вебсторінка"),
    "large": (lambda: b"a" * (20 * MEGABYTE + 1), "20 МБ"),
    "over-packed": (lambda: zipped({"a.csv": bytes(101 * MEGABYTE)}), "100 МБ"),
    "understated": (lambda: understated(zipped({"a.csv": bytes(MEGABYTE)})), "пошкоджено"),
    "bzip2": (lambda: zipped({"a.csv": "a"}, zipfile.ZIP_BZIP2), "стиснення"),
    "nested": (lambda: zipped({"a": zipped({"b": zipped({"c": "x"})})}), "один в одному"),
    "many rows": (lambda: b"a;1\n" * 11_000, "10 000"),
    "many columns": (lambda: b"a;" * 2001, "2000"),
    "wide xlsx": (lambda: sparse_xlsx("BXY1"), "2000"),
    "sparse xlsx": (lambda: sparse_xlsx("XFD1048576"), "завеликий"),
    "sparse within the columns": (lambda: sparse_xlsx("ZZ900000"), "завеликий"),
    "repeated ods": (lambda: repeated_ods(1_000_000, 1000), "завеликий"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_refusal_names_the_file_and_the_cause(case):
    build, cause = REFUSED[case]
    with pytest.raises(UnreadableFile, match=f"^файл.txt.*{cause}"):
        cells_of(build())


def test_a_workbook_that_kills_the_parser_does_not_sink_the_next():
    files = [("a", xlsx(ROWS)), ("b", sparse_xlsx("XFD1048576")), ("c", xlsx(ROWS))]
    results = list(read_documents(files))
    assert [isinstance(each, UnreadableFile) for each in results] == [False, True, False]
    assert [row.cells for row in results[2].tables[0].rows] == ROWS


def test_workbooks_inside_an_archive_share_its_limit():
    padded = zipped(unzipped(xlsx(ROWS)) | {"padding": bytes(60 * MEGABYTE)})
    first, second = read_documents([("a.zip", zipped({"1": padded, "2": padded}))])
    assert first.name == "a.zip/1"
    assert "100 МБ" in str(second)


def test_an_archive_made_on_windows_or_a_mac():
    data = zipped({"xxxxxx.csv": "a", "__MACOSX/._a": "?", "dir/": "", "~$a.xlsx": "?"})
    data = data.replace(b"xxxxxx", "Коваль".encode("cp866"))
    assert [each.name for each in read_documents([("a.zip", data)])] == ["a.zip/Коваль.csv"]


words = st.text("абвгдєіїЖШxy019,;\t\n\"'=+-@ ", min_size=1, max_size=8).filter(
    lambda text: text == text.strip()
)


@seeded
@given(
    rows=st.lists(st.lists(words, min_size=2, max_size=2), max_size=4),
    delimiter=st.sampled_from(",;\t"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1251"]),
)
def test_any_text_that_we_export_comes_back(rows, delimiter, encoding):
    table = [["Прізвище", "Варіант"], *rows]
    assert cells_of(csv_bytes(table, delimiter).decode().encode(encoding)) == table


def test_text_stays_text_and_numbers_stay_numbers():
    row = ["=1+1", "{=A1}", "http://a.example", "-3,2", "004290", -3.2, "a\x00\ud800", "<r>&</r>"]
    data = xlsx_bytes([Sheet("a/b", ["x"], [row]), Sheet("A B", ["x"], [])])
    cells = openpyxl.load_workbook(io.BytesIO(data)).active[2]
    assert [cell.value for cell in cells] == [*row[:6], "a", "<r>&</r> "]
    assert "".join(cell.data_type for cell in cells) == "sssssnss"
    assert not any(cell.hyperlink for cell in cells)
    assert csv_bytes([["=1+1", "@a", " +b", -3.2, None]]) == b"'=1+1,'@a,' +b,-3.2,\r\n"


def damaged(data, rng):
    data = bytearray(data)
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(data))
        data[start : start + rng.choice([1, 1, 4])] = rng.choice(
            [b"9", b"\xff", b"\0", b"99999999"]
        )
    return bytes(data)


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_damaged_workbook_is_read_or_refused(suffix):
    rng = random.Random(suffix)
    data = (FIXTURES / f"cell-kinds.{suffix}").read_bytes()
    files = [("a", damaged(data, rng)) for _ in range(30)]
    if suffix != "xls":
        parts = unzipped(data)
        sheet = "content.xml" if suffix == "ods" else "xl/worksheets/sheet1.xml"
        files += [("a", zipped(parts | {sheet: damaged(parts[sheet], rng)})) for _ in range(30)]
    results = list(read_documents(files))
    assert len(results) >= len(files)
    assert any(isinstance(each, UnreadableFile) for each in results)


def test_an_archive_of_huge_sheets_is_given_up_early():
    data = zipped(dict.fromkeys(map(str, range(50)), repeated_ods(1_000_000, 1000)))
    results = list(read_documents([("a.zip", data)]))
    assert len(results) == 6
    assert "100 МБ" in str(results[-1])
