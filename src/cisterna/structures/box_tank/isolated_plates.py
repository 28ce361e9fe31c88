"""A box tank as separate plates, with their moments made compatible at shared edges."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from cisterna.mechanics.plates.model import Edge, Edges, Plate
from cisterna.mechanics.plates.pressure import Pressure
from cisterna.mechanics.ramp import Ramp
from cisterna.notices import Notices
from cisterna.structures.box_tank.model import BoxTank, Columns, LoadCase
from cisterna.structures.plates.compatibility import Side, make_compatible
from cisterna.structures.plates.methods import PanelResult, PlateMethod, solve_panel

_SLAB_EDGES = {"wall_south": "y0", "wall_north": "y1", "wall_west": "x0", "wall_east": "x1"}
_CORNERS = (
    (Side("wall_south", "x0"), Side("wall_west", "x0")),
    (Side("wall_south", "x1"), Side("wall_east", "x0")),
    (Side("wall_north", "x0"), Side("wall_west", "x1")),
    (Side("wall_north", "x1"), Side("wall_east", "x1")),
)
_MINOR_SHARE = 0.1
"""Of the wall's load: pressure the other way counts once it passes this."""
_ROUND_OFF = 1e-9


@dataclass(frozen=True)
class HandCase:
    name: str
    vertical_reaction: float
    panels: dict[str, PanelResult]


Group = tuple[str, ...]
"""The names of panels that are alike."""


def solve_isolated_plates(
    tank: BoxTank, method: PlateMethod, loads: Sequence[LoadCase], notices: Notices
) -> list[HandCase]:
    """One for each load case. Normals point outwards."""
    plates = {case: _plates(tank, case, notices) for case in loads}

    # A plate that recurs, as the lid does, is solved and warned of once.
    @cache
    def solve(group: Group, plate: Plate) -> PanelResult:
        cases = ", ".join(case.name for case in plates if plates[case][group] == plate)
        name = f"{', '.join(group)} ({cases})"
        if group[0] not in _SLAB_EDGES:
            return solve_panel(name, plate, method, notices)
        for_walls = PlateMethod.BARES if method is PlateMethod.MARCUS else method
        triangle = _equivalent_triangle(plate.pressure, tank.height)
        return solve_panel(name, plate, for_walls, notices, triangle)

    results = []
    for case, groups in plates.items():
        panels = {name: solve(group, plate) for group, plate in groups.items() for name in group}
        joints = [
            (Side(slab, slab_edge), Side(wall, wall_edge))
            for slab, wall_edge in (("base", "y0"), ("lid", "y1"))
            if slab in panels and Edge.CLAMPED in groups[slab,].edges
            for wall, slab_edge in _SLAB_EDGES.items()
        ]
        joined = make_compatible(panels, [*_CORNERS, *joints])
        results.append(HandCase(case.name, tank.vertical_load(case), joined))
    return results


def _joints(tank: BoxTank, on_walls: Pressure) -> tuple[Edge, Edge]:
    """At the foot and the top of the walls: clamped where both panels turn against each other."""
    elevated = isinstance(tank.support, Columns)
    outwards = on_walls.force > _ROUND_OFF * on_walls.absolute_force
    foot = Edge.SIMPLE if outwards and not elevated else Edge.CLAMPED
    if tank.lid is None:
        return foot, Edge.FREE
    return foot, Edge.SIMPLE if elevated or outwards or tank.lid.hinged else Edge.CLAMPED


def _plates(tank: BoxTank, case: LoadCase, notices: Notices) -> dict[Group, Plate]:
    on_walls = Pressure.of(case.wall_pressure, tank.height)
    foot, top = _joints(tank, on_walls)
    if _changes_sign(on_walls):
        notices.warn("PRESSURE_CHANGES_SIGN", case=case.name)

    def slab(thickness: float, edge: Edge, outwards: float) -> Plate:
        pressure = Pressure.of([Ramp(outwards, outwards, tank.width)], tank.width)
        edges = Edges(edge, edge, edge, edge)
        return Plate(tank.length, tank.width, thickness, tank.material, edges, pressure)

    def wall(length: float) -> Plate:
        edges = Edges(Edge.CLAMPED, Edge.CLAMPED, foot, top)
        return Plate(length, tank.height, tank.wall_thickness, tank.material, edges, on_walls)

    unit_weight = case.weight_factor * tank.material.unit_weight
    on_base = unit_weight * tank.base_thickness + case.base_pressure
    if not isinstance(tank.support, Columns):
        # The ground reacts evenly. Uplift takes from that reaction as much as it adds itself, so
        # what is left to bend the base is always the load that comes down the walls.
        on_base -= tank.vertical_load(case) / tank.plan_area
    plates: dict[Group, Plate] = {("base",): slab(tank.base_thickness, foot, on_base)}
    if tank.lid:
        on_lid = unit_weight * tank.lid.thickness + case.lid_pressure
        plates["lid",] = slab(tank.lid.thickness, top, -on_lid)
    plates["wall_south", "wall_north"] = wall(tank.length)
    plates["wall_west", "wall_east"] = wall(tank.width)
    return plates


def _changes_sign(pressure: Pressure) -> bool:
    opposing = (pressure.absolute_force - abs(pressure.force)) / 2
    return opposing > _MINOR_SHARE * pressure.absolute_force


def _equivalent_triangle(pressure: Pressure, height: float) -> Pressure | None:
    """Full height, with the same resultant. None where it would hide a change of sign."""
    if _changes_sign(pressure):
        return None
    return Pressure.of([Ramp(2 * pressure.force / height, 0.0, height)], height)
