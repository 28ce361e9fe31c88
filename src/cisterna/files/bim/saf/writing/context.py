"""What the writers of the sheets share: names, nodes and where lines lie."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from cisterna.files.bim.draft.draft import UniqueNames
from cisterna.files.bim.saf.axes import frame, local_z, unit
from cisterna.files.bim.saf.writing.tables import Row, Tables, as_text
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.network import edge
from cisterna.mechanics.meshing.segments import places_on
from cisterna.notices import Notice
from cisterna.structures.shell.joints import Joints
from cisterna.v1.shell_pb2 import Shell

GLOBAL = np.eye(3)


class Carrier(NamedTuple):
    """The edge or member under a part of a line."""

    kind: str
    columns: Row
    ends: Floats
    """In the order of its start point and its end point."""
    axes: Floats


def extent(first: float, last: float) -> Row:
    """Between two shares of the length."""
    return {
        "Coordinate definition": "Relative",
        "Origin": "From start",
        "Start point [m]": round(min(max(first, 0), 1), 10),
        "End point [m]": round(min(max(last, 0), 1), 10),
    }


def coordinates(vector: Floats) -> Row:
    return {f"Coordinate {a} [m]": round(v, 9) for a, v in zip("XYZ", vector.tolist(), strict=True)}


class ExportContext:
    """Positions are the structure's, from its own origin."""

    def __init__(self, shell: Shell, joints: Joints) -> None:
        self.shell, self.joints, self.structure = shell, joints, joints.structure
        self.tables = Tables()
        self.notes: dict[Notice, None] = {}
        self.nodes: dict[tuple[float, ...], str] = {}
        self._names: dict[str, UniqueNames] = {}
        self._inner_edges: dict[tuple[int, str], str] = {}
        self.panel_names = [self.name("part", panel.name) for panel in shell.panels]
        self.member_names = [self.name("part", member.name) for member in shell.members]
        loads = (load for case in shell.load_cases for load in case.loads)
        heated = (load.temperature for load in loads if load.HasField("temperature"))
        self.expansion = next((one.expansion for one in heated), 0) or 1e-5
        """Of every material. SAF's loads have none of their own, so theirs are scaled to it."""

    def note(self, notice: Notice) -> None:
        self.notes[notice] = None

    def name(self, among: str, wanted: str) -> str:
        name = self._names.setdefault(among, UniqueNames()).take(as_text(wanted))
        if name != wanted:
            self.note(Notice("ASSUMED.export_name", name=wanted, written=name))
        return name

    def node(self, position: Floats) -> str:
        key = tuple((position.round(6) + 0.0).tolist())
        if key not in self.nodes:
            row = coordinates(position + self.structure.origin)
            self.nodes[key] = self.tables.add("StructuralPointConnection", row, "N")["Name"]
        return self.nodes[key]

    def local_z(self, panel: int) -> Floats:
        return local_z(self.structure.panels[panel].outline.axes[2], GLOBAL)

    def member_axes(self, member: int) -> Floats:
        along, depth, _ = self.structure.members[member].rod.axes
        return frame(along, depth)

    def carriers(self, place: Floats) -> Iterator[Carrier]:
        """Of each part of a line: the edge of a panel, a line within one, or else a member."""
        network = self.joints.network

        def owner(pair: tuple[int, int]) -> tuple[bool, int]:
            if panels := network.panels_at.get(edge(*pair)):
                return True, panels[0]
            return False, self.joints.skeleton.reach_on[edge(*pair)].member

        for (on_panel, number), pairs in groupby(pairwise(network.vertices_along(place)), owner):
            own = list(pairs)
            ends = network.vertices[[own[0][0], own[-1][1]]]
            if on_panel:
                yield self.on_side(number, ends) or self._inside(number, ends)
            else:
                shares = places_on(self.structure.members[number].rod.ends, ends)[0]
                columns = {"Member": self.member_names[number]} | extent(*sorted(shares))
                yield Carrier("On beam", columns, ends[shares.argsort()], self.member_axes(number))

    def on_side(self, panel: int, ends: Floats) -> Carrier | None:
        outline = self.structure.panels[panel].outline
        for number in range(len(outline.rings[0])):
            shares, gaps = places_on(side := outline.side(number), ends)
            if gaps.max() <= 2 * self.structure.tolerance:
                columns = {"2D Member": self.panel_names[panel], "Edge": number + 1}
                axes = frame(unit(side[1] - side[0]), self.local_z(panel))
                columns |= extent(*sorted(shares))
                return Carrier("On edge", columns, ends[shares.argsort()], axes)
        return None

    def _inside(self, panel: int, ends: Floats) -> Carrier:
        nodes, owner = "; ".join(map(self.node, ends)), {"2D Member": self.panel_names[panel]}
        if (panel, nodes) not in self._inner_edges:
            row = self.tables.add(
                "StructuralCurveEdge", owner | {"Nodes": nodes, "Segments": "Line"}, "ES"
            )
            self._inner_edges[panel, nodes] = row["Name"]
        columns = owner | {"Internal edge": self._inner_edges[panel, nodes]} | extent(0, 1)
        axes = frame(unit(ends[1] - ends[0]), self.local_z(panel))
        return Carrier("On internal edge", columns, ends, axes)
