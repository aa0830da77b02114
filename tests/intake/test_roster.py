from dataclasses import astuple

import pytest

from brakeweb.intake.errors import UnreadableFile
from brakeweb.intake.roster import read_pasted_roster, read_roster
from tests.intake.files import xlsx


def facts(roster):
    return ["|".join(str(value or "") for value in astuple(row)[:8]) for row in roster.rows]


def test_moodle_participants():
    text = 'Ім\'я,Прізвище,"Електронна пошта",Групи\nІван Ілліч,Коваль,k@example.org,ВГ-41\n'
    roster = read_roster("p.csv", text.encode("utf-8-sig"))
    assert facts(roster) == ["Коваль|Іван|Ілліч|ВГ-41||k@example.org||"]
    assert roster.problems == []


@pytest.mark.parametrize("apostrophe", "'’ʼ`")
def test_moodle_gradebook(apostrophe):
    text = (
        f'Ім{apostrophe}я,Прізвище,"Індивідуальний номер",Заклад,Відділ,"Електронна пошта",Тест\n'
        "Ольга,Гнатюк,0017,,,g@example.org,-\n"
    )
    assert facts(read_roster("g.csv", text.encode())) == ["Гнатюк|Ольга||||g@example.org|0017|"]


def test_a_dean_s_workbook_with_a_title_and_one_name_column():
    rows = [["Список групи"], [], ["№", "П.І.Б.", "№ залікової книжки", "ВАРІАНТ"]]
    rows += [[1, " Коваль  Іван Ілліч", 4290.0, 17.0], [2, "Гнатюк О.П.", "004291"], [3]]
    roster = read_roster("r", xlsx(rows))
    assert facts(roster) == ["Коваль|Іван|Ілліч||4290|||17", "Гнатюк|О.|П.||004291|||"]
    assert [row.place.row for row in roster.rows] == [4, 5]
    assert roster.problems == []


@pytest.mark.parametrize("stand_in", "i?")
def test_headings_in_a_code_page_without_the_ukrainian_i(stand_in):
    text = "Прізвище;Залікова книжка;Варіант\nКоваль;12;3".replace("і", stand_in)
    assert facts(read_roster("r", text.encode("cp866"))) == ["Коваль||||12|||3"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Коваль", "Коваль|||||||"),
        ("1. Коваль Іван Ілліч 23-118", "Коваль|Іван|Ілліч||23-118|||"),
        ("12\tКоваль\tІван\t004290\t17", "Коваль|Іван|||004290|||17"),
        ("Коваль Іван, ВГ-41, № 770, k@example.org", "Коваль|Іван||ВГ-41|770|k@example.org||"),
        ("І. І. Дем’яненко-Коваль — 770", "Дем’яненко-Коваль|І.|І.||770|||"),
        ("Список групи ВГ-41\nКоваль Іван", "Коваль|Іван||||||"),
        ("ПІБ\nКоваль, Іван", "Коваль|Іван||||||"),
        ("Прізвище\nКоваль Іван Ілліч", "Коваль|Іван|Ілліч|||||"),
        ("Last name,First name,record_book\nКоваль,Іван,7", "Коваль|Іван|||7|||"),
        ("ПІБ;Варіант\nКоваль;Варіант １７", "Коваль|||||||17"),
        ("ПІБ;Варіант\nКоваль;1.7E+01", "Коваль|||||||17"),
        ("Name;Variant\nКоваль Іван;№ 5", "Коваль|Іван||||||5"),
    ],
)
def test_pasted_text(text, expected):
    assert facts(read_pasted_roster(text)) == [expected]


def test_problems_are_told_by_row_and_column_and_sink_nothing():
    text = "Прізвище;Залікова книжка;Варіант;email\n;1;2;\nКоваль;12.тра;два;пошта\nБут;5;;"
    roster = read_pasted_roster(text)
    assert facts(roster) == ["Коваль|||||||", "Бут||||5|||"]
    assert [row.variant_unreadable for row in roster.rows] == [True, False]
    assert [(each.row, each.column, each.skipped) for each in roster.problems] == [
        (2, "A", True),
        (3, "B", False),
        (3, "C", False),
        (3, "D", False),
    ]


@pytest.mark.parametrize(
    "text", ["", "Прізвище;Група", "1;2\n3;4", "Ім'я;Варіант\nІван;4", "ПІБ\nTotal"]
)
def test_no_students(text):
    with pytest.raises(UnreadableFile, match="жодного студента"):
        read_pasted_roster(text)


def test_the_limit_of_students_is_inclusive():
    assert len(read_pasted_roster("ПІБ\n" + "Бут\n" * 10_000).rows) == 10_000
    with pytest.raises(UnreadableFile, match="10 000"):
        read_pasted_roster("ПІБ\n" + "Бут\n" * 10_001)
