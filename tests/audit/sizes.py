"""The solids of a result against the dimensions in its job."""

import numpy as np
import shapely

from tests.audit.solids import inside

_TOLERANCE = 0.006
"""Points within 5 mm of each other are one."""


def place_of(point):
    return np.array([point.x_m, point.y_m, point.z_m])


def size_faults(job, design, solids):
    kind = job.WhichOneof("kind")
    named = {solid.name: solid for solid in solids}
    designed = {zone.panel for zone in design.zones} | {member.name for member in design.members}
    yield from (f"{name}: has no concrete" for name in sorted(designed - set(named)))
    for member in design.members:
        if solid := named.get(member.name):
            sizes = [member.diameter_m or own for own in (member.width_m, member.depth_m)]
            if not _same(sizes, [solid.shape.width_m, solid.shape.depth_m]):
                yield f"{member.name}: its concrete is not of its section"
    given = getattr(job, kind)
    for name, agrees in _COMPARISONS[kind](given, design.sized, named):
        if not agrees:
            yield f"{name}: its concrete is not as the job gives it"
    own_covers = {own.panel: own.cover_mm for own in given.design.panels}
    own_covers |= {member.name: member.cover_mm for member in design.members}
    for name, solid in named.items():
        stated = own_covers.get(name.split(" (")[0]) or given.design.rules.cover_mm
        if stated and abs(stated - solid.part.cover_mm) > 1e-6:
            yield f"{name}: its cover is {solid.part.cover_mm:g} mm, and not {stated:g}"


def _same(first, second):
    return np.allclose(first, second, rtol=0, atol=_TOLERANCE)


def _margin(named):
    """No part runs on into another by more than this."""
    return 1.5 * max(
        max(np.ravel(own.shape.thickness_m))
        if own.kind in ("flat", "round")
        else max(own.shape.width_m, own.shape.depth_m)
        for own in named.values()
    )


def _is_panel(named, name, corners, thickness, margin, holes):
    """It may stop at the face of a part that it meets, whose concrete then goes on."""
    solid = named[name]
    local = solid.local(np.array(corners, dtype=float))
    polygon, outline = shapely.Polygon(local[:, :2]), shapely.Polygon(solid.figure.exterior)
    rim = shapely.get_coordinates(polygon.buffer(-_TOLERANCE).exterior.segmentize(0.5))
    rim = rim[~shapely.intersects_xy(shapely.union_all([shapely.Polygon(), *holes]), rim)]
    return (
        _same([*local[:, 2], solid.thickness - thickness], 0)
        and outline.buffer(margin).covers(polygon)
        and inside(named.values(), solid.origin + rim @ solid.axes[:2]).all()
        and polygon.buffer(margin).covers(outline)
        and not any(solid.figure.buffer(-_TOLERANCE).intersects(hole) for hole in holes)
    )


def _of_box(tank, sized, named):
    size, margin = np.array([tank.length_m, tank.width_m, tank.height_m]), _margin(named)
    wall = sized.wall_thickness_m or tank.wall_thickness_m
    sides = {"south": (1, 0), "north": (1, 1), "west": (0, 0), "east": (0, 1)}
    panels = {
        f"wall_{side}": (*at, getattr(tank.wall_thicknesses, f"{side}_m") or wall)
        for side, at in sides.items()
    }
    panels["base"] = 2, 0, sized.base_thickness_m or tank.base_thickness_m
    if tank.HasField("lid"):
        panels["lid"] = 2, 1, sized.lid_thickness_m or tank.lid.thickness_m
    for axis, letter in enumerate("xy"):
        own = [one for one in tank.dividing_walls if one.HasField(f"{letter}_m")]
        places = sorted((getattr(one, f"{letter}_m"), one.thickness_m or wall) for one in own)
        for number, (at, thickness) in enumerate(places, 1):
            panels[f"divider_{letter}{number}"] = axis, at / size[axis], thickness
    for name, (normal, share, thickness) in panels.items():
        corners = size * np.insert([[0.0, 0], [1, 0], [1, 1], [0, 1]], normal, share, axis=1)
        holes = [
            shapely.MultiPoint(named[name].local(np.array(hole))[:, :2]).envelope
            for one in tank.openings
            if one.panel == name and name in named
            for centre, half in [((one.x_m, one.y_m), np.array([one.size_x_m, one.size_y_m]) / 2)]
            for hole in [np.insert([centre - half, centre + half], normal, share * size[normal], 1)]
        ]
        reach = margin + 1.5 * tank.base_overhang_m * (name == "base")
        yield name, name in named and _is_panel(named, name, corners, thickness, reach, holes)


