"""Which pictures a job gets."""

from collections.abc import Iterator
from typing import Any

from cisterna.analyses.results import body, finite_element_cases, largest, panel_cases, part
from cisterna.report import contours, drawings
from cisterna.report.blocks import Picture
from cisterna.report.checks import section_faces
from cisterna.report.structure_picture import box_sketch, shell_sketch, structure_picture
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Analysis, Result


def _by_moment(result: Result) -> list[Any]:
    return sorted(
        panel_cases(result), key=lambda c: -(largest(c.panels, "mx_knm_m", "my_knm_m") or 0)
    )


def load_pictures(say: Words, result: Result, job: Any) -> Iterator[Picture]:
    if result.WhichOneof("kind") in ("box_tank", "shell"):
        case = _by_moment(result)[0]
        if result.HasField("shell"):
            yield structure_picture(say, shell_sketch(job.joints.structure, case.name), case)
        else:
            yield structure_picture(say, box_sketch(job.tank, case.name), case)


def result_pictures(say: Words, analysis: Analysis, result: Result, job: Any) -> Iterator[Picture]:
    kind, found = result.WhichOneof("kind"), body(result)
    if kind == "plate":
        yield contours.plate_contours(say, job.plate)
    elif kind == "cylinder":
        yield drawings.cylinder_profiles(say, analysis.cylinder, found)
    elif kind == "collapse":
        yield drawings.collapse_mechanism(say, analysis.collapse, found)
    elif kind == "deep_beam":
        yield drawings.struts_and_ties(say, analysis.deep_beam, found)
    elif kind == "section":
        faces = section_faces(say, found)
        yield drawings.section_bars(say, analysis.section.thickness_m, faces, say("The section"))
    elif cases := finite_element_cases(result):
        worst = _by_moment(result)[:2]
        yield from (contours.moment_contours(say, case) for case in worst)
        if cases[0].HasField("contact_fraction"):
            pressed = max(cases, key=lambda case: largest(case.panels, "soil_pressure_kpa") or 0)
            lifted = min(cases, key=lambda case: (case.contact_fraction, case.name != pressed.name))
            yield from (
                contours.soil_contours(say, c)
                for c in {c.name: c for c in (pressed, lifted)}.values()
            )
        if found.comparisons:
            yield contours.comparison_bars(say, found.comparisons, worst[0].name)


def design_picture(say: Words, result: Result) -> Iterator[Picture]:
    """The zone with most steel, cut across its bars."""
    if design := part(result, "design"):
        most = max(design.zones, key=lambda zone: zone.steel.provided_steel_cm2_m)
        place = (most.panel, most.direction, most.part)
        zones = [zone for zone in design.zones if (zone.panel, zone.direction, zone.part) == place]
        faces = [
            (say(name), zone.steel)
            for name, zone in zip(("outer face", "inner face"), zones, strict=True)
        ]
        where = f"{say.name(most.panel)}, {'xy'[most.direction - 1]}"
        caption = f"{say('The section with most steel')}: {where}"
        yield drawings.section_bars(say, most.thickness_m, faces, caption)
