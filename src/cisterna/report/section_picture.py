"""A cut across the bars of a wall or slab."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.patches import Circle, Rectangle

from cisterna.contract.quantities import word
from cisterna.report.blocks import Picture
from cisterna.report.canvas import CONCRETE, INK, RED, new_figure, picture
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import DesignResult


def section_bars(
    say: Words, thickness: float, faces: list[tuple[str, Any]], caption: str
) -> Picture:
    """The first face is drawn at the bottom."""
    figure, axes = new_figure(min(4 * thickness + 0.7, 2.4))
    axes.add_patch(Rectangle((0, 0), 1, thickness, facecolor=CONCRETE, edgecolor=INK))
    for top, (name, steel) in enumerate(faces):
        level = steel.effective_depth_m if top else thickness - steel.effective_depth_m
        spacing = steel.bars.spacing_cm / 100
        for x in np.arange(spacing / 2, 1, spacing):
            axes.add_patch(Circle((x, level), steel.bars.diameter_mm / 2000, color=RED))
        depth = say.number(100 * steel.effective_depth_m, 3)
        label = f"{name}: {say.bars(steel.bars)}, d = {depth} cm"
        axes.text(
            0.5,
            thickness + 0.015 if top else -0.015,
            label,
            ha="center",
            va="bottom" if top else "top",
        )
    axes.text(1.015, thickness / 2, f"h = {say.number(100 * thickness)} cm", va="center")
    axes.set(aspect="equal", xlim=(-0.15, 1.2), ylim=(-0.05, thickness + 0.05))
    axes.set_axis_off()
    return picture(say, caption, figure)


def heaviest_section(say: Words, zones: Sequence[DesignResult.Zone]) -> Picture:
    most = max(zones, key=lambda zone: zone.steel.provided_steel_cm2_m)
    faces = [
        (say(f"{word(zone, 'face')} face"), zone.steel)
        for zone in zones
        if (zone.panel, zone.direction, zone.part) == (most.panel, most.direction, most.part)
    ]
    where = f"{say.name(most.panel)}, {word(most, 'direction')}"
    caption = f"{say('The section with most steel')}: {where}"
    return section_bars(say, most.thickness_m, faces, caption)
