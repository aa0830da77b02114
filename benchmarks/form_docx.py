"""Appendix Ж as a Word document, a page a student: what a department converts to PDF today."""

import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from xml.sax.saxutils import escape

from brakeweb.documents.sheet.entries import Entries, Share
from calculations.course.inputs import PIECE_LENGTHS

SCHEMAS = "http://schemas.openxmlformats.org"
TEXT_WIDTH = 9900  # twentieths of a point
PACKAGE = {
    "[Content_Types].xml": f'<Types xmlns="{SCHEMAS}/package/2006/content-types">'
    '<Default Extension="rels" '
    'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Override PartName="/word/document.xml" ContentType="application/'
    'vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>',
    "_rels/.rels": f'<Relationships xmlns="{SCHEMAS}/package/2006/relationships">'
    f'<Relationship Id="r1" Type="{SCHEMAS}/officeDocument/2006/relationships/officeDocument" '
    'Target="word/document.xml"/></Relationships>',
}
A4 = (
    '<w:sectPr><w:pgSz w:w="11906" w:h="16838"/>'
    '<w:pgMar w:top="800" w:right="760" w:bottom="700" w:left="1240"/></w:sectPr>'
)


def write_docx(path: Path, forms: Iterable[tuple[Entries, str, str]]) -> None:
    body = "".join(_form(*form) for form in forms)
    namespace = f"{SCHEMAS}/wordprocessingml/2006/main"
    document = f'<w:document xmlns:w="{namespace}"><w:body>{body}{A4}</w:body></w:document>'
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as package:
        for name, content in {**PACKAGE, "word/document.xml": document}.items():
            package.writestr(name, '<?xml version="1.0" encoding="UTF-8"?>' + content)


def _form(entries: Entries, name: str, group: str) -> str:
    locomotive = (
        f"Серія локомотива {entries.series}, v∞ = {entries.design_speed} км/год; "
        f"Fд = {entries.traction} кН",
        f"Розрахунковий підйом, iр = {entries.ruling_grade} ‰. Тип колодок {entries.shoes}",
        f"Швидкість на початку гальмування, v0 = {entries.initial_speed} км/год. "
        f"Вид гальмування {entries.braking}",
    )
    pieces = len(PIECE_LENGTHS)
    profile = [
        ["i, ‰", *entries.grades],
        ["S, м", *map(str, PIECE_LENGTHS)],
        *(
            [f"{symbol}, м", *cells, *[""] * (pieces - len(cells))]
            for symbol, cells in entries.curve_rows
        ),
    ]
    return "".join(
        [
            _heading("УКРАЇНСЬКИЙ ДЕРЖАВНИЙ УНІВЕРСИТЕТ ЗАЛІЗНИЧНОГО ТРАНСПОРТУ", new_page=True),
            _paragraph("Кафедра інженерії вагонів та якості продукції", "center"),
            *(_paragraph(line, "right") for line in ("ЗАТВЕРДЖУЮ:", "Завідувач кафедри")),
            _paragraph("_" * 25, "right") * 2,
            _heading("ЗАВДАННЯ"),
            _paragraph("на курсовий проєкт із дисципліни «Автогальма рухомого складу»", "center"),
            _paragraph(f"студенту групи {group} механіко-енергетичного факультету"),
            _paragraph(name, "center"),
            _paragraph(f"ТЕМА ПРОЄКТУ: Проєктування автоматичного гальма {entries.topic}."),
            _heading("ОБСЯГ ПРОЄКТУ"),
            _paragraph(
                "Проєкт має містити три аркуші креслення і пояснювальну записку (35–40 сторінок)."
            ),
            _heading("ВИХІДНІ ДАНІ ДЛЯ РОЗРАХУНКУ ГАЛЬМОВОГО ШЛЯХУ"),
            _table([locomotive]),
            _paragraph("Склад поїзда (за вагою):"),
            _shares(entries.type_shares),
            _paragraph("Із них:"),
            _shares(entries.load_shares),
            _heading("ПРОФІЛЬ КОЛІЇ"),
            _table(profile),
            _paragraph(" ".join(entries.notes)),
        ]
    )


def _heading(text: str, new_page: bool = False) -> str:
    return _paragraph(text, "center", "<w:b/>", "<w:pageBreakBefore/>" * new_page)


def _paragraph(text: str, align: str = "left", weight: str = "", flow: str = "") -> str:
    font = '<w:rFonts w:ascii="Liberation Serif" w:hAnsi="Liberation Serif"/>'
    return (
        f'<w:p><w:pPr>{flow}<w:spacing w:before="60" w:after="60"/><w:jc w:val="{align}"/></w:pPr>'
        f'<w:r><w:rPr>{font}{weight}<w:sz w:val="22"/></w:rPr><w:t>{escape(text)}</w:t></w:r></w:p>'
    )


def _shares(shares: Sequence[Share]) -> str:
    cells = [text for share in shares for text in (f"- {share.label}", f"{share.printed} %")]
    return _table([cells[start : start + 6] for start in range(0, len(cells), 6)])


def _table(rows: Sequence[Sequence[str]]) -> str:
    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    borders = "".join(f'<w:{side} w:val="single" w:sz="4"/>' for side in sides)
    grid = f'<w:gridCol w:w="{TEXT_WIDTH // len(rows[0])}"/>' * len(rows[0])
    body = "".join(
        "<w:tr>" + "".join(f"<w:tc>{_paragraph(cell)}</w:tc>" for cell in row) + "</w:tr>"
        for row in rows
    )
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{TEXT_WIDTH}" w:type="dxa"/>'
        f"<w:tblBorders>{borders}</w:tblBorders></w:tblPr>"
        f"<w:tblGrid>{grid}</w:tblGrid>{body}</w:tbl>"
    )
