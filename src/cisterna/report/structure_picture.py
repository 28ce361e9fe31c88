"""A structure of panels and members in perspective, with its loads and its deformed shape."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection

from cisterna.contract.nodes import node_positions
from cisterna.contract.stations import station_positions
from cisterna.mechanics.arrays import Floats
from cisterna.report.blocks import Picture
from cisterna.report.canvas import BLUE, INK, RED, new_figure, picture, plain
from cisterna.report.words import Words
from cisterna.v1.common_pb2 import CaseResult

_TOWARDS_VIEWER = np.array([0.5, -0.72, 0.48]) / np.linalg.norm([0.5, -0.72, 0.48])
_RIGHT = np.cross([0, 0, 1], _TOWARDS_VIEWER) / np.hypot(*_TOWARDS_VIEWER[:2])
_SCREEN = np.array([_RIGHT, np.cross(_TOWARDS_VIEWER, _RIGHT)]).T
_DEFORMATION = 0.07
"""The largest, as a share of the structure's size."""

Sketch = tuple[list[Floats], list[tuple[Floats, Floats]]]
"""The rings of each panel, and the position and pressure of each arrow."""


def structure_picture(
    say: Words, sketch: Sketch, case: CaseResult, members: Sequence[Floats] = ()
) -> Picture:
    """A case with no fields is drawn without its deformed shape. `members` are their two ends."""
    rings, arrows = sketch
    deformed = any(panel.HasField("fields") for panel in case.panels) or any(
        member.HasField("fields") for member in case.members
    )
    figure, axes = new_figure(3.0, 1, 1 + deformed, squeeze=False)
    left, size = axes[0, 0], np.ptp(np.concatenate([*rings, *members]), axis=0).max()
    outlines = [ring @ _SCREEN for ring in rings]
    left.add_collection(
        PolyCollection(outlines, facecolors="#8899aa22", edgecolors=INK, linewidths=0.7)
    )
    lines = [ends @ _SCREEN for ends in members]
    left.add_collection(LineCollection(lines, colors=INK, linewidths=2))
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
        axes[0, 1].add_collection(
            LineCollection(lines, colors=RED, linewidths=0.4, linestyles="--")
        )
    for one in axes[0]:
        one.autoscale()
        one.set_aspect("equal")
        one.set_axis_off()
    return picture(say, say("In perspective"), figure)


def _draw_deformed(say: Words, axes: Any, case: Any, size: float) -> None:
    meshes = [panel.fields for panel in case.panels]
    members = [member.fields for member in case.members]
    moved = [
        np.column_stack([getattr(m, f"displacement_{a}_mm") for a in "xyz"])
        for m in meshes + members
    ]
    # An even settlement would hide the bending.
    mean = np.concatenate(moved).mean(axis=0) * any(mesh.soil_pressure_kpa for mesh in meshes)
    scale = _DEFORMATION * size / (max(np.linalg.norm(m - mean, axis=1).max() for m in moved) or 1)
    bent = [
        (station_positions(member) + scale * (own - mean)) @ _SCREEN
        for member, own in zip(members, moved[len(meshes) :], strict=True)
    ]
    axes.add_collection(LineCollection(bent, colors=INK, linewidths=1.5))
    of_panels = [
        (node_positions(mesh) + scale * (own - mean))[np.reshape(mesh.cells, (-1, 4))]
        for mesh, own in zip(meshes, moved, strict=False)
    ]
    cells = np.concatenate([np.zeros((0, 4, 3)), *of_panels])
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
