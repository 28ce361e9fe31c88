"""A structure of panels in perspective, with its loads and its deformed shape."""

from typing import Any

import numpy as np
import shapely
from matplotlib.collections import PolyCollection

from cisterna.analyses.results import node_positions
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.plates.pressure import Pressure
from cisterna.report.blocks import Picture
from cisterna.report.canvas import BLUE, INK, RED, new_figure, picture, plain
from cisterna.report.words import Words

_TOWARDS_VIEWER = np.array([0.5, -0.72, 0.48]) / np.linalg.norm([0.5, -0.72, 0.48])
_RIGHT = np.cross([0, 0, 1], _TOWARDS_VIEWER) / np.hypot(*_TOWARDS_VIEWER[:2])
_SCREEN = np.array([_RIGHT, np.cross(_TOWARDS_VIEWER, _RIGHT)]).T
_DEFORMATION = 0.07
"""The largest, as a share of the structure's size."""

Sketch = tuple[list[Floats], list[tuple[Floats, Floats]]]
"""The rings of each panel, and the position and pressure of each arrow."""


def box_sketch(tank: Any, case_name: str) -> Sketch:
    case = next(case for case in tank.load_cases() if case.name == case_name)
    length, width, height, toe = tank.length, tank.width, tank.height, tank.overhang
    square = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])
    rings = [np.insert(square * np.add([length, width], 2 * toe) - toe, 2, 0, axis=1)]
    rings += [np.insert(square * [length, width], 2, height, axis=1)] * bool(tank.lid)
    for axis, side in ((0, width), (1, length)):
        rings += [
            np.insert(square * [side, height], axis, at, axis=1) for at in tank.walls_across(axis)
        ]
    arrows = []
    heights = np.linspace(0.02, 0.95, 7) * height
    for filled, ((x0, x1), (y0, y1)) in zip(case.filled, tank.cells, strict=True):
        x, y = (x0 + x1) / 2, (y0 + y1) / 2
        for at, outward in (
            ((x0, y), (-1, 0)),
            ((x1, y), (1, 0)),
            ((x, y0), (0, -1)),
            ((x, y1), (0, 1)),
        ):
            outer = (at[0] in (0, length)) or (at[1] in (0, width))
            pressure = Pressure.of(
                bool(filled) * case.liquid.wall_pressure() + outer * case.outside, height
            )
            pairs = zip(heights, pressure.at(heights), strict=True)
            arrows += [(np.array([*at, z]), p * np.array([*outward, 0])) for z, p in pairs]
        on_base = case.finishes + filled * case.liquid.base_pressure - case.uplift
        arrows += [
            (np.array([x, y, z]), np.array([0, 0, -p]))
            for z, p in ((0, on_base), (height, case.lid_pressure))
        ]
    return rings, arrows


def shell_sketch(structure: Any, case_name: str) -> Sketch:
    factors = next(one for one in structure.cases if one.name == case_name).as_given
    rings, arrows = [], []
    for index, panel in enumerate(structure.panels):
        outline = panel.outline
        rings += [structure.origin + outline.in_space(ring) for ring in outline.rings]
        low, high = np.reshape(outline.polygon.bounds, (2, 2))
        grid = low + (high - low) * np.mgrid[0.15:0.85:3j, 0.1:0.9:4j].reshape(2, -1).T
        places = outline.in_space(grid[shapely.contains_xy(outline.polygon, *grid.T)])
        total = 0 * places
        for case, factor in zip(structure.loads, factors, strict=True):
            for term in (
                t for terms in case.applied.surface.values() for t in terms if t.panel == index
            ):
                depths = np.maximum(term.level + places @ term.gradient, 0)
                total += factor * np.outer(
                    np.sign(depths) if term.stepped else depths, term.traction
                )
        arrows += list(zip(structure.origin + places, total, strict=True))
    longest = max((np.linalg.norm(vector) for _, vector in arrows), default=0) or 1.0
    for case, factor in zip(structure.loads, factors, strict=True):
        for load in case.applied.nodal:
            vector = np.sign(factor) * longest * load.force / (np.linalg.norm(load.force) or 1)
            arrows += [
                (structure.origin + at, vector)
                for at in np.linspace(load.place[0], load.place[-1], 4)
            ]
    return rings, arrows


def structure_picture(say: Words, sketch: Sketch, case: Any) -> Picture:
    rings, arrows = sketch
    deformed = case.panels[0].HasField("fields")
    figure, axes = new_figure(3.3, 1, 1 + deformed, squeeze=False)
    left, size = axes[0, 0], np.ptp(np.concatenate(rings), axis=0).max()
    outlines = [ring @ _SCREEN for ring in rings]
    left.add_collection(
        PolyCollection(outlines, facecolors="#8899aa22", edgecolors=INK, linewidths=0.7)
    )
    strongest = max((np.linalg.norm(vector) for _, vector in arrows), default=0.0)
    for place, vector in arrows:
        if np.linalg.norm(vector) > 0.03 * strongest:
            tip, tail = place @ _SCREEN, (place - 0.16 * size * vector / strongest) @ _SCREEN
            style = {
                "arrowstyle": "-|>",
                "color": BLUE,
                "lw": 0.7,
                "shrinkA": 0,
                "shrinkB": 0,
                "mutation_scale": 6,
            }
            left.annotate("", tip, tail, arrowprops=style)
            left.update_datalim([tail])
    left.set_title(f"{say('Net loads')}: {plain(say.name(case.name))}")
    if deformed:
        _draw_deformed(say, axes[0, 1], case, size)
        axes[0, 1].add_collection(
            PolyCollection(
                outlines, facecolors="none", edgecolors=RED, linewidths=0.4, linestyles="--"
            )
        )
    for one in axes[0]:
        one.autoscale()
        one.set_aspect("equal")
        one.set_axis_off()
    return picture(say, say("The structure"), figure)


def _draw_deformed(say: Words, axes: Any, case: Any, size: float) -> None:
    meshes = [panel.fields for panel in case.panels]
    moved = [np.column_stack([getattr(m, f"displacement_{a}_mm") for a in "xyz"]) for m in meshes]
    # An even settlement would hide the bending.
    mean = np.concatenate(moved).mean(axis=0) * any(mesh.soil_pressure_kpa for mesh in meshes)
    scale = _DEFORMATION * size / (max(np.linalg.norm(m - mean, axis=1).max() for m in moved) or 1)
    cells = np.concatenate(
        [
            (node_positions(mesh) + scale * (own - mean))[np.reshape(mesh.cells, (-1, 4))]
            for mesh, own in zip(meshes, moved, strict=True)
        ]
    )
    cells = cells[(cells.mean(axis=1) @ _TOWARDS_VIEWER).argsort()]
    normals = np.cross(cells[:, 2] - cells[:, 0], cells[:, 3] - cells[:, 1])
    light = abs(normals @ [0.25, -0.5, 0.83]) / np.linalg.norm(normals, axis=1)
    colours = (0.62 + 0.36 * light)[:, None] * [0.9, 0.95, 1.0]
    axes.add_collection(
        PolyCollection(
            cells @ _SCREEN,
            facecolors=colours,
            edgecolors=colours * 0.8,
            linewidths=0.15,
            rasterized=True,
        )
    )
    axes.set_title(f"{say('Deformed shape')} (× {say.number(1000 * scale, 2)})")
