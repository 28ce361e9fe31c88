"""The figures of a shell of revolution."""

from collections.abc import Sequence

import numpy as np
from matplotlib.patches import Rectangle

from cisterna.design.actions import ActionType
from cisterna.mechanics.revolution.loads import CircleLoad, NormalPressure
from cisterna.report.blocks import Picture
from cisterna.report.canvas import BLUE, CONCRETE, INK, RED, new_figure, picture, plain
from cisterna.report.words import Words
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.v1.revolution_pb2 import RevolutionResult

_DRAWN = ("meridional_moment_knm_m", "hoop_force_kn_m", "shear_kn_m", "deflection_mm")
_SURFACES = {
    ActionType.LIQUID: ("liquid", BLUE, "--"),
    ActionType.EARTH: ("backfill", "#8a6d3b", "-"),
    ActionType.GROUNDWATER: ("groundwater", "#148f77", ":"),
}


def line_of(number: int) -> dict[str, str]:
    """There are ten colours, and may be more cases."""
    return {
        "color": f"C{number}" if number < 10 else INK,
        "ls": ("-", "--", ":")[max(number - 10, 0) % 3],
    }


def _surfaces(structure: RevolvedStructure, kind: ActionType) -> dict[float, float]:
    """Each level, and the radius of the wall on which it presses.

    Uplift is given by its head on the floor's mid-surface, so a floor counts only if no wall does.
    """
    terms = [
        (one.term.level, structure.meridian.segments[one.term.segment])
        for load, own in zip(structure.loading.loads, structure.terms, strict=True)
        for one in own
        if load.load.action.type is kind
        if isinstance(one.term, NormalPressure) and one.term.level is not None
    ]
    on_walls = [one for one in terms if abs(one[1].middle.sin) > 0.5] or terms
    found = sorted((float(segment.outline.r.max()), level) for level, segment in on_walls)
    if kind is ActionType.EARTH:  # Its buoyancy has the water's level.
        found = [max(one for one in found if one[0] == radius) for radius, _ in found]
    return {level: radius for radius, level in found}


def meridian_picture(say: Words, structure: RevolvedStructure) -> Picture:
    """To scale, with each segment's normal, the tendons and the levels of liquid and ground."""
    figure, axes = new_figure(3.6)
    meridian, positions = structure.meridian, structure.meridian.sites.positions
    arrow = 0.06 * float(np.ptp(np.array(positions), axis=0).max())
    for segment in meridian.segments:
        at, middle = segment.curve.evenly(), segment.middle
        half = segment.thickness(at.s) / 2 * np.array([at.sin, -at.cos])
        line = np.array([at.r, at.z])
        axes.fill(*np.hstack([line + half, (line - half)[:, ::-1]]), fc=CONCRETE, ec=INK, lw=0.6)
        if segment.bed:
            axes.plot(*(line + 1.8 * segment.ground_side * half), color=INK, lw=2, ls=(0, (0.4, 1)))
        tip = (middle.r + arrow * middle.sin, middle.z - arrow * middle.cos)
        axes.annotate("", tip, (middle.r, middle.z), arrowprops={"arrowstyle": "->", "color": INK})
        axes.text(*tip, f" {plain(say.name(segment.name))}")
        axes.update_datalim([tip])
    for ring in meridian.rings:
        r, z = positions[ring.site]
        corner = r - ring.width / 2, z - ring.depth / 2
        axes.add_patch(Rectangle(corner, ring.width, ring.depth, fc=CONCRETE, ec=INK, lw=0.8))
    for support in meridian.supports:
        axes.plot(*positions[support.site], marker=6, color=INK, ms=9)
    for term, _, kind, _ in (one for terms in structure.terms for one in terms):
        if kind == "tendons" and isinstance(term, CircleLoad):
            axes.plot(*positions[term.site], "o", color=RED, ms=3)
    for action, (label, colour, dashes) in _SURFACES.items():
        for number, (level, reach) in enumerate(_surfaces(structure, action).items()):
            ends = (0, reach) if action is ActionType.LIQUID else (reach, reach + 4 * arrow)
            axes.plot(
                ends,
                (level, level),
                color=colour,
                lw=0.9,
                ls=dashes,
                label="" if number else say(label),
            )
    if axes.get_legend_handles_labels()[0]:
        figure.legend(loc="outside lower center", ncols=3)
    axes.axvline(0, color=INK, lw=0.5, ls="-.")
    axes.set(aspect="equal", xlabel="r (m)", ylabel="z (m)")
    return picture(say, say("The meridian"), figure)


def segment_profiles(say: Words, cases: Sequence[RevolutionResult.Case], number: int) -> Picture:
    figure, axes = new_figure(2.1, 1, len(_DRAWN))
    for own, name in zip(axes, _DRAWN, strict=True):
        for index, case in enumerate(cases):
            profile = case.segments[number].profile
            own.plot(profile.distance_m, getattr(profile, name), lw=1.1, **line_of(index))
        own.axhline(0, color=INK, lw=0.5)
        own.set_title(say.field(name), fontsize=7)
        own.set_xlabel(say.field("distance_m"))
    labels = [plain(say.name(case.name)) for case in cases]
    figure.legend(axes[0].lines[: len(cases)], labels, loc="outside lower center", ncols=4)
    name = say.name(cases[0].segments[number].name)
    return picture(say, f"{say('Along the meridian')}: {name}", figure)
