"""The figure of a plate's moments."""

import numpy as np

from cisterna.mechanics.plates.model import Plate
from cisterna.report.blocks import Picture
from cisterna.report.canvas import INK, new_figure, picture
from cisterna.report.contours import symmetric_levels
from cisterna.report.words import Words
from cisterna.v1.common_pb2 import NodalFields


def plate_contours(say: Words, plate: Plate, fields: NodalFields) -> Picture:
    x, y = np.unique(fields.x_m), np.unique(fields.y_m)
    figure, axes = new_figure(min(max(2.8 * plate.length_y / plate.length_x + 0.8, 1.6), 4), 1, 2)
    for own, name in zip(axes, ("mx_knm_m", "my_knm_m"), strict=True):
        values = np.reshape(getattr(fields, name), (len(x), len(y)))
        drawn = own.contourf(x, y, values.T, symmetric_levels(abs(values).max()), cmap="RdBu_r")
        for edge, (xs, ys) in zip(
            plate.edges,
            (
                (x[[0, 0]], y[[0, -1]]),
                (x[[-1, -1]], y[[0, -1]]),
                (x[[0, -1]], y[[0, 0]]),
                (x[[0, -1]], y[[-1, -1]]),
            ),
            strict=True,
        ):
            own.plot(xs, ys, color=INK, lw={"C": 3.5, "S": 1.2, "F": 0}[edge.value], clip_on=False)
        own.set(aspect="equal", title=say.field(name), xlabel="x (m)", ylabel="y (m)")
        figure.colorbar(drawn, ax=own, shrink=0.8)
    return picture(say, say("Moments by exact theory. A thick line is a clamped edge."), figure)
