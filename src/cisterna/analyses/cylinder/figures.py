"""The figure of a cylinder's wall."""

from typing import Any

from matplotlib.patches import Rectangle

from cisterna.analyses.revolution.figures import line_of
from cisterna.report.blocks import Picture
from cisterna.report.canvas import CONCRETE, INK, RED, new_figure, picture
from cisterna.report.words import Words
from cisterna.structures.cylinder import model
from cisterna.v1.cylinder_pb2 import Cylinder, CylinderResult

_WATER, _EARTH = "#cfe4f5", "#e2d3b8"


def cylinder_section(say: Words, tank: model.Cylinder) -> Picture:
    """A plain tank cut through its axis, to scale."""
    figure, axes = new_figure(2.6)
    radius, height, thickness = tank.wall.radius, tank.wall.height, tank.wall.thickness
    concrete: dict[str, Any] = {"facecolor": CONCRETE, "edgecolor": INK}
    if tank.liquid:
        axes.fill_between([-radius, radius], 0, tank.liquid.depth, color=_WATER)
    for side in (-radius, radius):
        if tank.soil:
            axes.fill_between([side, 1.2 * side], 0, tank.soil.height, color=_EARTH)
        axes.add_patch(Rectangle((side - thickness / 2, 0), thickness, height, **concrete))
        for tendon in tank.tendons:
            axes.plot(side, tendon.height, "o", color=RED, ms=2)
    if slab := tank.slab:
        reach = radius + max(slab.overhang, thickness / 2)
        corner = -reach, -slab.thickness / 2
        axes.add_patch(Rectangle(corner, 2 * reach, slab.thickness, **concrete))
    axes.axvline(0, color=INK, lw=0.5, ls="-.")
    axes.autoscale()
    axes.set(aspect="equal", xlabel="r (m)", ylabel="z (m)")
    return picture(say, say("Cut through the axis"), figure)


def cylinder_profiles(say: Words, given: Cylinder, found: CylinderResult) -> Picture:
    figure, axes = new_figure(3.4, 1, 4, sharey=True, width_ratios=(1, 2.5, 2.5, 2.5))
    axes[0].add_patch(Rectangle((0, 0), 1, given.height_m, facecolor=CONCRETE, edgecolor=INK))
    axes[0].fill_between([-2, 0], 0, given.liquid.depth_m, color=_WATER)
    heights = [tendon.height_m for tendon in found.prestress.tendons]
    heights = heights or [tendon.height_m for tendon in given.tendons]
    axes[0].plot([0.7] * len(heights), heights, "o", color=RED, ms=3)
    axes[0].set(
        xlim=(-2, 1.5),
        xticks=[],
        ylabel=say.field("height_m"),
        title=say("Tendons" if heights else "Wall"),
    )
    for own, name in zip(
        axes[1:], ("moment_knm_m", "hoop_force_kn_m", "deflection_mm"), strict=True
    ):
        for number, case in enumerate(found.cases):
            style = {"lw": 1.8} if case.name in ("empty", "full") else {"lw": 0.8, "ls": "--"}
            colour = line_of(number)["color"]
            own.plot(
                getattr(case.profile, name),
                case.profile.height_m,
                label=say.name(case.name),
                color=colour,
                **style,
            )
        own.axvline(0, color=INK, lw=0.5)
        own.set_title(say.field(name))
    figure.legend(*axes[1].get_legend_handles_labels(), loc="outside lower center", ncols=6)
    return picture(say, say("Profiles up the wall"), figure)
