"""An IFC4 structural analysis model."""

import re
from collections.abc import Callable, Iterator

import numpy as np
from ifcopenshell.util import placement

from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.supports import RIGID
from cisterna.files.bim.ifc.file import Entity, name_of
from cisterna.files.bim.ifc.units import Units
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_ACTION_TYPES = {"WIND_W": Shell.ACTION_TYPE_WIND, "TEMPERATURE_T": Shell.ACTION_TYPE_TEMPERATURE}
# In English and Portuguese. Not `\b`, which would miss ULS1 and EN_ULS.
_ULTIMATE = re.compile(r"(?<![^\W\d_])(uls|elu|ultimate|[uú]ltim[ao])(?![^\W\d_])", re.I)
_SERVICE = re.compile(r"(?<![^\W\d_])(sls|els|service(ability)?|servi[cç]o)(?![^\W\d_])", re.I)


def has_analysis_model(model: Entity) -> bool:
    return bool(model.by_type("IfcStructuralSurfaceMember"))


def read_analysis_model(model: Entity, draft: Draft) -> None:
    reader = _Reader(draft, Units(model, draft))
    for member in model.by_type("IfcStructuralMember"):
        reader.member(member)
    for connection in model.by_type("IfcStructuralConnection"):
        reader.connection(connection)
    reader.loads(model)
    if count := len(model.by_type("IfcElement")):
        draft.note("IfcElement", Notice("LEFT_OUT.physical_elements", count=count))


