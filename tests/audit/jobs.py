"""Running jobs through the public API, and rewriting one so that its loads are factored."""

from google.protobuf.json_format import ParseDict

import cisterna

CONCRETE_WEIGHT = 25
WATER_WEIGHT = 10
_FINE_ENOUGH_PERCENT = 3
_NEXT_TO_NONE = 1e-4
"""A height of backfill: groundwater cannot be given without some."""


def message(kind, job):
    return ParseDict({kind: job}, cisterna.Analysis())


def run(kind, job):
    return cisterna.run(message(kind, job))


def analysis_of(job, rules):
    """Without its design, but with the modulus that the design's standard gives."""
    kept = {key: value for key, value in job.items() if key not in ("design", "prestress")}
    return kept | {"concrete": {"elastic_modulus_mpa": rules.secant_modulus}}


def designed(kind, job):
    """The job and its result, on the first stated mesh that is fine enough.

    No analysis could ask for the nodes of a mesh that the design had refined by itself.
    """
    if "design" in job:
        job = job | {"design": job["design"] | {"detailing": {"include_placing": True}}}
    if kind != "shell" and job.get("methods") != ["METHOD_FEM"]:
        return job, run(kind, job)
    for refinement in (1, 1.5, 2):
        result = run(kind, job := job | {"mesh_refinement": refinement})
        mesh = result.shell.mesh if kind == "shell" else result.box_tank.fem.mesh
        if mesh.moment_error_percent <= _FINE_ENOUGH_PERCENT:
            break
    return job, result


def actions_of_soil(job):
    soil = job.get("soil", {})
    fields = {"E": "height_m", "W": "groundwater_height_m", "S": "surcharge_kpa"}
    return [name for name, field in fields.items() if soil.get(field)]


def factored(job, factors):
    """A box or cylinder under these factors, and what to multiply its forces by.

    Groundwater has a fixed unit weight, so all loads are divided by its factor. That is exact on
    ground that does not pull too, since the same springs stay in contact.
    """
    scale = factors.get("W") or 1
    share = {name: factors.get(name, 0) / scale for name in "GPQES"}
    liquid = max((value for name, value in factors.items() if name[0] == "L"), default=0) / scale
    own = {key: value for key, value in job.items() if key != "soil"}
    own["concrete"] = job["concrete"] | {"unit_weight_kn_m3": share["G"] * CONCRETE_WEIGHT}
    weight = job["liquid"]["unit_weight_kn_m3"]
    own["liquid"] = job["liquid"] | {"unit_weight_kn_m3": (liquid or 1) * weight}
    if "base_finishes_kpa" in job:
        own["base_finishes_kpa"] = share["G"] * job["base_finishes_kpa"]
    if "tendons" in job:
        own["tendons"] = [t | {"force_kn": share["P"] * t["force_kn"]} for t in job["tendons"]]
    if lid := job.get("lid"):
        own["lid"] = lid | {
            "finishes_kpa": share["G"] * lid["finishes_kpa"],
            "live_load_kpa": share["Q"] * lid["live_load_kpa"],
            "earth_depth_m": lid.get("earth_depth_m", 0) if share["E"] else 0,
        }
    if share["E"] or factors.get("W"):
        soil = job["soil"]
        own["soil"] = soil | {
            "unit_weight_kn_m3": (share["E"] or 1) * soil["unit_weight_kn_m3"],
            "height_m": soil["height_m"] if share["E"] else _NEXT_TO_NONE,
            "surcharge_kpa": share["S"] * soil.get("surcharge_kpa", 0),
            "groundwater_height_m": soil["groundwater_height_m"] if factors.get("W") else 0,
        }
    return own, scale


def case_of(cases, factors):
    """The one of a box's or cylinder's cases that has these cells filled."""
    digits = "".join(str(int(bool(value))) for name, value in factors.items() if name[0] == "L")
    name = "empty" if "1" not in digits else "full" if "0" not in digits else f"full_{digits}"
    return next(case for case in cases if case.name == name)
