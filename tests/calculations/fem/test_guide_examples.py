"""Section 2.3.5 reports 128 MPa for the strut and 98.8 MPa for the lever, from solid models.

A plane model of assumed shapes does not reproduce them. These tests hold what the two have in
common, and the size of the gap that the docs state.
"""

import pytest

from calculations.fem.analysis import analyse
from calculations.fem.verification import GUIDE_STRUT, guide_levers


def test_strut_peaks_in_a_head_about_a_fifth_below_the_guide():
    found = analyse(GUIDE_STRUT)

    assert min(abs(found.peak_at[0] - hole.x) for hole in GUIDE_STRUT.holes) < 37.5
    assert found.peak_stress / 128 == pytest.approx(0.78, abs=0.02)
    assert found.movement.max() < 1


@pytest.mark.parametrize(("row", "times_the_guide"), [("Кр", 1.18), ("Пв", 1.89)])
def test_lever_peaks_in_a_lug_above_the_guide(row, times_the_guide):
    lever = guide_levers()[row]
    found = analyse(lever)

    assert lever.loads()[1].force[1] == pytest.approx(-24_018)
    assert abs(found.peak_at[0]) < lever.lug_radius
    assert found.peak_stress / 98.8 == pytest.approx(times_the_guide, abs=0.03)
