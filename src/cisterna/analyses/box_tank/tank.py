"""Reading a box tank's geometry and loads."""

from dataclasses import replace

from cisterna.analyses.box_tank.features import shell_fields, with_features
from cisterna.analyses.box_tank.grids import read_frame, read_piles
from cisterna.analyses.shared.common import read_liquid, read_material, read_soil, read_subgrade
from cisterna.analyses.shared.reader import Reader
from cisterna.phrases import Phrase
from cisterna.structures.box_tank.features import PileGroup, TankFrame
from cisterna.structures.box_tank.model import BoxTank, Columns, Divider, Lid
from cisterna.structures.surroundings import Subgrade
from cisterna.v1 import box_tank_pb2 as pb

_HINGED = {pb.JOINT_HINGED: True, pb.JOINT_MONOLITHIC: False}
_THICKNESS = (0.03, 5.0)
_LOAD = (0.0, 1000.0)
_MOST_CELLS = 16


def read_tank(reader: Reader) -> BoxTank:
    height = reader.number("height_m", 0.2, 100)
    lid, soil = reader.optional_child("lid"), reader.optional_child("soil")
    tank = BoxTank(
        length=reader.number("length_m", 0.2, 200),
        width=reader.number("width_m", 0.2, 200),
        height=height,
        wall_thickness=reader.number("wall_thickness_m", *_THICKNESS),
        base_thickness=reader.number("base_thickness_m", *_THICKNESS),
        material=read_material(reader.child("concrete"), reader.message.design.rules.standard),
        liquid=read_liquid(reader.child("liquid"), height),
        support=_read_support(reader),
        base_finishes=reader.number("base_finishes_kpa", *_LOAD),
        lid=_read_lid(lid) if lid else None,
        soil=read_soil(soil, height) if soil else None,
        overhang=reader.number("base_overhang_m", 0.05, 20, default=0.0),
    )
    tank = replace(tank, dividers=_read_dividers(reader, tank))
    if lid and tank.lid and tank.lid.earth_depth and (not tank.soil or tank.soil.height < height):
        lid.reject("earth_depth_m", "needs soil up to the top of the walls")
    side = min(tank.length, tank.width)
    if tank.wall_thickness >= side:
        reader.reject(
            "wall_thickness_m",
            Phrase(
                "{wall_thickness:g} m leaves no room in a side of {side:g} m",
                wall_thickness=tank.wall_thickness,
                side=side,
            ),
        )
    lid_thickness = tank.lid.thickness if tank.lid else 0.0
    if (tank.base_thickness + lid_thickness) / 2 >= height:
        name = "lid.thickness_m" if lid_thickness > tank.base_thickness else "base_thickness_m"
        reader.reject(
            name, Phrase("the slabs leave no room in a height of {height:g} m", height=height)
        )
    if isinstance(tank.support, Columns) and tank.support.width >= side / 2:
        reader.reject(
            "columns.width_m", Phrase("is half or more of the {side:g} m side", side=side)
        )
    if soil and isinstance(tank.support, Columns | TankFrame):
        reader.reject("soil", "a tank on columns has no backfill; give subgrade instead")
    return with_features(reader, tank) if shell_fields(reader.message) else tank


def _read_lid(reader: Reader) -> Lid:
    return Lid(
        reader.number("thickness_m", *_THICKNESS),
        reader.choice("joint", _HINGED),
        reader.number("finishes_kpa", *_LOAD),
        reader.number("live_load_kpa", *_LOAD),
        reader.number("earth_depth_m", 0, 20),
    )


def _read_dividers(
    reader: Reader, tank: BoxTank
) -> tuple[tuple[Divider, ...], tuple[Divider, ...]]:
    outer = tank.wall_thickness
    walls = {"x_m": [Divider(0, outer), Divider(tank.length, outer)]}
    walls["y_m"] = [Divider(0, outer), Divider(tank.width, outer)]
    for item in reader.children("dividing_walls", _MOST_CELLS):
        if (name := item.message.WhichOneof("position")) is None:
            item.reject("", "give x_m or y_m")
            continue
        new = Divider(
            item.number(name, 0, walls[name][1].position),
            item.number("thickness_m", *_THICKNESS, default=outer),
            as_walls=not item.has("thickness_m"),
        )
        if any(abs(new.position - at) <= (new.thickness + t) / 2 for at, t, _ in walls[name]):
            item.reject(name, "leaves no room between this wall and another")
        walls[name].append(new)
    across_x, across_y = (tuple(sorted(own[2:])) for own in walls.values())
    if (len(across_x) + 1) * (len(across_y) + 1) > _MOST_CELLS:
        reader.reject(
            "dividing_walls",
            Phrase("make over {most} cells; give the tank as a shell", most=_MOST_CELLS),
        )
    return across_x, across_y


def _read_support(reader: Reader) -> Subgrade | Columns | TankFrame | PileGroup:
    sides = reader.message.length_m, reader.message.width_m
    if frame := reader.optional_child("frame"):
        return read_frame(frame, sides)
    if piles := reader.optional_child("piles"):
        return read_piles(piles, sides)
    if reader.has("columns"):
        return Columns(reader.child("columns").number("width_m", 0.05, 5))
    if not reader.has("subgrade"):
        reader.reject("", "has no support; give subgrade or columns, or a frame or piles")
        reader.finish()
    return read_subgrade(reader.child("subgrade"))
