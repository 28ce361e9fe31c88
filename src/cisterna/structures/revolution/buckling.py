"""The compression in each curved segment, against buckling."""

import math
from collections.abc import Sequence

import numpy as np

from cisterna.codes.aci372 import dome_resistance
from cisterna.codes.check import Check
from cisterna.design.shell_buckling import allowed_share, combined_slenderness, dome_slenderness
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders import buckling
from cisterna.mechanics.cylinders.wall import Wall
from cisterna.mechanics.revolution.model import Meridian
from cisterna.structures.revolution.runs import SmoothRun

_ONE_END_FREE = 0.6
"""The Cθ of `with_foot_held`, which is 1 for a wall held round at both ends."""
_EDGE_NOT_HELD = 2.0
"""A free edge about halves the classical load of a sphere or of a cylinder under axial force."""
_DOME_LIKE = 3.0
"""The greatest ratio of an arc's two radii at which it is checked as a dome."""


def shell_slenderness(
    meridian: Meridian, number: int, run: SmoothRun, compressions: Floats, cases: Sequence[str]
) -> tuple[Check, bool]:
    """`compressions` is by (hoop or meridional, case). Returns the check where it is worst, and
    whether its limit is the shell's own, rather than only a bound that proves nothing if passed.
    """
    segment, material = meridian.segments[number], meridian.material
    curve, modulus, thickness = segment.curve, material.modulus, min(segment.thicknesses)
    points = curve.at(curve.length * np.linspace(0.02, 0.98, 49))
    hoop_curvatures = points.sin / points.r
    hoop_radius = 1 / max(float(abs(hoop_curvatures).min()), 1e-9)
    softer = _EDGE_NOT_HELD if run.has_weak_edge else 1.0
    # Curvature only adds to what the shell would carry as a flat plate.
    as_plate = math.pi**2 * material.bending_stiffness(run.thickness) / run.as_strip**2
    is_convex = bool((hoop_curvatures * curve.curvature > 0).all())
    if is_convex and run.held:
        radii = 1 / abs(curve.curvature), hoop_radius
        dome = dome_resistance(modulus, thickness, softer * max(radii))
        if max(radii) <= _DOME_LIKE * min(radii) and dome.value >= allowed_share(as_plate):
            worst = int(compressions.max(axis=0).round(9).argmax())
            return dome_slenderness(float(compressions[:, worst].max()), dome, cases[worst]), True

    # A cone counts as the cylinder of its slant length and its greatest radius of curvature.
    wall = Wall(hoop_radius, run.length, run.thickness, material)
    is_known = is_convex or not curve.curvature
    hoop = buckling.as_ring(wall)
    if run.held and is_known:
        hoop = max(hoop, buckling.with_foot_held(wall))
        hoop /= _ONE_END_FREE if run.held > 1 and hoop > buckling.as_ring(wall) else 1.0
    if run.held > 1:
        hoop = max(hoop, as_plate)
    # A cylinder under axial force has a sphere's classical load, and is as sensitive.
    meridional = allowed_share(as_plate)
    if is_known:
        local = dome_resistance(modulus, thickness, softer * hoop_radius).value
        meridional = max(meridional, local)
    heights = [z for _, z in meridian.sites.positions]
    widest = float(points.r.max())
    as_mast = math.pi**2 * modulus * widest**2 * thickness / (8 * max(np.ptp(heights), 1e-3) ** 2)
    limits = allowed_share(hoop), min(meridional, allowed_share(float(as_mast)))
    worst = int((compressions.T @ (1 / np.array(limits))).round(9).argmax())
    around, along = compressions[:, worst].tolist()
    return combined_slenderness(around, along, *limits, cases[worst]), is_known
