"""Self weight, and the real solids by which a tank's stability is judged."""

from collections.abc import Iterator

import numpy as np
import shapely

from cisterna.files.bim.setup.members import overlaps
from cisterna.files.bim.setup.pressing import simple_pieces, solid
from cisterna.files.bim.setup.site import Premises
from cisterna.mechanics.arrays import Bools
from cisterna.v1.shell_pb2 import Shell

_MOST_BLOCKS = 100
_ROUND_OFF = 1e-4


def self_weight(site: Premises, on_solids: bool) -> Iterator[Shell.Load]:
    if not on_solids:
        yield Shell.Load(self_weight=True)
        return
    skin, absent = site.rooms.skin, overlaps(site)
    for hole in site.apertures:
        centre = site.outlines[hole.panel].in_space(np.array(hole.shape.centroid.coords[0]))
        volume = hole.shape.area * site.panels[hole.panel].thickness_m
        absent[hole.panel] += volume * np.array([1, *centre[:2]])
    alike: dict[tuple[float, float], list[int]] = {}
    for index, panel in enumerate(site.panels):
        weights = panel.concrete.unit_weight_kn_m3, panel.other_material.unit_weight_kn_m3
        alike.setdefault(weights, []).append(index)
    for own in alike.values():
        real = site.real.concrete(np.isin(skin.panel, own)) - absent[own].sum(axis=0)
        modelled = sum(site.outlines[n].polygon.area * site.panels[n].thickness_m for n in own)
        names = [site.panels[n].name for n in own]
        yield Shell.Load(panels=names, self_weight=True, solid=solid(site, real, modelled))
    if site.members:
        yield Shell.Load(members=[member.name for member in site.members], self_weight=True)


def _bedded(site: Premises) -> Bools:
    skin = site.rooms.skin
    has_subgrade = np.array([panel.HasField("subgrade") for panel in site.panels])
    return np.asarray(has_subgrade[skin.panel] & (skin.normals[:, 2] < 0))


def base_plan(site: Premises) -> Iterator[Shell.Region]:
    """The real outline of the floors on a subgrade."""
    if (bedded := _bedded(site)).any():
        for piece in simple_pieces(site.real.shadow(bedded)):
            ring = np.insert(np.array(piece.exterior.coords)[:-1], 2, site.bottom, axis=1)
            yield Shell.Region(vertices=map(site.point, ring))


def blocks(site: Premises) -> list[Shell.Bounds]:
    """One for each panel; none unless they are along the axes and give the base its true plan."""
    skin = site.rooms.skin
    if len(site.panels) > _MOST_BLOCKS or abs(skin.normals).max(axis=1).min() < 1 - 1e-9:
        return []
    corners = [site.real.triangles(skin.panel == n).reshape(-1, 3) for n in range(len(site.panels))]
    bounds = np.array([[own.min(axis=0), own.max(axis=0)] for own in corners])
    if (bedded := _bedded(site)).any():
        vertices = skin.points[bedded].reshape(-1, 3)
        holding = [
            shapely.box(*low[:2], *high[:2])
            for low, high in bounds
            if (abs(vertices - vertices.clip(low, high)).max(axis=1) < _ROUND_OFF).any()
        ]
        base = site.real.shadow(bedded)
        if shapely.union_all(holding).difference(base).area > _ROUND_OFF * base.length:
            return []
    return [Shell.Bounds(low=site.point(low), high=site.point(high)) for low, high in bounds]
