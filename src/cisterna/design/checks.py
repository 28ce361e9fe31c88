"""The checks of one layer of bars, for many choices of bars at once.

Each holds arrays by (pair of forces, choice of bars).
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce

import numpy as np

from cisterna.codes.check import CM, CM2, Check, Formula, Number, Worked
from cisterna.codes.standard import KPA, MM, Cracked
from cisterna.design import durability, strip
from cisterna.design.layer import Bars, Layer
from cisterna.design.slenderness import design_moments

_LEAST_SHARE = 0.01
"""Of the bars, left for cracks when another action would use them all."""
CRACKS_ABOVE = 0.7
"""Of fctm: the lower characteristic strength. At fctm itself, half of all sections crack."""
_ROOM_TO_CAST = 0.05
"""Between a wall's two curtains of bars, for a poker vibrator."""


def for_strength(layer: Layer, bars: Bars) -> Iterator[Check]:
    """Those whose rows are the layer's ultimate forces."""
    moment, axial = design_moments(layer)[:, None], layer.ultimate.columns[1]
    standard, depth = layer.rules.standard, layer.depth_of(bars.diameter)
    state = strip.at_failure(standard, moment, axial, layer.thickness, depth, layer.behind)
    yield _bending(layer, bars, moment, depth, state)
    yield _compression_zone(layer, moment, depth, state)


def for_service(layer: Layer, bars: Bars) -> Iterator[Check]:
    """Those whose rows are the layer's service forces."""
    if not layer.service.is_empty:
        section = _cracked(layer, bars)
        yield crack_width(layer, section)
        if check := tightness(layer, section):
            yield check


def may_crack(layer: Layer) -> Layer:
    """The layer without the service forces that compress its face, whatever its bars.

    Their stress is 0, so no check of `for_service` changes. The first pair stays, to be named if
    all are so.
    """
    _, moment, axial = layer.service
    # A moment that bends the other way leaves these bars in tension only in a tie.
    pulls = (moment >= 0) | (-moment < axial * layer.thickness / 2)
    pulls[:1] = True
    return replace(layer, service=layer.service.rows(np.flatnonzero(pulls)))


def _bending(
    layer: Layer, bars: Bars, moment: Number, depth: Number, state: strip.AtFailure
) -> Check:
    """The steel for moment and axial force."""
    standard, thickness, axial = layer.rules.standard, layer.thickness, layer.ultimate.columns[1]
    needed = state.steel + layer.added_steel
    values = {"Md": (moment, "kN·m/m"), "Nd": (axial, "kN/m"), "z": (state.lever_arm, "m")}
    values |= {"e": (depth - thickness / 2, "m"), "fyd": (standard.fyd, "MPa")}
    values |= {"As0": (CM2 * layer.added_steel, "cm²/m")}
    # α is 0 where this face is compressed, or the concrete alone carries the load.
    values |= {"α": (needed > layer.added_steel, "")}
    text = "{α}·max(0, ({Md} − {Nd}·{e})/{z} + {Nd})/{fyd} + {As0}"
    formula = Formula(standard.clause("bending"), text, values)
    return Check("bending", CM2 * needed, CM2 * bars.area, "cm²/m", formula, "add_steel_or_thicken")


def _compression_zone(layer: Layer, moment: Number, depth: Number, state: strip.AtFailure) -> Check:
    """The moment about the bars, against that at which the neutral axis reaches its limit."""
    standard, plain = layer.rules.standard, state.plain_utilisation
    demand = np.maximum(state.bending, 0) * (moment >= 0)
    limit = strip.limit_moment(standard, depth)
    # Where the concrete alone carries the load, ductility sets no limit.
    capacity = np.where(plain <= 1, np.maximum(limit, demand / plain), limit)
    values = {"σcd": (standard.block_stress, "MPa"), "λ": (standard.block_depth, "")}
    values |= {"ξ": (standard.neutral_axis_limit, ""), "d": (depth, "m")}
    values |= {"n": (capacity / limit, "")}
    text = "{n}·{σcd}·{λ}·{ξ}·(1 − {λ}·{ξ}/2)·{d}²"
    formula = Formula(standard.clause("compression_zone"), text, values)
    return Check("compression_zone", demand, capacity, "kN·m/m", formula, "thicken_or_raise_fck")


def _cracked(layer: Layer, bars: Bars) -> Cracked:
    moment, axial = layer.service.columns
    depth = layer.depth_of(bars.diameter)
    # Steel that another action uses is as highly stressed by it.
    area = bars.area
    steel = np.maximum(area - layer.added_steel, _LEAST_SHARE * area)
    stress, axis = strip.cracked(
        layer.rules.standard, moment, axial, layer.thickness, depth, steel, layer.behind
    )
    # A pair that is nearly through stands for those dropped beside it, which may be.
    nearly_through = abs(moment) * (1 - layer.ratio_lost) < axial * (depth - layer.thickness / 2)
    axis = np.where(nearly_through, 0, axis)
    return Cracked(layer.thickness, depth, *bars, stress, axis)


