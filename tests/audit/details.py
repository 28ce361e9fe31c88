"""Rules of detailing that hold for the structure as a whole."""

import math

import numpy as np

from tests.audit.bar_sets import LEAST_BEND, some, turns_of, unit, where
from tests.audit.faces import zones_by_face
from tests.audit.solids import inside

_MOST_SPACINGS = 4
_RAY = np.linspace(0, 1, 21)


def corner_faults(solids, sets):
    """A bend in tension pushes towards its centre, and must not have only the cover that way."""
    covers = {solid.name: solid.cover for solid in solids}
    for bars in sets:
        corners = bars.corners[some(bars.given.rows, 3)]
        turns, ways = turns_of(corners), unit(np.diff(corners, axis=1))
        if not (bent := turns >= LEAST_BEND).any():
            continue
        points, inwards = corners[:, 1:-1][bent], unit(np.diff(ways, axis=1))[bent]
        thin = (covers.get(bars.given.part, 0) + 3 * bars.diameter) / np.cos(turns[bent] / 2)
        rays = _RAY[:, None, None] * thin[:, None] * inwards
        ahead, behind = (
            inside(solids, own.reshape(-1, 3)).reshape(len(_RAY), -1).cumprod(axis=0).sum(axis=0)
            for own in (points + rays, points - rays)
        )
        for at in np.flatnonzero(ahead < behind)[:1]:
            yield f"{bars}: bends round the inside of a corner at {where(points[at])}"


def spacing_faults(asked, design):
    for (panel, outer, axis), zones in zones_by_face(design).items():
        bars = {(zone.steel.bars.spacing_cm, zone.steel.bars.diameter_mm) for zone in zones}
        spacing, diameter = zones[0].base_bars.spacing_cm, zones[0].base_bars.diameter_mm
        if not bars <= {(spacing, diameter), (spacing / 2, diameter)}:
            name = f"{panel}, {'outer' if outer else 'inner'} {'xy'[axis]}"
            yield f"{name}: its zones are not of one mesh and half its spacing: {sorted(bars)}"
    spacings = sorted({zone.steel.bars.spacing_cm for zone in design.zones})
    if len(spacings) > (asked.detailing.most_spacings or _MOST_SPACINGS):
        yield f"the zones have too many spacings: {spacings}"


def presence_faults(design, sets):
    """The ties and links that a wall or slab counts on."""

    def laid(part, role):
        return [own for own in sets if (own.given.part, own.given.role) == (part, role)]

    for beam in design.deep_beams:
        ties = beam.bottom_tie, beam.top_tie
        needed = sum(own.bar_count * math.pi * (own.bar_diameter_mm / 2000) ** 2 for own in ties)
        # A loop is the bars of both faces.
        legs = sum(
            own.count * own.area * (1 + (len(own.mark.legs) > 2)) for own in laid(beam.name, "tie")
        )
        if legs < 0.99 * needed:
            yield f"{beam.name}: its ties have {1e4 * legs:.2f} cm² of {1e4 * needed:.2f}"
    linked = {zone.panel for zone in design.zones if zone.steel.links_cm2_m2}
    for name in sorted(linked | {own.panel for own in design.punching if own.rings}):
        if not laid(name, "link"):
            yield f"{name}: the links that it counts on are not laid"
