"""The `revolution` that a cylinder stands for."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from cisterna.structures.cylinder.model import Base, Cylinder, Roof, RoofJoint, Season, Tendon
from cisterna.structures.surroundings import WATER_UNIT_WEIGHT
from cisterna.v1 import common_pb2, cylinder_pb2
from cisterna.v1.design_pb2 import Design
from cisterna.v1.revolution_pb2 import Revolution
from cisterna.v1.shell_pb2 import Shell

_R, _Z, _TURN = Revolution.FREEDOM_R, Revolution.FREEDOM_Z, Revolution.FREEDOM_ROTATION
_HELD = {Base.SLIDING: [], Base.HINGED: [_R], Base.FIXED: [_R, _TURN]}
_RELEASED = {RoofJoint.HINGED: [_TURN], RoofJoint.SLIDING: [_R, _TURN]}
_Load, _LoadCase = Revolution.Load, Revolution.LoadCase


def _point(r: float, z: float) -> Revolution.Point:
    return Revolution.Point(r_m=round(r, 9), z_m=round(z, 9))


def as_revolution(tank: Cylinder, given: cylinder_pb2.Cylinder) -> Revolution:
    """The tank's tendons are in their order of stressing. Sizes are the tank's, not those given."""
    written = Revolution(concrete=given.concrete, theory=common_pb2.SHELL_THEORY_THIN)
    if not given.concrete.HasField("elastic_modulus_mpa") and given.prestress.standard:
        # The default modulus follows a standard that the written job may not name.
        written.concrete.elastic_modulus_mpa = tank.wall.material.modulus / 1000
    _add_wall(written, tank, given)
    if tank.roof:
        _add_roof(written, tank, tank.roof)
    parts = [one.name for one in written.segments] + [one.name for one in written.rings]
    written.load_cases.extend(_load_cases(tank, given.soil, parts))
    written.combinations.extend(_combinations(tank, written.load_cases))
    written.profile_points = given.profile_points
    for name in ("stability", "wind", "design"):
        if given.HasField(name):
            getattr(written, name).CopyFrom(getattr(given, name))
            getattr(written, name).SetInParent()
    if given.HasField("design"):
        _fit_design(written.design, parts)
    if given.prestress.HasField("transfer_strength_mpa") and given.concrete.fck_mpa:
        written.transfer_strength_mpa = given.prestress.transfer_strength_mpa
    return written


def _add_wall(written: Revolution, tank: Cylinder, given: cylinder_pb2.Cylinder) -> None:
    wall, slab, slides = tank.wall, tank.slab, tank.slides_during_stressing
    foot, top = _point(wall.radius, 0), _point(wall.radius, wall.height)
    written.segments.add(
        name="wall",
        start=foot,
        end=top,
        thickness_m=wall.thickness,
        end_thickness_m=tank.top_thickness,
    )
    if slab:
        written.solids.wall = "wall"
    if tank.base in _HELD:
        held = _HELD[tank.base]
        late = held if slides else []
        written.supports.add(point=foot, fixed=sorted([*held, _Z]), released_for_prestress=late)
        if slab:
            written.solids.slab_thickness_m = slab.thickness
            written.solids.overhang_m = slab.overhang
            written.solids.subgrade.CopyFrom(given.slab.subgrade)
        return
    assert slab
    floor: dict[str, Any] = {"thickness_m": slab.thickness, "subgrade": given.slab.subgrade}
    written.segments.add(name="slab", start=_point(0, 0), end=foot, **floor)
    if slab.overhang:
        tip = _point(wall.radius + max(slab.overhang, 0.020001), 0)
        written.segments.add(name="toe", start=foot, end=tip, **floor)
    if slides:
        written.joints.add(segment="wall", point=foot, released_for_prestress=[_R, _TURN])


def _add_roof(written: Revolution, tank: Cylinder, roof: Roof) -> None:
    radius, height = tank.wall.radius, tank.wall.height
    eave, crown = _point(radius, height), _point(0, height + roof.rise)
    segment = written.segments.add(name="roof", start=eave, end=crown, thickness_m=roof.thickness)
    if roof.is_dome:
        sphere, half = (radius**2 + roof.rise**2) / (2 * roof.rise), math.atan(roof.rise / radius)
        drop = 2 * sphere * math.sin(half / 2) ** 2
        segment.via.CopyFrom(_point(sphere * math.sin(half), height + roof.rise - drop))
    if ring := roof.ring:
        written.rings.add(name="ring", centre=eave, width_m=ring.width, depth_m=ring.depth)
    if roof.joint in _RELEASED:
        written.joints.add(segment="wall", point=eave, released=_RELEASED[roof.joint])


def _on_roof(load: float, on_plan: bool) -> Revolution.Load:
    return _Load(
        segments=["roof"], vertical_load=Revolution.VerticalLoad(z_kpa=-load, on_plan=on_plan)
    )


def _load_cases(
    tank: Cylinder, soil: common_pb2.Soil, parts: Sequence[str]
) -> Iterator[Revolution.LoadCase]:
    roof = tank.roof
    finishes = [_on_roof(roof.finishes, on_plan=False)] if roof and roof.finishes else []
    weight = [_Load(self_weight=True), *finishes]
    yield _LoadCase(name="self_weight", type=Shell.ACTION_TYPE_WEIGHT, loads=weight)
    if tendons := list(_tendons(tank)):
        yield _LoadCase(name="prestress", type=Shell.ACTION_TYPE_PRESTRESS, loads=tendons)
    if liquid := tank.liquid:
        fluid = Shell.Fluid(surface_z_m=liquid.depth, gradient_kpa_m=liquid.unit_weight)
        load = _Load(segments=[name for name in ("wall", "slab") if name in parts], fluid=fluid)
        yield _LoadCase(name="liquid", type=Shell.ACTION_TYPE_LIQUID, loads=[load])
    if tank.soil:
        yield from _backfill(tank, soil, parts)
    if roof and roof.live_load:
        load = _on_roof(roof.live_load, on_plan=True)
        yield _LoadCase(name="live_load", type=Shell.ACTION_TYPE_LIVE_LOAD, loads=[load])
    yield from (_season(season, parts) for season in tank.seasons)


def _tendons(tank: Cylinder) -> Iterator[Revolution.Load]:
    radius, every = tank.wall.radius, []
    if tank.roof and (ring := tank.roof.ring):
        every += [Tendon(tank.wall.height, ring.force)] * ring.tendons
    every += [Tendon(tank.clear_of_joints(height), force) for height, force in tank.tendons]
    for force, equal in groupby(every, key=lambda tendon: tendon.force):
        points = [_point(radius, tendon.height) for tendon in equal]
        yield _Load(tendons=Revolution.Tendons(points=points, force_kn=force))


def _backfill(
    tank: Cylinder, soil: common_pb2.Soil, parts: Sequence[str]
) -> Iterator[Revolution.LoadCase]:
    renamed = {"height_m": "surface_z_m", "groundwater_height_m": "groundwater_z_m"}
    earth = Shell.Earth(**{renamed.get(f.name, f.name): value for f, value in soil.ListFields()})
    loads = [_Load(segments=["wall"], earth=earth, against_normal=True)]
    loads += [_Load(segments=["toe"], earth=earth)] if "toe" in parts else []
    yield _LoadCase(name="soil", type=Shell.ACTION_TYPE_EARTH, loads=loads)

    def water(level: float, *names: str) -> Revolution.Load:
        fluid = Shell.Fluid(surface_z_m=round(level, 9), gradient_kpa_m=WATER_UNIT_WEIGHT)
        return _Load(segments=[n for n in names if n in parts], fluid=fluid, against_normal=True)

    table, loads = soil.groundwater_height_m, []
    if table and tank.slab and "slab" in parts:  # It presses on the underside.
        loads.append(water(table + tank.slab.thickness / 2, "slab", "toe"))
    if tank.roof and table > tank.wall.height:
        loads.append(water(table, "roof"))
    if loads:
        yield _LoadCase(name="groundwater", type=Shell.ACTION_TYPE_GROUNDWATER, loads=loads)


def _season(season: Season, parts: Sequence[str]) -> Revolution.LoadCase:
    case = _LoadCase(name=season.name, type=Shell.ACTION_TYPE_TEMPERATURE, exclusive_group="season")
    for name, (uniform, difference) in (("wall", season.wall), ("roof", season.roof)):
        if name in parts:
            change = Shell.Temperature(
                uniform_celsius=uniform, difference_celsius=difference, expansion=season.expansion
            )
            rings = ["ring"] if name == "roof" and "ring" in parts else []
            case.loads.add(segments=[name], rings=rings, temperature=change)
    return case


def _combinations(
    tank: Cylinder, cases: Sequence[Revolution.LoadCase]
) -> Iterator[Shell.Combination]:
    lasting = [case.name for case in cases if not case.exclusive_group]
    found = {"empty": [name for name in lasting if name != "liquid"], "full": lasting}
    if tank.soil and tank.liquid:
        found["leak_test"] = [name for name in lasting if name not in ("soil", "groundwater")]
    # A design takes each of these without its liquid too.
    found |= {f"full, {season.name}": [*lasting, season.name] for season in tank.seasons}
    for name, acting in found.items():
        yield Shell.Combination(name=name, factors=dict.fromkeys(acting, 1.0))


def _fit_design(design: Design, parts: Sequence[str]) -> None:
    """A toe has the slab's rules unless it has its own."""
    own = {
        item.panel: Design.PanelRules.FromString(item.SerializeToString()) for item in design.panels
    }
    design.ClearField("sizing")
    design.ClearField("panels")
    for name in parts:
        if (rules := own.get(name, own.get("slab") if name == "toe" else None)) is not None:
            design.panels.append(rules)
            design.panels[-1].panel = name
