"""Every bar of the flat parts."""

import math
from collections.abc import Iterator
from itertools import pairwise

from cisterna.design.bars.concrete import FlatPart
from cisterna.design.bars.flat.extras import extra_bands, extra_rows
from cisterna.design.bars.flat.findings import BarFindings
from cisterna.design.bars.flat.hinges import dowels
from cisterna.design.bars.flat.joint_bars import opening_corners
from cisterna.design.bars.flat.links import punching_links, shear_links
from cisterna.design.bars.flat.openings import corner_diagonals, openings_of, trimmers
from cisterna.design.bars.flat.rows import BarRows
from cisterna.design.bars.flat.sheets import MeshSheet, sheets_of
from cisterna.design.bars.flat.slabs import FACES, MeshedSlab
from cisterna.design.bars.flat.ties import deep_beam_ties, through_the_column
from cisterna.design.bars.meshes import MeshPlace
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.design.panels import Design
from cisterna.design.rules import Brief
from cisterna.design.verdict import Verdict
from cisterna.notices import Notice, Notices

_A_FOLD = math.cos(math.radians(4))
_LONG_BETWEEN_BENDS = 6.0


def lay_flat_bars(design: Design, brief: Brief, verdict: Verdict, notices: Notices) -> list[BarSet]:
    """Part by part."""
    slabs: dict[str, MeshedSlab] = {}
    findings = BarFindings(design, brief.buildable.stock_length)
    for part in design.concrete:
        places = {face: MeshPlace(part.name, *face) for face in FACES}
        if isinstance(part, FlatPart) and all(place in design.meshes for place in places.values()):
            meshes = {face: design.meshes[place] for face, place in places.items()}
            slabs[part.name] = MeshedSlab(part, brief.rules_of(part.name), meshes, slabs)
    sets = [own for sheet in sheets_of(slabs, FACES) for own in _of_sheet(sheet, findings)]
    for slab in slabs.values():
        sets += _beside_the_meshes(slab, findings, verdict)
        if any(side.is_supported and not (side.wings or side.beam_depth) for side in slab.sides):
            notices.assume("BARS_END_AT_SUPPORTS")
        if any(abs(slab.normal.dot(one.normal)) < _A_FOLD for one in slab.seams.values()):
            notices.assume("BARS_FOLLOW_FACETS")
        if not slab.room().shape.area:
            findings.miss("room", slab.name, Notice("BARS_NOT_DETAILED.room", panel=slab.name))
    if any(map(_is_long_between_bends, sets)):
        notices.assume("BARS_BETWEEN_FORMS", length_m=_LONG_BETWEEN_BENDS)
    findings.add_to(verdict)
    order = {name: number for number, name in enumerate(slabs)}
    return sorted(sets, key=lambda own: order[own.part])


def _is_long_between_bends(bars: BarSet) -> bool:
    """Such a bar has no lap in which an error of its length could be taken up."""
    return any(
        math.dist(*leg) > _LONG_BETWEEN_BENDS
        for corners in (bars.first, bars.last)
        for leg in pairwise(corners[1:-1].tolist())
    )


def _of_sheet(sheet: MeshSheet, findings: BarFindings) -> Iterator[BarSet]:
    spacing, bands = float(sheet.mesh.base.spacing), list(extra_bands(sheet))
    peaks = [band._replace(beyond=0.0) for band in bands]
    base = BarRows(sheet, sheet.rows, BarRole.BASE, spacing, findings, peaks=peaks)
    yield from base.sets()
    for rows in extra_rows(sheet) if bands else ():
        yield from base.at(rows, BarRole.EXTRA, spacing, bands).sets()
    for number, leaf in enumerate(sheet.leaves):
        for rim in openings_of(leaf.slab):
            yield from trimmers(base, number, rim)


def _beside_the_meshes(
    slab: MeshedSlab, findings: BarFindings, verdict: Verdict
) -> Iterator[BarSet]:
    design = findings.design
    for rim in openings_of(slab):
        yield from corner_diagonals(slab, rim)
    yield from opening_corners(slab, findings, verdict)
    yield from dowels(slab, findings)
    for panel in design.panels:
        if panel.name == slab.name:
            yield from shear_links(slab, panel, findings)
    for punched in design.punching:
        if punched.site.panel == slab.name:
            yield from punching_links(slab, punched, findings)
            yield from through_the_column(slab, punched, findings)
    for struts in design.deep_beams:
        if struts.beam.name == slab.name:
            yield from deep_beam_ties(slab, struts, findings)
