"""A workbook in the Structural Analysis Format."""

import math
from collections.abc import Callable

import numpy as np

from cisterna.errors import InvalidInputError
from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.materials import SourceMaterial, strength_class
from cisterna.files.bim.draft.supports import RIGID
from cisterna.files.bim.saf.book import Book, Record, RowError
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_ARC_STEP = math.radians(7.5)
_FREEDOMS = {"ux": "X", "uy": "Y", "uz": "Z", "fix": "Fix", "fiy": "Fiy", "fiz": "Fiz"}
_ACTION_TYPES = {"wind": Shell.ACTION_TYPE_WIND, "temperature": Shell.ACTION_TYPE_TEMPERATURE}
# By the start of a combination's category. An accidental one is an ultimate state too.
_IS_ULTIMATE = {"uls": True, "als": True, "sls": False}
_NO_PART_OF_THE_STRUCTURE = (
    "Project",
    "StructuralCrossSection",
    "CompositeShapeDef",
    "StructuralStorey",
)


def read_saf(content: bytes) -> Draft:
    book = Book(content)
    if book.model.get("globalcoordinatesystem", "Z vertical").lower() != "z vertical":
        raise InvalidInputError.of("", "the model's vertical axis must be Z")
    draft = Draft(book.model.get("name", ""))
    reader = _Reader(draft)
    steps: dict[str, Callable[[Record], None]] = {
        "StructuralPointConnection": reader.node,
        "StructuralMaterial": reader.material,
        "StructuralSurfaceMemberOpening": reader.opening,
        "StructuralSurfaceMember": reader.surface,
        "StructuralSurfaceConnection": reader.subsoil,
        "StructuralPointSupport": reader.point_support,
        "StructuralEdgeConnection": reader.edge_support,
        "StructuralLoadGroup": reader.group,
        "StructuralLoadCase": reader.case,
        "StructuralSurfaceAction": reader.load,
        "StructuralLoadCombination": reader.combination,
    }
    for title, step in steps.items():
        for record in book.records(title):
            try:
                step(record)
            except (ValueError, KeyError) as error:
                draft.note(record.name, Notice("LEFT_OUT.row", sheet=title, reason=_reason(error)))
    for title in book.unread():
        if title not in _NO_PART_OF_THE_STRUCTURE:
            for name in dict.fromkeys(record.name for record in book.records(title)):
                draft.note(name, Notice("LEFT_OUT.sheet", sheet=title))
    return draft


def _reason(error: Exception) -> Notice:
    if isinstance(error, RowError):
        return error.reason
    if isinstance(error, KeyError):
        return Notice("saf.needs", item=str(error.args[0]))
    return Notice("saf.unusable", error=str(error))


