"""Columns that pull on their supports."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice, Notices
from cisterna.structures.shell.holders import BED, holders_of
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell_results import ShellResults

_ROUND_OFF = 1e-4
"""Of the largest force on any support."""


def _under_columns(joints: Joints) -> Iterator[tuple[int, str, float | None]]:
    """Each holder's number and name, and the pull that it can take, if that is known.

    A pile with a capacity has its own check, and is left out.
    """
    structure, arms = joints.structure, joints.skeleton.arms
    columns = {m.name for m in structure.members if m.is_steep and m.pile_capacity is None}
    for number, holder in enumerate(holders_of(structure) if columns else ()):
        if holder.kind == BED and holder.owner in columns:
            yield number, holder.name, None
        elif (
            number < len(structure.supports) and len((own := structure.supports[number]).place) == 1
        ):
            there = arms.get(joints.network.vertex_at(own.place[0]), ())
            if any(structure.members[arm.reach.member].name in columns for arm in there):
                yield number, holder.name, own.tension_capacity


def _pulled(
    joints: Joints, cases: Sequence[str], supports: Floats
) -> Iterator[tuple[str, float | None, float, str]]:
    for number, name, capacity in _under_columns(joints) if cases else ():
        worst = int(supports[:, number, 2].argmin())
        pull = -float(supports[worst, number, 2])
        if pull > max(_ROUND_OFF * np.abs(supports[worst, :, :3]).max(), 1e-6):
            yield name, capacity, pull, cases[worst]


def warn_of_pulls(joints: Joints, results: ShellResults, notices: Notices) -> None:
    """A design says so itself, for its own combinations."""
    if not joints.structure.is_designed:
        for name, capacity, pull, case in _pulled(joints, results.cases, results.supports):
            if pull > (capacity or 0):
                notices.warn("SUPPORT_IN_TENSION", support=name, force_kn=pull, case=case)


def check_pulls(
    joints: Joints, cases: Sequence[str], supports: Floats
) -> tuple[list[tuple[Place, Check]], list[Finding]]:
    """The checks that can be made, and those that cannot."""
    checks, missing = [], []
    for name, capacity, pull, case in _pulled(joints, cases, supports):
        if capacity is None:
            notice = Notice("SUPPORT_IN_TENSION", support=name, force_kn=pull, case=case)
            missing.append(Finding("support_tension", Place(name), notice))
        else:
            formula = Formula("tension_capacity_kn", "{T}", {"T": (pull, "kN")})
            check = Check("support_tension", pull, capacity, "kN", formula, "anchor_support", case)
            checks.append((Place(name), check))
    return checks, missing
