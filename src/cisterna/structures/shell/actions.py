"""The actions in a shell's load cases: which type each is, and which loads come and go together."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from cisterna.design.actions import BACKFILL, Action, ActionType, Load
from cisterna.structures.shell.loads import traction_at
from cisterna.structures.shell.model import Applied, CaseLoad, ShellPanel
from cisterna.structures.surroundings import EARTH, GROUNDWATER, SURCHARGE, WATER_UNIT_WEIGHT

MOST_SEPARATE = 100
"""Fluid and earth loads that are each an action. Each costs a solution, and the memory for it."""
_UPWARDS = 1e-6


class GivenLoad(NamedTuple):
    """One load of a case, or one part of an earth load."""

    number: int
    """Its place in the case's list."""
    applied: Applied
    implies: ActionType | None = None
    part: Load | None = None
    """Which of `Soil.parts` it is."""


class GivenCase(NamedTuple):
    name: str
    loads: Sequence[GivenLoad]
    variable: bool = False
    stated: ActionType | None = None
    group: str = ""
    cell: tuple[int, int] | None = None


def are_too_many(cases: Sequence[GivenCase]) -> bool:
    """If so, the fluids of each case come and go together, and so do its earth loads."""
    separate = {
        (case.name, load.number)
        for case in cases
        for load in case.loads
        if case.stated is None and load.implies in (ActionType.LIQUID, ActionType.EARTH)
    }
    return len(separate) > MOST_SEPARATE


def independent_loads(cases: Sequence[GivenCase], panels: Sequence[ShellPanel]) -> list[CaseLoad]:
    """One for each action in each case, with what pushes upwards apart from the rest."""
    found: dict[tuple[str, Load, bool], Applied] = {}
    tied = are_too_many(cases)
    for case in cases:
        is_mixed = len({given.number for given in case.loads}) > 1
        for given in case.loads:
            load = _typed(case, given, panels, is_mixed, tied)
            for lifts, applied in _by_direction(_wetting(case, given, panels)):
                found.setdefault((case.name, load, lifts), Applied()).include(applied)
    # Where an action's uplift has a rest to stand for it, its name need not show how it is limited.
    return [
        CaseLoad(
            case,
            load._replace(symbol="") if lifts and (case, load, False) in found else load,
            applied,
        )
        for (case, load, lifts), applied in found.items()
    ]


def _typed(
    case: GivenCase, given: GivenLoad, panels: Sequence[ShellPanel], is_mixed: bool, tied: bool
) -> Load:
    def action(kind: ActionType, tag: str = "") -> Action:
        if kind is ActionType.GROUNDWATER and not case.group:  # There is one water table.
            return Action("groundwater", kind, case.variable)
        return Action(repr((case.name, tag)), kind, case.variable, case.cell, case.group)

    own_number = "" if tied or case.group or not is_mixed else f".{given.number}"
    kind, tag = case.stated or given.implies, ""
    if kind is None:
        kind = ActionType.LIVE_LOAD if case.variable else ActionType.WEIGHT
    elif case.stated is None:
        tag = own_number if kind is not ActionType.TEMPERATURE else " (temperature)" * is_mixed
        if kind is ActionType.LIQUID and _lifts_off_ground(given.applied, panels):
            kind = ActionType.GROUNDWATER
    load = Load(case.name + tag, action(kind, tag))
    if kind is not ActionType.EARTH or given.part in (None, EARTH):
        return load
    if given.part == GROUNDWATER:
        return Load(f"{load.symbol} (groundwater)", action(ActionType.GROUNDWATER))
    if given.part == SURCHARGE:
        surcharge = action(ActionType.LIVE_LOAD, " (surcharge)")
        return Load(f"{load.symbol} (surcharge)", surcharge, needs=load.action)
    return Load("", load.action, needs=action(ActionType.GROUNDWATER))


def _wetting(case: GivenCase, given: GivenLoad, panels: Sequence[ShellPanel]) -> Applied:
    """A case's stated type decides whether the faces that it presses on hold liquid."""
    if case.stated in BACKFILL:
        return replace(given.applied, wetted=[])
    if case.stated is not ActionType.LIQUID or given.implies:
        return given.applied
    wetted = []
    for piece, terms in given.applied.surface.items():
        outline = panels[piece.panel].outline
        pressures = traction_at(terms, outline.sides[:, 0]) @ outline.axes[2]
        for outer, pressure in ((False, pressures.max()), (True, -pressures.min())):
            if pressure > _UPWARDS:
                wetted.append((piece.panel, outer, float(pressure) / WATER_UNIT_WEIGHT))
    return replace(given.applied, wetted=wetted)


def _lifts_off_ground(applied: Applied, panels: Sequence[ShellPanel]) -> bool:
    return any(
        panels[term.panel].subgrade and term.traction[2] > _UPWARDS
        for terms in applied.surface.values()
        for term in terms
    )


def _by_direction(applied: Applied) -> Iterator[tuple[bool, Applied]]:
    up, rest = Applied(), Applied(heating=applied.heating, wetted=applied.wetted)
    for piece, terms in applied.surface.items():
        lifts = any(term.traction[2] > _UPWARDS for term in terms)
        (up if lifts else rest).surface[piece] = terms
        if piece in applied.solid:
            (up if lifts else rest).solid[piece] = applied.solid[piece]
    for load in applied.nodal:
        (up if load.force[2] > 0 else rest).nodal.append(load)
    rest.member_heating.extend(applied.member_heating)
    for spread in applied.on_members:
        (up if spread.total[2] > 0 else rest).on_members.append(spread)
    if up.is_empty:
        yield False, rest
    elif rest.is_empty:
        up.wetted.extend(rest.wetted)
        yield True, up
    else:
        yield from ((False, rest), (True, up))
