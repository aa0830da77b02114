"""Numbers as people type them, read by an explicit grammar."""

import math
import re
import unicodedata
from fractions import Fraction
from functools import lru_cache

from calculations.marking.units import conversion_factor, is_known_unit

MAX_LENGTH = 100


class UnreadableNumber(ValueError):
    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


_is_plain = re.compile(r"-?[0-9]{1,20}(?:[.,][0-9]{1,25})?").fullmatch

_NUMBER = re.compile(
    r"""
    (?:[^\W\d][^\s=≈+*/·^-]{0,11}\ ?(?=[=≈]))?      # the symbol in "P = 5"
    ['"=≈~≃≅Ø⌀ø∅\ ]*
    (?P<sign>[-+]?)\ ?
    (?:
        10\ ?\^\ ?(?P<bare_power>POWER)
      | (?P<digits>[0-9.,](?:[0-9.,]|[\ '](?=[0-9])(?!1/))*)
        (?:
            \ ?[eEеЕ](?P<exponent>[-+]?[0-9]{1,3})
          | \ ?[·*xXхХ]\ ?10\ ?\^\ ?(?P<power>POWER)
        )?
    )
    \ ?(?P<unit>(?:[^0-9]|(?<=\ )1/).*?)??["']?
    """.replace("POWER", r"[-+]?[0-9]{1,3}|[({][-+]?[0-9]{1,3}[)}]"),
    re.VERBOSE,
)
# A lone comma or point is always the decimal sign. It groups thousands only where nothing else
# could be meant: beside the other sign, or repeated.
_FRACTION = r"(?P<fraction>[0-9]+|(?:[0-9]{3} )+[0-9]{1,3})"
_DIGITS = [
    re.compile(rf"(?P<whole>[0-9]*|[1-9][0-9]{{0,2}}(?:[ '][0-9]{{3}})+)(?:[.,]{_FRACTION}?)?"),
    re.compile(r"(?P<whole>[1-9][0-9]{0,2}(?:,[0-9]{3})+)(?:\.(?P<fraction>[0-9]+))?"),
    re.compile(r"(?P<whole>[1-9][0-9]{0,2}(?:\.[0-9]{3})+)(?:,(?P<fraction>[0-9]+))?"),
]

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_SUPERSCRIPT_RUN = re.compile(f"\\^?([{_SUPERSCRIPTS}]+)")
_LOWERED = str.maketrans(_SUPERSCRIPTS, "0123456789-+")
_SIGNS = {
    **dict.fromkeys("−˗⁃➖─", "-"),
    **dict.fromkeys("×⋅∙•✕∗", "·"),
    **dict.fromkeys("’ʼ‘`´", "'"),
    **dict.fromkeys("‚٫", ","),
}
_MONTH = (
    "(?:січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт"
    r"|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[^\W\d]*\.?"
)
_DATE = re.compile(
    rf"""'?(?:
        \d\d?[-./\ ]*{_MONTH}(?:[-./\ ]*\d{{2,4}}(?:\ ?р\.?)?)?
      | {_MONTH}[-./\ ]*\d{{1,4}}(?:,\ \d{{4}})?
      | (?:\d\d?([-./])\d\d?\1(?:\d\d|\d{{4}})|\d{{4}}([-./])\d\d?\2\d\d?)(?:[\ T]\d\d?:[\d:.]+)?
      | \d+:\d\d(?::[\d.]+)?
    )""",
    re.VERBOSE | re.IGNORECASE,
)
_SPREADSHEET_ERROR = re.compile(r"#(?:[^\W\d].*|#+)|(?:Err|Помилка|Ошибка): ?\d+", re.IGNORECASE)
_ARITHMETIC = re.compile(r"[\d)] ?[-+*/·^] ?[\d(]")
_NOT_FINITE = "це не скінченне число"


def is_blank(typed: object) -> bool:
    if not isinstance(typed, str):
        return typed is None
    if "!" <= typed < "\x7f":
        return False
    return not typed or all(character.isspace() or _is_invisible(character) for character in typed)


