import re
from functools import cache
from xml.etree import ElementTree

import pytest

from brakeweb.drawings.canvas import Canvas
from brakeweb.drawings.catalog import DRAWINGS, draw
from calculations.course.chain import course_chain
from calculations.formulas.blocks import Figure
from variants.inputs import shipped_inputs

SVG = "{http://www.w3.org/2000/svg}"
COVERED, REFRIGERATOR, EIGHT_AXLE, PASSENGER = 1, 6, 13, 42


@cache
def drawn(key, variant):
    inputs = shipped_inputs()[variant]
    return draw(key, inputs, course_chain(inputs).reference)


def labels(svg):
    texts = ElementTree.fromstring(svg).iter(f"{SVG}text")
    return ["".join(text.itertext()).replace("\xa0", " ") for text in texts]


def test_every_figure_of_every_variant_is_a_titled_drawing_with_decimal_commas():
    keys = set()
    for number, inputs in shipped_inputs().items():
        for section in course_chain(inputs).sections:
            for block in section.blocks:
                if isinstance(block, Figure) and not block.plot and block.key != "finite-elements":
                    keys.add(block.key)
                    svg = drawn(block.key, number)
                    assert ElementTree.fromstring(svg).findtext(f"{SVG}title")
                    assert not re.search(r"\d\.\d|\$", " ".join(labels(svg)))
                    assert not re.search(r"\b(nan|inf)\b", svg)
    assert keys == set(DRAWINGS)


def test_freight_rigging_has_the_arms_and_forces_of_the_worked_example():
    expected = {"a = 284", "б = 376", "в = 400", "г = 160", "Pшт = 39,0", "Pз = 68,6"}
    expected |= {"Pт = 29,6", "P1 = 103,5", "P4 = 73,9"}

    assert expected <= set(labels(drawn("rigging-scheme", COVERED)))


@pytest.mark.parametrize(
    ("variant", "wheels", "shoes", "part"),
    [(COVERED, 2, 2, "розпірка"), (EIGHT_AXLE, 4, 4, "розпірка"), (REFRIGERATOR, 2, 4, "траверса")],
)
def test_each_kind_of_bogie_has_its_own_scheme(variant, wheels, shoes, part):
    svg = drawn("rigging-scheme", variant)
    root = ElementTree.fromstring(svg)
    solid = [path.get("d") for path in root.iter(f"{SVG}path") if path.get("fill") == "#000"]

    assert sum(float(circle.get("r")) > 10 for circle in root.iter(f"{SVG}circle")) == wheels
    assert sum(len(outline.split()) > 6 for outline in solid) == shoes  # the rest are arrowheads
    assert part in " ".join(labels(svg))
    assert "схематичне" in labels(svg)[-1]


def test_air_scheme_names_the_chosen_parts():
    freight, passenger = (" ".join(labels(drawn("air-scheme", n))) for n in (COVERED, PASSENGER))

    assert all(part in freight for part in ("Р7-78", "№ 483", "356 мм", "0,53 МПа"))
    assert "№ 292" in passenger
    assert "400 мм" in " ".join(labels(drawn("air-scheme", EIGHT_AXLE)))


def test_moment_diagrams_show_the_moments_of_statics():
    assert "5550" in labels(drawn("lever-moments", COVERED))
    # P = 50.9474 kN and X = 124.43 kN: P·45 mm, and P·803.5 mm − X·758.5 mm·sin 26°22′.
    assert {"2293", "−979"} <= set(labels(drawn("beam-moments", COVERED)))
    assert {"a = 167", "1180", "l = 1514 мм"} <= set(labels(drawn("traverse-moments", PASSENGER)))


def test_markup_in_a_label_stays_text():
    canvas = Canvas()
    canvas.text((0, 0), "<b>&")

    assert labels(canvas.svg(10, "<", "&")) == ["<b>&"]
