"""The figures of a shell of revolution."""

from collections.abc import Sequence

import numpy as np
from matplotlib.patches import Rectangle

from cisterna.mechanics.revolution.loads import CircleLoad, NormalPressure
from cisterna.report.blocks import Picture
from cisterna.report.canvas import BLUE, CONCRETE, INK, RED, new_figure, picture, plain
from cisterna.report.words import Words
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.v1.revolution_pb2 import RevolutionResult

_DRAWN = ("meridional_moment_knm_m", "hoop_force_kn_m", "shear_kn_m", "deflection_mm")


def meridian_picture(say: Words, structure: RevolvedStructure) -> Picture:
    """To scale, with each segment's normal, the liquid's level and the tendons."""
    figure, axes = new_figure(4.2)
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
        elif kind == "fluid" and isinstance(term, NormalPressure):
            axes.axhline(term.level, color=BLUE, lw=0.6, ls="--")
    axes.axvline(0, color=INK, lw=0.5, ls="-.")
    axes.set(aspect="equal", xlabel="r (m)", ylabel="z (m)")
    return picture(say, say("The meridian"), figure)


def segment_profiles(say: Words, cases: Sequence[RevolutionResult.Case], number: int) -> Picture:
    figure, axes = new_figure(2.3, 1, len(_DRAWN))
    for own, name in zip(axes, _DRAWN, strict=True):
        for case in cases:
            profile = case.segments[number].profile
            own.plot(profile.distance_m, getattr(profile, name), lw=1.1)
        own.axhline(0, color=INK, lw=0.5)
        own.set_title(say.field(name), fontsize=7)
        own.set_xlabel(say.field("distance_m"))
    labels = [plain(case.name) for case in cases]
    figure.legend(axes[0].lines[: len(cases)], labels, loc="outside lower center", ncols=4)
    return picture(say, f"{say('Along the meridian')}: {cases[0].segments[number].name}", figure)
