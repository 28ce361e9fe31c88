"""Writing checks, bars and a whole design."""

from collections.abc import Iterable

from cisterna.analyses.shared.common import MM_PER_M
from cisterna.codes.check import Check
from cisterna.design.checks import CM2, DETAILING
from cisterna.design.deep_beam import Scheme, Struts, Tie
from cisterna.design.panels import Brief, Design
from cisterna.design.section import Reinforced
from cisterna.notices import Notices
from cisterna.v1 import design_pb2 as pb

_Result = pb.DesignResult


def check_message(check: Check) -> pb.Check:
    return pb.Check(
        name=check.name,
        clause=check.formula.clause,
        demand=check.demand + 0.0,
        capacity=check.capacity,
        unit=check.unit,
        utilisation=check.utilisation,
        passes=check.passes,
        formula=check.formula.text,
        values=[
            pb.Check.Value(symbol=symbol, value=value + 0.0, unit=unit)
            for symbol, (value, unit) in check.formula.values.items()
        ],
        case_name=check.case,
        advice="" if check.passes else check.advice,
    )


def failures(checks: Iterable[tuple[str, Check]], notices: Notices) -> list[str]:
    """Worst first. Also warns, so that nobody takes the numbers without the verdict."""
    failed = sorted(
        ((place, c) for place, c in checks if not c.passes), key=lambda item: -item[1].utilisation
    )
    found = [
        f"{place}: {c.name}, {c.demand:.3g} against {c.capacity:.3g} {c.unit}; {c.advice}"
        for place, c in failed
    ]
    if found:
        notices.warn("DESIGN_FAILS", f"{len(found)} of the checks fail; the worst is at {found[0]}")
    return found


def reinforcement_message(steel: Reinforced) -> pb.Reinforcement:
    checks, governing, added = steel.checks, steel.governing, CM2 * steel.layer.added_steel
    return pb.Reinforcement(
        bending_steel_cm2_m=CM2 * steel.steel_for(with_axial=False),
        strength_steel_cm2_m=CM2 * steel.steel_for(with_axial=True),
        minimum_steel_cm2_m=checks["minimum_steel"].demand - added,
        required_steel_cm2_m=max(checks["minimum_steel"].demand, checks["bending"].demand),
        bars=pb.Bars(
            diameter_mm=round(MM_PER_M * steel.bars.diameter, 6),
            spacing_cm=round(100 * steel.bars.spacing, 6),
        ),
        provided_steel_cm2_m=CM2 * steel.bars.area,
        effective_depth_m=steel.depth,
        crack_width_mm=checks["crack_width"].demand if "crack_width" in checks else None,
        anchorage_m=steel.anchorage,
        utilisation=governing.utilisation,
        governing_check=governing.name,
        governing_case=governing.case,
        passes=steel.passes,
        checks=map(check_message, checks.values()),
    )


def _tie_message(tie: Tie | None) -> pb.DeepBeamResult.Tie | None:
    if tie is None:
        return None
    return pb.DeepBeamResult.Tie(
        force_kn=tie.force,
        required_steel_cm2=CM2 * tie.required_steel,
        bar_count=tie.bars,
        bar_diameter_mm=MM_PER_M * tie.diameter,
        depth_m=tie.depth,
        anchorage_m=tie.anchorage,
    )


def deep_beam_message(struts: Struts) -> pb.DeepBeamResult:
    cantilever = struts.beam.scheme is Scheme.CANTILEVER
    return pb.DeepBeamResult(
        name=struts.beam.name,
        tie_force_kn=struts.main_tie.force,
        strut_force_kn=struts.strut_force,
        tie_steel_cm2=CM2 * struts.main_tie.strength_steel,
        hanger_steel_cm2_m=CM2 * struts.hangers,
        reaction_kn=struts.reaction,
        strut_angle_deg=struts.angle,
        bottom_tie=_tie_message(None if cantilever else struts.main_tie),
        top_tie=_tie_message(struts.main_tie if cantilever else struts.support_tie),
        horizontal_mesh_cm2_m=CM2 * struts.horizontal_mesh,
        vertical_mesh_cm2_m=CM2 * struts.vertical_mesh,
        passes=all(check.passes for check in struts.checks),
        checks=map(check_message, struts.checks),
    )


def design_message(
    design: Design, brief: Brief, notices: Notices, more: Iterable[tuple[str, Check]] = ()
) -> pb.DesignResult:
    """`more` holds checks made elsewhere that count for the verdict."""
    if brief.ignore_layers:
        notices.warn("LAYERS_IGNORED", "the inner layer of bars is given more depth than it has")
    checks, schedule = [*design.checks(), *more], list(design.schedule())
    of_load = (
        item for item in checks if item[1].name not in DETAILING and "spacing" not in item[1].name
    )
    place, governing = max(of_load, key=lambda item: item[1].utilisation)
    failed = failures(checks, notices)
    return _Result(
        standard=brief.rules.standard.name,
        passes=not failed,
        failures=failed,
        utilisation=governing.utilisation,
        governing_check=f"{place}: {governing.name}",
        concrete_m3=sum(panel.area * panel.thickness for panel in design.panels),
        formwork_m2=sum(panel.formwork for panel in design.panels),
        steel_kg=sum(item.mass for item in schedule),
        zones=[
            _Result.Zone(
                panel=panel,
                face=_Result.FACE_OUTER if zone.outer else _Result.FACE_INNER,
                direction=_Result.DIRECTION_Y if zone.axis else _Result.DIRECTION_X,
                part=_Result.PART_EDGE if zone.edge else _Result.PART_SPAN,
                thickness_m=steel.layer.thickness,
                holds_liquid=steel.layer.head is not None,
                steel=reinforcement_message(steel),
            )
            for (panel, zone), steel in design.zones.items()
        ],
        schedule=[
            _Result.ScheduleItem(
                panel=item.panel,
                place=item.place,
                diameter_mm=round(MM_PER_M * item.diameter, 6),
                spacing_cm=round(100 * item.spacing, 6),
                count=item.bars,
                length_m=item.length,
                anchorage_m=item.anchorage,
                mass_kg=item.mass,
            )
            for item in schedule
        ],
        deep_beams=map(deep_beam_message, design.deep_beams),
        combinations=design.combinations,
    )
