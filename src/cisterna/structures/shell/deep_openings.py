"""Openings in the way of a deep beam's struts and ties, which take no account of them."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from cisterna.design.deep_beam import DeepBeam, Scheme
from cisterna.design.verdict import Finding, Place
from cisterna.notices import Notice
from cisterna.structures.shell.model import ShellPanel, Structure

_Z = 2
_LEAST_AREA = 1e-4


def cut_by_openings(structure: Structure, beams: Sequence[DeepBeam]) -> Iterator[Finding]:
    panels = {panel.name: panel for panel in structure.panels}
    for beam in beams:
        if _is_cut(panels[beam.name], beam):
            notice = Notice("OPENING_IN_DEEP_BEAM", name=beam.name)
            yield Finding("strut", Place(beam.name, beam.name), notice)


def _is_cut(panel: ShellPanel, beam: DeepBeam) -> bool:
    outline = panel.outline
    wall = outline.seen(lambda at: np.column_stack([outline.flat(at)[:, 0], at[:, _Z]]))
    gaps = wall.envelope.difference(wall)
    return any(gaps.intersection(one).area > _LEAST_AREA for one in _truss(beam, *wall.bounds))


def _truss(
    beam: DeepBeam, start: float, foot: float, end: float, top: float
) -> Iterator[shapely.Geometry]:
    """The tie, and in each span the struts that rise to its quarter points and join there."""
    theta, band = beam.strut_angle, beam.tie_depth
    tie = foot - max(beam.height - (top - foot), 0) / 2 + band / 2
    yield shapely.box(start, foot, end, tie + band / 2)
    supports = np.linspace(start, end, max(round((end - start) / beam.span), 1) + 1).tolist()
    quarter = (supports[1] - start) / 4
    chord = tie + quarter * math.tan(theta)
    width = beam.support_width * math.sin(theta) + band * math.cos(theta)
    for at in supports[:-1]:
        arch = [(at + n * quarter, z) for n, z in ((0, tie), (1, chord), (3, chord), (4, tie))]
        yield shapely.LineString(arch).buffer(width / 2)
    over = tie + beam.arm_over_support
    for at in supports[1:-1] if beam.scheme is Scheme.CONTINUOUS else ():
        yield shapely.box(at - quarter, over - 2 * band, at + quarter, over + 2 * band)
