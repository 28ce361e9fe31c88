"""Where the stations of a result's member are."""

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.v1.common_pb2 import MemberFields


def station_positions(fields: MemberFields) -> Floats:
    return np.asarray(np.array(fields.origin_m) + np.outer(fields.distance_m, fields.axes[:3]))
