from dataclasses import replace
from io import BytesIO

import numpy as np
import pytest
from django.urls import reverse
from pypdf import PdfReader

from brakeweb.drawings.brake import brake_of
from brakeweb.drawings.rigging_sheet import sheet_format
from calculations.course.chain import course_chain
from variants.inputs import shipped_inputs

MM = 25.4 / 72


def pin_centres(page):
    """On paper, in mm: the small circles among the PDF's own drawing commands."""
    centres, curve = [], []

    def visit(operator, operands, matrix, _):
        if operator == b"c":
            a, b, c, d, e, f = matrix
            x, y = map(float, operands[4:])
            curve.append(((a * x + c * y + e) * MM, (b * x + d * y + f) * MM))
        elif curve:
            if len(curve) == 4 and np.ptp(curve, axis=0).max() < 3:
                centres.append(np.mean(curve, axis=0))
            curve.clear()

    page.extract_text(visitor_operand_before=visit)
    return np.array(centres)


def test_levers_are_a_fifth_of_their_size_on_paper(teacher_client):
    response = teacher_client.get(reverse("drawings:rigging_sheet", args=[1]))
    if response.status_code == 503:
        pytest.skip("Pango is not installed")

    (page,) = PdfReader(BytesIO(response.content)).pages
    assert [side * MM for side in page.mediabox[2:]] == pytest.approx([420, 297], abs=0.01)
    pins = pin_centres(page)
    levers = [pins[pins[:, 0].round() == x, 1] for x in np.unique(pins[:, 0].round())]
    arms = np.array([-np.diff(sorted(heights, reverse=True)) for heights in levers])
    expected = np.array([[284.494, 375.506]] * 2 + [[400, 160]] * 2)
    assert arms == pytest.approx(expected / 5, abs=0.05)


def test_a_longer_lever_gets_a_larger_sheet_and_keeps_the_scale():
    inputs = shipped_inputs()[1]
    brake = brake_of(inputs, course_chain(inputs).reference)

    assert sheet_format(replace(brake, arm_a=500, arm_b=700)) == "A2"
    assert sheet_format(replace(brake, arm_a=1500, arm_b=1500)) == "A0"
