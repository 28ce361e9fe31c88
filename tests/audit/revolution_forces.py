"""The forces in a shell of revolution under each combination and each step of stressing."""

import math
from itertools import pairwise

import numpy as np

from tests.audit import jobs
from tests.audit.combinations import Combination, combinations
from tests.audit.disc import POISSON
from tests.audit.revolution_tanks import point
from tests.audit.rules import KPA
from tests.audit.strips import Strip

_STATIONS = 401
_ON_A_TAPER = 5
"""One station in so many is checked, since each has a section of its own."""
_BEFORE_LOSSES = 1.2
_AT_ONCE = 100
_FORCES = ("hoop_moment_knm_m", "hoop_force_kn_m")
_FORCES += ("meridional_moment_knm_m", "meridional_force_kn_m", "shear_kn_m")


def solved_revolution(job, rules, result):
    """The combinations, and the case of each."""
    formed = combinations([case["name"] for case in job["load_cases"]], rules)
    steps = list(_steps(job, result.revolution.stressing))
    for count in range(1, len(steps) + 1):
        ultimate = [(weight, rules.at_transfer, True) for weight in rules.factors["G"]]
        for weight, factor, for_strength in [*ultimate, (1, 1, False)]:
            stressed = {step["name"]: factor * _BEFORE_LOSSES for step in steps[:count]}
            formed.append(Combination({"G": weight} | stressed, for_strength))
    plain = jobs.analysis_of(job, rules) | {"load_cases": [*job["load_cases"], *steps]}
    stated = [
        {"name": str(n), "factors": {name: own for name, own in one.factors.items() if own}}
        for n, one in enumerate(formed)
    ]
    cases = []
    for first in range(0, len(stated), _AT_ONCE):
        own = {"combinations": stated[first : first + _AT_ONCE], "profile_points": _STATIONS}
        cases += jobs.run("revolution", plain | own).revolution.cases
    return formed, cases


def _steps(job, stressing):
    """A load case for each tendon, or each strip of the band on the wall."""
    for number, step in enumerate(stressing):
        (given,) = next(case["loads"] for case in job["load_cases"] if case["name"] == "P")
        if band := given.get("tendon_band"):
            height = band["end"]["z_m"]
            levels = step.z_m + np.array([-0.5, 0.5]) * height / len(stressing)
            forces = np.interp(levels, [0, height], [band["force_kn_m"], band["end_force_kn_m"]])
            values = *(point(step.r_m, z) for z in levels.tolist()), *forces.tolist()
            load = {"tendon_band": dict(zip(band, values, strict=True))}
        else:
            load = {"tendons": given["tendons"] | {"points": [point(step.r_m, step.z_m)]}}
        yield {"name": f"P{number}", "loads": [load]}


def head_on(job, names, level):
    """Of the liquid, if it wets any of these segments at this level."""
    (liquid,) = next(case["loads"] for case in job["load_cases"] if case["name"] == "L")
    head = liquid["fluid"]["surface_z_m"] - level
    return head if head > 0 and set(names) & set(liquid["segments"]) else None


def segments_at(job, place):
    return [own["name"] for own in job["segments"] if place in (own["start"], own["end"])]


def revolution_strips(job, rules, cases):
    for number, segment in enumerate(job["segments"]):
        profiles = [case.segments[number].profile for case in cases]
        forces = np.array([[getattr(own, name)[:] for own in profiles] for name in _FORCES])
        along, r, z = (np.array(getattr(profiles[0], n)[:]) for n in ("distance_m", "r_m", "z_m"))
        ends = segment["thickness_m"], segment.get("end_thickness_m", segment["thickness_m"])
        thickness = np.linspace(*ends, len(along))
        in_edge = _in_edge(job, rules, segment, along, r, z, thickness)
        for name, at in _pieces(segment["name"], thickness):
            heads = None, head_on(job, [segment["name"]], z[at].min())
            facts = float(thickness[at[0]]), heads, in_edge[at]
            hoop_moment, hoop, moment, force, shear = forces[..., at]
            places = np.column_stack([r, 0 * r, z])[at]
            yield Strip(name, 0, *facts, hoop_moment, hoop, 0 * shear, places=places)
            yield Strip(name, 1, *facts, moment, force, abs(shear), places=places)


def _pieces(name, thickness):
    """Stations of one thickness, with the name of their band."""
    first, last = thickness[[0, -1]]
    if first == last:
        yield name, np.arange(len(thickness))
        return
    count = math.ceil(abs(math.log(last / first)) / math.log(1.15))
    for band, limits in enumerate(pairwise(np.geomspace(first, last, count + 1)), 1):
        inside = np.flatnonzero(abs(thickness - np.mean(limits)) <= np.ptp(limits) / 2 + 1e-12)
        for at in sorted({*inside[::_ON_A_TAPER], inside[-1]}):
            yield f"{name} ({band}/{count})" if count > 1 else name, np.array([at])


def _in_edge(job, rules, segment, along, r, z, thickness):
    """As docs/revolution.md gives it. These tanks have joints, rings and supports only at ends."""
    held = [len(segments_at(job, segment[end])) > 1 for end in ("start", "end")]
    slopes = abs(np.gradient(z, along, edge_order=2))
    found = np.zeros(len(along), dtype=bool)
    for at in np.array([0, -1])[held]:
        stretching = KPA * rules.secant_modulus * thickness[at]
        bending = stretching * thickness[at] ** 2 / (12 * (1 - POISSON**2))
        bed = segment.get("subgrade", {}).get("modulus_kn_m3", 0)
        length = (4 * bending / (bed + stretching * (slopes[at] / r[at]) ** 2)) ** 0.25
        found |= abs(along - along[at]) <= min(2 * length, along[-1] / (1 + sum(held))) + 1e-9
    return found
