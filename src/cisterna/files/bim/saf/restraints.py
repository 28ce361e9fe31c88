"""Supports, subsoil and hinges."""

from typing import NamedTuple

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.stretches import on_outlines, part_of
from cisterna.files.bim.draft.supports import RIGID, Holding
from cisterna.files.bim.saf import units
from cisterna.files.bim.saf.book import Record, RowError
from cisterna.files.bim.saf.extras import EXTRAS, FLEXIBLE, ROLE, SIDE, SLIDING_SHARE, restore
from cisterna.files.bim.saf.routes import (
    bar_of,
    covered_by,
    distance_along,
    from_start,
    point_along,
)
from cisterna.files.bim.saf.source import SafLeg, SafModel
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice
from cisterna.v1.common_pb2 import EDGE_CLAMPED, EDGE_FREE, EDGE_SIMPLE

FREEDOMS = {"ux": "X", "uy": "Y", "uz": "Z", "fix": "Fix", "fiy": "Fiy", "fiz": "Fiz"}
SIDES = {EDGE_SIMPLE: [RIGID] * 3 + [0, RIGID, 0], EDGE_CLAMPED: [RIGID] * 6}
"""A panel's own side supports, in the axes of the edge."""
_ONE_WAY = {"compressiononly": 1, "tensiononly": -1}
_KINDS = ("rigid", "free", "flexible", "nonlinear", *_ONE_WAY, *(f"flexible{k}" for k in _ONE_WAY))


class Fixity(NamedTuple):
    stiffness: list[float]
    one_way: list[int]


