"""The figure of a wall's collapse."""

import numpy as np

from cisterna.report.blocks import Picture
from cisterna.report.canvas import BLUE, INK, RED, new_figure, picture
from cisterna.report.words import Words
from cisterna.v1.collapse_pb2 import Collapse, CollapseResult


def collapse_mechanism(say: Words, given: Collapse, found: CollapseResult) -> Picture:
    figure, axes = new_figure(3, 1, 1 + bool(found.curve), squeeze=False)
    own, height = axes[0, 0], given.height_m
    heights = [0, *found.hinge_heights_m, height]
    moved = 0.15 * height * np.sign(given.pressure_kpa) * np.array(found.mechanism_shape)
    own.plot([0, 0], [0, height], "--", color="#9aa5ae")
    own.plot(moved, heights, color=INK, lw=3)
    own.plot(moved[1:-1], heights[1:-1], "o", color=RED, ms=7, mfc="white", mew=2)
    for z in np.linspace(0.02, 0.85, 7) * height:
        ends = (-0.2 * height, z), (-0.2 * height - 0.3 * (height - z), z)
        own.annotate(
            "",
            *ends[:: int(np.sign(given.pressure_kpa))],
            arrowprops={"arrowstyle": "->", "color": BLUE},
        )
    own.set(
        aspect="equal",
        xlim=(-0.55 * height, 0.35 * height),
        xticks=[],
        ylabel=say.field("height_m"),
        title=found.mechanism,
    )
    if found.curve:
        curve, least = axes[0, 1], found.least_steel
        curve.plot(
            [p.moment_knm_m for p in found.curve],
            [p.hoop_tension_kn_m for p in found.curve],
            color=BLUE,
        )
        curve.plot(
            least.moment_knm_m, least.hoop_tension_kn_m, "o", color=RED, label=say("least steel")
        )
        curve.set(xlabel=say.field("moment_knm_m"), ylabel=say.field("hoop_tension_kn_m"))
        curve.legend()
    return picture(say, say("The collapse mechanism"), figure)
