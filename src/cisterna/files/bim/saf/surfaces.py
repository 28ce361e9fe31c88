"""2D members, with their openings, regions and internal edges."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from functools import partial

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.saf.axes import across, frame, local_z, turned, unit
from cisterna.files.bim.saf.book import Record, RowError, key_of
from cisterna.files.bim.saf.covers import are_rims_unchanged
from cisterna.files.bim.saf.curves import edges_of, ring_of
from cisterna.files.bim.saf.extras import COVERED, EXTRAS, ROLE
from cisterna.files.bim.saf.source import Face, SafModel, attempt
from cisterna.files.bim.saf.thickness import thickness_of
from cisterna.files.bim.saf.units import ANGLE, PLAIN
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.outline import Outline
from cisterna.notices import Notice

_UP = np.array([0.0, 0.0, 1.0])


def normal_of(ring: Floats) -> Floats:
    offsets = ring - ring.mean(axis=0)
    return unit(np.cross(offsets, np.roll(offsets, -1, axis=0)).sum(axis=0))


def is_flat(ring: Floats) -> bool:
    return bool(abs((ring - ring.mean(axis=0)) @ normal_of(ring)).max() <= TOLERANCE)


def surface_axes(model: SafModel, face: Face, z: Floats) -> Floats:
    """Where the file fixes no one x axis, any will do for what acts along z."""
    kind = face.record.word("LCS Type")
    given = across(model.coordinates(face.record, PLAIN, 0), z)
    if given is None or kind not in ("xbyvector", "ybyvector"):
        face.has_x_axis = False
        return frame(unit(np.cross(z, np.eye(3)[abs(z).argmin()])), z)
    axes = frame(given if kind == "xbyvector" else np.cross(given, z), z)
    return turned(axes, 2, face.record.number("LCS Rotation", ANGLE, 0))


class SurfaceReader:
    def __init__(self, model: SafModel) -> None:
        self._model = model
        self._faces: list[Face] = []
        self._keeps_covers = are_rims_unchanged(model)
        self._openings: dict[Entry, list[Face]] = defaultdict(list)
        self._regions: dict[Entry, list[Face]] = defaultdict(list)
        titles = "StructuralSurfaceConnection", "StructuralSurfaceActionThermal"
        self._set_apart: set[str] = set()
        """The regions that bear what only a whole panel can."""
        for record in (record for title in titles for record in model.rows(title)):
            with suppress(RowError):
                self._set_apart.add(record.text("2D Member Region"))

    def read(self) -> None:
        model = self._model
        model.each("StructuralSurfaceMember", ModelPart.SURFACE, self._surface)
        model.each("StructuralSurfaceMemberOpening", ModelPart.OTHER_ELEMENT, self._opening)
        model.each("StructuralSurfaceMemberRegion", ModelPart.OTHER_ELEMENT, self._region)
        # Slabs alone have no inside for the order of their nodes to mark, so they face as local z.
        self._faces_up = key_of(EXTRAS) not in model.book.model and all(
            np.ptp(ring_of(face.edges)[:, 2]) <= TOLERANCE for face in self._faces
        )
        for face in self._faces:
            attempt(face.record, face.entry, partial(self._build, face))
        model.inner_edges = model.table("StructuralCurveEdge", self._inner_edge)

    def _face(self, record: Record, entry: Entry, parent: Face | None = None) -> Face:
        normal = normal_of(ring_of(parent.edges)) if parent else _UP
        edges = edges_of(entry, self._model.nodes_of(record), record.items("Edges"), True, normal)
        entry.source_id = record.text("Id")[:200]
        normal_of(ring := ring_of(edges))
        if parent:
            offsets = (ring - parent.edges[0][0]) @ normal
            if abs(offsets).max() > 2 * TOLERANCE or not is_flat(ring_of(parent.edges)):
                raise RowError(Notice("saf.off_surface"))
        return Face(entry, record, edges, parent)

    def _surface(self, record: Record, entry: Entry) -> None:
        self._faces.append(face := self._face(record, entry))
        self._model.define(self._model.surfaces, record, face)
        if record.word("Behaviour in analysis") not in ("", "isotropic"):
            entry.note(Notice("ASSUMED.isotropic"))

    def _opening(self, record: Record, entry: Entry) -> None:
        parent = record.one_of("2D Member", self._model.surfaces)
        self._openings[parent.entry].append(face := self._face(record, entry, parent))
        self._model.define(self._model.openings, record, face)

    def _region(self, record: Record, entry: Entry) -> None:
        parent = record.one_of("2D Member", self._model.surfaces)
        face = self._face(record, entry, parent)
        thickness_of(self._model, face)
        self._regions[parent.entry].append(face)
        self._model.define(self._model.regions, record, face)

    def _inner_edge(self, record: Record) -> Face:
        entry, model = Entry(record.name), self._model
        edges = edges_of(entry, model.nodes_of(record), record.items("Segments"), False)
        parent = record.one_of("2D Member", model.surfaces)
        return Face(entry, record, edges, parent, parent.panels)

    def _build(self, face: Face, *_: object) -> None:
        ring = ring_of(face.edges)
        if not is_flat(ring):
            self._build_facets(face)
            return
        z = local_z(normal := normal_of(ring), self._model.world)
        if self._faces_up and z @ normal < 0:
            ring, normal = np.roll(ring[::-1], 1, axis=0), z
        axes = surface_axes(self._model, face, z)
        x = across(ring[1] - ring[0], normal)
        plane = Outline("", ring[0], frame(axes[0] if x is None else x, normal), ())
        rest: BaseGeometry = shapely.Polygon(plane.flat(ring))
        openings = [own for own in self._openings[face.entry] if _lies_on(own, plane, rest)]
        regions = [own for own in self._regions[face.entry] if _lies_on(own, plane, rest)]
        apart = [own for own in regions if self._differs(own, face)]
        rings = [ring, *(ring_of(own.edges) for own in openings)]
        if not rest.is_valid or (not apart and _is_one_panel(rings, plane)):
            self._add(face, rings, axes, openings)
        else:
            for opening in openings:
                rest = rest.difference(_shape(opening, plane))
            for region in apart:
                self._add_parts(region, plane, rest.intersection(_shape(region, plane)), axes)
                rest = rest.difference(_shape(region, plane))
            self._add_parts(face, plane, rest, axes)
            face.panels |= {name: axes for region in apart for name in region.panels}
            face.entry.in_job = bool(face.panels)
        for own in (*openings, *regions):
            own.has_x_axis = face.has_x_axis
            if not own.panels:
                own.panels, own.is_whole, own.entry.in_job = face.panels, False, bool(face.panels)

    def _differs(self, region: Face, face: Face) -> bool:
        model, material = self._model, region.record.text("Material")
        return (
            region.record.name in self._set_apart
            or material not in ("", face.record.text("Material"))
            or thickness_of(model, region) != thickness_of(model, face)
        )

    def _build_facets(self, face: Face) -> None:
        """A wall of a cylinder or a cone: two curves, with straight edges between their ends."""
        edges = face.edges if len(face.edges[0]) > 2 else [*face.edges[1:], face.edges[0]]
        counts = [len(edge) for edge in edges]
        if counts != [counts[0], 2, counts[0], 2] or counts[0] == 2:
            raise RowError(Notice("saf.not_flat"))
        lower, upper = edges[0], edges[2][::-1]
        facets = np.stack([lower[:-1], lower[1:], upper[1:], upper[:-1]], axis=1)
        middle = normal_of(facets[len(facets) // 2])
        sign = np.sign(local_z(middle, self._model.world) @ middle)
        face.entry.note(Notice("ASSUMED.facets", count=len(facets)))
        for ring in facets:
            self._add(face, [ring], frame(unit(ring[1] - ring[0]), sign * normal_of(ring)))
        face.has_x_axis = False

    def _add_parts(self, face: Face, plane: Outline, shape: BaseGeometry, axes: Floats) -> None:
        for part in shapely.get_parts(shapely.orient_polygons(shape.simplify(1e-6))):
            if part.area > TOLERANCE * part.length / 2:
                rings = [shapely.get_coordinates(ring)[:-1] for ring in shapely.get_rings(part)]
                # Its x axis stays the surface's, wherever a side runs that way.
                runs = np.roll(rings[0], -1, axis=0) - rings[0]
                first = int((runs[:, 0] / np.hypot(*runs.T)).round(9).argmax())
                rings[0] = np.roll(rings[0], -first, axis=0)
                self._add(face, [*map(plane.in_space, rings)], axes)

    def _add(
        self, face: Face, rings: list[Floats], axes: Floats, openings: Sequence[Face] = ()
    ) -> None:
        model = self._model
        name = face.record.text("Material") or (face.parent or face).record.text("Material")
        material, thickness = model.material_of(name), thickness_of(model, face)
        if panel := model.draft.add_panel(face.entry, rings, thickness, material.source):
            face.panels[panel.name], model.panels[panel.name] = axes, panel
            model.expansions[panel.name] = material.expansion
            if len(openings) == len(panel.openings):
                for hole, opening in zip(panel.openings, openings, strict=True):
                    hole.covered = self._keeps_covers and opening.record.word(ROLE) == COVERED


def _shape(face: Face, plane: Outline) -> BaseGeometry:
    return shapely.Polygon(plane.flat(ring_of(face.edges)))


def _lies_on(face: Face, plane: Outline, whole: BaseGeometry) -> bool:
    shape = _shape(face, plane)
    if whole.is_valid and shape.is_valid and shape.intersection(whole).area > 0:
        return True
    reason = Notice("saf.off_surface")
    face.entry.leave_out(Notice("LEFT_OUT.row", sheet=face.record.title, reason=reason))
    return False


def _is_one_panel(rings: list[Floats], plane: Outline) -> bool:
    """Otherwise its openings overhang it, or cut it in parts."""
    outer, *holes = (shapely.Polygon(plane.flat(ring)) for ring in rings)
    grown = outer.buffer(TOLERANCE, join_style="mitre")
    rest = outer.difference(shapely.union_all(holes)).buffer(-TOLERANCE / 2)
    return not holes or (all(map(grown.covers, holes)) and rest.geom_type == "Polygon")
