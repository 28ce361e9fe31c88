"""The figure of a deep beam."""

import numpy as np
from matplotlib.patches import Rectangle

from cisterna.report.blocks import Picture
from cisterna.report.canvas import BLUE, CONCRETE, INK, RED, new_figure, picture
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import DeepBeam, DeepBeamResult


def struts_and_ties(say: Words, given: DeepBeam, found: DeepBeamResult) -> Picture:
    figure, axes = new_figure(2.8)
    span, height, width = given.span_m, given.height_m, given.support_width_m
    hung = not found.HasField("bottom_tie")
    tie = found.top_tie if hung else found.bottom_tie
    reach = span / (2 if hung else 4)
    arm, level = reach * np.tan(np.radians(found.strut_angle_deg)), tie.depth_m / 2
    axes.add_patch(
        Rectangle(
            (-width / 2, 0),
            span + width * (0.5 if hung else 1),
            height,
            facecolor=CONCRETE,
            edgecolor=INK,
        )
    )
    for x in (0,) if hung else (0, span):
        axes.add_patch(Rectangle((x - width / 2, -0.12 * height), width, 0.12 * height, color=INK))
    if hung:
        level = height - level
        axes.plot([0, reach], [level - arm, level], "--", color=BLUE, lw=2.5)
    else:
        axes.plot(
            [0, reach, span - reach, span],
            np.add([0, arm, arm, 0], level),
            "--",
            color=BLUE,
            lw=2.5,
        )
    axes.plot([0, span], [level] * 2, color=RED, lw=2.5)
    label = f"{say.number(tie.force_kn)} kN: {tie.bar_count} φ{say.number(tie.bar_diameter_mm)}"
    axes.annotate(
        label, (span / 2, level), (0, 5), textcoords="offset points", ha="center", color=RED
    )
    axes.set_aspect("equal")
    axes.set_axis_off()
    return picture(say, say("Struts and ties"), figure)
