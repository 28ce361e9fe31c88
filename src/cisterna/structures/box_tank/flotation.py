"""Whether groundwater lifts the empty tank."""

from cisterna.mechanics.flotation import floating
from cisterna.notices import Notices
from cisterna.structures.box_tank.model import BoxTank, Factors
from cisterna.structures.surroundings import Subgrade

LASTING = Factors(live=0, surcharge=0)
"""Without the loads that cannot be counted on to hold a tank down."""


def _weight_and_uplift(tank: BoxTank, factors: Factors) -> tuple[float, float]:
    empty = tank.load_case("empty", (False,) * len(tank.cells), factors)
    uplift = empty.uplift * tank.base_area
    return tank.vertical_load(empty) + uplift, uplift


def refuse_floating(tank: BoxTank) -> None:
    weight, uplift = _weight_and_uplift(tank, Factors())
    if isinstance(tank.support, Subgrade) and tank.support.compression_only and uplift > weight:
        raise floating("empty", weight, uplift)


def warn_of_flotation(tank: BoxTank, notices: Notices) -> None:
    weight, uplift = _weight_and_uplift(tank, LASTING)
    if uplift > weight:
        notices.warn(
            "UPLIFT_EXCEEDS_WEIGHT",
            f"{uplift:.1f} kN lift the empty tank and its permanent weight is {weight:.1f} kN; "
            "only live loads or springs that pull keep it from floating",
        )
