"""Arrays as the packed bytes of scene.proto."""

from cisterna.analyses.shared.scenery.triangles import Triangles
from cisterna.mechanics.arrays import Floats
from cisterna.report.words import Words
from cisterna.v1.scene_pb2 import Surface


def packed(values: Floats) -> bytes:
    return values.astype("<f4").tobytes()


def surface_message(triangles: Triangles, part: str, say: Words) -> Surface:
    return Surface(
        part=part,
        label=say.name(part),
        positions_m=packed(triangles.points),
        triangles=triangles.corners.astype("<u4").tobytes(),
    )
