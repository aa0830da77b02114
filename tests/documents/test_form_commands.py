from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from tests.documents.sheet_reading import page_texts

pytestmark = pytest.mark.django_db


@pytest.fixture
def run(tmp_path):
    """Runs a command that writes a PDF, and returns its pages' text and the warnings."""

    def run(*arguments):
        warnings, out = StringIO(), tmp_path / "out.pdf"
        call_command(*arguments, "--out", out, stdout=StringIO(), stderr=warnings)
        return page_texts(out.read_bytes()), warnings.getvalue()

    return run


@pytest.fixture
def roster(tmp_path):
    def write(*lines):
        path = tmp_path / "група.csv"
        path.write_text("\n".join(lines), encoding="cp1251")
        return path

    return write


def test_sheet(run):
    (form, data), _ = run("sheet", "17", "--name", "Вигаданий Іван", "--group", "101")
    assert "групи 101 механіко-енергетичного факультету Вигаданий Іван" in form
    assert "ДОДАТКОВІ ДАНІ ДО ВАРІАНТА 17" in data


def test_sheet_without_data_and_blank(run):
    assert ["Варіант 17" in page for page in run("sheet", "17", "--no-data")[0]] == [True]
    assert ["Варіант" in page for page in run("sheet", "blank")[0]] == [False]


@pytest.mark.parametrize(
    "variant", ["0", "81", "сімнадцять", "9" * 5000], ids=lambda text: text[:9]
)
def test_sheet_of_an_unknown_variant(run, variant):
    with pytest.raises(CommandError, match="від 1 до 80"):
        run("sheet", variant)


def test_an_output_that_cannot_be_written(tmp_path):
    with pytest.raises(CommandError, match="такої теки немає"):
        call_command("sheet", "1", "--out", tmp_path / "absent" / "out.pdf")


def test_forms_go_by_surname_and_take_the_column_or_the_first_variant(run, roster):
    path = roster(
        "Прізвище;Ім'я;Група;Залікова книжка;Варіант",
        "Коваль;Іван;101;23-117;",
        "Їжак;Ольга;;23-110;77",
        "Ґава;Петро;101;23-110;17",
    )

    pages, warnings = run("forms", path, "--group", "102")

    expected = [(17, "101", "Ґава Петро"), (77, "102", "Їжак Ольга"), (60, "101", "Коваль Іван")]
    for page, (variant, group, name) in zip(pages, expected, strict=True):
        assert f"Варіант {variant} " in page
        assert f"групи {group} механіко-енергетичного факультету {name}" in page
    [warning] = warnings.splitlines()
    assert "Ґава Петро: варіант 17 потребує дозволу" in warning


@pytest.mark.parametrize("line", ["Коваль Іван;;", "Коваль Іван;117;99", "Коваль Іван;117;2б8"])
def test_a_variant_is_never_guessed(run, roster, line):
    [page], warnings = run("forms", roster("ПІБ;Залікова книжка;Варіант", line), "--with-data")

    assert "Коваль Іван" in page
    assert "Варіант" not in page
    assert "рядок 2, Коваль Іван" in warnings


def test_forms_with_data_pages_and_a_register(run, roster, tmp_path):
    path, register = roster("ПІБ;Залікова книжка", "Коваль Іван;117"), tmp_path / "register.pdf"

    (_, data), _ = run("forms", path, "--with-data", "--register", register)

    assert "ДО ВАРІАНТА 60" in data
    assert "Коваль Іван 117 60 чотиривісного вагона хопера" in page_texts(register.read_bytes())[0]


def test_a_roster_that_is_absent_or_empty(run, roster, tmp_path):
    with pytest.raises(CommandError, match=r"absent\.csv» немає"):
        run("forms", tmp_path / "absent.csv")
    with pytest.raises(CommandError, match=r"група\.csv"):
        run("forms", roster())
    assert not (tmp_path / "out.pdf").exists()
