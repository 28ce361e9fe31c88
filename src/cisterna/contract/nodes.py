"""Where the nodes of a result's mesh are."""

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.v1.common_pb2 import NodalFields


def node_positions(fields: NodalFields) -> Floats:
    local = np.column_stack([fields.x_m, fields.y_m])
    return np.asarray(np.array(fields.origin_m) + local @ np.reshape(fields.axes, (3, 3))[:2])
