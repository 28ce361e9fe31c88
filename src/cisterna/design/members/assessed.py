"""All the members of a structure, and what the verdict lacks for them."""

from collections.abc import Sequence
from dataclasses import replace

from cisterna.design.combinations import Purpose
from cisterna.design.members import shape
from cisterna.design.members.demand import MemberDemand, Role
from cisterna.design.members.designed import DesignedMember, design_member
from cisterna.design.members.piles import lateral_checks, pile_loads
from cisterna.design.rules import Brief
from cisterna.design.verdict import Place, Verdict
from cisterna.notices import Notice, Notices, Term
from cisterna.progress import counted


def design_members(
    members: Sequence[MemberDemand],
    further: Sequence[MemberDemand],
    brief: Brief,
    verdict: Verdict,
    notices: Notices,
) -> list[DesignedMember]:
    """`further` holds the same members under more unfactored combinations, for the piles."""
    found, more = [], {member.name: [member] for member in further}
    for member in counted(Term("designing members"), members):
        name = member.name
        if not any(one.purpose is Purpose.STRENGTH for one in member.combinations):
            verdict.miss("bending", Place(name, name), Notice("MEMBER_NOT_DESIGNED", name=name))
            continue
        loaded = [member, *more.get(name, ())]
        loads = pile_loads(loaded) if member.role is Role.PILE else []
        designed = design_member(member, brief.rules_of_member(name), brief.creep, loads)
        designed = replace(designed, own_checks=[*designed.own_checks, *lateral_checks(loaded)])
        _say_what_is_missing(designed, verdict)
        notices.assume("MEMBER_BARS_UNIFORM")
        if any(span.is_tie for span in designed.spans):
            notices.warn("LAPS_IN_A_TIE")
        found.append(designed)
    return found


def _say_what_is_missing(designed: DesignedMember, verdict: Verdict) -> None:
    member, place = designed.demand, designed.place()
    name, section = member.name, member.section
    for span in [span for span in designed.spans if span.is_too_deep][:1]:
        length = span.end - span.start
        notice = Notice("MEMBER_TOO_DEEP", name=name, span_m=length, depth_m=section.depth)
        verdict.miss("bending", designed.place(span), notice)
    flattest = designed.rules.standard.members.flattest_column
    is_flat = max(section[:2]) > flattest * shape.lesser_side(section) * (1 + 1e-9)
    if member.role is Role.COLUMN and is_flat:
        verdict.miss(
            "slenderness", place, Notice("MEMBER_TOO_DEEP.wall", name=name, ratio=flattest)
        )
    if member.role is Role.PILE and member.pile_capacity is None:
        verdict.miss("pile_capacity", place, Notice("PILE_NOT_CHECKED", name=name))
