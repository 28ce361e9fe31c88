"""The dowels through each hinge, sized for the forces that cross it."""

import math
from collections.abc import Iterator

import numpy as np

from cisterna.design.bars.concrete import FlatSide, FlatWing
from cisterna.design.bars.dowels import dowel_bars, dowel_check, dowel_steel, greatest_forces
from cisterna.design.bars.flat.findings import BarFindings
from cisterna.design.bars.flat.hooks import LEG_STEP, Arrival, hooked
from cisterna.design.bars.flat.joint_bars import along_joint, holds, unbroken
from cisterna.design.bars.flat.slabs import SLACK, MeshedSlab, rounded_up
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.design.demands import Zone
from cisterna.design.layer import Bars
from cisterna.design.panels import Design
from cisterna.notices import Notice


def dowels(slab: MeshedSlab, findings: BarFindings) -> Iterator[BarSet]:
    """On the mid-surface of a slab that stops at a hinge, where they carry shear and no moment."""
    for side in slab.sides:
        wings = [wing for wing in side.wings if wing.is_hinged and wing.part in slab.others]
        if len(wings) == len(side.wings) and wings and _has_dowels(slab, side, wings[0]):
            yield from _of_side(slab, side, findings)


def _has_dowels(slab: MeshedSlab, side: FlatSide, wing: FlatWing) -> bool:
    return side.reach < 0 or (side.reach == 0 and slab.name < wing.part)


def _of_side(slab: MeshedSlab, side: FlatSide, findings: BarFindings) -> list[BarSet]:
    axis = int(abs(side.outward[1]) > abs(side.outward[0]) + SLACK)
    forces = _forces(findings.design, slab.name, side, axis)
    spacing = max(float(slab.meshes[outer, axis].base.spacing) for outer in (True, False))
    needed = max(dowel_steel(*forces, slab.rules), _unhooked_steel(slab, side, axis))
    bars = dowel_bars(needed, spacing, slab.rules)
    options = [list(_dowels_into(slab, side, wing, bars)) for wing in side.wings]
    best = max(options, key=lambda sets: sum(own.rows for own in sets))
    if not best:
        if math.dist(side.start, side.end) > 8 * slab.half:
            findings.miss("dowels", slab.name, Notice("BARS_NOT_DETAILED.dowels", panel=slab.name))
        return best
    # Those that an opening or a narrow slab has no room for carry nothing.
    count, length = sum(own.rows for own in best), math.dist(side.start, side.end)
    share = min((count + 2) * float(bars.spacing) / length, 1.0)  # One may be lost in each corner.
    findings.note(slab.name, dowel_check(*forces, share * float(bars.area), slab.rules))
    return best


def _unhooked_steel(slab: MeshedSlab, side: FlatSide, axis: int) -> float:
    """Bars with no room for a hook hold nothing near their ends, so dowels take their place."""
    found = [0.0]
    for mesh in (slab.meshes[outer, axis] for outer in (True, False)):
        end, height = slab.in_space(side.start), slab.half - mesh.inset
        bar = Arrival(slab, mesh, end, slab.outward(side), height, side, 2 * mesh.anchorage)
        if hooked(bar, math.inf).kind == "straight":
            found.append(float(mesh.base.area))
    return max(found)


def _forces(design: Design, name: str, side: FlatSide, axis: int) -> tuple[float, float]:
    """Without fields, the greatest of the edge zones, which hold the opposite side too."""
    rim = next((panel.rim for panel in design.panels if panel.name == name), None)
    if rim and (found := rim.along(np.array([side.start, side.end]))):
        return found
    zones = (design.zones.get((name, Zone(outer, axis, True))) for outer in (True, False))
    return greatest_forces([steel.layer for steel in zones if steel])


def _dowels_into(slab: MeshedSlab, side: FlatSide, wing: FlatWing, bars: Bars) -> Iterator[BarSet]:
    other, (size, spacing) = slab.others[wing.part], map(float, bars)
    anchorage = slab.rules.standard.anchorage(size, good_bond=False)
    inward, onward = -slab.outward(side), np.array(wing.way)
    legs = [rounded_up(anchorage + more, LEG_STEP) - size / 2 for more in (size - side.reach, size)]
    shape = np.array([legs[0] * inward, 0 * inward, legs[1] * onward])
    line = np.array([slab.in_space(side.start), slab.in_space(side.end)])
    every = along_joint(line, spacing)[:, None] + shape
    inside = every[:, 1] + (slab.rules.cover + max(slab.thickest, size) - side.reach) * inward
    fits = holds(slab, np.stack([every[:, 0], inside], axis=1), size)
    past = every[:, 1] + 2 * other.rules.cover * onward
    fits &= holds(other, np.stack([every[:, 2], past], axis=1), size)
    corners = [0, 2] if inward.dot(onward) < SLACK - 1 else [0, 1, 2]
    for first, last, count in unbroken(every[:, corners], fits):
        yield BarSet(
            slab.name,
            BarRole.CORNER,
            size,
            first,
            last,
            count,
            spacing,
            anchorage=anchorage,
            place="dowels",
        )
