"""Which spaces hold liquid, and how high."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cisterna.errors import InvalidInputError
from cisterna.files.bim.setup.site import LEANING, Premises, is_roof, level_text
from cisterna.mechanics.arrays import Bools
from cisterna.mechanics.spaces.basins import OUTSIDE, SHALLOW, Basin, Basins
from cisterna.notices import Notice
from cisterna.phrases import Phrase
from cisterna.structures.surroundings import WATER_UNIT_WEIGHT
from cisterna.v1.model_setup_pb2 import ModelSetup

_FLOOR = 0.05
"""The least upward part of the normal of a face that liquid stands on."""
_Rule = ModelSetup.Contents | ModelSetup.Cell


class WetCell(NamedTuple):
    scales: Bools
    floor: int
    level: float
    unit_weight: float


class Filling:
    """A cell is known by a scale of its floor. Those that the setup names come first."""

    def __init__(self, site: Premises, liquid: ModelSetup.Contents) -> None:
        self._site, self._liquid = site, liquid
        self._basins, self._skin = site.vessels, site.vessels.skin
        self._settled: dict[int, str] = {}
        """The floors that are wet or stated to be dry, each with the field that says so."""
        self.cells: list[WetCell] = []
        for number, cell in enumerate(liquid.cells):
            self._fill_named(cell, f"setup.liquid.cells.{number}")
        floors = self._floors(self._basins.inside)
        for floor in floors if liquid.WhichOneof("filling") else ():
            if not self._is_settled(floor):
                self._fill_unnamed(floor)
        if not self.cells:
            raise self._nothing_is_wet(floors)
        for floor in floors:
            if not self._is_settled(floor):
                self._settled[floor] = ""
                if self._basin(floor).rim - self._skin.lowest[floor] >= SHALLOW:
                    dry = Notice("ASSUMED.dry_space", z_m=round(self._top_of(floor), 3))
                    site.note(int(self._skin.panel[floor]), dry)

    def _basin(self, floor: int) -> Basin:
        basin = self._basins.of(floor)
        assert basin
        return basin

    def _floors(self, scales: Bools) -> list[int]:
        """The lowest scale of each, the largest floor first."""
        skin = self._skin
        patches = skin.patches(scales & (skin.normals[:, 2] > _FLOOR))
        patches.sort(key=lambda own: -round(float(skin.areas[own] @ skin.normals[own, 2]), 3))
        return [int(own[0]) for own in patches]

    def _top_of(self, floor: int) -> float:
        return float(self._skin.lowest[floor] + self._skin.half_thickness[floor])

    def _over(self, floor: int) -> str:
        x, y, _ = (
            getattr(self._site.point(self._skin.points[floor].mean(axis=0)), f"{axis}_m")
            for axis in "xyz"
        )
        name = self._site.panels[self._skin.panel[floor]].name
        return Phrase("the space over {name!r} at x = {x:.2f}, y = {y:.2f}", name=name, x=x, y=y)

    def _is_settled(self, floor: int) -> bool:
        is_wet = any(cell.scales[floor] for cell in self.cells)
        return is_wet or any(are_one_cell(self._basins, floor, other) for other in self._settled)

    def _level(self, rule: _Rule, floor: int) -> float:
        if rule.HasField("level_z_m"):
            return rule.level_z_m
        if rule.HasField("depth_m"):
            return round(self._top_of(floor) + rule.depth_m, 6)
        skin, basin = self._skin, self._basin(floor)
        plans = skin.areas * skin.normals[:, 2]
        # The underside of a lid with an open hatch is level with the rim, so not in the basin.
        beside = np.isin(skin.patch, skin.patch[skin.twin[basin.scales.repeat(3)] // 3])
        ceilings = beside & (skin.normals[:, 2] < -LEANING) & (skin.lowest > skin.lowest[floor])
        ceilings &= basin.scales | (skin.lowest <= basin.rim)
        top = basin.rim
        if -plans[ceilings].sum() > plans[basin.scales].clip(min=0).sum() / 2:
            largest = skin.panel == np.bincount(skin.panel, -plans * ceilings).argmax()
            top = min(top, float((skin.lowest - skin.half_thickness)[ceilings & largest].min()))
        return round(top - rule.freeboard_m, 6)

    def _fill_named(self, cell: ModelSetup.Cell, field: str) -> None:
        floors = floors_named(self._site, self._basins, cell, field)
        if not floors and cell.dry:
            return
        if len(floors) != 1:
            place = f"{field}.{cell.WhichOneof('place')}"
            if floors:
                raise InvalidInputError.of(
                    place, Phrase("bounds {count} cells; give a point", count=len(floors))
                )
            raise self._site.refusal(place, "is in no space that can hold liquid")
        (floor,) = floors
        for other, said in self._settled.items():
            if are_one_cell(self._basins, floor, other):
                raise InvalidInputError.of(field, Phrase("is the same cell as {said}", said=said))
        if cell.dry:
            if wet := next((one for one in self.cells if one.scales[floor]), None):
                raise self._spills(self._settled[wet.floor], wet.level, floor, field)
            self._settled[floor] = field
            return
        floors = self._floors(self._basins.inside)
        floor = next((f for f in floors if are_one_cell(self._basins, f, floor)), floor)
        rule = cell if cell.WhichOneof("filling") in _RULES else self._liquid
        given = f"{field if rule is cell else 'setup.liquid'}.{rule.WhichOneof('filling')}"
        if (level := self._level(rule, floor)) <= self._top_of(floor):
            top = level_text(self._top_of(floor))
            raise self._site.refusal(
                given, Phrase("wets nothing: that cell's floor is at z = {top} m", top=top)
            )
        self._fill(floor, level, cell.unit_weight_kn_m3, given)

    def _fill_unnamed(self, floor: int) -> None:
        liquid, basin = self._liquid, self._basin(floor)
        level = self._level(liquid, floor)
        if level <= self._top_of(floor) or basin.rim - self._skin.lowest[floor] < SHALLOW:
            return
        if not liquid.HasField("level_z_m") and is_roof(self._basins, basin):
            return
        walls = set(self._skin.panel[basin.scales].tolist())
        has_door = any(
            not one.is_sealed and one.panel in walls and abs(one.sill - basin.rim) < 0.01
            for one in self._site.apertures
            if np.ptp(one.rim[:, 2]) > SHALLOW
        )
        if level <= basin.rim + self._site.tolerance or not has_door:
            self._fill(floor, level, 0.0, f"setup.liquid.{liquid.WhichOneof('filling')}")

    def _fill(self, floor: int, level: float, unit_weight: float, field: str) -> None:
        rim = self._basin(floor).rim
        if level > rim + self._site.tolerance:
            raise self._site.refusal(
                field,
                Phrase(
                    "z = {level} m is above the rim of {cell}, which is at z = {rim} m; lower it, "
                    "or list that space in liquid.cells",
                    level=level_text(level),
                    cell=self._over(floor),
                    rim=level_text(rim),
                ),
            )
        pools = self._basins.pools(level := min(level, rim))
        if pools[floor] == OUTSIDE:
            return
        scales = pools == pools[floor]
        for other, said in self._settled.items():
            if scales[other]:
                raise self._spills(field, level, other, said)
        if wet := next((one for one in self.cells if (one.scales & scales).any()), None):
            raise self._spills(self._settled[wet.floor], wet.level, floor, field)
        self._settled[floor] = field
        weight = unit_weight or self._liquid.unit_weight_kn_m3 or WATER_UNIT_WEIGHT
        self.cells.append(WetCell(scales, floor, level, weight))

    def _spills(self, field: str, level: float, into: int, said: str) -> InvalidInputError:
        return self._site.refusal(
            field,
            Phrase(
                "at z = {level} m the liquid runs into {cell}, which {said} fills otherwise; give "
                "both one level, or a lower one",
                level=level_text(level),
                cell=self._over(into),
                said=said,
            ),
        )

    def _nothing_is_wet(self, floors: list[int]) -> InvalidInputError:
        site = self._site
        why = Phrase("no floor and walls close a space; look for a gap or an open side")
        doors = [one for one in site.apertures if not one.is_sealed and np.ptp(one.rim[:, 2]) > 0]
        if floors:
            low, high = min(map(self._top_of, floors)), max(one.rim for one in self._basins.all)
            why = Phrase(
                "its spaces hold liquid from z = {low} to {high} m",
                low=level_text(low),
                high=level_text(high),
            )
        if doors and site.rooms.all:
            door = min(doors, key=lambda one: one.sill)
            leak = Phrase(
                "{name!r} has an opening {size:g} m across from z = {sill} m; if that is "
                "watertight, list it in liquid.sealed",
                name=site.panels[door.panel].name,
                size=door.size,
                sill=level_text(door.sill),
            )
            why = Phrase("{one}; {other}", one=leak, other=why) if floors else leak
        given = filter(None, ("setup.liquid", self._liquid.WhichOneof("filling")))
        return site.refusal(".".join(given), Phrase("wets nothing: {why}", why=why))


_RULES = ("level_z_m", "depth_m", "freeboard_m")


def are_one_cell(basins: Basins, floor: int, other: int) -> bool:
    """Whether no wall parts two floors, as none does a sump or a ledge from its cell."""
    basin = basins.of(floor)
    if not basin or basin is not basins.of(other):
        return False
    level = float(basins.skin.lowest[[floor, other]].max()) + SHALLOW
    pools = basins.pools(min(level, basin.rim))
    return bool(pools[floor] == pools[other]) or level > basin.rim


def floors_named(site: Premises, basins: Basins, cell: ModelSetup.Cell, field: str) -> list[int]:
    """A scale of the floor of each space that the cell's point or element may stand for."""
    found: list[int] = []
    for floor in _under(site, basins, cell, field):
        if basins.of(floor) and not any(are_one_cell(basins, floor, other) for other in found):
            found.append(floor)
    return found


def _under(site: Premises, basins: Basins, cell: ModelSetup.Cell, field: str) -> Iterator[int]:
    skin = basins.skin
    if cell.HasField("point"):
        # A hair up, so that a point on the floor's mid-surface is over it.
        if (floor := skin.under(site.local(cell.point)[0] + [0, 0, site.tolerance])) < 0:
            raise site.refusal(f"{field}.point", "lies over no floor")
        yield floor
        return
    own = np.isin(skin.panel, site.named([cell.element], f"{field}.element"))
    floors = own & basins.inside & (skin.normals[:, 2] > LEANING)
    for patch in skin.patches(floors if floors.any() else own):
        yield skin.under(skin.beside(int(patch[0])))
