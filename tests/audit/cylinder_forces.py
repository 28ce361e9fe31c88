"""The forces in a cylinder under each combination, from one analysis for each."""

import numpy as np

from tests.audit import jobs
from tests.audit.combinations import Combination, combinations
from tests.audit.disc import POISSON, Disc
from tests.audit.rules import KPA
from tests.audit.strips import Strip

_HEIGHTS = 801
_BEFORE_LOSSES = 1.2
"""The force at transfer over the final one, where the job gives no jacking (docs/prestress.md)."""


def cylinder_forces(job, rules, result):
    plain = jobs.analysis_of(job, rules) | {"profile_points": _HEIGHTS}
    prestress = result.cylinder.prestress
    tendons = [{"height_m": t.height_m, "force_kn": t.force_kn} for t in prestress.tendons]
    actions = ["G", "L", *["P"] * bool(tendons), *jobs.actions_of_soil(job)]
    stages = [(one, tendons) for one in combinations(actions, rules)]
    at_transfer, losses = _BEFORE_LOSSES, prestress.losses
    if prestress.HasField("losses"):
        at_transfer = losses.greatest_force_at_transfer_kn / losses.final_force_kn
        weakest = [own | {"force_kn": losses.least_final_force_kn} for own in tendons]
        stages += [(one, weakest) for one, _ in stages]
    for step in range(1, len(tendons) + 1):
        stressed = [tendons[number] for number in prestress.sequence[:step]]
        ultimate = [(weight, rules.at_transfer, True) for weight in rules.factors["G"]]
        for weight, factor, for_strength in [*ultimate, (1, 1, False)]:
            factors = {"G": weight, "P": factor * at_transfer}
            stages.append((Combination(factors, for_strength), stressed))
    walls = []
    for one, stressed in stages:
        own, scale = jobs.factored(plain | {"tendons": stressed}, one.factors)
        profile = jobs.case_of(jobs.run("cylinder", own).cylinder.cases, one.factors).profile
        lists = profile.moment_knm_m, profile.hoop_force_kn_m, profile.shear_kn_m
        walls.append(scale * np.array([own[:] for own in lists]))
    formed = [one for one, _ in stages]
    moment, hoop, shear = np.swapaxes(walls, 0, 1)
    wall_weight = jobs.CONCRETE_WEIGHT * job["wall_thickness_m"] * job["height_m"]
    on_foot = np.array([one.factors["G"] * wall_weight for one in formed])
    strips = _wall(job, moment, hoop, shear, on_foot)
    if "slab" in job:
        strips += _slab(job, rules, formed, on_foot, moment[:, 0], shear[:, 0])
    return formed, strips


def _wall(job, moment, hoop, shear, on_foot):
    height, thickness = job["height_m"], job["wall_thickness_m"]
    heights = np.linspace(0, height, _HEIGHTS)
    decay = (3 * (1 - POISSON**2)) ** 0.25 / np.sqrt(job["radius_m"] * thickness)
    facts = thickness, (None, job["liquid"]["depth_m"]), heights <= min(2 / decay, height / 2)
    vertical = -np.outer(on_foot, 1 - heights / height)
    places = np.outer(heights, [0, 0, 1]) + np.array([job["radius_m"], 0, 0])
    return [
        Strip("wall", 0, *facts, POISSON * moment, hoop, 0 * shear, places=places),
        Strip("wall", 1, *facts, moment, vertical, abs(shear), places=places),
    ]


def _slab(job, rules, formed, on_foot, foot_moments, foot_shears):
    radius, thickness, liquid = job["radius_m"], job["slab"]["thickness_m"], job["liquid"]
    disc = Disc(radius, thickness, KPA * rules.secant_modulus, job["slab"]["subgrade"])
    table = job.get("soil", {}).get("groundwater_height_m", 0)
    pressures = {
        "G": jobs.CONCRETE_WEIGHT * thickness,
        "L": liquid["unit_weight_kn_m3"] * liquid["depth_m"],
        "W": -jobs.WATER_WEIGHT * (table + thickness / 2),
    }
    rows = [
        disc.forces(sum(one.factors.get(name, 0) * own for name, own in pressures.items()), *edge)
        for one, *edge in zip(formed, on_foot, foot_moments, strict=True)
    ]
    radial, tangential, shear = np.swapaxes(rows, 0, 1)
    pull = foot_shears[:, None] + 0 * radial
    # The edge's bars cover a third of the width that the wall bends: eight lengths of decay.
    bent = min(radius, 8 * np.sqrt(2) * disc.elastic_length)
    facts = thickness, (None, liquid["depth_m"]), disc.radii >= radius - bent / 3
    places = np.outer(disc.radii, [1, 0, 0])
    return [
        Strip("slab", 0, *facts, radial, pull, abs(shear), places=places),
        Strip("slab", 1, *facts, tangential, pull, 0 * shear, places=places),
    ]
