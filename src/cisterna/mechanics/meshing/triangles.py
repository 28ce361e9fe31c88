"""Triangles over a region of any shape, on the nodes that its edges already have."""

from collections.abc import Callable, Iterator

import numpy as np
import shapely
from scipy.spatial import Delaunay, KDTree

from cisterna.mechanics.arrays import Bools, Floats, Ints

GROWTH = 0.35
"""Of a cell's size with its distance from a finer edge."""

_IN_A_RING = 12
_RING_RATIO = 1.5
"""Of one ring's radius to the last's. With twelve points each, cells are about equilateral."""
_RING_SPACING = 2 * np.sin(np.pi / _IN_A_RING)
_IN_LINE = 1e-6
"""Of a side's length. Round-off must not let a flip make a triangle of three nodes in line."""
_SMOOTHING_PASSES = 3
_MOST_LEVELS = 12
_LATTICE = np.array([[1.0, 0.0], [0.5, np.sqrt(3) / 2]])


def triangulate(
    polygon: shapely.Polygon, fixed: Floats, sides: Ints, size: float, foci: Floats, radius: float
) -> tuple[Floats, Ints]:
    """Points, of which `fixed` come first, and anticlockwise triangles that keep every side.

    Round each of the `foci` the points lie in rings, one of which has this radius.
    """
    shapely.prepare(polygon)
    layer, inner = _seeds(polygon, fixed, sides, size, foci, radius)
    # Far corners keep points that lie in line on the boundary from forming slivers.
    frame = fixed.mean(axis=0) + 3 * np.ptp(fixed, axis=0).max() * np.array(
        [[-1, -1], [1, -1], [1, 1], [-1, 1]]
    )
    points = np.concatenate([fixed, layer, inner, frame])
    loose = slice(len(fixed) + len(layer), len(points) - 4)
    for _ in range(_SMOOTHING_PASSES):
        starts, around = Delaunay(points).vertex_neighbor_vertices
        means = np.add.reduceat(points[around], starts[:-1]) / np.diff(starts)[:, None]
        moved = np.reshape(shapely.contains_xy(polygon, *means[loose].T), (-1, 1))
        points[loose] = np.where(moved, means[loose], points[loose])
    triangles = _with_sides(points, Delaunay(points).simplices, sides)
    inside = shapely.contains_xy(polygon, *points[triangles].mean(axis=1).T)
    return points[:-4], triangles[inside]


def nodes_round_a_focus(radius: float, size: float) -> int:
    """Those that rings add to an even mesh of this size."""
    radii = _ring_radii(radius, size)
    return max(0, int(_IN_A_RING * len(radii) - 1.16 * np.pi * (radii.max(initial=0) / size) ** 2))


def _ring_radii(radius: float, size: float) -> Floats:
    radii = radius * _RING_RATIO ** np.arange(-1, 2 * _MOST_LEVELS)
    return np.asarray(radii[_RING_SPACING * radii < size])


def _rings(foci: Floats, radius: float, size: float) -> tuple[Floats, Floats]:
    """Their points, and the spacing at each. Each keeps to the ground nearest its own focus."""
    radii = _ring_radii(radius, size)[:, None]
    if not len(foci) or not len(radii):
        return np.zeros((0, 2)), np.zeros(0)
    steps = np.arange(_IN_A_RING) + (np.arange(len(radii))[:, None] + 1) % 2 / 2
    arms = (radii * np.exp(2j * np.pi * steps / _IN_A_RING)).ravel()
    arms = np.concatenate([arms[_IN_A_RING : 2 * _IN_A_RING : 2] / 3, arms])
    points = (foci[:, None] + np.column_stack([arms.real, arms.imag])).reshape(-1, 2)
    reaches = np.tile(abs(arms), len(foci))
    own = KDTree(foci).query(points)[0] > 0.999 * reaches
    return points[own], _RING_SPACING * reaches[own]


