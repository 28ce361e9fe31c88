"""The report's inputs, assumptions and loads."""

import math
import re
from collections.abc import Iterator
from typing import Any

from cisterna.analyses.results import finite_element_cases, part
from cisterna.analyses.runner import Accepted
from cisterna.mechanics.plates.pressure import Pressure
from cisterna.quantities import words
from cisterna.report.blocks import Block, Table, table
from cisterna.report.words import Words
from cisterna.structures.shell.loads import resultant
from cisterna.v1.analysis_pb2 import Analysis, Result

_SIGNS = "Pressure and deflection are positive along the normal, which points out of a tank. A positive moment puts the outer face in tension, and a positive membrane force is tension."
_ELASTIC = (
    "The concrete is linear, elastic and uncracked. Dimensions are those of the mid-surfaces."
)
_SHELLS = "Finite elements are flat shells. The ground is a bed of springs. Extremes leave out a small zone round each singular corner."
_STANDARD = "Formulas and clause numbers come from public literature on the standard; check them against its text. Punching, buckling, deflection and shrinkage are not checked."
_ASSUMPTIONS = {
    "plate": (_ELASTIC, _SIGNS, "Thin-plate theory. The plate's own weight is not added."),
    "box_tank": (_ELASTIC, _SIGNS, "The cases are unfactored."),
    "shell": (_ELASTIC, _SIGNS),
    "cylinder": (
        _ELASTIC,
        _SIGNS,
        "A thin cylindrical shell with a free top. The cases are unfactored.",
    ),
    "collapse": (
        "The wall is rigid-plastic and ductile, with a free top. Hoop force and vertical moment are limited independently. The pressure is not factored.",
    ),
    "section": (
        "A strip one metre wide, with a rectangular stress block. Cracks are found on the cracked section.",
        _STANDARD,
    ),
    "deep_beam": ("Struts and ties under uniform loads, which are factored here.", _STANDARD),
}


def inputs(say: Words, analysis: Analysis, accepted: Accepted) -> Iterator[Block]:
    message = getattr(analysis, accepted.kind)
    rows = [(path, value, "") for path, value in _given(say, message, "")]
    for full_path, value in accepted.defaults.items():
        if value:
            text = value if isinstance(value, str) else say.number(value, 6)
            rows.append((full_path.partition(".")[2], text, say("default")))
    order = list(dict.fromkeys(path.split(".")[0] for path, _, _ in rows))
    rows.sort(key=lambda row: order.index(row[0].split(".")[0]))
    joined = list(_an_item_to_a_row(rows))
    headings = [say("field"), say("value"), ""]
    caption = say("Each field's name ends in its unit.")
    yield Table(caption, headings, joined, [False] * 3, [False] * len(joined))


def _an_item_to_a_row(rows: list[tuple[str, str, str]]) -> Iterator[tuple[str, ...]]:
    groups: dict[str, list[tuple[str, str, str]]] = {}
    for path, value, mark in rows:
        item = re.fullmatch(r"(.*\.\d+)\.(.*)", path)
        groups.setdefault(item[1] if item else path, []).append(
            (item[2] if item else "", value, mark)
        )
    for path, fields in groups.items():
        if fields[0][0]:
            parts = (f"{name} = {value}{mark and f' ({mark})'}" for name, value, mark in fields)
            yield path, " · ".join(parts), ""
        else:
            yield path, *fields[0][1:]


def _given(say: Words, message: Any, path: str) -> Iterator[tuple[str, str]]:
    for field, value in message.ListFields():
        name = f"{path}{field.name}"
        items = list(value) if field.is_repeated else [value]
        if not field.message_type:
            yield name, "; ".join(_scalar(say, field, item) for item in items)
        elif field.message_type.GetOptions().map_entry:
            yield name, "; ".join(f"{say.number(value[key])} × {key}" for key in sorted(value))
        elif field.message_type.name in ("Point", "Tendon"):
            points = (
                [say.number(getattr(i, f.name), 10) for f in field.message_type.fields]
                for i in items
            )
            legend = "m" if field.message_type.name == "Point" else "height_m; force_kn"
            yield f"{name} ({legend})", " ".join(f"({'; '.join(point)})" for point in points)
        else:
            for index, item in enumerate(items):
                own = f"{name}.{index}" if field.is_repeated else name
                yield from list(_given(say, item, f"{own}.")) or [(own, say("yes"))]


def _scalar(say: Words, field: Any, value: Any) -> str:
    if field.enum_type:
        return words(field, [value])[0]
    return say.number(value, 10) if isinstance(value, float) else say.column([value])[0]


def assumptions(say: Words, result: Result) -> Iterator[Block]:
    yield from map(say, _ASSUMPTIONS[result.WhichOneof("kind") or ""])
    if finite_element_cases(result):
        yield say(_SHELLS)
    if part(result, "design"):
        yield say(_STANDARD)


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
                "case": say.name(name),
                "pressure_at_the_foot_kpa": float(sum(ramp.start for ramp in action.on_wall.ramps)),
                "tendons": len(action.on_wall.rings) or None,
                "on_the_slab_kpa": float(action.on_slab),
                "down_the_wall_kn_m": float(action.down_the_wall),
            }
            for name, action in job.tank.actions().items()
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
    for name, case in structure.cases.items():
        forces = [resultant(structure.panels[terms[0].panel], terms)[0] for terms in case.surface]
        forces += [
            load.force * (math.dist(load.place[0], load.place[-1]) or 1) for load in case.nodal
        ]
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
                "factors": " + ".join(f"{say.number(f)} {n}" for n, f in one.factored().items()),
            }
            for one in structure.combinations
        ),
    )
