"""A draft's panels as the spaces that they enclose."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from difflib import get_close_matches
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.errors import InvalidInputError
from cisterna.files.bim.draft.draft import TOLERANCE, Draft, point, positions
from cisterna.mechanics.arrays import Bools, Floats
from cisterna.mechanics.meshing.outline import Outline
from cisterna.mechanics.spaces.basins import Basin, Basins
from cisterna.mechanics.spaces.skin import Skin
from cisterna.mechanics.spaces.solids import RealFaces
from cisterna.notices import Notice
from cisterna.phrases import Phrase, translatable
from cisterna.v1.shell_pb2 import Point

LEANING = 0.3
"""The upward part of a normal beyond which a face is a slab's, and not a wall's."""
_LARGEST_PIPE = 1.25
_HIGHEST_PARAPET = 1.5
_MOST_PANELS = 500


class Aperture(NamedTuple):
    """An opening that leads through its panel, unlike the mouth of a sump or a shaft."""

    panel: int
    number: int
    rim: Floats
    shape: shapely.Polygon
    """In the panel's axes."""
    size: float
    is_sealed: bool

    @property
    def sill(self) -> float:
        return float(self.rim[:, 2].min())


class Premises:
    """Positions are from the first vertex in plan, so that survey coordinates cost no digits."""

    def __init__(self, draft: Draft, sealed: Iterable[str] = ()) -> None:
        self.draft, self.panels, self.members = draft, draft.shell.panels, draft.shell.members
        if len(self.panels) > _MOST_PANELS:
            raise InvalidInputError.of(
                "setup",
                Phrase(
                    "the model has {count} panels, and a job takes {most}",
                    count=len(self.panels),
                    most=_MOST_PANELS,
                ),
            )
        self.tolerance = draft.shell.weld_tolerance_m or TOLERANCE
        first = self.panels[0].vertices[0] if self.panels else self.members[0].start
        self._origin = np.array([first.x_m, first.y_m, 0.0])
        self.outlines = [
            Outline.through(
                panel.name,
                [self.local(*panel.vertices), *(self.local(*o.vertices) for o in panel.openings)],
                self.tolerance,
            )
            for panel in self.panels
        ]
        self.axes = [self.local(member.start, member.end) for member in self.members]
        levels = np.concatenate([*(one.sides[:, 0] for one in self.outlines), *self.axes])[:, 2]
        self.bottom, self.top = float(levels.min()), float(levels.max())
        self._sealed = self.named(sealed, "setup.liquid.sealed")

    def local(self, *points: Point) -> Floats:
        return np.asarray(positions(*points) - self._origin)

    def point(self, position: Floats) -> Point:
        return Point(**point(position + self._origin))

    def note(self, panel: int, notice: Notice) -> None:
        self.draft.ledger.note(self.panels[panel].name, notice)

    def refusal(self, field: str, description: str) -> InvalidInputError:
        return InvalidInputError.of(
            field,
            Phrase(
                "{description} (the model's mid-surfaces run from z = {bottom} to {top} m)",
                description=translatable(description),
                bottom=level_text(self.bottom),
                top=level_text(self.top),
            ),
        )

    def named(self, names: Iterable[str], field: str) -> list[int]:
        """The panels of these elements."""
        known: dict[str, list[int]] = {}
        for index, panel in enumerate(self.panels):
            for name in filter(None, (panel.name, self.draft.entries[panel.name].name)):
                known.setdefault(name, []).append(index)
            known.setdefault(panel.source_id or panel.name, []).append(index)
        found = []
        for name in names:
            if name not in known:
                near = get_close_matches(name[:200], known, 1)
                raise InvalidInputError.of(
                    field,
                    Phrase(
                        "no wall or slab is named {name!r}; did you mean {near!r}?",
                        name=name[:200],
                        near=near[0],
                    )
                    if near
                    else Phrase("no wall or slab is named {name!r}", name=name[:200]),
                )
            found += known[name]
        return sorted(set(found))

    def touching(self, places: Floats, but: int = -1, as_solid: bool = False) -> Bools:
        """Whether each place lies on a panel's mid-surface or, `as_solid`, within its faces."""
        found = np.zeros(len(places), dtype=bool)
        for index, outline in enumerate(self.outlines):
            reach = 2 * self.tolerance + as_solid * self.panels[index].thickness_m / 2
            if index != but:
                found |= outline.distances(places, reach) <= reach
        return found

    @cached_property
    def apertures(self) -> list[Aperture]:
        return [one for index in range(len(self.panels)) for one in self._apertures_of(index)]

    def _apertures_of(self, index: int) -> Iterator[Aperture]:
        outline = self.outlines[index]
        rims = [outline.in_space(ring) for ring in outline.rings[1:]]
        if not rims:
            return
        middles = np.concatenate([(rim + np.roll(rim, -1, axis=0)) / 2 for rim in rims])
        ends = np.cumsum([*map(len, rims)])
        joined = np.split(self.touching(middles, index), ends)
        # An architect cuts the mouth of a sump to its walls' inner faces.
        lined = np.split(self.touching(middles, index, as_solid=True), ends)
        centres = np.array([rim.mean(axis=0) for rim in rims])
        is_plugged = self.touching(centres, index, as_solid=True)
        for number, rim in enumerate(rims):
            if joined[number].all() or (lined[number].all() and not is_plugged[number]):
                continue
            shape = shapely.Polygon(outline.rings[number + 1])
            corners = shapely.get_coordinates(shapely.oriented_envelope(shape))
            size = round(float(np.hypot(*np.diff(corners, axis=0).T).max()), 3)
            is_stated = index in self._sealed or self.panels[index].openings[number].covered
            yield Aperture(index, number, rim, shape, size, is_stated or size <= _LARGEST_PIPE)

    def is_stated_sealed(self, aperture: Aperture) -> bool:
        opening = self.panels[aperture.panel].openings[aperture.number]
        return aperture.panel in self._sealed or opening.covered

    def cover(self, aperture: Aperture) -> None:
        self.panels[aperture.panel].openings[aperture.number].covered = True

    def _basins(self, closed: Iterable[Aperture]) -> Basins:
        gone = {(one.panel, one.number + 1) for one in closed}
        outlines = [
            replace(one, rings=tuple(r for n, r in enumerate(one.rings) if (index, n) not in gone))
            for index, one in enumerate(self.outlines)
        ]
        return Basins(Skin(outlines, [one.thickness_m for one in self.panels], self.tolerance))

    @cached_property
    def rooms(self) -> Basins:
        """With every aperture shut: what the earth stays out of."""
        return self._basins(self.apertures)

    @cached_property
    def vessels(self) -> Basins:
        """With the doors open: what holds liquid."""
        sealed = [one for one in self.apertures if one.is_sealed]
        return self.rooms if len(sealed) == len(self.apertures) else self._basins(sealed)

    @cached_property
    def real(self) -> RealFaces:
        """Of the skin of `rooms`."""
        return RealFaces(self.rooms.skin)

    @cached_property
    def indoors(self) -> Bools:
        """The scales of `rooms` that face one."""
        found = np.zeros(len(self.rooms.skin), dtype=bool)
        for basin in self.rooms.all:
            if not is_roof(self.rooms, basin):
                found |= basin.scales
        return found


def main_floor(skin: Skin, scales: Bools) -> int:
    """The scale that is largest in plan."""
    return int(np.where(scales, skin.areas * skin.normals[:, 2], -np.inf).argmax())


def is_roof(basins: Basins, basin: Basin) -> bool:
    """Whether it is only a parapet on the lid of another space."""
    skin = basins.skin
    floor = main_floor(skin, basin.scales)
    if basin.is_closed or basin.rim - skin.lowest[floor] > _HIGHEST_PARAPET:
        return False
    return basins.of(skin.under(skin.beside(floor ^ 1))) not in (None, basin)


def level_text(level: float) -> str:
    return Phrase("{level:.10g}", level=round(level, 3) + 0.0)
