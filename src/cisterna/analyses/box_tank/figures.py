"""A box tank and its loads, for the picture of the structure."""

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.plates.pressure import Pressure
from cisterna.report.structure_picture import Sketch
from cisterna.structures.box_tank.model import BoxTank


def box_sketch(tank: BoxTank, case_name: str) -> Sketch:
    case = next(case for case in tank.load_cases() if case.name == case_name)
    length, width, height, toe = tank.length, tank.width, tank.height, tank.overhang
    square = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])
    rings: list[Floats] = [np.insert(square * np.add([length, width], 2 * toe) - toe, 2, 0, axis=1)]
    rings += [np.insert(square * [length, width], 2, height, axis=1)] * bool(tank.lid)
    for axis, side in ((0, width), (1, length)):
        rings += [
            np.insert(square * [side, height], axis, at, axis=1) for at in tank.walls_across(axis)
        ]
    arrows: list[tuple[Floats, Floats]] = []
    heights = np.linspace(0.02, 0.95, 7) * height
    for filled, ((x0, x1), (y0, y1)) in zip(case.filled, tank.cells, strict=True):
        x, y = (x0 + x1) / 2, (y0 + y1) / 2
        for at, outward in (
            ((x0, y), (-1, 0)),
            ((x1, y), (1, 0)),
            ((x, y0), (0, -1)),
            ((x, y1), (0, 1)),
        ):
            outer = (at[0] in (0, length)) or (at[1] in (0, width))
            pressure = Pressure.of(
                bool(filled) * case.liquid.wall_pressure() + outer * case.outside, height
            )
            pairs = zip(heights, pressure.at(heights), strict=True)
            arrows += [(np.array([*at, z]), p * np.array([*outward, 0])) for z, p in pairs]
        on_base = case.finishes + filled * case.liquid.base_pressure - case.uplift
        arrows += [
            (np.array([x, y, z]), np.array([0, 0, -p]))
            for z, p in ((0, on_base), (height, case.lid_pressure))
        ]
    return rings, arrows
