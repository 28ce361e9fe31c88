"""Barth's hand method: each rectangular panel as a plate, with compatible moments at its joints."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.plates.exact import solve_exact
from cisterna.mechanics.plates.model import Plate
from cisterna.mechanics.plates.pressure import Pressure
from cisterna.mechanics.ramp import Ramp
from cisterna.notices import Notices
from cisterna.structures.plates.compatibility import make_compatible
from cisterna.structures.plates.methods import PanelResult, PlateMethod, solve_panel
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.loads import plane_on, resultant
from cisterna.structures.shell.model import SurfaceLoad
from cisterna.structures.shell.rectangles import Rectangle, rectangles, shared_edges
from cisterna.structures.shell_results import Case


class HandMethod(NamedTuple):
    plate_method: PlateMethod
    true_load: bool


def solve_by_hand(
    joints: Joints, cases: Sequence[Case], method: HandMethod, notices: Notices
) -> list[dict[str, PanelResult]]:
    """For each case, the panels that the method covers."""
    structure = joints.structure
    plates = rectangles(joints, notices)
    shared = shared_edges(joints, plates)
    if any(load.applied.nodal or load.applied.heating for load in structure.loads):
        notices.warn("HAND_METHOD_SKIPS_LOADS")
    if structure.members:
        notices.warn("HAND_METHOD_SKIPS_MEMBERS")
    return [
        make_compatible(
            {
                plate.panel.name: _solve(plate, _terms(joints, index, case), method, notices)
                for index, plate in plates.items()
            },
            [pair for pair, _ in shared],
            {pair[1] for pair, opposed in shared if opposed},
        )
        for case in cases
    ]


def _terms(joints: Joints, panel: int, case: Case) -> list[SurfaceLoad]:
    return [
        term._replace(traction=factor * term.traction)
        for load, factor in zip(joints.structure.loads, case.weights, strict=True)
        for piece, terms in load.applied.surface.items()
        if factor and piece.panel == panel
        for term in terms
    ]


def _solve(
    rectangle: Rectangle, terms: list[SurfaceLoad], method: HandMethod, notices: Notices
) -> PanelResult:
    panel, size = rectangle.panel, rectangle.size
    normal = panel.outline.axes[2]
    mean = float(resultant(panel, terms)[0] @ normal / size.prod())
    axis, ramps = 1, [Ramp(mean, mean, size[1])]
    if panel.subgrade and mean * panel.ground_side >= 0:
        # Barth: a slab that is pressed onto the rock does not bend.
        ramps = []
    elif method.true_load:
        slopes = [plane_on(panel, t)[1:] for t in terms if abs(t.traction @ normal) > 1e-9]
        varies = abs(np.reshape(slopes, (-1, 2))).max(axis=0, initial=0) > 1e-6
        if varies.all() or any(term.region is not None for term in terms):
            notices.warn("EQUIVALENT_LOAD.mean", panel=panel.name)
        else:
            axis = 0 if varies[0] else 1
            ramps = [ramp for term in terms for ramp in _ramps(rectangle, term, axis)]

    turned = axis == 0
    edges = rectangle.edges.transposed() if turned else rectangle.edges
    pressure = Pressure.of(ramps, size[axis])
    plate = Plate(size[1 - axis], size[axis], panel.thickness, panel.material, edges, pressure)
    found = solve_panel(panel.name, plate, method.plate_method, notices)
    if found.solution.deflection is None:
        # The tables have no deflections; theory supplies them.
        exact = solve_exact(plate)
        solution = replace(found.solution, deflection=exact.deflection, across=exact.across)
        found = replace(found, solution=solution)
    return replace(found.transposed() if turned else found, mean_pressure=mean)


def _ramps(rectangle: Rectangle, term: SurfaceLoad, axis: int) -> list[Ramp]:
    """One term, which is linear where it is not zero, as ramps from the panel's first side."""
    plane, length = plane_on(rectangle.panel, term), rectangle.size[axis]
    start, slope = plane[0] + plane[1:] @ rectangle.corner, plane[1 + axis]
    scale = term.traction @ rectangle.panel.outline.axes[2]
    breaks = [0.0, length]
    if start * (start + slope * length) < 0:
        breaks.insert(1, -start / slope)

    def ramp(extent: float, sign: float) -> Ramp:
        ends = (1.0, 1.0) if term.stepped else (start, start + slope * extent)
        return Ramp(sign * scale * ends[0], sign * scale * ends[1], extent)

    return [
        ramp(extent, sign)
        for low, high in pairwise(breaks)
        if start + slope * (low + high) / 2 > 0
        for extent, sign in ((high, 1), (low, -1))
        if extent > 1e-6 * length
    ]
