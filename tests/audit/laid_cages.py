"""The laid bars and links of each member against the cages that its spans were designed with."""

import numpy as np
import shapely

from tests.audit.bar_sets import in_space, where
from tests.audit.solids import inside
from tests.audit.strands import Layer, Strands, hoop_piece, middles, straight_piece

_ENOUGH = 0.99
_STEP = 0.05
_SLACK = 0.002
_CRANKED = 0.975
"""The cosine of the steepest crank."""


def cage_faults(design, solids, sets):
    named = {solid.name: solid for solid in solids}
    anchorages = {item.mark: 1000 * item.anchorage_m / item.diameter_mm for item in design.schedule}
    main, links = ([own for own in sets if own.given.role == role] for role in ("main", "link"))
    for member in design.members:
        if solid := named.get(member.name):
            own = [anchorages[bars.given.mark] for bars in main if bars.given.part == member.name]
            layer = Layer(True, 0, 0, 0, 0, max(min(own, default=0), 10), False)
            check = _ring if solid.is_turned else _straight
            found = check(member, solid, solids, main, links, layer)
            yield from (f"{member.name}: {text}" for text in found)


def _legs(links, to_section):
    """Of one link: how many of its legs cross the middle of the depth, and of the width."""
    sides = to_section(links) > 1e-4
    return (sides[..., 1:, :] != sides[..., :-1, :]).sum(axis=-2)


def _ring(member, solid, solids, main, links, layer):
    (span,), ring = member.spans, solid.shape
    pieces = [
        hoop_piece(bars, 0, bars.points[:, 0, 2], solid.holds(bars.corners[:, 0]))
        for bars in main
        if bars.is_hoop
    ]
    angles, strands = np.linspace(0, 2 * np.pi, 720, endpoint=False), Strands.joined(pieces)
    steel = 1e4 * strands.shares(angles, layer)[0] @ strands.area
    if steel.min() < _ENOUGH * span.steel_cm2:
        at = where(in_space(np.array([ring.r_m, angles[steel.argmin()], ring.z_m])))
        yield f"{steel.min():.2f} cm² of {span.steel_cm2:.2f} at {at}"
    centre, given = np.array([ring.z_m, ring.r_m]), np.zeros(2)
    for bars in (own for own in links if own.given.part == member.name):
        legs = _legs(bars, lambda own: own.points[..., ::-2] - centre).sum(axis=0)
        given += legs * bars.area * bars.copies / (2 * np.pi * ring.r_m)
    if (given < _ENOUGH * _link_steel(span)).any():
        found, needed = ((1e4 * own).round(2) for own in (given, _link_steel(span)))
        yield f"its links give {found} cm²/m of {needed}"


def _link_steel(span):
    leg = np.pi * (span.links.diameter_mm / 2000) ** 2 / (span.links.spacing_cm / 100)
    return leg * np.array([span.legs, span.lateral_legs])


def _along(solid, main):
    pieces = []
    for bars in main:
        corners = solid.local(bars.corners)
        within = shapely.contains_xy(solid.figure, *np.moveaxis(middles(corners), -1, 0)[:2])
        pieces.append(straight_piece(bars, 0, corners[..., ::-1], within, _CRANKED))
    return Strands.joined(pieces)


def _straight(member, solid, solids, main, links, layer):
    """The result does not say how the concrete past the axis' ends is shared between them."""
    half, strands = solid.thickness / 2, _along(solid, main)
    past = max(solid.thickness - member.spans[-1].end_m, 0)
    crossing = [own for own in solids if own is not solid and _crosses(own, solid)]
    for span in member.spans:
        along = np.arange(span.start_m + past + _STEP, span.end_m - _STEP, _STEP) - half
        places = solid.origin + np.outer(along, solid.axes[2])
        clear = ~inside(crossing, places) & (abs(along) < half - solid.cover - _STEP)
        along, places = along[clear], places[clear]
        if len(along) < 2:
            continue
        developed, present = 1e4 * strands.shares(along, layer) @ strands.area
        reach = layer.anchorage * strands.diameter.max(initial=0) + solid.cover + 0.03
        steel = np.where(abs(along) < half - reach, developed, present)
        if steel.min() < _ENOUGH * span.steel_cm2:
            at = where(places[steel.argmin()])
            yield f"{steel.min():.2f} cm² of {span.steel_cm2:.2f} at {at}"
        own = [bars for bars in links if bars.given.part == member.name]
        yield from _link_faults(span, solid, own, along, places)


def _crosses(other, solid):
    """A beam that lies in a slab still needs its links."""
    if other.kind == "flat":
        return abs(other.axes[2] @ solid.axes[2]) > 0.1
    return not other.is_turned


def _link_faults(span, solid, links, along, places):
    """Each station has links within a spacing, and on average they have all their legs."""
    spacing, stations, steel = span.links.spacing_cm / 100, [np.zeros(0)], [np.zeros((0, 2))]
    for bars in links:
        stations.append(solid.local(bars.corners)[..., 2].mean(axis=1))
        steel.append(bars.area * _legs(bars, lambda own: solid.local(own.corners)[..., :2]))
    gaps = along[:, None] - np.concatenate(stations)
    given = (abs(gaps) <= spacing / 2 + _SLACK) @ np.vstack(steel) / spacing
    # The first link may stand a whole spacing from the face of a support.
    steps = int(spacing / 2 / _STEP) + 1
    breaks = np.flatnonzero(np.diff(along, prepend=-np.inf, append=np.inf) > 1.5 * _STEP)
    inner = abs(np.arange(len(along))[:, None] + 0.5 - breaks).min(axis=1) > steps
    for at in np.flatnonzero((given < _ENOUGH * _link_steel(span)).any(axis=1) & inner)[:1]:
        found, needed = ((1e4 * own).round(2) for own in (given[at], _link_steel(span)))
        yield f"its links give {found} cm²/m of {needed} at {where(places[at])}"
