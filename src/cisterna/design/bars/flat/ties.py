"""Bars that are laid apart from the meshes: a deep beam's ties, and those through a column."""

import math
from collections.abc import Iterator

import numpy as np

from cisterna.design.bars.flat.bands import BarBand
from cisterna.design.bars.flat.findings import BarFindings
from cisterna.design.bars.flat.rows import BarRows
from cisterna.design.bars.flat.sheets import Leaf, MeshSheet
from cisterna.design.bars.flat.slabs import SLACK, MeshedSlab, bar_area, rounded_up
from cisterna.design.bars.meshes import FaceMesh
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.design.deep_beam import TIE_SPACING, Struts
from cisterna.design.demands import Zone
from cisterna.design.layer import Bars
from cisterna.design.punching import Punched

_LEAST_BARS_THROUGH_COLUMN = 4


def _behind_layers(leaf: Leaf, bars: Bars, anchorage: float, good_bond: bool) -> MeshSheet:
    slab, size = leaf.slab, bars.diameter
    height = min(
        max(slab.behind(leaf.outer, size), size / 2), slab.half - slab.rules.cover - size / 2
    )
    lap = rounded_up(slab.rules.standard.lap(size, good_bond), 0.01)
    return MeshSheet([leaf], FaceMesh(bars, slab.half - max(height, SLACK), anchorage, lap, 0.0))


def deep_beam_ties(slab: MeshedSlab, struts: Struts, findings: BarFindings) -> Iterator[BarSet]:
    """In pairs, over the whole length of the wall, and anchored in the walls at its ends."""
    axis = int(abs(slab.axes[1, 2]) < abs(slab.axes[0, 2]))
    up = math.copysign(1, slab.axes[1 - axis, 2])
    for tie, is_top in ((struts.main_tie, False), (struts.support_tie, True)):
        for outer in (True, False) if tie else ():
            assert tie
            leaf = Leaf(slab, outer, axis, up)
            sheet = _behind_layers(leaf, Bars(tie.diameter, TIE_SPACING), tie.anchorage, not is_top)
            sheet.as_loops = tie.loops
            steps = TIE_SPACING * np.arange(tie.bars // 2)
            for edge in sheet.rows[-1:] if is_top else sheet.rows[:1]:
                rows = edge - steps[::-1] if is_top else edge + steps
                place = "top tie" if is_top else "bottom tie"
                yield from BarRows(
                    sheet, rows, BarRole.TIE, TIE_SPACING, findings, place=place
                ).sets()


def through_the_column(
    slab: MeshedSlab, punched: Punched, findings: BarFindings
) -> Iterator[BarSet]:
    """On the face that the column's moment compresses, where they can hang the slab."""
    site, rules = punched.site, slab.rules
    if not punched.integrity_steel or site.footprint is None:
        return
    # A bar that runs through the column holds the slab on both sides of it.
    steel, least = punched.integrity_steel / 2, _LEAST_BARS_THROUGH_COLUMN
    size = next((d for d in rules.diameters if least * bar_area(d) >= steel), rules.diameters[-1])
    anchorage = rules.standard.anchorage(size, good_bond=True)
    outer = min((True, False), key=lambda face: _tension_on(slab, face, findings))
    # At a free edge, a bar that ends over the column holds the slab on one side only.
    sides = {"edge": 3, "corner": 2}.get(punched.position, 4)
    count = max(least // 2, math.ceil(punched.integrity_steel / bar_area(size) / sides - SLACK))
    for axis in (0, 1):
        leaf, along, across = (
            Leaf(slab, outer, axis),
            site.footprint[axis],
            site.footprint[1 - axis],
        )
        sheet = _behind_layers(leaf, Bars(size, across / count), anchorage, good_bond=True)
        if axis and 2 * (slab.half - sheet.mesh.inset) > size:
            sheet.mesh = sheet.mesh._replace(inset=min(sheet.mesh.inset + size, slab.half - SLACK))
        if not len(sheet.rows):
            continue
        low, high = np.clip(
            site.place[1 - axis] + np.array([-across, across]) / 2, *sheet.rows[[0, -1]]
        )
        rows = low + (high - low) * (np.arange(count) + 0.5) / count
        need = float(site.place[axis] - along / 2), float(site.place[axis] + along / 2)
        band = BarBand(0, (-math.inf, math.inf), need, 4 * slab.half + anchorage)
        yield from BarRows(
            sheet, rows, BarRole.TIE, 0.0, findings, [band], place="through the column"
        ).sets()


def _tension_on(slab: MeshedSlab, outer: bool, findings: BarFindings) -> tuple[float, float]:
    """The greatest moment that pulls on a face, and then its height: the lower face wins a tie."""
    zones = (findings.design.zones.get((slab.name, Zone(outer, axis, True))) for axis in (0, 1))
    moments = [float(steel.layer.ultimate.value.max(initial=0)) for steel in zones if steel]
    return round(max(moments, default=0.0), 3), float(slab.normal[2]) * (1 if outer else -1)
