"""Loads on a polygon that the user drew: what it covers, and whether it may punch through."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.design.actions import BACKFILL, ActionType
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.polygons import Shape
from cisterna.notices import Notice
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.loads import part_of, resultant
from cisterna.structures.shell.model import ShellPanel

_THICKNESSES, _OF_THE_SPAN = 6, 1 / 5
"""A patch that is wider than both is spread over enough elements for their shear to count."""
_DEPTH = 0.75
"""Of the thickness."""
_HARMLESS_SHEAR, _HARMLESS_AT_FACE = 150, 2000
"""In kPa, two depths from a patch and at its edge: about half of what the least slab resists."""


class FlatRegion(NamedTuple):
    origin: Floats
    axes: Floats
    """Rows x, y and normal."""
    polygon: shapely.Polygon

    def flat(self, positions: Floats) -> Floats:
        return np.asarray((positions - self.origin) @ self.axes[:2].T)


def covered_by(region: FlatRegion, panel: ShellPanel, tolerance: float) -> Shape:
    """The part of the panel's plane, round the panel, that a region covers along its normal."""
    outline = panel.outline
    box = shapely.box(*outline.polygon.buffer(1).bounds)
    origin, mapping = region.flat(outline.origin[None])[0], outline.axes[:2] @ region.axes[:2].T
    if abs(outline.axes[2] @ region.axes[2]) * box.length / 4 > tolerance:
        seen = shapely.transform(box, lambda points: origin + points @ mapping)
        inverse = np.linalg.inv(mapping)
        common = part_of(seen, region.polygon)
        return shapely.transform(common, lambda points: (points - origin) @ inverse)
    # Seen edge on, the panel is a line. What only runs along the region's rim is left out.
    depth = outline.axes[:2] @ region.axes[2]
    depth /= np.linalg.norm(depth)
    along, far = depth[::-1] * [-1, 1], 2 * box.length + float(np.abs(box.bounds).max())
    run = along @ mapping
    trace = shapely.LineString([origin - far * run, origin + far * run])
    core, strips = region.polygon.buffer(-tolerance), []
    for piece in shapely.get_parts(trace.intersection(region.polygon)):
        if piece.intersects(core):
            ends = (shapely.get_coordinates(piece) - origin) @ run
            strip = shapely.box(ends.min(), -far, ends.max(), far)
            strips.append(shapely.transform(strip, lambda at: at @ np.array([along, depth])))
    return part_of(shapely.union_all(strips), box)


def unchecked_patches(joints: Joints, combinations: Sequence[Combination]) -> Iterator[Finding]:
    """For each panel on which a small patch is heavy enough that it might punch."""
    structure = joints.structure
    weights = np.array([one.weights for one in combinations if one.purpose is Purpose.STRENGTH])
    for index, patches in _small_patches(joints).items() if len(weights) else ():
        panel, (shapes, loads, forces) = structure.panels[index], zip(*patches, strict=True)
        depth, tree = _DEPTH * panel.thickness, shapely.STRtree(shapes)
        factored = abs(weights[:, list(loads)]) * forces
        for shape in shapes:
            zone = shape.buffer(2 * depth)
            force = float(factored[:, tree.query(zone, "intersects")].sum(axis=1).max())
            perimeter = zone.exterior.intersection(panel.outline.polygon).length or shape.length
            if force > depth * min(_HARMLESS_SHEAR * perimeter, _HARMLESS_AT_FACE * shape.length):
                notice = Notice("PUNCHING_NOT_CHECKED.region", panel=panel.name, force_kn=force)
                yield Finding("punching", Place(panel.name, panel.name), notice)
                break


def _small_patches(joints: Joints) -> dict[int, list[tuple[shapely.Polygon, int, float]]]:
    """By panel: each one's shape, the number of its load, and the size of its force."""
    found = defaultdict(list)
    for number, load in enumerate(joints.structure.loads):
        # Liquid and earth lie between walls or along them, however narrow the strip.
        if (load.load.needs or load.load.action).type in (ActionType.LIQUID, *BACKFILL):
            continue
        for piece, terms in load.applied.surface.items():
            panel, region = joints.structure.panels[piece.panel], terms[0].region
            if not panel.is_concrete or not isinstance(region, shapely.MultiPolygon):
                continue
            widest = max(_THICKNESSES * panel.thickness, _OF_THE_SPAN * joints.widths[piece.panel])
            for shape in shapely.get_parts(part_of(panel.outline.polygon, region)):
                if 4 * shape.area / shape.length < widest:
                    force: Floats = resultant(panel, terms, shape).force
                    found[piece.panel].append((shape, number, float(np.linalg.norm(force))))
    return found
