"""Everything a variant's solution depends on, as plain values.

Stored results keep these as JSON, so a new field needs a default.
"""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

CAST_IRON, COMPOSITE = "cast_iron", "composite"
SHOE_TITLES = {CAST_IRON: "чавунні", COMPOSITE: "композиційні"}
BRAKING_TITLES = {
    "service": "повне службове",
    "emergency": "екстрене",
    "autostop": "автостопне",
}
SOURCE_TITLES = {
    "guide": "методичні вказівки",
    "public": "відкриті джерела",
    "assumed": "припущення",
    "corrected": "виправлено кафедрою",
}
PIECE_LENGTHS = (350, 200, 270, 350, 180, 400, 250, 340)


@dataclass(frozen=True)
class Wagon:
    """The wagon whose brake is designed. Masses are in tonnes."""

    name: str  # in the genitive, as the topic has it
    kind: str  # covered, flat, gondola, hopper, passenger, refrigerator or tank
    axles: int
    capacity: float
    tare: float


@dataclass(frozen=True)
class Locomotive:
    series: str
    axles: int
    mass: float  # t
    length: float  # m
    shoe_force: float  # tf an axle
    mass_source: str
    length_source: str
    force_source: str


@dataclass(frozen=True)
class WagonType:
    """A type of wagon that the train has."""

    key: str  # a column of Table А.2, as in step ids: gondola, tank8, ...
    title: str  # plural, as the form has it
    kind: str  # as Wagon.kind, or dump
    axles: int  # 4, 6 or 8
    capacity: float
    tare: float
    length: float
    mass_source: str
    length_source: str
    share: float  # per cent by weight, as printed


@dataclass(frozen=True)
class ShoeForce:
    """Design shoe force an axle, tf in cast-iron terms."""

    stock: str  # freight, refrigerator or passenger
    shoes: str
    mode: str  # loaded, medium or empty; for passenger cars tare_53, tare_48 or tare_42
    force: float
    source: str


@dataclass(frozen=True)
class RiggingRow:
    """A row of Table Б.1, in mm."""

    # gondola8, gondola4, freight88, refrigerator71, freight75, isothermal65, hopper87,
    # passenger53, passenger48 or passenger42
    key: str
    number: int  # the row's place in the table; a student declares a choice by it
    title: str
    bogie: str  # freight or passenger
    cast_iron_a: float
    cast_iron_b: float
    composite_a: float
    composite_b: float
    bogie_v: float
    bogie_g: float


@dataclass(frozen=True)
class AdjusterDrive:
    """A row of Table 4: the arms з, д and е, in mm."""

    key: str  # gondola4, freight4, gondola8 or tank8
    cast_iron_z: float
    composite_z: float
    d: float
    e: float


@dataclass(frozen=True)
class PartSizes:
    """The standard parts of Appendix В for one kind of wagon, in mm."""

    key: str  # covered (Кр), gondola (Пв), flat (Пл), tank (Цс) or passenger (Tables В.2, В.4)
    lever_width: float
    lever_thickness: float
    lever_hole: float  # d₂
    lug_hole: float  # d₁
    lug_radius: float
    rod_diameter: float
    eye_hole: float
    eye_thickness: float
    eye_radius: float
    tie_width: float
    tie_thickness: float
    hanger_diameter: float


@dataclass(frozen=True)
class Norms:
    cylinder_pressure: float  # MPa, at least
    freight_force: float  # kN per 100 t, at least
    passenger_force: float
    deceleration: float  # m/s², at most
    stop_deceleration: float  # in a freight train's last interval
    service_time: float  # s, at most
    emergency_time: float
    passenger_time: float


@dataclass(frozen=True)
class DistanceLimit:
    train: str  # freight or passenger
    speed: float  # up to, km/h
    distance: float  # m
    source: str


@dataclass(frozen=True)
class CourseInputs:
    variant: int
    wagon: Wagon
    locomotive: Locomotive
    design_speed: float  # km/h
    traction: float  # kN
    ruling_grade: float  # ‰
    initial_speed: int  # km/h
    braking: str  # a key of BRAKING_TITLES
    shoes: str
    wagon_types: tuple[WagonType, ...]  # those with a share, in the order of Table А.2
    loaded_share: float  # per cent by weight, as printed
    empty_share: float
    part_share: float
    grades: tuple[float, ...]  # ‰, one for each of PIECE_LENGTHS
    curve_radius: float  # m
    curve_length: float  # m
    shoe_forces: tuple[ShoeForce, ...]
    rigging_rows: tuple[RiggingRow, ...]
    adjuster_drives: tuple[AdjusterDrive, ...]
    part_sizes: tuple[PartSizes, ...]
    norms: Norms
    distance_limits: tuple[DistanceLimit, ...]

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "CourseInputs":
        records: dict[str, type] = {"wagon": Wagon, "locomotive": Locomotive, "norms": Norms}
        tables: dict[str, type] = {
            "wagon_types": WagonType,
            "shoe_forces": ShoeForce,
            "rigging_rows": RiggingRow,
            "adjuster_drives": AdjusterDrive,
            "part_sizes": PartSizes,
            "distance_limits": DistanceLimit,
        }
        fields = {**stored, "grades": tuple(stored["grades"])}
        fields.update({name: record(**stored[name]) for name, record in records.items()})
        for name, row_type in tables.items():
            fields[name] = tuple(row_type(**row) for row in stored[name])
        return cls(**fields)
