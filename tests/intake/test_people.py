import pytest

from brakeweb.intake.people import PeopleIndex, Person, name_key, record_book_key

ROSTER = [
    Person("Коваль", "Іван", record_book="004290"),
    Person("Коваль", "Ольга", record_book="23-118"),
    Person("Дем’янчук", "Петро"),
    Person("Бут", "Ян", record_book="077"),
    Person("Рак", "Ян", record_book="77"),
]


def test_spellings_of_one_name_share_a_key():
    spellings = ["Дем’янчук-Їжак", " ДЕМ'ЯНЧУК – І\u0308жак", "Дeм`янчyк\u200b-їжак"]
    assert len(set(map(name_key, spellings))) == 1
    assert name_key("Гай") != name_key("Ґай") != name_key("Гаи")


def test_spellings_of_one_record_book_share_a_key():
    assert set(map(record_book_key, ["004290", "4290", "4290.0", "4290,0", "№ 4290"])) == {"4290"}
    assert record_book_key("42900") != record_book_key("4290")
    assert record_book_key("") != record_book_key("000")


@pytest.mark.parametrize(
    ("asked", "index"),
    [
        (("коваль", "", "4290.0"), 0),
        (("Коваль", "О.", ""), 1),
        (("", "", "23–118"), 1),
        (("Демянчук", "Петро", "555"), 2),
        (("Бут", "", "77"), 3),
        (("", "", "077"), 3),
    ],
)
def test_found(asked, index):
    match = PeopleIndex(ROSTER).find(*asked)
    assert (match.person, match.note) == (ROSTER[index], "")


@pytest.mark.parametrize(
    ("asked", "note"),
    [
        (("Коваль", "", ""), "кілька"),
        (("", "", "77"), "кілька"),
        (("Коваль", "Марія", ""), "немає"),
        (("Бут", "", "4290"), "різним"),
        (("Бут", "", "999"), "іншу залікову"),
        (("", "", ""), "немає"),
    ],
)
def test_nobody_is_guessed(asked, note):
    match = PeopleIndex(ROSTER).find(*asked)
    assert match.person is None
    assert note in match.note


def test_a_misspelt_surname_is_found_by_the_record_book_and_noted():
    match = PeopleIndex(ROSTER).find("Ковалб", "", "4290")
    assert match.person is ROSTER[0]
    assert "Коваль" in match.note
