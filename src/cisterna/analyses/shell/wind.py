"""Reading a shell's wind, and making its load cases."""

from collections.abc import Sequence

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.wind import read_wind
from cisterna.analyses.shell.groups import WIND
from cisterna.design.actions import BACKFILL, ActionType
from cisterna.design.members.demand import Role
from cisterna.design.wind import TALLEST
from cisterna.mechanics.plates.model import Edge
from cisterna.notices import Notice
from cisterna.phrases import Phrase
from cisterna.structures.shell.actions import GivenCase, GivenLoad
from cisterna.structures.shell.model import Structure
from cisterna.structures.shell.wind import Exposed

_Z = 2


def read_winds(
    shell: Reader, structure: Structure, given: Sequence[GivenCase]
) -> tuple[list[GivenCase], tuple[Notice, ...]]:
    """Its load cases, and what they assume. `structure` needs no loads."""
    brief = read_wind(shell)
    if brief is None:
        return [], ()
    origin = float(structure.origin[_Z])
    ground = _ground(shell, structure) if brief.ground is None else brief.ground - origin
    if brief.ground is None:
        shell.child("wind").assume("ground_z_m", ground + origin)
    wetted = {
        panel
        for case in given
        for load in case.loads
        for panel, _, _ in load.applied.wetted
        if case.stated not in BACKFILL
    }
    exposed = Exposed(structure, brief, ground, wetted)
    if exposed.top <= 0:
        shell.reject(
            "wind",
            Phrase("nothing stands above the ground, at z = {level:g} m", level=ground + origin),
        )
    elif exposed.top > TALLEST:
        shell.reject(
            "wind",
            Phrase(
                "the top is {top:g} m above the ground, past {tallest} m",
                top=exposed.top,
                tallest=TALLEST,
            ),
        )
    shell.finish()
    cases = [
        GivenCase(name, [GivenLoad(0, applied)], stated=ActionType.WIND, group=WIND)
        for name, applied in exposed.cases()
    ]
    taken = {WIND, *(case.name for case in cases)}
    for item in shell.children("load_cases", 100):
        if item.message.name in taken:
            item.reject(
                "name", Phrase("{name!r} is taken by the shell's wind", name=item.message.name)
            )
    shell.finish()
    return cases, tuple(brief.assumption(exposed.body(axis)) for axis in (0, 1))


def _ground(shell: Reader, structure: Structure) -> float:
    """The lowest top of any backfill, or else the lowest support: for a pile, its bed's top."""
    loads = (load for case in shell.message.load_cases for load in case.loads)
    if fills := [load.earth.surface_z_m for load in loads if load.HasField("earth")]:
        return float(min(fills) - structure.origin[_Z])
    piles = [member.rod for member in structure.members if member.role is Role.PILE]
    levels = [
        support.place[:, _Z].min()
        for support in structure.supports
        if not any(
            abs(rod.ends[rod.ends[:, _Z].argmin()] - support.place[0]).max() <= structure.tolerance
            for rod in piles
        )
    ]
    for panel in structure.panels:
        sides = [panel.outline.side(n) for n, s in enumerate(panel.supports) if s is not Edge.FREE]
        levels += [
            own[..., _Z].min() for own in sides + [panel.outline.sides] * bool(panel.subgrade)
        ]
    levels += [
        max(member.rod.at(at)[_Z] for bed in member.beds for at in bed[:2])
        for member in structure.members
        if member.beds
    ]
    return float(min(levels or [rod.ends[:, _Z].min() for rod in piles] or [0.0]))
