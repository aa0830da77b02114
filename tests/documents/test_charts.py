from itertools import combinations
from xml.etree import ElementTree

import pytest

from brakeweb.documents.chart_labels import Box
from brakeweb.documents.charts import WIDTH, plot_svg, round_ticks
from calculations.course.chain import course_chain
from calculations.formulas.blocks import Curve, Figure, Plot, Point
from variants.inputs import shipped_inputs


def shapes(svg, tag):
    return ElementTree.fromstring(svg).findall(f"{{*}}{tag}")


def texts(svg):
    return {"".join(each.itertext()).replace("\xa0", " "): each for each in shapes(svg, "text")}


@pytest.mark.parametrize(
    ("values", "ticks"),
    [
        ([40, 724], [0, 200, 400, 600, 800]),
        ([0.53, 0.67], [0.5, 0.55, 0.6, 0.65, 0.7]),
        ([-5.1, 0], [-6, -4, -2, 0]),
        ([3, 3], [0, 1, 2, 3]),
        ([0, 0], [0, 0.2]),
    ],
)
def test_ticks_are_round_and_cover_the_values(values, ticks):
    assert round_ticks(values, 5) == pytest.approx(ticks)


def test_a_marked_point_stands_at_its_values_on_the_axes():
    curve = Curve("шлях", [0, 60, 100], [0, 300, 700])
    svg = plot_svg(Plot("V_п, км/год", "S, м", (curve,), (Point("300 м", 60, 300),)))

    [spot], labels = shapes(svg, "circle"), texts(svg)
    assert float(spot.get("cx")) == pytest.approx(float(labels["60"].get("x")))
    assert float(spot.get("cy")) == pytest.approx(float(labels["300"].get("y")), abs=6)
    assert f"{spot.get('cx')},{spot.get('cy')}" in shapes(svg, "polyline")[0].get("points")
    assert {"300 м", "Vп, км/год", "S, м"} <= labels.keys()


def test_curves_differ_without_colour_and_are_named():
    curves = tuple(Curve(name, [0, 1], [0, top]) for top, name in enumerate(["а", "б", "в"]))
    svg = plot_svg(Plot("x", "y", curves))
    assert len({line.get("stroke-dasharray") for line in shapes(svg, "polyline")}) == 3
    assert {"а", "б", "в"} <= texts(svg).keys()


def test_key_values_neither_overlap_nor_leave_the_picture_in_any_variant():
    for inputs in shipped_inputs().values():
        chain = course_chain(inputs)
        blocks = (block for section in chain.sections for block in section.blocks)
        for figure in (block for block in blocks if isinstance(block, Figure) and block.plot):
            boxes = []
            for label in shapes(plot_svg(figure.plot(chain.reference.values)), "rect"):
                x, y, width, height = (float(label.get(n)) for n in ("x", "y", "width", "height"))
                boxes.append(Box(x, y, x + width - 0.2, y + height - 0.2))
            place = (inputs.variant, figure.key)
            assert boxes, place
            assert all(box.left >= 0 and box.right <= WIDTH and box.top >= 0 for box in boxes), (
                place
            )
            assert not any(one.overlaps(other) for one, other in combinations(boxes, 2)), place


def test_labels_stay_text():
    name = '<b>"Перший"</b> & інші'
    svg = plot_svg(Plot(name, "y", (Curve("", [0, 1], [0, 1]),), (Point(name, 1, 1),)), name)
    assert name in texts(svg)
