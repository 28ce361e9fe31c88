"""Loads on the scales of a skin: on whole panels where that says the same, else on regions."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.files.bim.setup.site import Aperture, Premises
from cisterna.mechanics.arrays import Bools, Floats
from cisterna.mechanics.meshing.outline import Outline
from cisterna.mechanics.spaces.skin import Skin
from cisterna.v1.shell_pb2 import Shell

_CLEAR_OF_PLANE = 0.11
"""More than any weld tolerance."""
_ROUND_OFF = 1e-4


def pressing(
    site: Premises, skin: Skin, scales: Bools, level: float, **fields: Any
) -> Iterator[Shell.Load]:
    """Loads that push on these scales, and are nothing above `level`."""
    corners = skin.points[scales].reshape(-1, 3)
    middle = ((corners.min(axis=0) + corners.max(axis=0)) / 2).round(2) if len(corners) else 0
    whole: dict[str, list[str]] = {}
    for scale, regions in _faces(site, skin, scales, level):
        name, normal = site.panels[skin.panel[scale]].name, skin.normals[scale]
        height = float((middle - skin.points[scale, 0]) @ normal)
        side = "from_point" if height > 0 else "towards_point"
        if abs(height) > _CLEAR_OF_PLANE and regions == [None]:
            whole.setdefault(side, []).append(name)
            continue
        near = site.point((skin.points[scale].mean(axis=0) + normal).round(2))
        for region in regions:
            yield Shell.Load(panels=[name], from_point=near, region=region, **fields)
    for side, names in whole.items():
        place: dict[str, Any] = {side: site.point(np.asarray(middle))}
        yield Shell.Load(panels=names, **place, **fields)


def weighing(site: Premises, skin: Skin, scales: Bools, **fields: Any) -> Iterator[Shell.Load]:
    """Loads that have their own direction."""
    for scale, regions in _faces(site, skin, scales, np.inf):
        for region in regions:
            yield Shell.Load(panels=[site.panels[skin.panel[scale]].name], region=region, **fields)


def solid(site: Premises, real: Floats, modelled: float, **more: float) -> Shell.Solid:
    """`real` is a size, and that times its centre's x and y."""
    if real[0] * modelled <= 0:
        return Shell.Solid(share=0)
    centre = site.point(np.append(real[1:] / real[0], 0))
    share = round(min(float(real[0]) / modelled, 1000), 6)
    fields: dict[str, Any] = more
    return Shell.Solid(share=share, centre=centre, **fields)


def apertures_in(site: Premises, skin: Skin, scales: Bools, level: float) -> Iterator[Aperture]:
    """Those that the skin closes, and on which such loads fall."""
    loaded = set(skin.panel[scales].tolist())
    shapes = {p: skin.shape(p, scales) for p in loaded & {one.panel for one in site.apertures}}
    for one in site.apertures:
        is_reached = one.panel in loaded and one.sill < level - site.tolerance
        if is_reached and shapes[one.panel].intersection(one.shape).area > one.shape.area / 100:
            yield one


def _faces(
    site: Premises, skin: Skin, scales: Bools, level: float
) -> Iterator[tuple[int, list[Shell.Region | None]]]:
    """A scale of each side of a panel that is loaded, and where. None is all over."""
    faces = 2 * skin.panel + skin.side
    spared = set(faces[~scales & (skin.lowest < level - _ROUND_OFF)].tolist())
    for face in np.unique(faces[scales]).tolist():
        own, outline = scales & (faces == face), site.outlines[face // 2]
        if face not in spared:
            yield int(own.argmax()), [None]
            continue
        shape = _below(outline, skin.shape(face // 2, own), level)
        rings = (
            outline.in_space(np.array(one.exterior.coords)[:-1]) for one in simple_pieces(shape)
        )
        yield int(own.argmax()), [Shell.Region(vertices=map(site.point, ring)) for ring in rings]


def _below(outline: Outline, shape: BaseGeometry, level: float) -> BaseGeometry:
    slope = outline.axes[:2, 2]
    if outline.sides[..., 2].max() <= level or (size := float(np.hypot(*slope))) < 1e-6:
        return shape
    far, top = outline.polygon.length, (level - outline.origin[2]) / size
    frame = np.array([slope, slope[::-1] * [-1, 1]]) / size
    strip = np.array([[-far, -far], [top, -far], [top, far], [-far, far]]) @ frame
    return shape.intersection(shapely.Polygon(strip))


def simple_pieces(shape: BaseGeometry) -> Iterator[shapely.Polygon]:
    """Pieces with no holes, which a region cannot have."""
    for part in shapely.get_parts(shape.simplify(_ROUND_OFF)):
        if not isinstance(part, shapely.Polygon) or part.area < _ROUND_OFF * part.length:
            continue
        if not part.interiors:
            yield part
            continue
        cut = shapely.Polygon(part.interiors[0]).representative_point().x
        left, low, right, high = part.buffer(1).bounds
        for start, end in ((left, cut), (cut, right)):
            yield from simple_pieces(part.intersection(shapely.box(start, low, end, high)))
