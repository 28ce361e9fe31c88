"""A box tank as its assessment sees it."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from cisterna.design.combinations import Combination, Purpose
from cisterna.design.deep_beam import DeepBeam, Scheme
from cisterna.design.demands import Demands
from cisterna.design.footing import Footing
from cisterna.design.rules import Brief
from cisterna.notices import Notices
from cisterna.structures.box_tank import footing
from cisterna.structures.box_tank.isolated_plates import solve_isolated_plates
from cisterna.structures.box_tank.meshing import OUTER_WALLS, TWINS, box_panels
from cisterna.structures.box_tank.model import BoxTank, Columns, LoadCase
from cisterna.structures.box_tank.plate_demands import demand_from_plates
from cisterna.structures.panel_analysis import PanelAnalysis
from cisterna.structures.plates.methods import PlateMethod
from cisterna.structures.surroundings import Subgrade


class BoxSubject:
    def __init__(self, tank: BoxTank, method: PanelAnalysis | PlateMethod) -> None:
        self._tank, self._method = tank, method
        self.actions, self.cases = tank.actions, tank.situations

    @cached_property
    def as_built(self) -> Footing | None:
        ground = self._tank.support
        return footing.as_built(self._tank, ground) if isinstance(ground, Subgrade) else None

    @cached_property
    def as_modelled(self) -> Footing | None:
        ground = self._tank.support
        return footing.as_modelled(self._tank, ground) if isinstance(ground, Subgrade) else None

    def demands(self, combinations: Sequence[Combination], brief: Brief) -> Demands:
        tank = self._tank
        loads = {one: tank.load_case(one.name, one.weights) for one in combinations}
        if isinstance(self._method, PanelAnalysis):
            found = self._method.demands(combinations, brief)
        else:
            # The analysis has already warned of the plates, for cases that the user knows.
            solved = solve_isolated_plates(tank, self._method, list(loads.values()), Notices())
            names = solved[0].panels
            found = Demands([demand_from_plates(tank, n, combinations, solved) for n in names])
        for panel in found.panels:
            outer_face_is_wet = panel.name.startswith("divider")
            if panel.name != "lid":
                panel.heads = dict.fromkeys({False, outer_face_is_wet}, tank.liquid.depth)
            panel.height = tank.height
            panel.in_soil = _is_in_soil(tank, panel.name)
            panel.buckling_length = _buckling_length(tank, panel.name)
        factored = (case for one, case in loads.items() if one.purpose is Purpose.STRENGTH)
        return found._replace(
            deep_beams=[*_deep_beams(tank, max(factored, key=tank.vertical_load))]
        )


def _is_in_soil(tank: BoxTank, name: str) -> bool:
    if name == "base":
        return isinstance(tank.support, Subgrade)
    if name == "lid":
        return tank.lid is not None and tank.lid.earth_depth > 0
    return tank.soil is not None and name.startswith("wall")


def _buckling_length(tank: BoxTank, name: str) -> float | None:
    """The shorter span, in which a wall's height counts twice if its top is free."""
    bays = [max(np.diff(tank.walls_across(axis))) for axis in (0, 1)]
    outline = next(own for own in box_panels(tank) if own.name in (name, TWINS.get(name)))
    if outline.across != 2:
        return float(min(bays[1 - outline.across], tank.height * (1 if tank.lid else 2)))
    return None if name == "base" and isinstance(tank.support, Subgrade) else float(min(bays))


def _deep_beams(tank: BoxTank, case: LoadCase) -> Iterator[DeepBeam]:
    """Each outer wall carries the slabs' load, and any dividers', within 45° of its corners."""
    if not isinstance(tank.support, Columns):
        return
    weight, thickness = case.weight_factor * tank.material.unit_weight, tank.wall_thickness
    lid = tank.lid.thickness if tank.lid else 0.0
    on_lid, own = weight * lid + case.lid_pressure, weight * thickness * tank.height
    walls = 2 * (tank.length + tank.width) * own
    hung = (tank.vertical_load(case) - walls) / tank.plan_area - on_lid
    # Two walls share the part of a column that lies under their corner.
    column = tank.support.width
    bearing = column - thickness / 2 if thickness < column else column**2 / (2 * thickness)
    height, shorter = tank.height + (tank.base_thickness + lid) / 2, min(tank.length, tank.width)
    for names, span in zip(OUTER_WALLS, (tank.width, tank.length), strict=True):
        share = shorter / 2 * (1 - shorter / (2 * span))
        for name in names:
            loads = share * on_lid + own / 2, share * hung + own / 2
            yield DeepBeam(
                name, Scheme.SINGLE, span, height, thickness, bearing, *loads, shorter / 4
            )
