"""What a frame asks of the ground: pulls on its supports, and loads on its beds."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.design.members.demand import Role
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice, Notices
from cisterna.structures.shell.holders import BED, SIDE, SUPPORT, holders_of
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell_results import ShellResults

_ROUND_OFF = 1e-4
"""Of the largest force on any support."""


def _anchors(joints: Joints) -> Iterator[tuple[int, str, float | None, bool]]:
    """Each holder's number and name, the pull that it can take, and whether it is a line.

    A line counts if a member meets it. A pile with a capacity has its own check, and is left out.
    """
    structure, network, arms = joints.structure, joints.network, joints.skeleton.arms
    piles = {n for n, one in enumerate(structure.members) if one.pile_capacity}
    outlines = {panel.name: panel.outline for panel in structure.panels}
    for number, holder in enumerate(holders_of(structure) if structure.members else ()):
        if holder.kind == BED:
            if all(structure.members[pile].name != holder.owner for pile in piles):
                yield number, holder.name, None, False
        elif holder.kind == SUPPORT and len((own := structure.supports[number]).place) == 1:
            there = {arm.reach.member for arm in arms.get(network.vertex_at(own.place[0]), ())}
            if not there or there - piles:
                yield number, holder.name, own.tension_capacity, False
        elif holder.kind in (SUPPORT, SIDE):
            line = (
                outlines[holder.owner].side(holder.number or 0)
                if holder.kind == SIDE
                else structure.supports[number].place
            )
            if any(vertex in arms for vertex in network.vertices_along(line)):
                yield number, holder.name, None, True


def _pulled(
    joints: Joints, cases: Sequence[str], supports: Floats
) -> Iterator[tuple[str, float | None, float, str, Notice]]:
    for number, name, capacity, is_line in _anchors(joints) if cases else ():
        worst = int(supports[:, number, 2].argmin())
        pull, case = -float(supports[worst, number, 2]), cases[worst]
        if pull > max(_ROUND_OFF * np.abs(supports[worst, :, :3]).max(), 1e-6):
            notice = (
                Notice("SUPPORT_IN_TENSION.line", support=name, force_kn=pull, case=case)
                if is_line
                else Notice("SUPPORT_IN_TENSION", support=name, force_kn=pull, case=case)
            )
            yield name, capacity, pull, case, notice


def warn_of_pulls(joints: Joints, results: ShellResults, notices: Notices) -> None:
    """A design says so itself, for its own combinations."""
    if not joints.structure.is_designed:
        for _, capacity, pull, _, notice in _pulled(joints, results.cases, results.supports):
            if pull > (capacity or 0):
                notices.warnings[notice] = None


def check_pulls(
    joints: Joints, cases: Sequence[str], supports: Floats
) -> tuple[list[tuple[Place, Check]], list[Finding]]:
    """The checks that can be made, and those that cannot."""
    checks, missing = [], []
    for name, capacity, pull, case, notice in _pulled(joints, cases, supports):
        if capacity is None:
            missing.append(Finding("support_tension", Place(name), notice))
        else:
            formula = Formula("tension_capacity_kn", "{T}", {"T": (pull, "kN")})
            check = Check("support_tension", pull, capacity, "kN", formula, "anchor_support", case)
            checks.append((Place(name), check))
    return checks, missing


def unchecked_beds(joints: Joints) -> Iterator[Finding]:
    """Members that stand on the ground as a pile does, but whose role spares them its check."""
    for one in joints.structure.members:
        stands = one.is_steep or one.role is Role.COLUMN
        if stands and one.role is not Role.PILE and any(bed.axial for bed in one.beds):
            notice = Notice("PILE_NOT_CHECKED.role", name=one.name)
            yield Finding("pile_capacity", Place(one.name, one.name), notice)
