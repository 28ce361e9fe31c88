"""A `shell` and its result in space."""

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.scenery.around import SupportSymbols, add_ground, site_of
from cisterna.analyses.shared.scenery.parts import Scenery, SeenLength, SeenMember, SeenPanel
from cisterna.analyses.shared.scenery.readings import ResultAtNodes, of_finite_elements
from cisterna.analyses.shell.geometry import Space, read_panels
from cisterna.analyses.shell.job import ShellInput
from cisterna.analyses.shell.members import read_members
from cisterna.analyses.shell.pools import add_liquids, enclosed
from cisterna.design.actions import ActionType
from cisterna.errors import JobError
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.plates.model import Edge
from cisterna.structures.shell.members import ShellMember
from cisterna.structures.shell.model import ShellPanel, Structure
from cisterna.v1.shell_pb2 import Shell, ShellResult

_AXES = "A panel's x runs along its first side, and its normal follows the right-hand rule."
_MOST_LEVELS = 4


def _parts(
    given: Shell, origin: Floats, panels: Sequence[ShellPanel], members: Sequence[ShellMember]
) -> Scenery:
    seen = Scenery(
        [SeenPanel(one.name, one.outline, one.thickness, one.is_concrete) for one in panels],
        [SeenMember(m.name, m.rod.ends, m.rod.axes, m.rod.section, m.is_concrete) for m in members],
        notes=["Dimensions are between mid-surfaces."],
        source_ids={one.name: one.source_id for one in given.panels}
        | {one.name: one.source_id for one in given.members},
        origin=origin,
    )
    low, high = seen.bounds
    seen.measure_box(low, high, "extent along x", "extent along y", "height")
    seen.list_thicknesses([one.thickness for one in panels])
    return seen


def bare_scenery(given: Shell) -> Scenery | None:
    """The panels and members of a job that is not sound. None unless they are."""
    # A model may lack its concrete too, and any will do for a picture.
    reader = Reader(Shell(panels=given.panels, members=given.members))
    reader.message.concrete.fck_mpa = 30
    if given.HasField("weld_tolerance_m"):
        reader.message.weld_tolerance_m = given.weld_tolerance_m
    try:
        space = Space(reader)
        reader.finish()
        panels = read_panels(reader, space)
        members = read_members(reader, space, {one.name: n for n, one in enumerate(panels)})
        reader.finish()
    except JobError:
        return None
    return _parts(given, space.origin, panels, members) if panels or members else None


def scenery(given: Shell, job: ShellInput, found: ShellResult | None) -> Scenery:
    structure = job.joints.structure
    seen = _parts(given, structure.origin, structure.panels, structure.members)
    symbols = SupportSymbols(seen)
    for support in structure.supports:
        symbols.add(support.place, bool({3, 4} & set(support.fixed)))
    for part, panel in zip(seen.panels, structure.panels, strict=True):
        for side, edge in enumerate(panel.supports):
            if edge is not Edge.FREE:
                symbols.add_to_side(part, side, edge is Edge.CLAMPED)
    for level in add_liquids(seen, structure)[:_MOST_LEVELS]:
        seen.measures.append(SeenLength("liquid level", level + structure.origin[2]))
    _add_ground(seen, given, structure)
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
    # Uplift often has its own level, for the slab's thickness, so the earth's comes first.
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
    fills: list[tuple[BaseGeometry, float]] = [(site_of(seen), level) for level in loaded]
    if len(loaded) > 1:
        levels = sorted(loaded, reverse=True)[:_MOST_LEVELS]
        fills = [(_beside(seen, loaded[level]), level) for level in levels]
    add_ground(seen, underside, fills, footprint, sorted(tables)[-_MOST_LEVELS:], bool(bearing))


def _beside(seen: Scenery, names: set[str]) -> BaseGeometry:
    """The ground next to these panels, in plan."""
    outlines = [one.outline for one in seen.panels if one.name in names]
    plans = [shapely.MultiPoint(np.round(one.sides[:, 0, :2], 6)).convex_hull for one in outlines]
    near = shapely.buffer(plans, seen.margin, cap_style="flat", join_style="mitre")
    return shapely.union_all(near) & site_of(seen)


def readings(found: ShellResult, scenery: Scenery) -> ResultAtNodes:
    return of_finite_elements(found.cases, scenery, _AXES)
