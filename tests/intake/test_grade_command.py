import io
import json
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from brakeweb.intake.people import Person
from brakeweb.intake.spreadsheets import csv_bytes
from brakeweb.intake.workbooks import answer_workbook, group_workbook
from calculations.course.chain import course_chain
from calculations.marking.simulation import simulate
from variants.inputs import shipped_inputs

pytestmark = pytest.mark.django_db
EXAMPLES = Path(__file__).parent.parent / "course" / "examples"
HEADER = ["Прізвище", "Залікова книжка", "Варіант"]


def example(variant):
    """From the separate implementation."""
    return json.loads((EXAMPLES / f"variant-{variant:02}.json").read_text("utf-8"))["values"]


def wide(*students):
    ids = list(dict.fromkeys(each for *_, values in students for each in values))
    rows = [[*person, *map(values.get, ids)] for *person, values in students]
    return csv_bytes([HEADER + ids, *rows])


@pytest.fixture
def grade(tmp_path):
    def run(*contents, as_json=True):
        paths = [tmp_path / f"{index}.dat" for index in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            if content is not None:
                path.write_bytes(content)
        run.out, run.err = io.StringIO(), io.StringIO()
        call_command("grade", *map(str, paths), json=as_json, stdout=run.out, stderr=run.err)
        return json.loads(run.out.getvalue()) if as_json else run.out.getvalue()

    return run


def test_right_works_of_different_variants_in_one_table_score_100(grade):
    works = grade(wide(*[("Їжак", "0770", n, example(n)) for n in (35, 4, 1, 22)]))
    assert [(w["surname"], w["record_book"], w["variant"], w["score"]) for w in works] == [
        ("Їжак", "0770", n, 100) for n in (35, 4, 1, 22)
    ]
    assert {step["verdict"] for work in works for step in work["steps"].values()} == {"correct"}
    # Table А.1 gives 4, 77 and 56 for Ї and 0.
    assert [work["variant_not_offered"] for work in works] == [True, False, True, True]


def test_the_fields_of_a_step(grade):
    tare = example(4)["rig.tare_weight"]
    typed = {"rig.tare_weight": 10 * tare, "air.pressure": "12.тра", "train.weight": None}
    steps = grade(wide(("Їжак", "770", 4, typed)))[0]["steps"]
    assert steps["rig.tare_weight"] == {
        "verdict": "wrong",
        "code": "unit-slip",
        "value": 10 * tare,
        "reference": pytest.approx(tare),
        "expected": pytest.approx(tare),
    }
    assert steps["train.weight"]["verdict"] == "missing"
    assert (steps["air.pressure"]["verdict"], steps["air.pressure"]["typed"]) == (
        "unreadable",
        "12.тра",
    )
    text = grade(wide(("Їжак", "770", 4, typed)), as_json=False)
    assert "Їжак, 770, варіант 4: 0,0 зі 100" in text
    assert "Помилка в одиницях" in text
    assert "на дату" in text


def test_a_row_with_no_variant_gets_the_best_fitting_of_its_three(grade):
    chain = course_chain(shipped_inputs()[77])
    works = grade(wide(("Їжак", "770", None, example(4)), ("Їжак", "0", None, simulate(chain))))
    assert [(w["variant"], w["score"], w["variant_inferred"]) for w in works] == [
        (4, 100, True),
        (77, 100, True),
    ]
    assert "найкраще підходить 77" in grade.err.getvalue()


def test_rows_that_cannot_be_marked_are_told_and_sink_nothing(grade):
    values = {"train.weight": example(4)["train.weight"]}
    works = grade(
        wide(("Бут", "1", 81, values), ("But", "1", None, values), ("Рак", "", 4, values))
    )
    assert [(work["surname"], work["row"]) for work in works] == [("Рак", 4)]
    assert "рядок 2: роботу пропущено: варіанта 81 немає" in grade.err.getvalue()
    assert "рядок 3: роботу пропущено: варіант не вказано" in grade.err.getvalue()


def test_both_of_our_workbooks_filled_with_right_answers_score_100(grade):
    chain, person = course_chain(shipped_inputs()[22]), Person("Бут", variant=22)
    works = grade(
        answer_workbook(chain, "course", None, person, example(22)),
        group_workbook([(person, chain, example(22))]),
    )
    assert [work["score"] for work in works] == [100, 100]
    assert all(set(example(22)) <= set(work["steps"]) for work in works)
    assert grade.err.getvalue() == ""


def test_a_large_group_keeps_its_order(grade):
    weights = {n: {"train.weight": example(n)["train.weight"]} for n in (1, 4, 22)}
    students = [("Бут", str(index), n, weights[n]) for index, n in enumerate([1, 4, 22] * 40)]
    works = grade(wide(*students))
    assert [(w["record_book"], w["variant"], w["score"]) for w in works] == [
        (book, variant, 100) for _, book, variant, _ in students
    ]


def test_unreadable_files_fail_the_command_after_the_others_are_printed(grade):
    with pytest.raises(CommandError, match="Не прочитано файлів: 2"):
        grade(b"", None, wide(("Бут", "1", 4, example(4))))
    assert len(json.loads(grade.out.getvalue())) == 1
    assert "0.dat: файл порожній" in grade.err.getvalue()
    assert "1.dat: такого файлу немає" in grade.err.getvalue()
    with pytest.raises(CommandError, match="Жодної роботи"):
        grade(b"PK\x03\x04")
    assert grade.out.getvalue() == ""
