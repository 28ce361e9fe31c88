"""Writing checks, bars and a whole design."""

import math

from cisterna.analyses.shared.placing import placing_message
from cisterna.analyses.shared.schedule import by_place, mark_message, totals
from cisterna.analyses.shared.verdict import Findings, place_text
from cisterna.codes.check import CM, CM2, Check
from cisterna.codes.standard import MM, Standard
from cisterna.design.bars.meshes import MeshPlace
from cisterna.design.deep_beam import Scheme, Struts, Tie
from cisterna.design.layer import Bars
from cisterna.design.members.cage import BarRow
from cisterna.design.members.designed import DesignedMember, DesignedSpan, governing
from cisterna.design.panels import Design
from cisterna.design.punching import Punched
from cisterna.design.rules import Brief
from cisterna.design.section import Reinforced
from cisterna.design.verdict import shows_margin
from cisterna.notices import Notice
from cisterna.v1 import design_pb2 as pb
from cisterna.wording import Wording

_Result = pb.DesignResult


def check_message(check: Check, say: Wording) -> pb.Check:
    passes = check.passes
    message = pb.Check(
        name=check.name,
        clause=check.formula.clause,
        demand=check.demand + 0.0,
        capacity=check.capacity,
        unit=check.unit,
        utilisation=check.utilisation,
        passes=passes,
        formula=check.formula.text,
        case_name=check.case,
        advice="" if passes else say(Notice(f"advice.{check.advice}")),
    )
    add = message.values.add
    for symbol, (value, unit) in check.formula.values.items():
        add(symbol=symbol, value=value + 0.0, unit=unit)
    return message


def factor_messages(standard: Standard, *names: str) -> list[pb.AppliedFactor]:
    """The partial factors of these names, or all of them."""
    return [
        pb.AppliedFactor(
            name=name,
            symbol=factor.symbol,
            value=factor.value,
            clause=factor.clause,
            given=factor.given,
        )
        for name, factor in standard.factors._asdict().items()
        if name in names or not names
    ]


def _bars_message(bars: Bars) -> pb.Bars:
    return pb.Bars(diameter_mm=round(MM * bars.diameter, 6), spacing_cm=round(CM * bars.spacing, 6))


def reinforcement_message(steel: Reinforced, say: Wording) -> pb.Reinforcement:
    worst, added = steel.governing, CM2 * steel.layer.added_steel
    restraint = steel.restraint_steel
    least = [steel.demand_of("minimum_steel"), steel.demand_of("bending"), restraint]
    return pb.Reinforcement(
        bending_steel_cm2_m=steel.bending_steel,
        strength_steel_cm2_m=steel.strength_steel,
        minimum_steel_cm2_m=(steel.demand_of("minimum_steel") or 0.0) - added,
        restraint_steel_cm2_m=restraint,
        required_steel_cm2_m=max(area or 0.0 for area in least),
        least_passing_steel_cm2_m=None if steel.need is None else CM2 * steel.need,
        links_cm2_m2=CM2 * steel.links.area if steel.links else None,
        link_spacing_cm=CM * steel.links.spacing if steel.links else None,
        bars=_bars_message(steel.bars),
        provided_steel_cm2_m=CM2 * steel.bars.area,
        effective_depth_m=steel.depth,
        crack_width_mm=steel.demand_of("crack_width"),
        anchorage_m=steel.anchorage,
        utilisation=worst.utilisation,
        governing_check=worst.name,
        governing_case=worst.case,
        passes=steel.passes,
        checks=[check_message(check, say) for check in steel.checks],
    )


def _tie_message(tie: Tie | None) -> pb.DeepBeamResult.Tie | None:
    if tie is None:
        return None
    return pb.DeepBeamResult.Tie(
        force_kn=tie.force,
        required_steel_cm2=CM2 * tie.required_steel,
        bar_count=tie.bars,
        bar_diameter_mm=MM * tie.diameter,
        depth_m=tie.depth,
        anchorage_m=tie.anchorage,
        loops=tie.loops,
    )


def deep_beam_message(struts: Struts, say: Wording) -> pb.DeepBeamResult:
    cantilever = struts.beam.scheme is Scheme.CANTILEVER
    return pb.DeepBeamResult(
        name=struts.beam.name,
        tie_force_kn=struts.main_tie.force,
        strut_force_kn=struts.strut_force,
        tie_steel_cm2=CM2 * struts.main_tie.strength_steel,
        hanger_steel_cm2_m=CM2 * struts.hangers,
        reaction_kn=struts.reaction,
        strut_angle_deg=math.degrees(struts.beam.strut_angle),
        bottom_tie=_tie_message(None if cantilever else struts.main_tie),
        top_tie=_tie_message(struts.main_tie if cantilever else struts.support_tie),
        horizontal_mesh_cm2_m=CM2 * struts.horizontal_mesh,
        vertical_mesh_cm2_m=CM2 * struts.vertical_mesh,
        passes=all(check.passes for check in struts.checks),
        checks=[check_message(check, say) for check in struts.checks],
    )


