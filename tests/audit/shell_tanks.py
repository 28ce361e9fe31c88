"""Random tanks of flat panels. Normals point outwards, and each load case is one action."""

import math

from tests.audit.jobs import CONCRETE_WEIGHT, WATER_WEIGHT

_FREE = ["EDGE_FREE"] * 3


def _point(x, y, z):
    return {"x_m": x, "y_m": y, "z_m": z}


def _panel(name, vertices, thickness, **more):
    points = [_point(*vertex) for vertex in vertices]
    return {"name": name, "vertices": points, "thickness_m": thickness, **more}


def _sides(plan):
    return list(zip(plan, [*plan[1:], plan[0]], strict=True))


def _walls(plan, height, thickness, **more):
    """The plan runs anticlockwise."""
    return [
        _panel(f"wall {number}", [(*a, 0), (*b, 0), (*b, height), (*a, height)], thickness, **more)
        for number, (a, b) in enumerate(_sides(plan))
    ]


def _base(plan, thickness, level=0, **more):
    return _panel("base", [(*corner, level) for corner in reversed(plan)], thickness, **more)


def _rectangle(length, width):
    return [(x * length / 2, y * width / 2) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def _case(name, kind, panels, **load):
    loads = [{"panels": [panel["name"] for panel in panels], **load}]
    return {"name": name, "type": f"ACTION_TYPE_{kind}", "loads": loads}


def _fluid(level, gradient):
    return {"surface_z_m": level, "gradient_kpa_m": gradient}


def _tank(draw, panels, height, *cases):
    liquid, wet = draw.liquid(height), [panel for panel in panels if panel["name"] != "roof"]
    fluid = _fluid(liquid["depth_m"], liquid["unit_weight_kn_m3"])
    always = [
        _case("G", "WEIGHT", panels, self_weight=True),
        _case("L", "LIQUID", wet, fluid=fluid),
    ]
    return {
        "concrete": draw.concrete(),
        "panels": panels,
        "load_cases": [*always, *cases],
        "design": draw.design(),
    }


def _earth(draw, walls, height):
    earth = {"surface_z_m": height, "unit_weight_kn_m3": draw.size(16, 20)}
    inside = _point(0, 0, height / 2)
    return _case(
        "E", "EARTH", walls, earth=earth | {"friction_angle_deg": 30}, towards_point=inside
    )


def l_shaped(draw):
    x, y, height = draw.size(6, 10), draw.size(6, 10), draw.size(3, 5.5)
    a, b = round(x * draw.uniform(0.45, 0.6), 2), round(y * draw.uniform(0.45, 0.6), 2)
    plan, thickness = [(0, 0), (x, 0), (x, b), (a, b), (a, y), (0, y)], draw.size(0.22, 0.32)
    base = _base(plan, thickness + 0.05, subgrade=draw.subgrade())
    return _tank(draw, [base, *_walls(plan, height, thickness)], height)


def polygon(draw):
    """Perhaps buried, with groundwater that would lift it once factored."""
    sides, radius, height = draw.choice([5, 6]), draw.size(3, 5), draw.size(3, 5.5)
    turns = [2 * math.pi * side / sides for side in range(sides)]
    plan = [(radius * math.cos(turn), radius * math.sin(turn)) for turn in turns]
    thickness = draw.size(0.24, 0.34)
    walls = _walls(plan, height, thickness)
    base, cases = _base(plan, thickness, subgrade=draw.subgrade()), []
    if draw.random() < 0.6:
        weight = CONCRETE_WEIGHT * thickness * (1 + 2 * height / radius / math.cos(turns[1] / 2))
        water = _fluid(round(draw.uniform(0.6, 0.85) * weight / WATER_WEIGHT, 2), -WATER_WEIGHT)
        cases = [_earth(draw, walls, height), _case("W", "GROUNDWATER", walls, fluid=water)]
        cases.append(_case("uplift", "GROUNDWATER", [base], fluid=water))
    return _tank(draw, [base, *walls], height, *cases)


def hopper(draw):
    """It hangs from the feet of its walls."""
    length, width, height = draw.size(4, 7), draw.size(4, 7), draw.size(2, 4)
    top, bottom = _rectangle(length, width), _rectangle(0.35 * length, 0.35 * width)
    level, thickness = -draw.size(1, 2.5), draw.size(0.22, 0.32)
    slopes = [
        _panel(f"slope {number}", [(*c, level), (*d, level), (*b, 0), (*a, 0)], thickness)
        for number, ((a, b), (c, d)) in enumerate(zip(_sides(top), _sides(bottom), strict=True))
    ]
    walls = _walls(top, height, thickness, supports=["EDGE_SIMPLE", *_FREE])
    return _tank(draw, [_base(bottom, thickness, level), *slopes, *walls], height)


def roof_on_columns(draw):
    """Its walls stand on rock."""
    count, bay, height = draw.choice([1, 2]), draw.size(3.5, 5), draw.size(3, 4.5)
    plan = _rectangle((count + 1) * bay, 2 * draw.size(3.5, 5))
    walls = _walls(plan, height, draw.size(0.22, 0.32), supports=["EDGE_CLAMPED", *_FREE])
    roof = _panel("roof", [(*corner, height) for corner in plan], draw.size(0.22, 0.3))
    cases = [_case("Q", "LIVE_LOAD", [roof], pressure_kpa=-draw.size(2, 10))]
    if draw.random() < 0.5:
        heat = {"difference_celsius": draw.size(3, 10)}
        cases.append(_case("T", "TEMPERATURE", [roof], temperature=heat))
    size = draw.size(0.3, 0.5)
    footprint = draw.choice([{"diameter_m": size}, {"size_x_m": size, "size_y_m": size + 0.1}])
    places = [_point(bay * (number - (count - 1) / 2), 0, height) for number in range(count)]
    supports = [{"point": at, "fixed": ["FREEDOM_Z"], "footprint": footprint} for at in places]
    return _tank(draw, [*walls, roof], height, *cases) | {"supports": supports}


FAMILIES = [l_shaped, polygon, hopper, roof_on_columns]
