"""From the bars of a panel's zones to the meshes of its faces."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import shapely

from cisterna.design.bars.choice.boxes import few_boxes
from cisterna.design.bars.choice.extra import round_columns, short_of_steel
from cisterna.design.bars.choice.need import with_ends_and_laps
from cisterna.design.bars.choice.runs import MeshRun
from cisterna.design.bars.meshes import FaceMesh, MeshPlace
from cisterna.design.demands import PanelDemand, Zone
from cisterna.design.panels import outer_direction
from cisterna.design.punching import PointDemand, Punched
from cisterna.design.section import Reinforced
from cisterna.mechanics.arrays import Floats

_NARROWEST = 0.02
"""Of a box, so that even one point on a zone's rim gets an area."""


def meshes_of(
    panel: PanelDemand,
    zones: Mapping[Zone, Reinforced],
    points: Sequence[PointDemand],
    punching: Sequence[Punched],
    runs: Mapping[tuple[str, int], MeshRun],
    stock_length: float,
) -> Iterator[tuple[MeshPlace, FaceMesh]]:
    """Each zone must have its `need`. `punching` starts with the results of `points`."""
    for outer, axis in dict.fromkeys(zone[:2] for zone in zones):
        own = {zone: steel for zone, steel in zones.items() if zone[:2] == (outer, axis)}
        light = max(own.values(), key=lambda steel: steel.bars.spacing)
        layer, base = light.layer, light.bars
        extents = {edge: panel.extents[axis, edge] for _, _, edge in own}
        if run := runs.get((panel.name, axis)):
            extents = {edge: run.of(extent, edge) for edge, extent in extents.items()}
        needs = [(steel.need or 0.0, extents[zone.edge]) for zone, steel in own.items()]
        # Where the checks ignore the layers, one still lies behind the other.
        is_behind = axis != outer_direction(panel)
        crossing = [s.bars.diameter for z, s in zones.items() if z[:2] == (outer, 1 - axis)]
        over = is_behind * max(crossing, default=0.0)
        has_links = any(steel.links for steel in own.values())
        mesh = FaceMesh(
            base,
            inset=layer.rules.cover + over + base.diameter / 2,
            anchorage=light.anchorage,
            lap=light.lap,
            shift=layer.rules.standard.shift(light.depth, has_links),
            anchored_need=sum(
                area * with_ends_and_laps(extent, layer, base.diameter, stock_length)
                for area, extent in needs
            ),
        )
        for zone, steel in own.items():
            if steel.bars != base:
                boxes = [short_of_steel(panel, zone, steel.layer, base)]
                if zone.edge:
                    deepest = max(other.depth for other in zones.values())
                    boxes += round_columns(points, punching, outer, deepest)
                mesh = _with_extra(mesh, few_boxes(np.concatenate(boxes), axis, mesh.anchorage))
        yield MeshPlace(panel.name, outer, axis), mesh


def _with_extra(mesh: FaceMesh, boxes: Floats) -> FaceMesh:
    if boxes.shape[2] == 1:
        return mesh._replace(extra_stretches=tuple(map(tuple, boxes[..., 0].tolist())))
    grown = np.maximum(_NARROWEST - (boxes[:, 1] - boxes[:, 0]), 0) / 2
    corners = np.hstack([boxes[:, 0] - grown, boxes[:, 1] + grown]).round(6)
    return mesh._replace(extra=shapely.union_all(shapely.box(*corners.T)).simplify(0))
