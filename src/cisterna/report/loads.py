"""The report's tables of loads."""

from collections.abc import Iterator
from typing import Any

from cisterna.design.combinations import sum_of_terms
from cisterna.mechanics.plates.pressure import Pressure
from cisterna.report.blocks import Block, table
from cisterna.report.words import Words
from cisterna.structures.shell.loads import resultant
from cisterna.v1.analysis_pb2 import Analysis


def loads(say: Words, analysis: Analysis, kind: str, job: Any) -> Iterator[Block]:
    records: list[dict[str, object]] = []
    if kind == "plate":
        records = [
            {"from_m": band.low, "to_m": band.high, "start_kpa": band.start, "end_kpa": band.end}
            for band in job.plate.pressure.bands
        ]
    elif kind == "box_tank":
        records = [
            {
                "case": say.name(case.name),
                "liquid_kpa": any(case.filled) * case.liquid.base_pressure,
                "earth_and_water_at_the_foot_kpa": Pressure.of(case.outside, job.tank.height)
                .bands[0]
                .start,
                "uplift_kpa": case.uplift,
                "on_the_lid_kpa": case.lid_pressure,
                "total_downwards_kn": job.tank.vertical_load(case),
            }
            for case in job.tank.load_cases()
        ]
    elif kind == "cylinder":
        records = [
            {
                "case": load.symbol,
                "pressure_at_the_foot_kpa": float(sum(ramp.start for ramp in action.on_wall.ramps)),
                "tendons": len(action.on_wall.rings) or None,
                "on_the_slab_kpa": float(action.on_slab),
                "down_the_wall_kn_m": float(action.down_the_wall),
            }
            for load, action in job.tank.loads.items()
        ]
    elif kind == "shell":
        yield from _shell_loads(say, job.joints.structure)
    else:
        own = getattr(analysis, kind).ListFields()
        names = ("design_", "service_", "pressure", "top_", "bottom_")
        records = [{f.name: v for f, v in own if f.name.startswith(names) and isinstance(v, float)}]
    if any(records):
        yield table(say, "", records)


def _shell_loads(say: Words, structure: Any) -> Iterator[Block]:
    records: list[dict[str, object]] = []
    for name, _, case in structure.loads:
        forces = [
            resultant(structure.panels[terms[0].panel], terms)[0] for terms in case.surface.values()
        ]
        forces += [load.force * load.extent for load in case.nodal]
        totals = {
            f"along_{axis}_kn": float(sum(f[i] for f in forces)) for i, axis in enumerate("xyz")
        }
        records.append({"case": name, **totals})
    yield table(say, say("Resultant of each load case"), records)
    yield table(
        say,
        say("Combinations"),
        (
            {
                "case": one.name,
                "factors": sum_of_terms(structure.actions, one.as_given),
            }
            for one in structure.cases
        ),
    )
