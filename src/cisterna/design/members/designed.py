"""The bars and checks of a whole member, span by span."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from cisterna.codes.check import CM, CM2, Check, Formula
from cisterna.design import durability
from cisterna.design.bars.sets import BarSet
from cisterna.design.combinations import Purpose
from cisterna.design.members import bending, detailing, layouts, shape
from cisterna.design.members.cage import Cage, bar_area
from cisterna.design.members.choice import choose_cage, likeliest
from cisterna.design.members.cracks import cracked_both_ways
from cisterna.design.members.demand import (
    MOMENT,
    SHEAR,
    CrossSection,
    MemberDemand,
    MemberSpan,
    Role,
)
from cisterna.design.members.links import LinkDesign, MemberLinks
from cisterna.design.members.loaded import LoadedSpan, acting, load_spans
from cisterna.design.members.piles import pile_checks
from cisterna.design.members.second_order import slenderness_checks
from cisterna.design.members.truss import SpaceTruss
from cisterna.design.rules import Rules
from cisterna.design.verdict import DETAILING, Place
from cisterna.notices import Notice

_EASY_SPACING = 0.1
"""Links that would be closer than this are made thicker instead, if they can be."""


class DesignedSpan(NamedTuple):
    span: MemberSpan
    start: float
    end: float
    cage: Cage
    links: MemberLinks
    checks: list[Check]
    is_tie: bool = False
    is_too_deep: bool = False


def governing(checks: Sequence[Check]) -> Check:
    """The worst that fails, or else the most used of the checks of load."""
    counted = (check for check in checks if not check.passes or check.name not in DETAILING)
    return max(counted, key=lambda check: check.utilisation)


@dataclass(frozen=True)
class DesignedMember:
    demand: MemberDemand
    rules: Rules
    """With the cover that it was given."""
    spans: Sequence[DesignedSpan]
    own_checks: Sequence[Check]
    """Of the member as a whole."""
    pile_loads: Sequence[tuple[float, str]] = ()
    bars: Sequence[BarSet] = ()
    """Those along it, once they are fitted into its joints."""
    loaded: Sequence[LoadedSpan] = ()
    """Its spans' forces, until then."""

    @property
    def outline(self) -> CrossSection:
        return self.demand.section

    @property
    def length(self) -> float:
        return float(self.demand.stations[-1] - self.demand.stations[0])

    @property
    def concrete(self) -> float:
        return shape.area(self.demand.section) * self.length

    @property
    def formwork(self) -> float:
        """A beam's top is open, and a pile is cast in the ground."""
        section, role = self.demand.section, self.demand.role
        is_open = role is not Role.COLUMN and not section.is_round
        girth = shape.perimeter(section) - section.width * is_open
        return 0.0 if role is Role.PILE else girth * self.length

    def place(self, span: DesignedSpan | None = None) -> Place:
        name = self.demand.name
        if span is None or len(self.spans) == 1:
            return Place(name, name)
        start, end = round(span.start, 3), round(span.end, 3)
        return Place(Notice("place.span", name=name, start_m=start, end_m=end), name)

    def checks(self) -> Iterator[tuple[Place, Check]]:
        for span in self.spans:
            place = self.place(span)
            yield from ((place, check) for check in span.checks)
        yield from ((self.place(), check) for check in self.own_checks)


def design_member(
    member: MemberDemand, rules: Rules, creep: float, pile_loads: Sequence[tuple[float, str]] = ()
) -> DesignedMember:
    """It needs at least one combination for strength."""
    is_wet = member.head is not None and not rules.lined
    least_cover = rules.standard.members.least_cover(is_wet, member.in_soil)
    if rules.is_usual_cover:
        rules = replace(rules, cover=max(rules.cover, least_cover))
    spans = load_spans(member, rules, creep)
    designed = [design_span(loaded) for loaded in spans]
    if member.head is not None and rules.standard.tight_compression_zone(member.section.depth):
        unfactored = acting(member, Purpose.CRACKS)
        for loaded, one in zip(spans, designed, strict=True):
            one.checks.extend(cracked_both_ways(loaded, unfactored))
    checks = [durability.against(rules, least_cover, rules.cover), durability.strength(rules)]
    checks += _least_size(spans[0])
    if member.pile_capacity:
        checks += pile_checks(pile_loads, member.pile_capacity)
    return DesignedMember(member, rules, designed, checks, pile_loads, loaded=spans)