def fixity_of(record: Record, entry: Entry, on_line: bool) -> Fixity:
    springs = (units.SPRING, units.TURN_SPRING, units.LINE_SPRING, units.LINE_TURN_SPRING)
    found = Fixity([], [])
    for index, (column, axis) in enumerate(FREEDOMS.items()):
        if not record.text(column):
            raise RowError(Notice("saf.no_value", column=column))
        kind = record.choice(column, *_KINDS)
        way = _ONE_WAY.get(kind.removeprefix("flexible"), 0)
        if kind == "nonlinear" or (way and index > 2):
            entry.note(Notice("ASSUMED.linear_spring", column=column))
        k = 0.0 if kind == "free" else RIGID
        if kind.startswith(("flexible", "nonlinear")) or (way and record.word(ROLE) == FLEXIBLE):
            k = record.number(f"Stiffness {axis}", springs[2 * on_line + index // 3])
        if k < 0:
            raise RowError(Notice("saf.bad_value", column=f"Stiffness {axis}", text=f"{k:g}"))
        found.stiffness.append(k)
        found.one_way.extend([way] * (index < 3))
    return found


class RestraintReader:
    def __init__(self, model: SafModel) -> None:
        self._model, self._shell = model, model.draft.shell
        self._holding = Holding(model.draft)
        self._own_subsoil: set[str] = set()
        """The panels of regions that have their own, in place of their surface's."""

    def read(self) -> None:
        each = self._model.each
        each("StructuralPointSupport", ModelPart.SUPPORT, self._at_point)
        each("StructuralEdgeConnection", ModelPart.SUPPORT, self._along_line)
        each("StructuralCurveConnection", ModelPart.SUPPORT, self._along_line)
        each("StructuralSurfaceConnection", ModelPart.SUPPORT, self._subsoil)
        each("RelConnectsStructuralMember", ModelPart.RELEASE, self._member_hinge)
        each("RelConnectsSurfaceEdge", ModelPart.RELEASE, self._edge_hinge)

    def _axes(self, record: Record, leg: SafLeg) -> Floats:
        is_local = record.choice("Coordinate system", "global", "local") == "local"
        return leg.axes if is_local else self._model.world

    def _support(self, record: Record, entry: Entry, at: Floats, axes: Floats, own: Fixity) -> None:
        before = len(self._shell.supports)
        self._holding.support(entry, at, own.stiffness, axes, own.one_way)
        for support in self._shell.supports[before:]:
            restore(support, record.text(EXTRAS))

    def _at_point(self, record: Record, entry: Entry) -> None:
        model = self._model
        if record.word("Boundary condition") == "onbeam" or not record.text("Node"):
            legs = bar_of(model, record, "Member")
            distance = from_start(record, legs, distance_along(record, legs, "Position x", None))
            position, leg = point_along(legs, distance)
            axes = self._axes(record, leg)
        else:
            position, axes = record.one_of("Node", model.nodes), model.world
        self._support(record, entry, position[None], axes, fixity_of(record, entry, False))

    def _along_line(self, record: Record, entry: Entry) -> None:
        fixity, parts = fixity_of(record, entry, True), covered_by(self._model, record, entry)
        is_side = record.word(ROLE) == SIDE and self._as_side(record, parts[0][0], fixity)
        if is_side or not any(fixity.stiffness):
            entry.in_job = True
            return
        for leg, _ in parts:
            self._support(record, entry, leg.ends, self._axes(record, leg), fixity)

    def _as_side(self, record: Record, leg: SafLeg, fixity: Fixity) -> bool:
        """If it is still what an export wrote for the support of a panel's side."""
        panel = self._model.panels.get(record.text("2D Member"))
        kind = next((kind for kind, own in SIDES.items() if own == fixity.stiffness), None)
        is_local = record.word("Coordinate system") == "local"
        if not panel or not kind or not is_local or any(fixity.one_way):
            return False
        outline = self._model.draft.outlines[panel.name]
        for side in range(len(panel.vertices)):
            if abs(outline.side(side) - leg.ends).max() <= TOLERANCE:
                panel.supports[:] = list(panel.supports) or [EDGE_FREE] * len(panel.vertices)
                panel.supports[side] = kind
                return True
        return False

    def _subsoil(self, record: Record, entry: Entry) -> None:
        model, modulus = self._model, record.number("C1z", units.SUBSOIL)
        on_region = bool(record.text("2D Member Region"))
        column, known = (
            ("2D Member Region", model.regions) if on_region else ("2D Member", model.surfaces)
        )
        face = record.one_of(column, known)
        if modulus <= 0 or not face.panels or not face.is_whole:
            entry.note(Notice("LEFT_OUT.subsoil"))
            return
        for name in face.panels:
            subgrade = model.panels[name].subgrade
            if on_region and name not in self._own_subsoil:
                self._own_subsoil.add(name)
                subgrade.modulus_kn_m3 = 0
            if on_region or name not in self._own_subsoil:
                subgrade.modulus_kn_m3 = float(f"{subgrade.modulus_kn_m3 + modulus:.9g}")
                restore(subgrade, record.text(EXTRAS))
        entry.in_job = True
        entry.bears_on.extend(face.panels)
        sliding = max(record.number(own, units.SUBSOIL, 0) for own in ("C1x", "C1y"))
        shear = max(record.number(own, units.SPRING, 0) for own in ("C2x", "C2y"))
        if not record.text(EXTRAS) or shear or sliding > 1.001 * SLIDING_SHARE * modulus:
            entry.note(Notice("ASSUMED.vertical_subsoil"))

    def _joint(self, record: Record, entry: Entry, on_line: bool) -> list[float]:
        fixity = fixity_of(record, entry, on_line)
        if any(fixity.one_way):
            entry.note(Notice("ASSUMED.rigid_release"))
        return fixity.stiffness

    def _member_hinge(self, record: Record, entry: Entry) -> None:
        model, stiffness = self._model, self._joint(record, entry, False)
        legs, position = bar_of(model, record, "Member"), record.word("Position")
        if position not in ("begin", "end", "both"):
            raise RowError(Notice("saf.choice", column="Position", text=position[:40]))
        if model.depth_axis == 1:
            stiffness = [stiffness[index] for index in (0, 2, 1, 3, 5, 4)]
        for leg, at_start, other in ((legs[0], True, "end"), (legs[-1], False, "begin")):
            if position != other and leg.member:
                self._holding.release(entry, model.members[leg.member], at_start, stiffness)
                entry.bears_on.append(leg.member)

    def _edge_hinge(self, record: Record, entry: Entry) -> None:
        model, stiffness = self._model, self._joint(record, entry, True)
        panels = record.one_of("2D Member", model.surfaces).panels
        for leg, _ in covered_by(model, record, entry):
            for panel in panels:
                for stretch in on_outlines(leg.ends, [model.draft.outlines[panel]]):
                    self._holding.hinge(entry, panel, part_of(leg.ends, stretch), stiffness)
                    entry.bears_on.append(panel)
