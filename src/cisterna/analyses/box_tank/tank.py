"""Reading a box tank's geometry and loads."""

from dataclasses import replace

from cisterna.analyses.shared.common import read_liquid, read_material, read_soil, read_subgrade
from cisterna.analyses.shared.reader import Fields
from cisterna.structures.box_tank.model import BoxTank, Columns, Divider, Lid
from cisterna.structures.surroundings import Subgrade
from cisterna.v1 import box_tank_pb2 as pb

_HINGED = {pb.JOINT_HINGED: True, pb.JOINT_MONOLITHIC: False}
_THICKNESS = (0.03, 5.0)
_LOAD = (0.0, 1000.0)
_MOST_CELLS = 16


def read_tank(fields: Fields) -> BoxTank:
    height = fields.number("height_m", 0.2, 100)
    lid, soil = fields.optional_child("lid"), fields.optional_child("soil")
    tank = BoxTank(
        length=fields.number("length_m", 0.2, 200),
        width=fields.number("width_m", 0.2, 200),
        height=height,
        wall_thickness=fields.number("wall_thickness_m", *_THICKNESS),
        base_thickness=fields.number("base_thickness_m", *_THICKNESS),
        material=read_material(fields.child("concrete")),
        liquid=read_liquid(fields.child("liquid"), height),
        support=_read_support(fields),
        base_finishes=fields.number("base_finishes_kpa", *_LOAD),
        lid=_read_lid(lid) if lid else None,
        soil=read_soil(soil, height) if soil else None,
        overhang=fields.number("base_overhang_m", 0.05, 20, default=0.0),
    )
    tank = replace(tank, dividers=_read_dividers(fields, tank))
    if lid and tank.lid and tank.lid.earth_depth and (not tank.soil or tank.soil.height < height):
        lid.reject("earth_depth_m", "needs soil up to the top of the walls")
    side = min(tank.length, tank.width)
    if tank.wall_thickness >= side:
        fields.reject(
            "wall_thickness_m", f"{tank.wall_thickness:g} m leaves no room in a side of {side:g} m"
        )
    lid_thickness = tank.lid.thickness if tank.lid else 0.0
    if (tank.base_thickness + lid_thickness) / 2 >= height:
        name = "lid.thickness_m" if lid_thickness > tank.base_thickness else "base_thickness_m"
        fields.reject(name, f"the slabs leave no room in a height of {height:g} m")
    if isinstance(tank.support, Columns):
        if tank.support.width >= side / 2:
            fields.reject("columns.width_m", f"is half or more of the {side:g} m side")
        if soil:
            fields.reject("soil", "a tank on columns has no backfill; give subgrade instead")
    return tank


def _read_lid(fields: Fields) -> Lid:
    return Lid(
        fields.number("thickness_m", *_THICKNESS),
        fields.choice("joint", _HINGED),
        fields.number("finishes_kpa", *_LOAD),
        fields.number("live_load_kpa", *_LOAD),
        fields.number("earth_depth_m", 0, 20),
    )


def _read_dividers(
    fields: Fields, tank: BoxTank
) -> tuple[tuple[Divider, ...], tuple[Divider, ...]]:
    outer = tank.wall_thickness
    walls = {"x_m": [Divider(0, outer), Divider(tank.length, outer)]}
    walls["y_m"] = [Divider(0, outer), Divider(tank.width, outer)]
    for item in fields.children("dividing_walls", _MOST_CELLS):
        if (name := item.message.WhichOneof("position")) is None:
            item.reject("", "give x_m or y_m")
            continue
        new = Divider(
            item.number(name, 0, walls[name][1].position),
            item.number("thickness_m", *_THICKNESS, default=outer),
        )
        if any(abs(new.position - at) <= (new.thickness + t) / 2 for at, t in walls[name]):
            item.reject(name, "leaves no room between this wall and another")
        walls[name].append(new)
    across_x, across_y = (tuple(sorted(own[2:])) for own in walls.values())
    if (len(across_x) + 1) * (len(across_y) + 1) > _MOST_CELLS:
        fields.reject("dividing_walls", f"make over {_MOST_CELLS} cells; give the tank as a shell")
    return across_x, across_y


def _read_support(fields: Fields) -> Subgrade | Columns:
    if fields.has("columns"):
        return Columns(fields.child("columns").number("width_m", 0.05, 5))
    if not fields.has("subgrade"):
        fields.reject("", "has no support; give subgrade or columns")
        fields.finish()
    return read_subgrade(fields.child("subgrade"))
