"""Plate jobs for the tests."""

from tests.support import solve

_EDGES = {"F": "EDGE_FREE", "S": "EDGE_SIMPLE", "C": "EDGE_CLAMPED"}


def job(edges="SSSS", lx=3.0, ly=4.0, ramps=((1.0,),), poisson=0.2, method="EXACT", **changes):
    """A ramp is (start, end, extent), of which the last two may be left out."""
    return {
        "length_x_m": lx,
        "length_y_m": ly,
        "thickness_m": 0.15,
        "concrete": {"elastic_modulus_mpa": 25000, "poisson_ratio": poisson},
        "edges": dict(zip(("x0", "x1", "y0", "y1"), map(_EDGES.get, edges), strict=True)),
        "pressures": [
            dict(zip(("start_kpa", "end_kpa", "extent_m"), ramp, strict=False)) for ramp in ramps
        ],
        "method": f"PLATE_METHOD_{method}",
    } | changes


def run(*args, **kwargs):
    return solve(plate=job(*args, **kwargs))


def panel(*args, **kwargs):
    return run(*args, **kwargs).plate.panel


def values(spread):
    return [spread.centre, spread.start, spread.end, spread.min, spread.max]
