"""The guide's Figure 1 with the chosen parts: the brake charging, and applied."""

from brakeweb.drawings.brake import Brake
from brakeweb.drawings.canvas import GREY, Canvas, equals
from calculations.formulas.notation import format_number

PANEL = 320


def air_scheme(brake: Brake) -> str:
    canvas = Canvas()
    _panel(canvas, 0, brake, braking=False)
    _panel(canvas, PANEL, brake, braking=True)
    distributor = "№ 292 з електроповітророзподільником № 305" if brake.passenger else "№ 483"
    litres = format_number(brake.reservoir * 1000)
    parts = (
        f"1 – запасний резервуар Р7-{litres} ({litres} л); 2 – повітророзподільник {distributor};",
        f"3 – магістраль; 4 – гальмовий циліндр діаметром {format_number(brake.cylinder)} мм.",
    )
    note = "Сірим позначено стиснене повітря; тиски надлишкові. Зображення схематичне."
    height = canvas.notes((8, 278), *parts, note)
    return canvas.svg(height, "Схема роботи автоматичного гальма", " ".join(parts))


def _panel(canvas: Canvas, left: float, brake: Brake, braking: bool) -> None:
    caption = "б) гальмування" if braking else "а) заряджання і попуск"
    canvas.text((left + 8, 16), caption, "start")
    x = left + 160  # the distributor's axis

    canvas.box((left + 12, 220), 296, 10, fill="#f0f0f0" if braking else GREY)
    canvas.box((x - 4, 186), 8, 34, fill="#f0f0f0" if braking else GREY)
    canvas.text((left + 296, 214), "3")
    charge = equals("P_зр", brake.charge, 2, "МПа")
    canvas.text((x, 248), "тиск у магістралі знижено" if braking else charge)

    canvas.box((left + 100, 160), 40, 8, fill=GREY)
    canvas.path(f"M{left + 26} 140h62a14 24 0 0 1 0 48h-62a14 24 0 0 1 0 -48Z", fill=GREY)
    canvas.text((left + 57, 169), "1")
    canvas.text((left + 57, 132), equals("V_зр", brake.reservoir, None, "м³"))

    canvas.box((x - 4, 100), 8, 42, fill=GREY if braking else "#fff")
    canvas.box((x + 28, 160), 30, 8)
    canvas.box((x - 28, 142), 56, 44)
    canvas.text((x + 19, 181), "2")
    _cylinder(canvas, x - 12, brake, braking)

    if braking:
        canvas.line((x - 26, 164), (x, 164), weight=1.4)
        canvas.arrow((x, 164), (x, 143), weight=1.4)
        canvas.arrow((x - 60, 210), (x - 110, 210), weight=1.4)
        canvas.line((x + 28, 156), (x + 28, 172), weight=3.5)
    else:
        canvas.line((x - 3, 184), (x - 3, 169), weight=1.4)
        canvas.arrow((x - 3, 169), (x - 27, 169), weight=1.4)
        canvas.line((x + 3, 144), (x + 3, 164), weight=1.4)
        canvas.arrow((x + 3, 164), (x + 76, 164), weight=1.4)
        canvas.text((x + 80, 168), "атмосфера", "start", 12.5)
        canvas.arrow((x - 110, 210), (x - 60, 210), weight=1.4)


def _cylinder(canvas: Canvas, left: float, brake: Brake, braking: bool) -> None:
    piston = left + (62 if braking else 20)
    canvas.box((left, 48), 116, 52)
    if braking:
        canvas.box((left, 48), piston - left, 52, fill=GREY)
        canvas.text((left + 26, 120), equals("P_гц", brake.pressure, 3, "МПа"), "start")
        canvas.dimension((left + 20, 40), (piston, 40), "")
        canvas.text((left + 68, 41), equals("f", brake.stroke * 1000, 0, "мм"), "start", 13)
    canvas.box((piston, 48), 6, 52, fill="#000")
    canvas.spring((piston + 6, 74), left + 110 - piston, 16)
    canvas.line((piston, 74), (piston + 106, 74), weight=3)
    canvas.text((left - 10, 79), "4")
