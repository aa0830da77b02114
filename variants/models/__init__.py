from variants.models.assignment import SelectionCell, Variant
from variants.models.base import ReferenceRow
from variants.models.norms import DistanceLimit, Norms
from variants.models.rigging import AdjusterDrive, PartSizes, RiggingRow
from variants.models.stock import Locomotive, ShoeForce, WagonType

__all__ = [
    "AdjusterDrive",
    "DistanceLimit",
    "Locomotive",
    "Norms",
    "PartSizes",
    "ReferenceRow",
    "RiggingRow",
    "SelectionCell",
    "ShoeForce",
    "Variant",
    "WagonType",
]
