"""Random structures with beams, columns and piles. Each load case is one action.

The torsion of a `spandrel` is needed: a bracket or a slab counts on it.
"""

from itertools import pairwise, product

from tests.audit.shell_tanks import _FREE, _base, _case, _panel, _point, _rectangle, _tank, _walls

_PINNED = [f"FREEDOM_{name}" for name in ("X", "Y", "Z", "RZ")]
_FIXED = [*_PINNED, "FREEDOM_RX", "FREEDOM_RY"]
_WEIGHT = {"name": "G", "type": "ACTION_TYPE_WEIGHT", "loads": [{"self_weight": True}]}


def _member(name, start, end, section, **more):
    return {"name": name, "start": _point(*start), "end": _point(*end), **section, **more}


def _section(draw, low, high):
    sides = {"width_m": draw.size(low, high), "depth_m": draw.size(low, high)}
    return draw.choice([sides, {"diameter_m": draw.size(low + 0.05, high + 0.05)}])


def _beam(draw, span):
    return {"width_m": draw.size(0.25, 0.35), "depth_m": round(span / draw.uniform(8, 11), 2)}


def _columns(plan, foot, head, section):
    return [_member(f"column {n}", (*at, foot), (*at, head), section) for n, at in enumerate(plan)]


def _footings(plan, level, fixed=_FIXED):
    return [
        {"point": _point(*at, level), "fixed": fixed, "tension_capacity_kn": 500} for at in plan
    ]


def _ring_of_beams(name, plan, level, section):
    return [
        _member(f"{name} {number}", (*a, level), (*b, level), section)
        for number, (a, b) in enumerate(pairwise([*plan, plan[0]]))
    ]


def _with_members(tank, members, supports=()):
    cases = [_WEIGHT, *tank["load_cases"][1:]]
    return tank | {"load_cases": cases, "members": members, "supports": list(supports)}


def _dry(draw, panels, members, supports, *cases):
    job = {"concrete": draw.concrete(), "panels": panels, "load_cases": [_WEIGHT, *cases]}
    return _with_members(job | {"design": draw.design()}, members, supports)


def _wind(draw, panel, pressure):
    """Along x, and perhaps partly along y."""
    load = {"x_kpa": pressure, "y_kpa": draw.choice([0, 0.7]) * pressure}
    return _case("V", "WIND", [panel], area_load=load)


def roof_on_columns(draw):
    """They stand in the liquid, and the walls brace them."""
    count, bay, height = draw.choice([1, 2]), draw.size(4, 5.5), draw.size(3.5, 4.8)
    plan = _rectangle((count + 1) * bay, 2 * draw.size(3.5, 4.5))
    walls = _walls(plan, height, draw.size(0.3, 0.38), supports=["EDGE_CLAMPED", *_FREE])
    roof = _panel("roof", [(*corner, height) for corner in plan], draw.size(0.26, 0.32))
    live = _case("Q", "LIVE_LOAD", [roof], pressure_kpa=-draw.size(10, 25))
    places = [(bay * (number - (count - 1) / 2), 0) for number in range(count)]
    columns = _columns(places, 0, height, _section(draw, 0.19, 0.25))
    feet = _footings(places, 0, draw.choice([_FIXED, _PINNED]))
    return _with_members(_tank(draw, [*walls, roof], height, live), columns, feet)


def slab_on_beams(draw):
    """A platform that sways."""
    length, width, height = draw.size(4.5, 7), draw.size(4, 6), draw.size(2.8, 3.8)
    plan = _rectangle(length, width)
    slab = _panel("slab", [(*corner, height) for corner in plan], draw.size(0.2, 0.25))
    members = _columns(plan, 0, height, _section(draw, 0.35, 0.45))
    members += _ring_of_beams("spandrel", plan, height, _beam(draw, length))
    live = _case("Q", "LIVE_LOAD", [slab], pressure_kpa=-draw.size(5, 20))
    wind = _wind(draw, slab, draw.size(0.5, 2))
    return _dry(draw, [slab], members, _footings(plan, 0), live, wind)


