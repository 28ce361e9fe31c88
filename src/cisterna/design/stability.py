"""A structure as one rigid body on a level base: flotation, overturning, sliding and pressure."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.polygons import Shape, moments
from cisterna.notices import Notices

_NEGLIGIBLE = 1e-9


class Actions:
    """The loads of one case, by their resultants about the origin, which is at base level.

    Each weight and each uplift counts by itself. Horizontal loads count as their net, since equal
    pressures on opposite walls neither hold a tank nor tip it.
    """

    def __init__(self, name: str) -> None:
        self.name = name
        self.vertical: list[Floats] = []
        """Downward force, and that force times x and times y."""
        self.horizontal = np.zeros(2)
        self.tipping = np.zeros(2)
        """Horizontal force times height, along x and y."""

    def add(self, force: Floats, first_moments: Floats) -> None:
        """`first_moments` is the integral of position times force, by (position, force) axis."""
        self.vertical.append(-np.array([force[2], *first_moments[:2, 2]]))
        self.horizontal += force[:2]
        self.tipping += first_moments[2, :2]

    def add_weight(self, weight: float, x: float, y: float) -> None:
        self.vertical.append(weight * np.array([1.0, x, y]))


class Required(NamedTuple):
    """None is not checked."""

    flotation: float | None = None
    overturning: float | None = None
    sliding: float | None = None
    open_share: float | None = None


@dataclass(frozen=True)
class Ground:
    friction: float | None = None
    cohesion: float = 0.0
    allowable_pressure: float | None = None


class Tipping(NamedTuple):
    start: tuple[float, float]
    end: tuple[float, float]
    holding: float
    overturning: float
    factor: float | None


@dataclass(frozen=True)
class Stability:
    """A factor is None where nothing acts against it."""

    name: str
    weight: float
    uplift: float
    horizontal: float
    flotation: float | None
    edges: list[Tipping]
    overturning: float | None
    sliding: float | None
    pressures: tuple[float, float] | None
    """Least and greatest. None if no pressure can balance the loads."""
    open_share: float
    failures: list[str]


def check_stability(
    base: Shape, actions: Actions, ground: Ground, required: Required, notices: Notices
) -> Stability:
    vertical = np.reshape(actions.vertical, (-1, 3))
    weight, uplift = _by_sign(vertical[:, 0])
    horizontal = float(np.hypot(*actions.horizontal))
    noise = _NEGLIGIBLE * (weight + uplift + horizontal)

    def factor(resisting: float, acting: float) -> float | None:
        return resisting / acting if acting > noise else None

    edges = []
    hull = shapely.get_coordinates(shapely.orient_polygons(base.convex_hull.simplify(1e-6)))
    for start, end in pairwise(hull):
        inward = np.array([start[1] - end[1], end[0] - start[0]]) / np.hypot(*(end - start))
        turning = np.append(vertical @ [-start @ inward, *inward], actions.tipping @ inward)
        holding, tipping = _by_sign(turning)
        edges.append(Tipping(tuple(start), tuple(end), holding, tipping, factor(holding, tipping)))
    overturning = min((edge.factor for edge in edges if edge.factor is not None), default=None)

    pressures, open_share = None, 1.0
    if weight > uplift and (overturning is None or overturning > 1):
        resultant = vertical.sum(axis=0) + np.array([0, *actions.tipping])
        pressures, open_share = _ground_pressure(base, hull, resultant)
    sliding = None
    if ground.friction is not None:
        grip = ground.friction * max(weight - uplift, 0)
        sliding = factor(grip + ground.cohesion * base.area * (1 - open_share), horizontal)
    elif horizontal > noise:
        notices.warn("SLIDING_NOT_CHECKED", "there is a horizontal load but no friction_angle_deg")

    flotation = factor(weight, uplift)
    failures = [
        f"{name} has a factor of {value:.2f}, below {least or 1:g}"
        for name, value, least in (
            ("flotation", flotation, required.flotation),
            ("overturning", overturning, required.overturning),
            ("sliding", sliding, required.sliding),
        )
        if value is not None and value < (least or 1)
    ]
    if required.open_share is not None and open_share > required.open_share + 1e-6:
        failures.append(f"{open_share:.1%} of the base is open, above {required.open_share:.1%}")
    if pressures and ground.allowable_pressure and pressures[1] > ground.allowable_pressure:
        failures.append(
            f"{pressures[1]:.1f} kPa on the ground is above {ground.allowable_pressure:g}"
        )
    if failures:
        notices.warn("STABILITY_FAILS", f"in {actions.name}, {'; '.join(failures)}")
    return Stability(
        actions.name,
        weight,
        uplift,
        horizontal,
        flotation,
        edges,
        overturning,
        sliding,
        pressures,
        open_share,
        failures,
    )


def _by_sign(values: Floats) -> tuple[float, float]:
    return float(values[values > 0].sum()), float(0 - values[values < 0].sum())


def _ground_pressure(
    base: Shape, hull: Floats, resultant: Floats
) -> tuple[tuple[float, float], float]:
    """A plane of pressure, cut off at zero. Solving on its own positive part is Newton's method."""
    touching = moments(base)
    for _ in range(200):
        plane = np.linalg.solve(touching, resultant)
        area, touching = touching[0, 0], moments(base, plane)
        if abs(touching[0, 0] - area) <= 1e-9 * area:
            break
    corners = plane[0] + hull @ plane[1:]
    open_share = max(0.0, round(1 - touching[0, 0] / base.area, 9))
    return (max(float(corners.min()), 0.0), float(corners.max())), open_share
