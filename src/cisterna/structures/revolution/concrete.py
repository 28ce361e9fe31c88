"""The shapes of the bands and rings, and where the tendons lie in them."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from cisterna.design.bars.concrete import EndJoint, HoopTendon, RingPart, RoundPart
from cisterna.design.bars.round.outlines import with_outlines
from cisterna.design.members.demand import CrossSection
from cisterna.mechanics.revolution.model import ROTATION, VERTICAL, WELD, Meridian
from cisterna.structures.revolution.stressing import TendonStep
from cisterna.structures.revolution.zones import DesignBand, bands_of

_SAG = 0.0004
"""Of an arc from the chords that stand for it, in m."""
_MOST_TURN = 0.05
"""From one chord to the next, in radians."""
_UPRIGHT = math.sin(math.radians(5))


def concrete_of(meridian: Meridian, bands: Sequence[DesignBand]) -> list[RoundPart | RingPart]:
    rings = [
        RingPart(one.name, meridian.sites.positions[one.site], CrossSection(one.width, one.depth))
        for one in meridian.rings
    ]
    return [*with_outlines([_part(meridian, band) for band in bands], rings), *rings]


def _part(meridian: Meridian, band: DesignBand) -> RoundPart:
    segment, name = meridian.segments[band.segment], band.demand.name
    (low, high), bend = bands_of(segment)[name], abs(segment.curve.curvature)
    steps = math.ceil((high - low) * max(math.sqrt(bend / (8 * _SAG)), bend / _MOST_TURN))
    at = segment.curve.at(np.linspace(low, high, max(steps, 2 if bend else 1) + 1))
    return RoundPart(
        name,
        np.column_stack([at.r.clip(0), at.z]),
        segment.thickness(at.s),
        band.hoop_axis,
        shapely.Polygon(),
        (_joint(meridian, band.segment, low), _joint(meridian, band.segment, high)),
        tuple((start - low, end - low) for start, end in band.edge_stretches),
    )


def _joint(meridian: Meridian, number: int, along: float) -> EndJoint:
    """A joint that is free only while the tendons are stressed is built as it ends up."""
    sites = [n for n, on in enumerate(meridian.sites.on) if abs(on.get(number, -1) - along) < WELD]
    for release in meridian.releases:
        if release.segment == number and release.site in sites and release.free:
            if ROTATION not in release.free:
                return EndJoint.GUIDED
            return EndJoint.HINGED if release.free == {ROTATION} else EndJoint.SLIDING
    is_upright = abs(meridian.segments[number].curve.at(along).cos) < _UPRIGHT
    for support in (one for one in meridian.supports if one.site in sites):
        held = support.fixed | {n for n, spring in enumerate(support.springs) if spring}
        if ROTATION in held:
            return EndJoint.BUILT_IN
        if held - {VERTICAL}:
            return EndJoint.PINNED
        if not is_upright:
            return EndJoint.RESTING
    return EndJoint.CAST


def tendons_of(
    steps: Sequence[TendonStep], parts: Sequence[RoundPart | RingPart], jack_force: float | None
) -> Iterator[HoopTendon]:
    """Each that is listed, and each strip of a band. A ring's are not jacked alike."""

    def gap(part: RoundPart | RingPart, point: shapely.Point) -> float:
        if isinstance(part, RingPart):
            return float(shapely.Point(part.centre).distance(point)) - WELD
        return round(float(shapely.LineString(part.meridian).distance(point)), 6)

    for step in steps:
        gaps = [gap(part, shapely.Point(step.position)) for part in parts]
        part = parts[gaps.index(min(gaps))]
        jacked = jack_force if isinstance(part, RoundPart) and not step.spread else None
        yield HoopTendon(part.name, *step.position, jacked or step.force, bool(jacked), step.spread)
