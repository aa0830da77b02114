"""The rigging on a sheet of its own, with the levers at a true 1:5 on paper."""

from brakeweb.documents.cache import cached_file
from brakeweb.documents.pdf import render_pdf
from brakeweb.drawings.brake import Brake
from brakeweb.drawings.canvas import BOLD, PLAIN, THIN, Canvas
from brakeweb.drawings.rigging import (
    View,
    bogie_caption,
    draw_bogie_view,
    draw_frame_view,
    legend,
    rigging_description,
)

UNITS = 3  # a millimetre of paper
SCALE = UNITS / 5
FORMATS = {"A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
ROOM_FOR_TEXT = 135  # mm of the sheet's height that the levers cannot have


def rigging_sheet_pdf(brake: Brake) -> bytes:
    def build() -> bytes:
        width, height = FORMATS[sheet_format(brake)]
        context = {"brake": brake, "svg": sheet_svg(brake), "width": width, "height": height}
        return render_pdf("drawings/rigging_sheet.html", context)

    return cached_file("rigging-sheet", brake, build)


def sheet_format(brake: Brake) -> str:
    """The smallest that holds the longest lever."""
    longest = max(brake.arm_a + brake.arm_b, brake.arm_v + brake.arm_g) / 5
    fitting = (name for name, (_, height) in FORMATS.items() if longest + ROOM_FOR_TEXT <= height)
    return next(fitting, "A0")


def sheet_svg(brake: Brake) -> str:
    name = sheet_format(brake)
    width, height = (side * UNITS for side in FORMATS[name])
    canvas = Canvas(width)
    left, edge = 20 * UNITS, 5 * UNITS
    canvas.box((left, edge), width - left - edge, height - 2 * edge, BOLD, "none")

    room = width - left - edge - 55
    frame = View(canvas, left + 15, 150, room * 0.39, SCALE)
    bogie = View(canvas, frame.x(1) + 25, 150, room * 0.61, SCALE)
    canvas.text((frame.left, 70), "а) на рамі вагона, вигляд згори", "start", 17)
    canvas.text((bogie.left, 70), bogie_caption(brake), "start", 17)
    draw_frame_view(frame, brake)
    draw_bogie_view(bogie, brake)

    canvas.notes((frame.left, height - 225), *legend(brake), size=14)
    _ruler(canvas, frame.left + 10, height - 75)
    _title_block(canvas, width - edge, height - edge, brake, name)
    title = "Схема гальмової важільної передачі, масштаб 1 : 5"
    return canvas.svg(height, title, rigging_description(brake), unit_mm=1 / UNITS)


def _ruler(canvas: Canvas, left: float, top: float) -> None:
    step = 100 * SCALE
    for index in range(5):
        canvas.box((left + index * step, top), step, 8, THIN, "#fff" if index % 2 else "#000")
    for index in range(6):
        canvas.text((left + index * step, top - 6), str(index * 100), size=12)
    canvas.text((left + 5 * step + 22, top - 6), "мм", size=12)
    canvas.notes(
        (left - 10, top + 30), "Друкуйте без припасування до сторінки: ця лінійка має 100 мм."
    )


def _title_block(canvas: Canvas, right: float, bottom: float, brake: Brake, name: str) -> None:
    left, top, split = right - 185 * UNITS, bottom - 35 * UNITS, right - 45 * UNITS
    row = 35 * UNITS / 3
    canvas.box((left, top), right - left, bottom - top, BOLD, "none")
    canvas.line((split, top), (split, bottom), weight=PLAIN)
    canvas.line((split, top + row), (right, top + row), weight=PLAIN)
    canvas.line((left, top + 2 * row), (right, top + 2 * row), weight=PLAIN)
    centre = (left + split) / 2
    canvas.text((centre, top + 42), "Схема гальмової важільної передачі", size=21)
    canvas.text((centre, bottom - 12), "Курсовий проєкт «Автогальма рухомого складу»")
    facts = f"Варіант {brake.variant}", "Масштаб 1 : 5", f"Формат {name}"
    for index, fact in enumerate(facts):
        canvas.text(((split + right) / 2, top + row * index + 23), fact, size=16)
