"""The panels and members of a shell job, as they are gathered from a model."""

import math
from collections.abc import Sequence

import numpy as np

from cisterna.files.bim.draft.ledger import Entry, ImportLedger
from cisterna.files.bim.draft.materials import SourceMaterial, material_fields
from cisterna.files.bim.draft.sections import SourceSection
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members.rods import rod_axes
from cisterna.mechanics.meshing.outline import Outline, OutlineError
from cisterna.notices import Notice
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.shell_pb2 import Point, Shell

TOLERANCE = 0.005
_SHORTEST_MEMBER = 0.05


def point(position: Floats) -> dict[str, float]:
    return dict(zip(("x_m", "y_m", "z_m"), (position.round(6) + 0.0).tolist(), strict=True))


def line(ends: Floats) -> dict[str, dict[str, float]]:
    return {"start": point(ends[0]), "end": point(ends[-1])}


def positions(*points: Point) -> Floats:
    return np.array([[one.x_m, one.y_m, one.z_m] for one in points])


def axes_of(member: Shell.Member) -> Floats:
    """Rows: along it, its width and its depth."""
    ends = positions(member.start, member.end)
    return rod_axes(ends, math.radians(member.rotation_deg), TOLERANCE)[[0, 2, 1]]


class UniqueNames:
    """A name that is taken gets a number."""

    def __init__(self) -> None:
        self._last_number: dict[str, int] = {}

    def take(self, wanted: str) -> str:
        name = wanted = wanted.strip()[:180] or "(no name)"
        while name in self._last_number:
            self._last_number[wanted] += 1
            name = f"{wanted} ({self._last_number[wanted]})"
        self._last_number[name] = 1
        return name


class Draft:
    def __init__(self, label: str) -> None:
        self.analysis = Analysis(label=label[:200])
        self.shell = self.analysis.shell
        self.ledger = ImportLedger()
        self.outlines: dict[str, Outline] = {}
        self.member_ends: dict[str, Floats] = {}
        self.entries: dict[str, Entry] = {}
        """By the name of a panel or member."""
        self.case_entries: dict[str, Entry] = {}
        self.names, self.case_names = UniqueNames(), UniqueNames()
        self.support_names, self.combination_names = UniqueNames(), UniqueNames()

    def add_panel(
        self, entry: Entry, rings: Sequence[Floats], thickness: float, material: SourceMaterial
    ) -> Shell.Panel | None:
        """`rings` are its outline, then its openings. None, with a note, if it cannot be one."""
        rings = [_without_short_sides(ring) for ring in rings]
        if not all(len(ring) >= 3 for ring in rings[1:]):
            entry.note(Notice("ASSUMED.tiny_opening", size_mm=1000 * TOLERANCE))
            rings = [rings[0], *(ring for ring in rings[1:] if len(ring) >= 3)]
        if (outline := _outline(entry, rings)) is None:
            return None
        if (made_of := material_fields(entry, material)) is None:
            return None
        if not 0.05 <= thickness <= 3:
            entry.note(Notice("IMPLAUSIBLE.thickness", thickness_mm=1000 * thickness))
        name = self._admit(entry)
        self.outlines[name] = outline
        panel: Shell.Panel = self.shell.panels.add(
            name=name,
            source_id=entry.source_id,
            thickness_m=round(thickness, 6),
            vertices=[*map(point, rings[0])],
            openings=[{"vertices": [*map(point, ring)]} for ring in rings[1:]],
            **made_of,
        )
        return panel

    def add_member(
        self,
        entry: Entry,
        ends: Floats,
        depth_direction: Floats,
        section: SourceSection,
        material: SourceMaterial,
        role: "Shell.Member.Role.ValueType" = Shell.Member.ROLE_UNSPECIFIED,
    ) -> Shell.Member | None:
        """None, with a note, if it cannot be one."""
        if not _SHORTEST_MEMBER <= math.dist(*ends) < math.inf:
            entry.note(Notice("LEFT_OUT.short_member", length_mm=1000 * _SHORTEST_MEMBER))
            return None
        if (made_of := material_fields(entry, material)) is None:
            return None
        _, depth, width = rod_axes(ends, 0.0, TOLERANCE)
        turn = math.degrees(math.atan2(-depth_direction @ width, depth_direction @ depth))
        name = self._admit(entry)
        self.member_ends[name] = ends
        member: Shell.Member = self.shell.members.add(
            name=name,
            source_id=entry.source_id,
            rotation_deg=round(turn, 4) + 0.0,
            role=role,
            start=point(ends[0]),
            end=point(ends[1]),
            **section.member_fields(),
            **made_of,
        )
        return member

    def _admit(self, entry: Entry) -> str:
        name = self.names.take(entry.name)
        self.entries[name], entry.in_job = entry, True
        return name


def _outline(entry: Entry, rings: list[Floats]) -> Outline | None:
    """An opening that cannot be one is taken out of `rings`: it must not cost the whole wall."""
    while True:
        try:
            if len(rings[0]) < 3 or not all(np.isfinite(ring).all() for ring in rings):
                raise OutlineError(0, Notice("outline.too_few_vertices"))
            return Outline.through(entry.name, rings, TOLERANCE)
        except OutlineError as error:
            if not error.ring:
                entry.note(Notice("LEFT_OUT.outline", reason=error.reason))
                return None
            size = np.ptp(rings.pop(error.ring), axis=0).max()
            entry.note(
                Notice("LEFT_OUT.bad_opening", size_mm=round(1000 * size), reason=error.reason)
            )


def _without_short_sides(ring: Floats) -> Floats:
    """Drops each vertex that is too near the last one kept, so a finely drawn circle stays one."""
    kept = list(ring[:1])
    for vertex in ring[1:]:
        if not math.dist(vertex, kept[-1]) <= 1.5 * TOLERANCE:
            kept.append(vertex)
    while len(kept) > 1 and math.dist(kept[0], kept[-1]) <= 1.5 * TOLERANCE:
        kept.pop()
    return np.reshape(kept, (-1, 3))
