"""Which action a load case of pressures is, where the file's format has no word for it.

A design must know: the water on a floor would otherwise be a weight that is always there, and would
hold an empty tank down.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cisterna.files.bim.draft.draft import Draft
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.outline import Outline
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_SPREAD = ("fluid", "area_load", "varying_load")
_SAME_HEAD = 0.15
"""How far the pressure on a floor may be from a fluid's: it is often taken at the slab's face."""
_LEVEL, _ROUND_OFF = 0.99, 1e-6
_INFERRED = {
    Shell.ACTION_TYPE_LIQUID: Notice("ASSUMED.case_of_liquid"),
    Shell.ACTION_TYPE_GROUNDWATER: Notice("ASSUMED.case_of_groundwater"),
    Shell.ACTION_TYPE_EARTH: Notice("ASSUMED.case_of_earth"),
}


class PanelPush(NamedTuple):
    """Roughly what one load does to one panel: enough to tell which way it acts."""

    outline: Outline
    force: Floats

    @property
    def centre(self) -> Floats:
        return np.asarray(self.outline.sides[:, 0].mean(axis=0))


def type_pressures(draft: Draft, case: Shell.LoadCase, water: list[bool]) -> None:
    """Call it after the loads. `water` says, for each load in the file, if it is called water's."""
    fluids = [load.fluid for load in case.loads if load.HasField("fluid")]
    if case.type or not case.loads or not (fluids or any(water)):
        return
    entry, is_water = draft.case_entries[case.name], bool(water) and all(water)
    is_one_action = all(
        load.WhichOneof("kind") in _SPREAD and (is_water or _is_of_fluid(draft, load, fluids))
        for load in case.loads
    )
    if is_one_action and (found := _action(list(_pushes(draft, case)), is_water)):
        case.type = found
        if not is_water:
            entry.note(_INFERRED[found])
    elif not case.variable and len(fluids) < len(case.loads):
        entry.note(Notice("ASSUMED.water_as_weight"))


def _is_of_fluid(draft: Draft, load: Shell.Load, fluids: list[Shell.Fluid]) -> bool:
    """One of them, or what one of them presses on a floor with."""
    if not load.HasField("area_load"):
        return load.HasField("fluid")
    outline, own = draft.outlines[load.panels[0]], abs(load.area_load.z_kpa)
    heads = [_pressures(fluid, outline).mean() for fluid in fluids]
    is_level = abs(outline.axes[2, 2]) > _LEVEL
    return is_level and any(abs(abs(head) - own) <= _SAME_HEAD * own for head in heads)


def _pressures(fluid: Shell.Fluid, outline: Outline) -> Floats:
    """At the panel's corners."""
    depths = np.maximum(fluid.surface_z_m - outline.sides[:, 0, 2], 0)
    return np.asarray(fluid.gradient_kpa_m * depths)


def _pushes(draft: Draft, case: Shell.LoadCase) -> Iterator[PanelPush]:
    for load in case.loads:
        given = [sample.load for sample in load.varying_load.samples] or [load.area_load]
        traction = np.mean([[one.x_kpa, one.y_kpa, one.z_kpa] for one in given], axis=0)
        for outline in (draft.outlines[name] for name in load.panels):
            if load.HasField("fluid"):
                traction = _pressures(load.fluid, outline).mean() * outline.axes[2]
            yield PanelPush(outline, traction * outline.polygon.area)


def _action(pushes: list[PanelPush], is_water: bool) -> "Shell.ActionType.ValueType | None":
    """A liquid pushes its walls apart and its floor down. None if it acts inside and outside."""
    centres, forces = np.array([p.centre for p in pushes]), np.array([p.force for p in pushes])
    slack = _ROUND_OFF * abs(forces).sum()
    spreading = ((centres - centres.mean(axis=0)) * forces)[:, :2].sum()
    lifted, pressed = (
        {push.outline.name for push in pushes if way * push.force[2] > slack} for way in (1, -1)
    )
    lifts = forces[:, 2].sum() > slack
    if lifted & pressed or (lifts and spreading > slack):
        return None
    if lifts or (is_water and spreading < -slack):
        return Shell.ACTION_TYPE_GROUNDWATER
    return Shell.ACTION_TYPE_EARTH if spreading < -slack else Shell.ACTION_TYPE_LIQUID
