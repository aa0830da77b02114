from functools import partial

import numpy as np
import pytest

from tests.calculations.practicals import solving
from tests.calculations.practicals.solving import as_printed

values_of = partial(solving.values_of, "universal", gross=None)
verdicts_of = partial(solving.verdicts_of, "universal")
refusal_of = partial(solving.refusal_of, "universal")

TABLE_3 = {
    230.5: (1.289, 1.823, 2.558),
    245.3: (1.307, 1.857, 2.617),
    264.9: (1.333, 1.902, 2.697),
    294.3: (1.370, 1.971, 2.817),
}
CELLS = [
    (load, speed, limit, delta)
    for load, row in TABLE_3.items()
    for speed, limit, delta in zip((90, 100, 120), (1060, 1040, 1200), row, strict=True)
]


def test_example_1():
    values = values_of(axle_load=245.3, speed=90, distance=950)
    assert values["delta"] == pytest.approx(1.554, abs=0.0005)
    assert values["distance_back"] == as_printed(950.3)


def test_example_2():
    from_delta = values_of(axle_load=245.3, speed=100, distance=None, delta=1.903)
    assert from_delta["distance_back"] == as_printed(1024.9)
    assert values_of(axle_load=245.3, speed=100, distance=1022.4)["delta"] == as_printed(1.910)


@pytest.mark.parametrize("gross", [94, None])
def test_example_3_and_figure_4(gross):
    values = values_of(axle_load=230.5, speed=90, distance=900, gross=gross)
    assert values["delta"] == pytest.approx(1.663, abs=0.0005)
    assert values["distance_back"] == as_printed(900.3)
    assert values["ratio"] == pytest.approx(6.16, abs=0.005)
    assert values["shoe_force"] == as_printed(1.663 * 94 / 8)


@pytest.mark.parametrize("known", [{"distance": 950}, {"distance": None, "delta": 1.554}])
def test_example_4(known):
    values = values_of(axle_load=225.63, reference_axle_load=245.3, speed=90, **known)
    assert values["delta_corrected"] == as_printed(1.689)
    assert values["distance_corrected"] == as_printed(874.1)


@pytest.mark.parametrize(("load", "speed", "limit", "delta"), CELLS)
def test_table_3_and_the_limits_of_table_1(load, speed, limit, delta):
    values = values_of(axle_load=load, speed=speed, distance=limit)
    assert values["delta"] == values["delta_criterion"] == pytest.approx(delta, rel=0.001)
    # Table 2's two halves were fitted apart; a mistyped coefficient would part them further.
    assert values["distance_back"] == pytest.approx(limit, rel=0.015)
    assert verdicts_of(axle_load=load, speed=speed, distance=limit) == {"distance": True}
    assert verdicts_of(axle_load=load, speed=speed, distance=limit + 1) == {"distance": False}


def test_the_nearest_tabulated_load_is_the_default():
    assert values_of(axle_load=225.63, distance=900)["delta"] == as_printed(1.663)
    assert values_of(axle_load=240, distance=950)["delta"] == as_printed(1.554)


def test_the_check_takes_the_actual_load():
    assert verdicts_of(axle_load=236, distance=1050) == {"distance": False}
    assert verdicts_of(axle_load=225, distance=None, delta=1.27) == {"distance": True}


def test_the_hardware_enters_formula_9():
    rod = np.pi * 0.356**2 / 4 * 400 * 0.98 - (1.5 + 6.3 * 0.1) - (0.883 + 0.208) * 0.47
    values = values_of(
        **{"cylinders": 1, "piston_diameter": 0.356, "pressure": 400, "stroke": 0.1},
        **{"spring_preload": 1.5, "spring_rate": 6.3, "gross": 94},
    )
    assert values["ratio"] == as_printed(1.663 * 94 / (rod * 0.95))


def test_the_fit_is_least_squares_on_logarithms():
    pairs = [[800, 2.04], [900, 1.7], [950, 1.55], [1060, 1.31]]
    x, y = np.log(pairs).T
    values = values_of(pairs=pairs)
    for name, (slope, level) in {
        "delta": np.polyfit(x, y, 1),
        "distance": np.polyfit(y, x, 1),
    }.items():
        assert values[f"fit.{name}_d"] == pytest.approx(slope)
        assert values[f"fit.{name}_c"] == pytest.approx(np.exp(level))


def test_the_fit_recovers_table_2_from_its_own_curve():
    values = values_of(pairs=[[s, 78657.7 * s**-1.5798] for s in (700, 900, 1100)])
    assert (values["fit.delta_c"], values["fit.delta_d"]) == pytest.approx((78657.7, -1.5798))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"speed": 110}, "немає коефіцієнтів"),
        ({"speed": 140}, "90; 100 або 120"),
        ({"reference_axle_load": 240}, "немає коефіцієнтів"),
        ({"distance": None}, "одне з двох"),
        ({"delta": 1.5}, "одне з двох"),
        ({"pressure": 50, "piston_diameter": 0.1}, "не долає пружин"),
        ({"pairs": "900:1,7; 900:1,5"}, "мають різнитися"),
        ({"pairs": "900:1,7"}, "від 2 до 30 пар"),
    ],
)
def test_refusals_name_the_cause(changes, cause):
    assert cause in refusal_of(**changes)