def with_thinner_bars(member: DesignedMember, numbers: Collection[int]) -> DesignedMember | None:
    """In these spans; None if the job offers none that pass."""
    spans = list(member.spans)
    for number in numbers:
        span = spans[number]
        thickest = max(*span.cage.diameters, span.cage.sides.diameter)
        offered = tuple(size for size in member.rules.diameters if size < thickest)
        if not offered or not all(check.passes for check in span.checks):
            return None
        thinner = replace(member.loaded[number], rules=replace(member.rules, diameters=offered))
        spans[number] = design_span(thinner)
        if not all(check.passes for check in spans[number].checks):
            return None
        # The check of cracks from both faces is the whole member's, and holds for any bars.
        spans[number].checks.extend(c for c in span.checks if c.advice == "cracked_both_ways")
    return replace(member, spans=spans)


def _least_size(loaded: LoadedSpan) -> Iterator[Check]:
    section, clause = loaded.section, loaded.code.clause("least_size")
    side, area = loaded.code.least_size(loaded.is_column)
    if side:
        given = CM * (shape.lesser_side(section) if loaded.is_column else section.width)
        formula = Formula(clause, "{bmin}", {"bmin": (CM * side, "cm")})
        yield Check("least_size", CM * side, given, "cm", formula, "widen_member")
    if area:
        formula = Formula(clause, "{Amin}", {"Amin": (CM2 * area, "cm²")})
        yield Check(
            "least_size", CM2 * area, CM2 * shape.area(section), "cm²", formula, "widen_member"
        )


def _link_design(loaded: LoadedSpan, cage: Cage, truss: SpaceTruss) -> LinkDesign:
    holds_bars = loaded.is_strut or any(needs for *_, needs in bending.ductility(loaded, cage))
    return LinkDesign(loaded, cage, truss, holds_bars)


def _link_sizes(loaded: LoadedSpan) -> tuple[float, ...]:
    """From the thinnest that seems to carry the shear. The bars are chosen to lie inside it."""
    sizes, few = layouts.link_sizes(loaded), loaded.only(likeliest(loaded))
    heavy = layouts.symmetric_cages(layouts.stock_of(loaded, sizes))[-1]
    steel = SpaceTruss(few, heavy).link_steel
    needed = max(float(steel(direction, 2).max()) for direction in (0, 1))
    if not loaded.is_column:
        needed = max(needed, loaded.code.truss.least_links * loaded.section.width)
    enough = [size for size in sizes if 2 * bar_area(size) / _EASY_SPACING >= needed]
    return tuple(enough) or sizes[-1:]


def design_span(loaded: LoadedSpan) -> DesignedSpan:
    sizes = _link_sizes(loaded)
    while True:
        cage, checks = choose_cage(loaded, layouts.stock_of(loaded, sizes))
        truss = SpaceTruss(loaded, cage)
        design = _link_design(loaded, cage, truss)
        links = design.choose()
        of_links = list(design.checks(links))
        sizes = tuple(size for size in sizes if size > cage.link)
        if not sizes or all(check.passes for check in of_links if check.name == "links"):
            break
    checks += [*bending.in_each_plane(loaded, cage), *truss.struts(), *of_links]
    checks += [*slenderness_checks(loaded), *detailing.diameter_checks(loaded, cage)]
    checks.sort(key=lambda check: check.name in DETAILING)
    start, end = loaded.stations[[0, -1]].tolist()
    is_tie, is_too_deep = detailing.is_tie(loaded), _is_too_deep(loaded)
    return DesignedSpan(loaded.span, start, end, cage, links, checks, is_tie, is_too_deep)


def _is_too_deep(loaded: LoadedSpan) -> bool:
    """Whether a beam carries its load by struts that run straight to a support.

    A short stretch of a slender beam does not: its moment is great for its shear.
    """
    member, forces = loaded.member, loaded.ultimate.forces
    shortest = loaded.code.shortest_span(len(member.spans) > 1) * member.section.depth
    if member.role is not Role.BEAM or loaded.length >= shortest * (1 - 1e-9):
        return False
    return bool(abs(forces[MOMENT]).max() < forces[SHEAR].max() * shortest / 2)
