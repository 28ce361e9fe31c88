"""Contours on the unfolded panels, and the hand method beside finite elements."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.collections import LineCollection
from matplotlib.ticker import MaxNLocator

from cisterna.analyses.shared.headlines import largest
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.mesh import boundary_sides
from cisterna.report.blocks import Picture
from cisterna.report.canvas import BLUE, INK, RED, WIDTH, new_figure, picture, plain
from cisterna.report.words import Words

_ROWS_COMPARED = 24
_LABEL_SIZE = 6
_LETTER = 0.55 * _LABEL_SIZE / 72
"""Its mean width, in inches."""


def symmetric_levels(limit: float) -> Floats:
    limit = max(limit, 1e-6)
    return np.asarray(MaxNLocator(16, symmetric=True).tick_values(-limit, limit))


def _unfolded(panels: Sequence[Any]) -> tuple[list[Floats], Floats]:
    """Each panel's points, laid side by side in rows, and the size of the whole."""
    points = [np.column_stack([panel.fields.x_m, panel.fields.y_m]) for panel in panels]
    sizes = np.array([np.ptp(own, axis=0) for own in points])
    gap = 0.1 * sizes.max()
    width = max(sizes[:, 0].max(), 1.85 * np.sqrt((sizes + gap).prod(axis=1).sum()))
    x = y = tallest = 0.0
    laid = []
    for own, size in zip(points, sizes, strict=True):
        if x and x + size[0] > width:
            x, y, tallest = 0.0, y - tallest - 1.8 * gap, 0.0
        laid.append(own - own.min(axis=0) + [x, y - size[1]])
        x, tallest = x + size[0] + gap / 2, max(tallest, size[1])
    return laid, np.ptp(np.concatenate(laid), axis=0) + gap


def _labels(
    say: Words, panels: Sequence[Any], name: str, inches_high: float
) -> Iterator[tuple[tuple[float, float], str]]:
    """Each one's corner and text. Of those that would overlap, as on facets, the greatest stays."""
    laid, (width, height) = _unfolded(panels)
    inches_per_m = min((WIDTH - 1) / width, inches_high / height)
    taken: list[tuple[float, float, float]] = []
    for panel, points in sorted(
        zip(panels, laid, strict=True), key=lambda one: -(largest([one[0]], name) or 0)
    ):
        spread = getattr(panel, name)
        low, high = (say.number(round(end, 2), 3) for end in (spread.min, spread.max))
        title, values = say.name(panel.name), f"{low} … {high}"
        left, top = points[:, 0].min(), points[:, 1].max()
        right = left + _LETTER * max(len(title), len(values)) / inches_per_m
        if not any(np.isclose(top, y) and left < end and start < right for start, end, y in taken):
            taken.append((left, right, top))
            yield (left, top), f"{plain(title)}\n{values}"


def _draw(say: Words, axes: Any, panels: Sequence[Any], name: str, **style: Any) -> Any:
    for panel, points in zip(panels, _unfolded(panels)[0], strict=True):
        cells = np.reshape(panel.fields.cells, (-1, 4))
        triangles = np.concatenate([cells[:, :3], cells[cells[:, 2] != cells[:, 3]][:, [0, 2, 3]]])
        drawn = axes.tricontourf(*points.T, triangles, list(getattr(panel.fields, name)), **style)
        axes.add_collection(
            LineCollection([*points[boundary_sides(cells)]], colors=INK, linewidths=0.6)
        )
    inches_high = axes.figure.get_figheight() / axes.get_gridspec().nrows
    for corner, label in _labels(say, panels, name, inches_high):
        axes.annotate(label, corner, (0, 2), textcoords="offset points", size=_LABEL_SIZE)
    axes.set_aspect("equal")
    axes.set_axis_off()
    return drawn


def moment_contours(say: Words, case: Any) -> Picture:
    width, height = _unfolded(case.panels)[1]
    figure, axes = new_figure(min(2 * (WIDTH - 1) * height / width + 0.6, 6.0), 2)
    figure.set_layout_engine("constrained", hspace=0.06)
    for own, name in zip(axes, ("mx_knm_m", "my_knm_m"), strict=True):
        limit = largest(case.panels, name) or 0
        drawn = _draw(
            say,
            own,
            case.panels,
            name,
            levels=symmetric_levels(limit),
            cmap="RdBu_r",
            extend="both",
        )
        figure.colorbar(drawn, ax=own, shrink=0.8, label=say.field(name))
    return picture(say, f"{say('Moments on the unfolded panels')}: {say.name(case.name)}", figure)


def soil_contours(say: Words, case: Any) -> Picture:
    panels = [panel for panel in case.panels if panel.fields.soil_pressure_kpa]
    width, height = _unfolded(panels)[1]
    figure, axes = new_figure(min((WIDTH - 2) * height / width + 0.3, 2.8))
    highest = max(1e-3, *(panel.soil_pressure_kpa.max for panel in panels))
    lowest = max(min(panel.soil_pressure_kpa.min for panel in panels), 0)
    levels = np.maximum(
        MaxNLocator(10).tick_values(min(lowest, 0.99 * highest), highest), 1e-9 * highest
    )
    colours = colormaps["YlOrBr"].with_extremes(under="#c9d3dc")
    lifts = lowest == 0
    drawn = _draw(
        say,
        axes,
        panels,
        "soil_pressure_kpa",
        levels=levels,
        cmap=colours,
        extend="both" if lifts else "max",
    )
    figure.colorbar(drawn, ax=axes, label="kPa", format="%.3g", ticks=levels[1::2])
    caption = f"{say('Soil pressure')}: {say.name(case.name)}"
    return picture(
        say, f"{caption}. {say('Grey has left the ground.')}" if lifts else caption, figure
    )


def comparison_bars(say: Words, rows: Sequence[Any], case: str) -> Picture:
    own = [
        r
        for r in rows
        if r.case_name == case and r.position in ("min", "max") and "knm" in r.quantity
    ]
    shown = sorted(own, key=lambda row: -max(abs(row.fem), abs(row.hand)))[:_ROWS_COMPARED]
    shown = [row for row in own if row in shown][::-1]
    figure, axes = new_figure(0.8 + 0.17 * len(shown))
    places = np.arange(len(shown))
    axes.barh(
        places + 0.2, [row.fem for row in shown], 0.4, color=BLUE, label=say("Finite elements")
    )
    for unsafe, colour, label in (
        (False, "#9aa5ae", "Isolated plates"),
        (True, RED, "Isolated plates, unsafe"),
    ):
        chosen = [index for index, row in enumerate(shown) if row.unsafe == unsafe]
        if chosen:
            axes.barh(
                places[chosen] - 0.2,
                [shown[i].hand for i in chosen],
                0.4,
                color=colour,
                edgecolor=colour,
                label=say(label),
            )
    axes.set_yticks(
        places, [f"{plain(say.name(r.panel))}, {r.quantity[:2]} {say(r.position)}" for r in shown]
    )
    axes.axvline(0, color=INK, lw=0.6)
    axes.set_xlabel("kN·m/m")
    figure.legend(loc="outside upper center", ncols=3)
    return picture(
        say, f"{say('The hand method beside finite elements')}: {say.name(case)}", figure
    )
