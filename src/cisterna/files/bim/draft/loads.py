"""Loads at points, along lines and of weight and temperature, along the structure's axes."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from cisterna.files.bim.draft.draft import TOLERANCE, Draft, line, point
from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.draft.locating import DraftLocator
from cisterna.files.bim.draft.surface_loads import numbered
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_AT_POINT = ("x_kn", "y_kn", "z_kn", "mx_knm", "my_knm", "mz_knm")
_ALONG_LINE = ("x_kn_m", "y_kn_m", "z_kn_m", "mx_knm_m", "my_knm_m", "mz_knm_m")
_HEATING = ("uniform_celsius", "difference_celsius")
_CONCRETE_WEIGHT = 25.0
USUAL_EXPANSION = 1e-5


class Loader:
    """Make it once all the panels and members are in the draft."""

    def __init__(self, draft: Draft) -> None:
        self._draft, self._locator = draft, DraftLocator(draft)

    def at_point(self, entry: Entry, case: Shell.LoadCase, position: Floats, load: Floats) -> None:
        """`load` is three forces and three moments."""
        if self._admits(entry, position[None]) and load.any():
            case.loads.add(point_load={"point": point(position), **numbered(_AT_POINT, load)})

    def along_line(self, entry: Entry, case: Shell.LoadCase, ends: Floats, loads: Floats) -> None:
        """`loads` has a row of six for each end, for each metre of the line's true length."""
        if math.dist(*ends) <= 2 * TOLERANCE:
            entry.note(Notice("LEFT_OUT.short_load", length_mm=2000 * TOLERANCE))
        elif self._admits(entry, ends) and loads.any():
            case.loads.add(line_load={"line": line(ends), **_linear(_ALONG_LINE, loads)})

    def on_member(
        self, entry: Entry, case: Shell.LoadCase, member: str, span: Sequence[float], loads: Floats
    ) -> None:
        """The same, between two distances from a member's start."""
        ends = self._draft.member_ends[member]
        length = math.dist(*ends)
        if loads[:, 3:].round(9).any() or span[1] - span[0] <= 2 * TOLERANCE:
            shares = np.array(span)[:, None] / length
            self.along_line(entry, case, ends[0] + shares * (ends[1] - ends[0]), loads)
            return
        entry.in_job = True
        entry.bears_on.append(member)
        if loads.any():
            fields = _linear(_ALONG_LINE[:3], loads[:, :3]) | {"start_m": round(span[0], 6)}
            if span[1] < length - 1e-6:
                fields["end_m"] = round(span[1], 6)
            case.loads.add(members=[member], member_load=fields)

    def temperature(
        self,
        entry: Entry,
        case: Shell.LoadCase,
        part: str,
        uniform: float,
        difference: float,
        expansion: float = USUAL_EXPANSION,
    ) -> None:
        """`difference` is as `Shell.Temperature` defines it, for a panel or a member."""
        entry.in_job = True
        entry.bears_on.append(part)
        target: dict[str, Any] = {"panels" if part in self._draft.outlines else "members": [part]}
        if uniform or difference:
            change = numbered(_HEATING, np.array([uniform, difference]))
            if not math.isclose(expansion, USUAL_EXPANSION):
                change["expansion"] = float(f"{expansion:.9g}")
            case.loads.add(temperature=change, **target)

    def weight(self, case: Shell.LoadCase, gravity: Floats) -> None:
        """Self weight, as a multiple of gravity along each axis: (0, 0, -1) is the usual."""
        if gravity.tolist() == [0, 0, -1]:
            case.loads.add(self_weight=True)
            return
        for panel in self._draft.shell.panels if gravity.any() else ():
            traction = gravity * unit_weight(panel) * panel.thickness_m
            load = numbered(("x_kpa", "y_kpa", "z_kpa"), traction)
            case.loads.add(panels=[panel.name], area_load=load)
        for member in self._draft.shell.members if gravity.any() else ():
            solid = member.width_m * member.depth_m + math.pi * member.diameter_m**2 / 4
            force = gravity * unit_weight(member) * (member.profile.area_m2 or solid)
            case.loads.add(members=[member.name], member_load=numbered(_ALONG_LINE[:3], force))

    def _admits(self, entry: Entry, place: Floats) -> bool:
        if not self._locator.on_structure(place):
            entry.note(Notice("LEFT_OUT.load_off_structure"))
            return False
        entry.in_job = True
        entry.bears_on.append(place)
        return True


def _linear(names: Sequence[str], loads: Floats) -> dict[str, Any]:
    fields = numbered(names, loads[0])
    if not np.allclose(loads[0], loads[1], rtol=1e-9, atol=1e-12):
        fields |= numbered([f"end_{name}" for name in names], loads[1])
    return fields


def unit_weight(part: Shell.Panel | Shell.Member) -> float:
    if part.HasField("other_material"):
        return part.other_material.unit_weight_kn_m3
    given = part.concrete.HasField("unit_weight_kn_m3")
    return part.concrete.unit_weight_kn_m3 if given else _CONCRETE_WEIGHT
