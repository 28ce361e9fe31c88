"""A cylinder's parts, for what is known of its design without any analysis."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from cisterna.design.least.meshes import LeastMeshes
from cisterna.design.least.panels import FLOOR, LID, UPRIGHT_WALL, BarePanel
from cisterna.design.least.round import RoundEnd, cap_steel, wall_steel
from cisterna.structures.cylinder.model import Base, Cylinder, Roof, RoofJoint
from cisterna.structures.cylinder.prestress import Prestress

_STEEP_DOME = 0.7
"""Its rise over its radius, from which it may meet the wall with no fold to speak of."""
_BY_QUADRATURE = 1 - 1e-4
"""A design finds a dome's area numerically."""
_GOES_ON = RoundEnd(hidden=None)


class RoundFace(NamedTuple):
    """A panel by its mid-surface."""

    bare: BarePanel
    area: float
    concrete: float
    formed_faces: int


def round_faces(tank: Cylinder) -> dict[str, RoundFace]:
    """Those that are designed, under the design's names. A tapered wall is several bands."""
    radius, found = tank.wall.radius, dict(_wall_bands(tank))

    def add(name: str, bare: BarePanel, area: float, formed_faces: int) -> None:
        found[name] = RoundFace(bare, area, area * bare.thickness, formed_faces)

    if (slab := tank.slab) and tank.base is Base.COUPLED:
        dry = BarePanel(slab.thickness, FLOOR, two_way=True, in_soil=True)
        add("slab", dry._replace(heads=_heads(tank, 0.0)), tank.plan_area, 0)
        if slab.overhang:
            add("toe", dry, math.pi * (radius + slab.overhang) ** 2 - tank.plan_area, 0)
    if roof := tank.roof:
        # It may be designed as a plate, whose span needs the less steel.
        add("roof", BarePanel(roof.thickness, LID, two_way=True), _roof_area(radius, roof), 1)
    return found


def _heads(tank: Cylinder, level: float) -> tuple[tuple[bool, float], ...]:
    head = tank.liquid.depth - level if tank.liquid else 0.0
    return ((False, head),) if head > 0 else ()


def _roof_area(radius: float, roof: Roof) -> float:
    if roof.is_dome:
        return _BY_QUADRATURE * math.pi * (radius**2 + roof.rise**2)
    return math.pi * radius * math.hypot(radius, roof.rise)


def _runs_into_roof(tank: Cylinder) -> bool:
    return bool(tank.roof and tank.roof.is_dome and tank.roof.rise > _STEEP_DOME * tank.wall.radius)


def _wall_bands(tank: Cylinder) -> Iterator[tuple[str, RoundFace]]:
    wall, bands = tank.wall, {"wall": (0.0, tank.wall.height)}
    foot, top = wall.thickness, tank.top_thickness or wall.thickness
    if top != foot:
        # They need SciPy, and most tanks do not.
        from cisterna.mechanics.revolution.curve import Curve
        from cisterna.mechanics.revolution.model import ShellSegment
        from cisterna.structures.revolution.zones import bands_of

        line = Curve.through((wall.radius, 0.0), (wall.radius, wall.height))
        bands = bands_of(ShellSegment("wall", line, (foot, top)))
    for name, (low, high) in bands.items():
        ends = [foot + (top - foot) * level / wall.height for level in (low, high)]
        bare = BarePanel(
            max(ends),
            UPRIGHT_WALL,
            two_way=False,
            # The restraint of a wall that runs into its dome is that of the two together.
            heads=() if _runs_into_roof(tank) else _heads(tank, low),
            in_soil=tank.soil is not None and tank.soil.height > low,
            height=wall.height,
            least_thickness=min(ends),
        )
        area = 2 * math.pi * wall.radius * (high - low)
        yield name, RoundFace(bare, area, area * sum(ends) / 2, 2)


def round_steel(
    tank: Cylinder, faces: Mapping[str, RoundFace], meshes: Mapping[str, LeastMeshes], stock: float
) -> float:
    """In m³. A ring beam's bars, links and dowels only add to it."""
    radius, roof, found = tank.wall.radius, tank.roof, 0.0
    girth = 2 * math.pi * radius
    bands = [name for name in faces if name.startswith("wall")]
    thickest = max(tank.wall.thickness, tank.top_thickness or 0.0)
    # Bars of another part may run on through a tapered wall, with their own anchorage.
    is_cast = "slab" in faces and not tank.slides_during_stressing
    foot = RoundEnd(is_cast and len(bands) == 1 and not _runs_into_roof(tank))
    if "slab" in faces and not is_cast:
        foot = RoundEnd(hidden=faces["slab"].bare.thickness)
    top = RoundEnd()
    if roof and roof.joint is not RoofJoint.MONOLITHIC:
        top = RoundEnd(hidden=roof.thickness + thickest + (roof.ring.depth if roof.ring else 0.0))
    for name in bands:
        bare = faces[name].bare
        ends = foot if name == bands[0] else _GOES_ON, top if name == bands[-1] else _GOES_ON
        taper = (bare.thickness - (bare.least_thickness or bare.thickness)) / 2
        found += wall_steel(meshes[name], radius, faces[name].area / girth, ends, stock, taper)
    if "slab" in faces:
        edge = _GOES_ON if "toe" in faces else RoundEnd(is_cast)
        found += cap_steel(meshes["slab"], faces["slab"].area, girth, edge, "toe" not in faces)
    if tank.slab and "toe" in faces:
        rim = 2 * math.pi * (radius + tank.slab.overhang)
        found += cap_steel(meshes["toe"], faces["toe"].area, rim, RoundEnd(), False)
    if roof:
        # The hollow face of a dome or a cone is smaller than its mid-surface.
        hollow = max(1 - roof.thickness / radius, 0.0) ** 2 if roof.rise else 1.0
        area, is_apart = faces["roof"].area, not _runs_into_roof(tank)
        found += hollow * cap_steel(meshes["roof"], area, girth, RoundEnd(), is_apart)
    return found


def fewest_tendons(tank: Cylinder, asked: Prestress | None) -> int:
    """Those that are listed, or as many as the widest spacing needs, and the ring beam's."""
    count = len(tank.tendons)
    if asked and asked.aim and asked.capacity and not count:
        count = max(1, math.ceil(tank.wall.height / asked.aim.spacing.most - 1e-9) - 1)
    return count + (tank.roof.ring.tendons if tank.roof and tank.roof.ring else 0)