def crack_width(layer: Layer, section: Cracked) -> Check:
    """The section is always taken as cracked, since shrinkage may have cracked it."""
    width, formula = layer.rules.standard.crack_width(section)
    limit = np.where(section.neutral_axis > 0, layer.crack_limit, layer.through_crack_limit)
    return Check("crack_width", width, limit, "mm", formula, "thinner_bars_or_thicken")


def tightness(layer: Layer, section: Cracked) -> Check | None:
    """A section that cracks must keep a zone of compression, where the rules ask for one."""
    standard, thickness = layer.rules.standard, layer.thickness
    zone = standard.tight_compression_zone(thickness)
    if zone is None or (layer.head is None and layer.head_behind is None):
        return None
    moment, axial = layer.service.columns
    uncracked_stress = (axial / thickness + 6 * moment / thickness**2) / KPA
    needed = zone.value * ((uncracked_stress > CRACKS_ABOVE * standard.fctm) & (moment >= 0))
    left = MM * section.neutral_axis
    return Check("tightness", MM * needed, left, "mm", zone.formula, "prestress_or_line")


def detailing(layer: Layer, bars: Bars) -> Iterator[Check]:
    """The rules that hold whatever the load."""
    standard, thickness, steel = layer.rules.standard, layer.thickness, CM2 * bars.area
    depth = layer.depth_of(bars.diameter)
    least, formula = standard.minimum_steel(thickness, depth, layer.two_way_span)
    if added := layer.added_steel:
        least, values = least + added, {**formula.values, "As0": (CM2 * added, "cm²/m")}
        formula = Formula(formula.clause, f"{formula.text} + {{As0}}", values)
    yield Check("minimum_steel", CM2 * least, steel, "cm²/m", formula, "add_steel")

    # The other rules are the stricter where a panel is thinner.
    ratio, thickness = standard.greatest_steel_ratio, layer.thinnest
    formula = Formula(standard.clause("maximum_steel"), f"{ratio:g}·{{h}}", {"h": (thickness, "m")})
    yield Check("maximum_steel", steel, CM2 * ratio * thickness, "cm²/m", formula, "thicken")

    widest, formula = standard.max_spacing(thickness)
    yield Check("spacing", CM * bars.spacing, CM * widest, "cm", formula, "closer_bars")

    closest, formula = standard.least_spacing(bars.diameter)
    yield Check("clear_spacing", CM * closest, CM * bars.spacing, "cm", formula, "thicker_bars")

    limits = list(_diameter_limits(layer))
    thickest = reduce(np.minimum, (limit.value for limit in limits))
    formula = min(limits, key=lambda limit: np.minimum.reduce(limit.value, axis=None)).formula
    yield Check("bar_diameter", MM * bars.diameter, MM * thickest, "mm", formula, "thinner_bars")

    if layer.depth:
        yield durability.cover(layer.rules, layer.cover_of(bars.diameter), layer.head is not None)
    if layer.inner_layer is not None:
        curtain = layer.rules.cover + layer.outer_layer + bars.diameter + layer.inner_layer
        values = {"c + Σφ": (MM * curtain, "mm")}
        formula = Formula("good practice", f"2·{{c + Σφ}} + {MM * _ROOM_TO_CAST:g} mm", values)
        needed = 2 * curtain + _ROOM_TO_CAST
        yield Check("room", MM * needed, MM * thickness, "mm", formula, "thinner_bars")


def _diameter_limits(layer: Layer) -> Iterator[Worked]:
    standard, thickness, cover = layer.rules.standard, layer.thinnest, layer.rules.cover
    yield standard.max_diameter(thickness)
    if layer.depth is None:
        yield standard.thickest_bar(cover + layer.outer_layer)
        values = {"h": (thickness, "m"), "c": (MM * cover, "mm")}
        values |= {"φ′": (MM * layer.outer_layer, "mm")}
        formula = Formula("good practice", "{h}/2 − {c} − {φ′}", values)
        yield Worked(np.maximum(thickness / 2 - cover - layer.outer_layer, 0), formula)


def against_restraint(layer: Layer, bars: Bars) -> Iterator[Check]:
    """The standard's least steel, and then the width by the chosen method."""
    if layer.restraint is None:
        return
    least, formula = layer.restraint.least_steel(bars.diameter, layer.crack_limit)
    yield Check("restraint", CM2 * least, CM2 * bars.area, "cm²/m", formula, "restraint")
    if width := layer.restraint.crack_width(
        bars.diameter, bars.area, layer.cover_of(bars.diameter)
    ):
        yield Check(
            "restraint", width.value, layer.through_crack_limit, "mm", width.formula, "restraint"
        )
