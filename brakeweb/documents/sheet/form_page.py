"""Appendix Ж on one page. Every blank has fixed room, so no entry can move another."""

from collections.abc import Sequence
from functools import lru_cache

from brakeweb.documents.models import Department
from brakeweb.documents.sheet.canvas import LEFT, MIDDLE, RIGHT, WIDTH, Canvas, fit_text
from brakeweb.documents.sheet.entries import Entries, Share
from calculations.course.inputs import PIECE_LENGTHS

SIZE = 12
TABLE_SIZE = 11
PADDING = 5
THIRDS = tuple(LEFT + WIDTH * third / 3 for third in range(4))


def form_page(department: Department, entries: Entries, name: str, group: str) -> list[bytes]:
    """In three layers, so that only the student's own two lines are drawn anew."""
    return [
        _letterhead(department.university, department.title, department.head, entries.variant),
        _addressee(department.faculty, name, group),
        _task(entries),
    ]


@lru_cache(maxsize=256)
def _task(entries: Entries) -> bytes:
    page = Canvas()
    _topic(page, entries.marked_topic)
    _locomotive(page, entries)
    page.text(LEFT, 523, "Склад поїзда (за вагою):", SIZE)
    _shares(page, 530, entries.type_shares)
    page.text(LEFT, 613, "Із них:", SIZE)
    _shares(page, 620, entries.load_shares)
    _profile(page, entries)
    for row, note in enumerate(entries.notes):
        page.text(LEFT, 774 + row * 10.5, note, 9)
    return page.content()


def _blank(page: Canvas, left: float, right: float, y: float, entry: str, size: float) -> float:
    page.line(left + 3, y + 3, right, y + 3)
    page.fitted(left + 4, right - 1, y, entry, size)
    return right + 3


def _heading(page: Canvas, y: float, title: str) -> None:
    page.text(MIDDLE, y, title, SIZE, "Bold", "center")


@lru_cache(maxsize=256)
def _letterhead(university: str, department: str, head: str, variant: int | None) -> bytes:
    page = Canvas()
    page.fitted(LEFT, RIGHT, 52, university.upper(), SIZE, "Bold")
    page.fitted(LEFT, RIGHT, 74, department, SIZE)
    corner = RIGHT - 175
    page.text(corner, 106, "ЗАТВЕРДЖУЮ:", SIZE)
    page.text(corner, 121, "Завідувач кафедри", SIZE)
    _blank(page, corner - 3, RIGHT, 141, head, SIZE)
    _blank(page, corner - 3, RIGHT, 162, "", SIZE)
    if variant:
        page.text(LEFT, 106, f"Варіант {variant}", SIZE, "Bold")
    page.text(MIDDLE, 200, "ЗАВДАННЯ", 16, "Bold", "center")
    page.text(MIDDLE, 218, "на курсовий проєкт із дисципліни", SIZE, align="center")
    page.text(MIDDLE, 234, "«Автогальма рухомого складу»", SIZE, align="center")
    return page.content()


def _addressee(faculty: str, name: str, group: str) -> bytes:
    page = Canvas()
    x = page.text(LEFT, 264, "студенту групи", SIZE)
    x = _blank(page, x, x + 170, 264, group, SIZE)
    page.fitted(x + 2, RIGHT, 264, faculty, SIZE, align="left")
    _blank(page, LEFT - 3, RIGHT, 290, name, 13)
    return page.content()


def _topic(page: Canvas, topic: str) -> None:
    x = page.text(LEFT, 320, "ТЕМА ПРОЄКТУ:", SIZE, "Bold")
    x = page.text(x, 320, " Проєктування автоматичного гальма ", SIZE)
    blanks = ((x, 320), (LEFT, 340))
    fit = fit_text(topic, [RIGHT - 4 - left for left, _ in blanks], SIZE)
    for (left, y), line in zip(blanks, fit.lines, strict=False):
        page.text(left, y, line, fit.size)
    page.line(x, 323, RIGHT, 323)
    page.line(LEFT, 343, RIGHT - 3, 343)
    page.text(RIGHT, 340, ".", SIZE, align="right")
    _heading(page, 372, "ОБСЯГ ПРОЄКТУ")
    scope = "Проєкт має містити три аркуші креслення і пояснювальну записку (35–40 сторінок)."
    page.text(MIDDLE, 390, scope, SIZE, align="center")


