"""Bars along a meridian draw together towards the axis, also where they are only anchored."""

import math

_LEAST_GAP = 0.02
"""Between bars, or their diameter if that is more: NBR 6118, 18.3.2.2, and EN 1992-1-1, 8.2."""


def converging_faults(sets):
    """Each set by itself, since the bars of two sets that lap may touch."""
    for bars in sets:
        own = bars.given
        if own.about_axis and own.role in ("base", "extra") and not bars.is_hoop:
            radius = min(own.first[::3])
            gap = 2 * math.pi * radius / bars.copies - bars.diameter
            if gap < max(_LEAST_GAP, bars.diameter) - 1e-3:
                yield f"{bars}: {1000 * gap:.0f} mm between its bars at r = {radius:.3f}"
