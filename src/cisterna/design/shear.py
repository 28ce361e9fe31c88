"""Shear through the thickness: by the concrete alone, or else with links."""

import math
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import CM, CM2, Check, Formula, Number, Values, Worked
from cisterna.codes.standard import KPA
from cisterna.design.layer import Bars, Layer


class Links(NamedTuple):
    area: float
    """In m² for each m²."""
    spacing: float


def _plain_capacity(layer: Layer, bars: Bars) -> Worked:
    """Tension counts against it. Compression may not last, and is left out."""
    compression = -np.maximum(layer.shears.columns[1], 0) / layer.thickness / KPA
    return layer.rules.standard.shear_capacity(
        layer.depth_of(bars.diameter), bars.area, compression
    )


def _may_have_links(layer: Layer) -> bool:
    return layer.links != 0 and layer.thickness >= layer.rules.standard.thinnest_with_links


def without_links(layer: Layer, bars: Bars) -> Check:
    capacity, formula = _plain_capacity(layer, bars)
    advice = "thicken_or_add_links" if layer.links == 0 else "thicken"
    return Check("shear", layer.shears.columns[0], capacity, "kN/m", formula, advice)


def _tie_steel(layer: Layer, cot_theta: Number) -> Number:
    """The truss pulls on the bars even where there is no moment, as at a hinge."""
    force, axial = layer.shears.columns
    return (force * cot_theta + np.maximum(axial, 0)) / 2 / (KPA * layer.rules.standard.fyd)


def on_bars(layer: Layer, bars: Bars) -> Check:
    """What shear asks of the bars. Where links can carry it, that is only the truss's tie."""
    plain = without_links(layer, bars)
    if not _may_have_links(layer):
        return plain
    force, axial = layer.shears.columns
    needed = np.where(force > plain.capacity, _tie_steel(layer, cot_theta=1.0), 0)
    values: Values = {"Vd": (force, "kN/m"), "Nd": (np.maximum(axial, 0), "kN/m")}
    values |= {"fyd": (layer.rules.standard.fyd, "MPa")}
    formula = Formula(layer.rules.standard.clause("shear_tie"), "({Vd} + {Nd})/(2·{fyd})", values)
    return Check("shear_tie", CM2 * needed, CM2 * bars.area, "cm²/m", formula, "add_steel")


def design_shear(layer: Layer, bars: Bars) -> tuple[list[Check], Links | None]:
    """For one choice of bars: the checks, each at its worst, and any links that they need."""
    cases = layer.shears.cases
    plain = without_links(layer, bars).worst(cases)
    if plain.passes or not _may_have_links(layer):
        return [plain], None
    standard, depth = layer.rules.standard, layer.depth_of(bars.diameter)
    force, axial = layer.shears.columns
    needs_links = force > _plain_capacity(layer, bars).value
    # The flatter the struts, the fewer the links, but the harder they pull on the bars.
    spare = bars.area - _tie_steel(layer, cot_theta=0.0)
    cot_limit = 2 * spare * KPA * standard.fyd / np.maximum(force, 1e-9)
    truss = standard.links(layer.thickness, depth, force, axial > 0, cot_limit)
    strength, formula = truss.struts
    struts = Check("shear", force, strength, "kN/m", formula, "thicken_or_raise_fck")
    needed = needs_links * truss.area.value
    spacing = math.floor(CM * float(np.min(truss.spacing)) + 1e-6) / CM
    links = Links(layer.links or float(needed.max()), spacing)
    steel = Check(
        "links", CM2 * needed, CM2 * links.area, "cm²/m²", truss.area.formula, "more_links"
    )
    return [check.worst(cases) for check in (struts, steel, on_bars(layer, bars))], links
