"""Loads that are spread over a panel or a line, as forces on its nodes."""

from collections.abc import Sequence

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.loads import positive_part_forces
from cisterna.mechanics.shells.mesh import Mesh, Patch, boundary_sides
from cisterna.structures.shell.loads import integrals_over, part_of, plane_on
from cisterna.structures.shell.model import NodalLoad, ShellPanel, SurfaceLoad

_ROUND_OFF = 1e-7


def nodal_forces(mesh: Mesh, panel: ShellPanel, terms: Sequence[SurfaceLoad]) -> Floats:
    """A vector in space for each of the panel's points."""
    patch = mesh.patches[terms[0].panel]
    forces = np.zeros((len(patch.points), 3))
    for term in terms:
        plane = plane_on(panel, term)
        shares = _on_cells(mesh, term, plane)
        for cover in panel.covers if term.on_covers else ():
            integrals = integrals_over(part_of(cover, term.region), plane, term.stepped)
            shares += _equivalent(patch.points, _rim_lengths(patch, cover), integrals)
        forces += np.outer(shares, term.traction)
    return forces


def along_line(load: NodalLoad, positions: Floats, lengths: Floats) -> Floats:
    """By (node, force or moment, axis), for nodes in order that each stand for a length."""
    values = load.at(positions)
    found = values * lengths[:, None, None]
    if load.rise is not None:  # The lengths alone would give the sum, but not its centre.
        sides = np.linalg.norm(np.diff(positions, axis=0), axis=1)
        shifted = np.diff(values, axis=0) * sides[:, None, None] / 6
        found[:-1] += shifted
        found[1:] -= shifted
    return found


def _on_cells(mesh: Mesh, term: SurfaceLoad, plane: Floats) -> Floats:
    patch = mesh.patches[term.panel]
    values = plane[0] + patch.points @ plane[1:]
    if term.region is None:
        return positive_part_forces(mesh, term.panel, values, term.stepped)
    corners, (low, high) = patch.points[patch.cells], np.reshape(term.region.bounds, (2, 2))
    near = ((corners.max(axis=1) >= low) & (corners.min(axis=1) <= high)).all(axis=1)
    wider = term.region.buffer(_ROUND_OFF)
    inside = np.asarray(shapely.contains_xy(wider, *patch.points.T))
    whole = np.asarray(inside[patch.cells].all(axis=1))
    if isinstance(term.region, shapely.MultiPolygon):
        # It may reach in between a cell's corners. A cell in which the load ends is cut too.
        whole &= values[patch.cells].min(axis=1) * values[patch.cells].max(axis=1) >= 0
        shapely.prepare(wider)
        whole[whole] = shapely.covers(wider, shapely.polygons(corners[whole]))
    shares = positive_part_forces(mesh, term.panel, values, term.stepped, whole)
    others = patch.cells[near & ~whole]
    shapes = np.asarray(shapely.polygons(patch.points[others]))
    cut = shapely.intersects(term.region.buffer(-_ROUND_OFF), shapes)
    for cell, shape in zip(others[cut], shapes[cut], strict=True):
        own = np.unique(cell)
        integrals = integrals_over(part_of(shape, term.region), plane, term.stepped)
        shares[own] += _equivalent(patch.points[own], np.ones(len(own)), integrals)
    return shares


def _rim_lengths(patch: Patch, cover: shapely.Polygon) -> Floats:
    """How much of the opening's rim each point stands for."""
    sides = boundary_sides(patch.cells)
    ends = patch.points[sides]
    lengths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
    gaps = shapely.distance(cover, shapely.points(ends.mean(axis=1)))
    on_rim = gaps <= gaps.min() + lengths / 4
    halves = np.repeat(lengths * on_rim / 2, 2)
    return np.bincount(sides.ravel(), halves, len(patch.points)).astype(float)


def _equivalent(points: Floats, weights: Floats, integrals: Floats) -> Floats:
    """Forces with this sum and these first moments: the weights times a plane."""
    centre = weights @ points / weights.sum()
    arms = np.insert(points - centre, 0, 1.0, axis=1)
    about_centre = integrals - integrals[0] * np.array([0, *centre])
    plane = np.linalg.lstsq(arms.T * weights @ arms, about_centre, rcond=None)[0]
    return np.asarray(weights * (arms @ plane))
