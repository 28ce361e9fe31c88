"""The vertices of a structure at which elasticity gives no finite forces."""

from collections import defaultdict

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.network import Link
from cisterna.mechanics.shells.extremes import Peak
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.model import ShellPanel

_SMALL_OPENING = 4
"""In thicknesses: the side of a square of the largest such area."""


def peaks_of(joints: Joints) -> list[Peak]:
    """Every vertex may be singular in shear; in moments, those that `_is_sharp` finds."""
    network = joints.network
    angles: dict[int, float] = defaultdict(float)
    radii: dict[int, float] = defaultdict(lambda: np.inf)
    for panel, span, own in zip(joints.structure.panels, joints.spans, joints.regions, strict=True):
        for region in own:
            places = panel.outline.flat(network.vertices) @ np.array([1, 1j])
            for ring in region.rings:
                runs = np.roll(places[ring], -1) - places[ring]
                for vertex, turn in zip(ring, np.angle(runs / np.roll(runs, 1)), strict=True):
                    angles[vertex] += 180 - np.degrees(turn)
            # A joint that ends inside a panel has the whole of that panel round its end.
            on_rings = {vertex for ring in region.rings for vertex in ring}
            for vertex in {*np.ravel(region.inner_edges).tolist()} - on_rings:
                angles[vertex] += 360
            for vertex in {*np.ravel(region.edges).tolist(), *region.inner_vertices}:
                radii[vertex] = min(radii[vertex], max(panel.thickness, span / 10))
    around: dict[int, list[Link]] = defaultdict(list)
    rims = _rims_of_small_openings(joints)
    for one in network.panels_at:
        for vertex in one:
            around[vertex].append(one)
            radii[vertex] = min(radii[vertex], max(network.length([one]) / 4, rims.get(one, 0)))
    loaded = {network.vertex_at(point) for point in joints.points}
    for vertex in loaded:
        touching = np.flatnonzero(network.touching[:, vertex])
        thickness = min(joints.structure.panels[index].thickness for index in touching)
        radii[vertex] = min(radii[vertex], thickness)
    peaks = [
        Peak(
            network.vertices[vertex],
            radius,
            vertex in loaded or _is_sharp(joints, angles.get(vertex, 360), around[vertex]),
        )
        for vertex, radius in radii.items()
    ]
    # Under a gradient of temperature no corner can meet the conditions of both its sides.
    loads = joints.structure.loads
    heated = {one.panel for own in loads for one in own.applied.heating if one.curvature}
    for vertex, peak in zip(radii, list(peaks), strict=True):
        own_heated = heated.intersection(np.flatnonzero(network.touching[:, vertex]).tolist())
        if own_heated and not peak.in_moments:
            thickness = min(joints.structure.panels[index].thickness for index in own_heated)
            peaks.append(Peak(peak.position, min(peak.radius, thickness / 2)))
    return peaks


def small_openings(panel: ShellPanel) -> list[Floats]:
    """Their vertices in space. Forces vary round one within a thickness, which no shell follows."""
    largest = (_SMALL_OPENING * panel.thickness) ** 2
    rings = [ring for ring in panel.outline.rings[1:] if shapely.Polygon(ring).area <= largest]
    return [*map(panel.outline.in_space, rings)]


def _rims_of_small_openings(joints: Joints) -> dict[Link, float]:
    """Their free edges, each with its panel's thickness."""
    network, found = joints.network, {}
    for index, panel in enumerate(joints.structure.panels):
        for ring in small_openings(panel):
            for side in np.stack([ring, np.roll(ring, -1, axis=0)], axis=1):
                for one in network.edges_along(side):
                    if network.panels_at.get(one) == [index] and (index, one) not in joints.held:
                        found[one] = panel.thickness
    return found


def _is_sharp(joints: Joints, angle: float, edges: list[Link]) -> bool:
    """More than a half-plane of concrete meets there, a support ends or bends, or a hinge ends."""
    sides = [(panel, one) for one in edges for panel in joints.network.panels_at[one]]
    held = {joints.held.get(side) for side in sides}
    if angle > 179:
        return angle > 181 or len(held) > 1 or len({s in joints.hinges.on_lines for s in sides}) > 1
    return angle > 95 and held != {None}
