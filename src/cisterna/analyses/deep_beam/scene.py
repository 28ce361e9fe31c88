"""A `deep_beam` in space."""

import numpy as np
import shapely

from cisterna.analyses.shared.scenery.parts import Scenery, SeenLength, SeenPanel
from cisterna.analyses.shared.scenery.readings import ResultAtNodes
from cisterna.analyses.shared.scenery.triangles import prism
from cisterna.v1.design_pb2 import DeepBeam, DeepBeamResult
from cisterna.v1.scene_pb2 import Sketch

_SUPPORTS = {DeepBeam.SCHEME_CONTINUOUS: 3, DeepBeam.SCHEME_CANTILEVER: 1}


def scenery(given: DeepBeam, job: object, found: DeepBeamResult | None) -> Scenery:
    span, height, half = given.span_m, given.height_m, given.support_width_m / 2
    supports = span * np.arange(_SUPPORTS.get(given.scheme, 2))
    end = max(span, supports[-1] + half)
    corners = [(-half, 0, 0), (end, 0, 0), (end, 0, height), (-half, 0, height)]
    seen = Scenery([SeenPanel.through("wall", given.thickness_m, corners)])
    for x in supports:
        plan = shapely.box(x - half, -given.thickness_m / 2, x + half, given.thickness_m / 2)
        seen.add(Sketch.Body.KIND_SUPPORT, prism(plan, -seen.margin / 2, 0))
    seen.measure_box((0, 0, 0), (span, 0, height), "span length", "", "height")
    seen.list_thicknesses([given.thickness_m])
    seen.measures.append(SeenLength("support width", given.support_width_m))
    if given.scheme == DeepBeam.SCHEME_CONTINUOUS:
        seen.notes.append("Two of its spans are drawn.")
    return seen


def readings(found: DeepBeamResult, scenery: Scenery) -> ResultAtNodes:
    return ResultAtNodes(verdict_is_of="wall")
