"""A shell and its loads, for the picture of the structure."""

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.report.structure_picture import Sketch
from cisterna.structures.shell.loads import part_of, traction_at
from cisterna.structures.shell.model import Structure, SurfaceLoad


def shell_sketch(structure: Structure, case_name: str) -> Sketch:
    factors = next(one for one in structure.cases if one.name == case_name).as_given
    rings: list[Floats] = []
    arrows: list[tuple[Floats, Floats]] = []
    loaded: list[list[tuple[float, list[SurfaceLoad]]]] = [[] for _ in structure.panels]
    for case, factor in zip(structure.loads, factors, strict=True):
        for piece, terms in case.applied.surface.items() if factor else ():
            loaded[piece.panel].append((factor, terms))
    for index, panel in enumerate(structure.panels):
        outline = panel.outline
        rings += [structure.origin + outline.in_space(ring) for ring in outline.rings]
        low, high = np.reshape(outline.polygon.bounds, (2, 2))
        grid = low + (high - low) * np.mgrid[0.15:0.85:3j, 0.1:0.9:4j].reshape(2, -1).T
        patches = [
            part_of(outline.polygon, terms[0].region).representative_point()
            for _, terms in loaded[index]
            if isinstance(terms[0].region, shapely.MultiPolygon)
        ]
        grid = grid[shapely.contains_xy(outline.polygon, *grid.T)]
        places = outline.in_space(np.vstack([grid, shapely.get_coordinates(patches)]))
        total = 0 * places
        for factor, terms in loaded[index]:
            total += factor * traction_at(terms, places, panel)
        arrows += list(zip(structure.origin + places, total, strict=True))
    longest = max((np.linalg.norm(vector) for _, vector in arrows), default=0) or 1.0
    for case, factor in zip(structure.loads, factors, strict=True):
        for load in case.applied.nodal:
            places = np.linspace(load.place[0], load.place[-1], 4)
            forces = load.at(places)[:, 0]
            forces *= np.sign(factor) * longest / (np.linalg.norm(forces, axis=1).max() or 1)
            arrows += list(zip(structure.origin + places, forces, strict=True))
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
