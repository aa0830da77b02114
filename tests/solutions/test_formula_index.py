import re
from io import StringIO
from pathlib import Path

from django.core.management import call_command

from brakeweb.solutions.formula_index import shipped_index
from tests.solutions.visible import words

# Printed in the guide only on the way to another formula, or for wagons that no variant has.
DERIVED = {9, 11, 14, 17, 18, 24, 28, 30, 62, 66}


def test_every_formula_of_the_guide_is_worked_or_derived():
    index = shipped_index()
    only_derived = {n for n, entries in index.items() if all(each.derivation for each in entries)}

    assert list(index) == list(range(1, 71))
    assert only_derived <= DERIVED


def test_the_index_in_the_docs_is_fresh():
    output = StringIO()
    call_command("formulas", stdout=output)
    stored = (Path(__file__).parents[2] / "docs" / "formulas.md").read_text(encoding="utf-8")
    assert stored == output.getvalue(), "Run: ./run formulas > docs/formulas.md"


def test_the_page_shows_each_formula_and_links_to_its_step(teacher_client):
    page = teacher_client.get("/formulas/").text

    assert re.findall(r'id="formula-(\d+)"', page) == [str(number) for number in range(1, 71)]
    assert "w′0 = 1,9 + 0,01 · v∞ + 0,0003 · v∞²" in words(page)
    assert 'href="/variants/1/reference/#step-train.weight"' in page
