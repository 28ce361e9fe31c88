"""Reading what makes a box tank a general shell, and refusing what does not fit in it."""

from collections.abc import Iterator
from dataclasses import replace

from cisterna.analyses.box_tank.grids import read_lid_columns
from cisterna.analyses.shared.common import read_level
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.earth import read_layers
from cisterna.analyses.shell.geometry import look_up
from cisterna.notices import Term
from cisterna.phrases import Identifier, Phrase
from cisterna.structures.box_tank.features import (
    SIDES,
    BoxFeatures,
    BoxOpening,
    PileGroup,
    Range,
    Seasons,
    Sump,
    TankFrame,
    Wheel,
    are_within,
    plan_of,
)
from cisterna.structures.box_tank.layout import all_walls, clear_ranges, rooms
from cisterna.structures.box_tank.model import BoxTank, Columns
from cisterna.structures.box_tank.wheels import wheel_places
from cisterna.v1 import box_tank_pb2 as pb

_OF_A_SHELL = (
    *("frame", "piles", "lid_columns", "wall_thicknesses", "openings", "sump"),
    *("fill_heights", "soil_layers", "wheel", "temperature", "wind"),
)
_NEEDS = {"lid_columns": "lid", "wheel": "lid", "fill_heights": "soil", "soil_layers": "soil"}
_GAP = 0.05
"""The least concrete between an opening and anything else."""
_MOST_WHEEL_PLACES = 78
"""What a shell's 100 load cases leave, after 16 cells and six more."""


def shell_fields(message: pb.BoxTank) -> list[str]:
    """Those of its fields that only a general shell can solve."""
    return [field.name for field, _ in message.ListFields() if field.name in _OF_A_SHELL]


def with_features(reader: Reader, tank: BoxTank) -> BoxTank:
    reader.finish()
    for name in shell_fields(reader.message):
        if name in _NEEDS and not reader.has(_NEEDS[name]):
            reader.reject(name, Phrase("needs {needed}", needed=Identifier(_NEEDS[name])))
    if reader.has("wind") and isinstance(tank.support, Columns):
        reader.reject("wind", "columns take no horizontal force; give frame instead")
    columns, sump = reader.optional_child("lid_columns"), reader.optional_child("sump")
    wheel, seasons = reader.optional_child("wheel"), reader.optional_child("temperature")
    openings = reader.children("openings", 20)
    features = BoxFeatures(
        read_lid_columns(columns, tank) if columns else None,
        {side: own.number(name, 0.03, 5) for side, own, name in _sides(reader, "wall_thicknesses")},
        [
            BoxOpening(one.message.panel, _read_ranges(one, 0.1), one.number("cover_kn", 0, 1000))
            for one in openings
        ],
        Sump(_read_ranges(sump, 0.2), sump.number("depth_m", 0.1, 10)) if sump else None,
        {s: read_level(own, name, tank.height) for s, own, name in _sides(reader, "fill_heights")},
        _read_wheel(wheel) if wheel else None,
        _read_seasons(seasons, tank) if seasons else None,
    )
    tank = replace(tank, features=features)
    _check_soil(reader, tank)
    if any(end <= start for axis in (0, 1) for start, end in clear_ranges(tank, axis)):
        reader.reject("wall_thicknesses", "leave no room between two walls")
    reader.finish()
    if columns:
        _check_columns(columns, tank)
    if sump:
        _check_sump(sump, tank)
    for number, item in enumerate(openings):
        _check_opening(item, tank, number)
    reader.finish()
    if wheel and features.wheel and tank.lid:
        count = len(wheel_places(tank, features.wheel, tank.lid))
        if count > _MOST_WHEEL_PLACES:
            wheel.reject(
                "",
                Phrase(
                    "has {count} places to try; the limit is {most}",
                    count=count,
                    most=_MOST_WHEEL_PLACES,
                ),
            )
    reader.finish()
    return tank


def _sides(owner: Reader, name: str) -> Iterator[tuple[str, Reader, str]]:
    if reader := owner.optional_child(name):
        yield from ((side, reader, f"{side}_m") for side in SIDES if reader.has(f"{side}_m"))


def _read_ranges(reader: Reader, least: float) -> tuple[Range, Range]:
    x, y = (reader.number(f"{axis}_m", 0, 200) for axis in "xy")
    along_x, along_y = (reader.number(f"size_{axis}_m", least, 50) / 2 for axis in "xy")
    return (x - along_x, x + along_x), (y - along_y, y + along_y)


def _read_wheel(reader: Reader) -> Wheel:
    load = reader.number("load_kn", 0.001, 1000)
    return Wheel(load, reader.number("contact_m", 0.05, 2, default=0.2))


