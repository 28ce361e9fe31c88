"""A wall as a deep beam, by struts and ties, after Viana (2013) and Silva and Giongo (2000).

Steel is in m², and hangers and mesh are for each metre.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import CM2, Check, Formula
from cisterna.codes.standard import KPA
from cisterna.design.rules import Rules
from cisterna.notices import Notices, Term

TIE_SPACING = 0.07
"""Between the pairs of bars in a tie."""
_DEEP_UP_TO = 2.0
"""Span over height. Past it the lever arm grows no more."""
_DEEP_IF_CONTINUOUS_UP_TO = 2.5


class Scheme(Enum):
    SINGLE = "single"
    CONTINUOUS = "continuous"
    CANTILEVER = "cantilever"


@dataclass(frozen=True)
class DeepBeam:
    """The loads are factored, in kN/m."""

    name: str
    scheme: Scheme
    span: float
    height: float
    thickness: float
    support_width: float
    top_load: float
    bottom_load: float
    round_the_corner: float = 0.0
    """How far the tie may run on into a wall that meets this one at the support."""

    @property
    def model_span(self) -> float:
        """A cantilever is half of a single span, upside down."""
        return 2 * self.span if self.scheme is Scheme.CANTILEVER else self.span

    @property
    def slenderness(self) -> float:
        return self.model_span / self.height

    @property
    def shortening(self) -> float:
        """What holds the lever arm of a shallow beam within its height."""
        return min(1.0, _DEEP_UP_TO / self.slenderness)

    @property
    def strut_angle(self) -> float:
        """θ in radians: 68° up to l/h = 1, falling linearly to 55° at 2."""
        deep = math.radians(np.interp(self.slenderness, (1, _DEEP_UP_TO), (68, 55)))
        return math.atan(self.shortening * math.tan(deep))

    @property
    def tie_depth(self) -> float:
        """u, the depth of the band that holds the main tie."""
        return 0.15 * min(self.height, self.model_span)

    @property
    def arm_over_support(self) -> float:
        """z of a continuous beam: 0.40·l up to l/h = 1.25, falling to 0.35·l at 2."""
        share = float(np.interp(self.slenderness, (1.25, _DEEP_UP_TO), (0.40, 0.35)))
        return self.shortening * share * self.model_span


class Tie(NamedTuple):
    force: float
    strength_steel: float
    required_steel: float
    bars: int
    diameter: float
    depth: float
    anchorage: float
    loops: bool = False


@dataclass(frozen=True)
class Struts:
    beam: DeepBeam
    reaction: float
    strut_force: float
    main_tie: Tie
    support_tie: Tie | None
    hangers: float
    horizontal_mesh: float
    vertical_mesh: float
    checks: list[Check]


def design_deep_beam(
    beam: DeepBeam, rules: Rules, notices: Notices, against_restraint: float = 0.0
) -> Struts:
    """`against_restraint` is the least horizontal mesh that restraint asks for."""
    standard, span, theta = rules.standard, beam.model_span, beam.strut_angle
    continuous, load = beam.scheme is Scheme.CONTINUOUS, beam.top_load + beam.bottom_load
    shear = load * span / 2
    hung = beam.bottom_load
    if beam.slenderness > (_DEEP_IF_CONTINUOUS_UP_TO if continuous else _DEEP_UP_TO):
        lever_arm = span / 4 * math.tan(theta)
        hung += shear / lever_arm  # Links, with struts at 45°.
        notices.warn("NOT_A_DEEP_BEAM", name=Term(beam.name), ratio=beam.height / beam.span)
    hangers = hung / (KPA * standard.fyd)

    at_the_bottom = beam.scheme is not Scheme.CANTILEVER
    # A cantilever's tie runs on over its support; any other must end on one.
    room = beam.support_width + beam.round_the_corner - rules.cover if at_the_bottom else math.inf
    main = _tie(beam, rules, shear / math.tan(theta), beam.tie_depth, at_the_bottom, room)
    support_tie, reaction = None, shear
    if continuous:
        # Two spans give the largest moment and reaction at an inner support.
        moment, reaction = load * span**2 / 8, 1.25 * load * span
        force = moment / beam.arm_over_support
        support_tie = _tie(beam, rules, force, 4 * beam.tie_depth, good_bond=False, room=math.inf)

    checks = list(_stresses_at_support(beam, rules, reaction))
    checks += [_tie_fits(tie, rules) for tie in (main, support_tie) if tie]
    checks += [_tie_anchorage(main, rules, room)] if at_the_bottom else []
    mesh = standard.deep_beam_mesh(beam.thickness)
    return Struts(
        beam,
        reaction=reaction,
        strut_force=shear / math.sin(theta),
        main_tie=main,
        support_tie=support_tie,
        hangers=hangers,
        horizontal_mesh=max(mesh, against_restraint),
        vertical_mesh=max(mesh, hangers / 2),
        checks=checks,
    )


def _stresses_at_support(beam: DeepBeam, rules: Rules, reaction: float) -> Iterator[Check]:
    """σ1 on the bearing, and σ2 in the strut that leaves it."""
    a, b, u, theta = beam.support_width, beam.thickness, beam.tie_depth, beam.strut_angle
    strength, clause = rules.standard.strut_strength, rules.standard.clause("strut")

    sigma_1 = reaction / (a * b) / KPA
    values = {"R": (reaction, "kN"), "a": (a, "m"), "b": (b, "m")}
    formula = Formula(clause, "{R}/({a}·{b})", values)
    yield Check("bearing", sigma_1, strength, "MPa", formula, "widen_support")

    sigma_2 = sigma_1 / (math.sin(theta) ** 2 * (1 + u / a / math.tan(theta)))
    values = {"σ1": (sigma_1, "MPa"), "θ": (math.degrees(theta), "°"), "u": (u, "m"), "a": (a, "m")}
    formula = Formula(clause, "{σ1}/[sin²{θ}·(1 + {u}/{a}·cot {θ})]", values)
    yield Check("strut", sigma_2, strength, "MPa", formula, "widen_support")


def _depth_of_bars(count: int) -> float:
    return (count / 2 - 1) * TIE_SPACING


def _tie_fits(tie: Tie, rules: Rules) -> Check:
    text = f"({{n}}/2 − 1)·{TIE_SPACING:g} m"
    formula = Formula(rules.standard.clause("clear_spacing"), text, {"n": (tie.bars, "")})
    return Check("tie_fits", _depth_of_bars(tie.bars), tie.depth, "m", formula, "deepen_wall")


def _tie_anchorage(tie: Tie, rules: Rules, room: float) -> Check:
    """From the support's inner face to the cover."""
    standard = rules.standard
    values = {"α": (standard.loop_factor if tie.loops else 1.0, "")}
    values |= {"lb": (standard.anchorage(tie.diameter, True), "m")}
    values |= {"As,req": (CM2 * tie.strength_steel, "cm²")}
    values |= {"As": (CM2 * tie.bars * _area(tie.diameter), "cm²")}
    values |= {"lb,min": (standard.least_anchorage(tie.diameter, True), "m")}
    text = "max({α}·{lb}·{As,req}/{As}, {lb,min})"
    formula = Formula(standard.clause("tie_anchorage"), text, values)
    return Check("tie_anchorage", tie.anchorage, max(room, 0.0), "m", formula, "widen_for_tie")


