"""The guide's fixed tables. What a teacher may correct comes with the inputs instead."""

from typing import NamedTuple

from calculations.course.inputs import CAST_IRON, COMPOSITE


class Cylinder(NamedTuple):
    preload: float  # kN
    stiffness: float  # kN/mm
    dead_volume: float  # m³


# Table 1, by diameter in mm.
CYLINDERS = {
    254.0: Cylinder(1.26, 0.0087, 0.001),
    305.0: Cylinder(1.54, 0.00629, 0.0017),
    356.0: Cylinder(1.54, 0.00629, 0.0022),
    400.0: Cylinder(1.54, 0.00629, 0.0025),
}

# Table 2, type Р7, m³.
RESERVOIRS = (0.008, 0.012, 0.024, 0.038, 0.055, 0.078, 0.1, 0.11, 0.135)

# Table 3: the range of δ by shoes and by the wagon's state.
FORCE_RATIOS = {
    COMPOSITE: {"loaded": (0.21, 0.22), "empty": (0.28, 0.30), "passenger": (0.28, 0.30)},
    CAST_IRON: {"loaded": (0.38, 0.42), "empty": (0.55, 0.65), "passenger": (0.65, 0.75)},
}


class Mode(NamedTuple):
    title: str
    pressure: float  # MPa
    stroke: float  # mm


# Section 2.3.3: the distributor's modes.
MODES = {
    "loaded": Mode("навантажений", 0.4, 180),
    "medium": Mode("середній", 0.28, 180),
    "empty": Mode("порожній", 0.16, 150),
}
PASSENGER_MODE = Mode("пасажирський", 0.38, 160)

# Table 6: φ at λ = 10, 20, … 200.
SLENDERNESS = tuple(range(10, 201, 10))
# fmt: off
_MILD = (.99, .97, .95, .92, .89, .86, .81, .75, .69, .6,
         .52, .45, .4, .36, .32, .29, .26, .23, .21, .19)
_CARBON = (.98, .96, .93, .89, .85, .8, .74, .67, .59, .5,
           .43, .38, .32, .28, .25, .23, .21, .19, .17, .15)
_LOW_ALLOY = (.98, .95, .92, .89, .84, .78, .71, .63, .54, .46,
              .39, .33, .29, .25, .23, .21, .19, .17, .15, .13)
# fmt: on


class Steel(NamedTuple):
    title: str
    normal: float  # allowed in tension, compression and bending, MPa
    shear: float
    bearing: float
    buckling: tuple[float, ...]
    rolled: bool = True


# Table 5, the default first. Assumed where the guide is silent: castings take the shear limit
# and the buckling column of Ст.3, and 10ХСНД the buckling column of 09Г2Д.
STEELS = (
    Steel("Ст.3", 145, 85, 150, _MILD),
    Steel("Ст.5", 160, 95, 170, _CARBON),
    Steel("09Г2Д", 170, 100, 180, _LOW_ALLOY),
    Steel("10ХСНД", 175, 110, 190, _LOW_ALLOY),
    Steel("20ГЛ", 135, 85, 150, _MILD, rolled=False),
    Steel("20ФЛ", 140, 85, 155, _MILD, rolled=False),
    Steel("20ГФЛ", 150, 85, 160, _MILD, rolled=False),
)

STANDARD_PINS = (20.0, 23.0, 26.0, 30.0, 32.0, 36.0, 45.0, 50.0)

# In place of the missing Figure 5: elastic peaks of a plane-stress model, by d/2R.
LUG_HOLE_FACTORS = {0.2: 5.13, 0.3: 3.89, 0.4: 3.35, 0.5: 3.12, 0.6: 3.10, 0.7: 3.25, 0.8: 3.64}
LUG_RIM_FACTORS = {0.2: 0.34, 0.3: 0.72, 0.4: 1.37, 0.5: 2.49, 0.6: 4.49, 0.7: 8.48, 0.8: 18.2}
