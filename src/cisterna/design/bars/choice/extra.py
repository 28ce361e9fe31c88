"""Where the base mesh of a zone with extra bars is not enough."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from cisterna.codes.check import ALLOWED
from cisterna.design import checks, shear
from cisterna.design.bars.choice.boxes import apart, hull
from cisterna.design.demands import PanelDemand, Zone
from cisterna.design.layer import GROUPS, Bars, Forces, Layer
from cisterna.design.punching import PointDemand, Punched
from cisterna.design.section import ratios_under
from cisterna.mechanics.arrays import TIE, Floats

_SHARES = np.r_[0, np.geomspace(0.15, 1, 36)]
"""Of a pair of forces that the base fails under, among which the greatest that passes is sought."""
_PUNCHING_WIDTH = 3
"""Depths to each side of a column, over which both standards take the ratio of steel."""
_BEYOND_THE_RINGS = 2.5
"""Depths: from the column to the first ring of links, and from the last to the outer perimeter."""


def short_of_steel(panel: PanelDemand, zone: Zone, layer: Layer, base: Bars) -> Floats:
    """Boxes that hold every point of the zone at which the base fails any check."""
    whole = panel.spots[zone.axis, zone.edge]
    everywhere = *checks.detailing(layer, base), *checks.against_restraint(layer, base)
    if not whole.count or any(np.max(check.ratios) > ALLOWED for check in everywhere):
        return whole.boxes
    found = []
    demands = [panel, *([panel.young[1]] if panel.young and layer.young else [])]
    for demand, age in zip(demands, (layer, *layer.young), strict=True):
        for group in GROUPS:
            if not getattr(age, group).is_empty and len((limits := _limits(age, group, base))[0]):
                found += getattr(demand, group)[zone].may_reach(*limits)
    return np.concatenate(found) if sum(map(len, found)) else whole.boxes


def _limits(layer: Layer, group: str, base: Bars) -> tuple[Floats, Floats]:
    """For each pair of forces that the base fails under, one in proportion that it just passes."""
    forces: Forces = getattr(layer, group)
    failing = np.flatnonzero(_fails(layer, group, forces, base))
    if not len(failing):
        return np.zeros(0), np.zeros(0)
    forces, shares = forces.rows(failing), _SHARES[1:]
    scaled = (np.outer(own, shares).ravel() for own in (forces.value, forces.axial))
    trials = Forces(np.repeat(forces.cases, len(shares)), *scaled)
    first = _fails(layer, group, trials, base).reshape(len(failing), -1).argmax(axis=1)
    return _SHARES[first] * forces.value, _SHARES[first] * forces.axial


def _fails(layer: Layer, group: str, forces: Forces, base: Bars) -> Floats:
    own = replace(layer, **{group: forces})  # type: ignore[arg-type]
    # The links were sized for the zone's bars, so the base alone must do without them.
    is_shear = group == "shears"
    ratios = shear.without_links(own, base).ratios if is_shear else ratios_under(own, group, base)
    return np.asarray(ratios.ravel() > ALLOWED)


def round_columns(
    points: Sequence[PointDemand], punching: Sequence[Punched], outer: bool, depth: float
) -> Iterator[Floats]:
    """Boxes in which punching counts on the bars of this face's edge zones.

    `punching` starts with the results of `points`, in their order.
    """
    boxes, pulled = [], []
    for point, punched in zip(points, punching, strict=False):
        site, forces = point.site, point.on_slab[:, :3] @ point.site.axes[2]
        if punched.perimeter and site.footprint:
            linked = (punched.rings - 1) * punched.ring_spacing + _BEYOND_THE_RINGS * depth
            half = np.array(site.footprint[:2]) / 2 + max(_PUNCHING_WIDTH * depth, linked)
            boxes.append([site.place - half, site.place + half])
            # A force along the normal puts the outer face in tension.
            pulled.append(bool(((forces if outer else -forces) > TIE * abs(forces).max()).any()))
    if any(pulled):
        yield from _grouped(np.array(boxes)[pulled])


def _grouped(boxes: Floats) -> Iterator[Floats]:
    """Columns whose boxes meet may punch through together, with all that lies between them."""
    for coordinate in (0, 1):
        if len(groups := apart(boxes, coordinate, 0)) > 1:
            for own in groups:
                yield from _grouped(own)
            return
    yield hull(boxes)
