"""Tables 1 and 2 of the paper."""

from typing import NamedTuple


class PowerLaws(NamedTuple):
    """δ = c·S^d, and S = c·δ^d back."""

    delta_c: float
    delta_d: float
    distance_c: float
    distance_d: float


LONGEST_DISTANCE = {90: 1060, 100: 1040, 120: 1200}  # m, by speed

# By axle load in kN, then by speed.
POWER_LAWS = {
    230.5: {
        90: PowerLaws(66556.7, -1.5579, 1246.7, -0.63997),
        100: PowerLaws(149113.1, -1.6283, 1498.7, -0.60801),
        120: PowerLaws(624339.9, -1.7496, 2053.8, -0.57204),
    },
    245.3: {
        90: PowerLaws(78657.7, -1.5798, 1253.9, -0.6289),
        100: PowerLaws(182576.3, -1.6548, 1511.9, -0.6044),
        120: PowerLaws(612987.6, -1.7438, 2061.5, -0.5623),
    },
    264.9: {
        90: PowerLaws(61709.6, -1.5422, 1275.8, -0.6447),
        100: PowerLaws(209969.7, -1.6715, 1520.2, -0.5902),
        120: PowerLaws(916865.9, -1.7964, 2076.8, -0.5529),
    },
    294.3: {
        90: PowerLaws(75973.8, -1.5681, 1295.8, -0.6381),
        100: PowerLaws(317759.9, -1.7260, 1540.0, -0.5788),
        120: PowerLaws(1528367.4, -1.8623, 2102.8, -0.5417),
    },
}
