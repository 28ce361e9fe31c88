"""The forces in a shell under each combination, from one analysis that states them all.

Each load case is one action, and is named after it. Groundwater's push on the base is apart, in
the case `uplift`.
"""

from collections import defaultdict
from typing import NamedTuple

import numpy as np
import shapely

from tests.audit import fields, jobs
from tests.audit.combinations import combinations

_ALMOST_AFLOAT = 0.98
_SIZES = ("width_m", "depth_m", "diameter_m")


class Outline(NamedTuple):
    vertices: np.ndarray
    polygon: shapely.Polygon
    span: float
    """The width of the largest circle between its sides and any columns."""

    @classmethod
    def of(cls, panel, supports):
        vertices = np.array([position(point) for point in panel["vertices"]])
        middle = vertices.mean(axis=0)
        axes = np.linalg.svd(vertices - middle)[2]
        free = polygon = shapely.Polygon((vertices - middle) @ axes[:2].T)
        for support in supports:
            *place, off = axes @ (position(support["point"]) - middle)
            if abs(off) < 1e-3:
                free = free.difference(shapely.Point(place).buffer(1e-3))
        return cls(vertices, polygon, 2 * shapely.maximum_inscribed_circle(free, 1e-3).length)

    @property
    def angles(self):
        ring = np.array(self.polygon.exterior.coords)[:-1] @ [1, 1j]
        turns = np.angle((np.roll(ring, -1) - ring) / (ring - np.roll(ring, 1)), deg=True)
        return 180 - turns * np.sign(turns.sum())


def position(point):
    return point["x_m"], point["y_m"], point["z_m"]


def _point_supports(job):
    """Those with a footprint, and the head of each column or pile."""
    found = [support for support in job.get("supports", []) if "footprint" in support]
    for member in job.get("members", []):
        low, high = sorted((member["start"], member["end"]), key=lambda point: point["z_m"])
        if low["z_m"] < high["z_m"]:
            sizes = {key: member[key] for key in _SIZES if key in member}
            found.append({"point": high, "footprint": sizes})
    return found


def _outlines(job):
    return {panel["name"]: Outline.of(panel, _point_supports(job)) for panel in job["panels"]}


def shell_forces(job, rules, result):
    formed, solved = solved_shell(job, rules, result)
    return formed, shell_strips(job, solved)


def solved_shell(job, rules, result):
    outlines = _outlines(job)
    loads = {case["name"]: case["loads"] for case in job["load_cases"]}
    formed = combinations([name for name in loads if name != "uplift"], rules)
    stated = [
        {"name": str(one), "factors": _with_uplift(one.factors, job, loads, outlines)}
        for one in formed
    ]
    plain = jobs.analysis_of(job, rules) | {"combinations": stated, "include_fields": True}
    solved = jobs.run("shell", plain).shell
    assert solved.mesh.nodes == result.shell.mesh.nodes
    assert len(solved.cases) == len(formed)
    return formed, solved


def shell_strips(job, solved):
    outlines = _outlines(job)
    corners, strips = _corners(job, outlines), []
    liquid = next((case["loads"][0] for case in job["load_cases"] if case["name"] == "L"), None)
    for number, given in enumerate(job["panels"]):
        name, outline = given["name"], outlines[given["name"]]
        heads = None, None
        if liquid and name in liquid["panels"]:
            heads = None, liquid["fluid"]["surface_z_m"] - outline.vertices[:, 2].min()
        is_thick = name in solved.mesh.thick_panels
        panel = fields.Panel(name, given["thickness_m"], outline.span, heads, is_thick)
        values = np.array([fields.nodal_values(case.panels[number]) for case in solved.cases])
        mesh = fields.Mesh(solved.cases[0].panels[number].fields)
        columns = list(_columns(job, panel, outline))
        strips += fields.strips_of(panel, mesh, values, corners, columns)
    return strips


def _with_uplift(factors, job, loads, outlines):
    """It is held just under the factored weight. These tanks are symmetric, and cannot tip."""
    found = {name: value for name, value in factors.items() if value}
    if factors.get("W"):
        area = outlines["base"].polygon.area
        volume = sum(
            own["thickness_m"] * outlines[own["name"]].polygon.area for own in job["panels"]
        )
        liquid, uplift = (
            area * abs(fluid["gradient_kpa_m"]) * fluid["surface_z_m"]
            for fluid in (loads["L"][0]["fluid"], loads["uplift"][0]["fluid"])
        )
        weight = factors["G"] * jobs.CONCRETE_WEIGHT * volume + factors["L"] * liquid
        found["uplift"] = min(factors["W"], _ALMOST_AFLOAT * weight / uplift)
    return found


def _corners(job, outlines):
    """As docs/shell.md gives them."""
    radii, angles, held = defaultdict(lambda: np.inf), defaultdict(float), set()
    for panel in job["panels"]:
        outline = outlines[panel["name"]]
        vertices = list(map(tuple, outline.vertices.round(6).tolist()))
        sides = np.linalg.norm(np.roll(outline.vertices, -1, axis=0) - outline.vertices, axis=1)
        for at, vertex in enumerate(vertices):
            own = max(panel["thickness_m"], outline.span / 10)
            radii[vertex] = min(radii[vertex], own, sides[at] / 4, sides[at - 1] / 4)
            angles[vertex] += outline.angles[at]
        for side, support in enumerate(panel.get("supports", [])):
            if support != "EDGE_FREE":
                held |= {vertices[side], vertices[(side + 1) % len(vertices)]}
    return [fields.Corner(at, own, angles[at] > 181 or at in held) for at, own in radii.items()]


def _columns(job, roof, outline):
    """Each shares its moment over six thicknesses and its footprint, or up to the next support."""
    supports = _point_supports(job)
    places = [position(support["point"]) for support in supports]
    walls = shapely.LinearRing(outline.vertices[:, :2])
    for place, support in zip(places, supports, strict=True):
        size = min(support["footprint"].values())
        gaps = [np.linalg.norm(np.subtract(place, other)) for other in places if other != place]
        to_walls = 2 * walls.distance(shapely.Point(place[:2]))
        if roof.name != "roof":
            to_walls = np.inf
        yield fields.Column(place, size, min(6 * roof.thickness + size, to_walls, *gaps))