def _read_seasons(reader: Reader, tank: BoxTank) -> Seasons:
    summer, winter, sun = (reader.number(f"{name}_celsius", 0, 100) for name in Seasons._fields)
    reader.number("expansion", 1e-6, 1e-4, default=1e-5)
    if sun and not tank.lid:
        reader.reject("sun_celsius", "needs lid")
    return Seasons(summer, -winter, sun)


def _check_soil(reader: Reader, tank: BoxTank) -> None:
    if not tank.soil:
        return
    fills = [tank.features.fills.get(side, tank.soil.height) for side in SIDES]
    if tank.lid and tank.lid.earth_depth and min(fills) < tank.height:
        reader.reject("fill_heights", "earth on the lid needs soil up to the top of every wall")
    for number, layer in enumerate(read_layers(reader, "soil_layers", bool(tank.water_table))):
        if layer.top > max(fills):
            name = f"soil_layers.{number}.top_z_m"
            reader.reject(
                name,
                Phrase(
                    "{top:g} m is above the fill, which is {fill:g} m high",
                    top=layer.top,
                    fill=max(fills),
                ),
            )


def _fits(inner: tuple[Range, Range], outer: tuple[Range, Range], gap: float = 0.0) -> bool:
    gap -= 1e-9
    return all(b[0] + gap <= a[0] and a[1] <= b[1] - gap for a, b in zip(inner, outer, strict=True))


def _lid_column_plans(tank: BoxTank) -> list[tuple[Range, Range]]:
    own = tank.features.lid_columns
    return [plan_of(own.section, x, y) for _, x, y in own.grid.crossings()] if own else []


def _check_columns(reader: Reader, tank: BoxTank) -> None:
    plans = _lid_column_plans(tank)
    is_clear = all(any(_fits(plan, room, _GAP) for room in rooms(tank)) for plan in plans)
    if not is_clear or any(are_within(_GAP, a, b) for n, a in enumerate(plans) for b in plans[:n]):
        reader.reject("", "they touch each other or a wall; give fewer, or a smaller section")


def _check_sump(reader: Reader, tank: BoxTank) -> None:
    sump, support, face = tank.features.sump, tank.support, tank.base_thickness / 2
    assert sump
    if not any(_fits(sump.ranges, room, max(face, _GAP)) for room in rooms(tank)):
        reader.reject("", "must lie in one cell, with its own walls clear of the tank's")
    if min(end - start for start, end in sump.ranges) <= tank.base_thickness:
        reader.reject("", "its walls, as thick as the base, leave no room in it")
    if sump.depth < face + 0.01:
        reader.reject("depth_m", "must be over half the base's thickness")
    plans = _lid_column_plans(tank)
    if isinstance(support, TankFrame | PileGroup):
        plans += [plan_of(support.section, x, y) for _, x, y in support.grid.crossings()]
    if isinstance(support, TankFrame):
        if sump.depth + face >= support.height / (support.bracing_levels + 1) / 2:
            reader.reject("depth_m", "is half or more of the frame's top storey")
        if support.base_beam:
            half = support.base_beam.width / 2
            plans += [((x - half, x + half), (0, tank.width)) for x in support.grid.xs]
            plans += [((0, tank.length), (y - half, y + half)) for y in support.grid.ys]
    if any(are_within(max(face, _GAP), sump.ranges, plan) for plan in plans):
        reader.reject("", "meets a column, pile or beam; move it")


def _check_opening(reader: Reader, tank: BoxTank, number: int) -> None:
    opening, walls = tank.features.openings[number], {one.name: one for one in all_walls(tank)}
    names = [*walls, *["lid"] * bool(tank.lid)]
    if not look_up(reader, "panel", opening.panel, names, Term("wall or lid")):
        return
    others = [one.ranges for one in tank.features.openings[:number] if one.panel == opening.panel]
    if opening.panel == "lid":
        fields, others = rooms(tank), others + _lid_column_plans(tank)
    else:
        ceiling = tank.height - (tank.lid.thickness / 2 if tank.lid else _GAP)
        along = clear_ranges(tank, 1 - walls[opening.panel].across)
        fields = [(own, (tank.base_thickness / 2, ceiling)) for own in along]
    if not any(_fits(opening.ranges, field) for field in fields):
        reader.reject(
            "",
            Phrase(
                "must lie in {panel}, between the faces of the walls and slabs", panel=opening.panel
            ),
        )
    elif any(are_within(_GAP, opening.ranges, other) for other in others):
        reader.reject("", Phrase("is within {gap:g} m of a column or of another opening", gap=_GAP))
