"""A wall as a deep beam, by struts and ties, after Viana (2013) and Silva and Giongo (2000)."""

import math
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.design.rules import Rules
from cisterna.design.strip import KPA
from cisterna.notices import Notices

_LEAST_TIE = 0.0015
_LEAST_MESH = 0.00075
_TIE_SPACING = 0.07


class Scheme(Enum):
    SINGLE = "single"
    CONTINUOUS = "continuous"
    CANTILEVER = "cantilever"


@dataclass(frozen=True)
class DeepBeam:
    """The loads are factored."""

    name: str
    scheme: Scheme
    span: float
    height: float
    thickness: float
    support_width: float
    top_load: float
    bottom_load: float


class Tie(NamedTuple):
    force: float
    strength_steel: float
    required_steel: float
    bars: int
    diameter: float
    depth: float
    anchorage: float


@dataclass(frozen=True)
class Struts:
    """Steel is in m², and hangers and mesh are for each metre."""

    beam: DeepBeam
    reaction: float
    angle: float
    strut_force: float
    main_tie: Tie
    support_tie: Tie | None
    hangers: float
    horizontal_mesh: float
    vertical_mesh: float
    checks: list[Check]


def design_deep_beam(beam: DeepBeam, rules: Rules, notices: Notices) -> Struts:
    standard, load = rules.standard, beam.top_load + beam.bottom_load
    # A cantilever is half of a single span, upside down.
    span = 2 * beam.span if beam.scheme is Scheme.CANTILEVER else beam.span
    continuous, slenderness, shear = (
        beam.scheme is Scheme.CONTINUOUS,
        span / beam.height,
        load * span / 2,
    )
    angle = math.radians(np.interp(slenderness, (1, 2), (68, 55)))
    # Past l / h = 2 the lever arm grows no more.
    shortening = min(1.0, 2 / slenderness)
    angle = math.atan(shortening * math.tan(angle))
    hangers = beam.bottom_load / (KPA * standard.fyd)
    if slenderness > (2.5 if continuous else 2):
        hangers += shear / (span / 4 * math.tan(angle)) / (KPA * standard.fyd)
        notices.warn(
            "NOT_A_DEEP_BEAM",
            f"{beam.name} is {beam.height / beam.span:.2f} of its span deep, so it is an ordinary "
            "beam; its lever arm is held at 0.71 of the height, and the hangers include stirrups",
        )
    band = 0.15 * min(beam.height, span)
    main = _tie(beam, rules, shear / math.tan(angle), band, beam.scheme is not Scheme.CANTILEVER)
    support_tie, reaction = None, shear
    if continuous:
        # Two spans give the largest moment and reaction at an inner support.
        arm = shortening * span * np.interp(slenderness, (1.25, 2), (0.40, 0.35))
        support_tie, reaction = (
            _tie(beam, rules, load * span**2 / 8 / arm, 4 * band, False),
            2.5 * shear,
        )

    bearing = reaction / (beam.support_width * beam.thickness) / KPA
    spread = math.sin(angle) ** 2 * (1 + band / beam.support_width / math.tan(angle))
    values = {"R": (reaction, "kN"), "a": (beam.support_width, "m"), "b": (beam.thickness, "m")}
    inclined = {
        "σ1": (bearing, "MPa"),
        "θ": (math.degrees(angle), "°"),
        "u": (band, "m"),
        "a": values["a"],
    }
    checks = [
        Check(
            name,
            stress,
            standard.strut_strength,
            "MPa",
            Formula(standard.clause("strut"), text, shown),
            "widen the support, thicken the wall or raise fck",
        )
        for name, stress, text, shown in (
            ("bearing", bearing, "{R}/({a}·{b})", values),
            ("strut", bearing / spread, "{σ1}/[sin²{θ}·(1 + {u}/{a}·cot {θ})]", inclined),
        )
    ]
    for tie in filter(None, (main, support_tie)):
        formula = Formula(
            standard.clause("clear_spacing"), "({n}/2 − 1)·0.07 m", {"n": (tie.bars, "")}
        )
        needed = (tie.bars / 2 - 1) * _TIE_SPACING
        checks.append(
            Check(
                "tie_fits",
                needed,
                tie.depth,
                "m",
                formula,
                "allow thicker bars, or deepen the wall",
            )
        )
    mesh = _LEAST_MESH * beam.thickness
    return Struts(
        beam,
        reaction,
        math.degrees(angle),
        shear / math.sin(angle),
        main,
        support_tie,
        hangers,
        mesh,
        max(mesh, hangers / 2),
        checks,
    )


def _tie(beam: DeepBeam, rules: Rules, force: float, band: float, good_bond: bool) -> Tie:
    """Pairs of bars: the lightest that fit in the band, else the thickest."""
    strength = force / (KPA * rules.standard.fyd)
    required = max(strength, _LEAST_TIE * beam.thickness * beam.height)
    options = [(2 * max(2, math.ceil(required / (math.pi * d**2 / 2))), d) for d in rules.diameters]
    fitting = [(n, d) for n, d in options if (n / 2 - 1) * _TIE_SPACING <= band]
    count, diameter = min(fitting or [min(options)], key=lambda bars: bars[0] * bars[1] ** 2)
    return Tie(
        force,
        strength,
        required,
        count,
        diameter,
        band,
        rules.standard.anchorage(diameter, good_bond),
    )
