"""A box tank's cheapest size, by designing every size as a job of its own. The answer is stored."""

import json
import math
from itertools import product
from pathlib import Path

import cisterna

STORED = Path(__file__).with_name("exhaustive.json")
JOBS = ("teles_sizing_400", "deep_sizing_100")
_PARTS = ("wall", "base", "lid")


def run(names):
    for name in names or JOBS:
        found = cheapest(cisterna.load(Path(__file__).parents[1] / "jobs" / f"{name}.json"))
        print(name, found, flush=True)
        STORED.write_text(json.dumps(_stored() | {name: found}, indent=1) + "\n")


def cheapest(job):
    sizing = job.box_tank.design.sizing
    ranges = {part: _steps(getattr(sizing, part)) for part in _PARTS if sizing.HasField(part)}
    sizes = [dict(zip(ranges, own, strict=True)) for own in product(*ranges.values())]
    costs = [_cost(job, size) for size in sizes]
    cost, size = min(zip(costs, sizes, strict=True), key=lambda own: (own[0], sum(own[1].values())))
    passing = sum(map(math.isfinite, costs))
    return {"sizes": len(sizes), "passing": passing, "cost": cost, "thicknesses_m": size}


def _steps(own):
    count = math.floor((own.max_m - own.min_m) / own.step_m + 1e-9) + 1
    return [round(own.min_m + number * own.step_m, 9) for number in range(count)]


def _cost(job, size):
    """Infinite for a size that fails or is refused."""
    plain, prices = cisterna.Analysis(), job.box_tank.design.sizing
    plain.CopyFrom(job)
    box = plain.box_tank
    box.design.ClearField("sizing")
    box.wall_thickness_m = size.get("wall", box.wall_thickness_m)
    box.base_thickness_m = size.get("base", box.base_thickness_m)
    if "lid" in size:
        box.lid.thickness_m = size["lid"]
    try:
        result = cisterna.run(plain)
    except cisterna.JobError:
        return math.inf
    design = result.box_tank.design
    cost = prices.concrete_price_per_m3 * design.concrete_m3
    cost += prices.formwork_price_per_m2 * design.formwork_m2
    cost += prices.steel_price_per_kg * design.steel_kg
    return math.inf if result.verdict.failures else cost


def _stored():
    return json.loads(STORED.read_text()) if STORED.exists() else {}


def faults(name, sized) -> list[str]:
    renew = f"`python -m benchmarks.speed --exhaustive --job {name}`"
    if not (best := _stored().get(name)):
        return [f"no exhaustive search is stored: run {renew}"]
    if agrees(sized, best):
        return []
    size = {part: getattr(sized, f"{part}_thickness_m") for part in best["thicknesses_m"]}
    return [
        f"{size} costs {sized.cost:.2f}, but the exhaustive search found {best['thicknesses_m']} "
        f"at {best['cost']:.2f}. If the design itself has changed, run {renew}"
    ]


def agrees(sized, best) -> bool:
    return math.isclose(sized.cost, best["cost"], rel_tol=1e-6) and all(
        math.isclose(getattr(sized, f"{part}_thickness_m"), thickness)
        for part, thickness in best["thicknesses_m"].items()
    )
