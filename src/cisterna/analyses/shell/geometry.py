"""Reading the panels, hinges and supports of a shell."""

from collections.abc import Collection, Mapping
from difflib import get_close_matches

import numpy as np

from cisterna.analyses.shared.common import read_material, read_subgrade
from cisterna.analyses.shared.reader import Fields
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.outline import Outline, OutlineError
from cisterna.mechanics.plates.model import Edge
from cisterna.structures.shell.model import Hinge, ShellPanel, Support
from cisterna.v1 import common_pb2

_EDGES = {
    common_pb2.EDGE_FREE: Edge.FREE,
    common_pb2.EDGE_SIMPLE: Edge.SIMPLE,
    common_pb2.EDGE_CLAMPED: Edge.CLAMPED,
}
SPRING_FIELDS = [f"spring_{axis}_kn_m" for axis in "xyz"] + [f"spring_r{a}_knm_rad" for a in "xyz"]
_LONGEST_NAME = 200
_MOST_VERTICES = 5000
_EXTENT = 1000


class Space:
    """Reads points relative to the first vertex, so that survey coordinates cost no digits."""

    def __init__(self, shell: Fields) -> None:
        panels = shell.message.panels
        first = panels[0].vertices[:1] if panels else []
        self.origin = np.ravel([[p.x_m, p.y_m, p.z_m] for p in first] or [[0.0, 0.0, 0.0]])
        self.tolerance = shell.number("weld_tolerance_m", 1e-4, 0.1, default=0.005)
        self.places: list[tuple[Fields, Floats]] = []
        """Each point or line that must lie on the panels."""

    def point(self, fields: Fields) -> Floats:
        return np.array([fields.number(f"{axis}_m", -1e8, 1e8) for axis in "xyz"]) - self.origin

    def level(self, fields: Fields, name: str) -> float:
        return float(fields.number(name, -1e8, 1e8) - self.origin[2])

    def place(self, owner: Fields, name: str) -> Floats:
        fields = owner.child(name)
        ends = [fields] if name == "point" else [fields.child("start"), fields.child("end")]
        place = np.array([self.point(end) for end in ends])
        if name == "line" and np.linalg.norm(place[1] - place[0]) <= 2 * self.tolerance:
            fields.reject("", "has next to no length")
        self.places.append((fields, place))
        return place

    def ring(self, fields: Fields) -> Floats:
        ring = np.reshape([self.point(p) for p in fields.children("vertices", 501, 3)], (-1, 3))
        if abs(ring).max(initial=0) > _EXTENT:
            fields.reject("vertices", f"lie over {_EXTENT} m from the first; are they in metres?")
        # Many programs close a polygon by repeating its first vertex.
        return ring[:-1] if len(ring) > 3 and (ring[0] == ring[-1]).all() else ring


def read_name(fields: Fields, taken: Collection[str]) -> str:
    name: str = fields.message.name
    if not 0 < len(name) <= _LONGEST_NAME:
        fields.reject("name", f"give a name of 1 to {_LONGEST_NAME} characters")
    elif name in taken:
        fields.reject("name", f"{name!r} is used twice")
    return name[:_LONGEST_NAME]


def look_up(fields: Fields, path: str, name: str, known: Collection[str], what: str) -> bool:
    if name not in known:
        name = name[:_LONGEST_NAME]
        hint = "".join(f"; did you mean {near!r}?" for near in get_close_matches(name, known, 1))
        fields.reject(path, f"no {what} is named {name!r}{hint}")
    return name in known


def panel_numbers(fields: Fields, path: str, numbers: Mapping[str, int]) -> list[int]:
    names = list(getattr(fields.message, path))
    if len(set(names)) < len(names):
        fields.reject(path, "names a panel twice")
    return [numbers[name] for name in names if look_up(fields, path, name, numbers, "panel")]


def read_panels(shell: Fields, space: Space) -> list[ShellPanel]:
    items = shell.children("panels", 500, 1)
    rings = (ring for item in items for ring in (item.message, *item.message.openings))
    if sum(len(ring.vertices) for ring in rings) > _MOST_VERTICES:
        shell.reject("panels", f"have over {_MOST_VERTICES} vertices in all")
    shell.finish()
    panels: dict[str, ShellPanel] = {}
    for item in items:
        name = read_name(item, panels)
        holders = [item, *item.children("openings", 100)]
        vertices = [space.ring(holder) for holder in holders]
        thickness = item.number("thickness_m", 0.005, 5)
        material = read_material(item.optional_child("concrete") or shell.child("concrete"))
        subgrade = item.optional_child("subgrade")
        supports = list(item.message.supports)
        if not set(supports) <= set(_EDGES) or len(supports) not in (0, len(vertices[0])):
            item.reject(
                "supports",
                f"give none, or free, simple or clamped for each of the {len(vertices[0])} sides "
                f"of panel {name!r}",
            )
        item.finish()
        try:
            outline = Outline.through(name, vertices, space.tolerance)
        except OutlineError as error:
            holders[error.ring].reject("vertices", f"panel {name!r} {error}")
            item.finish()
        held = tuple(_EDGES[support] for support in supports)
        ground = read_subgrade(subgrade) if subgrade else None
        panels[name] = ShellPanel(outline, thickness, material, held, ground)
    return list(panels.values())


def read_hinge(fields: Fields, numbers: Mapping[str, int]) -> Hinge:
    name = fields.message.panel
    panel = numbers[name] if look_up(fields, "panel", name, numbers, "panel") else 0
    return Hinge(panel, frozenset(panel_numbers(fields, "at_panels", numbers)))


def read_support(fields: Fields, space: Space) -> Support:
    message = fields.message
    fixed = tuple(sorted({freedom - 1 for freedom in message.fixed}))
    springs = np.array([fields.number(name, 0, 1e12) for name in SPRING_FIELDS])
    if not set(fixed) <= set(range(6)):
        fields.reject("fixed", "give x, y, z, rx, ry or rz")
    elif not fixed and not springs.any():
        fields.reject("", "holds nothing; give fixed freedoms or springs")
    elif springs[list(fixed)].any():
        fields.reject("fixed", "a freedom is both fixed and on a spring")
    if message.compression_only and not springs[2]:
        fields.reject("compression_only", "needs spring_z_kn_m")
    place = space.place(fields, message.WhichOneof("place") or "point")
    return Support(place, fixed, springs, message.compression_only)
