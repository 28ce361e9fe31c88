"""Reading a Result, whatever its kind."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.common_pb2 import CaseResult, NodalFields


def body(result: Result) -> Any:
    return getattr(result, result.WhichOneof("kind") or "")


def part(result: Result, name: str) -> Any:
    """A message or list that only some kinds have; None where it is absent or empty."""
    return next((value for field, value in body(result).ListFields() if field.name == name), None)


def finite_element_cases(result: Result) -> Sequence[CaseResult]:
    return result.shell.cases or result.box_tank.fem.cases


def panel_cases(result: Result) -> Sequence[CaseResult]:
    """By the best method that ran."""
    if result.HasField("plate"):
        return [CaseResult(panels=[result.plate.panel])]
    return finite_element_cases(result) or result.box_tank.isolated_plates.cases


def node_positions(fields: NodalFields) -> Floats:
    local = np.column_stack([fields.x_m, fields.y_m])
    return np.asarray(np.array(fields.origin_m) + local @ np.reshape(fields.axes, (3, 3))[:2])


def verdict(result: Result) -> bool | None:
    """None where nothing was checked."""
    found = list(_verdicts(result))
    return all(found) if found else None


def _verdicts(result: Result) -> Iterator[bool]:
    if result.WhichOneof("kind") in ("section", "deep_beam"):
        yield body(result).passes
    if result.HasField("collapse"):
        yield all(warning.code != "WALL_COLLAPSES" for warning in result.warnings)
    for checked in (
        part(result, "design"),
        part(result, "prestress"),
        *(part(result, "stability") or ()),
    ):
        if checked is not None:
            yield checked.passes


def largest(holders: Sequence[Any], *names: str) -> float | None:
    """The greatest magnitude of these spreads, over those holders that have them."""
    spreads = [getattr(one, name) for one in holders for name in names if one.HasField(name)]
    return max((max(-spread.min, spread.max) for spread in spreads), default=None)


def extremes(holders: Sequence[Any], *names: str) -> Iterator[tuple[str, float]]:
    """The two ends of each of these spreads over all holders, as `min_<name>` and `max_<name>`."""
    for name in names:
        yield f"min_{name}", min(getattr(one, name).min for one in holders)
        yield f"max_{name}", max(getattr(one, name).max for one in holders)
