"""The sheets of supports, subsoil and hinges."""

from itertools import groupby, pairwise, permutations

import numpy as np

from cisterna.files.bim.draft.supports import RIGID, turned
from cisterna.files.bim.saf.axes import default_axes
from cisterna.files.bim.saf.extras import EXTRAS, FLEXIBLE, ROLE, SIDE, SLIDING_SHARE, extras_of
from cisterna.files.bim.saf.restraints import FREEDOMS, SIDES
from cisterna.files.bim.saf.writing.context import GLOBAL, ExportContext, extent
from cisterna.files.bim.saf.writing.tables import Row
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.network import edge
from cisterna.notices import Notice
from cisterna.structures.shell.model import Support
from cisterna.v1.shell_pb2 import Shell

_HINGE = [RIGID] * 3 + [0, RIGID, RIGID]
_AS_RIGID = 1e8
"""A spring that only pushes is the job's way to say a rigid support that does."""


def _fixity(stiffness: list[float], on_line: bool) -> Row:
    units = ("MN/m2", "MNm/rad/m") if on_line else ("MN/m", "MNm/rad")
    row: Row = {
        column: "Rigid" if k == RIGID else "Flexible" if k else "Free"
        for column, k in zip(FREEDOMS, stiffness, strict=True)
    }
    for index, (axis, k) in enumerate(zip(FREEDOMS.values(), stiffness, strict=True)):
        row[f"Stiffness {axis} [{units[index // 3]}]"] = k / 1000 if 0 < k < RIGID else None
    return row


