"""The bars of members as they are laid. Lengths are worked by hand from NBR 6118, 9.4 and 9.5."""

import math
from dataclasses import replace
from itertools import combinations, pairwise

import numpy as np
import pytest
import shapely
from pytest import approx

from cisterna.design.bars.cages.fitting import fit_cages
from cisterna.design.bars.cages.laying import lay_cages
from cisterna.design.bars.concrete import FlatPart, MemberJoint, RingPart, StraightPart
from cisterna.design.bars.marks import give_marks
from cisterna.design.bars.shapes import ShapeCode
from cisterna.design.members.alike import with_few_spacings
from cisterna.design.members.cage import BarRow
from cisterna.design.members.demand import CrossSection, MemberSpan, Role
from cisterna.design.members.designed import DesignedMember, DesignedSpan
from cisterna.design.members.links import MemberLinks
from cisterna.design.members.loaded import load_spans
from cisterna.design.panels import Design
from cisterna.design.rules import Brief, Buildable
from cisterna.notices import Notice, Notices
from tests.audit.bar_sets import laid_sets
from tests.audit.bending import shape_faults, shares_of
from tests.audit.solids import Solid, cover_faults
from tests.support import solve
from tests.unit.codes.worked import evaluate
from tests.unit.design.direct.members import (
    BAR,
    BY_NBR,
    ROUND,
    SQUARE,
    WEB,
    X,
    cage,
    designed,
    failing,
    member,
)
from tests.unit.design.direct.parts import FCTM, FYD
from tests.unit.frames import framing

BRIEF, LINKS = Brief(BY_NBR), MemberLinks(0.01, 0.2, (2, 2))
GOOD = 0.02 / 4 * FYD / (2.25 * FCTM / 2)
"""lb of a 20 mm bar in good bond: 0.667 m. A lap is twice as long."""
POOR = GOOD / 0.7
FLAT, UPRIGHT = np.eye(3)[[0, 2, 1]], np.eye(3)[[2, 0, 1]]
FREE, ON_A_SUPPORT = MemberJoint(), MemberJoint(is_supported=True)


def inside(size):
    return MemberJoint(size / 2, is_joined=True)


def built(*spans, links=LINKS, **given):
    """Each span is its length and its cage. The job offers no thinner bars."""
    ends, rules = np.cumsum([0, *(one[0] for one in spans)]), replace(BY_NBR, diameters=(0.02,))
    demand, span = member(length=ends[-1], **given), MemberSpan(0, 4, None, None, (0.2, 0.2))
    own = [
        DesignedSpan(span, *at, bars, links, [])
        for at, (_, bars) in zip(pairwise(ends), spans, strict=True)
    ]
    return DesignedMember(demand, rules, own, [], loaded=load_spans(demand, rules, 2.5) * len(own))


class Laid:
    def __init__(self, own, *joints, beside=(), brief=BRIEF, part=None):
        axes = FLAT if own.demand.role is Role.BEAM else UPRIGHT
        if part is None:
            ends, reach = np.outer([0, own.length], axes[0]), (joints[0].half, joints[-1].half)
            part = StraightPart("M", ends, axes, own.outline, reach, joints)
        self.notices, self._along = Notices(), axes[0]
        [self.member] = fit_cages([own], [part, *beside], brief, self.notices)
        self.sets = list(lay_cages(Design([], {}, {}, [], members=[self.member], concrete=[part])))
        self.checks = [check for _, check in self.member.checks() if check.name == "bar_anchorage"]

    def of(self, place):
        return [one for one in self.sets if one.place == place]

    def stretches(self, place):
        """The span, the count, and where the set starts and ends."""
        return [
            approx((one.span, one.rows, at.min(), at.max()))
            for one in self.of(place)
            for at in [np.vstack([one.first, one.last]) @ self._along]
        ]


