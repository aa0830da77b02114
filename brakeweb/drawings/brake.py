"""What the drawings and the models take from a solved variant. Millimetres, kN and N·m."""

from dataclasses import dataclass

from calculations.course.design import design_of
from calculations.course.inputs import CourseInputs, PartSizes
from calculations.formulas.solution import Solution

TRAVERSE_SPAN = 1514  # Table В.4


@dataclass(frozen=True)
class Brake:
    variant: int
    axles: int
    passenger: bool
    passenger_bogie: bool  # refrigerators have one too
    cylinder: float
    reservoir: float  # m³
    stroke: float  # m
    charge: float  # MPa, gauge
    pressure: float
    arm_a: float
    arm_b: float
    arm_v: float
    arm_g: float
    composite_a: float
    composite_b: float
    piston_force: float
    tie_force: float
    rod_force: float
    beam_force: float
    lever_moment: float
    allowed_stress: float  # MPa
    sizes: PartSizes

    @property
    def lower_pin_force(self) -> float:
        """On a vertical lever: the strut's force, or the traverse's on a passenger-type bogie."""
        return self.rod_force * self.arm_v / self.arm_g


@dataclass(frozen=True)
class Traverse:
    force: float
    span: float
    arm: float
    moment: float


@dataclass(frozen=True)
class BrakeBeam:
    force: float
    half_length: float  # L, to a shoe
    half_span: float  # a, to the string's joint
    height: float
    pin_height: float
    string_force: float
    axial_force: float
    joint_moment: float
    middle_moment: float


def brake_of(inputs: CourseInputs, solution: Solution) -> Brake:
    design = design_of(inputs)
    steps = {
        "cylinder": "air.cylinder",
        "reservoir": "air.reservoir",
        "stroke": "air.stroke",
        "charge": "air.charging_pressure",
        "pressure": "air.pressure",
        "arm_a": "strength.arm_a",
        "arm_b": "strength.arm_b",
        "arm_v": "rig.bogie_v",
        "arm_g": "rig.bogie_g",
        "composite_a": "rig.composite.arm_a",
        "composite_b": "rig.composite.arm_b",
        "piston_force": "strength.piston_force",
        "tie_force": "strength.tie_force",
        "rod_force": "strength.rod_force",
        "beam_force": "strength.beam_force",
        "lever_moment": "strength.lever.moment",
        "allowed_stress": "strength.allowed_normal",
    }
    return Brake(
        variant=inputs.variant,
        axles=inputs.wagon.axles,
        passenger=design.is_passenger_car,
        passenger_bogie=not design.on_freight_bogie,
        sizes=design.parts,
        **{field: float(solution.values[step]) for field, step in steps.items()},
    )


def traverse_of(solution: Solution) -> Traverse:
    force, arm, moment = (
        float(solution.values[f"strength.{step}"])
        for step in ("shoe_force", "traverse.arm", "traverse.moment")
    )
    return Traverse(force, TRAVERSE_SPAN, arm, moment)


def brake_beam_of(solution: Solution) -> BrakeBeam:
    def beam(step: str) -> float:
        return float(solution.values[f"strength.beam.{step}"])

    # The force method is worked in centimetres.
    return BrakeBeam(
        force=float(solution.values["strength.shoe_force"]),
        half_length=beam("half_length") * 10,
        half_span=beam("half_span") * 10,
        height=beam("height") * 10,
        pin_height=beam("loaded_height") * 10,
        string_force=beam("string_force"),
        axial_force=beam("axial_force"),
        joint_moment=beam("end_moment"),
        middle_moment=beam("middle_moment"),
    )