def read_number(typed: object, unit: str = "") -> float:
    """The finite number that was typed, in `unit`."""
    if isinstance(typed, str):
        return float(typed.replace(",", ".")) if _is_plain(typed) else _read_text(typed, unit)
    if isinstance(typed, bool) or not isinstance(typed, float | int):
        raise UnreadableNumber("це не число")
    return _finite(typed)


def _finite(number: float | Fraction) -> float:
    try:
        value = float(number)
    except OverflowError:
        raise UnreadableNumber("число завелике") from None
    if not math.isfinite(value):
        raise UnreadableNumber(_NOT_FINITE)
    return value


def _is_invisible(character: str) -> bool:
    return unicodedata.category(character) in ("Cf", "Cc") or character in "\ufe0e\ufe0f\u034f"


@lru_cache(maxsize=1024)
def _plain_character(character: str) -> str:
    if character.isspace():
        return " "
    if _is_invisible(character):
        return ""
    if unicodedata.category(character) == "Pd":
        return "-"
    if "！" <= character <= "～":
        return unicodedata.normalize("NFKC", character)
    return _SIGNS.get(character, character)


def _tidy(typed: str) -> str:
    if not (typed.isascii() and typed.isprintable()):
        typed = "".join(map(_plain_character, unicodedata.normalize("NFC", typed)))
        typed = _SUPERSCRIPT_RUN.sub(lambda run: "^" + run[1].translate(_LOWERED), typed)
    return " ".join(typed.replace("**", "^").split())


def _read_text(typed: str, unit: str) -> float:
    if len(typed.strip()) > MAX_LENGTH:
        raise UnreadableNumber("задовгий запис: потрібне одне число")
    text = _tidy(typed)
    match = _NUMBER.fullmatch(text)
    digits = _plain_digits(match["digits"] or "1") if match else None
    if match is None or digits is None:
        raise UnreadableNumber(_reason(text))
    exponent = (match["exponent"] or match["power"] or match["bare_power"] or "0").strip("(){}")
    literal = f"{match['sign']}{digits}e{exponent}"
    factor = conversion_factor(match["unit"], unit) if match["unit"] else 1
    if factor is None:
        raise UnreadableNumber(_reason(text, match["unit"], unit))
    if factor == 1 and len(exponent) <= 2:
        return float(literal)
    # In fractions, 5000 Н is exactly 5 кН, and an overflow is an error instead of an infinity.
    return _finite(Fraction(literal) * factor)


def _plain_digits(digits: str) -> str | None:
    for pattern in _DIGITS:
        match = pattern.fullmatch(digits)
        if match and (match["whole"] or match["fraction"]):
            whole = "".join(filter(str.isdigit, match["whole"])) or "0"
            return f"{whole}.{(match['fraction'] or '0').replace(' ', '')}"
    return None


def _reason(text: str, typed_unit: str = "", unit: str = "") -> str:
    if _DATE.fullmatch(text):
        return "електронна таблиця перетворила це на дату; задайте клітинці текстовий формат"
    if _SPREADSHEET_ERROR.fullmatch(text):
        return "у клітинці помилка електронної таблиці, а не число"
    if is_known_unit(typed_unit):
        wanted = f"потрібно в {unit}" if unit else "ця величина безрозмірна"
        return f"не та одиниця вимірювання: {wanted}"
    if text.startswith("="):
        return "це формула без обчисленого значення; впишіть число або перерахуйте й збережіть файл"
    if text.lower().lstrip("+-") in ("nan", "inf", "infinity", "∞"):
        return _NOT_FINITE
    if _ARITHMETIC.search(text):
        return "це вираз або діапазон; впишіть одне готове число"
    if re.fullmatch(r"[-+]?[\d.,; ]*\d[.,; ]*", text):
        return "зайва кома, крапка чи пропуск: потрібне одне число"
    if typed_unit[:1].isalpha():
        return "після числа стоїть невідома одиниця вимірювання або зайвий текст"
    return "це не число"
