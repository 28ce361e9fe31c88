"""Seeded boxes with the fields that make them shells, and their loads summed by hand."""

import math
import random

SIDES = ("south", "north", "west", "east")
SUPPORTS = ("subgrade", "frame", "piles")


def random_box(seed):
    rng = random.Random(seed)

    def between(low, high):
        return round(rng.uniform(low, high), 2)

    def sometimes():
        return rng.random() < 0.5

    length, width, height = between(6, 9), between(4, 6), between(2.5, 3.5)
    box = {
        "length_m": length,
        "width_m": width,
        "height_m": height,
        "wall_thickness_m": between(0.2, 0.3),
        "base_thickness_m": between(0.25, 0.35),
        "base_finishes_kpa": between(0, 1),
        "concrete": {"fck_mpa": 40},
        "liquid": {"depth_m": between(1.5, height)},
        "wall_thicknesses": {f"{side}_m": between(0.2, 0.4) for side in SIDES if sometimes()},
        "openings": [],
    }
    hatch = {"size_x_m": 0.6, "size_y_m": 0.5, "cover_kn": between(0, 2)}
    if seed % 4:
        joint = rng.choice(["JOINT_HINGED", "JOINT_MONOLITHIC"])
        box["lid"] = {"thickness_m": 0.2, "joint": joint, "live_load_kpa": between(0.5, 3)}
        if sometimes():
            box["lid_columns"] = {"count_x": 1, "count_y": 1, "section": {"width_m": 0.25}}
        if sometimes():
            box["openings"].append({"panel": "lid", "x_m": 0.8, "y_m": 0.9} | hatch)
        if sometimes():
            box["wheel"] = {"load_kn": between(10, 40), "contact_m": rng.choice([0.2, 1.0])}
    if sometimes():
        box["openings"].append({"panel": f"wall_{rng.choice(SIDES)}", "x_m": 1.2, "y_m": 1} | hatch)
    if sometimes():
        box["dividing_walls"] = [{"x_m": between(2.5, 3.5)}]
    if sometimes():
        box["sump"] = {"x_m": length - 1.2, "y_m": 1.2, "size_x_m": 1, "size_y_m": 0.8}
        box["sump"]["depth_m"] = between(0.4, 0.7)
    if sometimes():
        box["temperature"] = {"summer_celsius": between(1, 5), "winter_celsius": between(1, 5)}
    support = SUPPORTS[seed % 3]
    if support == "frame":
        box["frame"] = {
            "height_m": between(4, 8),
            "count_x": rng.choice([2, 3]),
            "column": rng.choice([{"width_m": 0.4, "depth_m": 0.5}, {"diameter_m": 0.5}]),
            "bracing_levels": 1,
            "bracing_beam": {"width_m": 0.2, "depth_m": 0.5},
            "pinned_feet": sometimes(),
        }
        box["wind"] = {"speed_m_s": between(30, 45)}
        return box
    if support == "piles":
        box["piles"] = {"count_x": 3, "diameter_m": 0.4, "length_m": between(6, 12)}
        box["piles"] |= {"lateral_kn_m2": 1e4, "axial_kn_m2": 2e4, "toe_spring_kn_m": 1e5}
        box["piles"]["capacity"] = {"compression_kn": 900, "tension_kn": 100}
    else:
        box["subgrade"] = {"modulus_kn_m3": between(1e4, 5e4)}
        box["stability"] = {"friction_angle_deg": 30}
    box["base_overhang_m"] = rng.choice([0, 0.5])
    box["soil"] = {"unit_weight_kn_m3": 18, "height_m": 2, "earth_pressure_coefficient": 0.5}
    box["soil"] |= {"groundwater_height_m": rng.choice([0, 0.8]), "surcharge_kpa": between(0, 5)}
    box["fill_heights"] = {f"{side}_m": between(1.2, 2.4) for side in SIDES if sometimes()}
    return box


