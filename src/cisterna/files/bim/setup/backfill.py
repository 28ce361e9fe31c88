"""Earth on the faces that are out of doors and below the ground, and groundwater under them."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.files.bim.setup.cells import WetCell
from cisterna.files.bim.setup.lids import LARGEST_HATCH
from cisterna.files.bim.setup.pressing import apertures_in, pressing, solid
from cisterna.files.bim.setup.site import LEANING, Premises, is_roof, level_text, main_floor
from cisterna.mechanics.arrays import Bools
from cisterna.mechanics.spaces.basins import SHALLOW, depth_moments
from cisterna.notices import Notice
from cisterna.phrases import Phrase
from cisterna.structures.surroundings import WATER_UNIT_WEIGHT
from cisterna.v1.model_setup_pb2 import ModelSetup
from cisterna.v1.shell_pb2 import Shell

_STEEPEST_FLOOR = np.cos(np.radians(30))
_DOORSTEP = 0.05


class Burial:
    """As for a box tank, the water on walls and in the earth on slabs comes with the earth."""

    def __init__(
        self, site: Premises, given: ModelSetup.Backfill, cells: Sequence[WetCell], on_solids: bool
    ) -> None:
        self._site, self._skin, self._on_solids = site, site.rooms.skin, on_solids
        skin, self._ground = self._skin, given.level_z_m
        deepest = float((skin.lowest - skin.half_thickness).min())
        if self._ground < min(deepest, site.bottom) - SHALLOW:
            raise site.refusal(
                "setup.backfill.level_z_m",
                Phrase("{level} m is below the whole model", level=level_text(self._ground)),
            )
        is_wet = given.HasField("groundwater_z_m") and given.groundwater_z_m > deepest
        self._table = given.groundwater_z_m if is_wet else -np.inf
        self._soil = Shell.Earth(
            surface_z_m=self._ground,
            groundwater_z_m=self._table if is_wet else None,
            **{f.name: v for f, v in given.ListFields() if not f.name.endswith("_z_m")},
        )
        self._outdoors = self._find_outdoors(cells)
        self._tops = self._outdoors & (skin.normals[:, 2] > LEANING)
        self._undersides = self._outdoors & (skin.normals[:, 2] < -LEANING)
        # A surcharge on ground that is level with a lid stays beside it.
        self._is_buried = skin.lowest + skin.half_thickness < self._ground - site.tolerance
        self._note_doubts()

    def _find_outdoors(self, cells: Sequence[WetCell]) -> Bools:
        site, skin, found = self._site, self._skin, ~self._site.indoors
        wet = [site.rooms.of(skin.under(site.vessels.skin.beside(one.floor))) for one in cells]
        for room in site.rooms.all:
            panel, rim = int(skin.panel[main_floor(skin, room.scales)]), round(room.rim, 3)
            if room in wet:
                found &= ~room.scales
            if room.is_closed or (room not in wet and is_roof(site.rooms, room)):
                continue
            if room.rim < self._ground - site.tolerance:
                if room in wet:
                    raise site.refusal(
                        "setup.backfill.level_z_m",
                        Phrase(
                            "{level} m is above the rim of the open cell over {name!r}, which is "
                            "at z = {rim} m",
                            level=level_text(self._ground),
                            name=site.panels[panel].name,
                            rim=level_text(rim),
                        ),
                    )
                found |= room.scales
                site.note(panel, Notice("ASSUMED.backfilled", z_m=rim))
            elif room.rim < self._table - site.tolerance:
                site.note(panel, Notice("ASSUMED.not_flooded", z_m=rim))
        return found

    def _note_doubts(self) -> None:
        site, skin = self._site, self._skin
        highest = max(self._ground, self._table)
        reached = self._outdoors & ~self._undersides | self._undersides & (
            skin.lowest < self._table
        )
        for hole in apertures_in(site, skin, reached, highest):
            is_hatch = (self._tops & (skin.panel == hole.panel)).any()
            is_usual = hole.is_sealed or (is_hatch and hole.shape.area <= LARGEST_HATCH)
            if not is_usual and hole.sill > highest - _DOORSTEP:
                continue
            if not is_usual:
                site.note(hole.panel, Notice("ASSUMED.buried_opening", size_m=hole.size))
            site.cover(hole)
        sloping = self._undersides & self._is_buried & (-skin.normals[:, 2] < _STEEPEST_FLOOR)
        for panel in np.unique(skin.panel[sloping]).tolist():
            slope = np.degrees(np.arccos(abs(site.outlines[panel].axes[2, 2])))
            site.note(panel, Notice("ASSUMED.sloping_underside", slope_deg=round(slope)))

    def _by_panel(self, scales: Bools) -> Iterator[tuple[Bools, float]]:
        """Each panel's scales, and half its thickness."""
        for panel in np.unique(self._skin.panel[scales]).tolist():
            yield scales & (self._skin.panel == panel), self._site.panels[panel].thickness_m / 2

    def _covered(self) -> Bools:
        return self._tops & np.isin(self._skin.patch, self._skin.patch[self._is_buried])

    def earth(self) -> Iterator[Shell.Load]:
        site, skin, highest = self._site, self._skin, max(self._ground, self._table)
        reached = skin.lowest < highest
        walls = self._outdoors & ~self._tops & ~self._undersides & reached
        yield from pressing(site, skin, walls, highest, earth=self._soil)
        for own, half in self._by_panel(self._covered() & reached):
            drop, real = round(half, 6), None
            if self._on_solids:
                modelled = float(skin.areas[own] @ skin.normals[own, 2])
                real = solid(site, site.real.plan_area(own), modelled)
                real.surface_drop_m = real.groundwater_drop_m = drop
                if np.ptp(skin.points[own, :, 2]) > site.tolerance:
                    real.ClearField("centre")
            yield from pressing(site, skin, own, highest, earth=self._soil, solid=real)

    def water(self) -> Iterator[Shell.Load]:
        skin = self._skin
        under = self._undersides & (skin.lowest - skin.half_thickness < self._table)
        for own, half in self._by_panel(under):
            yield from self._water_on(own, round(self._table + half, 6))
        for own, _ in self._by_panel(self._tops & ~self._covered() & (skin.lowest < self._table)):
            yield from self._water_on(own, self._table)

    def _water_on(self, scales: Bools, level: float) -> Iterator[Shell.Load]:
        """`level` gives the mid-surface the pressure that it is to be analysed for."""
        site, real = self._site, None
        if self._on_solids:
            modelled = float(depth_moments(self._skin.points[scales], level)[:, 0].sum())
            real = solid(site, site.real.volume_below(scales, self._table), modelled)
        fluid = Shell.Fluid(surface_z_m=level, gradient_kpa_m=WATER_UNIT_WEIGHT)
        yield from pressing(site, self._skin, scales, level, fluid=fluid, solid=real)
