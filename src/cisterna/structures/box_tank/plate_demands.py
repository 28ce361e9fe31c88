"""The demands on a box tank's panels, from isolated plates."""

from collections.abc import Sequence

import numpy as np

from cisterna.design.bars.choice.spots import Spots
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.demands import Extent, PanelDemand
from cisterna.mechanics.arrays import Floats
from cisterna.structures.box_tank.isolated_plates import HandCase
from cisterna.structures.box_tank.meshing import TWINS, box_panels
from cisterna.structures.box_tank.model import BoxTank
from cisterna.structures.surroundings import Subgrade

_PULLED_BY = {
    "base": (("wall_west", 2), ("wall_south", 2)),
    "lid": (("wall_west", 3), ("wall_south", 3)),
    "wall_south": (("wall_west", 0), ("base", 2)),
    "wall_west": (("wall_south", 0), ("base", 0)),
}
"""For x and y: the neighbour whose reaction is a panel's direct tension, and its side."""


def demand_from_plates(
    tank: BoxTank, name: str, cases: Sequence[Combination], solved: list[HandCase]
) -> PanelDemand:
    twin = TWINS.get(name, name)
    outline = next(outline for outline in box_panels(tank) if outline.name == twin)
    size = np.array([tank.length, tank.width, tank.height])[outline.along]
    area, is_wall = float(size.prod()), outline.across != 2
    on_ground = name == "base" and isinstance(tank.support, Subgrade)
    upright = (0, 1, 0) if is_wall else (0, 0, 1 if outline.position else -1)
    demand = PanelDemand(
        name,
        outline.thickness,
        area,
        area * (2 if is_wall else not on_ground),
        upright,
        size.max() <= 2 * size.min(),
    )
    own = [case.panels[name] for case in solved]
    strength = np.array([case.purpose is Purpose.STRENGTH for case in cases])
    factored = [case for case in cases if case.purpose is Purpose.STRENGTH]
    twists = np.array([[max(map(abs, panel.solution.mxy or (0.0,)))] for panel in own])
    for axis, (neighbour, side) in enumerate(_PULLED_BY[twin]):
        pulls = np.array([[max(case.panels[neighbour].reactions[side].mean, 0)] for case in solved])
        if is_wall and axis:
            pulls *= not isinstance(tank.support, Subgrade)
        # A hanging base's pull counts for cracks and shear; for strength it has its own hangers.
        on_shear, pulls = pulls, pulls * ~(strength[:, None] & bool(is_wall and axis))
        bendings = [(panel.solution.bending_x, panel.solution.bending_y)[axis] for panel in own]
        at_edges = np.array([[*bending.along_start, *bending.along_end] for bending in bendings])
        # The tributary areas give a side's mean; its peak is taken from theory where there is one.
        shears = np.array(
            [
                [
                    max(
                        abs(v)
                        for v in (p.solution.vx, p.solution.vy)[axis]
                        or [r.mean for r in p.reactions[2 * axis : 2 * axis + 2]]
                    )
                ]
                for p in own
            ]
        )
        in_span = np.array([bending.in_span for bending in bendings])
        demand.add(axis, False, cases, in_span, pulls + 0 * in_span, 0 * in_span)
        worst = abs(at_edges) >= abs(at_edges).max(axis=1, keepdims=True)
        demand.add(axis, True, cases, at_edges, pulls + 0 * at_edges, None)
        for_shear = at_edges, on_shear + 0 * at_edges, shears * worst
        demand.add_shears(axis, True, factored, *(part[strength] for part in for_shear))
        # Span moments reach into the edge zone, and the corners twist.
        demand.add(axis, True, cases, in_span, pulls + 0 * in_span, 0 * in_span)
        demand.add(axis, True, cases, 0 * twists, pulls, 0 * twists, twists)
        lay_out_zones(demand, axis, size, outline.span / 4)
    return demand


def lay_out_zones(demand: PanelDemand, axis: int, size: Floats, reach: float) -> None:
    length, width = float(size[axis]), float(size[1 - axis])
    between = length - 2 * reach
    demand.extents[axis, True] = Extent(2 * reach * width, reach, ends=2 * width, run=length)
    demand.extents[axis, False] = Extent(between * width, between, run=length)
    boxes = np.array([[0 * size, size]] * 3, dtype=float)
    boxes[..., axis] = [(0, reach), (length - reach, length), (reach, length - reach)]
    demand.spots[axis, True] = Spots.without_fields(boxes[:2])
    demand.spots[axis, False] = Spots.without_fields(boxes[2:])
