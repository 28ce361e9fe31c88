"""The forces in a box tank under each combination, from analyses with factored loads."""

import json
from functools import cache
from itertools import product

import numpy as np

from tests.audit import fields, jobs
from tests.audit.combinations import combinations
from tests.audit.strips import Strip

# For each direction: the neighbour that pulls on a panel, and the side by which it does.
_PULLED_BY = {
    "base": (("wall_west", "y0"), ("wall_south", "y0")),
    "lid": (("wall_west", "y1"), ("wall_south", "y1")),
    "wall_south": (("wall_west", "x0"), ("base", "y0")),
    "wall_north": (("wall_west", "x1"), ("base", "y1")),
    "wall_west": (("wall_south", "x0"), ("base", "x0")),
    "wall_east": (("wall_south", "x1"), ("base", "x1")),
}


def box_forces(job, rules, result):
    lines = _wall_lines(job)
    cells = [f"L{cell}" for cell in range((len(lines[0]) - 1) * (len(lines[1]) - 1))]
    live = ["Q"] if "lid" in job else []
    formed = combinations(["G", *live, *cells, *jobs.actions_of_soil(job)], rules)
    by_elements = job["methods"] == ["METHOD_FEM"]
    plain = jobs.analysis_of(job, rules) | {"include_fields": by_elements}

    @cache
    def solved(text):
        found = jobs.run("box_tank", json.loads(text)).box_tank
        return found.fem if by_elements else found.isolated_plates

    def solve(factors, springs_pull=False):
        """The panels, and what their forces are to be multiplied by."""
        on = max(factors.get(cell, 0) for cell in cells) or factors["G"]
        # The liquid's weight is kept even when the tank is empty, so that one job serves both.
        own, scale = jobs.factored(plain, factors | {cells[0]: on})
        if springs_pull and "subgrade" in own:
            own["subgrade"] = own["subgrade"] | {"compression_only": False}
        filled = {cell: factors.get(cell, 0) for cell in cells}
        return jobs.case_of(solved(json.dumps(own)).cases, filled).panels, scale

    if by_elements:
        thick = result.box_tank.fem.mesh.thick_panels
        return formed, _from_elements(job, formed, solve, thick)
    return formed, _from_plates(job, [solve(one.factors) for one in formed])


def _wall_lines(job):
    dividers = job.get("dividing_walls", [])
    return [
        sorted([0, job[side], *(wall[key] for wall in dividers if key in wall)])
        for side, key in (("length_m", "x_m"), ("width_m", "y_m"))
    ]


def _thickness(job, name):
    if name == "lid":
        return job["lid"]["thickness_m"]
    return job["base_thickness_m" if name == "base" else "wall_thickness_m"]


def _heads(job, name):
    depth = job["liquid"]["depth_m"]
    return depth if name.startswith("divider") else None, None if name == "lid" else depth


def _span(job, name):
    along_x, along_y = (max(np.diff(lines)) for lines in _wall_lines(job))
    if name in ("base", "lid"):
        return min(along_x, along_y)
    runs_along_x = name.startswith(("wall_south", "wall_north", "divider_y"))
    return min(along_x if runs_along_x else along_y, job["height_m"])


def _corners(job):
    """As docs/box-tank.md gives them."""
    (xs, ys), height = _wall_lines(job), job["height_m"]
    radius = max(job["wall_thickness_m"], min(height, *np.diff(xs), *np.diff(ys)) / 10)
    outer = list(product((xs[0], xs[-1]), (ys[0], ys[-1])))
    found = [
        fields.Corner((x, y, z), radius, "lid" in job or z == 0 or (x, y) not in outer)
        for x, y, z in product(xs, ys, (0, height))
    ]
    if "columns" in job:
        wide = 1.5 * max(radius, job["columns"]["width_m"])
        found += [fields.Corner((x, y, 0), wide, True) for x, y in outer]
    return found


def _from_elements(job, formed, solve, thick):
    panels, _ = solve({"G": 1}, springs_pull=True)
    ends = np.cumsum([len(panel.fields.x_m) for panel in panels])

    def read(factors, springs_pull):
        own, scale = solve(factors, springs_pull)
        return scale * np.hstack([fields.nodal_values(panel) for panel in own])

    @cache
    def linear(*actions):
        return read(dict.fromkeys(("G", *actions), 1), springs_pull=True)

    def under(factors):
        """A sum of single actions, unless the ground would then have to pull."""
        total = factors["G"] * linear()
        for name, factor in factors.items():
            if factor and name != "G":
                # Earth and groundwater share a factor, so buoyancy may go with the water.
                beside = ("E",) if name in "WS" and factors["E"] else ()
                total += factor * (linear(*beside, name) - linear(*beside))
        may_lift = "subgrade" in job and job["subgrade"]["compression_only"]
        if may_lift and total[fields.DEFLECTION, : ends[0]].min() < 0:
            return read(factors, springs_pull=False)
        return total

    assert panels[0].name == "base"
    values = np.split(np.array([under(one.factors) for one in formed]), ends[:-1], axis=2)
    for panel, own in zip(panels, values, strict=True):
        name = panel.name
        facts = _thickness(job, name), _span(job, name), _heads(job, name), name in thick
        mesh = fields.Mesh(panel.fields)
        yield from fields.strips_of(fields.Panel(name, *facts), mesh, own, _corners(job))


def _from_plates(job, solved):
    """Isolated plates give no nodes, so each direction has three: start, centre and end."""
    cases = [({panel.name: panel for panel in panels}, scale) for panels, scale in solved]
    for name, axis in product(cases[0][0], (0, 1)):
        rows = [scale * _plate_forces(job, panels, name, axis) for panels, scale in cases]
        moment, force, shear = np.swapaxes(rows, 0, 1)
        facts = _thickness(job, name), _heads(job, name), np.array([True, False, True])
        places = _plate_places(job, name, axis)
        yield Strip(name, axis, *facts, moment, force, shear, places=places)


def _plate_places(job, name, axis):
    normal = 2 if name in ("base", "lid") else int(name in ("wall_south", "wall_north"))
    shares = np.full((3, 3), 0.5)
    shares[:, normal] = name in ("lid", "wall_north", "wall_east")
    shares[:, np.delete([0, 1, 2], normal)[axis]] = 0, 0.5, 1
    return shares * [job["length_m"], job["width_m"], job["height_m"]]


def _plate_forces(job, panels, name, axis):
    def reaction(panel, side):
        return next(own.mean_kn_m for own in panels[panel].reactions if own.name == side)

    letter, panel = "xy"[axis], panels[name]
    moment, shear = getattr(panel, f"m{letter}_knm_m"), getattr(panel, f"v{letter}_kn_m")
    pulls = np.full(3, max(reaction(*_PULLED_BY[name][axis]), 0))
    if name.startswith("wall") and axis:
        pulls *= "columns" in job  # Only then does the base hang from the walls.
    shears = [shear.start, 0, shear.end]
    if not panel.HasField(f"v{letter}_kn_m"):
        shears = [reaction(name, f"{letter}0"), 0, reaction(name, f"{letter}1")]
    return np.array([[moment.start, moment.centre, moment.end], pulls, np.abs(shears)])
