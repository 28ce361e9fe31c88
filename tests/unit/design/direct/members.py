"""Members and cages that are built by hand."""

from dataclasses import replace

import numpy as np

from cisterna.codes.en1992 import En1992
from cisterna.codes.nbr6118 import Nbr6118
from cisterna.design.members.cage import NO_BARS, BarRow, Cage
from cisterna.design.members.demand import Buckling, CrossSection, MemberDemand, MemberSpan, Role
from cisterna.design.members.designed import design_member
from cisterna.design.members.layouts import Stock
from cisterna.design.members.loaded import load_spans
from cisterna.design.rules import Rules
from tests.unit.design.direct.parts import FACTORED, IN_SERVICE, bar_area, combination

SIZES = (0.0063, 0.008, 0.01, 0.0125, 0.016, 0.02, 0.025)
BY_NBR, BY_EN = (Rules(code(fck=30), 0.03, SIZES, 0.3) for code in (Nbr6118, En1992))
WEB, SQUARE, ROUND = CrossSection(0.3, 0.5), CrossSection(0.3, 0.3), CrossSection(0.4, 0.4, True)
X = np.linspace(0, 1, 5)
BAR = bar_area(0.02)
TIGHT = replace(BY_EN, standard=En1992(fck=30, tightness_class=2), cover=0.04)


def forces(n=0, v=0, vl=0, t=0, m=0, ml=0):
    """At five stations."""
    return np.column_stack([own + 0 * X for own in (n, v, vl, t, m, ml)])


def member(role=Role.BEAM, section=WEB, le=None, sways=False, length=6, service=None, **given):
    """The forces are factored; `le` is in the plane of the depth."""
    names = [name for name in ("n", "v", "vl", "t", "m", "ml") if name in given]
    factored = forces(**{name: given.pop(name) for name in names})
    span = MemberSpan(0, 4, le and Buckling(le, sways), None)
    found = MemberDemand("M", section, role, length * X, [span], **given)
    found.add([FACTORED, IN_SERVICE], [factored, forces(**service or {})])
    return found


def loaded(rules=BY_NBR, creep=2.5, **given):
    return load_spans(member(**given), rules, creep)[0]


def designed(rules=BY_NBR, **given):
    return design_member(member(**given), rules, 2.5)


def cage(section=WEB, bottom=3, top=2, sides=0):
    """Of 20 mm bars, whose centres are 50 mm from the faces."""
    if section.is_round:
        return Cage(section, 0.03, 0.01, BarRow(bottom, 0.02))
    side = BarRow(sides, 0.02) if sides else NO_BARS
    return Cage(section, 0.03, 0.01, BarRow(bottom, 0.02), BarRow(top, 0.02), side)


def failing(found):
    return {check.name for _, check in found.checks() if not check.passes}


def under(*cases, rules=BY_NBR, **given):
    """A loaded span whose factored cases, a, b, c and so on, have these forces."""
    found = replace(member(**given), combinations=[], forces=[])
    found.add(
        [combination(name) for name in "abcdefgh"[: len(cases)]], [forces(**c) for c in cases]
    )
    return load_spans(found, rules, 2.5)[0]


def shown(check):
    """The numbers beside its formula."""
    return {symbol: value for symbol, (value, _) in check.formula.values.items()}


STOCK = Stock(
    WEB,
    cover=0.03,
    links=(0.01,),
    bars=(0.02,),
    side_bars=(0.01,),
    closest=tuple((size, size + 0.025) for size in (*SIZES, 0.3)),
    widest=(0.3, np.inf),
    links_apart=(),
)
