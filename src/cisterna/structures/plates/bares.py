"""Bares' tables, as printed by Teles (2020) and Barth (2022): m = μ·p·l²/100.

In bares.csv, edges are in the order x0 x1 y0 y1 and a triangular load peaks at y0.
"""

import csv
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files
from itertools import product
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.plates.model import Bending, Edge, Edges, Plate, PlateSolution, Range

POISSON = 0.15

_LOADS = {(1.0, 1.0): "uniform", (1.0, 0.0): "triangular", (0.0, 1.0): "triangular"}


@dataclass
class _Column:
    ratios: list[float] = field(default_factory=list)
    values: list[float] = field(default_factory=list)
    suspect: list[bool] = field(default_factory=list)
    beyond: dict[str, float] = field(default_factory=dict)
    """The row for all ratios past one end, under `<` or `>`."""


class _Table(NamedTuple):
    type: str
    columns: dict[str, _Column]


class Reading(NamedTuple):
    solution: PlateSolution
    table_type: str
    beyond_table: bool
    corrected: bool
    """Theory stood in for a suspect entry."""


@cache
def _tables() -> dict[tuple[str, Edges], _Table]:
    tables: dict[tuple[str, Edges], _Table] = {}
    text = files(__package__).joinpath("bares.csv").read_text(encoding="utf-8")
    for row in csv.DictReader(text.splitlines()):
        table = tables.setdefault((row["load"], Edges.of(row["edges"])), _Table(row["type"], {}))
        column, ratio = table.columns.setdefault(row["quantity"], _Column()), row["ly_over_lx"]
        if ratio[0] in "<>":
            column.beyond[ratio[0]] = float(row["printed"])
        else:
            column.ratios.append(float(ratio))
            column.values.append(float(row["theory_nu_0.15" if row["suspect"] else "printed"]))
            column.suspect.append(bool(row["suspect"]))
    return tables


def _orientations(shape: tuple[float, float]) -> Iterator[tuple[int, ...]]:
    """Which of the plate's edges stands as the table's x0, x1, y0 and y1."""
    for across, along in product(((0, 1), (1, 0)), ((2, 3), (3, 2))):
        if shape[along[0] - 2] == 1:
            yield across + along
        if shape == (1, 1):
            yield along + across


def read_bares(plate: Plate) -> Reading | None:
    """None where no table has these edges, proportions and shape of load."""
    shape = plate.pressure.shape
    if shape is None or shape not in _LOADS:
        return None
    for order in _orientations(shape):
        table = _tables().get((_LOADS[shape], Edges(*(plate.edges[side] for side in order))))
        if table is None:
            continue
        turned = order[0] >= 2
        # Rounded, so that 4.2 over 2.1 is on the last row and not past it.
        ratio = round((plate.length_y / plate.length_x) ** (-1 if turned else 1), 9)
        rows = table.columns["mx_span"]
        past = "<" if ratio < rows.ratios[0] else ">" if ratio > rows.ratios[-1] else ""
        if past and past not in rows.beyond:
            continue
        columns = table.columns.items()
        mu = {
            name: column.beyond[past] if past else np.interp(ratio, column.ratios, column.values)
            for name, column in columns
        }
        unit = plate.pressure.peak * plate.shorter_side**2 / 100
        moments = {name: float(value) * unit for name, value in mu.items()}
        corrected = not past and any(np.interp(ratio, c.ratios, c.suspect) > 0 for _, c in columns)
        first, second = (
            _bending(moments, "mx", order[:2], plate),
            _bending(moments, "my", order[2:], plate),
        )
        solution = PlateSolution(second, first) if turned else PlateSolution(first, second)
        return Reading(solution, table.type, bool(past), corrected)
    return None


def _bending(moments: dict[str, float], name: str, sides: tuple[int, ...], plate: Plate) -> Bending:
    """In the plate's own sense, from the table's direction `name`, which runs between `sides`."""
    at_start = moments.get(f"{name}_edge", 0.0)
    printed = at_start, moments.get(f"{name}_top_edge", at_start)
    start, end = (
        -moment if plate.edges[side] is Edge.CLAMPED else 0.0
        for side, moment in sorted(zip(sides, printed, strict=True))
    )
    span = moments[f"{name}_span"]
    # Along a free edge the tables print larger moments than across the middle.
    in_span = Range.of(span, moments.get(f"{name}_free_span", 0.0))
    at_free_edge = -moments.get(f"{name}_free_edge", 0.0)
    ends = Range.of(start, at_free_edge), Range.of(end, at_free_edge)
    return Bending.of(span, start, end, *ends, in_span)