def test_a_beams_bars_run_on_or_lap_and_its_links_stop_at_the_faces():
    beam = built((4, cage(bottom=3)), (5, cage(bottom=4)))
    found = Laid(beam, inside(2), inside(0.4), inside(2))
    # From the faces, 1 m in: 0.70 m below, and 1.00 m on top. Past the middle support, 0.70 m.
    assert found.stretches("bottom bars") == [(1, 3, 0.3, 4.7), (2, 4, 3.3, 8.7)]
    assert found.stretches("top bars") == [(1, 2, 0, 9)]
    assert found.stretches("links") == [(1, 14, 1.1, 3.7), (2, 19, 4.3, 7.9)]
    assert (found.checks, found.notices.assumptions) == ([], {})


def test_legs_stay_inside_the_cover_and_clear_of_each_other():
    bars = replace(cage(sides=2), bottom=BarRow(3, 0.02, 2))
    found = Laid(built((6, bars)), inside(0.5), inside(0.5))
    main = [one for one in found.sets if one.place != "links"]
    every = [bar for one in main for bar in np.linspace(one.first, one.last, one.rows)]
    assert [len(bar) for bar in every] == [4] * 10 + [2] * 2  # The last side has no room to bend.
    assert (abs(np.vstack(every) - [3, 0, 0]) <= np.array([3.22, 0.12, 0.22]) + 1e-9).all()
    points = [
        np.vstack([np.linspace(*leg, 60) for leg in pairwise(bar.clip(max=[0.5, 9, 9])[:3])])
        for bar in every
    ]
    gaps = [np.linalg.norm(a[:, None] - b, axis=2).min() for a, b in combinations(points, 2)]
    # A clear 10 mm: from the tip of a straight bar to the centre of a leg, and between two centres.
    assert min(gaps) == approx(0.02, abs=0.001)
    bent = combinations(points[:10], 2)
    gaps = [np.linalg.norm(a[:, None] - b, axis=2).min() for a, b in bent]
    assert min(gaps) == approx(0.03, abs=0.001)


def test_a_column_laps_above_each_joint_and_leaves_its_starters_to_the_foundation():
    light, heavy = cage(SQUARE, 2), cage(SQUARE, 3, 3)
    column = built((3, light), (3, light), (3, heavy), role=Role.COLUMN, section=SQUARE)
    found = Laid(column, ON_A_SUPPORT, inside(0.4), inside(0.4), inside(2))
    assert found.stretches("bars all round")[::2] == [
        (1, 2, 0.03, 3.2 + 1.35),
        (2, 2, 3.2, 6.2 + 1.35),
        (3, 3, 6.2 - 0.7, 8 + 0.7),
    ]
    links = np.concatenate(
        [np.linspace(s.first, s.last, s.rows)[:, 0, 2] for s in found.of("links")]
    )
    assert (links[0] < 0.15, links[-1] > 9.85, np.diff(links).max() < 0.2001) == (True,) * 3
    assert [*found.notices.assumptions] == [Notice("STARTER_BARS", diameter_mm=20, lap_m=1.35)]


@pytest.mark.parametrize("stock", [6, 12])
def test_long_bars_are_lapped_and_staggered(stock):
    brief = Brief(BY_NBR, buildable=Buildable(stock_length=stock))
    found = Laid(built((30, cage(bottom=4))), FREE, FREE, brief=brief)
    assert max(mark.type.first.cut_length for mark in give_marks(found.sets, brief)) <= stock
    ends = np.array([[s.first[:, 0].min(), s.first[:, 0].max()] for s in found.of("bottom bars")])
    odd, even = ends.reshape(2, -1, 2)
    assert [*(odd[:-1, 1] - odd[1:, 0]), *(even[:-1, 1] - even[1:, 0])] == approx(
        [1.35] * (len(ends) - 2)
    )
    assert abs(odd[1:, :1] - even[1:, 0]).min() >= 1.3 * 1.35
    assert {one.rows for one in found.of("bottom bars")} == {2}


