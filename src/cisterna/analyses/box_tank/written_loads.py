"""A box tank's loads, as the typed load cases of a shell."""

from collections.abc import Iterator, Sequence
from typing import Any

from cisterna.analyses.box_tank.written_parts import SUMP_FLOOR, SUMP_WALLS, point, rim_of, tidy
from cisterna.structures.box_tank.features import SIDES, PileGroup, Range, TankFrame, are_within
from cisterna.structures.box_tank.layout import all_walls, walls_across
from cisterna.structures.box_tank.model import BoxTank
from cisterna.structures.box_tank.solids import Real, SolidShares
from cisterna.structures.box_tank.wheels import wheel_places
from cisterna.structures.surroundings import WATER_UNIT_WEIGHT, Subgrade
from cisterna.v1 import box_tank_pb2 as pb
from cisterna.v1.shell_pb2 import Shell

_A_FILM = 1e-6
"""The depth of liquid in a tank that has none, whose faces are designed as wet all the same."""


class WrittenLoads:
    """The load cases are named by the symbols that combinations show: G, Q, L, E and W."""

    def __init__(self, tank: BoxTank, given: pb.BoxTank, members: Sequence[str]) -> None:
        self._tank, self._given, self._members = tank, given, members
        self._shares, self._sump = SolidShares(tank), tank.features.sump
        self._floors = ["base", *[SUMP_FLOOR] * bool(self._sump)]
        self._is_grounded = isinstance(tank.support, Subgrade | PileGroup)
        """Only then do the loads count by their real solids."""
        self._inside = point(tank.length / 2, tank.width / 2, tank.height / 2)

    def cases(self) -> Iterator[Shell.LoadCase]:
        tank, case = self._tank, Shell.LoadCase
        yield case(name="G", type=Shell.ACTION_TYPE_WEIGHT, loads=self._weights())
        if tank.lid and tank.lid.live_load:
            load = self._downwards(["lid"], tank.lid.live_load, self._shares.on_lid)
            yield case(name="Q", type=Shell.ACTION_TYPE_LIVE_LOAD, loads=[load])
        for number, liquid in enumerate(tank.liquids):
            column, row = liquid.action.cell or (0, 0)
            yield case(
                name=liquid.symbol,
                type=Shell.ACTION_TYPE_LIQUID,
                cell=case.Cell(column=column, row=row) if len(tank.cells) > 1 else None,
                loads=[self._liquid(number, (column, row))],
            )
        if tank.soil:
            yield case(name="E", type=Shell.ACTION_TYPE_EARTH, loads=self._earth())
        if tank.water_table:
            yield case(name="W", type=Shell.ACTION_TYPE_GROUNDWATER, loads=self._water())
        yield from self._wheels()
        yield from self._seasons()

    def _load(self, real: Real | None = None, drops: Range = (0, 0), **fields: Any) -> Shell.Load:
        load = Shell.Load(**fields)
        if real and self._is_grounded:
            load.solid.share = tidy(real.share)
            load.solid.centre.CopyFrom(point(*real.centre, 0))
            load.solid.surface_drop_m, load.solid.groundwater_drop_m = drops
        return load

    def _downwards(
        self, on: list[str], pressure: float, real: Real | None, **more: Any
    ) -> Shell.Load:
        return self._load(real, panels=on, area_load=Shell.AreaLoad(z_kpa=-pressure), **more)

    def _within(self, x: Range, y: Range) -> Shell.Bounds:
        floor = -self._sump.depth if self._sump else 0.0
        return Shell.Bounds(low=point(x[0], y[0], floor), high=point(x[1], y[1], self._tank.height))

    def _weights(self) -> Iterator[Shell.Load]:
        tank, shares = self._tank, self._shares
        if self._is_grounded:
            for names, real in (
                (self._floors, shares.base),
                ([wall.name for wall in all_walls(tank)], shares.walls),
                (["lid"] * bool(tank.lid), shares.lid),
                (list(SUMP_WALLS) * bool(self._sump), None),
            ):
                yield from [self._load(real, panels=names, self_weight=True)] * bool(names)
            yield from [Shell.Load(members=self._members, self_weight=True)] * bool(self._members)
        else:
            yield Shell.Load(self_weight=True)
        if tank.base_finishes:
            inside = self._within((0, tank.length), (0, tank.width)) if tank.overhang else None
            yield self._downwards(self._floors, tank.base_finishes, shares.finishes, within=inside)
        if tank.lid and tank.lid.finishes:
            yield self._downwards(["lid"], tank.lid.finishes, shares.on_lid)
        for opening in (one for one in tank.features.openings if one.cover_weight):
            rim, girth = rim_of(tank, opening), 2 * sum(b - a for a, b in opening.ranges)
            for start, end in zip(rim, [*rim[1:], rim[0]], strict=True):
                line, force = Shell.Line(start=start, end=end), tidy(opening.cover_weight / girth)
                yield Shell.Load(line_load=Shell.LineLoad(line=line, z_kn_m=-force))

    def _liquid(self, number: int, place: tuple[int, int]) -> Shell.Load:
        """Its point lies as low as it can, and so inside the sump too if there is one."""
        tank, cell = self._tank, self._tank.cells[number]
        names = [w.name for a in (1, 0) for w in walls_across(tank, a)[place[a] : place[a] + 2]]
        sump = self._sump if self._sump and are_within(0, self._sump.ranges, cell) else None
        x, y = (sum(own) / 2 for own in (sump.ranges if sump else cell))
        # Piles keep the mid-surfaces' liquid, which is more, and absent when they are pulled most.
        is_on_piles = isinstance(tank.support, PileGroup)
        return self._load(
            None if is_on_piles else self._shares.liquid(number, has_sump=bool(sump)),
            panels=["base", *names, *[SUMP_FLOOR, *SUMP_WALLS] * bool(sump)],
            fluid=Shell.Fluid(
                surface_z_m=max(tank.liquid.depth, _A_FILM), gradient_kpa_m=tank.liquid.unit_weight
            ),
            from_point=point(x, y, tank.height / 2),
            within=None if tank.is_plain else self._within(*cell),
        )

    def _soil(self, surface: float) -> Shell.Earth:
        soil = self._given.soil
        has_angle = soil.HasField("friction_angle_deg")
        return Shell.Earth(
            surface_z_m=tidy(surface),
            unit_weight_kn_m3=soil.unit_weight_kn_m3,
            earth_pressure_coefficient=None if has_angle else soil.earth_pressure_coefficient,
            friction_angle_deg=soil.friction_angle_deg if has_angle else None,
            state=soil.state,
            groundwater_z_m=self._tank.water_table or None,
            surcharge_kpa=soil.surcharge_kpa,
            layers=self._given.soil_layers,
        )

    def _earth(self) -> Iterator[Shell.Load]:
        tank, (length, width), toe = self._tank, self._tank.sides, self._tank.overhang
        assert tank.soil
        cover = tank.lid.earth_depth if tank.lid else 0.0
        tops = {side: tank.features.fills.get(side, tank.soil.height) + cover for side in SIDES}
        for top in dict.fromkeys(tops.values()):
            names = [f"wall_{side}" for side in SIDES if tops[side] == top]
            yield Shell.Load(
                panels=names,
                earth=self._soil(top),
                towards_point=self._inside,
                solid=Shell.Solid(on_blocks=True),
            )
        strips = {
            "south": ((-toe, length + toe), (-toe, 0.0)),
            "north": ((-toe, length + toe), (width, width + toe)),
            "west": ((-toe, 0.0), (0.0, width)),
            "east": ((length, length + toe), (0.0, width)),
        }
        for side in SIDES if toe else ():
            yield self._load(
                self._shares.toe(side),
                (tank.base_thickness / 2,) * 2,
                panels=["base"],
                earth=self._soil(tops[side]),
                within=self._within(*strips[side]),
            )
        if tank.lid and cover:
            yield self._load(
                self._shares.on_lid,
                (0.0, tank.lid.thickness / 2),
                panels=["lid"],
                earth=self._soil(tank.height + cover),
                towards_point=self._inside,
            )
        if sump := self._sump:
            yield Shell.Load(
                panels=SUMP_WALLS,
                earth=self._soil(max(tops.values())),
                towards_point=point(sum(sump.ranges[0]) / 2, sum(sump.ranges[1]) / 2, 0),
            )

    def _water(self) -> Iterator[Shell.Load]:
        """That on the walls, and in any earth on the lid, comes with the earth."""
        tank = self._tank

        def up_to(level: float) -> Shell.Fluid:
            return Shell.Fluid(surface_z_m=tidy(level), gradient_kpa_m=-WATER_UNIT_WEIGHT)

        on_underside = up_to(tank.water_table + tank.base_thickness / 2)
        yield self._load(self._shares.uplift, panels=self._floors, fluid=on_underside)
        if tank.lid and not tank.lid.earth_depth and tank.water_table > tank.height:
            real = self._shares.water_on_lid
            yield self._load(real, panels=["lid"], fluid=up_to(tank.water_table))

    def _wheels(self) -> Iterator[Shell.LoadCase]:
        wheel, lid = self._tank.features.wheel, self._tank.lid
        if not wheel or not lid:
            return
        for number, (x, y, size, is_point) in enumerate(wheel_places(self._tank, wheel, lid), 1):
            if is_point:
                pad = Shell.Footprint(size_x_m=tidy(size), size_y_m=tidy(size))
                at = point(x, y, self._tank.height)
                load = Shell.Load(
                    point_load=Shell.PointLoad(point=at, z_kn=-wheel.load, footprint=pad)
                )
            else:
                patch = self._within((x - size / 2, x + size / 2), (y - size / 2, y + size / 2))
                load = self._downwards(["lid"], tidy(wheel.load / size**2), None, within=patch)
            yield Shell.LoadCase(
                name=f"wheel {number}",
                type=Shell.ACTION_TYPE_LIVE_LOAD,
                exclusive_group="wheel",
                loads=[load],
            )

    def _seasons(self) -> Iterator[Shell.LoadCase]:
        """What the air reaches changes by the whole at its outer face, and a frame all through."""
        tank, seasons, given = self._tank, self._tank.features.seasons, self._given.temperature
        if not seasons:
            return

        def heated(uniform: float, difference: float, **where: Any) -> Shell.Load:
            change = Shell.Temperature(
                uniform_celsius=uniform,
                difference_celsius=difference,
                expansion=given.expansion if given.HasField("expansion") else None,
            )
            return Shell.Load(temperature=change, **where)

        in_air = [f"wall_{side}" for side in SIDES]
        if self._given.HasField("columns") or isinstance(tank.support, TankFrame):
            in_air += [*self._floors, *SUMP_WALLS * bool(self._sump)]
        frame = [name for name in self._members if name.startswith(("column", "brace"))]
        beams = [name for name in self._members if name.startswith("beam")]
        for name, air, sun in (
            ("summer", seasons.summer, seasons.sun),
            ("winter", seasons.winter, 0),
        ):
            loads = [heated(air / 2, air, panels=in_air)]
            loads += [heated((air + sun) / 2, air + sun, panels=["lid"])] * bool(tank.lid)
            loads += [heated(air, 0, members=frame)] * bool(frame)
            loads += [heated(air / 2, 0, members=beams)] * bool(beams)
            if air or sun:
                kind = Shell.ACTION_TYPE_TEMPERATURE
                yield Shell.LoadCase(name=name, type=kind, exclusive_group="season", loads=loads)
