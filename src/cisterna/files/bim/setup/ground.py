"""Putting a subgrade under the floors that rest on the ground."""

from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.errors import InvalidInputError
from cisterna.files.bim.draft.draft import positions
from cisterna.files.bim.setup.bearing import FloorSurvey, undersides
from cisterna.files.bim.setup.site import Premises
from cisterna.mechanics.meshing.outline import Outline
from cisterna.notices import Notice
from cisterna.phrases import Phrase
from cisterna.v1.common_pb2 import Subgrade
from cisterna.v1.model_setup_pb2 import ModelSetup
from cisterna.v1.shell_pb2 import Point, Shell

_ALL_BUT = 0.01
_LEDGE = 0.3
"""In m. A narrower strip over a chamber, as round the mouth of a sump, lies on its walls."""
_ROUND_OFF = 1e-4


def lay_subgrade(site: Premises, setup: ModelSetup) -> bool:
    """Whether a panel had to be divided, which leaves `site` out of date."""
    ground = setup.ground
    subgrade = ground.subgrade
    if not ground.HasField("subgrade"):
        if not ground.allowable_pressure_kpa:
            return False
        subgrade = Subgrade(allowable_pressure_kpa=ground.allowable_pressure_kpa)
    floors = site.named(ground.elements, "setup.ground.elements")
    if not floors and site.panels:
        level = setup.backfill.level_z_m if setup.HasField("backfill") else None
        floors = FloorSurvey(site, level).on_ground()
    if not floors:
        raise InvalidInputError.of(
            "setup.ground",
            "no floor rests on the ground; leave the subgrade out and give feet or piles, "
            "or name the floors in ground.elements",
        )
    skin, outdoors, count = site.rooms.skin, undersides(site), len(site.panels)
    for index in floors:
        panel, own = site.panels[index], skin.panel == index
        share = 2 * skin.areas[own & outdoors].sum() / skin.areas[own].sum()
        if not share:
            raise InvalidInputError.of(
                "setup.ground.elements",
                Phrase("{name!r} has no underside that ground can reach", name=panel.name),
            )
        if panel.HasField("subgrade"):
            continue
        spanning = skin.shape(index, ~outdoors & (skin.normals[:, 2] < 0))
        is_whole = share >= 1 - _ALL_BUT or spanning.buffer(-_LEDGE / 2).is_empty
        hinged = {n for one in site.draft.shell.hinges for n in (one.panel, *one.at_panels)}
        if not is_whole and panel.name not in hinged and not panel.supports:
            _divide(site, index, subgrade)
            continue
        panel.subgrade.CopyFrom(subgrade)
        if not is_whole:
            site.note(index, Notice("ASSUMED.all_on_ground", percent=round(100 * (1 - share))))
    return len(site.panels) > count


def _divide(site: Premises, index: int, subgrade: Subgrade) -> None:
    """A subgrade lies under a whole panel, so what spans a chamber becomes a panel of its own."""
    draft, skin, outdoors = site.draft, site.rooms.skin, undersides(site)
    whole = Shell.Panel()
    whole.CopyFrom(site.panels[index])
    pieces = [
        (piece, bears)
        for bears, scales in ((True, outdoors), (False, ~outdoors & (skin.normals[:, 2] < 0)))
        for piece in _polygons(skin.shape(index, scales))
    ]
    pieces.sort(key=lambda one: -round(one[0].area, 3))

    def ring(shape: shapely.LinearRing) -> list[Point]:
        return [*map(site.point, site.outlines[index].in_space(np.array(shape.coords)[:-1]))]

    for number, (piece, bears) in enumerate(pieces):
        panel = site.panels.add() if number else site.panels[index]
        panel.CopyFrom(whole)
        del panel.vertices[:], panel.openings[:]
        panel.vertices.extend(ring(piece.exterior))
        for hole in piece.interiors:
            panel.openings.add(vertices=ring(hole))
        for aperture in (one for one in site.apertures if one.panel == index):
            for part in _polygons(aperture.shape.intersection(piece)):
                covered = whole.openings[aperture.number].covered
                panel.openings.add(vertices=ring(part.exterior), covered=covered)
        if bears:
            panel.subgrade.CopyFrom(subgrade)
        if number:
            panel.name = draft.names.take(whole.name)
            draft.entries[panel.name] = draft.entries[whole.name]
            for load in (load for case in draft.shell.load_cases for load in case.loads):
                load.panels.extend([panel.name] * (whole.name in load.panels))
        rings = [positions(*panel.vertices), *(positions(*one.vertices) for one in panel.openings)]
        draft.outlines[panel.name] = Outline.through(panel.name, rings, site.tolerance)


def _polygons(shape: BaseGeometry) -> Iterator[shapely.Polygon]:
    for part in shapely.get_parts(shapely.orient_polygons(shape.simplify(_ROUND_OFF))):
        if part.area > _ROUND_OFF * part.length:
            yield part
