"""Warnings for a cylinder that strains its theory."""

import numpy as np

from cisterna.notices import Notice, Notices, Term
from cisterna.structures.cylinder import vilardell
from cisterna.structures.cylinder.contact import PULLS_BELOW, Lift
from cisterna.structures.cylinder.model import Base, Cylinder, Slab
from cisterna.structures.surroundings import UPLIFT, WEIGHT

_THICK = 0.1
"""Of thickness to radius."""


def warn_of_model(tank: Cylinder, notices: Notices) -> None:
    wall = tank.wall
    if wall.thickness > _THICK * wall.radius:
        notices.warn("THICK_WALL")
    if tank.base is Base.VILARDELL and tank.slab:
        outside = vilardell.outside_range(wall, tank.slab)
        if tank.soil or (tank.liquid and tank.liquid.depth < wall.height):
            outside.append(Notice("vilardell.pressure"))
        if outside:
            notices.warn("VILARDELL_OUT_OF_RANGE", reasons=tuple(outside))
    elif tank.slab and tank.base is not Base.COUPLED:
        notices.warn("SLAB_NOT_ANALYSED", base=Term(tank.base.value))
    if tank.has_groundwater and not tank.slab:
        notices.warn("FLOTATION_NOT_CHECKED")
    if (
        tank.roof
        and tank.soil
        and tank.soil.surcharge
        and tank.soil.height >= wall.height - tank.roof.thickness
    ):
        notices.warn("SURCHARGE_NOT_ON_ROOF", surcharge_kpa=tank.soil.surcharge)
    if tank.soil and not tank.roof and (tank.soil.groundwater_height or 0) > wall.height:
        notices.warn("GROUNDWATER_OVER_WALLS")


def warn_of_loose_slab(tank: Cylinder, notices: Notices) -> None:
    if tank.slab and tank.has_groundwater and tank.base is not Base.COUPLED:
        empty = sum(tank.vertical_load(tank.loads[load]) for load in (WEIGHT, UPLIFT))
        warn_of_pull("empty", empty / tank.plan_area, notices)


def warn_of_lift(case: str, lift: Lift, slab: Slab, notices: Notices) -> None:
    notices.warn("BASE_LIFTS", case=case, share=1 - lift.disc.contact_fraction)
    if np.ptp(lift.disc.at(lift.disc.telling_radii())[0]) > slab.thickness / 2:
        notices.warn("LARGE_DEFLECTION.shell", panel="slab")


def warn_of_pull(case: str, least_pressure: float, notices: Notices) -> None:
    if least_pressure < PULLS_BELOW:
        notices.warn("GROUND_IN_TENSION.slab", case=case, pressure_kpa=-least_pressure)
