"""Writing shell jobs briefly."""

import numpy as np

from tests.support import named, solve

CONCRETE = {"elastic_modulus_mpa": 30000}
GROUND = {"modulus_kn_m3": 30000}
PLACES = ("centre", "start", "end", "min", "max")


def point(position):
    return dict(zip(("x_m", "y_m", "z_m"), map(float, [*position, 0][:3]), strict=True))


def line(start, end):
    return {"start": point(start), "end": point(end)}


def panel(name, vertices, thickness=0.2, supports="", openings=(), **more):
    edges = {"F": "EDGE_FREE", "S": "EDGE_SIMPLE", "C": "EDGE_CLAMPED"}
    return more | {
        "name": name,
        "vertices": [point(vertex) for vertex in vertices],
        "thickness_m": thickness,
        "supports": [edges[letter] for letter in supports],
        "openings": [{"vertices": [point(vertex) for vertex in ring]} for ring in openings],
    }


def slab(x0, x1, y0, y1, z=0):
    """Its normal points up."""
    return [(x0, y0, z), (x1, y0, z), (x1, y1, z), (x0, y1, z)]


def wall(start, end, top, foot=0):
    """Its normal points to the right, seen from above."""
    return [(*start, foot), (*end, foot), (*end, top), (*start, top)]


def circle(radius, sides, centre=(0, 0)):
    angles = 2 * np.pi * np.arange(sides) / sides
    return [tuple(centre + radius * np.array([np.cos(a), np.sin(a)])) for a in angles]


def job(panels, *loads, **more):
    cases = [{"name": "load", "loads": list(loads or [{"pressure_kpa": 1}])}]
    base = {"concrete": CONCRETE, "theory": "SHELL_THEORY_THIN", "load_cases": cases}
    return base | {"panels": panels} | more


def run(panels, *loads, **more):
    return solve(shell=job(panels, *loads, **more))


def of(result, name, case=0):
    return named(result.shell.cases[case].panels, name)


def moments(panel_result):
    spreads = (panel_result.mx_knm_m, panel_result.my_knm_m)
    return np.array([[getattr(spread, place) for place in PLACES] for spread in spreads])
