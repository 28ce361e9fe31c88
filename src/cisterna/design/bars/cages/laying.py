"""The bars of every member: those along it, and its links."""

import math
from collections.abc import Iterator

import numpy as np

from cisterna.design.bars.cages.fitting import member_parts
from cisterna.design.bars.cages.link_shapes import link_shapes
from cisterna.design.bars.cages.runs import PlacedMember
from cisterna.design.bars.concrete import RingPart
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.design.members.designed import DesignedMember
from cisterna.design.panels import Design


def lay_cages(design: Design) -> Iterator[BarSet]:
    """Member by member, and span by span. `fit_cages` has already laid the bars along them."""
    parts = member_parts(design.members, design.concrete)
    for member, part in zip(design.members, parts, strict=True):
        if isinstance(part, RingPart):
            links = _ring_links(member, part)
        else:
            links = _straight_links(PlacedMember(member, part))
        yield from sorted([*member.bars, *links], key=lambda one: one.span or 0)


def _ring_links(member: DesignedMember, part: RingPart) -> Iterator[BarSet]:
    span, (radius, height) = member.spans[0], part.centre
    diameter, spacing, _ = span.links
    for place, corners, hook, beside in link_shapes(span, member.rules.standard):
        up, out = corners.T
        points = np.column_stack([radius + out, np.full_like(up, beside / radius), height + up])
        yield BarSet(
            part.name,
            BarRole.LINK,
            diameter,
            points,
            points,
            rows=1,
            spacing=spacing,
            about_axis=True,
            copies=math.ceil(member.length / spacing - 1e-6),
            anchorage=hook,
            place=place,
            span=1,
        )


def _straight_links(placed: PlacedMember) -> Iterator[BarSet]:
    """At their exact spacing, with no more than half of it left at each end of their stretch."""
    member, part = placed
    for number, span in enumerate(member.spans):
        diameter, spacing, _ = span.links
        start, end = (_last_link(placed, number, one) for one in (0, 1))
        count = max(math.ceil((end - start) / spacing - 1e-6), 1)
        middle, half = (start + end) / 2, (count - 1) * spacing / 2
        for place, corners, hook, beside in link_shapes(span, member.rules.standard):
            first, last = (
                part.ends[0] + (at + beside) * part.axes[0] + corners @ part.axes[1:]
                for at in (middle - half, middle + half)
            )
            yield BarSet(
                part.name,
                BarRole.LINK,
                diameter,
                first,
                last,
                count,
                spacing,
                anchorage=hook,
                place=place,
                span=number + 1,
            )


def _last_link(placed: PlacedMember, number: int, end: int) -> float:
    """A column's links run through its joints. A beam's stop at the faces of what it ends in or
    rests on, and go on under anything that it carries."""
    span, joint = placed.member.spans[number], number + end
    half = placed.joints[joint].half
    if 0 < joint < len(placed.member.spans):
        past = 0.0 if placed.is_upright or not half else -min(half, span.span.faces[end])
    else:
        past = half - span.cage.cover - 1.5 * span.links.diameter
        if not placed.is_upright:
            past = min(past, -min(half, (span.end - span.start) / 4))
    return placed.distance(joint) + (2 * end - 1) * past
