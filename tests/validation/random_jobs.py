"""Seeded jobs of every kind, with each field within its limits, however odd the whole."""

import math
import random

from tests.unit.panels.building import line, panel, point, wall

BASES = ["WALL_BASE_SLIDING", "WALL_BASE_HINGED", "WALL_BASE_FIXED"]
STANDARDS = ["STANDARD_NBR_6118_2023", "STANDARD_NBR_6118_2014", "STANDARD_EN_1992"]


class Draw(random.Random):
    def between(self, low, high):
        """Evenly on a logarithmic scale."""
        return low * (high / low) ** self.random()

    def signed(self, low, high):
        return self.choice([-1, 1]) * self.between(low, high)

    def maybe(self, chance, **fields):
        return fields if self.random() < chance else {}

    def concrete(self):
        return {"fck_mpa": self.randrange(20, 95, 5), "poisson_ratio": self.choice([0, 0.2, 0.3])}

    def rules(self):
        return {
            "standard": self.choice(STANDARDS),
            **self.maybe(0.6, cover_mm=self.between(15, 70)),
        }

    def subgrade(self):
        return {"modulus_kn_m3": self.between(1e3, 1e7), "compression_only": self.random() < 0.8}

    def soil(self, height):
        return {
            "unit_weight_kn_m3": self.between(14, 22),
            "height_m": height * self.choice([1, self.between(0.1, 1)]),
            "friction_angle_deg": self.uniform(15, 45),
            **self.maybe(0.4, groundwater_height_m=height * self.between(0.05, 1)),
            **self.maybe(0.3, surcharge_kpa=self.between(1, 50)),
        }


def plate(draw):
    x = draw.between(0.3, 30)
    y = x * draw.between(0.2, 5)
    edges = ["EDGE_FREE", "EDGE_SIMPLE", "EDGE_CLAMPED"]
    return {
        "length_x_m": x,
        "length_y_m": y,
        "thickness_m": min(x, y) / draw.between(4, 60) + 0.005,
        "concrete": draw.concrete(),
        "edges": {side: draw.choice(edges) for side in ("x0", "x1", "y0", "y1")},
        "pressures": [
            {
                "start_kpa": (start := draw.signed(0.1, 300)),
                "end_kpa": draw.choice([0, start, draw.signed(0.1, 300)]),
                "extent_m": y * draw.choice([1, draw.between(0.01, 1)]),
            }
            for _ in range(draw.choice([1, 1, 2, 3]))
        ],
        "method": draw.choice([1, 2, 3]),
    }


def box_tank(draw):
    length, width, height = draw.between(1, 30), draw.between(1, 15), draw.between(0.8, 10)
    lid = {"thickness_m": draw.between(0.08, 0.4), "joint": draw.choice([1, 2]), "live_load_kpa": 2}
    tank = {
        "length_m": length,
        "width_m": width,
        "height_m": height,
        "wall_thickness_m": draw.between(0.1, 0.6),
        "base_thickness_m": draw.between(0.1, 0.8),
        "concrete": draw.concrete(),
        "liquid": {"depth_m": height * draw.choice([1, draw.between(0.02, 1)])},
        "plate_method": draw.choice([1, 2, 3]),
        "mesh_refinement": 0.5,
        **draw.maybe(0.6, lid=lid),
        **draw.maybe(0.2, dividing_walls=[{"x_m": length * draw.uniform(0.2, 0.8)}]),
        **draw.maybe(0.2, base_overhang_m=draw.between(0.1, 2)),
        **draw.maybe(0.3, design={"rules": draw.rules()}),
    }
    if draw.random() < 0.25:
        return tank | {"columns": {"width_m": draw.between(0.15, 0.45)}}
    ground = draw.maybe(0.6, soil=draw.soil(height)) | draw.maybe(0.4, stability={})
    return tank | ground | {"subgrade": draw.subgrade()}


