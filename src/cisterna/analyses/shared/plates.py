"""Messages for panels that are solved as plates."""

from cisterna.analyses.shared.common import spread_message
from cisterna.codes.standard import MM
from cisterna.mechanics.spread import Spread
from cisterna.structures.plates.methods import PanelResult, PlateMethod
from cisterna.v1 import common_pb2, plate_pb2

PLATE_METHODS = {
    plate_pb2.PLATE_METHOD_UNSPECIFIED: PlateMethod.EXACT,
    plate_pb2.PLATE_METHOD_EXACT: PlateMethod.EXACT,
    plate_pb2.PLATE_METHOD_BARES: PlateMethod.BARES,
    plate_pb2.PLATE_METHOD_MARCUS: PlateMethod.MARCUS,
}


def panel_message(name: str, panel: PanelResult) -> common_pb2.PanelResult:
    solution = panel.solution
    return common_pb2.PanelResult(
        name=name,
        mx_knm_m=spread_message(panel.mx),
        my_knm_m=spread_message(panel.my),
        deflection_mm=_if_computed(solution.deflection, MM),
        mxy_knm_m=_if_computed(solution.mxy),
        vx_kn_m=_if_computed(solution.vx),
        vy_kn_m=_if_computed(solution.vy),
        mean_pressure_kpa=panel.mean_pressure,
        reactions=[
            common_pb2.EdgeReaction(name=side, total_kn=total + 0.0, mean_kn_m=mean + 0.0)
            for side, total, mean in panel.reactions
        ],
    )


def _if_computed(spread: Spread | None, scale: float = 1.0) -> common_pb2.Spread | None:
    return spread_message(spread, scale) if spread else None
