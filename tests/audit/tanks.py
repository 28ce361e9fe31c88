"""Seeded random jobs of every kind, in the proportions that an engineer would try."""

import math
import random

from tests.audit import member_tanks, revolution_tanks, shell_tanks
from tests.audit.jobs import CONCRETE_WEIGHT, WATER_WEIGHT

_LATER_KINDS = [
    (20_000, "revolution", revolution_tanks.FAMILIES),
    (10_000, "members", member_tanks.FAMILIES),
]
"""Each has its own seeds from there up, so that a new kind changes no other tank."""
SEEDS = [*range(200), *range(10_000, 10_036), *range(20_000, 20_030)]


class Draw(random.Random):
    def __init__(self, seed):
        super().__init__(seed)
        # Each family meets both standards in turn.
        self.is_en = (seed + seed // len(FAMILIES)) % 2 == 1

    def size(self, low, high):
        return round(self.uniform(low, high), 2)

    def maybe(self, chance, **fields):
        return fields if self.random() < chance else {}

    def concrete(self):
        return {"fck_mpa": self.choice([30, 35, 35, 40, 40, 45, 50, 60, 70])}

    def design(self):
        """Steel against restraint would hide a shortfall under load, so half go without it."""
        found = self._rules()
        found["rules"] |= self.maybe(0.5, restraint={"kind": "KIND_NONE"})
        return found

    def _rules(self):
        if self.is_en:
            exposure = self.choice(["XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XS1"])
            rules = {"standard": "STANDARD_EN_1992", "exposure": f"EXPOSURE_{exposure}"}
            rules["tightness_class"] = self.choice([0, 0, 0, 1, 1, 1, 1, 2, 3])
            return {"rules": rules, "fyk_mpa": self.choice([400, 500, 500, 600])}
        rules = {"standard": f"STANDARD_NBR_6118_{self.choice([2014, 2023])}"}
        rules["exposure_class"] = self.choice([1, 2, 2, 2, 3, 3, 3, 4])
        return {"rules": rules, "fyk_mpa": self.choice([500, 500, 500, 600])}

    def liquid(self, height):
        depth = round(height * self.uniform(0.8, 1), 2)
        return {"depth_m": depth, "unit_weight_kn_m3": self.choice([10, 10, 11, 12])}

    def subgrade(self):
        return {"modulus_kn_m3": round(10 ** self.uniform(4, 5)), "compression_only": True}

    def soil(self, height):
        soil = {"unit_weight_kn_m3": self.size(16, 20), "height_m": height}
        soil["friction_angle_deg"] = self.size(25, 38)
        return soil | self.maybe(0.4, surcharge_kpa=self.size(3, 15))

    def lid(self, span):
        return {
            "thickness_m": round(0.14 + span * self.uniform(0.01, 0.02), 2),
            "joint": self.choice(["JOINT_HINGED", "JOINT_MONOLITHIC"]),
            "finishes_kpa": self.size(0, 2),
            "live_load_kpa": self.size(0.5, 5),
        }


def _box(draw, longest=12, tallest=6):
    height, length = draw.size(2.5, tallest), draw.size(4, longest)
    wall = round(0.19 + height * draw.uniform(0.005, 0.035), 2)
    return {
        "length_m": length,
        "width_m": draw.size(3.5, length),
        "height_m": height,
        "wall_thickness_m": wall,
        "base_thickness_m": round(wall + draw.uniform(-0.02, 0.08), 2),
        "base_finishes_kpa": draw.size(0, 1.5),
        "concrete": draw.concrete(),
        "liquid": draw.liquid(height),
        "methods": ["METHOD_FEM"],
        "design": draw.design(),
    }


def box_on_ground(draw):
    tank = _box(draw) | {"subgrade": draw.subgrade()}
    tank |= draw.maybe(0.3, base_overhang_m=draw.size(0.3, 0.8))
    return tank | draw.maybe(0.5, lid=draw.lid(tank["width_m"]))


def box_with_cells(draw):
    tank = _box(draw, 11, 4.5) | {"subgrade": draw.subgrade()}
    tank["dividing_walls"] = [{"x_m": round(tank["length_m"] * draw.uniform(0.35, 0.65), 2)}]
    if draw.random() < 0.2:
        return tank | {"dividing_walls": [*tank["dividing_walls"], {"y_m": tank["width_m"] / 2}]}
    return tank | draw.choice([{}, {"lid": draw.lid(4)}, {"soil": draw.soil(tank["height_m"])}])


def _table_that_cannot_lift(weight, thickness):
    """A height of groundwater whose factored uplift stays below this weight on each m²."""
    return round(0.6 * weight / WATER_WEIGHT - thickness / 2, 2)


def buried_box(draw):
    tank = _box(draw, 8) | {"subgrade": draw.subgrade()}
    height, length, width = tank["height_m"], tank["length_m"], tank["width_m"]
    tank["soil"] = draw.soil(height)
    if draw.random() < 0.6:
        tank["lid"] = draw.lid(width + 3) | draw.maybe(0.6, earth_depth_m=draw.size(0.3, 1.5))
    if draw.random() < 0.7:
        walls = 2 * (length + width) * height * tank["wall_thickness_m"] / (length * width)
        weight = CONCRETE_WEIGHT * (walls + tank["base_thickness_m"])
        table = _table_that_cannot_lift(weight, tank["base_thickness_m"])
        tank["soil"]["groundwater_height_m"] = min(table, height)
    return tank


def box_on_columns(draw):
    tank = _box(draw, 7, 4) | {"columns": {"width_m": draw.size(0.4, 0.6)}}
    return tank | draw.maybe(0.6, lid=draw.lid(tank["width_m"]))


def box_by_plates(draw):
    tank = draw.choice([box_on_columns, buried_box, box_on_ground])(draw)
    tank.pop("base_overhang_m", None)
    return tank | {"methods": ["METHOD_ISOLATED_PLATES"], "plate_method": draw.choice([1, 1, 2, 3])}


def cylinder(draw, radii=(4, 14), heights=(3, 7)):
    radius, height = draw.size(*radii), draw.size(*heights)
    wall = round(0.2 + math.sqrt(radius * height) * draw.uniform(0.005, 0.02), 2)
    base = draw.choice(["SLIDING", "HINGED", "FIXED", "MONOLITHIC", "MONOLITHIC", "MONOLITHIC"])
    tank = {"radius_m": radius, "height_m": height, "wall_thickness_m": wall}
    tank |= {"concrete": draw.concrete(), "base": f"WALL_BASE_{base}", "design": draw.design()}
    tank |= {"liquid": draw.liquid(height)} | draw.maybe(0.4, soil=draw.soil(height - 0.5))
    if base == "MONOLITHIC":
        slab = round(wall + draw.uniform(0, 0.15), 2)
        tank["slab"] = {"thickness_m": slab, "subgrade": draw.subgrade()}
        if "soil" in tank:
            weight = CONCRETE_WEIGHT * (slab + 2 * wall * height / radius)
            tank["soil"]["groundwater_height_m"] = _table_that_cannot_lift(weight, slab)
    return tank


def prestressed_cylinder(draw):
    tank = cylinder(draw, (10, 22), (5, 9)) | {"concrete": {"fck_mpa": draw.choice([40, 45, 50])}}
    force = draw.size(450, 900)
    jacking = {"force_kn": 1.4 * force, "area_mm2": force, "friction_coefficient": 0.07}
    jacking["wobble_coefficient"] = 0.001
    capacity = draw.choice([{"tendon_force_kn": force}, {"jacking": jacking}])
    return tank | {"prestress": capacity | {"residual_compression_mpa": draw.size(0, 1)}}


def section(draw):
    h = draw.size(0.2, 0.7)
    moment = draw.choice([0.1, 1, 1]) * draw.size(200, 1500) * h**2
    force, factor = draw.choice([0, 1, 1, -2]) * draw.size(100, 1200) * h, draw.size(1.35, 2)
    return {
        "thickness_m": h,
        "concrete": draw.concrete(),
        "design_moment_knm_m": factor * moment,
        "design_axial_force_kn_m": factor * force,
        "design_shear_kn_m": draw.size(200, 1100) * h,
        "service_moment_knm_m": moment,
        "service_axial_force_kn_m": force,
        **draw.design(),
        **draw.maybe(0.6, liquid_head_m=draw.size(1, 8)),
    }


def deep_beam(draw):
    span, scheme = draw.size(3, 8), draw.choice(["SINGLE", "CONTINUOUS", "CANTILEVER"])
    return {
        "span_m": span / 2 if scheme == "CANTILEVER" else span,
        "height_m": round(span * draw.uniform(0.5, 1.1), 2),
        "thickness_m": draw.size(0.18, 0.35),
        "support_width_m": draw.size(0.4, 0.7),
        "concrete": draw.concrete(),
        "top_load_kn_m": draw.size(20, 120),
        "bottom_load_kn_m": draw.size(30, 200),
        "scheme": f"SCHEME_{scheme}",
        **draw.design(),
    }


_BOXES = [box_on_ground, box_with_cells, buried_box, box_on_columns, box_by_plates]
FAMILIES = [("box_tank", family) for family in (*_BOXES, box_on_ground, buried_box, box_by_plates)]
FAMILIES += [("shell", family) for family in shell_tanks.FAMILIES]
FAMILIES += [("cylinder", family) for family in (cylinder, prestressed_cylinder)] * 2
FAMILIES += [("cylinder", cylinder), ("section", section), ("section", section)]
FAMILIES += [("deep_beam", deep_beam)]


def random_tank(seed):
    """Its kind and its job. The kind `members` is a shell that has some."""
    draw = Draw(seed)
    for first, kind, families in _LATER_KINDS:
        if seed >= first:
            turn, number = divmod(seed - first, len(families))
            draw.is_en = (turn + number) % 2 == 1
            return kind, families[number](draw)
    kind, family = FAMILIES[seed % len(FAMILIES)]
    return kind, family(draw)
