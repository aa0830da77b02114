import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from variants.selection import SelectionError, SelectionTable, select, surname_sort_key

pytestmark = pytest.mark.django_db
seeded = settings(derandomize=True, max_examples=150, deadline=None, database=None)

# Table А.1 at digits 0 and 7, with the letters that each row stands for.
ROWS = {
    "АБ": {0: (1, 80, 53), 7: (64, 36, 25)},
    "ВГҐ": {0: (2, 79, 54), 7: (63, 33, 42)},
    "ДЕЄЖ": {0: (3, 78, 55), 7: (62, 32, 43)},
    "ЗИІЇЙ": {0: (4, 77, 56), 7: (61, 30, 44)},
    "К": {0: (5, 76, 57), 7: (60, 28, 45)},
    "ЛМН": {0: (6, 75, 58), 7: (59, 25, 46)},
    "ОПРСТ": {0: (7, 74, 59), 7: (58, 20, 47)},
    "УФХЦЧШЩЮЯ": {0: (8, 73, 60), 7: (57, 17, 3)},
}
BY_LETTER = {letter: cells for letters, cells in ROWS.items() for letter in letters}


@pytest.mark.parametrize(
    ("surname", "record_book", "variants"),
    [
        ("Коваль", "23-117", (60, 28, 45)),
        ("  коваль ", "№ 770", (5, 76, 57)),
        ("Kоваль", "117", (60, 28, 45)),
        ("iваненко", "23-118", (68, 12, 39)),
        ("Hечай", "117/з", (59, 25, 46)),
        ("I\u0308жак", "0", (4, 77, 56)),
        ("\ufeff«Яремко»", "9 ", (73, 1, 34)),
        ("ʼЯремко", "９", (73, 1, 34)),
    ],
)
def test_what_people_type(surname, record_book, variants):
    assert select(surname, record_book).variants == variants


@pytest.mark.parametrize(
    ("surname", "record_book", "field", "cause"),
    [
        ("Koval", "117", "surname", "не кирилицею"),
        ("KOT", "117", "surname", "не кирилицею"),
        ("", "117", "surname", "Введіть прізвище"),
        ("117", "Коваль", "surname", "Введіть прізвище"),
        ("Sидоренко", "117", "surname", "«S»"),
        ("Эрлих", "117", "surname", "«Э»"),
        ("Ьоваль", "117", "surname", "немає рядка"),
        ("Коваль", "б/н", "record_book", "немає жодної цифри"),
    ],
)
def test_a_refusal_names_the_field_and_the_cause(surname, record_book, field, cause):
    with pytest.raises(SelectionError, match=cause) as refusal:
        select(surname, record_book)
    assert refusal.value.field == field


def test_only_the_first_letter_and_the_last_digit_matter(django_assert_num_queries):
    spaces = st.text(" \t\xa0\u200b", max_size=3)

    @seeded
    @given(
        st.sampled_from(sorted(BY_LETTER)),
        st.text("абвгґеєіїйьюя'- ", max_size=12),
        st.sampled_from([str.lower, str.upper, str]),
        st.sampled_from(["NFC", "NFD"]),
        spaces,
        st.text("0123456789-/№ АБ", max_size=8),
        st.sampled_from([0, 7]),
        st.text(" .-/зК", max_size=3),
    )
    def check(letter, rest, case, form, padding, before, digit, after):
        surname = padding + unicodedata.normalize(form, case(letter + rest))
        assert table.select(surname, f"{before}{digit}{after}").variants == BY_LETTER[letter][digit]

    with django_assert_num_queries(1):
        table = SelectionTable()
        check()


def test_any_text_gives_three_variants_or_a_reason():
    table = SelectionTable()
    text = st.text(st.characters() | st.sampled_from("Кї7²\0\ud800"))

    @seeded
    @given(text, text)
    def check(surname, record_book):
        try:
            assert len(set(table.select(surname, record_book).variants)) == 3
        except SelectionError as error:
            assert str(error).encode().endswith(b".")

    check()


def test_names_sort_by_the_ukrainian_alphabet():
    names = [
        *["Гук", "Ґава", "Дяк", "Ернст", "Євтух", "Зуб", "Ильків", "іщук", "Їжак", "Йовенко"],
        *["Коваль Юля", "Коваль-Яр Іван", "Kовальчук", "Лукач", "Лук’янов", "Лупій", "Яр", "Smith"],
    ]
    keys = [surname_sort_key(name) for name in names]
    assert keys == sorted(set(keys))
