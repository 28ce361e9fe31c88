"""Reading the panels, hinges and supports of a shell."""

from collections.abc import Collection, Mapping, Sequence
from difflib import get_close_matches
from itertools import combinations

import numpy as np
import shapely

from cisterna.analyses.shared.common import read_subgrade
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.materials import read_part_material
from cisterna.design.point_sites import Footprint
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.outline import Outline, OutlineError
from cisterna.mechanics.plates.model import Edge
from cisterna.notices import Term
from cisterna.phrases import Phrase
from cisterna.structures.shell.model import Hinge, ShellPanel, Support
from cisterna.v1 import common_pb2
from cisterna.wording.refusals import NoticeText

_EDGES = {
    common_pb2.EDGE_FREE: Edge.FREE,
    common_pb2.EDGE_SIMPLE: Edge.SIMPLE,
    common_pb2.EDGE_CLAMPED: Edge.CLAMPED,
}
SPRING_FIELDS = [f"spring_{axis}_kn_m" for axis in "xyz"] + [f"spring_r{a}_knm_rad" for a in "xyz"]
_LONGEST_NAME = 200
_MOST_VERTICES = 5000
EXTENT = 1000
_FOOTPRINT = (0.05, 10)
_SQUARE = 0.01
"""The cosine up to which two directions are at right angles, for rounded input."""


class Space:
    """Reads points relative to the first vertex, so that survey coordinates cost no digits."""

    def __init__(self, shell: Reader) -> None:
        panels = shell.message.panels
        first = panels[0].vertices[:1] if panels else [m.start for m in shell.message.members[:1]]
        self.origin = np.ravel([[p.x_m, p.y_m, p.z_m] for p in first] or [[0.0, 0.0, 0.0]])
        self.tolerance = shell.number("weld_tolerance_m", 1e-4, 0.1, default=0.005)
        self.places: list[tuple[Reader, Floats]] = []
        """Each point or line that must lie on the panels or members."""

    def point(self, reader: Reader) -> Floats:
        return np.array([reader.number(f"{axis}_m", -1e8, 1e8) for axis in "xyz"]) - self.origin

    def bounds(self, reader: Reader) -> Floats:
        bounds = np.array([self.point(reader.child(end)) for end in ("low", "high")])
        if (bounds[1] < bounds[0]).any():
            reader.reject("high", "has a coordinate that is less than that of low")
        reader.finish()
        return bounds

    def level(self, reader: Reader, name: str) -> float:
        return float(reader.number(name, -1e8, 1e8) - self.origin[2])

    def place(self, owner: Reader, name: str) -> Floats:
        """A point or line that must lie on the panels or members."""
        self.places.append((owner.child(name), self.located(owner, name)))
        return self.places[-1][1]

    def located(self, owner: Reader, name: str) -> Floats:
        reader = owner.child(name)
        ends = [reader] if name == "point" else [reader.child("start"), reader.child("end")]
        place = np.array([self.point(end) for end in ends])
        if name == "line" and np.linalg.norm(place[1] - place[0]) <= 2 * self.tolerance:
            reader.reject("", "has next to no length")
        return place

    def ring(self, reader: Reader) -> Floats:
        ring = np.reshape([self.point(p) for p in reader.children("vertices", 501, 3)], (-1, 3))
        if abs(ring).max(initial=0) > EXTENT:
            reader.reject(
                "vertices",
                Phrase("lie over {extent} m from the first; are they in metres?", extent=EXTENT),
            )
        # Many programs close a polygon by repeating its first vertex.
        return ring[:-1] if len(ring) > 3 and (ring[0] == ring[-1]).all() else ring


def read_name(reader: Reader, taken: Collection[str]) -> str:
    name: str = reader.message.name
    if not 0 < len(name) <= _LONGEST_NAME:
        reader.reject("name", Phrase("give a name of 1 to {most} characters", most=_LONGEST_NAME))
    elif name in taken:
        reader.reject("name", Phrase("{name!r} is used twice", name=name))
    return name[:_LONGEST_NAME]


def look_up(reader: Reader, path: str, name: str, known: Collection[str], what: Term) -> bool:
    if name not in known:
        name = name[:_LONGEST_NAME]
        if near := get_close_matches(name, known, 1):
            reader.reject(
                path,
                Phrase(
                    "no {what} is named {name!r}; did you mean {near!r}?",
                    what=what,
                    name=name,
                    near=near[0],
                ),
            )
        else:
            reader.reject(path, Phrase("no {what} is named {name!r}", what=what, name=name))
    return name in known


def panel_numbers(reader: Reader, path: str, numbers: Mapping[str, int]) -> list[int]:
    names = list(getattr(reader.message, path))
    if len(set(names)) < len(names):
        reader.reject(path, "names a panel twice")
    return [numbers[name] for name in names if look_up(reader, path, name, numbers, Term("panel"))]


