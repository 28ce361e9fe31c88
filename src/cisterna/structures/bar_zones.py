"""Where the zones of a round panel lie, so that its bars can be drawn."""

from collections.abc import Sequence

from cisterna.notices import Notice

_Stretches = Sequence[Sequence[tuple[float, float]]]
"""The two ends of each, as (r, z)."""


def bar_zones(panel: str, hoop_axis: int, edges: _Stretches, spans: _Stretches) -> Notice:
    def worded(stretches: _Stretches) -> tuple[Notice, ...]:
        ends = ([round(value, 3) + 0.0 for end in one for value in end] for one in stretches)
        found = (Notice("stretch.between", r1=a, z1=b, r2=c, z2=d) for a, b, c, d in ends)
        return tuple(found) or (Notice("stretch.none"),)

    hoop, meridian = "yx" if hoop_axis else "xy"
    return Notice(
        "BAR_ZONES",
        panel=panel,
        hoop=hoop,
        meridian=meridian,
        edge=worded(edges),
        span=worded(spans),
    )
