"""A `shell` and its result in space."""

import numpy as np
import shapely

from cisterna.analyses.shared.scenery.around import SupportSymbols, add_ground, site_of
from cisterna.analyses.shared.scenery.parts import FlatPart, Measure, Scenery, StraightPart
from cisterna.analyses.shared.scenery.readings import Readings, of_finite_elements
from cisterna.analyses.shell.job import ShellInput
from cisterna.analyses.shell.pools import add_liquids, enclosed
from cisterna.design.actions import ActionType
from cisterna.mechanics.plates.model import Edge
from cisterna.structures.shell.model import Structure
from cisterna.v1.shell_pb2 import Shell, ShellResult

_AXES = "A panel's x runs along its first side, and its normal follows the right-hand rule."
_MOST_LEVELS = 4


def scenery(given: Shell, job: ShellInput, found: ShellResult | None) -> Scenery:
    structure = job.joints.structure
    seen = Scenery(origin=structure.origin)
    seen.panels = [
        FlatPart(p.name, p.outline, p.thickness, p.is_concrete) for p in structure.panels
    ]
    seen.members = [
        StraightPart(one.name, one.rod.ends, one.rod.axes, one.rod.section, one.is_concrete)
        for one in structure.members
    ]
    symbols = SupportSymbols(seen)
    for support in structure.supports:
        symbols.add(support.place, bool({3, 4} & set(support.fixed)))
    for part, panel in zip(seen.panels, structure.panels, strict=True):
        for side, edge in enumerate(panel.supports):
            if edge is not Edge.FREE:
                symbols.add_to_side(part, side, edge is Edge.CLAMPED)
    low, high = seen.bounds
    seen.measure_box(low, high, "extent along x", "extent along y", "height")
    for level in add_liquids(seen, structure)[:_MOST_LEVELS]:
        seen.measures.append(Measure("liquid level", level + structure.origin[2]))
    _add_ground(seen, given, structure)
    seen.list_thicknesses([one.thickness for one in seen.panels])
    seen.notes.append("Dimensions are between mid-surfaces.")
    return seen


def _add_ground(seen: Scenery, given: Shell, structure: Structure) -> None:
    datum, (low, high) = structure.origin[2], seen.bounds[:, 2]
    loaded: dict[float, set[str]] = {}
    tables = set()
    uplifts = {
        one.case for one in structure.loads if one.load.action.type is ActionType.GROUNDWATER
    }
    liquids = {one.case for one in structure.loads if one.load.action.type is ActionType.LIQUID}
    for case in given.load_cases:
        for load in case.loads:
            if load.HasField("earth"):
                names = load.panels or [one.name for one in seen.panels]
                loaded.setdefault(load.earth.surface_z_m - datum, set()).update(names)
                if load.earth.HasField("groundwater_z_m"):
                    tables.add(load.earth.groundwater_z_m - datum)
    # Uplift often has a level of its own, for the slab's thickness, so that of the earth comes first.
    tables = tables or {
        load.fluid.surface_z_m - datum
        for case in given.load_cases
        for load in case.loads
        if load.HasField("fluid") and case.name in uplifts - liquids
    }
    bearing = [
        one.outline.sides[..., 2].min() - one.thickness / 2
        for one in structure.panels
        if one.subgrade
    ]
    bearing += [
        one.rod.at(distance)[2]
        for one in structure.members
        for bed in one.beds
        for distance in [max(bed.start, bed.end, key=lambda d: one.rod.at(d)[2])]
    ]
    if not (loaded or tables or bearing):
        return
    underside = float(max(bearing, default=low))
    footprint = enclosed(seen.panels, (underside + min(max(loaded, default=high), high)) / 2)
    fills = [(site_of(seen), level) for level in loaded]
    if len(loaded) > 1:
        levels = sorted(loaded, reverse=True)[:_MOST_LEVELS]
        fills = [(_beside(seen, loaded[level]), level) for level in levels]
    add_ground(seen, underside, fills, footprint, sorted(tables)[-_MOST_LEVELS:], bool(bearing))


def _beside(seen: Scenery, names: set[str]) -> shapely.Polygon:
    """The ground next to these panels, in plan."""
    outlines = [one.outline for one in seen.panels if one.name in names]
    plans = [shapely.MultiPoint(np.round(one.sides[:, 0, :2], 6)).convex_hull for one in outlines]
    near = shapely.buffer(plans, seen.margin, cap_style="flat", join_style="mitre")
    return shapely.union_all(near) & site_of(seen)


def readings(found: ShellResult, scenery: Scenery) -> Readings:
    return of_finite_elements(found.cases, scenery, _AXES)
