"""Short ways to write a shell of revolution."""

import math

from tests.support import solve

MODULUS, POISSON = 30e6, 0.2
CONCRETE = {"fck_mpa": 35, "elastic_modulus_mpa": MODULUS / 1e3}
R, Z, TURN = "FREEDOM_R", "FREEDOM_Z", "FREEDOM_ROTATION"
WEIGHT = {"self_weight": True}


def at(r, z):
    return {"r_m": r, "z_m": z}


def segment(name, start, end, thickness, **more):
    return {"name": name, "start": at(*start), "end": at(*end), "thickness_m": thickness, **more}


def dome(radius, degrees, thickness):
    """From its edge to its crown, about the origin."""
    edge, via = (
        (radius * math.sin(a), radius * math.cos(a))
        for a in map(math.radians, (degrees, degrees / 2))
    )
    return segment("dome", edge, (0, radius), thickness, via=at(*via))


def held(point, *fixed, **more):
    return {"point": point if isinstance(point, dict) else at(*point), "fixed": fixed, **more}


def water(level, *segments, **more):
    return {"segments": segments, "fluid": {"surface_z_m": level, "gradient_kpa_m": 10}, **more}


def job(segments, loads, supports=(), **more):
    cases = [{"name": "q", "loads": loads}]
    fields = {"concrete": CONCRETE, "theory": "SHELL_THEORY_THIN", "load_cases": cases}
    return {**fields, "segments": segments, "supports": supports, **more}


def run(*given, **more):
    return solve(revolution=job(*given, **more))


def case(*given, **more):
    return run(*given, **more).revolution.cases[0]


def tank(radius=8, height=5, modulus=40_000):
    floor = segment("slab", (0, 0), (radius, 0), 0.3, subgrade={"modulus_kn_m3": modulus})
    return [floor, segment("wall", (radius, 0), (radius, height), 0.25)]