def weight_when_empty(box):
    """Downwards on the mid-surfaces, less the uplift, with the live load and the surcharge."""
    length, width, height = box["length_m"], box["width_m"], box["height_m"]
    toe, lid, slab = box.get("base_overhang_m", 0), box.get("lid", {}), box["base_thickness_m"]
    base, cells = (length + 2 * toe) * (width + 2 * toe), 1 + len(box.get("dividing_walls", []))
    thick = {
        f"wall_{side}": box["wall_thicknesses"].get(f"{side}_m", box["wall_thickness_m"])
        for side in SIDES
    }
    sides = dict(zip(thick, (length, length, width, width), strict=True))
    concrete = base * slab + height * sum(thick[name] * sides[name] for name in thick)
    concrete += (cells - 1) * width * height * box["wall_thickness_m"]
    thick["lid"] = lid.get("thickness_m", 0)
    concrete += length * width * thick["lid"]
    concrete -= sum(0.6 * 0.5 * thick[one["panel"]] for one in box["openings"])
    concrete += ("lid_columns" in box) * cells * 0.25**2 * height
    concrete += 2 * (1 + 0.8) * box.get("sump", {}).get("depth_m", 0) * slab
    if frame := box.get("frame"):
        area = 0.4 * 0.5 if "width_m" in frame["column"] else math.pi * 0.5**2 / 4
        concrete += 2 * frame["count_x"] * area * frame["height_m"]
        concrete += 0.2 * 0.5 * (2 * length + frame["count_x"] * width)
    if piles := box.get("piles"):
        concrete += 6 * math.pi * 0.4**2 / 4 * piles["length_m"]
    total = 25 * concrete + sum(one["cover_kn"] for one in box["openings"])
    total += length * width * (box["base_finishes_kpa"] + lid.get("live_load_kpa", 0))
    if soil := box.get("soil"):
        strips = (length + 2 * toe,) * 2 + (width,) * 2
        for side, strip in zip(SIDES, strips, strict=True):
            total += toe * strip * (18 * fill(box, side) + soil["surcharge_kpa"])
        if table := soil["groundwater_height_m"]:
            total -= 10 * ((table + slab / 2) * base + sump_volume(box))
    return total


def fill(box, side):
    return box["fill_heights"].get(f"{side}_m", box["soil"]["height_m"])


def sump_volume(box):
    return 1 * 0.8 * box.get("sump", {}).get("depth_m", 0)


def liquid_weight(box):
    return 10 * (box["length_m"] * box["width_m"] * box["liquid"]["depth_m"] + sump_volume(box))


def push_of_fill(box):
    """Along x and y: K·(γ·h²/2 + q·h) on each wall. The groundwater is alike on all sides."""
    if "soil" not in box:
        return 0.0, 0.0
    heights = (fill(box, side) for side in SIDES)
    south, north, west, east = (0.5 * h * (9 * h + box["soil"]["surcharge_kpa"]) for h in heights)
    return (west - east) * box["width_m"], (south - north) * box["length_m"]


def _real_plans(box):
    """Each wall's thickness, and the sides of the outer faces and of the slab."""
    thick = [box["wall_thicknesses"].get(f"{side}_m", box["wall_thickness_m"]) for side in SIDES]

    def sides(toe):
        south, north, west, east = (max(toe, t / 2) for t in thick)
        return box["length_m"] + west + east, box["width_m"] + south + north

    return dict(zip(SIDES, thick, strict=True)), sides(0), sides(box["base_overhang_m"])


def real_weight_on_piles(box):
    """As `weight_when_empty`, by the real solids."""
    thick, outer, slab = _real_plans(box)
    lid, soil, t, toe = (
        box.get("lid", {}),
        box["soil"],
        box["base_thickness_m"],
        box["base_overhang_m"],
    )
    top, dividers = lid.get("thickness_m", 0), len(box.get("dividing_walls", []))
    along = outer[0] - thick["west"] - thick["east"] - dividers * box["wall_thickness_m"]
    room = along * (outer[1] - thick["south"] - thick["north"])
    walls = math.prod(outer) - room + ("lid_columns" in box) * (1 + dividers) * 0.25**2
    concrete = math.prod(slab) * t + math.prod(outer) * top
    concrete += walls * (box["height_m"] - (t + top) / 2)
    for one in box["openings"]:
        concrete -= 0.6 * 0.5 * thick.get(one["panel"].removeprefix("wall_"), top)
    pit = box.get("sump", {}).get("depth_m", 0)
    concrete += ((1 + t) * (0.8 + t) - (1 - t) * (0.8 - t)) * pit
    concrete += 6 * math.pi * 0.4**2 / 4 * box["piles"]["length_m"]
    total = 25 * concrete + sum(one["cover_kn"] for one in box["openings"])
    total += room * box["base_finishes_kpa"] + math.prod(outer) * lid.get("live_load_kpa", 0)
    for side, strip in zip(SIDES, (slab[0],) * 2 + (outer[1],) * 2, strict=True):
        stress = 18 * (fill(box, side) - t / 2) + soil["surcharge_kpa"]
        total += max(toe - thick[side] / 2, 0) * strip * stress
    if table := soil["groundwater_height_m"]:
        total -= 10 * ((table + t / 2) * math.prod(slab) + (1 + t) * (0.8 + t) * pit)
    return total


def real_push_of_fill(box):
    """As `push_of_fill`, on the walls' outer faces and the slab's edge."""
    (_, outer, slab), t = _real_plans(box), box["base_thickness_m"]

    def push(side, along):
        depths = fill(box, side) - t / 2, fill(box, side) + t / 2
        on_wall, whole = (0.5 * h * (9 * h + box["soil"]["surcharge_kpa"]) for h in depths)
        return on_wall * outer[along] + (whole - on_wall) * slab[along]

    return push("west", 1) - push("east", 1), push("south", 0) - push("north", 0)
