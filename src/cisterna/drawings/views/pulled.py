"""Bars drawn again beside their concrete, where their shapes and laps can be read."""

import numpy as np
import shapely
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.paper.fonts import width_of
from cisterna.drawings.paper.items import TEXT_HEIGHT, Points, points, unit
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import BESIDE, View
from cisterna.drawings.views.ranges import range_line, spots_on

_STEP, _CLEAR = 2.0, 1.5


class PulledOut:
    def __init__(self, view: View, concrete: BaseGeometry) -> None:
        self._view = view
        self._taken: list[BaseGeometry] = [concrete.buffer(3)]

    def add(self, path: Points, way: Points, text: str, is_range: bool = False) -> None:
        """Moves it `way` until it and its text are clear of the others."""
        straight = shapely.get_coordinates(shapely.LineString(path).simplify(1.2))
        index = int(np.round(np.linalg.norm(np.diff(straight, axis=0), axis=1), 2).argmax())
        leg = straight[index : index + 2]
        half = unit(leg[1] - leg[0]) if np.ptp(leg, axis=0).any() else points([-way[1], way[0]])
        half = half * (width_of(text, TEXT_HEIGHT) / 2 + 1)
        under = leg.mean(axis=0) + points([-half, half])
        lettered = shapely.LineString(under).buffer(2 * BESIDE, cap_style="flat")
        room = lettered.union(shapely.LineString(path).buffer(_CLEAR))
        shift = np.zeros(2)
        shapely.prepare(taken := shapely.union_all(self._taken))
        while taken.intersects(moved := translate(room, *shift)):
            shift += _STEP * way
        self._taken = [taken, moved]
        if is_range:
            range_line(self._view, path + shift)
        else:
            self._view.line(path + shift, Pen.BARS)
        self._view.label(text, Pen.CALLOUTS, spots_on(path + shift), [under + shift])
