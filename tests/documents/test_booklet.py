import random
import shutil
import subprocess
from dataclasses import replace
from io import BytesIO
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from brakeweb.documents.booklet.blocks import BODY, HEIGHT, WIDTH, Slab, slabs
from brakeweb.documents.booklet.boxes import Box
from brakeweb.documents.booklet.inline import lines
from brakeweb.documents.booklet.markup import parse
from brakeweb.documents.booklet.pages import LEFT, TitlePage, booklet_pdf, paginate
from brakeweb.documents.booklet.pictures import picture
from brakeweb.documents.reference import reference_pdf
from brakeweb.documents.solution import Cover, solution_pdf
from calculations.practicals import all_practicals
from variants.inputs import shipped_inputs

COVER = TitlePage(["Університет"], "Назва", "Зразок", "Варіант 1", [])


def reader_of(html):
    return PdfReader(BytesIO(booklet_pdf(COVER, html)))


def text_of(page):
    return " ".join(page.extract_text().split())


def slab(name, height, **options):
    return Slab(Box(WIDTH, 0, height * HEIGHT), space_before=0, title=name, **options)


def dealt(*flow):
    return ["".join(each.title for each, _ in page) for page in paginate(flow)]


def test_a_heading_goes_over_with_what_follows_it():
    heading = slab("H", 0.05, keeps_with_next=True)
    assert dealt(slab("a", 0.9), heading, slab("b", 0.1)) == ["a", "Hb"]


def test_text_fills_the_page_on_which_a_figure_did_not_fit():
    first, second = slab("1", 0.5, floats=True), slab("2", 0.1, floats=True)
    assert dealt(slab("a", 0.6), first, second, slab("b", 0.3), slab("c", 0.2)) == ["ab", "12c"]


def test_a_figure_stays_in_its_section():
    flow = (slab("a", 0.6), slab("1", 0.5, floats=True), slab("H", 0.1, level=1))
    assert dealt(*flow) == ["a", "1H"]


@pytest.mark.parametrize(
    "html",
    [
        "слово " * 200,
        "ш" * 500,
        "\u202f·\u202f".join(["12345,6"] * 60),
        f'<span class="frac"><span>{" + ".join(["350"] * 90)}</span><span>2</span></span>',
    ],
    ids=["words", "one word", "product", "numerator"],
)
def test_nothing_is_wider_than_its_line(html):
    rows = lines(parse(html), BODY, 300, is_formula=True)
    assert sum(each.height for each in rows) > 3 * BODY.size
    assert max(each.width for each in rows) <= 300


def test_a_broken_formula_repeats_its_sign():
    terms = "\xa0+ ".join(map(str, range(1000, 1030)))
    page = reader_of(f'<div class="step"><p class="step-line">{terms}</p></div>').pages[1]
    assert text_of(page).count("+ +") == 2


def test_the_contents_and_the_bookmarks_lead_to_the_headings():
    filler = "<p>рядок</p>" * 45
    reader = reader_of(
        f'<h2 class="level-1">Перший</h2>{filler}<h3 class="level-2">Другий</h3>{filler}'
        '<h4>Дрібний</h4><h2 class="level-1">Третій</h2><p>кінець</p>'
    )
    first, [second], third = reader.outline
    linked = [link.get_object()["/Dest"][0] for link in reader.pages[0]["/Annots"]]

    assert [mark.title for mark in (first, second, third)] == ["Перший", "Другий", "Третій"]
    assert linked == [page.indirect_reference for page in reader.pages[1:4]]
    for mark, page in zip((first, second, third), reader.pages[1:], strict=True):
        assert mark.page == page.indirect_reference
        assert mark.title in text_of(page)


def test_a_long_table_is_continued_under_its_head():
    rows = "".join(f"<tr><td>р{number}</td></tr>" for number in range(60))
    table = f"<table><thead><tr><th>Голова</th></tr></thead><tbody>{rows}</tbody></table>"

    first, second = map(text_of, reader_of(f'<div class="solution-table">{table}</div>').pages[1:])

    assert second.startswith("Продовження таблиці Голова")
    words = f"{first} {second}".split()
    assert [word for word in words if word[0] == "р"] == [f"р{number}" for number in range(60)]


def test_a_drawing_is_scaled_and_turned_right_way_up():
    [svg] = parse('<svg viewBox="0 0 100 50"><rect x="10" width="20" height="5"/></svg>').children
    box = picture(svg, 200)
    assert (box.width, box.height) == (200, 100)
    assert box.ink.startswith("2.0000 0 0 -2.0000")
    assert "10.00 0.00 m 30.00 0.00 l 30.00 5.00 l 10.00 5.00 l" in box.ink


@pytest.mark.parametrize("shape", ["<image/>", '<rect transform="skewX(3)"/>'])
def test_a_shape_that_cannot_be_drawn_is_not_dropped_silently(shape):
    with pytest.raises(ValueError, match="No way to"):
        list(slabs(parse(f'<figure><svg viewBox="0 0 1 1">{shape}</svg></figure>')))


def assert_prints_whole(content):
    """By Poppler: no sign is missing from the font, and no word leaves the text or the page."""
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not on PATH")
    command = ["pdftotext", "-bbox", "-", "-"]
    done = subprocess.run(command, input=content, capture_output=True, check=True)
    words = ElementTree.fromstring(done.stdout).findall(".//{*}word")
    assert done.stderr == b""
    assert len(words) > 300
    assert [word.text for word in words if "?" in word.text] == []
    outside = [
        word.text
        for word in words
        if float(word.get("xMin")) < LEFT - 1
        or float(word.get("xMax")) > LEFT + WIDTH + 1
        or float(word.get("yMax")) > 825
    ]
    assert outside == []


@pytest.mark.parametrize("variant", [22, 76])
def test_a_variant_prints_whole(db, variant):
    assert_prints_whole(reference_pdf(shipped_inputs()[variant]))


@pytest.mark.parametrize("key", all_practicals())
def test_a_practical_prints_whole(db, key):
    practical = all_practicals()[key]
    chain = practical.chain(practical.draw(random.Random(1)))
    assert_prints_whole(solution_pdf(chain, Cover("Практична робота", (practical.summary,))))


def test_markup_in_a_topic_stays_text(db):
    inputs = shipped_inputs()[22]
    name = "<h2>вагона</h2> ) Tj"
    content = reference_pdf(replace(inputs, wagon=replace(inputs.wagon, name=name)))
    assert name.replace(" ", "") in text_of(PdfReader(BytesIO(content)).pages[0]).replace(" ", "")
