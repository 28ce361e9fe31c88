"""Load cases that never act together."""

from collections.abc import Mapping, Sequence
from itertools import product

from cisterna.design.actions import Action, Grouping
from cisterna.structures.shell.model import CaseLoad


def grouped(loads: Sequence[CaseLoad], groups: Mapping[str, str]) -> list[CaseLoad]:
    """`groups` is by load case. Each such case is one action, or its own loads would take turns."""

    def whole(one: CaseLoad) -> CaseLoad:
        own = one.load.action
        action = Action(repr(one.case), own.type, own.stated_variable, group=groups[one.case])
        return one._replace(load=one.load._replace(action=action))

    return [whole(one) if one.case in groups else one for one in loads]


def members(groups: Mapping[str, str]) -> list[list[str]]:
    """The load cases of each group that has a choice."""
    found: dict[str, list[str]] = {}
    for case, group in groups.items():
        found.setdefault(group, []).append(case)
    return [cases for cases in found.values() if len(cases) > 1]


def all_together(loads: Sequence[CaseLoad], groups: Mapping[str, str]) -> list[Grouping]:
    """Once for each choice of one case from every group."""
    choices = members(groups)
    rivals = {case for cases in choices for case in cases}
    return [
        Grouping(
            ", ".join(["all", *chosen]),
            tuple(float(one.case in chosen or one.case not in rivals) for one in loads),
        )
        for chosen in product(*choices)
    ]
