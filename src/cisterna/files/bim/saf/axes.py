"""Local axes as the guide's introduction fixes them. Axes are rows: x, y and z."""

import math

import numpy as np

from cisterna.files.bim.saf.book import RowError
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice

_IN_PLANE = 1e-5
"""The part of a unit vector that counts as none: files round their coordinates."""
WORLDS = {
    "zvertical": [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
    "yvertical": [[1, 0, 0], [0, 0, 1], [0, -1, 0]],
    "xvertical": [[0, 0, 1], [1, 0, 0], [0, 1, 0]],
    "minuszvertical": [[1, 0, 0], [0, -1, 0], [0, 0, -1]],
    "minusyvertical": [[1, 0, 0], [0, 0, -1], [0, 1, 0]],
    "minusxvertical": [[0, 0, -1], [0, 1, 0], [1, 0, 0]],
}
"""The file's global axes in the job, whose z is up."""


def unit(vector: Floats) -> Floats:
    if (length := np.linalg.norm(vector)) < 1e-12:
        raise RowError(Notice("saf.nodes"))
    return np.asarray(vector / length)


def across(vector: Floats, axis: Floats) -> Floats | None:
    """The unit vector's part at right angles to the axis; None if it has none."""
    rest = vector - axis * (vector @ axis)
    return unit(rest) if np.linalg.norm(rest) > _IN_PLANE * np.linalg.norm(vector) else None


def local_z(normal: Floats, world: Floats) -> Floats:
    """Of a surface: towards +Z; for a wall towards +X, or else +Y. Never by the order of nodes."""
    part = next(part for part in world[[2, 0, 1]] @ normal if abs(part) > _IN_PLANE)
    return normal if part > 0 else -normal


def frame(x: Floats, z: Floats) -> Floats:
    return np.array([x, np.cross(z, x), z])


def turned(axes: Floats, about: int, angle: float) -> Floats:
    """Right-handed about one of them."""
    a, b, result = (about + 1) % 3, (about + 2) % 3, axes.copy()
    result[a] = math.cos(angle) * axes[a] + math.sin(angle) * axes[b]
    result[b] = math.cos(angle) * axes[b] - math.sin(angle) * axes[a]
    return result


def default_axes(x: Floats, world: Floats) -> Floats:
    """Of a member: z is up, and a vertical one has the global y."""
    z = across(world[2], x)
    return frame(x, unit(np.cross(x, world[1])) if z is None else z)
