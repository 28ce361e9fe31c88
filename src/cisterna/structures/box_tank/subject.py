"""A box tank as its assessment sees it."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from cisterna.design.combinations import Combination, Purpose
from cisterna.design.deep_beam import DeepBeam
from cisterna.design.demands import Demands
from cisterna.design.footing import Footing
from cisterna.design.rules import Brief
from cisterna.notices import Notices
from cisterna.structures.box_tank import footing
from cisterna.structures.box_tank.concrete import box_concrete
from cisterna.structures.box_tank.isolated_plates import solve_isolated_plates
from cisterna.structures.box_tank.layout import spanning_walls
from cisterna.structures.box_tank.meshing import TWINS, box_panels
from cisterna.structures.box_tank.model import BoxTank, LoadCase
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
            panel.in_soil = is_in_soil(tank, panel.name)
            panel.buckling_length = _buckling_length(tank, panel.name)
        factored = (case for one, case in loads.items() if one.purpose is Purpose.STRENGTH)
        return found._replace(
            deep_beams=[*_deep_beams(tank, max(factored, key=tank.vertical_load))],
            concrete=box_concrete(tank),
        )


def is_in_soil(tank: BoxTank, name: str) -> bool:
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
    weight, thickness = case.weight_factor * tank.material.unit_weight, tank.wall_thickness
    lid = tank.lid.thickness if tank.lid else 0.0
    on_lid = (weight * lid + case.lid_pressure) * tank.plan_area
    own = weight * thickness * tank.height
    hung = tank.vertical_load(case) - 2 * (tank.length + tank.width) * own - on_lid
    for name, scheme, span, height, bearing, share, round_the_corner in spanning_walls(tank):
        top, bottom = (share * load / span + own / 2 for load in (on_lid, hung))
        yield DeepBeam(
            name, scheme, span, height, thickness, bearing, top, bottom, round_the_corner
        )
