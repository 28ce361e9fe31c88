"""Whether groundwater lifts the empty tank."""

from cisterna.mechanics.flotation import floating
from cisterna.notices import Notices
from cisterna.structures.box_tank.model import BoxTank
from cisterna.structures.surroundings import Subgrade


def _weight_and_uplift(tank: BoxTank) -> tuple[float, float]:
    empty = tank.load_cases()[0]
    uplift = empty.uplift * tank.plan_area
    return tank.vertical_load(empty) + uplift, uplift


def refuse_floating(tank: BoxTank) -> None:
    weight, uplift = _weight_and_uplift(tank)
    if isinstance(tank.support, Subgrade) and tank.support.compression_only and uplift > weight:
        raise floating("empty", weight, uplift)


def warn_of_flotation(tank: BoxTank, notices: Notices) -> None:
    weight, uplift = _weight_and_uplift(tank)
    permanent = weight - (tank.lid.live_load * tank.plan_area if tank.lid else 0)
    if uplift > permanent:
        notices.warn(
            "UPLIFT_EXCEEDS_WEIGHT",
            f"{uplift:.1f} kN lift the empty tank and its permanent weight is {permanent:.1f} kN; "
            "only the live load or springs that pull keep it from floating",
        )
