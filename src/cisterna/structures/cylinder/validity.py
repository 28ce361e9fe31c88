"""Warnings for a cylinder that strains its theory."""

from cisterna.notices import Notices
from cisterna.structures.cylinder import vilardell
from cisterna.structures.cylinder.model import Base, Cylinder

_THICK = 0.1
"""Of thickness to radius."""


def warn_of_model(tank: Cylinder, notices: Notices) -> None:
    wall = tank.wall
    if wall.thickness > _THICK * wall.radius:
        notices.warn(
            "THICK_WALL",
            "the wall is thicker than a tenth of its radius, where thin-shell theory is rough",
        )
    if tank.base is Base.VILARDELL and tank.slab:
        outside = vilardell.outside_range(wall, tank.slab)
        if tank.soil or (tank.liquid and tank.liquid.depth < wall.height):
            outside.append("its pressure is that of a full tank, not of soil or a partial fill")
        if outside:
            notices.warn("VILARDELL_OUT_OF_RANGE", f"Vilardell's fit: {'; '.join(outside)}")
    elif tank.slab and tank.base is not Base.COUPLED:
        notices.warn(
            "SLAB_NOT_ANALYSED", f"on a {tank.base.value} base the slab counts only for its weight"
        )
    if tank.soil and tank.soil.uplift and not tank.slab:
        notices.warn(
            "FLOTATION_NOT_CHECKED", "there is groundwater but no slab to weigh against it"
        )
    if tank.soil and tank.slab and tank.base is not Base.COUPLED:
        weight = tank.vertical_load(tank.actions()["self_weight"])
        warn_of_lift("empty", weight / tank.plan_area - tank.soil.uplift, notices)


def warn_of_lift(case: str, least_pressure: float, notices: Notices) -> None:
    if least_pressure < -1e-6:
        notices.warn(
            "GROUND_IN_TENSION",
            f"in {case}, the springs pull on the slab by up to {-least_pressure:.3g} kPa; it would "
            "lift there, which this linear solution leaves out",
        )
