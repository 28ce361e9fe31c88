"""The base and the loads of a structure of panels, as its checks of stability need them."""

from typing import NamedTuple

import numpy as np
import shapely

from cisterna.design.stability import Actions
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.polygons import Shape
from cisterna.structures.shell.loads import UP, resultant
from cisterna.structures.shell.model import Combination, Structure


class Base(NamedTuple):
    shape: Shape
    level: float


def level_base(structure: Structure) -> Base | None:
    """None unless the panels on a subgrade lie in one horizontal plane."""
    outlines = [panel.outline for panel in structure.panels if panel.subgrade]
    heights = [height for outline in outlines for height in outline.sides[:, 0, 2]]
    if not outlines or np.ptp(heights) > 2 * structure.tolerance:
        return None
    parts = [outline.seen(lambda positions: positions[:, :2]) for outline in outlines]
    return Base(shapely.MultiPolygon(parts), float(np.mean(heights)))


def actions(structure: Structure, combination: Combination, level: float) -> Actions:
    found = Actions(combination.name)

    def add(factor: float, force: Floats, first_moments: Floats) -> None:
        found.add(factor * force, factor * (first_moments - np.outer(level * UP, force)))

    for case, factor in combination.factors.items():
        for terms in structure.cases[case].surface:
            add(factor, *resultant(structure.panels[terms[0].panel], terms))
        for load in structure.cases[case].nodal:
            add(factor * load.extent, load.force, np.outer(load.place.mean(axis=0), load.force))
            found.tipping += factor * load.extent * np.cross(load.moment, UP)[:2]
    return found
