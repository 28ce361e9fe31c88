"""Where the time of the heavy jobs goes."""

from benchmarks.speed.cisterna_sampled_model import STAGES
from benchmarks.speed.programs import measure
from benchmarks.speed.record import figure

JOBS = {
    "shell50_c10_down": 2,
    "shell50_c10_lift": 2,
    "nine_cell_design": 2,
    "intake": 2,
    "intake_design": 2,
    "deep_sizing_100": 2,
    "covered_reservoir": 2,
    "viana_tank_on_frame": 2,
    "viana_elevated_tank": 3,
    "domed_prestressed_tank": 3,
    "intze_tank": 3,
}
"""With the runs of each."""


def run(record, names=()):
    rows = []
    for name in names or JOBS:
        [found] = measure("cisterna_sampled", [{"name": name}], JOBS.get(name, 2))
        shares = [round(100 * found["shares"][stage]) or "" for stage in STAGES]
        rows.append([name, figure(found["seconds"]), *shares, record.job(name, found)])
    heads = ["Job", "CPU time, s:", *(f"{stage}:" for stage in STAGES), "Estimate over measured:"]
    record.table("stages", heads, rows)
