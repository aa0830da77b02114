"""The lever and the strut: their shapes, pin loads and hand formulas.

Appendix В gives sizes, and our copy has no sketches, so both outlines are assumed.
"""

from dataclasses import dataclass

import numpy as np

from calculations.fem.loads import PinLoad
from calculations.fem.plate import Hole, ModelError, Plate, arc, polyline

THINNEST_BRIDGE = 1.0  # mm of metal beside a hole


@dataclass(frozen=True)
class Lever:
    """One plate of the horizontal lever. Its edges are tangent to a circle round each hole."""

    piston_force: float  # N, on this plate
    arm_a: float  # from the piston's pin to the tie's
    arm_b: float  # from the tie's pin to the rod's
    width: float
    thickness: float
    middle_hole: float
    lug_hole: float
    lug_radius: float

    @property
    def rod_force(self) -> float:
        return self.piston_force * self.arm_a / self.arm_b

    @property
    def holes(self) -> tuple[Hole, Hole, Hole]:
        return (
            Hole(0, self.lug_hole),
            Hole(self.arm_a, self.middle_hole),
            Hole(self.arm_a + self.arm_b, self.lug_hole),
        )

    @property
    def modelled_width(self) -> float:
        """A lever narrower than its lugs is taken as a straight strip."""
        return max(self.width, 2 * self.lug_radius)

    @property
    def section(self) -> float:
        """The middle of the longer arm, as far from the holes as a section can be."""
        return self.arm_a / 2 if self.arm_a > self.arm_b else self.arm_a + self.arm_b / 2

    @property
    def section_moment(self) -> float:
        """N·mm. Half-way along either arm it is half the moment at the middle hole."""
        return self.piston_force * self.arm_a / 2

    @property
    def section_width(self) -> float:
        return 2 * float(self.plate().half_width(self.section))

    def formula_stress(self) -> float:
        """Formula (14) in the plain section."""
        return self.section_moment / (self.thickness * self.section_width**2 / 6)

    def hole_formula_stress(self) -> float:
        """Formula (14) in the guide's section А–А, through the middle hole."""
        width = self.modelled_width
        modulus = self.thickness * (width**3 - self.middle_hole**3) / (6 * width)
        return self.piston_force * self.arm_a / modulus

    def plate(self) -> Plate:
        self._check_sizes()
        middle, lug = self.modelled_width / 2, self.lug_radius
        left = np.pi / 2 + np.arcsin((middle - lug) / self.arm_a)
        right = np.pi / 2 - np.arcsin((middle - lug) / self.arm_b)
        edge = np.vstack(
            [
                arc(0, lug, np.pi, left),
                arc(self.arm_a, middle, left, right),
                arc(self.arm_a + self.arm_b, lug, right, 0),
            ]
        )
        return Plate((edge,), self.holes, (self.thickness,) * 2, (self.section,))

    def loads(self) -> list[PinLoad]:
        forces = self.piston_force, -self.piston_force - self.rod_force, self.rod_force
        return [PinLoad(hole, (0, force)) for hole, force in zip(self.holes, forces, strict=True)]

    def _check_sizes(self) -> None:
        bridges = self.lug_radius - self.lug_hole / 2, (self.modelled_width - self.middle_hole) / 2
        if min(bridges) < THINNEST_BRIDGE:
            raise ModelError("Біля отвору важеля лишається менше ніж 1 мм металу.")
        shorter, longer = sorted((self.arm_a, self.arm_b))
        between_holes = shorter - (self.lug_hole + self.middle_hole) / 2
        if between_holes < THINNEST_BRIDGE or shorter <= self.modelled_width / 2 - self.lug_radius:
            raise ModelError(f"Плече важеля {shorter:.0f} мм закоротке для його отворів і ширини.")
        if longer < max(self.lug_hole, self.middle_hole) + 2 * THINNEST_BRIDGE:
            raise ModelError("Між отворами важеля немає суцільного перерізу: плечі закороткі.")


@dataclass(frozen=True)
class Strut:
    """The strut of the vertical levers, in compression, with the sizes of Table В.3.

    Two flat heads with a hole each; the round shank is a strip of the same width and area.
    """

    force: float  # N
    length: float = 1195  # overall
    diameter: float = 50
    head_width: float = 75
    head_thickness: float = 25
    head_length: float = 80  # from the hole's centre
    hole: float = 40
    neck_length: float = 60  # assumed

    @property
    def span(self) -> float:
        return self.length - self.head_width

    @property
    def holes(self) -> tuple[Hole, Hole]:
        return Hole(0, self.hole), Hole(self.span, self.hole)

    @property
    def shank_thickness(self) -> float:
        return np.pi * self.diameter / 4

    @property
    def section(self) -> float:
        """Two diameters into the shank."""
        return self.head_length + self.neck_length + 2 * self.diameter

    def formula_stress(self) -> float:
        """Formula (23) with φ = 1: a linear model does not buckle."""
        return self.force / (np.pi * self.diameter**2 / 4)

    def hole_formula_stress(self) -> float:
        """Formula (19), the pin's pressure on the hole."""
        return 4 * self.force / (np.pi * self.head_thickness * self.hole)

    def plate(self) -> Plate:
        head, shank = self.head_width / 2, self.diameter / 2
        along = np.linspace(0, 1, 121)
        # A half wave leaves no inner corner, where the stress would never converge.
        neck = np.column_stack(
            [
                self.head_length + self.neck_length * along,
                shank + (head - shank) * (1 + np.cos(np.pi * along)) / 2,
            ]
        )
        half = np.vstack([arc(0, head, np.pi, np.pi / 2), neck])
        edge = np.vstack([half, polyline((self.span, 0)) + half[::-1] * (-1, 1)])
        return Plate(
            (edge,),
            self.holes,
            (self.head_thickness, self.shank_thickness, self.shank_thickness, self.head_thickness),
            (self.head_length, self.section, self.span - self.head_length),
        )

    def loads(self) -> list[PinLoad]:
        left, right = self.holes
        return [PinLoad(left, (self.force, 0)), PinLoad(right, (-self.force, 0))]


Part = Lever | Strut
