"""A compressed span as a column: its least moments, and those that its deflection adds."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import Check, Formula, Values, Worked
from cisterna.codes.members import SlenderPlane
from cisterna.codes.standard import KPA, Aggregate
from cisterna.design.members import shape
from cisterna.design.members.cage import Cage
from cisterna.design.members.demand import AXIAL, LATERAL_MOMENT, MOMENT, Role
from cisterna.design.members.loaded import LoadedSpan
from cisterna.mechanics.arrays import Floats, Ints

_NO_FORCE = 1e-6
_NEGLIGIBLE = 0.005
"""Of Euler's load, below which a beam is no column. Cracked, its moments grow by about 3 %."""
_ANY_SLENDERNESS = 0.1
"""Of Euler's load, below which no beam is too slender, as no wall is."""
_STRAIGHT = 0.01
"""Of the greatest moment: how far a diagram may stray from a line with no load across the span."""


class ColumnMoment(NamedTuple):
    """In one plane and of one sign, for each compressed case."""

    sign: int
    total: Worked
    perfect: Floats
    """Without the least moment and the imperfections."""
    peak: Ints
    """The station of the greatest moment of first order."""


def _length(loaded: LoadedSpan, direction: int) -> float:
    buckling = loaded.span.in_width if direction else loaded.span.in_depth
    return buckling.length if buckling else 0.0


def _height(loaded: LoadedSpan, direction: int) -> float:
    return loaded.section.width if direction else loaded.section.depth


def _slenderness(loaded: LoadedSpan, direction: int) -> float:
    return _length(loaded, direction) / shape.gyration(loaded.section, _height(loaded, direction))


def _modulus(loaded: LoadedSpan) -> float:
    return loaded.rules.standard.secant_modulus(loaded.rules.standard.fck, Aggregate.GRANITE)


def _euler_load(loaded: LoadedSpan) -> float:
    """In its weaker plane, uncracked."""
    slenderness = max(_slenderness(loaded, 0), _slenderness(loaded, 1), 1e-6)
    return math.pi**2 * KPA * _modulus(loaded) * shape.area(loaded.section) / slenderness**2


def compressed_cases(loaded: LoadedSpan) -> tuple[Ints, Floats]:
    """Their rows, and the greatest compression along the span in each."""
    compression = -loaded.ultimate.forces[AXIAL].min(axis=1)
    least = _NO_FORCE if loaded.is_strut else _NEGLIGIBLE * _euler_load(loaded)
    rows = np.flatnonzero(compression > least)
    return rows, compression[rows]


def _end_ratio(moments: Floats, stations: Floats) -> Floats:
    """The lesser end moment over the greater; 1 where a load acts between them."""
    start, end = moments[:, 0], moments[:, -1]
    along = (stations - stations[0]) / max(stations[-1] - stations[0], _NO_FORCE)
    stray = abs(moments - np.outer(start, 1 - along) - np.outer(end, along)).max(axis=1)
    greater = np.maximum(abs(start), abs(end))
    is_straight = (stray <= _STRAIGHT * greater) & (greater > _NO_FORCE)
    return np.where(is_straight, start * end / np.maximum(greater, _NO_FORCE) ** 2, 1.0)


def column_moments(
    loaded: LoadedSpan, cage: Cage, direction: int, rows: Ints, compression: Floats
) -> Iterator[ColumnMoment]:
    """A beam's top and bottom differ, so it has one of each sign in the plane of its depth."""
    moments = loaded.ultimate.forces[LATERAL_MOMENT if direction else MOMENT, rows]
    buckling = loaded.span.in_width if direction else loaded.span.in_depth
    is_lopsided = loaded.member.role is Role.BEAM and not direction
    # A span that sways bends most at its ends, where the whole of both moments then add.
    is_uniform = is_lopsided or buckling is None or buckling.sways
    ratio = np.ones(len(rows)) if is_uniform else _end_ratio(moments, loaded.stations)
    for sign, own in ((1, moments), (-1, -moments)) if is_lopsided else ((1, abs(moments)),):
        plane = SlenderPlane(
            height=_height(loaded, direction),
            length=_length(loaded, direction),
            slenderness=_slenderness(loaded, direction),
            area=shape.area(loaded.section),
            steel=cage.area,
            bar_radius=cage.radii[direction],
            creep=loaded.creep,
            compression=compression,
            moment=own.max(axis=1).clip(0),
            end_ratio=ratio,
        )
        total, perfect = (loaded.code.column_moment(plane, flawed) for flawed in (True, False))
        yield ColumnMoment(sign, total, perfect.value, own.argmax(axis=1))


def least_as_column(
    loaded: LoadedSpan, stations: list[int] | slice = slice(None)
) -> Iterator[Floats]:
    """Forces that any symmetric cage must carry: the imperfections, but no second order."""
    rows, compression = compressed_cases(loaded)
    peaks = abs(loaded.ultimate.forces[[MOMENT, LATERAL_MOMENT]][:, rows][..., stations]).max(
        axis=2
    )
    for direction in (0, 1):
        sizes = _height(loaded, direction), _length(loaded, direction)
        plane = SlenderPlane(
            *sizes, 0, shape.area(loaded.section), 0, 0, 0, compression, peaks[direction], 1
        )
        moments = peaks.copy()
        moments[direction] = loaded.code.column_moment(plane, is_imperfect=True).value
        yield np.array([-compression, *moments])


def slenderness_checks(loaded: LoadedSpan) -> Iterator[Check]:
    """Whether the standard's method holds, and whether a beam may buckle sideways."""
    code, section = loaded.code, loaded.section
    direction = int(_slenderness(loaded, 1) > _slenderness(loaded, 0))
    ratio, length = _slenderness(loaded, direction), _length(loaded, direction)
    case = loaded.ultimate.cases[loaded.ultimate.forces[AXIAL].min(axis=1).argmin()]
    negligible = _ANY_SLENDERNESS * _euler_load(loaded)
    if length and loaded.compression > _NO_FORCE:
        values: Values
        if loaded.is_strut or loaded.compression > negligible:
            values = {"le": (length, "m"), "i": (length / ratio, "m")}
            formula = Formula(code.clause("slenderness"), "{le}/{i}", values)
            limit = code.greatest_slenderness
            yield Check("slenderness", ratio, limit, "", formula, "thicken_or_brace", case)
        else:
            values = {"E": (_modulus(loaded), "MPa"), "Ac": (shape.area(section), "m²")}
            text = f"{_ANY_SLENDERNESS:g}·π²·{{E}}·{{Ac}}/{{λ}}²"
            formula, load = Formula("Euler", text, values | {"λ": (ratio, "")}), loaded.compression
            yield Check("slenderness", load, negligible, "kN", formula, "thicken_or_brace", case)
    if loaded.member.role is Role.BEAM and loaded.span.in_width and section.depth > section.width:
        longest, formula = code.longest_unbraced(section.width, section.depth)
        unbraced = max(_length(loaded, 1), loaded.span.unbraced)
        yield Check("slenderness", unbraced, longest, "m", formula, "thicken_or_brace")
