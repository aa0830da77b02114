import math
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculations.marking.numbers import UnreadableNumber, is_blank, read_number

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=200)
SPACES = " \u00a0\u2007\u2009\u202f\u3000"
DASHES = "-‐‑‒–—―−﹣－"
INVISIBLE = "\u200b\u200e\u202a\u202c\u2060\ufeff\u00ad"


@pytest.mark.parametrize(
    ("value", "spellings"),
    [
        (12.5, ["12,5", "12.5", " 12,5\n", "+12,5", "12,50", "１２．５", 12.5, '="12,5"']),
        (12.5, ["≈12,5", "= 12,5", "~12.5", "P = 12,5", "F_п≈12,5", "Ø12,5", "\u200b12,5\ufeff"]),
        (1.234, ["1,234", "1.234"]),
        (0.5, [",5", ".5", "0,5", "5e-1", "5·10⁻¹", "5*10^(-1)", "5E−01"]),
        (29000, ["29 000", "29\u00a0000", "29\u202f000,0", "29'000", "29000.", 29000]),
        (1234567.8, ["1 234 567,8", "1,234,567.8", "1.234.567,8"]),
        (0.123456, ["0,123 456"]),
        (-3.2, ["−3,2", "–3,2", "—3,2", "'-3,2", "- 3,2", "≈ −3,2", "=-3.2"]),
        (1200, ["1,2e3", "1,2Е+03", "1,2е3", "1,2·10^3", "1,2х10³", "1.2 × 10³", "1,2*10**3"]),
        (1000, ["10³", "10^3"]),
    ],
)
def test_spellings_of_a_number(value, spellings):
    assert [read_number(typed) for typed in spellings] == [value] * len(spellings)


@pytest.mark.parametrize(
    ("unit", "value", "spellings"),
    [
        ("кН", 5, ["5 кН", "5кн", "5 kN", "5000 Н", "5 000 H", "0,005 МН", "5 кH", "5·10³ Н"]),
        ("кН", 9.80665, ["1 тс", "1000 кгс"]),
        ("Н·м", 1500, ["1,5 кН·м", "1500 Нм", "1500 Н*м", "1500 N m", "1,5e6 Н·мм", "1500 Н-м"]),
        ("м²", 0.0995, ["995 см²", "995 см2", "0,0995 m^2", "99500 мм²", "0,0995 кв. м"]),
        ("м³", 0.078, ["78 л", "78 дм³", "78 L", "0,078 м3"]),
        ("МПа", 0.4, ["400 кПа", "0,4 Мпа", "0,4 MPa", "0,4 Н/мм²", "4 бар", "4e5 Па"]),
        ("мм", 356, ["0,356 м", "35,6 см", "356 mm", "356 мм.", "356 [мм]"]),
        ("Н/кН", 2.5, ["2,5 Н/кН", "2,5 N/kN", "2,5 ‰", "2,5 кгс/т", "2,5 Н / кН"]),
        ("‰", -6, ["-6‰", "−0,6 %", "-6 %о"]),
        ("м/с²", 0.5, ["0,5 м/с²", "0,5 м/c2", "0.5 m/s^2", "0,5 м·с⁻²"]),
        ("км/год", 90, ["90 км/год", "90 km/h", "90 км/ч", "25 м/с"]),
        ("т", 23.5, ["23,5 т", "23500 кг", "23,5 т/вісь"]),
        ("тс", 7, ["7 тс", "7 т", "7000 кгс"]),
        ("с", 90, ["90 с", "90 c", "90 s", "1,5 хв", "90 сек."]),
        ("ваг.", 42, ["42 ваг.", "42 вагони", "42 шт"]),
        ("кВт", 30, ["30 kW", "30000 Вт"]),
        ("°C", 300, ["300 °C", "300°С", "300 ℃", "300°", "300 ° C"]),
        ("", 0.33, ["33 %"]),
        ("", 200, ["200 осей"]),
        ("Дж/(кг·К)", 480, ["0,48 кДж/(кг·К)"]),
        ("1/см", 0.5, ["0,5 1/см", "0,5 см⁻¹", "50 1/м"]),
        ("ккал/с", 10, ["10 ккал/с", "41,868 кВт"]),
        ("об/хв", 12, ["12 об/хв"]),
    ],
)
def test_units_and_their_multiples(unit, value, spellings):
    assert [read_number(typed, unit) for typed in spellings] == [value] * len(spellings)


@pytest.mark.parametrize(
    ("reason", "unit", "spellings"),
    [
        ("не та одиниця", "кН", ["5 м", "5 т", "5 кН·м", "5 %", "5 МПа"]),
        ("не та одиниця", "м²", ["5 м", "5 м³"]),
        ("не та одиниця", "‰", ["5 ваг."]),
        ("не та одиниця", "ваг.", ["5 %"]),
        ("безрозмірна", "", ["5 кН"]),
        ("зайва кома", "", ["5,3,3", "12 5", "1 23 456", "0 500", "12, 5", "1..2", "1,2.3"]),
        ("скінченне", "", ["nan", "-inf", math.nan, math.inf]),
        ("завелике", "", ["1e999", 10**400]),
        ("помилка електронної", "", ["#DIV/0!", "#ЗНАЧ!", "#N/A", "####", "Err:502"]),
        ("дату", "м", ["12.тра", "12 травня", "тра.12", "12-May", "05.дек", "12.05.2024"]),
        ("дату", "", ["2024-05-12", "2024-05-12 00:00:00", "5/12/24", "12:30:00"]),
        ("формула", "", ["=A1*2", "=2*3", "=SUM(B2:B4)"]),
        ("вираз", "", ["2*3", "1/2", "5 1/2", "10-12", "1,2·103", "5²"]),
        ("невідома одиниця", "кН", ["5 приблизно", "1e", "0x10"]),
        ("не число", "", ["-", "так", "1_000", "--5", "٣", "5₂", "½", ".", True, [1], "5()"]),
        ("задовгий", "", ["9" * 5000]),
    ],
)
def test_what_is_refused_and_why(reason, unit, spellings):
    for typed in spellings:
        with pytest.raises(UnreadableNumber, match=reason):
            read_number(typed, unit)


def test_blanks():
    assert all(map(is_blank, [None, "", "  ", "\u00a0\u200b\n"]))
    assert not any(map(is_blank, [0, 0.0, "0", " 0", "-", "ні"]))


@seeded
@given(
    number=st.decimals(min_value=-(10**9), max_value=10**9, places=4),
    point=st.sampled_from(".,"),
    space=st.sampled_from(["", *SPACES]),
    dash=st.sampled_from(DASHES),
    junk=st.text(INVISIBLE + SPACES, max_size=3),
    unit=st.sampled_from([("", 1), (" кН", 1), ("N", Decimal("0.001")), (" МН", 1000)]),
)
def test_any_mix_of_habits_gives_the_number(number, point, space, dash, junk, unit):
    digits = f"{number:,f}".replace(",", space).replace(".", point).replace("-", dash)
    assert read_number(junk + digits + unit[0] + junk, "кН") == float(number * unit[1])


@seeded
@given(st.floats(allow_nan=False, allow_infinity=False))
def test_every_float_reads_back_from_its_repr(number):
    assert read_number(repr(number)) == number


@seeded
@given(st.text() | st.text("0123456789.,-+eе^·*10 ³⁻кНм/()='"))
def test_any_text_is_a_finite_number_or_has_a_reason(typed):
    try:
        assert math.isfinite(read_number(typed, "кН"))
    except UnreadableNumber as refusal:
        assert refusal.reason
