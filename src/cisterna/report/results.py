"""The report's tables of results."""

from collections.abc import Iterator, Sequence
from typing import Any

from cisterna.analyses.results import body, finite_element_cases, largest, panel_cases
from cisterna.mechanics.spread import Spread
from cisterna.report.blocks import Block, listing, record, table
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Result


def results(say: Words, result: Result) -> Iterator[Block]:
    kind, own = result.WhichOneof("kind"), body(result)
    if kind == "plate":
        spreads = [
            (f.name, v)
            for f, v in own.panel.ListFields()
            if f.message_type and f.message_type.name == "Spread"
        ]
        yield table(
            say,
            "",
            ({"quantity": say.field(name), **record(v, Spread._fields)} for name, v in spreads),
        )
        yield table(
            say,
            say("Edge reactions"),
            (record(r, ("name", "total_kn", "mean_kn_m")) for r in own.panel.reactions),
        )
    elif kind in ("box_tank", "shell"):
        by_hand = own.isolated_plates if kind == "shell" else own.isolated_plates.cases
        yield from _panels(say, say("Finite elements"), finite_element_cases(result))
        yield from _panels(say, say("Isolated plates"), by_hand)
        names = ("vertical_reaction_kn", "friction_kn", "contact_fraction", "max_displacement_mm")
        yield table(
            say,
            say("Equilibrium"),
            ({"case": say.name(c.name), **record(c, names)} for c in panel_cases(result)),
        )
        if cases := finite_element_cases(result):
            mesh = record(
                own.mesh if kind == "shell" else own.fem.mesh,
                ("elements", "freedoms", "min_size_m", "max_size_m"),
            )
            residual = f"{max(case.equilibrium_residual for case in cases):.0e}"
            yield table(say, say("Mesh"), [mesh | {"equilibrium_residual": residual}])
    elif kind == "cylinder":
        yield from _cylinder(say, own)
    elif kind == "collapse":
        heights = "; ".join(say.number(height) for height in own.hinge_heights_m) or None
        values = record(own, ("upper_bound_kpa", "lower_bound_kpa", "load_factor", "mechanism"))
        yield listing(say, "", values | {"hinge_heights_m": heights})
        yield table(say, say("Capacities"), [{f.name: v for f, v in own.capacity.ListFields()}])
    elif kind == "deep_beam":
        yield from deep_beams(say, [own])


def _panels(say: Words, method: str, cases: Sequence[Any]) -> Iterator[Block]:
    for case in cases:
        yield table(
            say,
            f"{method}: {say.name(case.name)}",
            (
                {
                    "panel": say.name(panel.name),
                    **{
                        f"m{a}_{end}_knm_m": getattr(getattr(panel, f"m{a}_knm_m"), end)
                        for a in "xy"
                        for end in ("min", "max")
                    },
                    "|n|_kn_m": largest([panel], "nx_kn_m", "ny_kn_m"),
                    "|v|_kn_m": largest([panel], "vx_kn_m", "vy_kn_m"),
                    "|w|_mm": largest([panel], "deflection_mm"),
                    "soil_kpa": largest([panel], "soil_pressure_kpa"),
                }
                for panel in case.panels
            ),
        )


def _cylinder(say: Words, own: Any) -> Iterator[Block]:
    yield table(
        say,
        say("Wall"),
        (
            {
                "case": say.name(case.name),
                "moment_at_the_foot_knm_m": case.moment_knm_m.start,
                "moment_min_knm_m": case.moment_knm_m.min,
                "moment_max_knm_m": case.moment_knm_m.max,
                "hoop_min_kn_m": case.hoop_force_kn_m.min,
                "hoop_max_kn_m": case.hoop_force_kn_m.max,
                "base_shear_kn_m": case.base_shear_kn_m,
            }
            for case in own.cases
        ),
    )
    if slabs := [case for case in own.cases if case.HasField("slab")]:
        yield table(
            say,
            say("Slab"),
            (
                {
                    "case": say.name(case.name),
                    "moment_min_knm_m": case.slab.radial_moment_knm_m.min,
                    "moment_max_knm_m": case.slab.radial_moment_knm_m.max,
                    "soil_min_kpa": case.slab.soil_pressure_kpa.min,
                    "soil_max_kpa": case.slab.soil_pressure_kpa.max,
                }
                for case in slabs
            ),
        )
    if tendons := own.prestress.tendons:
        steps = {tendon: step for step, tendon in enumerate(own.prestress.sequence, 1)}
        rows = (
            {**record(t, ("height_m", "force_kn")), "order_of_stressing": steps[i]}
            for i, t in enumerate(tendons)
        )
        yield table(say, say("Tendons"), rows)
    if own.prestress.HasField("losses"):
        yield listing(say, say("Losses"), {f.name: v for f, v in own.prestress.losses.ListFields()})


def deep_beams(say: Words, beams: Sequence[Any]) -> Iterator[Block]:
    names = (
        "reaction_kn",
        "strut_force_kn",
        "tie_force_kn",
        "tie_steel_cm2",
        "hanger_steel_cm2_m",
        "vertical_mesh_cm2_m",
    )
    yield table(
        say,
        say("Struts and ties"),
        (
            {
                "panel": say.name(beam.name),
                **record(beam, names),
                **{
                    f.name: f"{tie.bar_count} φ{say.number(tie.bar_diameter_mm)}"
                    for f, tie in beam.ListFields()
                    if f.name.endswith("_tie")
                },
            }
            for beam in beams
        ),
    )
