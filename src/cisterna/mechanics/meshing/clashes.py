"""Refusing panels that overlap, or that come close without meeting."""

from collections.abc import Sequence

import numpy as np
import shapely

from cisterna.errors import UnsolvableError
from cisterna.mechanics.meshing.outline import Outline
from cisterna.mechanics.meshing.segments import neighbours
from cisterna.phrases import Phrase

_ALONG_SIDES = np.array([0.0, 0.25, 0.5, 0.75])[:, None, None]


def refuse_overlaps(outlines: Sequence[Outline], tolerance: float) -> None:
    for one, other in neighbours(outlines, tolerance):
        if abs(one.axes[2] @ other.axes[2]) < 0.999:
            continue
        common = one.polygon.intersection(other.seen(one.flat)).buffer(-tolerance)
        heights = other.local(one.in_space(shapely.get_coordinates(common)))[:, 2]
        if len(heights) and abs(heights).max() <= 2 * tolerance:
            raise UnsolvableError(
                "PANELS_OVERLAP",
                Phrase(
                    "panels {name!r} and {other!r} overlap in one plane; trim one of them",
                    name=one.name,
                    other=other.name,
                ),
            )


def refuse_near_misses(
    outlines: Sequence[Outline], reaches: Sequence[float], tolerance: float
) -> None:
    """A side that passes within a panel's reach, with nothing between, was meant to meet it."""
    samples = [
        (outline.sides[:, 0] + _ALONG_SIDES * np.diff(outline.sides, axis=1)[:, 0]).reshape(-1, 3)
        for outline in outlines
    ]
    owners = np.repeat(np.arange(len(outlines)), [len(part) for part in samples])
    positions = np.concatenate(samples)
    suspects, middles, gaps = [], [], []
    for outline, reach in zip(outlines, reaches, strict=True):
        distances = outline.distances(positions, reach)
        for index in np.flatnonzero((distances > tolerance * (1 + 1e-6)) & (distances < reach)):
            own, foot = outlines[owners[index]], outline.nearest(positions[index])
            if own.distances(foot[None], tolerance)[0] <= tolerance / 2:
                continue  # They do meet there, beyond an opening.
            suspects.append((own.name, outline.name))
            middles.append((positions[index] + foot) / 2)
            gaps.append(distances[index])
    if not suspects:
        return
    to_concrete = np.min([o.distances(np.array(middles), max(reaches)) for o in outlines], axis=0)
    open_gaps = np.where(to_concrete > 0.45 * np.array(gaps), gaps, np.inf)
    if np.isfinite(open_gaps.min()):
        one, other = suspects[open_gaps.argmin()]
        raise UnsolvableError(
            "NEAR_MISS",
            Phrase(
                "panel {one!r} passes {gap:.3g} mm from panel {other!r} without meeting it; gaps "
                "up to {tolerance:g} mm are welded, so extend it to the mid-surface or raise "
                "weld_tolerance_m",
                one=one,
                gap=1000 * open_gaps.min(),
                other=other,
                tolerance=1000 * tolerance,
            ),
        )
