"""Reading an earth load, with its layers."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from cisterna.analyses.shared.common import read_earth_coefficient, refuse_buoyant_weight
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.geometry import Space
from cisterna.design.actions import Load
from cisterna.mechanics.arrays import Floats
from cisterna.phrases import Phrase
from cisterna.structures.shell.loads import Stratum, changes_in_layers, earth
from cisterna.structures.shell.model import ShellPanel, SurfaceLoad
from cisterna.structures.surroundings import EARTH, GROUNDWATER, Soil

_MOST_LAYERS = 20


class LayeredSoil(NamedTuple):
    soil: Soil
    layers: Sequence[Stratum]

    def shallower(self, surface: float, groundwater: float) -> "LayeredSoil":
        table = self.soil.groundwater_height
        table = None if table is None else table - groundwater
        return LayeredSoil(
            replace(self.soil, height=self.soil.height - surface, groundwater_height=table),
            [layer._replace(top=layer.top - surface) for layer in self.layers],
        )

    def on(
        self, which: Load, pushes: Mapping[int, Floats], panels: Sequence[ShellPanel] = ()
    ) -> list[list[SurfaceLoad]]:
        """One of the soil's parts, on each panel. With `panels`, no layer below them is kept."""
        part, found = self.soil.parts()[which], []
        layers = () if which == GROUNDWATER else self.layers
        for index, push in pushes.items():
            foot = panels[index].outline.sides[..., 2].min() if panels else -math.inf
            changes = changes_in_layers(index, push, part, layers, is_soil=which == EARTH)
            acting = [term for term in changes if term.level > foot and term.traction.any()]
            found.append([earth(index, push, part), *acting])
        return found


def read_earth(reader: Reader, space: Space) -> LayeredSoil:
    wet = reader.has("groundwater_z_m")
    soil = Soil(
        reader.number("unit_weight_kn_m3", 1, 40),
        space.level(reader, "surface_z_m"),
        read_earth_coefficient(reader),
        space.level(reader, "groundwater_z_m") if wet else None,
        reader.number("surcharge_kpa", 0, 1000),
    )
    if wet:
        refuse_buoyant_weight(reader, soil)
    layers = read_layers(reader, "layers", wet)
    return LayeredSoil(soil, [one._replace(top=one.top - space.origin[2]) for one in layers])


def read_layers(owner: Reader, name: str, wet: bool) -> list[Stratum]:
    layers, above = [], math.inf
    for item in owner.children(name, _MOST_LAYERS):
        top, weight = item.number("top_z_m", -1e8, 1e8), item.number("unit_weight_kn_m3", 1, 40)
        if top >= above:
            item.reject(
                "top_z_m",
                Phrase(
                    "{top:g} m is not below the layer before it, at {above:g} m",
                    top=top,
                    above=above,
                ),
            )
        layers.append(Stratum(above := top, weight, read_earth_coefficient(item)))
        if wet:
            refuse_buoyant_weight(item, Soil(weight, top, layers[-1].coefficient))
    return layers
