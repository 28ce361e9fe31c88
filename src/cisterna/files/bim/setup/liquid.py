"""A load case for the liquid in each cell, and notes on the openings that it reaches."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.files.bim.setup.cells import Filling, WetCell, floors_named
from cisterna.files.bim.setup.members import section_area
from cisterna.files.bim.setup.pressing import apertures_in, pressing, solid
from cisterna.files.bim.setup.site import Premises
from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.spaces.basins import depth_moments
from cisterna.mechanics.spaces.solids import RealFaces
from cisterna.notices import Notice
from cisterna.v1.engine_pb2 import ImportModelResponse
from cisterna.v1.model_setup_pb2 import ModelSetup
from cisterna.v1.shell_pb2 import Shell

_IN_ONE_ROW = 0.5
"""How far apart the centres of cells may be across a row or a column, in m."""


def liquid_cases(
    site: Premises, cells: Sequence[WetCell], on_solids: bool
) -> Iterator[tuple[Shell.LoadCase, ImportModelResponse.Cell]]:
    skin = site.vessels.skin
    real = site.real if site.vessels is site.rooms else RealFaces(skin)
    modelled = np.array([depth_moments(skin.points[c.scales], c.level).sum(0) for c in cells])
    places = _grid(site, modelled[:, 1:] / modelled[:, :1])
    for number, index in enumerate(np.lexsort(places.T).tolist(), 1):
        cell, (column, row) = cells[index], places[index].tolist()
        volume = real.volume_below(cell.scales, cell.level) - _columns_in(site, cell)
        loads = pressing(
            site,
            skin,
            cell.scales,
            cell.level,
            fluid=Shell.Fluid(surface_z_m=cell.level, gradient_kpa_m=cell.unit_weight),
            solid=solid(site, volume, modelled[index, 0]) if on_solids else None,
        )
        case = Shell.LoadCase(
            name=site.draft.case_names.take(f"L{number}" if len(cells) > 1 else "L"),
            type=Shell.ACTION_TYPE_LIQUID,
            cell=Shell.LoadCase.Cell(column=column, row=row) if len(cells) > 1 else None,
            loads=loads,
        )
        yield (
            case,
            ImportModelResponse.Cell(
                load_case=case.name,
                level_z_m=cell.level,
                volume_m3=round(float(volume[0]), 3),
                panels=[site.panels[p].name for p in np.unique(skin.panel[cell.scales])],
            ),
        )


def _grid(site: Premises, centres: Floats) -> Ints:
    """The column and row of each cell, along the model's longest side and across it."""
    runs = np.concatenate([np.diff(one.sides[..., :2], axis=1)[:, 0] for one in site.outlines])
    longest = runs[np.hypot(*runs.T).round(3).argmax()]
    turn = (np.arctan2(longest[1], longest[0]) + np.pi / 4) % (np.pi / 2) - np.pi / 4
    turned = centres @ [1, 1j] * np.exp(-1j * turn)
    places = np.zeros((len(centres), 2), dtype=np.int64)
    for axis, own in enumerate((turned.real, turned.imag)):
        order = own.argsort()
        places[order[1:], axis] = np.cumsum(np.diff(own[order]) > _IN_ONE_ROW)
    return places


def _columns_in(site: Premises, cell: WetCell) -> Floats:
    """The liquid that those standing free in it displace, with its moments."""
    skin, found = site.vessels.skin, np.zeros(3)
    for member, axis in zip(site.members, site.axes, strict=True):
        middle = axis.mean(axis=0)
        if np.ptp(axis[:, :2], axis=0).max() < site.tolerance:
            floor = skin.under(middle)
            if floor >= 0 and cell.scales[floor] and not site.touching(middle[None])[0]:
                foot = max(axis[:, 2].min(), skin.lowest[floor] + skin.half_thickness[floor])
                height = max(min(axis[:, 2].max(), cell.level) - foot, 0)
                found += section_area(member) * height * np.array([1, *middle[:2]])
    return found


def fill(site: Premises, liquid: ModelSetup.Contents) -> list[WetCell]:
    cells = Filling(site, liquid).cells
    for cell in cells:
        for hole in apertures_in(site, site.vessels.skin, cell.scales, cell.level):
            if not site.is_stated_sealed(hole):
                site.note(hole.panel, Notice("ASSUMED.sealed", size_mm=round(1000 * hole.size)))
            site.cover(hole)
    _note_doors(site, liquid, cells)
    return cells


def _note_doors(site: Premises, liquid: ModelSetup.Contents, cells: Sequence[WetCell]) -> None:
    rooms, skin = site.rooms, site.vessels.skin
    stated_dry = [
        rooms.of(floor)
        for number, cell in enumerate(liquid.cells)
        if cell.dry
        for floor in floors_named(site, rooms, cell, f"setup.liquid.cells.{number}")
    ]
    for door in (one for one in site.apertures if not one.is_sealed):
        low = 0.9 * door.rim[door.rim[:, 2].argmin()] + 0.1 * door.rim.mean(axis=0)
        sides = [low + way * site.outlines[door.panel].axes[2] for way in (-0.02, 0.02)]
        floors = [skin.under(side) for side in sides]
        wet = [next((c for c in cells if f >= 0 and c.scales[f]), None) for f in floors]
        if wet[0] and wet[0] is wet[1] and door.sill < wet[0].level:
            site.note(door.panel, Notice("ASSUMED.communicating", size_m=door.size))
        for side, cell in zip(sides, wet, strict=True):
            room = rooms.of(rooms.skin.under(side))
            if room and not cell and room not in stated_dry and door.sill < room.rim - 0.01:
                site.note(door.panel, Notice("ASSUMED.door", size_m=door.size))