def elevated_box(draw):
    """On two or three storeys of columns and bracing beams."""
    length, width, height = draw.size(3.5, 5), draw.size(3.5, 5), draw.size(2.2, 3)
    plan, thickness = _rectangle(length, width), draw.size(0.24, 0.3)
    storeys, storey = draw.choice([2, 3]), draw.size(3, 4)
    foot, walls = round(-storeys * storey, 2), _walls(plan, height, thickness)
    members, brace = _columns(plan, foot, 0, _section(draw, 0.4, 0.5)), _beam(draw, 5.2)
    for level in range(1, storeys):
        members += _ring_of_beams(f"brace {level}", plan, round(-level * storey, 2), brace)
    wind = _wind(draw, walls[3], draw.size(1.5, 4))
    tank = _tank(draw, [_base(plan, thickness), *walls], height, wind)
    return _with_members(tank, members, _footings(plan, foot))


def piled_slab(draw):
    """The piles stand in from its edges, and their heads are clear of firm ground."""
    bay, rows, length = draw.size(2.5, 3.5), draw.choice([2, 3]), draw.size(8, 14)
    plan = _rectangle(rows * bay, 2 * bay)
    slab = _panel("slab", [(*corner, 0) for corner in plan], draw.size(0.3, 0.4))
    pressure, section = draw.size(25, 60), _section(draw, 0.3, 0.45)
    bed = {"start_m": draw.size(0, 2), "lateral_kn_m2": draw.size(4e3, 2e4), "axial_kn_m2": 2e4}
    capacity = {"compression_kn": round((pressure + 15) * bay**2 * draw.uniform(1, 1.25))}
    capacity["lateral_kn"] = capacity["compression_kn"]  # Ample, since it is not audited.
    places = product([bay * (row - (rows - 1) / 2) for row in range(rows)], [-bay / 2, bay / 2])
    piles = [
        _member(f"pile {n}", (*at, 0), (*at, -length), section, beds=[bed], pile_capacity=capacity)
        for n, at in enumerate(places)
    ]
    live = _case("Q", "LIVE_LOAD", [slab], pressure_kpa=-pressure)
    return _dry(draw, [slab], piles, [], live, _wind(draw, slab, draw.size(1, 4)))


def pipe_bridge(draw):
    """A portal whose beam carries a pipe on a bracket."""
    span, height, reach = draw.size(5, 7), draw.size(2.5, 4), draw.size(1.2, 1.8)
    plan, at = [(0, 0), (span, 0)], round(span * draw.uniform(0.42, 0.5), 2)
    sides = {"width_m": draw.size(0.35, 0.45), "depth_m": draw.size(0.5, 0.7)}
    section = draw.choice([sides, sides, {"diameter_m": draw.size(0.5, 0.65)}])
    members = _columns(plan, 0, height, _section(draw, 0.4, 0.55))
    members.append(_member("spandrel", (0, 0, height), (span, 0, height), section))
    tip = at, reach, height
    members.append(_member("bracket", (at, 0, height), tip, {"width_m": 0.3, "depth_m": 0.38}))
    pipe = {"point": _point(*tip), "z_kn": -draw.size(30, 70), "y_kn": draw.size(0, 25)}
    deck = {"members": ["spandrel"], "member_load": {"z_kn_m": -draw.size(5, 50)}}
    live = {"name": "Q", "type": "ACTION_TYPE_LIVE_LOAD", "loads": [{"point_load": pipe}, deck]}
    return _dry(draw, [], members, _footings(plan, 0), live)


def walkway(draw):
    """A slab that cantilevers from a beam."""
    span, height, reach = draw.size(4, 6), draw.size(2.5, 3.5), draw.size(1.2, 2)
    plan = [(0, 0), (span, 0), (span, reach), (0, reach)]
    slab = _panel("slab", [(*corner, height) for corner in plan], draw.size(0.19, 0.24))
    sides = {"width_m": draw.size(0.3, 0.45), "depth_m": draw.size(0.5, 0.7)}
    members = _columns(plan[:2], 0, height, _section(draw, 0.4, 0.5))
    members.append(_member("spandrel", (0, 0, height), (span, 0, height), sides))
    live = _case("Q", "LIVE_LOAD", [slab], pressure_kpa=-draw.size(3, 10))
    return _dry(draw, [slab], members, _footings(plan[:2], 0), live)


FAMILIES = [roof_on_columns, slab_on_beams, elevated_box, piled_slab, pipe_bridge, walkway]