def shell(draw):
    """Walls on some sides of a polygonal slab, convex or not, anywhere in space."""
    sides, radius, height = draw.randint(3, 7), draw.between(1.5, 8), draw.between(1, 6)
    x, y, z = (draw.choice([0, draw.signed(1, 1e6)]) for _ in range(3))
    corners = []
    for side in range(sides):
        angle = 2 * math.pi * (side + draw.uniform(-0.2, 0.2)) / sides
        reach = radius * draw.uniform(0.55, 1)
        corners.append((x + reach * math.cos(angle), y + reach * math.sin(angle)))
    hole = [(x + radius / 12 * a, y + radius / 12 * b, z) for a, b in ((-1, -1), (1, -1), (0, 1))]
    held = {"supports": "".join(draw.choices("FSC", k=sides))}
    held = draw.choice([held, {"subgrade": draw.subgrade()}]) | draw.maybe(0.3, openings=[hole])
    panels = [panel("base", [(*at, z) for at in corners], draw.between(0.15, 0.6), **held)]
    for side in draw.sample(range(sides), draw.randint(0, sides)):
        vertices = wall(corners[side - 1], corners[side], z + height, z)
        panels.append(panel(f"wall {side}", vertices, draw.between(0.12, 0.4)))
    top = point((*corners[0], z + height))
    extras = [
        {"fluid": {"surface_z_m": z + height * draw.random(), "gradient_kpa_m": 10}},
        {"panels": ["base"], "pressure_kpa": draw.signed(1, 30)},
        {"temperature": {"uniform_celsius": 15, "difference_celsius": draw.signed(1, 20)}},
        {"line_load": {"line": line(*[(*at, z) for at in corners[:2]]), "z_kn_m": -20}},
        {"point_load": {"point": top | {"z_m": z}, "x_kn": 10, "z_kn": -50}},
    ]
    return {
        "concrete": draw.concrete(),
        "panels": panels,
        "load_cases": [
            {"name": "weight", "loads": [{"self_weight": True}]},
            {"name": "more", "loads": [{"self_weight": True}, *draw.sample(extras, 2)]},
        ],
        "mesh_refinement": 0.5,
        **draw.maybe(0.15, hinges=[{"panel": panels[-1]["name"]}]),
        **draw.maybe(0.3, hand_method={}),
        **draw.maybe(0.2, design={"rules": draw.rules()}),
    }


def cylinder(draw):
    tank = plain_cylinder(draw)
    return tank if tank.get("method") == 2 or draw.random() < 0.5 else with_additions(draw, tank)


def with_additions(draw, tank):
    """Some of a toe, a taper, a roof, temperature, a late joint and wind."""
    radius, thickness = tank["radius_m"], tank["wall_thickness_m"]
    ring = {"width_m": draw.between(0.3, 1), "depth_m": draw.between(0.3, 1)}
    ring |= draw.maybe(0.4, tendon_count=draw.randint(1, 3), tendon_force_kn=draw.between(50, 500))
    shape = draw.choice(["SHAPE_FLAT", "SHAPE_CONE", "SHAPE_DOME"])
    roof = {
        "shape": shape,
        "thickness_m": draw.between(0.12, 0.4),
        "rise_m": radius * draw.between(0.1, 1) * (shape != "SHAPE_FLAT"),
        "joint": draw.choice(["JOINT_MONOLITHIC", "JOINT_HINGED", "JOINT_SLIDING"]),
        **draw.maybe(0.5, finishes_kpa=draw.between(0.1, 3), live_load_kpa=draw.between(0.1, 3)),
        **draw.maybe(0.6, ring=ring),
    }
    seasons = {
        name: {"uniform_celsius": draw.signed(1, 30), "difference_celsius": draw.signed(1, 20)}
        for name in draw.sample(["summer", "winter"], draw.randint(1, 2))
    }
    may_slide = tank["base"] != "WALL_BASE_SLIDING" and ("tendons" in tank or "prestress" in tank)
    return tank | {
        "slab": tank["slab"] | draw.maybe(0.5, overhang_m=draw.between(0.05, 2)),
        **draw.maybe(0.4, top_thickness_m=thickness * draw.between(0.5, 1)),
        **draw.maybe(0.6, roof=roof),
        **draw.maybe(0.3, temperature=seasons),
        **draw.maybe(0.3, wind={"speed_m_s": draw.between(20, 50)}),
        **draw.maybe(0.5 * may_slide, slides_during_stressing=True),
    }


def plain_cylinder(draw):
    height = draw.between(1, 25)
    tendon = {"height_m": height * draw.random(), "force_kn": draw.between(50, 2000)}
    tank = {
        "radius_m": draw.between(1, 60),
        "height_m": height,
        "wall_thickness_m": draw.between(0.1, 0.8),
        "concrete": draw.concrete(),
        "base": draw.choice([*BASES, "WALL_BASE_MONOLITHIC"]),
        "slab": {"thickness_m": draw.between(0.1, 0.8), "subgrade": draw.subgrade()},
        "liquid": {"depth_m": height * draw.choice([1, draw.between(0.1, 1)])},
        "profile_points": 2001,
        **draw.maybe(0.4, soil=draw.soil(height)),
        **draw.maybe(0.3, stability={}),
        **draw.maybe(0.3, design={"rules": draw.rules()}),
    }
    if tank["base"] not in BASES:
        tank["method"] = draw.choice([1, 1, 2])
    prestress = {"tendon_force_kn": draw.between(100, 2000), "residual_compression_mpa": 0.5}
    return tank | draw.choice([{}, {}, {"tendons": [tendon]}, {"prestress": prestress}])


