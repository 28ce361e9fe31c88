"""Teles' tank in Cisterna, from its message to the moments in its Result."""

from pathlib import Path

import cisterna
from benchmarks.speed import teles

_JOB = cisterna.load(Path(__file__).parents[1] / "jobs" / "teles.json")
_NAMES = {"long_wall": "wall_south", "short_wall": "wall_west"}


def solve(run, mesh_refinement):
    job = cisterna.Analysis()
    job.CopyFrom(_JOB)
    box = job.box_tank
    half_length, half_width, box.height_m = teles.quarter_sides(run)
    box.length_m, box.width_m = 2 * half_length, 2 * half_width
    box.liquid.depth_m = box.soil.height_m = box.height_m
    box.mesh_refinement = mesh_refinement
    found = cisterna.run(job).box_tank.fem
    return {"elements": found.mesh.elements, "moments": probed(found.cases)}


def probed(cases) -> teles.Moments:
    moments = {}
    for case in cases:
        panels = {panel.name: panel for panel in case.panels}
        moments[case.name] = own = {}
        for key in teles.PROBES:
            panel, moment, place = key.split(".")
            spread = getattr(panels[_NAMES.get(panel, panel)], f"{moment}_knm_m")
            own[key] = spread.centre if place == "centre" else spread.start
    return moments
