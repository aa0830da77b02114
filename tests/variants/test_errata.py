from dataclasses import replace

import pytest

from variants.errata import errata_for
from variants.inputs import shipped_inputs


def touched(key):
    variants = shipped_inputs().items()
    return [n for n, inputs in variants if key in {each.key for each in errata_for(inputs)}]


@pytest.mark.parametrize(
    ("key", "variants"),
    [
        ("capacity-723", [18]),
        ("type-shares", [19, 31, 60, 61, 65, 67, 68, 75, 76]),
        ("load-shares", [29, 61, 66, 68]),
        ("level-piece", [7, 60, 62, 65, 66, 73, 74, 77, 78]),
        ("series", [5, 6, 19, 67]),
        ("tank-drive", [13, 50, 53, 56, 74, 76, 79]),
        ("hopper-arms", [4, 8, 10, 14, 20, 26, 60]),
        ("tare-gaps", [40, 41, 45, 47, 69, 71, 72]),
        ("heavy-axle", [8, 60]),
        ("two-masses", [54, 57]),
        ("own-type-absent", [32]),
        ("last-speed", [70]),
    ],
)
def test_the_variants_that_a_fault_touches(key, variants):
    assert touched(key) == variants


def test_49_trains_have_passenger_cars():
    assert len(touched("passenger-term")) == 49


def test_a_corrected_fault_no_longer_touches_the_variant():
    corrected = replace(shipped_inputs()[29], loaded_share=50)
    assert "load-shares" not in {each.key for each in errata_for(corrected)}
