"""The bars of one face in one direction: a base mesh, and extra bars between its bars."""

from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.design.layer import Bars


class MeshPlace(NamedTuple):
    panel: str
    outer: bool
    axis: int


class FaceMesh(NamedTuple):
    base: Bars
    """Over the whole face. Extra bars have the same diameter and spacing."""
    inset: float
    """From the face to the bars' centres."""
    anchorage: float
    lap: float
    shift: float
    """By which the force in a bar runs on past the section that causes it."""
    extra: BaseGeometry = shapely.Polygon()
    """Of a flat part, in its x and y: where the base is not enough, before shift and anchorage.
    It is made of rectangles, which may reach over openings and past the part's sides."""
    extra_stretches: tuple[tuple[float, float], ...] = ()
    """The same for a round part, as distances along its meridian."""
    anchored_need: float = 0.0
    """The volume of steel that would just pass, with its anchorages and unavoidable laps."""