def collapse(draw):
    return {
        "radius_m": draw.between(0.5, 100),
        "height_m": draw.between(0.5, 50),
        "base": draw.choice(BASES),
        "pressure_kpa": draw.signed(1, 500),
        "capacity": {
            "hoop_tension_kn_m": draw.between(10, 1e4),
            "hoop_compression_kn_m": draw.between(10, 1e5),
            "inner_moment_knm_m": draw.choice([0, 1, 1, 1]) * draw.between(1, 1e3),
            "outer_moment_knm_m": draw.choice([0, 1, 1, 1]) * draw.between(1, 1e3),
        },
    }


def section(draw):
    moment, axial = (draw.choice([0, 1, 1]) * draw.signed(1, most) for most in (2e3, 5e3))
    service = {"service_moment_knm_m": moment / 1.4, "service_axial_force_kn_m": axial / 1.4}
    return {
        "thickness_m": draw.between(0.08, 2),
        "concrete": draw.concrete(),
        "rules": draw.rules(),
        "design_moment_knm_m": moment,
        "design_axial_force_kn_m": axial,
        **draw.maybe(0.6, design_shear_kn_m=draw.between(1, 1e3)),
        **draw.maybe(0.7, **service),
        **draw.maybe(0.5, liquid_head_m=draw.between(0.5, 30)),
        **draw.maybe(0.3, bars={"diameter_mm": draw.between(5, 32), "spacing_cm": 12}),
    }


def deep_beam(draw):
    span = draw.between(1, 20)
    return {
        "span_m": span,
        "height_m": span * draw.between(0.25, 3),
        "thickness_m": draw.between(0.1, 0.6),
        "support_width_m": draw.between(0.1, 0.45),
        "concrete": draw.concrete(),
        "top_load_kn_m": draw.between(1, 2000),
        "bottom_load_kn_m": draw.choice([0, draw.between(1, 2000)]),
        "scheme": draw.choice([1, 2, 3]),
        "rules": {"standard": draw.choice(STANDARDS)},
    }


def revolution(draw):
    """A tank with a flat or conical floor, and perhaps a toe, a ring beam and a roof."""

    def at(r, z):
        return {"r_m": r, "z_m": z}

    def segment(name, start, end, **more):
        thickness = draw.between(0.08, 0.6)
        taper = draw.maybe(0.25, end_thickness_m=thickness * draw.between(0.7, 1.4))
        return {"name": name, "start": start, "end": end, "thickness_m": thickness, **taper, **more}

    radius, height = draw.between(1, 40), draw.between(1, 20)
    foot, eave = at(radius, 0), at(radius, height)
    ground = draw.maybe(0.6, subgrade=draw.subgrade())
    segments = [
        segment("floor", at(0, -radius * draw.choice([0, 0, 0.05, 0.6])), foot, **ground),
        segment("wall", foot, eave),
    ]
    if ground and draw.random() < 0.4:
        segments.append(segment("toe", foot, at(radius + draw.between(0.2, 2), 0), **ground))
    if draw.random() < 0.6:
        rise = radius * draw.between(0.05, 0.8)
        dome = draw.maybe(0.6, via=at(radius / 2, height + 0.8 * rise))
        segments.append(segment("roof", eave, at(0, height + rise), **dome))
    fluid = {"surface_z_m": height * draw.between(0.3, 1), "gradient_kpa_m": 10}
    earth = {"surface_z_m": height / 2, "unit_weight_kn_m3": 18, "friction_angle_deg": 30}
    earth |= draw.maybe(0.4, groundwater_z_m=height * draw.between(0.02, 0.3))
    tendons = {"points": [at(radius, height * n / 4) for n in (1, 2, 3)], "force_kn": 200}
    others = [
        {"segments": ["floor", "wall"], "earth": earth, "against_normal": True},
        {"temperature": {"uniform_celsius": draw.signed(1, 20), "difference_celsius": 10}},
        {"tendons": tendons},
    ]
    loads = [{"self_weight": True}, {"segments": ["floor", "wall"], "fluid": fluid}]
    ring = {"name": "eave", "centre": eave, "width_m": 0.4, "depth_m": draw.between(0.2, 1)}
    hinge = {"segment": "wall", "point": foot, "released": ["FREEDOM_ROTATION"]}
    return {
        "concrete": draw.concrete(),
        "segments": segments,
        "supports": [] if ground else [{"point": foot, "fixed": ["FREEDOM_Z"]}],
        "load_cases": [{"name": "all", "loads": loads + draw.sample(others, draw.randrange(3))}],
        "theory": draw.randrange(3),
        "profile_points": 801,
        **draw.maybe(0.4, rings=[ring]),
        **draw.maybe(0.2, joints=[hinge]),
        **draw.maybe(0.15, design={"rules": draw.rules()}),
    }


def random_job(kind, seed):
    """Its fields. Each kind has a function of its name here."""
    return {kind: globals()[kind](Draw(f"{kind} {seed}"))}
