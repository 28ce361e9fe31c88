"""The messages of stability.proto."""

import math
from dataclasses import dataclass

from cisterna.analyses.shared.reader import Reader
from cisterna.codes.eletrobras import OPEN_SHARES, Condition
from cisterna.design.stability import Ground, Required, Stability
from cisterna.v1 import stability_pb2 as pb

CONDITIONS = {pb.CONDITION_UNSPECIFIED: None} | {
    pb.Condition.Value(f"CONDITION_{condition.name}"): condition for condition in Condition
}


@dataclass(frozen=True)
class StabilityRequest:
    ground: Ground
    _required: dict[Condition | None, Required]

    def required(self, condition: Condition | None = None) -> Required:
        found = self._required.get(condition) or self._required.get(None, Required())
        if found.open_share is None and condition in OPEN_SHARES:
            return found._replace(open_share=OPEN_SHARES[condition])
        return found


def read_stability(
    owner: Reader, allowable_pressure: float | None, has_conditions: bool = False
) -> StabilityRequest | None:
    reader = owner.optional_child("stability")
    if reader is None:
        return None
    angle = reader.optional_number("friction_angle_deg", 0, 60)
    ground = Ground(
        None if angle is None else math.tan(math.radians(angle)),
        reader.number("cohesion_kpa", 0, 1e4),
        reader.optional_number("allowable_pressure_kpa", 1, 1e5) or allowable_pressure,
    )
    required: dict[Condition | None, Required] = {}
    for item in reader.children("required", len(CONDITIONS)):
        condition = item.choice("condition", CONDITIONS)
        if condition in required:
            item.reject("condition", "is given twice")
        if condition and not has_conditions:
            item.reject("condition", "a tank's cases have no condition; leave it out")
        required[condition] = Required(
            item.optional_number("flotation_factor", 1, 10),
            item.optional_number("overturning_factor", 1, 10),
            item.optional_number("sliding_factor", 1, 10),
            item.optional_number("max_open_share", 0, 1),
        )
    if angle is None and (ground.cohesion or any(one.sliding for one in required.values())):
        reader.reject("friction_angle_deg", "is missing, and the check of sliding needs it")
    return StabilityRequest(ground, required)


def stability_message(
    found: Stability, origin: tuple[float, float] = (0, 0), with_edges: bool = True
) -> pb.StabilityResult:
    least, greatest = found.pressures or (None, None)
    x, y = origin
    return pb.StabilityResult(
        name=found.name,
        passes=not found.failures,
        failures=found.failures,
        weight_kn=found.weight,
        uplift_kn=found.uplift,
        horizontal_kn=found.horizontal,
        flotation_factor=found.flotation,
        overturning_factor=found.overturning,
        sliding_factor=found.sliding,
        min_pressure_kpa=least,
        max_pressure_kpa=greatest,
        open_share=found.open_share,
        edges=[
            pb.StabilityResult.Edge(
                start_x_m=edge.start[0] + x,
                start_y_m=edge.start[1] + y,
                end_x_m=edge.end[0] + x,
                end_y_m=edge.end[1] + y,
                holding_knm=edge.holding,
                overturning_knm=edge.overturning,
                factor=edge.factor,
            )
            for edge in (found.edges if with_edges else ())
        ],
    )
