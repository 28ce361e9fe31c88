"""Leaving out the parts of a model that nothing holds, so that the rest can run."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, MutableSequence
from typing import Any

import numpy as np

from cisterna.analyses.shell.geometry import SPRING_FIELDS
from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.locating import Locator, network_of, place_of
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.graphs import components
from cisterna.mechanics.meshing.network import Network
from cisterna.notices import Notice
from cisterna.v1.common_pb2 import EDGE_FREE
from cisterna.v1.shell_pb2 import Shell

_RIGID_MOTIONS = 6


def leave_out_loose_parts(draft: Draft) -> None:
    """Unless the largest group of joined parts is loose too: then the run says what is wrong."""
    shell, names = draft.shell, [*draft.outlines, *draft.member_ends]
    grounded = {
        p.name for p in shell.panels if p.HasField("subgrade") or {*p.supports} - {EDGE_FREE}
    }
    grounded |= {member.name for member in shell.members if member.beds}
    if len(names) < 2 or not (shell.supports or grounded) or not (network := network_of(draft)):
        return
    parts_at = _parts_at_vertices(draft, network)
    labels = _labels(draft, network, parts_at)
    groups: dict[int, list[str]] = defaultdict(list)
    for name, label in zip(names, labels, strict=True):
        groups[label].append(name)
    if len(groups) == 1:
        return
    holds: dict[int, list[tuple[Shell.Support, Floats]]] = defaultdict(list)
    for support in shell.supports:
        place = place_of(support)
        for vertex in (
            network.vertices_along(place) if len(place) > 1 else [network.vertex_at(place[0])]
        ):
            for label in {labels[part] for part in parts_at[vertex]}:
                holds[label].append((support, network.vertices[vertex]))
    loose = {
        label
        for label, own in groups.items()
        if grounded.isdisjoint(own) and not _is_held(holds[label])
    }
    volumes = _volumes(draft)
    main = max(groups, key=lambda label: sum(volumes[name] for name in groups[label]))
    if loose and main not in loose:
        why = {
            name: Notice("LEFT_OUT.mechanism" if holds[label] else "LEFT_OUT.loose")
            for label in sorted(loose)
            for name in groups[label]
        }
        _remove(draft, why)


def _parts_at_vertices(draft: Draft, network: Network) -> list[list[int]]:
    """Parts are numbered with the panels first."""
    found = [network.panels_touching(vertex) for vertex in range(len(network.vertices))]
    for number, ends in enumerate(draft.member_ends.values(), len(draft.outlines)):
        for vertex in network.vertices_along(ends):
            found[vertex].append(number)
    return found


def _labels(draft: Draft, network: Network, parts_at: list[list[int]]) -> list[int]:
    """Panels join along edges, and members wherever they meet anything."""
    panels = len(draft.outlines)
    joints = [*network.panels_at.values(), *(own for own in parts_at if own and own[-1] >= panels)]
    pairs = np.array([(own[0], other) for own in joints for other in own])
    return list(components(panels + len(draft.member_ends), *pairs.T).tolist())


def _is_held(holds: list[tuple[Shell.Support, Floats]]) -> bool:
    """As one rigid body."""
    rows = []
    for support, position in holds:
        axes = np.eye(3)
        if support.HasField("axes"):
            axes = np.array(
                [support.axes.x, np.cross(support.axes.z, support.axes.x), support.axes.z]
            )
        of_forces = np.hstack([axes, np.cross(position - holds[0][1], axes)])
        freedoms = np.vstack([of_forces, np.hstack([0 * axes, axes])])
        for index, spring in enumerate(SPRING_FIELDS):
            if index + 1 in support.fixed or getattr(support, spring):
                rows.append(freedoms[index])
    return bool(rows) and np.linalg.matrix_rank(np.array(rows), tol=1e-4) == _RIGID_MOTIONS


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
    locator = Locator(draft)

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
