import pytest

from brakeweb.intake.answers import read_answer_files, read_answers
from brakeweb.intake.errors import UnreadableFile
from brakeweb.intake.vocabulary import Vocabulary
from tests.intake.files import small_chain, vocabulary, xlsx, zipped

HEADER = "Прізвище;Залікова книжка;Варіант;air.area;air.force\n"


def read(text):
    return read_answers("a.csv", text.encode(), vocabulary())


def places(reading):
    return [(each.row, each.column, each.skipped) for each in reading.problems]


def test_a_wide_table_under_a_title():
    reading = read(
        "Відомість, 2026\nВаріант;будь-який\n\n"
        "№;ПІБ;ГРУПА;Record book;варіант; AIR.Area ;Що завгодно [air.force];Час (30), с;Бал\n"
        "1;Коваль Іван;ВГ-41;4290.0;17,0;0,0995; 39,8 кН;;95\n"
    )
    (work,) = reading.works
    assert (work.surname, work.first_name, work.group) == ("Коваль", "Іван", "ВГ-41")
    assert (work.record_book, work.variant, work.place.row) == ("4290", 17, 5)
    assert work.answers == {"air.area": "0,0995", "air.force": "39,8 кН", "stop.time.30": None}
    assert reading.columns["AIR.Area"] == "air.area"
    assert reading.problems == []


def test_unknown_repeated_and_unheaded_columns_are_reported():
    reading = read("Прізвище;air.forse;air.area;air.area;;Погода\nБут;1;2;3;4;5\nРак;1;2;3;4;5")
    assert [work.answers for work in reading.works] == [{"air.area": "2"}] * 2
    assert places(reading) == [(1, "B", False), (1, "D", False), (1, "F", False), (2, "E", False)]
    assert str(reading.problems[0]) == (
        "a.csv, рядок 1, стовпець B: невідому величину «air.forse» не враховано; "
        "можливо, це air.force"
    )


def test_bad_rows_do_not_sink_the_rest():
    reading = read(HEADER + "Бут;1;два;1;2\n;;;1;2\nРак;2;3;;\nЯр;3\nКоваль;4;;1\n")
    assert [(work.surname, work.variant) for work in reading.works] == [("Коваль", None)]
    assert places(reading) == [(2, "C", True), (3, "", True), (4, "", True), (5, "", True)]


@pytest.mark.parametrize("row", ["Бут,1,2,0,09,39", "Бут,1,2,0,09,"])
def test_a_bare_decimal_comma_is_not_read_as_two_answers(row):
    reading = read(HEADER.replace(";", ",") + row + '\nРак,1,2,"0,09",39\nЯр,1,2,0.09,39,')
    assert [work.surname for work in reading.works] == ["Рак", "Яр"]
    assert places(reading) == [(2, "", True)]


def test_tables_one_under_another_and_a_header_of_two_rows():
    rows = [["Прізвище", "Повітря"], [None, "air.area"], ["Бут", 1], ["Прізвище", "air.force"]]
    reading = read_answers("a", xlsx([*rows, ["Рак", 2]]), vocabulary())
    assert [work.answers for work in reading.works] == [{"air.area": 1}, {"air.force": 2}]


def test_every_sheet_with_answers_is_read_and_summaries_are_not():
    summary = [["Прізвище", "Бал"], ["Бут", 90]]
    sheets = [[["Прізвище", "air.area"], [surname, 1]] for surname in ("Бут", "Рак")]
    reading = read_answers("a", xlsx(summary, *sheets), vocabulary())
    assert [str(work.place) for work in reading.works] == [
        "a, аркуш «Sheet1», рядок 2",
        "a, аркуш «Sheet2», рядок 2",
    ]
    assert reading.problems == []


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a;b\n1;2", "не знайдено заголовка"),
        ("Прізвище;air.forse\nБут;1", "це air.force"),
        (HEADER, "жодного придатного рядка"),
        (HEADER + "Бут;1;2;3\n" * 10_001, "10 000"),
    ],
    ids=["no header", "no answers", "no rows", "too many"],
)
def test_a_table_that_gives_nothing(text, cause):
    with pytest.raises(UnreadableFile, match=cause):
        read(text)


def test_one_bad_file_does_not_sink_the_rest():
    good = (HEADER + "Бут;1;2;3;4").encode()
    files = [("a.zip", zipped({"1.pdf": "%PDF", "2.csv": good})), ("b", b""), ("c", good)]
    reading = read_answer_files(files, vocabulary())
    assert [work.place.file for work in reading.works] == ["a.zip/2.csv", "c"]
    assert reading.unreadable_files == ["a.zip/1.pdf", "b"]


def test_chains_are_built_only_until_every_heading_is_known():
    chains = iter([small_chain(), small_chain((30,)), small_chain((40,))])
    read_answers("a", "Прізвище;Бал;stop.time.30\nБут;1;2".encode(), Vocabulary(chains))
    assert len(list(chains)) == 1


def test_a_row_of_totals_is_no_student():
    reading = read(HEADER + "Бут;1;2;3;4\nРазом:;;2;3;4")
    assert (len(reading.works), places(reading)) == (1, [(3, "A", True)])


def test_ids_retyped_as_words():
    assert read("ПІБ;Air Area;stop_time_10\nБут;1;2").works[0].answers == {
        "air.area": "1",
        "stop.time.10": "2",
    }


def test_a_header_may_repeat_for_every_student_but_not_change_without_end():
    assert len(read((HEADER + "Бут;1;2;3;4\n") * 300).works) == 300
    with pytest.raises(UnreadableFile, match="забагато разів"):
        read((HEADER + "Прізвище;air.area\n") * 300)
