"""Which rows of the guide's tables a wagon takes."""

from dataclasses import dataclass

from calculations.course.inputs import (
    CAST_IRON,
    AdjusterDrive,
    CourseInputs,
    PartSizes,
    RiggingRow,
    Wagon,
)
from calculations.formulas.expressions import Cases, Expression, Operand
from calculations.formulas.functions import cases, otherwise, when

# Halfway between the 75 t and the 88 t rows of Table Б.1.
HEAVY_WAGON_TONNES = 81.5
# The lower ends of the passenger rows of Table Б.1, which also divide the shoe forces.
HEAVY_CAR_TARE, MIDDLE_CAR_TARE = 53, 48


@dataclass(frozen=True)
class Design:
    """The standard equipment of the wagon whose brake is designed."""

    wagon: Wagon
    row: RiggingRow
    drive: AdjusterDrive | None  # the lever drive of (6); None for the rod drive of (7)
    parts: PartSizes
    shoe_pairs: int
    efficiency: float

    @property
    def is_passenger_car(self) -> bool:
        return self.wagon.kind == "passenger"

    @property
    def on_freight_bogie(self) -> bool:
        return self.row.bogie == "freight"

    def spring_squeeze(self, shoes: str) -> float:
        """Of the slack adjuster, mm: the note to Table 4."""
        if shoes != CAST_IRON:
            return 15
        long_gondola = self.wagon.kind == "gondola" and self.wagon.axles == 8
        return 40 if self.is_passenger_car or long_gondola else 30


def design_of(inputs: CourseInputs) -> Design:
    wagon = inputs.wagon
    if wagon.kind in ("passenger", "refrigerator"):
        row, drive, parts, pairs, efficiency = _passenger_type_row(wagon), "", "passenger", 8, 0.9
    elif wagon.axles == 8:
        row, drive, parts, pairs, efficiency = "gondola8", "gondola8", "gondola", 8, 0.8
    elif wagon.kind in ("gondola", "hopper"):
        row, drive, parts, pairs = "gondola4", "gondola4", "gondola", 4
        efficiency = 0.8 if wagon.kind == "hopper" else 0.95
    else:
        heavy = wagon.kind == "flat" or wagon.capacity + wagon.tare >= HEAVY_WAGON_TONNES
        row = "freight88" if heavy else "freight75"
        drive, parts, pairs, efficiency = "freight4", wagon.kind, 4, 0.95
    return Design(
        wagon,
        next(each for each in inputs.rigging_rows if each.key == row),
        next((each for each in inputs.adjuster_drives if each.key == drive), None),
        next(each for each in inputs.part_sizes if each.key == parts),
        pairs,
        efficiency,
    )


def _passenger_type_row(wagon: Wagon) -> str:
    if wagon.kind == "refrigerator":
        return "refrigerator71"
    if wagon.tare >= HEAVY_CAR_TARE:
        return "passenger53"
    return "passenger48" if wagon.tare >= MIDDLE_CAR_TARE else "passenger42"


def by_mode(payload_per_axle: Expression, shoes: str, values: dict[str, Operand]) -> Cases:
    """The value that goes with the distributor's mode at this payload, in tonnes."""
    if shoes != CAST_IRON:
        return cases(when(payload_per_axle <= 6, values["empty"]), otherwise(values["medium"]))
    up_to_six = cases(when(payload_per_axle >= 3, values["medium"]), otherwise(values["empty"]))
    return cases(when(payload_per_axle <= 6, up_to_six), otherwise(values["loaded"]))
