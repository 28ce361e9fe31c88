"""Free loads, which have their own geometry and act on the panels that they reach."""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np
import shapely

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.loads import Loader
from cisterna.files.bim.draft.locating import DraftLocator
from cisterna.files.bim.draft.stretches import on_outlines, part_of
from cisterna.files.bim.draft.surface_loads import add_varying_load
from cisterna.files.bim.saf import units
from cisterna.files.bim.saf.axes import across, default_axes, frame, local_z, unit
from cisterna.files.bim.saf.book import Record, RowError
from cisterna.files.bim.saf.clipping import positive_part
from cisterna.files.bim.saf.curves import edges_of, ring_of
from cisterna.files.bim.saf.line_loads import end_loads, in_job_axes, load_of
from cisterna.files.bim.saf.routes import length_of, part_between
from cisterna.files.bim.saf.source import SafLeg, SafModel
from cisterna.files.bim.saf.surface_loads import direction_of, mark_as_weight
from cisterna.files.bim.saf.surfaces import is_flat, normal_of
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.outline import Outline
from cisterna.notices import Notice

_FAR, _EDGE_ON = 1e4, 1e-3
_VALIDITY = {
    "zzero": (-TOLERANCE, TOLERANCE),
    "all": (-_FAR, _FAR),
    "minusz": (-_FAR, -TOLERANCE),
    "minuszzero": (-_FAR, TOLERANCE),
    "plusz": (TOLERANCE, _FAR),
    "pluszzero": (-TOLERANCE, _FAR),
}
"""Heights over the load, along its own z. A file that gives none loads only its own plane."""


class FreeLoadReader:
    def __init__(self, model: SafModel, loader: Loader) -> None:
        self._model, self._loader, self._locator = model, loader, DraftLocator(model.draft)
        self._faces = {name: face for face in model.surfaces.values() for name in face.panels}

    def read(self) -> None:
        self._model.each("StructuralPointActionFree", ModelPart.LOAD, self._point)
        self._model.each("StructuralCurveActionFree", ModelPart.LOAD, self._line)
        self._model.each("StructuralSurfaceActionFree", ModelPart.LOAD, self._surface)

    def _vertices(self, record: Record) -> Floats:
        columns = [record.numbers(f"Coordinate {axis}", units.LENGTH) for axis in "XYZ"]
        if len(set(map(len, columns))) > 1:
            raise RowError(Notice("saf.nodes"))
        return np.asarray(np.transpose(columns) @ self._model.world)

    def _images(self, record: Record, place: Floats) -> list[Floats]:
        """A point or a line, on each plane of panels above or below it that it is valid for."""
        low, high = _validity(record)
        if (low, high) == _VALIDITY["zzero"]:
            return [place]
        up, found = self._model.world[2], {}
        for outline in self._locator.near(np.concatenate([place + low * up, place + high * up])):
            if abs(outline.axes[2] @ up) > _EDGE_ON:
                image = _cast(place, up, outline)
                is_valid = low <= (image - place).mean(axis=0) @ up <= high
                if is_valid and (len(place) > 1 or self._locator.on_panels(image)):
                    found[(image.round(3) + 0.0).tobytes()] = image
        return list(found.values())

    def _point(self, record: Record, entry: Entry) -> None:
        model = self._model
        case, load = record.one_of("Load case", model.cases), load_of(record, units.FORCE)
        for image in self._images(record, model.coordinates(record)[None]):
            self._loader.at_point(entry, case, image[0], (load @ model.world).ravel())
        _say_if_unused(entry)

    def _line(self, record: Record, entry: Entry) -> None:
        model = self._model
        case, given = record.one_of("Load case", model.cases), end_loads(record, units.LINE_FORCE)
        edges = edges_of(entry, self._vertices(record), record.items("Segments"), False)
        chords = [np.array(ends) for edge in edges for ends in pairwise(edge)]
        legs = [SafLeg(ends, default_axes(unit(ends[1] - ends[0]), model.world)) for ends in chords]
        loaded = 0.0
        for leg, (first, last) in part_between(legs, 0, length_of(legs)):
            for image in self._images(record, leg.ends):
                x = unit(image[1] - image[0])
                for stretch in on_outlines(image, self._locator.near(image)):
                    ends = part_of(image, stretch)
                    along = first + np.array(stretch[:2]) * (last - first)
                    own = given[0] + np.multiply.outer(along, given[1] - given[0])
                    own = in_job_axes(
                        model, record, own, SafLeg(ends, default_axes(x, model.world))
                    )
                    self._loader.along_line(entry, case, ends, own.reshape(2, 6))
                    loaded += math.dist(*ends)
        if 0 < (share := loaded / length_of(legs)) < 0.995:
            entry.note(Notice("ASSUMED.partly_off", percent=round(100 * (1 - share))))
        _say_if_unused(entry)

    def _surface(self, record: Record, entry: Entry) -> None:
        model, vertices = self._model, self._vertices(record)
        case, (low, high) = record.one_of("Load case", model.cases), _validity(record)
        ring = ring_of(edges_of(entry, vertices, record.items("Edges"), True))
        z = local_z(normal_of(ring), model.world)
        if record.choice("Local Z direction", "positive", "negative") == "negative":
            z = -z
        if (x := across(vertices[1] - vertices[0], z)) is None or not is_flat(ring):
            raise RowError(Notice("saf.not_flat"))
        plane = Outline("", ring[0], frame(x, z), ())
        value_at, before = _intensity(record, plane, vertices), len(case.loads)
        # Before loads had a z of their own, "Local" meant the surface's axes.
        is_own = record.word("Coordinate system") == "local" and record.text("Local Z direction")
        for outline in self._locator.near(np.concatenate([ring + low * z, ring + high * z])):
            if abs(outline.axes[2] @ z) <= _EDGE_ON or outline.name not in self._faces:
                continue
            face = self._faces[outline.name]
            axes = plane.axes if is_own else face.panels[outline.name]
            for region in _reached(outline, plane, ring, low, high):
                direction = direction_of(model, record, axes, bool(is_own) or face.has_x_axis)
                tractions = np.outer(value_at(region), direction)
                add_varying_load(model.draft, entry, case, outline.name, region, tractions, region)
        if "water" in record.word("Type") or case.type:
            entry.notes.pop(Notice("ASSUMED.fluid"), None)
        mark_as_weight(model, record, case.loads[before:])
        _say_if_unused(entry)


