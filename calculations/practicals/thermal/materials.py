"""The two shoe materials, with the guide's constants. Speeds are in m/s, forces in kN."""

from collections.abc import Callable
from dataclasses import dataclass

from calculations.course.inputs import CAST_IRON, COMPOSITE
from calculations.formulas.expressions import Expression
from calculations.formulas.functions import sqrt


@dataclass(frozen=True)
class Material:
    numbers: tuple[str, str, str, str]  # the guide's formulas of K, Φ, α₀ and m
    area: float  # of a shoe, m²
    hottest: float  # °C
    thinnest: float  # m
    heat_transfer: Callable[[Expression], Expression]
    heating_rate: float  # in the exponent of Φ
    # K = (x + √(x² + c·v·m·Φ))/(d·v·m), where x = a·Φ − b·v·m
    force_terms: tuple[float, float, float, float]
    # m = a·(3.6v + c)/(b·v + c)
    speed_terms: tuple[float, float, float]
    # φ = m·(a·K + c)/(b·K + c)
    pressure_terms: tuple[float, float, float]

    def speed_factor(self, speed: Expression) -> Expression:
        a, b, c = self.speed_terms
        return a * ((3.6 * speed + c) / (b * speed + c))

    def pressure_factor(self, force: Expression) -> Expression:
        a, b, c = self.pressure_terms
        return (a * force + c) / (b * force + c)


MATERIALS = {
    CAST_IRON: Material(
        numbers=("3.1", "3.2", "3.3", "3.4"),
        area=0.0305,
        hottest=600,
        thinnest=0.012,
        heat_transfer=lambda speed: 0.004 + 0.005 * sqrt(speed),
        heating_rate=0.155,
        force_terms=(80, 70.2, 4500, 2.25),
        speed_terms=(0.6, 18, 100),
        pressure_terms=(1.6, 8, 100),
    ),
    COMPOSITE: Material(
        numbers=("3.5", "3.6", "3.7", "3.8"),
        area=0.029,
        hottest=400,
        thinnest=0.014,
        heat_transfer=lambda speed: 0.004 * (1 + 1.33 * sqrt(speed)),
        heating_rate=1.52,
        force_terms=(4, 2.34, 9.36, 0.023),
        speed_terms=(0.44, 7.2, 150),
        pressure_terms=(0.1, 0.4, 20),
    ),
}
