"""Section 2.2: the cylinder, the reservoir and the pressure that they reach."""

from calculations.course.design import Design
from calculations.course.inputs import Norms
from calculations.course.standard_sizes import larger_standards, next_standard
from calculations.course.tables import CYLINDERS, RESERVOIRS
from calculations.formulas.expressions import Cases, Quantity, Values
from calculations.formulas.functions import PI, THOUSAND, by_option
from calculations.formulas.notation import format_number
from calculations.formulas.outline import Outline
from calculations.formulas.permitted import Between, Options

ATMOSPHERE = 0.1  # MPa
STROKE = 0.18  # m


def of_cylinder(diameter: Quantity, figure: str) -> Cases:
    """A column of Table 1 for the chosen cylinder."""
    return by_option(diameter, {size: getattr(row, figure) for size, row in CYLINDERS.items()})


# fmt: off
def add_air(work: Outline, design: Design, norms: Norms) -> None:
    work.section("air", "Пневматична частина гальма", "2.2", weight=10)
    distributor = (
        "повітророзподільник № 292 з електроповітророзподільником № 305"
        if design.is_passenger_car else "повітророзподільник № 483"
    )
    work.text(
        f"Вагон має {distributor}. Гальмовий циліндр беремо з таблиці 1, запасний резервуар — "
        "з таблиці 2, і перевіряємо, чи вистачить у ньому повітря на повне гальмування."
    )
    d = work.choice(
        "air.cylinder", "d", "Діаметр гальмового циліндра", "мм",
        400 if design.wagon.axles == 8 else 356, Options(tuple(CYLINDERS)))
    charge = work.choice(
        "air.charging_pressure", "P_зр", "Зарядний тиск, надлишковий", "МПа",
        0.51 if design.is_passenger_car else 0.53, Between(0.5, 0.55),
        guesses=(0.5, 0.51, 0.52, 0.53, 0.54, 0.55), source="assumed")
    dead = work.given(
        "air.dead_volume", "V_0", "Об’єм шкідливого простору", "м³", of_cylinder(d, "dead_volume"))
    f = work.given("air.stroke", "f", "Вихід штока", "м", STROKE)
    atmosphere = work.given("air.atmosphere", "P_атм", "Атмосферний тиск", "МПа", ATMOSPHERE)

    area = work.result(
        "air.piston_area", "F_п", "Площа поршня", "м²", PI * (d / THOUSAND) ** 2 / 4, 5)
    least = work.result(
        "air.min_volume", "V_min", "Найменший об’єм запасного резервуара", "м³",
        0.78 * area, 5, number="1")
    volume = work.result(
        "air.reservoir", "V_зр", "Об’єм прийнятого резервуара Р7", "м³",
        next_standard(RESERVOIRS, least), 3, Options(RESERVOIRS, at_least=least), main=True,
        alternatives=larger_standards("air.reservoir", "Об’єм резервуара, м³", RESERVOIRS, least))
    absolute = work.result(
        "air.pressure_abs", "P_гц(абс)", "Абсолютний тиск у циліндрі", "МПа",
        ((charge + atmosphere) * volume + atmosphere * dead) / (volume + dead + area * f), 4,
        number="2")
    pressure = work.result(
        "air.pressure", "P_гц", "Надлишковий тиск у циліндрі", "МПа",
        absolute - atmosphere, 4, number="3", main=True)

    norm = work.given(
        "air.pressure_norm", "[P_гц]", "Найменший допустимий тиск у циліндрі", "МПа",
        norms.cylinder_pressure)
    work.check(
        "air.pressure", "Тиск у гальмовому циліндрі", pressure >= norm, "МПа",
        "Запасу повітря досить для повного гальмування.", _larger_reservoir)
    work.figure("air-scheme", "Пневматична схема гальма")
# fmt: on


def _larger_reservoir(values: Values) -> str:
    dead, swept = values["air.dead_volume"], values["air.piston_area"] * STROKE
    charge = values["air.charging_pressure"] + ATMOSPHERE
    for volume in RESERVOIRS:
        reached = (charge * volume + ATMOSPHERE * dead) / (volume + dead + swept) - ATMOSPHERE
        if reached >= values["air.pressure_norm"]:
            return f"Тиск замалий; його забезпечить резервуар Р7-{format_number(volume * 1000)}."
    return "Тиск замалий, і жоден резервуар Р7 його не забезпечить: потрібен вищий зарядний тиск."
