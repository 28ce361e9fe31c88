"""Loads spread over a panel, or over a region of it, along the structure's axes."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.files.bim.draft.draft import TOLERANCE, Draft, point
from cisterna.files.bim.draft.ledger import Entry
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.outline import Outline
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_TRACTION = ("x_kpa", "y_kpa", "z_kpa")
_STEEPEST_FLUID = 1000
_NEGLIGIBLE = 1e-4
"""Of a load's greatest value. Files round their coordinates and their loads."""


def numbered(names: Sequence[str], values: Floats) -> dict[str, Any]:
    return dict(zip(names, (values.round(9) + 0.0).tolist(), strict=True))


def add_uniform_load(
    draft: Draft,
    entry: Entry,
    case: Shell.LoadCase,
    panel: str,
    traction: Floats,
    region: Floats | None = None,
) -> None:
    """`region` is a polygon in the panel's plane; without it, the whole panel is loaded."""
    outline = draft.outlines[panel]
    if (loaded := _loaded_part(entry, outline, region)) is not None and traction.any():
        area_load = numbered(_TRACTION, traction)
        case.loads.add(panels=[panel], area_load=area_load, **_limits(outline, loaded, region))


def add_varying_load(
    draft: Draft,
    entry: Entry,
    case: Shell.LoadCase,
    panel: str,
    points: Floats,
    tractions: Floats,
    region: Floats | None = None,
) -> None:
    """Linear through the `tractions` at `points`; with only two, constant across their line."""
    outline, scale = draft.outlines[panel], abs(tractions).max()
    if np.ptp(tractions, axis=0).max() <= _NEGLIGIBLE * scale:
        add_uniform_load(draft, entry, case, panel, tractions[0], region)
        return
    if (loaded := _loaded_part(entry, outline, region)) is None:
        return
    flat = outline.flat(points)
    centre, mean = flat.mean(axis=0), tractions.mean(axis=0)
    slopes = np.linalg.lstsq(flat - centre, tractions - mean, rcond=1e-6)[0]
    if (misfit := abs(mean + (flat - centre) @ slopes - tractions).max()) > _NEGLIGIBLE * scale:
        entry.note(Notice("ASSUMED.linear_load", misfit_kpa=float(misfit)))

    def traction_at(xy: Floats) -> Floats:
        return np.asarray(mean + (xy - centre) @ slopes)

    corners = shapely.get_coordinates(loaded)
    if fluid := _as_fluid(outline, outline.in_space(corners), traction_at(corners)):
        entry.note(Notice("ASSUMED.fluid"))
        _add_fluid(case, panel, fluid, _limits_of_fluid(outline, loaded, region, fluid))
        return
    low, high = np.reshape(loaded.bounds, (2, 2))
    samples = [
        {"point": point(outline.in_space(xy)), "load": numbered(_TRACTION, traction_at(xy))}
        for xy in np.array([low, [high[0], low[1]], [low[0], high[1]]])
    ]
    case.loads.add(
        panels=[panel], varying_load={"samples": samples}, **_limits(outline, loaded, region)
    )


def _loaded_part(entry: Entry, outline: Outline, region: Floats | None) -> BaseGeometry | None:
    loaded: BaseGeometry = outline.polygon
    if region is not None:
        drawn = shapely.Polygon(outline.flat(region))
        loaded = outline.polygon.intersection(drawn) if drawn.is_valid else shapely.Polygon()
    if loaded.area <= TOLERANCE**2:
        entry.note(Notice("LEFT_OUT.load_off_structure"))
        return None
    entry.in_job = True
    entry.bears_on.append(outline.name)
    return loaded


def _limits(outline: Outline, loaded: BaseGeometry, region: Floats | None) -> dict[str, Any]:
    if region is None or loaded.area >= (1 - _NEGLIGIBLE) * outline.polygon.area:
        return {}
    return {"region": {"vertices": [*map(point, region)]}}


def _as_fluid(outline: Outline, corners: Floats, tractions: Floats) -> Shell.Fluid | None:
    """A pressure that grows with depth alone is a liquid's, which a design must know."""
    pressures, levels = tractions @ outline.axes[2], corners[:, 2]
    slack = _NEGLIGIBLE * abs(tractions).max()
    if np.ptp(levels) <= TOLERANCE or abs(tractions @ outline.axes[:2].T).max() > slack:
        return None
    slope, at_mean = np.polyfit(levels - levels.mean(), pressures, 1)
    if abs(at_mean + slope * (levels - levels.mean()) - pressures).max() > slack:
        return None
    surface = levels.mean() - at_mean / slope
    if surface < levels.max() - TOLERANCE or abs(slope) > _STEEPEST_FLUID:
        return None
    return Shell.Fluid(surface_z_m=round(surface, 6), gradient_kpa_m=round(-slope, 6))


def _limits_of_fluid(
    outline: Outline, loaded: BaseGeometry, region: Floats | None, fluid: Shell.Fluid
) -> dict[str, Any]:
    """None are needed where the rest of the panel is above the surface."""
    rest = outline.polygon.difference(loaded).buffer(-TOLERANCE / 2)
    levels = outline.in_space(shapely.get_coordinates(rest))[:, 2]
    is_dry = levels.min(initial=np.inf) >= fluid.surface_z_m - TOLERANCE
    return {} if is_dry else _limits(outline, loaded, region)


def _add_fluid(
    case: Shell.LoadCase, panel: str, fluid: Shell.Fluid, limits: dict[str, Any]
) -> None:
    """A design lets each fluid load be absent by itself, so one liquid must be few loads."""
    for load in () if limits else case.loads:
        if load.fluid == fluid and not load.HasField("region") and panel not in load.panels:
            load.panels.append(panel)
            return
    case.loads.add(panels=[panel], fluid=fluid, **limits)