class _Reader:
    """Each method takes one row, and raises `RowError` or `KeyError` to leave it out."""

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._nodes: dict[str, Floats] = {}
        self._materials: dict[str, SourceMaterial] = {}
        self._openings: dict[str, list[Floats]] = {}
        self._panels: dict[str, tuple[Shell.Panel, list[Floats]]] = {}
        self._load_types: dict[str, str] = {}
        self._cases: dict[str, Shell.LoadCase] = {}

    def node(self, record: Record) -> None:
        self._nodes[record.name] = np.array([record.number(f"Coordinate {axis}") for axis in "XYZ"])

    def material(self, record: Record) -> None:
        columns = ("E modulus", "Poisson coefficient", "Unit mass")
        values = (record.number(column) if record.text(column) else None for column in columns)
        fck = strength_class(record.text("Quality") or record.name)
        self._materials[record.name] = SourceMaterial(record.name, fck, *values)

    def _edges(self, record: Record) -> list[Floats]:
        """The points of each edge, from its start to its end."""
        nodes = [self._nodes[name] for name in record.items("Nodes")]
        kinds = [kind.lower().replace(" ", "") for kind in record.items("Edges")] or ["line"] * len(
            nodes
        )
        if not set(kinds) <= {"line", "circulararc"}:
            raise RowError(Notice("saf.edge_shape"))
        if len(nodes) < 3 or len(nodes) != len(kinds) + kinds.count("circulararc"):
            raise RowError(Notice("saf.nodes"))
        edges, nodes = [], [*nodes, nodes[0]]
        for kind in kinds:
            taken = 1 if kind == "line" else 2
            edges.append(np.array(nodes[:2]) if kind == "line" else _arc(*nodes[:3]))
            nodes = nodes[taken:]
        if "circulararc" in kinds:
            self._draft.note(record.name, Notice("ASSUMED.chords"))
        return edges

    def opening(self, record: Record) -> None:
        ring = np.concatenate([edge[:-1] for edge in self._edges(record)])
        self._openings.setdefault(record.text("2D Member"), []).append(ring)

    def surface(self, record: Record) -> None:
        edges, name = self._edges(record), record.name
        parts = [part.rpartition(":")[2] for part in record.items("Thickness")] or [""]
        thicknesses = [record.number("Thickness", text=part) for part in parts]
        if len(set(thicknesses)) > 1:
            self._draft.note(name, Notice("ASSUMED.mean_thickness"))
        if record.word("System plane at") not in ("", "centre") or record.number(
            "Analysis Z Eccentricity", 0
        ):
            self._draft.note(name, Notice("ASSUMED.mid_surface"))
        if record.word("Behavior in analysis") not in ("", "isotropic"):
            self._draft.note(name, Notice("ASSUMED.isotropic"))
        rings = [np.concatenate([edge[:-1] for edge in edges]), *self._openings.get(name, ())]
        material = self._materials.get(
            record.text("Material"), SourceMaterial(record.text("Material"))
        )
        if panel := self._draft.add_panel(
            name, record.text("Id"), rings, float(np.mean(thicknesses)), material
        ):
            self._panels[name] = panel, edges

    def _whole_panel(self, record: Record) -> Shell.Panel:
        if record.text("2D Member Region") or not record.text("2D Member"):
            raise RowError(Notice("saf.part_of_surface"))
        return self._panels[record.text("2D Member")][0]

    def subsoil(self, record: Record) -> None:
        self._whole_panel(record).subgrade.modulus_kn_m3 = record.number("C1z")
        self._draft.note(record.name, Notice("ASSUMED.vertical_subsoil"))

    def _support(self, record: Record, place: Floats) -> None:
        stiffness = []
        for column, axis in _FREEDOMS.items():
            if (word := record.word(column)) not in ("rigid", "free", "flexible"):
                raise RowError(Notice("saf.freedom", column=column))
            stiffness.append(
                record.number(f"Stiffness {axis}")
                if word == "flexible"
                else RIGID
                if word == "rigid"
                else 0
            )
        if record.word("Coordinate system") == "local" and (
            len(set(stiffness[:3])),
            len(set(stiffness[3:])),
        ) != (1, 1):
            raise RowError(Notice("saf.local_axes"))
        self._draft.add_support(record.name, place, stiffness, np.eye(3))

    def point_support(self, record: Record) -> None:
        if not record.text("Node"):
            raise RowError(Notice("saf.on_beam"))
        self._support(record, self._nodes[record.text("Node")][None])

    def edge_support(self, record: Record) -> None:
        if record.word("Boundary condition") not in ("", "onedge"):
            raise RowError(Notice("saf.not_on_edge"))
        edges = self._panels[record.text("2D Member")][1]
        number = int(record.number("Edge"))
        if not 1 <= number <= len(edges) or len(edges[number - 1]) > 2:
            raise RowError(Notice("saf.edge", number=number))
        start, end = edges[number - 1][:: -1 if record.word("Origin") == "fromend" else 1]
        shares = np.array([record.number("Start point", 0), record.number("End point", 1)])
        if record.word("Coordinate definition") == "absolute":
            shares /= np.linalg.norm(end - start)
        self._support(record, start + shares[:, None] * (end - start))

    def group(self, record: Record) -> None:
        self._load_types[record.name] = record.word("Load type")

    def case(self, record: Record) -> None:
        of_group = self._load_types.get(record.text("Load group"), "")
        stated = _ACTION_TYPES.get(record.word("Load type")) or _ACTION_TYPES.get(of_group)
        case = self._cases[record.name] = self._draft.add_case(
            record.name, record.word("Action type") != "permanent", stated
        )
        if record.word("Load type") == "selfweight":
            case.loads.add(self_weight=True)

    def load(self, record: Record) -> None:
        panel, case = self._whole_panel(record), self._cases[record.text("Load case")]
        if record.word("Direction") not in ("x", "y", "z"):
            raise RowError(Notice("saf.direction"))
        direction = np.eye(3)[["x", "y", "z"].index(record.word("Direction"))]
        local = record.word("Coordinate system") == "local"
        if local and not direction[2]:
            raise RowError(Notice("saf.in_plane"))
        if local:
            direction = self._draft.outlines[panel.name].axes[2]
            self._draft.note(record.name, Notice("ASSUMED.local_z"))
        projected = record.word("Location") == "projection" and not local
        self._draft.add_area_load(case, panel.name, record.number("Value") * direction, projected)

    def combination(self, record: Record) -> None:
        if (
            record.word("Category") == "accordingnationalstandard"
            or record.word("Type") == "envelope"
        ):
            raise RowError(Notice("saf.rule"))
        factors: dict[str, float] = {}
        for number in range(1, 100):
            if name := record.text(f"Load Case name {number}"):
                factor = record.number(f"Load Factor {number}", 1) * record.number(
                    f"Multiplier {number}", 1
                )
                case = self._cases[name].name
                factors[case] = factors.get(case, 0) + factor
        ultimate = _IS_ULTIMATE.get(record.word("Category")[:3])
        self._draft.add_combination(record.name, factors, ultimate)


def _arc(start: Floats, through: Floats, end: Floats) -> Floats:
    a, b = start - through, end - through
    normal = np.cross(b, a)
    if np.linalg.norm(normal) < 1e-9:
        return np.array([start, end])
    centre = through + np.cross(normal, (a @ a) * b - (b @ b) * a) / (2 * normal @ normal)
    x = start - centre
    y = np.cross(normal, x) / np.linalg.norm(normal)
    sweep = math.atan2((end - centre) @ y, (end - centre) @ x) % (2 * math.pi)
    angles = np.linspace(0, sweep, math.ceil(sweep / _ARC_STEP) + 1)[:, None]
    return np.asarray(centre + np.cos(angles) * x + np.sin(angles) * y)