def _area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def _tie(
    beam: DeepBeam, rules: Rules, force: float, band: float, good_bond: bool, room: float
) -> Tie:
    """The lightest pairs of bars that fit in the band and anchor in this room; else the nearest."""
    standard = rules.standard
    strength = force / (KPA * standard.fyd)
    required = max(strength, standard.least_tie_ratio * beam.thickness * beam.height)

    def tie(count: int, diameter: float) -> Tie:
        full = standard.anchorage(diameter, good_bond)
        if math.isinf(room):
            return Tie(force, strength, required, count, diameter, band, full)
        straight = full * strength / (count * _area(diameter))
        least = standard.least_anchorage(diameter, good_bond)
        loops = straight > max(room, least)
        length = max(standard.loop_factor * straight if loops else straight, least)
        return Tie(force, strength, required, count, diameter, band, length, loops)

    most = 2 * (math.floor(band / TIE_SPACING + 1e-9) + 1)
    fewest = {d: 2 * max(2, math.ceil(required / (2 * _area(d)))) for d in rules.diameters}
    # More bars than strength needs are less stressed, and anchor sooner.
    fitting = [tie(count, d) for d, least in fewest.items() for count in range(least, most + 1, 2)]
    if not fitting:
        return tie(*min((count, d) for d, count in fewest.items()))
    return min(fitting, key=lambda one: (max(one.anchorage, room), one.bars * one.diameter**2))