def test_bars_too_thick_to_lap_fail():
    thick = built((8, replace(cage(), bottom=BarRow(2, 0.04), top=BarRow(2, 0.04))))
    thick = replace(thick, rules=replace(BY_NBR, diameters=(0.04,)))
    assert not failing(Laid(thick, FREE, FREE).member)
    short = Brief(BY_NBR, buildable=Buildable(stock_length=6))
    found = Laid(thick, FREE, FREE, brief=short).member
    failed = {check.advice for _, check in found.checks() if not check.passes}
    assert failed == {"thinner_to_lap", "longer_stock"}


def test_a_rings_bars_are_hoops_of_equal_pieces_with_staggered_laps():
    ring = built((30, cage(bottom=2)), role=Role.RING)
    found = Laid(ring, part=RingPart("M", (radius := 15 / math.pi, 7), WEB))
    hoops = [*found.of("bottom bars"), *found.of("top bars")]
    for hoop in hoops:
        (r, start, z), (_, end, _) = hoop.first
        assert (abs(r - radius), abs(z - 7), hoop.count) == approx((0.1, 0.2, 4))
        assert 2 * POOR <= r * (end - start - math.pi / 2) <= 2 * POOR + 0.1
    starts = [hoop.first[0, 1] / (math.pi / 4) for hoop in hoops]
    assert starts in (approx([0, 1, 1, 0]), approx([1, 0, 0, 1]))
    assert [one.count for one in found.of("links")] == [150]


@pytest.mark.parametrize(("section", "legs"), [(WEB, (3, 3)), (ROUND, (2, 2))])
def test_links_are_closed_with_hooks_of_135_degrees(section, legs):
    bars = cage(section, 6) if section.is_round else cage(sides=1)
    beam = built((6, bars), section=section, links=LINKS._replace(legs=legs))
    found = Laid(beam, FREE, FREE)
    [closed], inner = (give_marks(found.of(place), BRIEF) for place in ("links", "inner legs"))
    assert (closed.type.first.code, closed.count) == (ShapeCode.LINK, 30)
    for mark in (closed, *inner):
        own = mark.type.first.legs
        assert (abs(own[0].turn), abs(own[-2].turn)) == (135, 135)
    if section.is_round:
        assert abs(closed.type.first.legs[1].radius) == approx(0.165, abs=0.001)
    else:
        assert sorted(leg.length for leg in closed.type.first.legs[2:4]) == [0.24, 0.44]
        assert [(mark.count, mark.type.first.legs[1].length) for mark in inner] == [
            (30, 0.45),
            (30, 0.25),
        ]


def head_in(thickness, **forces):
    """A column with four bars of 20 mm, under a wide slab."""
    outline, origin = shapely.box(-2, -2, 2, 2), np.array([0, 0, 3.0])
    slab = FlatPart("slab", origin, np.eye(3), thickness, outline, outline)
    column = built((3, cage(SQUARE, 2)), role=Role.COLUMN, section=SQUARE, **forces)
    return Laid(column, ON_A_SUPPORT, inside(thickness), beside=[slab])


def test_a_bar_carries_the_stress_that_its_length_anchors():
    # A slab of 0.12 m has no room for a bend, and its 0.09 m are less than lb,min.
    assert failing(head_in(0.12, n=20).member) == {"bar_anchorage"}
    assert not failing(head_in(0.12, n=-300).member)
    # In a beam 0.16 m deep and no wider than the column, only two bars can be bent.
    stub = built((3, cage(SQUARE, 2)), role=Role.COLUMN, section=SQUARE, n=900)
    [check] = Laid(stub, ON_A_SUPPORT, inside(0.16)).checks
    developed = 0.12 + 0.22 - (2 - math.pi / 2) * 0.09
    assert check.capacity == approx(2e3 * BAR * FYD * developed / GOOD, rel=0.01)
    assert evaluate(check.formula, check.unit) == approx(check.demand) == 900


def test_a_bend_anchors_a_tension_but_not_a_compression():
    assert not failing(head_in(0.3, n=0.99 * 4e3 * BAR * FYD).member)
    [check] = head_in(0.3, n=-2400).checks
    by_bars = 4e3 * BAR * FYD * 0.26 / GOOD
    assert (check.capacity, check.passes) == (
        approx(0.85 * 30e3 / 1.4 * 0.09 + by_bars, 0.02),
        False,
    )


