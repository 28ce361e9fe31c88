"""The checks of one face, for many layouts of bars at once."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.codes.en1992 import least_compression_zone
from cisterna.codes.standard import Cracked, Number
from cisterna.design import strip
from cisterna.design.layer import Forces, Layer, columns

CM2 = 1e4
DETAILING = ("minimum_steel", "maximum_steel", "spacing", "clear_spacing", "bar_diameter")


def all_checks(
    layer: Layer, diameter: Number, spacing: Number
) -> Iterator[tuple[Check, Sequence[Forces]]]:
    """Each holds arrays by (forces, option), and comes with the forces that its rows are for."""
    depth, steel = layer.depth_of(diameter), np.pi * diameter**2 / 4 / spacing
    yield from ((check, layer.ultimate) for check in _strength(layer, depth, steel))
    if layer.service:
        yield from ((check, layer.service) for check in _cracking(layer, diameter, spacing, steel))
    yield from ((check, ()) for check in _detailing(layer, diameter, spacing, steel))


def _strength(layer: Layer, depth: Number, steel: Number) -> Iterator[Check]:
    standard, thickness = layer.rules.standard, layer.thickness
    moment, axial, shear = columns(layer.ultimate)
    needed = strip.strength_steel(standard, moment, axial, thickness, depth)
    bending = strip.about_the_bars(moment, axial, thickness, depth)
    # One formula serves a section in tension too, with the other face's bars as its pivot.
    arm = np.where(bending < 0, 2 * depth - thickness, strip.lever_arm(standard, bending, depth))
    values = {"Md": (moment, "kN·m/m"), "Nd": (axial, "kN/m"), "z": (arm, "m")}
    values |= {"e": (depth - thickness / 2, "m"), "fyd": (standard.fyd, "MPa")}
    values |= {"As0": (CM2 * layer.added_steel, "cm²/m")}
    text = "max(0, ({Md} − {Nd}·{e})/{z} + {Nd})/{fyd} + {As0}"
    yield Check(
        "bending",
        CM2 * (needed + layer.added_steel),
        CM2 * steel,
        "cm²/m",
        Formula(standard.clause("bending"), text, values),
        "add steel, or thicken it",
    )

    limit, plain = (
        strip.limit_moment(standard, depth),
        strip.plain_utilisation(standard, moment, axial, thickness),
    )
    demand = np.maximum(bending, 0) * (moment >= 0)
    # Where the concrete alone carries the load, ductility sets no limit.
    capacity = np.where(plain <= 1, np.maximum(limit, demand / plain), limit)
    values = {"σcd": (standard.block_stress, "MPa"), "λ": (standard.block_depth, "")}
    values |= {
        "ξ": (standard.neutral_axis_limit, ""),
        "d": (depth, "m"),
        "n": (capacity / limit, ""),
    }
    formula = Formula(
        standard.clause("compression_zone"), "{n}·{σcd}·{λ}·{ξ}·(1 − {λ}·{ξ}/2)·{d}²", values
    )
    yield Check("compression_zone", demand, capacity, "kN·m/m", formula, "thicken it, or raise fck")

    if shear.any():
        # Compression that may not last is not counted on.
        stress = -np.maximum(axial, 0) / thickness / strip.KPA
        capacity, formula = standard.shear_capacity(depth, steel, stress)
        yield Check("shear", abs(shear), capacity, "kN/m", formula, "thicken it, or add stirrups")


def _cracking(layer: Layer, diameter: Number, spacing: Number, steel: Number) -> Iterator[Check]:
    rules, thickness, depth = layer.rules, layer.thickness, layer.depth_of(diameter)
    moment, axial, _ = columns(layer.service)
    # Steel that another action uses is as highly stressed by it.
    share = np.maximum(1 - layer.added_steel / steel, 0.01)
    stress, axis = strip.cracked(moment, axial, thickness, depth, share * steel)
    width, formula = rules.standard.crack_width(
        Cracked(thickness, depth, diameter, spacing, stress, axis)
    )
    own = rules.crack_limit(layer.head, thickness)
    # A crack through the whole section reaches the liquid from either face.
    limit: Number = np.where(
        axis > 0, own, min(own, rules.crack_limit(layer.head_behind, thickness))
    )
    yield Check("crack_width", width, limit, "mm", formula, "use more, thinner bars, or thicken it")

    if (rules.tightness_class or 0) >= 2 and (layer.head, layer.head_behind) != (None, None):
        tension = (axial / thickness + 6 * moment / thickness**2) / strip.KPA
        needed = least_compression_zone(thickness) * (
            (tension > rules.standard.fctm) & (moment >= 0)
        )
        formula = Formula("EN 1992-3, 7.3.1 (112)", "min(50 mm, 0.2·{h})", {"h": (thickness, "m")})
        advice = "thicken it until it does not crack, prestress it, or line it"
        yield Check("tightness", 1000 * needed, 1000 * axis, "mm", formula, advice)


def _detailing(layer: Layer, diameter: Number, spacing: Number, steel: Number) -> Iterator[Check]:
    standard, thickness = layer.rules.standard, layer.thickness

    def rule(name: str, text: str) -> Formula:
        values = {
            "h": (thickness, "m"),
            "φ": (1000 * diameter, "mm"),
            "c": (1000 * layer.rules.cover, "mm"),
            "φ′": (1000 * layer.outer_layer, "mm"),
        }
        return Formula(
            standard.clause(name), text, {k: v for k, v in values.items() if f"{{{k}}}" in text}
        )

    least, formula = standard.minimum_steel(thickness, layer.depth_of(diameter), layer.two_way_span)
    yield Check(
        "minimum_steel",
        CM2 * (least + layer.added_steel),
        CM2 * steel,
        "cm²/m",
        formula,
        "add steel",
    )
    formula = rule("maximum_steel", "0.02·{h}")
    yield Check(
        "maximum_steel", CM2 * steel, CM2 * 0.02 * thickness, "cm²/m", formula, "thicken it"
    )
    formula = rule("spacing", f"min(2·{{h}}, {standard.max_spacing(9):g} m)")
    widest = standard.max_spacing(thickness)
    yield Check("spacing", 100 * spacing, 100 * widest, "cm", formula, "set the bars closer")
    formula, gap = (
        rule("clear_spacing", "{φ} + max({φ}, 25 mm)"),
        diameter + np.maximum(diameter, 0.025),
    )
    yield Check("clear_spacing", 100 * gap, 100 * spacing, "cm", formula, "use fewer, thicker bars")
    room = np.inf if layer.depth else max(thickness / 2 - layer.rules.cover - layer.outer_layer, 0)
    formula, advice = (
        rule("bar_diameter", "{h}/8" if room >= thickness / 8 else "{h}/2 − {c} − {φ′}"),
        "thicken it, or allow thinner bars",
    )
    yield Check(
        "bar_diameter", 1000 * diameter, 1000 * min(thickness / 8, room), "mm", formula, advice
    )
