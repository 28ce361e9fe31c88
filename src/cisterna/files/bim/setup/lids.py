"""Lids and the loads on them, and floors that walls all but enclose."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.errors import InvalidInputError
from cisterna.files.bim.setup.cells import WetCell
from cisterna.files.bim.setup.pressing import apertures_in, solid, weighing
from cisterna.files.bim.setup.site import LEANING, Premises
from cisterna.mechanics.arrays import Bools
from cisterna.mechanics.spaces.basins import SHALLOW
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

LARGEST_HATCH = 4.0
"""In m². A larger opening is not taken to have a cover."""
_RAYS, _PROBES = 24, 6
_MOSTLY, _NEARLY_ALL = 0.5, 0.85
"""Of the view. A toe sees walls over less than half of it, except in a re-entrant corner."""


def _tops(site: Premises) -> Bools:
    return (site.rooms.skin.normals[:, 2] > LEANING) & ~site.indoors


def _lids(site: Premises, cells: Sequence[WetCell]) -> Bools:
    """The tops, out of doors, of the panels that lie over a space."""
    skin, tops = site.rooms.skin, _tops(site)
    for cell in cells:
        if room := site.rooms.of(skin.under(site.vessels.skin.beside(cell.floor))):
            tops &= ~room.scales
    panels = [
        skin.panel[patch[0]]
        for patch in skin.patches(tops)
        for scale in patch[skin.areas[patch].argsort()[-_PROBES:]].tolist()
        if site.rooms.of(skin.under(skin.points[scale].mean(axis=0) - [0, 0, 1e-3]))
    ]
    return tops & np.isin(skin.panel, panels)


def on_lids(
    site: Premises, cells: Sequence[WetCell], field: str, pressure: float, on_solids: bool
) -> Iterator[Shell.Load]:
    if not pressure:
        return
    skin, lids = site.rooms.skin, _lids(site, cells)
    if not lids.any():
        raise InvalidInputError.of(
            f"setup.lids.{field}", "the model has no lid over a closed space"
        )
    for hatch in apertures_in(site, skin, lids, np.inf):
        if hatch.shape.area <= LARGEST_HATCH:
            site.cover(hatch)
    for panel in np.unique(skin.panel[lids]).tolist():
        own = lids & (skin.panel == panel)
        modelled = float(skin.areas[own] @ skin.normals[own, 2])
        real = solid(site, site.real.plan_area(own), modelled) if on_solids else None
        yield from weighing(site, skin, own, area_load=Shell.AreaLoad(z_kpa=-pressure), solid=real)


def note_open_spaces(site: Premises) -> None:
    """A gap between two walls, or a missing wall, leaves a space out of doors."""
    skin = site.rooms.skin
    for patch in skin.patches(_tops(site) & ~site.rooms.inside):
        for scale in patch[skin.areas[patch].argsort()[-_PROBES:]].tolist():
            eye = skin.points[scale].mean(axis=0) + np.array([0, 0, SHALLOW + 0.01])
            seen = skin.around(eye, _RAYS)
            normals = skin.normals[seen[seen >= 0]]
            share = len(normals) / _RAYS
            if share > _NEARLY_ALL or (share >= _MOSTLY and (normals @ normals.T).min() < -0.9):
                site.note(int(skin.panel[scale]), Notice("ASSUMED.open_space"))
                break
