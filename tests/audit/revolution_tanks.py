"""Random shells of revolution. Normals point outwards, and each load case is one action."""

import math


def point(r, z):
    return {"r_m": r, "z_m": z}


def _segment(name, start, end, thickness, **more):
    ends = {"start": point(*start), "end": point(*end)}
    return {"name": name, **ends, "thickness_m": thickness, **more}


def _dome(name, radius, level, rise, thickness, outwards=False):
    sphere = (radius**2 + rise**2) / (2 * rise)
    via = point(radius / 2, level + rise - sphere + math.sqrt(sphere**2 - radius**2 / 4))
    ends = [(radius, level), (0, level + rise)]
    return _segment(name, *ends[:: -1 if outwards else 1], thickness, via=via)


def _ring(draw, name, at, low, high):
    sides = {"width_m": draw.size(low, high), "depth_m": draw.size(low, high)}
    return {"name": name, "centre": point(*at), **sides}


def _case(name, kind, *loads):
    return {"name": name, "type": f"ACTION_TYPE_{kind}", "loads": list(loads)}


def _tank(draw, segments, top, *cases, **more):
    wet = [own["name"] for own in segments if own["name"] not in ("roof", "toe")]
    fluid = {"surface_z_m": top - draw.size(0.1, 0.6), "gradient_kpa_m": draw.choice([10, 11, 12])}
    cases = [
        _case("G", "WEIGHT", {"self_weight": True}),
        _case("L", "LIQUID", {"segments": wet, "fluid": fluid}),
        *cases,
    ]
    if any(own["name"] == "roof" for own in segments):
        load = {"z_kpa": -draw.size(0.5, 4), "on_plan": True}
        cases.append(_case("Q", "LIVE_LOAD", {"segments": ["roof"], "vertical_load": load}))
    job = {"concrete": draw.concrete(), "segments": segments, "load_cases": cases}
    return job | {"design": draw.design(), **more}


def _on_ground(draw, radius, height, is_tapered=False):
    thickness = round(0.22 + math.sqrt(radius * height) * draw.uniform(0.008, 0.02), 2)
    slab, ground = thickness + draw.size(0, 0.1), {"subgrade": draw.subgrade()}
    wall = _segment("wall", (radius, 0), (radius, height), thickness)
    if is_tapered:
        wall |= {"thickness_m": thickness + 0.1, "end_thickness_m": draw.size(0.22, 0.26)}
    segments = [_segment("slab", (0, 0), (radius, 0), slab, **ground), wall]
    if draw.random() < 0.6:
        tip = radius + draw.size(0.4, 1.2), 0
        segments.append(_segment("toe", (radius, 0), tip, slab, **ground))
    return segments


def _roofed(draw, segments, radius, height):
    """With a dome or a cone, on a ring."""
    thickness = draw.size(0.19, 0.24)
    dome = _dome("roof", radius, height, radius * draw.uniform(0.2, 0.35), thickness)
    cone = _segment("roof", (radius, height), (0, height + radius * draw.size(0.3, 0.5)), thickness)
    segments.append(draw.choice([dome, dome, cone]))
    return [_ring(draw, "eave", (radius, height), 0.35, 0.6)]


def domed(draw):
    radius, height = draw.size(5, 13), draw.size(4, 7)
    segments = _on_ground(draw, radius, height)
    rings = _roofed(draw, segments, radius, height)
    heat = {"uniform_celsius": draw.size(-10, 10), "difference_celsius": draw.size(2, 8)}
    sun = _case("T", "TEMPERATURE", {"segments": ["roof", "wall"], "temperature": heat})
    return _tank(draw, segments, height, *[sun] * (draw.random() < 0.6), rings=rings)


def tapered_and_backfilled(draw):
    radius, height = draw.size(6, 15), draw.size(4, 8)
    segments = _on_ground(draw, radius, height, is_tapered=True)
    earth = {"surface_z_m": height - draw.size(0.3, 2), "unit_weight_kn_m3": draw.size(16, 20)}
    earth["friction_angle_deg"] = draw.size(25, 38)
    loads = [{"segments": ["wall"], "earth": earth, "against_normal": True}]
    loads += [{"segments": ["toe"], "earth": earth}] * (len(segments) > 2)
    return _tank(draw, segments, height, _case("E", "EARTH", *loads))


def funnel(draw):
    """A cone that hangs from a ring under its wall."""
    radius, height = draw.size(3, 7), draw.size(2, 5)
    tip, thickness = (0, -radius * draw.size(0.5, 1)), draw.size(0.24, 0.36)
    cone = _segment("cone", tip, (radius, 0), thickness)
    cone |= draw.maybe(0.5, end_thickness_m=thickness + 0.1)
    segments = [cone, _segment("wall", (radius, 0), (radius, height), thickness)]
    supports = [{"point": point(radius, 0), "fixed": ["FREEDOM_Z"]}]
    rings = [_ring(draw, "knee", (radius, 0), 0.4, 0.8)]
    return _tank(draw, segments, height, rings=rings, supports=supports)


def intze(draw):
    radius = draw.size(5, 8)
    shaft = round(radius * draw.uniform(0.6, 0.72), 2)
    knee = round((radius - shaft) * draw.uniform(0.9, 1.2), 2)
    top = knee + draw.size(3.5, 6)
    segments = [
        _dome("floor", shaft, 0, shaft * draw.uniform(0.3, 0.4), draw.size(0.24, 0.32), True),
        _segment("cone", (shaft, 0), (radius, knee), draw.size(0.35, 0.5)),
        _segment("wall", (radius, knee), (radius, top), draw.size(0.24, 0.34)),
    ]
    rings = _roofed(draw, segments, radius, top)
    rings += [_ring(draw, "foot", (shaft, 0), 0.5, 0.8)]
    rings += [_ring(draw, "knee", (radius, knee), 0.5, 0.9)]
    supports = [{"point": point(shaft, 0), "fixed": ["FREEDOM_Z"]}]
    return _tank(draw, segments, top, rings=rings, supports=supports)


def prestressed(draw):
    """By tendons or by a band, perhaps with a foot that slides until it is stressed."""
    radius, height = draw.size(9, 16), draw.size(5, 8)
    segments, at_foot = _on_ground(draw, radius, height), 10 * radius * height * draw.size(0.5, 0.9)
    ends = {"start": point(radius, 0), "end": point(radius, height)}
    band = {"tendon_band": ends | {"force_kn_m": at_foot, "end_force_kn_m": at_foot / 5}}
    levels = [round(height * (1 - math.sqrt(1 - (n + 0.5) / 8)), 2) for n in range(8)]
    tendons = {"points": [point(radius, z) for z in levels], "force_kn": at_foot * height / 16}
    joint = {"segment": "wall", "point": point(radius, 0)}
    joint["released_for_prestress"] = ["FREEDOM_R", "FREEDOM_ROTATION"]
    more = draw.maybe(0.5, joints=[joint])
    if draw.random() < 0.5:
        more["rings"] = _roofed(draw, segments, radius, height)
    case = _case("P", "PRESTRESS", draw.choice([band, {"tendons": tendons}]))
    return _tank(draw, segments, height, case, **more)


FAMILIES = [domed, tapered_and_backfilled, funnel, intze, prestressed]
