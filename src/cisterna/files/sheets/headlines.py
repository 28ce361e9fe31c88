"""The few results that go into a spreadsheet's row. A greatest value is a magnitude."""

from cisterna.analyses.results import extremes, largest, panel_cases, part, verdict
from cisterna.v1.analysis_pb2 import Result


def headlines(result: Result) -> dict[str, object]:
    found: dict[str, object] = {"passes": verdict(result)}
    if panels := [panel for case in panel_cases(result) for panel in case.panels]:
        found.update(extremes(panels, "mx_knm_m", "my_knm_m"))
        found["greatest_shear_kn_m"] = largest(panels, "vx_kn_m", "vy_kn_m")
        found["greatest_deflection_mm"] = largest(panels, "deflection_mm")
        found["greatest_soil_pressure_kpa"] = largest(panels, "soil_pressure_kpa")
    if cases := result.cylinder.cases[-2:]:
        found.update(extremes(cases, "moment_knm_m", "hoop_force_kn_m"))
        found["tendons"] = len(result.cylinder.prestress.tendons) or None
    face = result.section.tension_face if result.HasField("section") else None
    design = part(result, "design")
    for holder, names in (
        (
            result.HasField("collapse") and result.collapse,
            ("lower_bound_kpa", "load_factor", "mechanism"),
        ),
        (
            result.HasField("deep_beam") and result.deep_beam,
            ("tie_force_kn", "tie_steel_cm2", "hanger_steel_cm2_m"),
        ),
        (face, ("required_steel_cm2_m", "utilisation", "governing_check")),
        (face and face.bars, ("diameter_mm", "spacing_cm")),
        (design, ("utilisation", "governing_check", "concrete_m3", "steel_kg")),
        (
            design and design.sized.cost and design.sized,
            ("wall_thickness_m", "base_thickness_m", "lid_thickness_m", "cost"),
        ),
    ):
        found |= {name: getattr(holder, name) for name in names} if holder else {}
    return {name: value for name, value in found.items() if value is not None}
