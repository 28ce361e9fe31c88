"""Time against error, on logarithmic axes. Markers and dashes tell the programs apart in grey."""

from io import BytesIO

from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter

_STYLES = {
    "Cisterna": {"color": "#0b3c6f", "marker": "o", "linestyle": "-", "linewidth": 2},
    "NGSolve": {"color": "#b3541e", "marker": "s", "linestyle": "--", "markerfacecolor": "white"},
    "OpenSees": {"color": "#777777", "marker": "^", "linestyle": ":"},
}


def draw(ladders, default, levels) -> bytes:
    figure = Figure(figsize=(7, 4.4), dpi=120, layout="constrained")
    axes = figure.add_subplot(xscale="log", yscale="log")
    for name, rungs in ladders.items():
        axes.plot(*zip(*map(_point, rungs), strict=True), label=name, **_STYLES[name])
    axes.plot(*_point(default), **_STYLES["Cisterna"])
    axes.annotate(
        "Default mesh",
        _point(default),
        xytext=(-10, -32),
        textcoords="offset points",
        ha="right",
        arrowprops={"arrowstyle": "-", "linewidth": 0.7},
    )
    for level in levels:
        axes.axvline(100 * level, color="0.3", linewidth=0.8, zorder=1.8)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axis.set_major_formatter("{x:g}")
        axis.set_minor_formatter(NullFormatter())
    axes.grid(color="0.9")
    axes.set(
        xlabel="Worst error of the governing moments, %",
        ylabel="CPU time on one thread, ms",
        title="Teles' buried tank, three load cases: lower and to the left is better",
    )
    axes.legend(handlelength=3.5)
    figure.savefig(content := BytesIO(), format="png")
    return content.getvalue()


def _point(rung):
    return 100 * rung.error, 1000 * rung.seconds