def test_thinner_bars_are_chosen_where_that_anchors_them():
    beam = designed(m=-150 * X, v=25, section=CrossSection(0.4, 0.4))
    wide, narrow, none = (Laid(beam, FREE, inside(size)).member for size in (2, 0.3, 0.08))
    assert wide.spans[0].cage == beam.spans[0].cage == none.spans[0].cage
    assert narrow.spans[0].cage.top.diameter < beam.spans[0].cage.top.diameter
    assert [failing(one) for one in (wide, narrow, none)] == [set(), set(), {"bar_anchorage"}]


def test_alike_spans_share_a_spacing_and_are_checked_for_it():
    beams = [designed(v=shear) for shear in (50, 188, 200)]
    assert [one.spans[0].links[:2] for one in beams] == [(0.0063, s) for s in (0.175, 0.15, 0.125)]
    shared = [one.spans[0] for one in with_few_spacings(beams)]
    assert [span.links.spacing for span in shared] == [0.175, 0.125, 0.125]
    checks = {check.name: check for check in shared[1].checks}
    assert checks["links"].capacity == approx(2 * math.pi * 0.63**2 / 4 / 0.125)
    assert checks["link_spacing"].demand == approx(12.5)


def frames(shift=0.0):
    """Storeys that step down, an overhang, round members, a pitched beam and a kink in plan."""

    def at(x, y, z):
        return shift + x, y, z

    def of(name, start, end, *sizes, **more):
        return framing.member(name, at(*start), at(*end), *sizes, **more)

    members = [
        of("lower", (0, 0, 0), (0, 0, 3), diameter_m=0.5),
        of("upper", (0, 0, 6), (0, 0, 3), diameter_m=0.4),
        of("first", (6, 0, 0), (6, 0, 3), diameter_m=0.5),
        of("second", (6, 0, 3), (6, 0, 6), diameter_m=0.5),
        of("floor", (0, 0, 3), (6.6, 0, 3), 0.25, 0.5),
        of("rising", (0, 0, 6), (3, 0, 6.6), 0.25, 0.4),
        of("falling", (3, 0, 6.6), (6, 0, 6), 0.25, 0.4),
        of("side", (0, 0, 3), (0, 3, 3), 0.25, 0.45),
        of("skew", (0, 3, 3), (1, 5, 3), 0.25, 0.45),
    ]
    supports = [framing.support(at(*place)) for place in ((0, 0, 0), (6, 0, 0), (1, 5, 3))]
    load = framing.spread("floor", "rising", "falling", "side", z_kn_m=-15)
    job = framing.frame(members, supports, load) | framing.DESIGN
    return solve(shell=job | {"design": {"detailing": {"include_placing": True}}})


@pytest.fixture(scope="module")
def frame():
    return frames()


def test_a_frames_bars_lie_inside_their_cover_and_can_be_bent(frame):
    design = frame.shell.design
    sets, solids = laid_sets(design), [Solid(part) for part in design.placing.parts]
    assert [
        *cover_faults(solids, sets),
        *(f for s in sets for f in shape_faults(s, *shares_of([s]), 12, False)),
    ] == []
    assert [one.name for one in design.members if not one.passes] == []
    assert "BARS_ROUND_A_KINK" in {warning.code for warning in frame.warnings}
    parts = {part.name: part.straight for part in design.placing.parts}
    assert [*parts["floor"].start, *parts["first"].end] == approx([-0.25, 0, 3, 6, 0, 3.25])


def test_a_frames_steel_does_not_depend_on_where_it_stands(frame):
    moved = frames(5e5).shell.design
    assert moved.steel_kg == approx(frame.shell.design.steel_kg, rel=1e-6)
    assert moved.placing.parts[0].straight.start[0] == approx(5e5, abs=1e-6)