class _Reader:
    def __init__(self, draft: Draft, units: Units) -> None:
        self._draft, self._units = draft, units
        self._metre = units.scale("LENGTHUNIT")
        self._panels: dict[int, list[Shell.Panel]] = {}

    def _placed(self, owner: Entity, points: list[Entity]) -> Floats:
        matrix = (
            placement.get_local_placement(owner.ObjectPlacement)
            if owner.ObjectPlacement
            else np.eye(4)
        )
        given = np.array([[*p.Coordinates, 0.0][:3] for p in points])
        return np.asarray(self._metre * (given @ matrix[:3, :3].T + matrix[:3, 3]))

    def _ring(self, member: Entity, loop: Entity) -> Floats | None:
        """The vertices are trusted, not the plane: some programs put that metres away."""
        if loop.is_a("IfcPolyLoop"):
            return self._placed(member, loop.Polygon)
        edges = [
            (oriented.EdgeElement, oriented.Orientation)
            for oriented in getattr(loop, "EdgeList", ())
        ]
        if not edges or not all(_is_straight(edge) for edge, _ in edges):
            return None
        starts = [edge.EdgeStart if forwards else edge.EdgeEnd for edge, forwards in edges]
        return self._placed(member, [vertex.VertexGeometry for vertex in starts])

    def member(self, member: Entity) -> None:
        name, faces = name_of(member), _items(member, "IfcFace")
        if not member.is_a("IfcStructuralSurfaceMember"):
            self._draft.note(name, Notice("LEFT_OUT.line_member"))
        elif not faces or not member.Thickness:
            self._draft.note(name, Notice("LEFT_OUT.no_face"))
        else:
            if member.PredefinedType in ("MEMBRANE_ELEMENT", "BENDING_ELEMENT"):
                self._draft.note(name, Notice("ASSUMED.full_shell"))
            for face in faces:
                self._face(member, face)

    def _face(self, member: Entity, face: Entity) -> None:
        rings = []
        for bound in face.Bounds:
            if (ring := self._ring(member, bound.Bound)) is None:
                self._draft.note(name_of(member), Notice("LEFT_OUT.curved_edge"))
                return
            rings.append(ring if bound.Orientation else ring[::-1])
        # Not every program marks the outer bound.
        rings.sort(key=lambda ring: -np.linalg.norm(np.ptp(ring, axis=0)))
        thickness, material = self._metre * member.Thickness, self._units.material(member)
        if panel := self._draft.add_panel(
            name_of(member), member.GlobalId, rings, thickness, material
        ):
            self._panels.setdefault(member.id(), []).append(panel)

    def _stiffness(self, condition: Entity) -> list[float]:
        """Six values in kN and m. One that is not given is free."""
        kinds = ("LINEARSTIFFNESSUNIT", "ROTATIONALSTIFFNESSUNIT")
        if condition.is_a("IfcBoundaryEdgeCondition"):
            kinds = (
                "MODULUSOFLINEARSUBGRADEREACTIONUNIT",
                "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT",
            )
        elif condition.is_a("IfcBoundaryFaceCondition"):
            kinds = ("MODULUSOFSUBGRADEREACTIONUNIT", "")
        values = [getattr(given, "wrappedValue", given) for given in list(condition)[1:7]]
        return [
            RIGID
            if value is True
            else (value or 0) and value * self._units.scale(kinds[index // 3]) / 1000
            for index, value in enumerate(values)
        ]

    def connection(self, connection: Entity) -> None:
        name, condition, draft = name_of(connection), connection.AppliedCondition, self._draft
        links = [
            (r, p)
            for r in connection.ConnectsStructuralMembers
            for p in self._panels.get(r.RelatingStructuralMember.id(), ())
        ]
        hinged = []
        for link, panel in links:
            if link.AppliedCondition and not connection.is_a("IfcStructuralSurfaceConnection"):
                held = self._stiffness(link.AppliedCondition)
                on_line = connection.is_a("IfcStructuralCurveConnection")
                if on_line and not all(held[3:]):
                    hinged.append(panel)
                if (
                    min(held[:3]) < RIGID
                    or not (on_line or min(held) == RIGID)
                    or any(0 < k < RIGID for k in held)
                ):
                    draft.note(f"{name} / {panel.name}", Notice("LEFT_OUT.release"))
        for panel in hinged:
            if others := [other.name for _, other in links if other is not panel]:
                draft.shell.hinges.add(panel=panel.name, at_panels=others)
        if condition is None:
            return
        stiffness = self._stiffness(condition)
        if connection.is_a("IfcStructuralSurfaceConnection"):
            if not links or not stiffness[2]:
                draft.note(name, Notice("LEFT_OUT.subsoil"))
            for _, panel in links if stiffness[2] else ():
                panel.subgrade.modulus_kn_m3 = min(stiffness[2], 1e9)
                draft.note(name, Notice("ASSUMED.whole_subsoil"))
            return
        if links and len(hinged) == len(links):
            stiffness[3:] = 0, 0, 0
        places = list(self._places(connection))
        if not places:
            draft.note(name, Notice("LEFT_OUT.support_shape"))
        for place, axes in places:
            draft.add_support(name, place, stiffness, axes)

    def _places(self, connection: Entity) -> Iterator[tuple[Floats, Floats]]:
        """Each point or line, with the axes that its condition is given in."""
        for vertex in _items(connection, "IfcVertexPoint"):
            own = connection.ConditionCoordinateSystem
            axes = placement.get_axis2placement(own)[:3, :3].T if own else np.eye(3)
            yield self._placed(connection, [vertex.VertexGeometry]), axes
        for edge in filter(_is_straight, _items(connection, "IfcEdge")):
            edge = getattr(edge, "EdgeElement", edge)
            ends = self._placed(
                connection, [edge.EdgeStart.VertexGeometry, edge.EdgeEnd.VertexGeometry]
            )
            x = (ends[1] - ends[0]) / np.linalg.norm(ends[1] - ends[0])
            y = np.cross(connection.Axis.DirectionRatios if connection.Axis else (0, 0, 1), x)
            y = y / np.linalg.norm(y) if y.any() else np.cross(x, np.roll(x, 1))
            yield ends, np.array([x, y, np.cross(x, y)])

    def loads(self, model: Entity) -> None:
        groups = model.by_type("IfcStructuralLoadGroup")
        cases, placed = {}, set()
        for group in groups:
            if group.PredefinedType == "LOAD_CASE":
                case = self._draft.add_case(
                    name_of(group),
                    group.ActionType != "PERMANENT_G",
                    _ACTION_TYPES.get(group.ActionSource),
                )
                cases[group.id()] = case.name
                weight = getattr(group, "SelfWeightCoefficients", None) or (0, 0, 0)
                if tuple(weight) == (0, 0, -1) and group.Coefficient in (None, 1):
                    case.loads.add(self_weight=True)
                elif any(weight):
                    self._draft.note(
                        case.name, Notice("LEFT_OUT.scaled_weight", factors=tuple(weight))
                    )
                for action, factor in _members(
                    group, lambda item: item.is_a("IfcStructuralActivity")
                ):
                    placed.add(action.id())
                    self._action(case, action, factor)
        for group in groups:
            if group.PredefinedType == "LOAD_COMBINATION":
                parts = _members(group, lambda item: item.id() in cases)
                factors = {cases[part.id()]: factor for part, factor in parts}
                self._draft.add_combination(name_of(group), factors, _is_ultimate(group))
        for action in model.by_type("IfcStructuralAction"):
            if action.id() not in placed:
                self._draft.note(name_of(action), Notice("LEFT_OUT.load_without_case"))

    def _action(self, case: Shell.LoadCase, action: Entity, factor: float) -> None:
        load = action.AppliedLoad
        members = [link.RelatingElement for link in action.AssignedToStructuralItem]
        panels = [panel for member in members for panel in self._panels.get(member.id(), ())]
        whole = not action.Representation or any(
            _items(action, "IfcFace") == _items(member, "IfcFace") for member in members
        )
        if not load.is_a("IfcStructuralLoadPlanarForce") or not panels or not whole:
            self._draft.note(name_of(action), Notice("LEFT_OUT.load_shape", case=case.name))
            return
        traction = np.array([part or 0.0 for part in list(load)[1:4]]) * factor
        traction *= self._units.scale("PLANARFORCEUNIT") / 1000
        for panel in panels:
            own = traction
            if action.GlobalOrLocal == "LOCAL_COORDS":
                own = traction @ _surface_axes(members[0])
            self._draft.add_area_load(
                case, panel.name, own, action.ProjectedOrTrue == "PROJECTED_LENGTH"
            )


def _is_ultimate(combination: Entity) -> bool | None:
    """IFC has only free text for a limit state. None if that names neither, or both."""
    for text in filter(None, (combination.Purpose, combination.Name)):
        ultimate, service = bool(_ULTIMATE.search(text)), bool(_SERVICE.search(text))
        if ultimate != service:
            return ultimate
    return None


def _items(owner: Entity, kind: str) -> list[Entity]:
    shapes = owner.Representation.Representations if owner.Representation else ()
    return [item for shape in shapes for item in shape.Items if item.is_a(kind)]


def _is_straight(edge: Entity) -> bool:
    curve = getattr(edge, "EdgeGeometry", None)
    return curve is None or curve.is_a("IfcLine") or len(getattr(curve, "Points", ())) == 2


def _surface_axes(member: Entity) -> Floats:
    """A member's local axes are those of its face's plane."""
    matrix = placement.get_axis2placement(_items(member, "IfcFaceSurface")[0].FaceSurface.Position)
    if member.ObjectPlacement:
        matrix = placement.get_local_placement(member.ObjectPlacement) @ matrix
    return np.asarray(matrix[:3, :3].T)


def _members(
    group: Entity, wanted: Callable[[Entity], bool], depth: int = 0
) -> Iterator[tuple[Entity, float]]:
    """What a group holds, through any groups within it, each with the product of their factors."""
    own = 1.0 if group.Coefficient is None else group.Coefficient
    for link in group.IsGroupedBy if depth < 8 else ():
        factor = own * getattr(link, "Factor", 1.0)
        for item in link.RelatedObjects:
            if wanted(item):
                yield item, factor
            elif item.is_a("IfcStructuralLoadGroup"):
                yield from (
                    (inner, factor * more) for inner, more in _members(item, wanted, depth + 1)
                )
