"""Actions spread over surfaces."""

import numpy as np
import shapely

from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.draft.surface_loads import add_uniform_load, add_varying_load
from cisterna.files.bim.ifc.analysis.load_values import LoadSamples, is_local, is_projected
from cisterna.files.bim.ifc.analysis.parts import ReadParts
from cisterna.files.bim.ifc.analysis.regions import CoveredPart
from cisterna.files.bim.ifc.analysis.topology import items_of
from cisterna.files.bim.ifc.file import Entity
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell


def add_area_load(
    parts: ReadParts,
    action: Entity,
    entry: Entry,
    case: Shell.LoadCase,
    samples: LoadSamples,
    part: CoveredPart,
) -> None:
    draft, name, shared = parts.draft, part.placed.panel.name, parts.topology.shared.axes
    # An action's own face sets its local system.
    drawn = part.piece if part.piece and part.piece.is_stated else part.placed
    if not drawn.is_stated and (is_local(action) or samples.locations is not None):
        entry.note(Notice("ASSUMED.local_axes"))
    values = samples.values
    if is_projected(action):
        values = values * abs(shared @ part.placed.outline.axes[2])
    values = values @ (drawn.system.axes if is_local(action) else shared)
    if len(values) == 1:
        for region in part.regions():
            add_uniform_load(draft, entry, case, name, values[0], region)
        return
    points = samples.points if samples.locations is None else drawn.system.place(samples.locations)
    if getattr(action, "PredefinedType", None) == "ISOCONTOUR":
        entry.note(Notice("ASSUMED.contours"))
        if points is None:
            points, values = _on_contours(parts, action, values)
        _add_between_samples(parts, entry, case, part, points, values)
    elif points is None:
        raise ValueError("the samples have no locations")
    else:
        for region in part.regions():
            add_varying_load(draft, entry, case, name, points, values, region)


def _on_contours(parts: ReadParts, action: Entity, values: Floats) -> tuple[Floats, Floats]:
    """Each value belongs to the curve in the same place of the list."""
    curves = [parts.topology.curves.whole(one).points for one in items_of(action, "IfcCurve")]
    points = parts.topology.system(action).place(np.vstack(curves))
    return points, np.repeat(values, [len(curve) for curve in curves], axis=0)


def _add_between_samples(
    parts: ReadParts,
    entry: Entry,
    case: Shell.LoadCase,
    part: CoveredPart,
    points: Floats,
    values: Floats,
) -> None:
    """Linear over all of them if it can be, and else in each triangle between them."""
    flat = part.placed.outline.flat(points)
    terms, cloud = np.column_stack([flat, np.ones(len(flat))]), shapely.MultiPoint(flat)
    fitted = terms @ np.linalg.lstsq(terms, values)[0]
    if abs(fitted - values).max() <= 1e-4 * abs(values).max():
        cells = [(cloud.convex_hull, np.arange(len(flat)))]
    else:
        cells = []
        for triangle in shapely.get_parts(shapely.delaunay_triangles(cloud)):
            corners = shapely.get_coordinates(triangle)[:3]
            cells.append((triangle, np.linalg.norm(flat - corners[:, None], axis=2).argmin(axis=1)))
    for cell, own in cells:
        for region in part._replace(shape=part.shape & cell).regions():
            name = part.placed.panel.name
            add_varying_load(parts.draft, entry, case, name, points[own], values[own], region)