def read_panels(shell: Reader, space: Space) -> list[ShellPanel]:
    items = shell.children("panels", 500, 0 if shell.message.members else 1)
    rings = (ring for item in items for ring in (item.message, *item.message.openings))
    if sum(len(ring.vertices) for ring in rings) > _MOST_VERTICES:
        shell.reject("panels", Phrase("have over {most} vertices in all", most=_MOST_VERTICES))
    shell.finish()
    panels: dict[str, ShellPanel] = {}
    for item in items:
        name = read_name(item, panels)
        holders = [item, *item.children("openings", 100)]
        vertices = [space.ring(holder) for holder in holders]
        thickness = item.number("thickness_m", 0.005, 5)
        material = read_part_material(item, shell)
        subgrade = item.optional_child("subgrade")
        supports = list(item.message.supports)
        if not set(supports) <= set(_EDGES) or len(supports) not in (0, len(vertices[0])):
            item.reject(
                "supports",
                Phrase(
                    "give none, or free, simple or clamped for each of the {sides} sides of panel "
                    "{name!r}",
                    sides=len(vertices[0]),
                    name=name,
                ),
            )
        item.finish()
        try:
            outline = Outline.through(name, vertices, space.tolerance)
        except OutlineError as error:
            holders[error.ring].reject(
                "vertices",
                Phrase("panel {name!r} {reason}", name=name, reason=NoticeText.of(error.reason)),
            )
            item.finish()
        held = tuple(_EDGES[support] for support in supports)
        ground = read_subgrade(subgrade) if subgrade else None
        covers = tuple(
            shapely.Polygon(ring)
            for ring, opening in zip(outline.rings[1:], item.message.openings, strict=True)
            if opening.covered
        )
        if any(one.intersection(other).area > 0 for one, other in combinations(covers, 2)):
            item.reject("openings", "two that are covered overlap")
        is_concrete = not item.has("other_material")
        panels[name] = ShellPanel(outline, thickness, material, held, ground, covers, is_concrete)
    return list(panels.values())


def read_hinge(
    reader: Reader, numbers: Mapping[str, int], panels: Sequence[ShellPanel], space: Space
) -> Hinge:
    name, line = reader.message.panel, None
    panel = numbers[name] if look_up(reader, "panel", name, numbers, Term("panel")) else 0
    if reader.has("line"):
        line = space.located(reader, "line")
        reader.finish()
        outline, near = panels[panel].outline, 2 * space.tolerance
        face = shapely.Polygon(outline.rings[0]).buffer(near)
        is_in_plane = abs(outline.local(line)[:, 2]).max() <= near
        if not is_in_plane or not face.covers(shapely.LineString(outline.flat(line))):
            reader.reject("line", Phrase("does not lie on panel {name!r}", name=name))
    return Hinge(panel, frozenset(panel_numbers(reader, "at_panels", numbers)), line)


def read_support(reader: Reader, space: Space) -> Support:
    message = reader.message
    fixed = tuple(sorted({freedom - 1 for freedom in message.fixed}))
    springs = np.array([reader.number(name, 0, 1e12) for name in SPRING_FIELDS])
    if not set(fixed) <= set(range(6)):
        reader.reject("fixed", "give x, y, z, rx, ry or rz")
    elif not fixed and not springs.any():
        reader.reject("", "holds nothing; give fixed freedoms or springs")
    elif springs[list(fixed)].any():
        reader.reject("fixed", "a freedom is both fixed and on a spring")
    if message.compression_only and not springs[2]:
        reader.reject("compression_only", "needs spring_z_kn_m")
    place = space.place(reader, message.WhichOneof("place") or "point")
    if len(place) > 1 and reader.has("footprint"):
        reader.reject("footprint", "is for a support at a point")
    capacity = reader.optional_number("tension_capacity_kn", 0, 1e6)
    if capacity is not None and (len(place) > 1 or message.compression_only):
        reader.reject("tension_capacity_kn", "is for a support at a point that can pull")
    footprint, name = read_footprint(reader), message.name[:_LONGEST_NAME]
    axes = _read_axes(reader.child("axes")) if reader.has("axes") else np.eye(3)
    pushes = message.compression_only
    return Support(place, fixed, springs, pushes, footprint, name, capacity, axes)


def _read_axes(reader: Reader) -> Floats:
    units = []
    for name in "xz":
        parts = np.array(getattr(reader.message, name))
        if len(parts) != 3 or not np.isfinite(parts).all() or not parts.any():
            reader.reject(name, "give three numbers, which are not all zero")
            return np.eye(3)
        parts /= abs(parts).max()
        units.append(parts / np.linalg.norm(parts))
    x, z = units
    if abs(x @ z) > _SQUARE:
        reader.reject("x", "is not at right angles to z")
        return np.eye(3)
    y = np.cross(z, x) / np.linalg.norm(np.cross(z, x))
    return np.array([np.cross(y, z), y, z])


def read_footprint(owner: Reader) -> Footprint | None:
    reader = owner.optional_child("footprint")
    if reader is None:
        return None
    if not reader.has("diameter_m"):
        return Footprint(
            reader.number("size_x_m", *_FOOTPRINT), reader.number("size_y_m", *_FOOTPRINT)
        )
    if reader.has("size_x_m") or reader.has("size_y_m"):
        reader.reject("diameter_m", "give it or the two sides, not both")
    diameter = reader.number("diameter_m", *_FOOTPRINT)
    return Footprint(diameter, diameter, is_round=True)