def _say_if_unused(entry: Entry) -> None:
    if not entry.in_job:
        entry.leave_out(Notice("LEFT_OUT.load_off_structure"))


def _validity(record: Record) -> tuple[float, float]:
    kind = record.choice("Validity", *_VALIDITY, "fromto")
    if kind != "fromto":
        return _VALIDITY[kind]
    low, high = sorted(record.number(f"Validity {end}", units.LENGTH) for end in ("from", "to"))
    return low - 1e-6, high + 1e-6


def _cast(points: Floats, along: Floats, outline: Outline) -> Floats:
    """Onto the panel's plane."""
    return np.asarray(
        points - np.outer(outline.local(points)[:, 2], along) / (outline.axes[2] @ along)
    )


def _reached(
    outline: Outline, plane: Outline, ring: Floats, low: float, high: float
) -> list[Floats]:
    """The load's polygon on the panel's plane, cut to its validity, where it falls on the panel."""
    image = _cast(ring, plane.axes[2], outline)
    heights = plane.local(outline.sides[:, 0])[:, 2]
    if heights.max() < low or heights.min() > high:
        return []
    parts = [shapely.Polygon(outline.flat(image))]
    if not parts[0].is_valid:
        raise RowError(Notice("saf.nodes"))
    if heights.min() < low or heights.max() > high:
        if high - low <= 2 * TOLERANCE:  # It only crosses the load's plane.
            return []
        height = np.array([plane.local(outline.origin)[2], *outline.axes[:2] @ plane.axes[2]])
        above = positive_part(parts[0], height - [low, 0, 0])
        parts = list(shapely.get_parts(positive_part(above, [high, 0, 0] - height)))
    inner = outline.polygon.buffer(-TOLERANCE / 2)
    return [
        image if part.equals(shapely.Polygon(outline.flat(image))) else _ring(outline, part)
        for part in parts
        if part.intersection(inner).area > 0
    ]


def _ring(outline: Outline, part: shapely.Polygon) -> Floats:
    return outline.in_space(shapely.get_coordinates(part.exterior)[:-1])


def _intensity(record: Record, plane: Outline, vertices: Floats) -> Callable[[Floats], Floats]:
    """Its value at any positions, from those at the vertices that the row names."""
    kind = record.choice("Distribution", "uniform", "directionx", "directiony", "directionxy")
    given = record.labelled("q", units.PRESSURE)
    unreadable = RowError(Notice("saf.bad_value", column="q", text=record.text("q")[:40]))
    if len(given) != {"uniform": 1, "directionxy": 3}.get(kind, 2):
        raise unreadable
    values = np.array([value for _, value in given])
    if kind == "uniform":
        return lambda points: np.full(len(points), values[0])
    by_label = {f"C{number}": vertex for number, vertex in enumerate(vertices, 1)}
    if not all(label.upper() in by_label for label, _ in given):
        raise unreadable
    places = np.array([by_label[label.upper()] for label, _ in given])
    axes = plane.axes[["xy".index(axis) for axis in kind.removeprefix("direction")]]
    runs = (places[1:] - places[0]) @ axes.T
    if np.linalg.matrix_rank(runs, tol=1e-6) < len(axes):
        raise RowError(Notice("saf.no_slope"))
    gradient = np.linalg.solve(runs, values[1:] - values[0]) @ axes
    return lambda points: np.asarray(values[0] + (points - places[0]) @ gradient)
