"""A result's values at nodes, in one form for panels, members and shells of revolution."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from cisterna.analyses.shared.scenery.parts import Scenery
from cisterna.analyses.shared.scenery.triangles import (
    MERIDIANS,
    Triangles,
    revolved,
    revolved_solid,
)
from cisterna.contract.nodes import node_positions
from cisterna.mechanics.arrays import Floats, Ints
from cisterna.v1.common_pb2 import CaseResult, NodalFields, Spread
from cisterna.v1.revolution_pb2 import RevolutionResult

_MOST_STATIONS = 101
_AT_EACH_END = 12


class NodeMesh(NamedTuple):
    part: str
    triangles: Triangles
    vertices_per_node: int = 1
    is_revolved: bool = False


class QuantityValues(NamedTuple):
    """One quantity on one part, with the result's own extremes."""

    low: float
    high: float
    at_nodes: Floats


class PartValues(NamedTuple):
    quantities: Mapping[str, QuantityValues]
    displacements: Floats | None = None


class ResultAtNodes(NamedTuple):
    meshes: Sequence[NodeMesh] = ()
    cases: Sequence[str] = ()
    of_case: Callable[[int], Sequence[PartValues]] = lambda _: ()
    """For each mesh. A case is read only if it is to be sent."""
    notes: Sequence[str] = ()
    case_notes: Mapping[str, str] = {}
    verdict_is_of: str = ""
    """The one part that every check is of, in a kind that has no design by zones."""


def spreads_of(
    summary: Any, nodal: Any, kept: Ints | slice = slice(None)
) -> dict[str, QuantityValues]:
    """Each Spread of `summary` that has a list of that name in `nodal`."""
    found = {}
    for field, spread in summary.ListFields():
        if isinstance(spread, Spread) and (values := getattr(nodal, field.name, None)):
            found[field.name] = QuantityValues(spread.min, spread.max, np.array(values)[kept])
    return found


def cell_triangles(fields: NodalFields) -> Ints:
    """Anticlockwise in the panel's x and y."""
    halves = np.reshape(fields.cells, (-1, 4))[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)
    return np.asarray(halves[(halves != np.roll(halves, 1, axis=1)).all(axis=1)])


def _panel_mesh(name: str, fields: NodalFields, origin: Floats) -> NodeMesh:
    points, corners = node_positions(fields) - origin, cell_triangles(fields)
    a, b, c = points[corners].transpose(1, 0, 2)
    is_backwards = np.cross(b - a, c - a) @ np.array(fields.axes[6:]) < 0
    corners[is_backwards] = corners[is_backwards, ::-1]
    return NodeMesh(name, Triangles(points, corners))


def _with_nodes(part: Any) -> PartValues:
    moved = np.column_stack([getattr(part.fields, f"displacement_{axis}_mm") for axis in "xyz"])
    return PartValues(spreads_of(part, part.fields), moved)


def of_finite_elements(cases: Sequence[CaseResult], scenery: Scenery, note: str) -> ResultAtNodes:
    if not cases or not all(one.HasField("fields") for one in _parts(cases[0])):
        return ResultAtNodes()
    meshes = [_panel_mesh(one.name, one.fields, scenery.origin) for one in cases[0].panels]
    members = {one.name: one for one in scenery.members}
    for member in cases[0].members:
        distances = np.array(member.fields.distance_m)
        faces = members[member.name].faces(distances)
        meshes.append(NodeMesh(member.name, faces, len(faces.points) // len(distances)))
    return ResultAtNodes(
        meshes,
        [case.name for case in cases],
        lambda number: [_with_nodes(one) for one in _parts(cases[number])],
        [note] if cases[0].panels else [],
    )


def _parts(case: CaseResult) -> list[Any]:
    return [*case.panels, *case.members]


def _stations(count: int) -> Ints:
    """Fewer of a long profile's, but all of those near its ends, where moments change fastest."""
    numbers = np.arange(count)
    near_an_end = np.minimum(numbers, count - 1 - numbers) < _AT_EACH_END
    return np.flatnonzero(near_an_end | (numbers % math.ceil(count / _MOST_STATIONS) == 0))


def _along_meridian(segment: RevolutionResult.Segment) -> PartValues:
    profile = segment.profile
    kept, radial = _stations(len(profile.r_m)), np.array(profile.displacement_r_mm)
    moved = np.column_stack([radial, 0 * radial, profile.displacement_z_mm])
    return PartValues(spreads_of(segment, profile, kept), moved[kept])


def of_meridians(
    cases: Sequence[RevolutionResult.Case], scenery: Scenery, note: str
) -> ResultAtNodes:
    if not cases or not cases[0].segments[0].profile.r_m:
        return ResultAtNodes()
    lines = [np.column_stack([one.profile.r_m, one.profile.z_m]) for one in cases[0].segments]
    lines = [line[_stations(len(line))] for line in lines]
    meshes = [
        NodeMesh(one.name, revolved(line), MERIDIANS, is_revolved=True)
        for one, line in zip(cases[0].segments, lines, strict=True)
    ]
    sections = {one.name: one.cross_section for one in scenery.rings}
    nearest = []
    for ring in cases[0].rings:
        solid = revolved_solid(sections[ring.name])
        meshes.append(NodeMesh(ring.name, solid, MERIDIANS, is_revolved=True))
        gaps = np.linalg.norm(np.vstack(lines) - sections[ring.name].centroid.coords[0], axis=1)
        nearest.append((int(gaps.argmin()), np.ones(len(solid.points) // MERIDIANS)))

    def of_case(number: int) -> list[PartValues]:
        found = [_along_meridian(one) for one in cases[number].segments]
        moved = [one.displacements for one in found if one.displacements is not None]
        for ring, (station, ones) in zip(cases[number].rings, nearest, strict=True):
            forces = {"axial_force_kn": ring.hoop_force_kn, "moment_knm": ring.moment_knm}
            own = {
                name: QuantityValues(value, value, value * ones) for name, value in forces.items()
            }
            found.append(PartValues(own, np.outer(ones, np.vstack(moved)[station])))
        return found

    return ResultAtNodes(meshes, [case.name for case in cases], of_case, [note])