class RestraintWriter:
    def __init__(self, context: ExportContext) -> None:
        self._context, self._tables = context, context.tables

    def write(self) -> None:
        shell, structure = self._context.shell, self._context.structure
        for number, (given, own) in enumerate(zip(shell.supports, structure.supports, strict=True)):
            self._support(given.name or f"support {number}", given, own)
        for number, panel in enumerate(shell.panels):
            self._sides(number, panel)
            self._subsoil(number, panel)
            self._panel_hinges(number)
        for number, member in enumerate(shell.members):
            self._beds(number)
            self._member_hinges(number, member)

    def _held(
        self, name: str, stiffness: list[float], axes: Floats, lifts: bool, local: Floats | None
    ) -> Row:
        """In the global axes or else, on a line, in the `local` ones. It `lifts` along its z."""
        choices = {"Global": GLOBAL} | ({} if local is None else {"Local": local})
        for system, wanted in choices.items():  # noqa: B007
            pushes = wanted @ axes[2]
            own, is_exact = turned(stiffness, axes, wanted)
            if is_exact and (not lifts or abs(pushes).max() > 0.9998):
                break
        else:
            # The nearest axis stands for each, so that it holds as many freedoms as before.
            order = max(permutations(range(3)), key=lambda o: abs(wanted @ axes[[*o]].T).trace())
            own = [stiffness[first + at] for first in (0, 3) for at in order]
            self._context.note(Notice("ASSUMED.export_skew", name=name))
        row = _fixity(own, local is not None)
        if lifts:
            axis = int(abs(pushes).argmax())
            way = "compression only" if pushes[axis] > 0 else "tension only"
            is_spring = own[axis] != _AS_RIGID
            if is_spring and local is None:
                way = f"flexible {way}"
            elif is_spring:
                row[ROLE] = FLEXIBLE
                self._context.note(Notice("ASSUMED.export_one_way", name=name))
            row[f"u{'xyz'[axis]}"] = way.capitalize()
        return row | ({} if local is None else {"Coordinate system": system})

    def _support(self, name: str, given: Shell.Support, support: Support) -> None:
        context = self._context
        stiffness = [
            RIGID if n in support.fixed else float(k) for n, k in enumerate(support.springs)
        ]
        held = name, stiffness, support.axes, support.compression_only
        if len(support.place) == 1:
            row = {"Name": context.name("support", name), "Type": "Custom"}
            row |= {"Boundary condition": "In node", "Node": context.node(support.place[0])}
            row |= self._held(*held, None) | {EXTRAS: extras_of(given)}
            self._tables.add("StructuralPointSupport", row)
            return
        for number, carrier in enumerate(context.carriers(support.place)):
            own = context.name("support", f"{name} ({number + 1})" if number else name)
            row = {"Name": own, "Type": "Custom", "Boundary condition": carrier.kind}
            row |= carrier.columns | self._held(*held, carrier.axes)
            self._tables.add("StructuralEdgeConnection", row)

    def _sides(self, number: int, panel: Shell.Panel) -> None:
        name = self._context.panel_names[number]
        for side, kind in enumerate(panel.supports, 1):
            if kind in SIDES:
                own = self._context.name("support", f"{name[:160]} edge {side}")
                row: Row = {"Name": own, "Type": "Custom", "Boundary condition": "On edge"}
                row |= {"2D Member": name, "Edge": side} | extent(0, 1) | _fixity(SIDES[kind], True)
                row |= {"Coordinate system": "Local", ROLE: SIDE}
                self._tables.add("StructuralEdgeConnection", row)

    def _subsoil(self, number: int, panel: Shell.Panel) -> None:
        context = self._context
        if not (subgrade := context.structure.panels[number].subgrade):
            return
        modulus = subgrade.modulus / 1000
        row = {
            "2D Member": context.panel_names[number],
            "Subsoil": "Subgrade",
            "C1x [MN/m3]": SLIDING_SHARE * modulus,
            "C1y [MN/m3]": SLIDING_SHARE * modulus,
            "C1z Spring": "Linear",
            "C1z [MN/m3]": modulus,
            "C2x [MN/m]": 0,
            "C2y [MN/m]": 0,
            EXTRAS: extras_of(panel.subgrade),
        }
        self._tables.add("StructuralSurfaceConnection", row, "SS")
        context.note(Notice("ASSUMED.export_sliding", percent=100 * SLIDING_SHARE))
        if subgrade.compression_only:
            context.note(Notice("ASSUMED.export_pulls"))

    def _beds(self, number: int) -> None:
        context = self._context
        member, name = context.structure.members[number], context.member_names[number]
        axes, length = default_axes(member.rod.axes[0], GLOBAL), member.rod.length
        for bed in member.beds:
            bearing = bed.lateral if bed.bearing is None else bed.bearing
            lifts = bool(bed.bearing) and bed.compression_only
            stiffness = [bed.axial, bed.lateral, bearing, 0, 0, 0]
            row = {"Type": "Custom", "Member": name} | extent(bed.start / length, bed.end / length)
            row |= self._held(name, stiffness, axes, lifts, context.member_axes(number))
            self._tables.add("StructuralCurveConnection", row, "Bed")

    def _member_hinges(self, number: int, member: Shell.Member) -> None:
        for position, hinged, release in (
            ("Begin", member.hinged_start, member.start_release),
            ("End", member.hinged_end, member.end_release),
        ):
            if free := [Shell.FREEDOM_RY, Shell.FREEDOM_RZ] if hinged else list(release.free):
                row = {"Member": self._context.member_names[number], "Position": position}
                row |= _fixity([0 if index + 1 in free else RIGID for index in range(6)], False)
                self._tables.add("RelConnectsStructuralMember", row, "H")

    def _panel_hinges(self, number: int) -> None:
        context, joints = self._context, self._context.joints
        network, outline = joints.network, context.structure.panels[number].outline
        freed = {
            link
            for link in network.edges_of[number]
            if number not in joints.rigid_at(link)
            and (len(network.panels_at[link]) > 1 or (number, link) in joints.hinges.on_lines)
        }
        # SAF frees an edge from everything there, and a hinge without a line only from panels.
        held = {*joints.skeleton.reach_on, *(link for _, link in joints.held)}
        if any(link in held and (number, link) not in joints.hinges.on_lines for link in freed):
            context.note(Notice("ASSUMED.export_hinge", name=outline.name))
        left = set(freed)
        for side in range(len(outline.rings[0]) if freed else 0):
            pairs = pairwise(network.vertices_along(outline.side(side)))
            for is_freed, run in groupby(pairs, lambda pair: edge(*pair) in freed):
                own = list(run)
                ends = network.vertices[np.array([own[0][0], own[-1][1]])]
                if is_freed and (carrier := context.on_side(number, ends)):
                    row = carrier.columns | _fixity(_HINGE, True)
                    self._tables.add("RelConnectsSurfaceEdge", row, "L")
                    left -= {edge(*pair) for pair in own}
        if left:
            context.note(Notice("LEFT_OUT.export_hinge", name=outline.name))
