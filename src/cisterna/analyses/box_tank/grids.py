"""Reading a box tank's columns, frame and piles."""

import math
from collections.abc import Sequence
from itertools import pairwise

from cisterna.analyses.shared.reader import Reader
from cisterna.mechanics.members.sections import Prism
from cisterna.phrases import Phrase
from cisterna.structures.box_tank.features import LidColumns, PileGroup, PlanGrid, TankFrame
from cisterna.structures.box_tank.model import BoxTank
from cisterna.v1 import box_tank_pb2 as pb

_HINGED = {pb.JOINT_UNSPECIFIED: False, pb.JOINT_MONOLITHIC: False, pb.JOINT_HINGED: True}
_SIZE = (0.05, 10)
_COUNTS = ("count_x", "count_y")
_MOST_IN_A_ROW, _MOST = 20, 100


def read_lid_columns(reader: Reader, tank: BoxTank) -> LidColumns:
    breaks = [tank.walls_across(axis) for axis in (0, 1)]
    xs, ys = (
        tuple(at for at in lines if at not in own)
        for lines, own in zip(_read_lines(reader, breaks, under_walls=False), breaks, strict=True)
    )
    if not xs or not ys:
        reader.reject("spacing_m", "leaves no column, since a side is no longer than that")
    section = _read_section(reader.child("section"))
    return LidColumns(_limited(reader, xs, ys), section, reader.choice("head", _HINGED))


def read_frame(reader: Reader, sides: Sequence[float]) -> TankFrame:
    height, levels = reader.number("height_m", 0.5, 100), reader.number("bracing_levels", 0, 10)
    column = _read_section(reader.child("column"))
    bracing, under_base = (
        _read_section(own) if (own := reader.optional_child(name)) else None
        for name in ("bracing_beam", "base_beam")
    )
    if bool(levels) != bool(bracing):
        reader.reject("bracing_beam", "goes with bracing_levels; give both or neither")
    elif bracing and height / (levels + 1) < 2 * bracing.depth:
        reader.reject("bracing_levels", "make storeys lower than twice the beams' depth")
    reader.optional_number("tension_capacity_kn", 0, 1e6)
    if reader.optional_number("torsion_factor", 0.01, 1) and not (bracing or under_base):
        reader.reject("torsion_factor", "is for beams, and the frame has none")
    grid = _read_grid_below(reader, sides, column)
    pinned = reader.message.pinned_feet
    return TankFrame(grid, column, height, int(levels), bracing, under_base, pinned)


def read_piles(reader: Reader, sides: Sequence[float]) -> PileGroup:
    diameter, length = reader.number("diameter_m", 0.1, 3), reader.number("length_m", 1, 100)
    reader.number("lateral_kn_m2", 1, 1e9)
    if reader.number("axial_kn_m2", 0, 1e9) + reader.number("toe_spring_kn_m", 0, 1e12) == 0:
        reader.reject("", "nothing holds them up; give axial_kn_m2 or toe_spring_kn_m")
    if capacity := reader.optional_child("capacity"):
        capacity.number("compression_kn", 1, 1e6)
        capacity.number("tension_kn", 0, 1e6)
        capacity.optional_number("lateral_kn", 0, 1e6)
    section = Prism(diameter, diameter, is_round=True)
    grid = _read_grid_below(reader, sides, section)
    return PileGroup(grid, section, length, reader.choice("head", _HINGED))


def _read_section(reader: Reader) -> Prism:
    if reader.message.diameter_m:
        if reader.message.width_m or reader.message.depth_m:
            reader.reject("diameter_m", "give it or width_m and depth_m, not both")
        diameter = reader.number("diameter_m", *_SIZE)
        return Prism(diameter, diameter, is_round=True)
    width = reader.number("width_m", *_SIZE)
    return Prism(width=width, depth=reader.number("depth_m", *_SIZE, default=width))


def _read_grid_below(reader: Reader, sides: Sequence[float], section: Prism) -> PlanGrid:
    xs, ys = _read_lines(reader, [[0.0, side] for side in sides], under_walls=True)
    if xs[1] <= 2 * section.depth or ys[1] <= 2 * section.width:
        reader.reject("", "its section is half or more of a bay")
    return _limited(reader, tuple(xs), tuple(ys))


def _read_lines(
    reader: Reader, breaks: Sequence[Sequence[float]], under_walls: bool
) -> list[list[float]]:
    """For each axis: its breaks, and the lines that divide each stretch between them equally."""
    spacing, bays = 0.0, [0.0, 0.0]
    if reader.message.spacing_m:
        spacing = reader.number("spacing_m", 1, 50)
        if any(getattr(reader.message, name) for name in _COUNTS):
            reader.reject("spacing_m", "give it or count_x and count_y, not both")
    elif under_walls:
        bays = [reader.number(name, 2, _MOST_IN_A_ROW, default=2) - 1 for name in _COUNTS]
    else:
        bays = [reader.number(name, 1, _MOST_IN_A_ROW) + 1 for name in _COUNTS]
    reader.finish()
    found = []
    for own, given in zip(breaks, bays, strict=True):
        found.append([own[0]])
        for start, end in pairwise(own):
            count = int(given) or math.ceil((end - start) / spacing - 1e-9)
            found[-1] += [*(start + (end - start) * n / count for n in range(1, count)), end]
    return found


def _limited(reader: Reader, xs: tuple[float, ...], ys: tuple[float, ...]) -> PlanGrid:
    if len(xs) * len(ys) > _MOST:
        reader.reject(
            "",
            Phrase(
                "makes a grid of {along_x} by {along_y}; the limit is {most} in all",
                along_x=len(xs),
                along_y=len(ys),
                most=_MOST,
            ),
        )
    reader.finish()
    return PlanGrid(xs, ys)
