"""Tanks that the tests of design share, as a `box_tank` and as the same `shell`."""

import json

from cisterna.v1.design_pb2 import DesignResult
from cisterna.v1.verdict_pb2 import Verdict
from tests.support import ROOT, reference_cases
from tests.unit.panels.building import panel, point, slab, wall

C35 = {"fck_mpa": 35}
EN = {"standard": "STANDARD_EN_1992"}
GROUND = {"modulus_kn_m3": 31000}
OPEN_BOX = {
    "length_m": 10,
    "width_m": 6,
    "height_m": 4,
    "wall_thickness_m": 0.3,
    "base_thickness_m": 0.4,
    "concrete": C35,
    "liquid": {"depth_m": 3.8},
    "subgrade": GROUND,
    "methods": ["METHOD_FEM"],
    "mesh_refinement": 0.5,
}
FILL = {"unit_weight_kn_m3": 19, "height_m": 4, "earth_pressure_coefficient": 0.5}
WALLS = ["wall_south", "wall_north", "wall_west", "wall_east"]


def stored_job(name):
    return json.loads((ROOT / "tests" / "jobs" / f"{name}.json").read_text("utf-8"))


def outcome(result):
    return Verdict.Outcome.Name(result.verdict.outcome).removeprefix("OUTCOME_")


def failed(result):
    return [finding.check for finding in result.verdict.failures]


def missing(result):
    return [finding.check for finding in result.verdict.missing]


def steel(design, name, place):
    """The bars of a zone, such as `inner x edge`."""
    face, direction, part = place.upper().split()
    wanted = (
        name,
        getattr(DesignResult, f"FACE_{face}"),
        1 + "XY".index(direction),
        getattr(DesignResult, f"PART_{part}"),
    )
    return next(z.steel for z in design.zones if (z.panel, z.face, z.direction, z.part) == wanted)


def values(check):
    return {value.symbol: value.value for value in check.values}


def as_shell(box):
    """A box of one cell with no overhang. Its load cases are named as a box's actions are."""
    length, width, height = (box[f"{name}_m"] for name in ("length", "width", "height"))
    thickness, inside = box["wall_thickness_m"], point((length / 2, width / 2, height / 2))
    floor = slab(0, length, 0, width)
    ends = (
        ((0, 0), (length, 0)),
        ((length, width), (0, width)),
        ((0, width), (0, 0)),
        ((length, 0), (length, width)),
    )
    panels = [
        panel(
            "base",
            [floor[i] for i in (1, 0, 3, 2)],
            box["base_thickness_m"],
            subgrade=box["subgrade"],
        )
    ]
    panels += [
        panel(name, wall(*own, height), thickness) for name, own in zip(WALLS, ends, strict=True)
    ]
    cases = [{"name": "G", "loads": [{"self_weight": True}]}]
    lid, soil = box.get("lid", {}), box.get("soil")
    if lid:
        panels.append(panel("lid", slab(0, length, 0, width, height), lid["thickness_m"]))
    if live := lid.get("live_load_kpa"):
        load = {"panels": ["lid"], "area_load": {"z_kpa": -live}}
        cases.append({"name": "Q", "variable": True, "loads": [load]})
    fluid = {"surface_z_m": box["liquid"]["depth_m"], "gradient_kpa_m": 10}
    water = {"panels": ["base", *WALLS], "fluid": fluid, "from_point": inside}
    cases.append({"name": "L", "loads": [water]})
    if soil:
        cover, table = lid.get("earth_depth_m", 0), soil.get("groundwater_height_m")
        earth = {k: v for k, v in soil.items() if not k.endswith("height_m")}
        earth |= {"surface_z_m": soil["height_m"] + cover, "groundwater_z_m": table or None}
        buried = WALLS + ["lid"] * bool(cover)
        cases.append(
            {"name": "E", "loads": [{"panels": buried, "earth": earth, "towards_point": inside}]}
        )
        if table:
            uplift = {"z_kpa": 10 * (table + box["base_thickness_m"] / 2)}
            loads = [{"panels": ["base"], "area_load": uplift}]
            cases.append({"name": "W", "type": "ACTION_TYPE_GROUNDWATER", "loads": loads})
    same = {
        name: box[name]
        for name in ("concrete", "design", "stability", "mesh_refinement")
        if name in box
    }
    hinges = [{"panel": "lid"}] * (lid.get("joint") == "JOINT_HINGED")
    return same | {"panels": panels, "load_cases": cases, "hinges": hinges}


def tabled(group, name):
    """Values that were computed apart from Cisterna, some of them published."""
    return json.loads((ROOT / "tests" / "tables" / "checks.json").read_text("utf-8"))[group][name]


def reference_job(name):
    return next(case["analysis"] for case in reference_cases() if case["name"] == name)
