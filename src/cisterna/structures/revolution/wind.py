"""Wind on a shell of revolution, as two loads that are each the same all the way round.

As a beam, the shell carries a moment M by vertical forces of ±M / (π r²) on its windward and
leeward meridians. Each load puts one of those all round, so a fold, a ring or a support feels what
it does on that meridian. The windward one also has the roof's suction and the pressure that buckles
hoops.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from cisterna.codes.wind import Body
from cisterna.design.actions import Action, ActionType, Grouping, Load
from cisterna.design.wind import WindBrief
from cisterna.mechanics.revolution.loads import (
    CircleLoad,
    Gravity,
    LoadTerm,
    NormalPressure,
    StripLoad,
    upward_force,
)
from cisterna.mechanics.revolution.model import WELD, Meridian
from cisterna.structures.revolution.model import SUCTION, Blast, GivenTerm, RevolvedStructure
from cisterna.structures.revolution.rocking import amplification
from cisterna.structures.revolution.toes import on_toes
from cisterna.structures.revolution.wind_paths import (
    bearing_sites,
    load_path,
    lowest_bearing,
    open_roofs,
    silhouettes,
    underside,
)
from cisterna.structures.shell.model import Applied, CaseLoad

WINDWARD, LEEWARD = SIDES = "windward", "leeward"
_STRIPS = 8
_INSIDE_AN_OPEN_TANK = 0.6
"""The suction, over the peak pressure. EN 1991-1-4, 7.2.9, from memory."""


def _backfill(structure: RevolvedStructure) -> tuple[float, Action] | None:
    """The highest, by its level."""
    found = [
        (one.term.level, load.load.action)
        for load, terms in zip(structure.loading.loads, structure.terms, strict=True)
        for one in terms
        if load.load.action.type is ActionType.EARTH and isinstance(one.term, NormalPressure)
        if one.term.level is not None
    ]
    return max(found, key=lambda one: one[0], default=None)


def ground_level(structure: RevolvedStructure, brief: WindBrief) -> float:
    if brief.ground is not None:
        return brief.ground
    backfill = _backfill(structure)
    return backfill[0] if backfill else lowest_bearing(structure.meridian)


def body_of(meridian: Meridian, ground: float) -> Body:
    heights = np.concatenate([one.curve.evenly().z for one in meridian.segments])
    top, foot = float(heights.max()), max(float(heights.min()), ground)
    width = 2 * max(
        float((one.curve.evenly().r + max(one.thicknesses) / 2).max()) for one in meridian.segments
    )
    return Body(width, width, max(top - foot, WELD), max(top - ground, 0.0), is_round=True)


def with_wind(structure: RevolvedStructure, brief: WindBrief) -> RevolvedStructure:
    """Backfill gives shelter by a further load of each side, which acts only with the earth."""
    ground, lowest = ground_level(structure, brief), lowest_bearing(structure.meridian)
    sides, blast = _blowing(structure, brief, ground)
    backfill = _backfill(structure) if brief.ground is None and ground > lowest else None
    found = [
        (Load(side, Action(side, ActionType.WIND, group="wind")), sides[side]) for side in SIDES
    ]
    if backfill:
        bare_sides, bare = _blowing(structure, brief, lowest)
        blast = blast._replace(exposed=blast.exposed | bare.exposed, bare=bare)
        shelter = [
            (
                Load("", load.action, backfill[1]),
                [*terms, *map(_taken_back, bare_sides[load.symbol])],
            )
            for load, terms in found
        ]
        found = [*((load, bare_sides[load.symbol]) for load, _ in found), *shelter]
    return _including(structure, found, blast)


def _opposite(term: LoadTerm) -> LoadTerm:
    if isinstance(term, StripLoad):
        return term._replace(outward=-term.outward, upward=-term.upward)
    if isinstance(term, CircleLoad):
        return term._replace(vertical=-term.vertical)
    assert isinstance(term, Gravity)
    return term._replace(on_plan=-term.on_plan)


def _taken_back(given: GivenTerm) -> GivenTerm:
    return given._replace(term=_opposite(given.term), upward=-given.upward)


def _blowing(
    structure: RevolvedStructure, brief: WindBrief, ground: float
) -> tuple[dict[str, list[GivenTerm]], Blast]:
    meridian = structure.meridian
    body = body_of(meridian, ground)
    pressure, drag = brief.pressure(body.top, body), brief.on_silhouette(body)
    roofs = list(open_roofs(structure, ground))
    suction: list[LoadTerm] = [Gravity(n, on_plan=brief.on_roof(body)) for n in roofs]
    is_closed = any(not meridian.sites.radius(s) for n in roofs for s in meridian.sites.ends[n])
    inwards = pressure * (1 + (0 if is_closed else _INSIDE_AN_OPEN_TANK))
    sides: dict[str, list[LoadTerm]] = {WINDWARD: [], LEEWARD: []}
    swayed, walls = amplification(structure.rocking), dict[int, float]()
    # For each site: the horizontal force that reaches it, and that force times its height.
    carried, total, exposed = np.zeros((len(meridian.sites.on), 2)), np.zeros(2), set(roofs)
    bearings = bearing_sites(meridian)
    for number, (first, last), distances in load_path(meridian):
        stations = np.linspace(*distances, _STRIPS + 1)
        own = drag * silhouettes(meridian, number, stations, ground)
        passing = carried[first] + np.vstack([np.zeros(2), np.cumsum(own, axis=0)])
        carried[first], total = 0.0, total + own.sum(axis=0)
        carried[last] += passing[-1]
        at = meridian.segments[number].curve.at(stations)
        pulls = 2 * (passing[:, 1] - passing[:, 0] * at.z) / np.maximum(at.r, WELD)
        pulls *= swayed * (first not in bearings)  # From there on, the ground has it.
        if last in bearings and first not in bearings:
            walls[last] = walls.get(last, 0.0) + float(pulls[-1] * at.r[-1] / 2)
        for ends, lift, force in zip(pairwise(stations), np.diff(pulls), own[:, 0], strict=True):
            between, is_met = (float(min(ends)), float(max(ends))), bool(force)
            exposed |= {number} if is_met else set()
            if lift or is_met:
                sides[WINDWARD].append(StripLoad(number, between, -inwards * is_met, float(lift)))
                sides[LEEWARD].append(StripLoad(number, between, pressure * is_met, -float(lift)))
    lifted = sum(upward_force(meridian, term) for term in suction)
    force, moment = float(total[0]), swayed * float(total[1] - total[0] * underside(structure))
    linear, to_the_tip = on_toes(meridian, walls, moment)
    sides[WINDWARD] += map(_opposite, linear)
    sides[LEEWARD] += linear + to_the_tip

    def given(terms: list[LoadTerm], piece: str) -> list[GivenTerm]:
        return [GivenTerm(term, piece, "wind", upward_force(meridian, term)) for term in terms]

    found = {side: given(terms, "wind") for side, terms in sides.items()}
    found[WINDWARD] += given(suction, SUCTION)
    return found, Blast(pressure, force, moment, lifted, frozenset(exposed))


def _including(
    structure: RevolvedStructure, sides: Sequence[tuple[Load, list[GivenTerm]]], blast: Blast
) -> RevolvedStructure:
    def padded(groupings: Sequence[Grouping], blows: bool) -> list[Grouping]:
        return [
            one._replace(shares=one.shares + (float(blows and not one.factored),) * len(sides))
            for one in groupings
        ]

    loading = structure.loading
    loads = [CaseLoad(load.action.name, load, Applied()) for load, _ in sides]
    return replace(
        structure,
        loading=replace(loading, loads=loading.loads + loads, given=padded(loading.given, True)),
        terms=[*structure.terms, *(terms for _, terms in sides)],
        cases=padded(structure.cases, False),
        # Wind tips an empty tank, so each is also checked without its liquid.
        situations=[one._replace(whole=True) for one in padded(structure.situations, True)],
        blast=blast,
    )
