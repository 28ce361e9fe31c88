"""Load cases that never act together."""

import math
from collections.abc import Sequence
from itertools import product

from cisterna.analyses.shared.reader import Reader
from cisterna.design.actions import ActionType, Grouping
from cisterna.phrases import Identifier, Phrase, together
from cisterna.structures.shell.model import CaseLoad
from cisterna.structures.shell.reported import rivals, without

WIND = "wind"
"""The group of the cases that a shell's wind makes, and their name in a combination."""
_ALWAYS_THERE = {ActionType.WEIGHT, ActionType.PRESTRESS}
_LONGEST_NAME = 200
_MOST_CASES = 1000


def check_groups(shell: Reader, loads: Sequence[CaseLoad]) -> None:
    for item in shell.children("load_cases", 100):
        if not (group := item.message.exclusive_group):
            continue
        own = {one.load.action.type for one in loads if one.case == item.message.name}
        types = {one.load.action.type for one in loads if one.load.action.group == group}
        if len(group) > _LONGEST_NAME:
            item.reject(
                "exclusive_group", Phrase("is longer than {most} characters", most=_LONGEST_NAME)
            )
        elif own & _ALWAYS_THERE:
            item.reject(
                "exclusive_group",
                "weight and prestress always act; give the case another type, or make it variable",
            )
        elif len(types) > 1:
            names = together(map(Identifier, sorted(kind.name.lower() for kind in types)))
            item.reject(
                "exclusive_group",
                Phrase("{group!r} holds {names}; a group has one type", group=group, names=names),
            )


def one_at_a_time(
    shell: Reader, given: Sequence[Grouping], independent: Sequence[CaseLoad]
) -> list[Grouping]:
    """A factored combination stands as it is, so it becomes one for each choice from its groups."""
    loads, names = [one.load for one in independent], [one.case for one in independent]
    groups = [rivals(loads, names, one.shares) for one in given]
    count = sum(
        math.prod(map(len, own)) if one.factored else 1 + sum(map(len, own))
        for one, own in zip(given, groups, strict=True)
    )
    if count > _MOST_CASES:
        shell.reject(
            "combinations", Phrase("their groups make over {most:,} cases", most=_MOST_CASES)
        )
        shell.finish()
    found = []
    for one, own in zip(given, groups, strict=True):
        for chosen in product(*own) if one.factored else [()]:
            absent = {name for group in own for name in group} - set(chosen) if chosen else ()
            found.append(without(one, names, absent)._replace(name=" + ".join([one.name, *chosen])))
    return found
