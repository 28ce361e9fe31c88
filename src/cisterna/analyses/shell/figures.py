"""A shell and its loads, for the picture of the structure."""

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.report.structure_picture import Sketch
from cisterna.structures.shell.loads import traction_at
from cisterna.structures.shell.model import Structure


def shell_sketch(structure: Structure, case_name: str) -> Sketch:
    factors = next(one for one in structure.cases if one.name == case_name).as_given
    rings: list[Floats] = []
    arrows: list[tuple[Floats, Floats]] = []
    for index, panel in enumerate(structure.panels):
        outline = panel.outline
        rings += [structure.origin + outline.in_space(ring) for ring in outline.rings]
        low, high = np.reshape(outline.polygon.bounds, (2, 2))
        grid = low + (high - low) * np.mgrid[0.15:0.85:3j, 0.1:0.9:4j].reshape(2, -1).T
        places = outline.in_space(grid[shapely.contains_xy(outline.polygon, *grid.T)])
        total = 0 * places
        for case, factor in zip(structure.loads, factors, strict=True):
            terms = [t for own in case.applied.surface.values() for t in own if t.panel == index]
            total += factor * traction_at(terms, places, panel)
        arrows += list(zip(structure.origin + places, total, strict=True))
    longest = max((np.linalg.norm(vector) for _, vector in arrows), default=0) or 1.0
    for case, factor in zip(structure.loads, factors, strict=True):
        for load in case.applied.nodal:
            vector = np.sign(factor) * longest * load.force / (np.linalg.norm(load.force) or 1)
            arrows += [
                (structure.origin + at, vector)
                for at in np.linspace(load.place[0], load.place[-1], 4)
            ]
    on_members = [
        (structure.members[load.member].rod.at(load.start + share * (load.end - load.start)), force)
        for case, factor in zip(structure.loads, factors, strict=True)
        for load in case.applied.on_members
        for share in (0.2, 0.5, 0.8)
        for force in [factor * (load.forces[0] + share * (load.forces[1] - load.forces[0]))]
    ]
    # Loads for each metre have a scale of their own.
    heaviest = max((np.linalg.norm(force) for _, force in on_members), default=0) or 1.0
    arrows += [(structure.origin + at, force * longest / heaviest / 2) for at, force in on_members]
    return rings, arrows