def _seeds(
    polygon: shapely.Polygon, fixed: Floats, sides: Ints, size: float, foci: Floats, radius: float
) -> tuple[Floats, Floats]:
    """An even layer along the edges and rings round foci, where moments are read; then lattices."""
    start, end = fixed[sides.T]
    middles, lengths = (start + end) / 2, np.linalg.norm(end - start, axis=1)
    edges = shapely.STRtree([*map(shapely.LineString, fixed[sides]), *map(shapely.Point, fixed)])
    nearest_middles = KDTree(middles)

    def wanted(points: Floats) -> Floats:
        distances, which = nearest_middles.query(points, np.arange(1, min(8, len(sides)) + 1))
        return np.asarray(np.minimum(size, (lengths[which] + GROWTH * distances).min(axis=1)))

    def clear(points: Floats, room: Floats) -> Bools:
        gaps = edges.query_nearest(shapely.points(points), return_distance=True, all_matches=False)
        return np.asarray(shapely.contains_xy(polygon, *points.T) & (gaps[1] > room))

    outward = 0.85 * (end - start)[:, ::-1] * [1, -1]
    layer, room = np.concatenate([middles + outward, middles - outward]), np.tile(lengths, 2)
    kept = clear(layer, 0.6 * room)
    rings, spacing = _rings(foci, radius, size)
    if len(rings):
        fits = clear(rings, 0.8 * np.minimum(spacing, wanted(rings)))
        fits &= spacing < 1.2 * wanted(rings)
        layer, room = np.concatenate([layer, rings]), np.concatenate([room, spacing])
        kept = np.concatenate([kept, fits])
    layer = _thinned(layer[kept], 0.6 * room[kept])

    lattice = np.concatenate(list(_lattices(polygon, size, wanted)))
    sizes = wanted(lattice)
    kept = clear(lattice, 0.7 * sizes)
    if len(layer):
        kept &= KDTree(layer).query(lattice)[0] > 0.65 * sizes
    return layer, lattice[kept]


def _lattices(
    polygon: shapely.Polygon, size: float, wanted: Callable[[Floats], Floats]
) -> Iterator[Floats]:
    """Triangular lattices, each twice as fine as the last and only where that is wanted."""
    centre = np.array(polygon.centroid.coords[0])
    reach = (
        int(1.2 * np.linalg.norm(shapely.get_coordinates(polygon) - centre, axis=1).max() / size)
        + 2
    )
    indices = np.mgrid[-reach : reach + 1, -reach : reach + 1].reshape(2, -1).T
    indices = indices[
        shapely.dwithin(polygon, shapely.points(centre + size * indices @ _LATTICE), size)
    ]
    yield centre + size * indices @ _LATTICE
    steps = np.array([[0, 0], [1, 0], [0, 1], [-1, 1], [-1, 0], [0, -1], [1, -1]])
    for _ in range(_MOST_LEVELS):
        indices = indices[wanted(centre + size * indices @ _LATTICE) < 0.9 * size]
        if not len(indices):
            return
        size /= 2
        indices = np.unique((2 * indices[:, None] + steps).reshape(-1, 2), axis=0)
        points = centre + size * indices @ _LATTICE
        yield points[(indices % 2).any(axis=1) & (wanted(points) < 1.4 * size)]


def _thinned(points: Floats, room: Floats) -> Floats:
    """Of points that crowd each other, the one that belongs to the finer side stays."""
    dropped = np.zeros(len(points), dtype=bool)
    crowds = KDTree(points).query_ball_point(points, room)
    order = np.argsort(room.round(6), kind="stable")
    rank = order.argsort()
    for index in order:
        dropped[index] = any(
            rank[other] < rank[index] and not dropped[other] for other in crowds[index]
        )
    return np.asarray(points[~dropped])


def _with_sides(points: Floats, triangles: Ints, sides: Ints) -> Ints:
    """Flips diagonals until every side is an edge of the triangulation (Sloan, 1993)."""
    apex = {(t[i - 2], t[i - 1]): t[i] for t in triangles.tolist() for i in range(3)}
    places = (points @ [1, 1j]).tolist()

    def parts(a: int, b: int, c: int, d: int) -> bool:
        """Whether c and d lie clearly on opposite sides of the line through a and b."""
        lefts = [((places[r] - places[a]) / (places[b] - places[a])).imag for r in (c, d)]
        return bool(min(lefts) < -_IN_LINE and max(lefts) > _IN_LINE)

    def cross(a: int, b: int, c: int, d: int) -> bool:
        return len({a, b, c, d}) == 4 and parts(a, b, c, d) and parts(c, d, a, b)

    for a, b in sides.tolist():
        blocking = [] if (a, b) in apex else [e for e in apex if e[0] < e[1] and cross(a, b, *e)]
        for _ in range(100 * len(blocking)):
            if not blocking:
                break
            p, q = blocking.pop(0)
            r, s = apex[p, q], apex[q, p]
            if cross(p, q, r, s):
                del apex[p, q], apex[q, p]
                apex |= {(p, s): r, (s, r): p, (r, p): s, (q, r): s, (r, s): q, (s, q): r}
                p, q = r, s
            if cross(a, b, p, q):
                blocking.append((p, q))
    return np.array([(a, b, c) for (a, b), c in apex.items() if a < b and a < c])
