"""Faults and gaps in the guide, and the variants that each touches."""

from calculations.course.inputs import CourseInputs
from variants.errata.data import DATA_ERRATA
from variants.errata.erratum import Erratum
from variants.errata.formulas import FORMULA_ERRATA

__all__ = ["DATA_ERRATA", "FORMULA_ERRATA", "Erratum", "errata_for"]


def errata_for(inputs: CourseInputs) -> list[Erratum]:
    """All that touch the variant as its data now stand, those common to every variant included."""
    return [erratum for erratum in (*DATA_ERRATA, *FORMULA_ERRATA) if erratum.touches(inputs)]
