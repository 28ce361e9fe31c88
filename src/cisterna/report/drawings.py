"""Drawings of a cylinder's wall, its collapse, a section and a deep beam."""

from typing import Any

import numpy as np
from matplotlib.patches import Circle, Rectangle

from cisterna.report.blocks import Picture
from cisterna.report.canvas import BLUE, CONCRETE, INK, RED, new_figure, picture
from cisterna.report.checks import bars_text
from cisterna.report.words import Words


def cylinder_profiles(say: Words, given: Any, found: Any) -> Picture:
    figure, axes = new_figure(3.8, 1, 4, sharey=True, width_ratios=(1, 2.5, 2.5, 2.5))
    axes[0].add_patch(Rectangle((0, 0), 1, given.height_m, facecolor=CONCRETE, edgecolor=INK))
    axes[0].fill_between([-2, 0], 0, given.liquid.depth_m, color="#cfe4f5")
    heights = [tendon.height_m for tendon in found.prestress.tendons or given.tendons]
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
        for case in found.cases:
            style = {"lw": 1.8} if case.name in ("empty", "full") else {"lw": 0.8, "ls": "--"}
            own.plot(
                getattr(case.profile, name),
                case.profile.height_m,
                label=say.name(case.name),
                **style,
            )
        own.axvline(0, color=INK, lw=0.5)
        own.set_title(say.field(name))
    figure.legend(*axes[1].get_legend_handles_labels(), loc="outside lower center", ncols=6)
    return picture(say, say("Profiles up the wall"), figure)


def collapse_mechanism(say: Words, given: Any, found: Any) -> Picture:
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


def section_bars(
    say: Words, thickness: float, faces: list[tuple[str, Any]], caption: str
) -> Picture:
    """The first face is drawn at the bottom."""
    figure, axes = new_figure(min(5.5 * thickness + 0.8, 3.2))
    axes.add_patch(Rectangle((0, 0), 1, thickness, facecolor=CONCRETE, edgecolor=INK))
    for top, (name, steel) in enumerate(faces):
        level = steel.effective_depth_m if top else thickness - steel.effective_depth_m
        spacing = steel.bars.spacing_cm / 100
        for x in np.arange(0.5 % spacing, 1, spacing):
            axes.add_patch(Circle((x, level), steel.bars.diameter_mm / 2000, color=RED))
        depth = say.number(100 * steel.effective_depth_m, 3)
        label = f"{name}: {bars_text(say, steel.bars)}, d = {depth} cm"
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


def struts_and_ties(say: Words, given: Any, found: Any) -> Picture:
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
