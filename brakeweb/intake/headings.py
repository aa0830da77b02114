"""Headings that say who a row is about, in Ukrainian, English and Russian."""

import re
from functools import lru_cache

from brakeweb.intake.people import name_key

# What our own workbooks print.
HEADINGS = {
    "surname": "Прізвище",
    "first_name": "Ім'я",
    "patronymic": "По батькові",
    "group": "Група",
    "record_book": "Залікова книжка",
    "variant": "Варіант",
}
_OTHER_SPELLINGS = {
    "surname": "прізвище студента; surname; last name; family name; фамилия",
    "first_name": "ім'я студента; first name; given name; name; имя",
    "patronymic": "patronymic; middle name; отчество",
    "full_name": (
        "ПІБ; ПІП; ПІБ студента; ПІБ здобувача; прізвище ім'я по батькові; прізвище ім'я; "
        "прізвище ім'я та по батькові; прізвище ім'я по батькові студента; прізвище та ім'я; "
        "прізвище та ініціали; прізвище ініціали; прізвище та ініціали студента; повне ім'я; "
        "студент; здобувач; здобувач освіти; full name; student; student name; ФИО"
    ),
    "full_name_reversed": "ім'я прізвище; ім'я та прізвище; first name last name",
    "group": "групи; академічна група; шифр групи; номер групи; group; groups; группа",
    "record_book": (
        "залікова; заліковка; залікової книжки; номер залікової книжки; номер залікової; "
        "номер заліковки; заліковки; залікової; зал. книжка; зал. книжки; зал. кн.; ЗК; шифр; "
        "record book; record book number; record book no; grade book; зачетная книжка; зачетка; "
        "номер зачетной книжки; зачетной книжки"
    ),
    "variant": "варіанта; варіанту; номер варіанта; номер варіанту; вар.; variant; вариант",
    "email": (
        "електронна пошта; адреса електронної пошти; електронна адреса; ел. пошта; пошта; email; "
        "email address; адрес электронной почты"
    ),
    "id_number": "індивідуальний номер; ідентифікаційний номер; id number; индивидуальный номер",
}
# Columns of registers and of our exports that hold no answers.
_BOOKKEEPING = re.compile(
    r"(?:№|#|(?:n|no|id|номер|з/п|бали?|оцінк\w+|розділ|спроб\w+|здано|дата|стан|перша помилка"
    r"|примітк\w+|позначк\w+|коментар\w*|підпис|тема|заклад|відділ|score|notes?|remarks?|comments?)(?![\w.]))",
    re.IGNORECASE,
)


def _key(heading: str) -> str:
    # Code page 866 has no «і»: it comes back as a Latin i or a question mark.
    return re.sub("[ і]", "", name_key(heading))


_FIELDS = {_key(heading): field for field, heading in HEADINGS.items()} | {
    _key(spelling): field
    for field, spellings in _OTHER_SPELLINGS.items()
    for spelling in spellings.split(";")
}


@lru_cache(maxsize=4096)
def person_field(heading: str) -> str | None:
    return _FIELDS.get(_key(heading.replace("_", " "))) if len(heading) < 60 else None


def is_bookkeeping(heading: str) -> bool:
    return bool(_BOOKKEEPING.match(heading))
