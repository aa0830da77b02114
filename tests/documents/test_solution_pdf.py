import random
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from functools import cache
from io import BytesIO
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from brakeweb.documents import layout
from brakeweb.documents.reference import reference_pdf
from brakeweb.documents.solution_pdf import Cover, solution_pdf
from calculations.practicals import all_practicals
from variants.inputs import shipped_inputs

pytestmark = pytest.mark.django_db

MARKUP = "<h2>вагона</h2>"
POINTS_IN_MM = 72 / 25.4
TWO_PAGES = '<p>один</p><p id="next" style="break-before: page">два</p>'


@cache
def course_project():
    """Variant 76 has long formulas."""
    inputs = shipped_inputs()[76]
    return reference_pdf(replace(inputs, wagon=replace(inputs.wagon, name=MARKUP)))


def text_of(page):
    return " ".join(page.extract_text().split())


def assert_within_margins(content):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not on PATH")
    command = ["pdftotext", "-bbox", "-", "-"]
    done = subprocess.run(command, input=content, capture_output=True, check=True)
    assert done.stderr == b""
    for page in ElementTree.fromstring(done.stdout).findall(".//{*}page"):
        left, right = 21 * POINTS_IN_MM, float(page.get("width")) - 14 * POINTS_IN_MM
        outside = [w for w in page if float(w.get("xMin")) < left or float(w.get("xMax")) > right]
        assert [word.text for word in outside] == []
        assert len(page) > 5


def test_the_course_project_keeps_within_the_margins():
    assert_within_margins(course_project())


@pytest.mark.parametrize("key", all_practicals())
def test_a_practical_keeps_within_the_margins(key):
    practical = all_practicals()[key]
    chain = practical.chain(practical.draw(random.Random(1)))
    assert_within_margins(solution_pdf(chain, Cover("Практична робота", (practical.summary,))))


def test_contents_links_and_bookmarks_lead_to_the_headings_in_order():
    reader = PdfReader(BytesIO(course_project()))
    marks = [mark for row in reader.outline for mark in (row if isinstance(row, list) else [row])]
    places = [reader.get_destination_page_number(mark) for mark in marks]
    targets = dict.fromkeys(link["/Dest"] for link in reader.pages[0]["/Annots"])
    linked = [reader.named_destinations[name] for name in targets]

    assert [mark.title[:5] for mark in marks if mark.title[0].isdigit()] == [
        "1.2 В",
        "2.2 П",
        *(f"2.{part}.{number}" for part in (3, 4) for number in range(1, 6)),
    ]
    assert places == sorted(places) == list(map(reader.get_destination_page_number, linked))
    contents = text_of(reader.pages[0])
    for mark, place in zip(marks, places, strict=True):
        assert mark.title in text_of(reader.pages[place])
        assert re.search(rf"{re.escape(mark.title)}[ .]+{place + 1}\b", contents)


def test_pages_are_numbered_through_and_table_d1_lies_on_its_side_at_the_end():
    _, *pages = PdfReader(BytesIO(course_project())).pages

    for number, page in enumerate(pages, start=2):
        assert text_of(page).endswith(f"Варіант 76 {number}")
    assert [page for page in pages if page.mediabox.width > page.mediabox.height] == pages[-1:]
    assert "Таблиця Д.1" in text_of(pages[-1])


def test_markup_in_a_topic_stays_text():
    first, second, *_ = PdfReader(BytesIO(course_project())).pages
    for page in (first, second):
        assert MARKUP in text_of(page).replace(" ", "")


def test_another_process_does_the_layout(monkeypatch):
    expected = layout.lay_out(TWO_PAGES).pages
    monkeypatch.delattr(layout, "lay_out")
    with layout.another_process() as lay_out_there:
        assert lay_out_there(TWO_PAGES).pages == expected


@pytest.mark.parametrize("program", ["no-such-program", "false"])
def test_the_layout_is_done_here_when_the_other_process_fails(monkeypatch, program):
    monkeypatch.setattr(sys, "executable", program)
    with layout.another_process() as lay_out_there:
        pages = lay_out_there(TWO_PAGES).pages
    assert [list(page.anchors) for page in pages] == [[], ["next"]]
