"""Large shells and small jobs, beside whole tanks on uniform meshes in OpenSees."""

from benchmarks.speed import teles
from benchmarks.speed.programs import measure
from benchmarks.speed.record import figure

SHELLS = {
    ("shell_20k", "cisterna_shell"): 5,
    ("shell_20k", "opensees"): 3,
    ("shell_80k", "cisterna_shell"): 4,
    ("shell_80k", "opensees"): 2,
    ("shell_200k", "cisterna_shell"): 2,
}
"""With the runs of each."""
SMALL_JOBS = {
    "teles": 20,
    "wall_plate": 200,
    "lopsided_plate": 200,
    "cruz_prestressed_cylinder": 1000,
    "scheffer_wall": 50,
}
"""With the least that each must be faster than the yardstick."""
AGREEMENT = 0.02


def large(record):
    found, rows = {}, []
    for (name, model), runs in SHELLS.items():
        [own] = measure(model, [{"name": name}], runs)
        found[name, model], is_ours = own, model != "opensees"
        cost = figure(own["seconds"]), f"{own['megabytes']:.0f}"
        mesh = f"{own['elements']:,}", f"{own['moment']:.3f}"
        estimate = record.job(name, own) if is_ours else ""
        rows.append([name, "Cisterna" if is_ours else "OpenSees", *cost, *mesh, estimate])
    heads = ["Work", "Program", "CPU time, s:", "Peak memory, MB:", "Elements:", "Moment, kN·m/m:"]
    record.table("shells", [*heads, "Estimate over measured:"], rows)
    for (name, model), own in found.items():
        _agree(record, f"{name} by {model}", own, found["shell_80k", "opensees"]["moment"])

    rows = []
    for name in ("shell_20k", "shell_80k"):
        ours, theirs = found[name, "cisterna_shell"], found[name, "opensees"]
        faster, memory = (
            theirs["seconds"] / ours["seconds"],
            ours["megabytes"] / theirs["megabytes"],
        )
        rows.append(record.target(f"{name}: times faster than OpenSees", faster, least=3))
        rows.append(record.target(f"{name}: memory over that of OpenSees", memory, most=1))
    least, most = (found[name, "cisterna_shell"] for name in ("shell_20k", "shell_200k"))
    for title, key, limit in (("time", "seconds", 30), ("memory", "megabytes", 15)):
        growth = most[key] / least[key]
        rows.append(record.target(f"Ten times the freedoms: {title}", growth, most=limit))
    record.targets("shell targets", *rows)


def small(record):
    title = "The yardstick: Teles' whole tank in OpenSees, untuned"
    [yardstick] = measure("opensees", [{"name": "teles"}], 4)
    _agree(record, title, yardstick, -teles.converged()["full"]["base.my.centre"])
    rows = [[title, figure(1000 * yardstick["seconds"]), "", "", "", ""]]
    for name, least in SMALL_JOBS.items():
        [own] = measure("cisterna_job", [{"name": name}], 50 if name == "teles" else 300)
        faster = yardstick["seconds"] / own["seconds"]
        cells = record.held(f"{name}: times faster than the yardstick", faster, least=least)
        rows.append([name, figure(1000 * own["seconds"]), *cells, record.job(name, own)])
    heads = ["Job", "CPU time, ms:", "Times faster:", "Target:", "", "Estimate over measured:"]
    record.table("small jobs", heads, rows)


def _agree(record, name, found, expected):
    if not abs(found["moment"] - expected) <= AGREEMENT * expected:
        record.wrong(name, [f"the base's span moment is {found['moment']:.3f}, not {expected:.3f}"])
