"""The vertical load of the benchmark's jobs, from their messages alone. kN and m, downwards."""

import numpy as np

from benchmarks.speed.tanks import UNIT_WEIGHT
from cisterna.v1.stability_pb2 import Condition

_POINTS_ON_SEGMENT = 2001
_CONDITION_FACTORS = {"UNSPECIFIED": 1.0, "CCN": 1.4, "CCE": 1.1, "CCL": 1.1}
"""As Barth applies Eletrobras' criteria."""


def _position(point):
    return np.array([point.x_m, point.y_m, point.z_m])


def on_shell(shell) -> dict[str, float]:
    """Of each combination. Panels are parallelograms, and those under pressure level or upright."""
    each = {
        case.name: sum(_resultant(shell, load) for load in case.loads) for case in shell.load_cases
    }
    combined = {
        one.name: _CONDITION_FACTORS[Condition.Name(one.condition).removeprefix("CONDITION_")]
        * sum(factor * each[name] for name, factor in one.factors.items())
        for one in shell.combinations
    }
    return combined or each


def _resultant(shell, load):
    if load.HasField("line_load"):
        line = load.line_load.line
        return -load.line_load.z_kn_m * np.linalg.norm(_position(line.end) - _position(line.start))
    total = 0.0
    for panel in shell.panels:
        if load.panels and panel.name not in load.panels:
            continue
        corners = np.array([_position(point) for point in panel.vertices])
        normal = np.cross(corners[1] - corners[0], corners[3] - corners[0])
        area, centre = np.linalg.norm(normal), corners.mean(axis=0)
        if load.self_weight:
            total += UNIT_WEIGHT * panel.thickness_m * area
        elif load.HasField("area_load"):
            total -= load.area_load.z_kpa * area
        elif abs(normal[2]) > 1e-9 * area:
            side = load.WhichOneof("side")
            is_above = getattr(load, side).z_m > centre[2]
            pushes_down = is_above == (side == "from_point")
            total += (1 if pushes_down else -1) * _pressure(load, centre) * area
    return total


def _pressure(load, at):
    if load.HasField("fluid"):
        return load.fluid.gradient_kpa_m * max(load.fluid.surface_z_m - at[2], 0)
    own = load.plan_pressure
    start, along = _position(own.start), _position(own.end) - _position(own.start)
    return own.start_kpa + (own.end_kpa - own.start_kpa) * (at - start) @ along / (along @ along)


def on_revolution(shell) -> float:
    """Of all its load cases together: weight, liquid and loads on plan, by Pappus' theorem."""
    total = 0.0
    for load in (load for case in shell.load_cases for load in case.loads):
        if load.self_weight:
            total += UNIT_WEIGHT * sum(o.width_m * o.depth_m * o.centre.r_m for o in shell.rings)
        for segment in shell.segments:
            if load.segments and segment.name not in load.segments:
                continue
            points = _meridian(segment)
            steps, middles = np.diff(points), (points[1:] + points[:-1]) / 2
            if load.self_weight:
                loads = UNIT_WEIGHT * segment.thickness_m * abs(steps)
            else:
                depths = np.maximum(load.fluid.surface_z_m - middles.imag, 0)
                pressures = load.fluid.gradient_kpa_m * depths - load.vertical_load.z_kpa
                loads = pressures * abs(steps.real)
            total += loads @ middles.real
    return 2 * np.pi * total


def _meridian(segment):
    """Points r + iz along a line, or along the arc through three points."""
    start, via, end = (complex(at.r_m, at.z_m) for at in (segment.start, segment.via, segment.end))
    t = np.linspace(0, 1, _POINTS_ON_SEGMENT)
    if not segment.HasField("via"):
        return start + t * (end - start)
    # The Möbius map that takes 0, 1/2 and 1 to the three points takes the line to their circle.
    ratio = (via - start) / (end - via)
    return (start * (1 - t) + end * ratio * t) / (1 - t + ratio * t)


def under_wall(cylinder) -> float:
    """The permanent load on each metre of a wall's foot, with any dome and its ring."""
    roof, radius = cylinder.roof, cylinder.radius_m
    dome = (UNIT_WEIGHT * roof.thickness_m + roof.finishes_kpa) * (radius**2 + roof.rise_m**2)
    section = cylinder.wall_thickness_m * cylinder.height_m + roof.ring.width_m * roof.ring.depth_m
    return UNIT_WEIGHT * section + dome / (2 * radius)
