"""Pressures of water and earth as surface loads, and the resultants of loads."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.polygons import Shape, moments
from cisterna.structures.shell.model import Resultant, ShellPanel, SurfaceLoad
from cisterna.structures.surroundings import Overburden

UP = np.array([0.0, 0.0, 1.0])
_NO_PRESSURE = 1e-8


def uniform(panel: int, traction: Floats) -> SurfaceLoad:
    return SurfaceLoad(panel, traction, 1.0, np.zeros(3))


def below(panel: int, level: float, traction: Floats) -> SurfaceLoad:
    """`traction` for each metre of depth."""
    return SurfaceLoad(panel, traction, level, -UP)


def earth(panel: int, push: Floats, part: Overburden) -> SurfaceLoad:
    """The ground's stress on a face of any slope. `push` is the unit normal away from the soil."""
    traction = push * [part.coefficient, part.coefficient, 1.0]
    if part.surcharge:
        return SurfaceLoad(panel, part.surcharge * traction, part.level + 1e-6, -UP, stepped=True)
    return below(panel, part.level, part.unit_weight * traction)


class Stratum(NamedTuple):
    """Other soil, from `top` down."""

    top: float
    unit_weight: float
    coefficient: float


def changes_in_layers(
    panel: int, push: Floats, part: Overburden, layers: Sequence[Stratum], is_soil: bool
) -> Iterator[SurfaceLoad]:
    """What each layer adds to `earth`. Only the soil's own part takes the layers' weights."""
    level, stress, weight, k = part.level, part.surcharge, part.unit_weight, part.coefficient
    for layer in layers:
        top = min(layer.top, level)
        stress += weight * (level - top)
        new_weight, new_k = layer.unit_weight if is_soil else weight, layer.coefficient
        step, slope = (new_k - k) * stress, new_k * new_weight - k * weight
        yield SurfaceLoad(panel, push * [step, step, 0], top, -UP, stepped=True)
        yield below(panel, top, push * [slope, slope, new_weight - weight])
        level, weight, k = top, new_weight, new_k


def between(
    panel: int, push: Floats, places: Floats, start: float, end: float
) -> list[SurfaceLoad]:
    """`start` kPa up to the first place, `end` beyond the second, and linear in plan between."""
    run = (places[1] - places[0]) * [1, 1, 0]
    gradient = run / (run @ run)
    level = float(-places[0] @ gradient)
    return [
        uniform(panel, start * push),
        SurfaceLoad(panel, (end - start) * push, level, gradient),
        SurfaceLoad(panel, (start - end) * push, level - 1, gradient),
    ]


def linear(panel: int, at_origin: Floats, slopes: Floats, corners: Floats) -> list[SurfaceLoad]:
    """A traction of `at_origin` + position · `slopes`, on a shape with these corners.

    Each axis and sense has its own term, so that what lifts is told from what weighs.
    """
    terms = []
    for axis, way in product(range(3), (1, -1)):
        level, gradient, unit = way * at_origin[axis], way * slopes[:, axis], way * np.eye(3)[axis]
        values, rate = level + corners @ gradient, float(np.linalg.norm(gradient))
        if values.max() <= _NO_PRESSURE:
            continue
        if np.ptp(values) <= _NO_PRESSURE * values.max():
            terms.append(uniform(panel, values.mean() * unit))
        else:
            terms.append(SurfaceLoad(panel, rate * unit, level / rate, gradient / rate))
    return terms or [uniform(panel, np.zeros(3))]


def traction_at(
    terms: Sequence[SurfaceLoad], positions: Floats, panel: ShellPanel | None = None
) -> Floats:
    """The sum of these terms at each position, as a vector. With no panel, regions do not count."""
    total = np.zeros_like(positions)
    for term in terms:
        depths = np.maximum(term.level + positions @ term.gradient, 0)
        if panel and term.region is not None:
            depths *= shapely.intersects_xy(term.region, *panel.outline.flat(positions).T)
        total += np.outer(np.sign(depths) if term.stepped else depths, term.traction)
    return total


def plane_on(panel: ShellPanel, load: SurfaceLoad) -> Floats:
    """The load's linear factor as a constant and slopes along the panel's x and y."""
    outline = panel.outline
    return np.array(
        [load.level + load.gradient @ outline.origin, *outline.axes[:2] @ load.gradient]
    )


def region_within(panel: ShellPanel, bounds: Floats, tolerance: float) -> shapely.Polygon:
    """The part of the panel's plane, round the panel, that lies between two corners in space."""
    outline = panel.outline
    region = shapely.box(*outline.polygon.buffer(1).bounds)
    far = region.length + 1
    for axis in range(3):
        slope, (low, high) = outline.axes[:2, axis], bounds[:, axis] - outline.origin[axis]
        if (size := float(np.hypot(*slope))) * far < tolerance:
            if not low - tolerance <= 0 <= high + tolerance:
                return shapely.Polygon()
            continue
        start, end = np.clip([low / size, high / size], -far, far)
        frame = np.array([slope, slope[::-1] * [-1, 1]]) / size
        strip = np.array([[start, -far], [end, -far], [end, far], [start, far]]) @ frame
        common = region.intersection(shapely.Polygon(strip)) if end > start else None
        if not isinstance(common, shapely.Polygon):
            return shapely.Polygon()
        region = common
    return region


def part_of(shape: shapely.Geometry, region: Shape | None) -> Shape:
    """Without the lines and points where the two only touch."""
    parts = shapely.get_parts(shape if region is None else shapely.intersection(shape, region))
    return shapely.MultiPolygon([part for part in parts if part.area > 0])


def integrals_over(shape: Shape, plane: Floats, stepped: bool) -> Floats:
    """Of a load's factor, and of that times the panel's x and times its y."""
    return np.asarray(moments(shape, plane) @ (np.eye(3)[0] if stepped else plane))


def loaded_shape(panel: ShellPanel, load: SurfaceLoad) -> Shape:
    whole = panel.with_covers if load.on_covers else panel.outline.polygon
    return whole if load.region is None else part_of(whole, load.region)


def resultant(
    panel: ShellPanel, terms: Sequence[SurfaceLoad], face: Shape | None = None
) -> Resultant:
    """`face`, in the panel's axes, takes the place of its own shape."""
    frame = np.array([panel.outline.origin, *panel.outline.axes[:2]])
    force, first_moments = np.zeros(3), np.zeros((3, 3))
    for term in terms:
        shape = loaded_shape(panel, term) if face is None else part_of(face, term.region)
        integrals = integrals_over(shape, plane_on(panel, term), term.stepped)
        force += integrals[0] * term.traction
        first_moments += np.outer(integrals @ frame, term.traction)
    return Resultant(force, first_moments)