def _locomotive(page: Canvas, entries: Entries) -> None:
    _heading(page, 422, "ВИХІДНІ ДАНІ ДЛЯ РОЗРАХУНКУ ГАЛЬМОВОГО ШЛЯХУ")
    edges = (LEFT, LEFT + 165, LEFT + 315, RIGHT)
    page.grid(edges, (431, 502))
    rows = (449, 470, 491)

    def label(column: int, row: int, text: str) -> float:
        return page.text(edges[column] + PADDING, rows[row], text, TABLE_SIZE)

    def words(column: int, row: int, text: str, entry: str) -> None:
        start, end = label(column, row, text), edges[column + 1] - PADDING
        _blank(page, start, end, rows[row], entry, TABLE_SIZE)

    def quantity(column: int, row: int, symbol: str, entry: str, unit: str) -> None:
        x = page.symbol(edges[column] + PADDING, rows[row], symbol, TABLE_SIZE)
        x = page.text(x, rows[row], " =", TABLE_SIZE)
        x = _blank(page, x, x + 52, rows[row], entry, TABLE_SIZE)
        page.text(x, rows[row], unit, TABLE_SIZE)

    words(0, 0, "Серія локомотива", entries.marked_series)
    quantity(0, 1, "v_∞", entries.design_speed, "км/год;")
    quantity(0, 2, "F_д", entries.traction, "кН")
    label(1, 0, "Розрахунковий підйом,")
    quantity(1, 1, "i_р", entries.ruling_grade, "‰")
    words(1, 2, "Тип колодок", entries.shoes)
    label(2, 0, "Швидкість на початку гальмування,")
    quantity(2, 1, "v_0", entries.initial_speed, "км/год")
    words(2, 2, "Вид гальмування", entries.braking)


def _shares(page: Canvas, top: float, shares: Sequence[Share]) -> None:
    height = 21
    edges = [x for left in THIRDS[:-1] for x in (left, left + 120)]
    page.grid([*edges, RIGHT], [top + row * height for row in range(len(shares) // 3 + 1)])
    for place, share in enumerate(shares):
        row, column = divmod(place, 3)
        y, right = top + row * height, THIRDS[column + 1] - 4
        page.text(THIRDS[column] + 3, y + 14, f"- {share.label}", 10)
        baseline = y + (10 if share.rescaled else 14.5)
        entry = f"{share.printed} %".strip()
        page.fitted(right - 39, right, baseline, entry, TABLE_SIZE, align="right")
        page.text(right, y + 18.5, share.rescaled, 8.5, align="right")


def _profile(page: Canvas, entries: Entries) -> None:
    _heading(page, 669, "ПРОФІЛЬ КОЛІЇ")
    top, height, first = 678, 20, LEFT + 55
    rows = (
        ("i", "‰", entries.grades),
        ("S", "м", tuple(map(str, PIECE_LENGTHS))),
        *((symbol, "м", cells) for symbol, cells in entries.curve_rows),
    )
    page.grid((LEFT, RIGHT), [top + row * height for row in range(len(rows) + 1)])
    for row, (symbol, unit, cells) in enumerate(rows):
        y, width = top + row * height, (RIGHT - first) / len(cells)
        x = page.symbol(LEFT + 14, y + 14, symbol, TABLE_SIZE)
        page.text(x, y + 14, f", {unit}", TABLE_SIZE)
        for column, cell in enumerate(cells):
            left = first + column * width
            page.line(left, y, left, y + height)
            if cell:
                page.fitted(left + 2, left + width - 2, y + 14, cell, TABLE_SIZE)
