"""Load panels: they have no stiffness, and hand loads to the nearest nodes, edges or beams."""

from itertools import pairwise

import numpy as np
import shapely

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.loads import Loader
from cisterna.files.bim.draft.locating import DraftLocator
from cisterna.files.bim.saf.axes import local_z
from cisterna.files.bim.saf.book import Record, RowError, named
from cisterna.files.bim.saf.curves import edges_of, ring_of
from cisterna.files.bim.saf.source import Face, SafModel
from cisterna.files.bim.saf.surfaces import is_flat, normal_of, surface_axes
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.outline import Outline
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_CELLS = 60
"""Along each side of the grid whose cells are handed out."""
_ACROSS_THE_SPAN = 1e4
"""How much further a distance counts across the way that a one-way panel spans."""


class LoadPanels:
    def __init__(self, model: SafModel, loader: Loader) -> None:
        self._model, self._loader, self._locator = model, loader, DraftLocator(model.draft)
        model.each("StructuralSurfaceActionDistribution", ModelPart.OTHER_ELEMENT, self._read)

    def _read(self, record: Record, entry: Entry) -> None:
        model = self._model
        edges = edges_of(entry, model.nodes_of(record), record.items("Edges"), True)
        if not is_flat(ring := ring_of(edges)):
            raise RowError(Notice("saf.not_flat"))
        face = Face(entry, record, edges)
        face.panels[""] = surface_axes(model, face, local_z(normal_of(ring), model.world))
        model.define(model.load_panels, record, face)
        entry.in_job = True

    def _bearers(self, face: Face, plane: Outline) -> list[Floats]:
        """Each is a point or the ends of a line."""
        model, record = self._model, face.record
        kind = record.choice("Type", "beamsandedges", "edges", "nodes")
        if kind == "nodes":
            return [node[None] for node in model.nodes_of(record) if self._carries(node[None])]
        sides = [np.array(ends) for edge in face.edges for ends in pairwise(edge)]
        beams = []
        if kind == "beamsandedges":
            chosen = [named(name, model.bars) for name in record.items("Load applied to")]
            for leg in [leg for legs in chosen for leg in legs] or model.legs():
                if abs(plane.local(leg.ends)[:, 2]).max() <= TOLERANCE:
                    beams.append(leg.ends)
        return [place for place in (*beams, *sides) if self._carries(place)]

    def _carries(self, place: Floats) -> bool:
        return self._locator.on_structure(place)

    def distribute(self, entry: Entry, case: Shell.LoadCase, face: Face, traction: Floats) -> None:
        ring = ring_of(face.edges)
        plane = Outline("", ring[0], face.panels[""], ())
        shape = shapely.Polygon(plane.flat(ring))
        near = shape.buffer(2 * TOLERANCE)
        bearers = [
            own
            for own in self._bearers(face, plane)
            if near.intersects(shapely.MultiPoint(plane.flat(own)).convex_hull)
        ]
        if not bearers:
            entry.note(Notice("LEFT_OUT.load_off_structure"))
            return
        way = face.record.choice("Distribution to", "twoway", "onewayx", "onewayy")
        if way != "twoway" and not face.has_x_axis:
            raise RowError(Notice("saf.in_plane"))
        scale = np.where([way == "onewayy", way == "onewayx"], _ACROSS_THE_SPAN, 1.0)
        centres, areas = _cells(shape)
        points = shapely.points(centres * scale)
        hulls = [shapely.MultiPoint(plane.flat(own) * scale).convex_hull for own in bearers]
        gaps = np.array([shapely.distance(hull, points) for hull in hulls])
        nearest = gaps <= gaps.min(axis=0) + 1e-9
        entry.note(Notice("ASSUMED.load_panel"))
        for place, own in zip(bearers, nearest * areas / nearest.sum(axis=0), strict=True):
            load = np.concatenate([traction * own.sum(), np.zeros(3)])
            if len(place) == 1:
                self._loader.at_point(entry, case, place[0], load)
            elif own.any():
                start, end = plane.flat(place)
                length = float(np.linalg.norm(end - start))
                at = np.clip((own @ centres / own.sum() - start) @ (end - start) / length**2, 0, 1)
                # The linear load with the same sum and the same centre.
                loads = np.outer([4 - 6 * at, 6 * at - 2], load / length)
                self._loader.along_line(entry, case, place, loads)


def _cells(shape: shapely.Polygon) -> tuple[Floats, Floats]:
    """Their centres and areas."""
    low, high = np.reshape(shape.bounds, (2, 2))
    size = (high - low) / _CELLS
    corners = low + np.indices((_CELLS, _CELLS)).reshape(2, -1).T * size
    cells = shapely.intersection(shapely.box(*corners.T, *(corners + size).T), shape)
    cells = cells[shapely.area(cells) > 0]
    return shapely.get_coordinates(shapely.centroid(cells)), shapely.area(cells)