def _of_shell(shell, sized, named):
    margin = _margin(named)
    for panel in shell.panels:
        if solid := named.get(panel.name):
            corners, *holes = (
                np.array([place_of(point) for point in own.vertices])
                for own in (panel, *panel.openings)
            )
            holes = [shapely.Polygon(solid.local(hole)[:, :2]) for hole in holes]
            yield (
                panel.name,
                _is_panel(named, panel.name, corners, panel.thickness_m, margin, holes),
            )
    for member in shell.members:
        if solid := named.get(member.name):
            ends = solid.local(np.array([place_of(member.start), place_of(member.end)]))
            past = solid.thickness / 2 - abs(ends[:, 2])
            on_axis = _same(ends[:, :2], 0)
            yield member.name, on_axis and past.min() > -_TOLERANCE and past.max() < margin


def _is_segment(named, name, points, thicknesses):
    """A taper is in bands, each named after it."""
    bands = [own for key, own in named.items() if key == name or key.startswith(f"{name} (")]
    if not bands:
        return False
    lines = [shapely.LineString(np.reshape(own.shape.meridian[:], (-1, 2))) for own in bands]
    sizes = np.concatenate([own.shape.thickness_m for own in bands])
    for own, line in zip(bands, lines, strict=True):
        low, high = min(own.shape.thickness_m), max(own.shape.thickness_m)
        skin = line.buffer(high / 2 + _TOLERANCE) | line.boundary.buffer(_margin(named))
        half = shapely.Polygon(np.reshape(own.shape.outline[:], (-1, 2)))
        core = line.buffer(low / 2 - _TOLERANCE, cap_style="flat") - line.boundary.buffer(high)
        if not skin.covers(half) or not (core - own.figure).is_empty:
            return False
    gaps = shapely.distance(shapely.union_all(lines), shapely.points(points))
    return _same(gaps, 0) and _same([sizes.min(), sizes.max()], sorted(thicknesses))


def _of_cylinder(tank, sized, named):
    radius, height, wall = tank.radius_m, tank.height_m, sized.wall_thickness_m
    wall = wall or tank.wall_thickness_m
    ends = [(radius, 0), (radius, height)]
    yield "wall", _is_segment(named, "wall", ends, (wall, tank.top_thickness_m or wall))
    if "slab" in named:
        slab = sized.base_thickness_m or tank.slab.thickness_m
        yield "slab", _is_segment(named, "slab", [(0, 0), (radius, 0)], (slab, slab))
    if tank.HasField("roof"):
        ends = [(radius, height), (0, height + tank.roof.rise_m)]
        roof = sized.lid_thickness_m or tank.roof.thickness_m
        yield "roof", _is_segment(named, "roof", ends, (roof, roof))


def _of_revolution(shell, sized, named):
    for own in shell.segments:
        points = [own.start, own.end, *[own.via] * own.HasField("via")]
        sizes = own.thickness_m, own.end_thickness_m or own.thickness_m
        yield own.name, _is_segment(named, own.name, [(p.r_m, p.z_m) for p in points], sizes)
    for ring in shell.rings:
        if solid := named.get(ring.name):
            centre = solid.shape.r_m, solid.shape.z_m
            yield ring.name, _same(centre, [ring.centre.r_m, ring.centre.z_m])


_COMPARISONS = {
    "box_tank": _of_box,
    "shell": _of_shell,
    "cylinder": _of_cylinder,
    "revolution": _of_revolution,
}
