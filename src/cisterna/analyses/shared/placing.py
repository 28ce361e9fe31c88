"""Writing the concrete of a design, and where each bar lies in it."""

from typing import Any

import numpy as np
import shapely
from numpy.typing import ArrayLike

from cisterna.codes.check import CM
from cisterna.codes.standard import MM
from cisterna.design.bars.concrete import ConcretePart, FlatPart, RoundPart, StraightPart
from cisterna.design.bars.sets import BarSet
from cisterna.design.panels import Design
from cisterna.design.rules import Brief
from cisterna.v1.detailing_pb2 import Placing


def placing_message(design: Design, brief: Brief) -> Placing:
    rules = {member.demand.name: member.rules for member in design.members}
    return Placing(
        parts=[
            Placing.Part(
                name=part.name,
                cover_mm=round(MM * own.cover, 6),
                fck_mpa=own.standard.fck,
                **_shape(part),
            )
            for part in design.concrete
            for own in [rules.get(part.name) or brief.rules_of(part.name)]
        ],
        sets=[_set_message(mark.name, one) for mark in design.marks for one in mark.sets],
        tendons=[
            Placing.Tendon(
                part=part, r_m=radius, z_m=height, force_kn=force, at_jack=at_jack, spread_m=spread
            )
            for part, radius, height, force, at_jack, spread in design.tendons
        ],
        fyk_mpa=brief.rules.standard.fyk,
    )


def _flat(values: ArrayLike, digits: int = 6) -> list[float]:
    return [*(np.round(np.ravel(values), digits) + 0.0).tolist()]


def _rings(polygon: shapely.Polygon) -> list[list[float]]:
    return [_flat(shapely.get_coordinates(ring)[:-1]) for ring in shapely.get_rings(polygon)]


def _shape(part: ConcretePart) -> dict[str, Any]:
    if isinstance(part, FlatPart):
        # The axes of some of a box's panels are left-handed; x is then turned round.
        hand = np.sign(np.linalg.det(part.axes))
        outline = shapely.transform(part.outline, lambda points: points * [hand, 1])
        flat = Placing.Flat(
            origin=_flat(part.origin),
            x_axis=_flat(hand * part.axes[0], 12),
            y_axis=_flat(part.axes[1], 12),
            thickness_m=part.thickness,
            rings=[Placing.Flat.Ring(points=points) for points in _rings(outline)],
        )
        return {"flat": flat}
    if isinstance(part, RoundPart):
        curved = Placing.Round(
            meridian=_flat(part.meridian),
            thickness_m=_flat(part.thickness),
            x_is_hoop=part.hoop_axis == 0,
            outline=_rings(part.outline)[0],
        )
        return {"round": curved}
    sizes = {"width_m": part.cross_section.width, "depth_m": part.cross_section.depth}
    if isinstance(part, StraightPart):
        ends = {
            "start": _flat(part.ends[0] - part.reach[0] * part.axes[0]),
            "end": _flat(part.ends[1] + part.reach[1] * part.axes[0]),
            "depth_axis": _flat(part.axes[1], 12),
        }
        return {"straight": {**ends, **sizes, "is_round": part.cross_section.is_round}}
    return {"ring_beam": {"r_m": part.centre[0], "z_m": part.centre[1], **sizes}}


def _set_message(mark: str, bars: BarSet) -> Placing.BarSet:
    return Placing.BarSet(
        mark=mark,
        part=bars.part,
        role=bars.role.value,
        face="" if bars.outer is None else "outer" if bars.outer else "inner",
        direction="" if bars.axis is None else "xy"[bars.axis],
        spacing_cm=round(CM * bars.spacing, 6),
        first=_flat(bars.first),
        last=_flat(bars.last),
        rows=bars.rows,
        about_axis=bars.about_axis,
        copies=bars.copies,
    )
