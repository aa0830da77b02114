"""Cases with a known answer, and the two examples of the guide's section 2.3.5.

`python -m calculations.fem.verification` prints the figures of docs/finite-elements.md.
"""

from calculations.fem.analysis import analyse
from calculations.fem.elasticity import Field, solve_plate
from calculations.fem.loads import EndLoad
from calculations.fem.lug import lug_coefficients
from calculations.fem.parts import Lever, Part, Strut
from calculations.fem.plate import Hole, Plate, polyline

GUIDE_STRUT = Strut(48_035)
GUIDE_LEVER_FORCE = 24_018  # N, on the middle hole


def guide_levers() -> dict[str, Lever]:
    """The guide does not say which lever it solved, so these are all four of Table В.1."""
    rows = {
        "Кр": (260, 400, 142, 40),
        "Пв": (195, 305, 110, 32),
        "Пл": (260, 400, 110, 32),
        "Цс": (260, 400, 120, 32),
    }
    return {
        name: Lever(GUIDE_LEVER_FORCE * b / (a + b), a, b, width, 14, 45, 40, radius)
        for name, (a, b, width, radius) in rows.items()
    }


def strip(
    length: float,
    width: float,
    holes: tuple[Hole, ...] = (),
    thicknesses: tuple[float, ...] = (1,),
    cuts: tuple[float, ...] = (),
) -> Plate:
    corners = (0, 0), (0, width / 2), (length, width / 2), (length, 0)
    return Plate(tuple(polyline(*corners[i : i + 2]) for i in range(3)), holes, thicknesses, cuts)


def pulled(length: float, width: float, force: float) -> list[EndLoad]:
    return [EndLoad(0, width, (-force, 0)), EndLoad(length, width, (force, 0))]


def holed_strip(width: float, fineness: float = 1) -> Field:
    """A strip with a hole of 20 mm, under a gross stress of 1 MPa."""
    length = 4 * width
    plate = strip(length, width, (Hole(length / 2, 20),))
    return solve_plate(plate, pulled(length, width, width), fineness)


def print_figures() -> None:
    for name, width in (("Kirsch", 600), ("Howland", 40)):
        peaks = (holed_strip(width, fineness).stress[:, 0].max() for fineness in (0.5, 1, 2))
        print(f"{name}, on coarse, standard and fine meshes:", *(f"{peak:.3f}" for peak in peaks))
    for tenths in range(2, 9):
        at_hole, at_rim = lug_coefficients(tenths / 10)
        print(f"Lug, d/2R = {tenths / 10}: {at_hole:.2f} {at_rim:.2f}")
    parts: dict[str, Part] = {"Strut": GUIDE_STRUT}
    parts.update({f"Lever {name}": lever for name, lever in guide_levers().items()})
    for name, part in parts.items():
        found = analyse(part)
        print(
            f"{name}: peak {found.peak_stress:.1f} MPa at x = {found.peak_at[0]:.0f} mm, "
            f"{part.hole_formula_stress():.1f} MPa at the hole by hand, "
            f"displacement {found.movement.max():.2f} mm"
        )


if __name__ == "__main__":
    print_figures()
