"""Leaving out the parts of a model that nothing holds, so that the rest can run."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, MutableSequence
from typing import Any

from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.locating import DraftLocator, network_of, place_of
from cisterna.files.bim.draft.mobility import Mobility
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice
from cisterna.v1.common_pb2 import EDGE_FREE
from cisterna.v1.shell_pb2 import Shell

_RIGID_MOTIONS = 6
_MOST_SWINGING = 0.25
"""Of the volume. Where more can move, it is the structure that is wrong, not some members."""


def leave_out_loose_parts(draft: Draft) -> None:
    """Unless the main structure is loose too: then the run says what is wrong."""
    shell = draft.shell
    grounded = {
        p.name for p in shell.panels if p.HasField("subgrade") or {*p.supports} - {EDGE_FREE}
    }
    grounded |= {member.name for member in shell.members if member.beds}
    if len(draft.entries) < 2 or not (shell.supports or grounded):
        return
    for find in (_loose_groups, _swinging_members):
        if (network := network_of(draft)) and (
            why := find(draft, Mobility(draft, network), grounded)
        ):
            _remove(draft, why)


def _loose_groups(draft: Draft, mobility: Mobility, grounded: set[str]) -> dict[str, Notice]:
    groups, volumes = mobility.groups(), _volumes(draft)
    why: dict[str, Notice] = {}
    named = [[mobility.names[part] for part in own] for own in groups]
    for names, held in zip(named, mobility.held_motions(groups), strict=True):
        if held < _RIGID_MOTIONS and grounded.isdisjoint(names):
            why |= dict.fromkeys(names, Notice("LEFT_OUT.mechanism" if held else "LEFT_OUT.loose"))
    main = max(named, key=lambda names: sum(volumes[name] for name in names))
    return {} if main[0] in why else why


def _swinging_members(draft: Draft, mobility: Mobility, grounded: set[str]) -> dict[str, Notice]:
    names, volumes = [mobility.names[part] for part in mobility.swinging(grounded)], _volumes(draft)
    if sum(volumes[name] for name in names) > _MOST_SWINGING * sum(volumes.values()):
        return {}
    return dict.fromkeys(names, Notice("LEFT_OUT.swinging"))


def _volumes(draft: Draft) -> dict[str, float]:
    found = {
        p.name: draft.outlines[p.name].polygon.area * p.thickness_m for p in draft.shell.panels
    }
    for one in draft.shell.members:
        area = one.profile.area_m2 or one.width_m * one.depth_m or math.pi * one.diameter_m**2 / 4
        found[one.name] = area * math.dist(*draft.member_ends[one.name])
    return found


def _keep(items: MutableSequence[Any], test: Callable[[Any], object]) -> None:
    for index in reversed(range(len(items))):
        if not test(items[index]):
            del items[index]


def _remove(draft: Draft, why: dict[str, Notice]) -> None:
    shell, gone = draft.shell, {name: draft.entries.pop(name) for name in why}
    staying = set(draft.entries.values())
    for name, entry in gone.items():
        (entry.note if entry in staying else entry.leave_out)(why[name])
        draft.outlines.pop(name, None)
        draft.member_ends.pop(name, None)
    _keep(shell.panels, lambda panel: panel.name not in why)
    _keep(shell.members, lambda member: member.name not in why)
    _keep(shell.hinges, lambda hinge: hinge.panel not in why)
    locator = DraftLocator(draft)

    def stays(target: str | Floats) -> bool:
        return target not in why if isinstance(target, str) else locator.on_structure(target)

    by_name = defaultdict(list)
    for support in shell.supports:
        for name in {support.name, re.sub(r" \(\d+\)$", "", support.name)}:
            by_name[name].append(place_of(support))
    for part in (ModelPart.SUPPORT, ModelPart.RELEASE, ModelPart.LOAD):
        for entry in draft.ledger.entries(part):
            of_support = by_name[entry.name] if part is ModelPart.SUPPORT else []
            _account(entry, [stays(target) for target in entry.bears_on or of_support])
    _keep(shell.supports, lambda support: stays(place_of(support)))
    for case in shell.load_cases:
        _keep(case.loads, lambda load: _trim(load, stays))
    _drop_from_combinations(draft)


def _account(entry: Entry, staying: list[bool]) -> None:
    if entry.in_job and not all(staying):
        (entry.note if any(staying) else entry.leave_out)(Notice("LEFT_OUT.on_loose_part"))


def _trim(load: Shell.Load, stays: Callable[[str | Floats], bool]) -> bool:
    """Whether any of it is left."""
    if load.HasField("point_load") or load.HasField("line_load"):
        return stays(place_of(load.point_load if load.HasField("point_load") else load.line_load))
    if not load.panels and not load.members:
        return True
    _keep(load.panels, stays)
    _keep(load.members, stays)
    return bool(load.panels or load.members)


def _drop_from_combinations(draft: Draft) -> None:
    empty = {case.name for case in draft.shell.load_cases if not case.loads}
    entries = [entry for entry in draft.ledger.entries(ModelPart.COMBINATION) if entry.in_job]
    for combination, entry in zip(draft.shell.combinations, entries, strict=False):
        for name in empty.intersection(combination.factors):
            del combination.factors[name]
        if not combination.factors:
            entry.leave_out(Notice("LEFT_OUT.empty_combination"))
    _keep(draft.shell.combinations, lambda combination: combination.factors)