def _punching_message(punched: Punched, say: Wording) -> pb.DesignResult.Punching:
    x, y, z = punched.site.position.tolist()
    return _Result.Punching(
        panel=punched.site.panel,
        x_m=x,
        y_m=y,
        z_m=z,
        position=punched.position,
        force_kn=punched.force,
        perimeter_m=punched.perimeter,
        ring_steel_cm2=CM2 * punched.ring_steel,
        rings=punched.rings,
        ring_spacing_m=punched.ring_spacing,
        integrity_steel_cm2=CM2 * punched.integrity_steel,
        checks=[check_message(check, say) for check in punched.checks],
    )


def _row_message(row: BarRow) -> pb.MemberDesign.Row | None:
    if not row.bars:
        return None
    count, diameter = row.bars * row.layers, round(MM * row.diameter, 6)
    return pb.MemberDesign.Row(count=count, diameter_mm=diameter, layers=row.layers)


def _span_message(designed: DesignedSpan, say: Wording) -> pb.MemberDesign.Span:
    cage, links, worst = designed.cage, designed.links, governing(designed.checks)
    in_depth, in_width = designed.span.in_depth, designed.span.in_width
    return pb.MemberDesign.Span(
        start_m=designed.start,
        end_m=designed.end,
        bottom_bars=None if cage.is_round else _row_message(cage.bottom),
        top_bars=_row_message(cage.top),
        side_bars=_row_message(cage.sides),
        bars_all_round=_row_message(cage.bottom) if cage.is_round else None,
        steel_cm2=CM2 * cage.area,
        links=pb.Bars(
            diameter_mm=round(MM * links.diameter, 6), spacing_cm=round(CM * links.spacing, 6)
        ),
        legs=links.legs[0],
        lateral_legs=links.legs[1],
        effective_length_m=in_depth.length if in_depth else None,
        lateral_effective_length_m=in_width.length if in_width else None,
        sways=bool(in_depth and in_depth.sways),
        sways_laterally=bool(in_width and in_width.sways),
        utilisation=worst.utilisation,
        governing_check=worst.name,
        governing_case=worst.case,
        passes=worst.passes,
        checks=[check_message(check, say) for check in designed.checks],
    )


def member_message(member: DesignedMember, say: Wording) -> pb.MemberDesign:
    section, worst = member.outline, governing([check for _, check in member.checks()])
    compression, tension = [load for load, _ in member.pile_loads] or (None, None)
    return pb.MemberDesign(
        name=member.demand.name,
        role=pb.MemberDesign.Role.Value(f"ROLE_{member.demand.role.name}"),
        width_m=None if section.is_round else section.width,
        depth_m=None if section.is_round else section.depth,
        diameter_m=section.depth if section.is_round else None,
        cover_mm=round(MM * member.rules.cover, 6),
        utilisation=worst.utilisation,
        governing_check=worst.name,
        governing_case=worst.case,
        passes=worst.passes,
        pile_compression_kn=compression,
        pile_tension_kn=tension,
        spans=[_span_message(span, say) for span in member.spans],
        checks=[check_message(check, say) for check in member.own_checks],
    )


def design_message(design: Design, brief: Brief, findings: Findings) -> pb.DesignResult:
    """Call it last, when the verdict is whole."""
    say, marks = findings.say, [mark_message(mark) for mark in design.marks]
    of_load = [(place, check) for place, check in design.checks() if shows_margin(check)]
    worst = max(of_load, key=lambda item: item[1].utilisation, default=None)
    laid, required = sum(mark.mass for mark in design.marks), design.required_steel
    return _Result(
        standard=brief.rules.standard.name,
        partial_factors=factor_messages(brief.rules.standard),
        passes=findings.verdict.passes,
        failures=[say(failure.notice) for failure in findings.verdict.failures],
        utilisation=worst[1].utilisation if worst else 0.0,
        governing_check=f"{place_text(worst[0])}: {worst[1].name}" if worst else "",
        concrete_m3=sum(panel.area * panel.thickness for panel in design.panels)
        + sum(member.concrete for member in design.members),
        formwork_m2=sum(panel.formwork for panel in design.panels)
        + sum(member.formwork for member in design.members),
        steel_kg=laid,
        required_steel_kg=required,
        steel_over_required_percent=100 * (laid / required - 1) if required else 0.0,
        zones=[
            _Result.Zone(
                panel=panel,
                face=_Result.FACE_OUTER if zone.outer else _Result.FACE_INNER,
                direction=_Result.DIRECTION_Y if zone.axis else _Result.DIRECTION_X,
                part=_Result.PART_EDGE if zone.edge else _Result.PART_SPAN,
                thickness_m=steel.layer.thickness,
                holds_liquid=steel.layer.head is not None,
                steel=reinforcement_message(steel, say),
                base_bars=_bars_message(base),
                has_extra_bars=steel.bars != base,
            )
            for (panel, zone), steel in design.zones.items()
            for base in [design.meshes[MeshPlace(panel, zone.outer, zone.axis)].base]
        ],
        schedule=by_place(design.marks),
        bending_schedule=marks,
        steel_by_diameter=totals(marks),
        placing=placing_message(design, brief) if brief.include_placing else None,
        deep_beams=[deep_beam_message(struts, say) for struts in design.deep_beams],
        combinations=design.combinations,
        panel_checks=[
            _Result.PanelChecks(panel=panel, checks=[check_message(check, say) for check in checks])
            for panel, checks in design.panel_checks.items()
        ],
        punching=[_punching_message(punched, say) for punched in design.punching],
        members=[member_message(member, say) for member in design.members],
    )
