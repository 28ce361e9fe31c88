"""Reading what a cylinder may have beyond a plain wall."""

from cisterna.analyses.shared.reader import Reader
from cisterna.notices import Term
from cisterna.phrases import Phrase
from cisterna.structures.cylinder.model import (
    Base,
    Cylinder,
    EaveRing,
    Roof,
    RoofJoint,
    Season,
    Warming,
)
from cisterna.v1 import cylinder_pb2 as pb

SHORTEST_TOE = 0.02
_Roof = pb.Cylinder.Roof
_JOINTS = {
    _Roof.JOINT_UNSPECIFIED: RoofJoint.MONOLITHIC,
    _Roof.JOINT_MONOLITHIC: RoofJoint.MONOLITHIC,
    _Roof.JOINT_HINGED: RoofJoint.HINGED,
    _Roof.JOINT_SLIDING: RoofJoint.SLIDING,
}
_CHANGE = (-100, 100)


def read_roof(owner: Reader, radius: float) -> Roof | None:
    reader = owner.optional_child("roof")
    if reader is None:
        return None
    shapes = {number: number for number in _Roof.Shape.values()}
    shapes[_Roof.SHAPE_UNSPECIFIED] = (
        _Roof.SHAPE_DOME if reader.message.rise_m else _Roof.SHAPE_FLAT
    )
    shape, rise = reader.choice("shape", shapes), 0.0
    if shape != _Roof.SHAPE_FLAT:
        rise = reader.number("rise_m", 0.01, 200)
    elif reader.message.rise_m:
        reader.reject("rise_m", "is for a cone or a dome")
    if rise > radius:
        reader.reject(
            "rise_m",
            Phrase(
                "{rise:g} m is over the radius (radius_m is {radius:g})", rise=rise, radius=radius
            ),
        )
    ring = reader.optional_child("ring")
    return Roof(
        reader.number("thickness_m", 0.03, 5),
        rise,
        shape == _Roof.SHAPE_DOME,
        reader.choice("joint", _JOINTS),
        reader.number("finishes_kpa", 0, 1000),
        reader.number("live_load_kpa", 0, 1000),
        _read_ring(ring, radius) if ring else None,
    )


def _read_ring(reader: Reader, radius: float) -> EaveRing:
    width, depth = (reader.number(name, 0.05, 10) for name in ("width_m", "depth_m"))
    if width >= 2 * radius:
        reader.reject("width_m", "reaches the axis; give less than the tank's diameter")
    if not reader.message.tendon_count and not reader.message.tendon_force_kn:
        return EaveRing(width, depth, 0, 0.0)
    reader.number("tendon_count", 1, 100)
    force = reader.number("tendon_force_kn", 1, 1e5)
    return EaveRing(width, depth, reader.message.tendon_count, force)


def read_seasons(owner: Reader) -> tuple[Season, ...]:
    reader = owner.optional_child("temperature")
    if reader is None:
        return ()
    expansion, found = reader.number("expansion", 1e-6, 1e-4, default=1e-5), []
    for name in ("summer", "winter"):
        if own := reader.optional_child(name):
            wall = Warming(*(own.number(f"{part}_celsius", *_CHANGE) for part in Warming._fields))
            of_roof = {f"roof_{part}_celsius": value for part, value in wall._asdict().items()}
            roof = wall
            if owner.has("roof"):
                roof = Warming(*(own.number(n, *_CHANGE, default=v) for n, v in of_roof.items()))
            elif stray := next(filter(own.has, of_roof), None):
                own.reject(stray, "needs a roof")
            found.append(Season(name, wall, roof, expansion))
    if not found:
        reader.reject("", "give summer, winter or both")
    return tuple(found)


def refuse_mismatches(reader: Reader, tank: Cylinder) -> None:
    if (tank.top_thickness or 0) >= tank.wall.radius:
        reader.reject(
            "top_thickness_m",
            Phrase("is not less than radius_m ({radius:g})", radius=tank.wall.radius),
        )
    if (
        reader.message.design.sizing.HasField("wall")
        and (tank.top_thickness or 0) > tank.wall.thickness
    ):
        reader.reject("top_thickness_m", "is over every thickness in design.sizing.wall")
    if tank.slides_during_stressing and tank.base is Base.SLIDING:
        reader.reject("slides_during_stressing", "is for a base that is held afterwards")
    elif tank.slides_during_stressing and not (tank.tendons or reader.has("prestress")):
        reader.reject("slides_during_stressing", "needs tendons or prestress")
    if tank.base is not Base.VILARDELL:
        return
    for field, what, is_there in (
        ("slab.overhang_m", Term("a toe"), reader.message.slab.overhang_m),
        ("top_thickness_m", Term("a tapered wall"), tank.top_thickness),
        ("roof", Term("a roof"), tank.roof),
        ("temperature", Term("temperature"), tank.seasons),
        ("slides_during_stressing", Term("a base that slides"), tank.slides_during_stressing),
        ("wind", Term("wind"), reader.has("wind")),
    ):
        if is_there:
            reader.reject(
                field,
                Phrase("Vilardell's method does not cover {what}; use METHOD_COUPLED", what=what),
            )
