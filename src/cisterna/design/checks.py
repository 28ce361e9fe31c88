"""The checks of one layer of bars, for many choices of bars at once.

Each check holds arrays by (forces, choice).
"""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.codes.check import Check, Formula, Number
from cisterna.codes.standard import KPA, MM, Cracked
from cisterna.design import strip
from cisterna.design.layer import Bars, Forces, Layer, columns

CM2 = 1e4
"""In one m²."""
CM = 100.0
_LEAST_SHARE = 0.01
"""Of the bars, left for cracks when another action would use them all."""


def all_checks(layer: Layer, bars: Bars) -> Iterator[tuple[Check, Sequence[Forces]]]:
    """Each check, with the forces that its rows are for."""
    yield bending(layer, bars), layer.ultimate
    yield compression_zone(layer, bars), layer.ultimate
    if any(forces.shear for forces in layer.ultimate):
        yield shear(layer, bars), layer.ultimate
    if layer.service:
        section = _cracked(layer, bars)
        yield crack_width(layer, section), layer.service
        if check := tightness(layer, section):
            yield check, layer.service
    yield from ((check, ()) for check in detailing(layer, bars))


def bending(layer: Layer, bars: Bars) -> Check:
    """The steel for moment and axial force."""
    standard, thickness, depth = (
        layer.rules.standard,
        layer.thickness,
        layer.depth_of(bars.diameter),
    )
    moment, axial, _ = columns(layer.ultimate)
    needed = strip.strength_steel(standard, moment, axial, thickness, depth) + layer.added_steel
    about_bars = strip.about_the_bars(moment, axial, thickness, depth)
    # One formula serves a section in tension too, with the other face's bars as its pivot.
    between_bars = 2 * depth - thickness
    arm = np.where(about_bars < 0, between_bars, strip.lever_arm(standard, about_bars, depth))
    values = {"Md": (moment, "kN·m/m"), "Nd": (axial, "kN/m"), "z": (arm, "m")}
    values |= {"e": (depth - thickness / 2, "m"), "fyd": (standard.fyd, "MPa")}
    values |= {"As0": (CM2 * layer.added_steel, "cm²/m")}
    text = "max(0, ({Md} − {Nd}·{e})/{z} + {Nd})/{fyd} + {As0}"
    formula = Formula(standard.clause("bending"), text, values)
    return Check("bending", CM2 * needed, CM2 * bars.area, "cm²/m", formula, "add_steel_or_thicken")


def compression_zone(layer: Layer, bars: Bars) -> Check:
    """The moment about the bars, against that at which the neutral axis reaches its limit."""
    standard, thickness, depth = (
        layer.rules.standard,
        layer.thickness,
        layer.depth_of(bars.diameter),
    )
    moment, axial, _ = columns(layer.ultimate)
    demand = np.maximum(strip.about_the_bars(moment, axial, thickness, depth), 0) * (moment >= 0)
    limit = strip.limit_moment(standard, depth)
    # Where the concrete alone carries the load, ductility sets no limit.
    plain = strip.plain_utilisation(standard, moment, axial, thickness)
    capacity = np.where(plain <= 1, np.maximum(limit, demand / plain), limit)
    values = {"σcd": (standard.block_stress, "MPa"), "λ": (standard.block_depth, "")}
    values |= {"ξ": (standard.neutral_axis_limit, ""), "d": (depth, "m")}
    values |= {"n": (capacity / limit, "")}
    text = "{n}·{σcd}·{λ}·{ξ}·(1 − {λ}·{ξ}/2)·{d}²"
    formula = Formula(standard.clause("compression_zone"), text, values)
    return Check("compression_zone", demand, capacity, "kN·m/m", formula, "thicken_or_raise_fck")


def shear(layer: Layer, bars: Bars) -> Check:
    """Shear without links. Tension counts against it; compression may not last, and is left out."""
    _, axial, force = columns(layer.ultimate)
    compression = -np.maximum(axial, 0) / layer.thickness / KPA
    depth = layer.depth_of(bars.diameter)
    capacity, formula = layer.rules.standard.shear_capacity(depth, bars.area, compression)
    return Check("shear", abs(force), capacity, "kN/m", formula, "thicken_or_add_links")


def _cracked(layer: Layer, bars: Bars) -> Cracked:
    moment, axial, _ = columns(layer.service)
    depth = layer.depth_of(bars.diameter)
    # Steel that another action uses is as highly stressed by it.
    steel = np.maximum(bars.area - layer.added_steel, _LEAST_SHARE * bars.area)
    stress, axis = strip.cracked(layer.rules.standard, moment, axial, layer.thickness, depth, steel)
    return Cracked(layer.thickness, depth, *bars, stress, axis)


def crack_width(layer: Layer, section: Cracked) -> Check:
    """The section is always taken as cracked, since shrinkage may have cracked it."""
    width, formula = layer.rules.standard.crack_width(section)
    own = layer.rules.crack_limit(layer.head, layer.thickness)
    behind = layer.rules.crack_limit(layer.head_behind, layer.thickness)
    # A crack through the whole section reaches the liquid from either face.
    limit: Number = np.where(section.neutral_axis > 0, own, min(own, behind))
    return Check("crack_width", width, limit, "mm", formula, "thinner_bars_or_thicken")


def tightness(layer: Layer, section: Cracked) -> Check | None:
    """A section that cracks must keep a zone of compression, where the rules ask for one."""
    standard, thickness = layer.rules.standard, layer.thickness
    zone = standard.tight_compression_zone(thickness)
    if zone is None or (layer.head is None and layer.head_behind is None):
        return None
    moment, axial, _ = columns(layer.service)
    uncracked_stress = (axial / thickness + 6 * moment / thickness**2) / KPA
    needed = zone.value * ((uncracked_stress > standard.fctm) & (moment >= 0))
    left = MM * section.neutral_axis
    return Check("tightness", MM * needed, left, "mm", zone.formula, "prestress_or_line")


def detailing(layer: Layer, bars: Bars) -> Iterator[Check]:
    """The rules that hold whatever the load."""
    standard, thickness, steel = layer.rules.standard, layer.thickness, CM2 * bars.area
    depth = layer.depth_of(bars.diameter)
    least, formula = standard.minimum_steel(thickness, depth, layer.two_way_span)
    least += layer.added_steel
    yield Check("minimum_steel", CM2 * least, steel, "cm²/m", formula, "add_steel")

    ratio = standard.greatest_steel_ratio
    formula = Formula(standard.clause("maximum_steel"), f"{ratio:g}·{{h}}", {"h": (thickness, "m")})
    yield Check("maximum_steel", steel, CM2 * ratio * thickness, "cm²/m", formula, "thicken")

    widest, formula = standard.max_spacing(thickness)
    yield Check("spacing", CM * bars.spacing, CM * widest, "cm", formula, "closer_bars")

    closest, formula = standard.least_spacing(bars.diameter)
    yield Check("clear_spacing", CM * closest, CM * bars.spacing, "cm", formula, "thicker_bars")

    thickest, formula = standard.max_diameter(thickness)
    room = max(thickness / 2 - layer.rules.cover - layer.outer_layer, 0)
    if layer.depth is None and room < thickest:
        values = {"h": (thickness, "m"), "c": (MM * layer.rules.cover, "mm")}
        values |= {"φ′": (MM * layer.outer_layer, "mm")}
        thickest, formula = room, Formula(formula.clause, "{h}/2 − {c} − {φ′}", values)
    yield Check("bar_diameter", MM * bars.diameter, MM * thickest, "mm", formula, "thinner_bars")
