"""The messages of stability.proto."""

import math

from cisterna.analyses.shared.reader import Reader
from cisterna.codes.eletrobras import Condition
from cisterna.design.stability import CaseStability, Required, StabilityBrief
from cisterna.v1 import stability_pb2 as pb
from cisterna.wording import Wording

CONDITIONS = {pb.CONDITION_UNSPECIFIED: None} | {
    pb.Condition.Value(f"CONDITION_{condition.name}"): condition for condition in Condition
}
_FACTOR = (1, 10)
_OF_SLIDING = ("sliding_factor", "friction_factor", "cohesion_factor")


def read_stability(
    owner: Reader, allowable_pressure: float | None, has_conditions: bool = False
) -> StabilityBrief:
    """`allowable_pressure` is the subgrade's, which the `stability` block may replace."""
    reader = owner.optional_child("stability")
    if reader is None:
        return StabilityBrief(allowable_pressure=allowable_pressure)
    angle = reader.optional_number("friction_angle_deg", 0, 60)
    cohesion = reader.number("cohesion_kpa", 0, 1e4)
    required: dict[Condition | None, Required] = {}
    items = reader.children("required", len(CONDITIONS))
    for item in items:
        condition = item.choice("condition", CONDITIONS)
        if condition in required:
            item.reject("condition", "is given twice")
        if condition and not has_conditions:
            item.reject("condition", "a tank's cases have no condition; leave it out")
        required[condition] = _read_required(item)
    if angle is None and (cohesion or any(i.has(name) for i in items for name in _OF_SLIDING)):
        reader.reject("friction_angle_deg", "is missing, and the check of sliding needs it")
    own_pressure = reader.optional_number("allowable_pressure_kpa", 1, 1e5)
    return StabilityBrief(
        asked=True,
        allowable_pressure=own_pressure or allowable_pressure,
        friction=None if angle is None else math.tan(math.radians(angle)),
        cohesion=cohesion,
        by_condition=required,
    )


def _read_required(reader: Reader) -> Required:
    sliding, on_friction, on_cohesion = (reader.optional_number(n, *_FACTOR) for n in _OF_SLIDING)
    either = on_friction or on_cohesion
    return Required(
        flotation=reader.optional_number("flotation_factor", *_FACTOR) or 1.0,
        overturning=reader.optional_number("overturning_factor", *_FACTOR) or 1.0,
        sliding=sliding or 1.0,
        on_friction_and_cohesion=(on_friction or either, on_cohesion or either) if either else None,
        open_share=reader.optional_number("max_open_share", 0, 1),
    )


def stability_message(
    found: CaseStability, say: Wording, origin: tuple[float, float] | None = (0, 0)
) -> pb.StabilityResult:
    """`origin` is where the base's x and y start; None leaves out its edges."""
    lightest, tipped = found.worst("flotation"), found.worst("overturning")
    message = pb.StabilityResult(
        name=found.name,
        passes=not found.failures,
        failures=[say(failure.notice) for failure in found.failures],
        weight_kn=lightest.weight,
        uplift_kn=lightest.uplift,
        horizontal_kn=max(one.horizontal for one in found.balances),
        flotation_factor=lightest.flotation,
        overturning_factor=tipped.overturning,
        sliding_factor=found.worst("sliding").sliding,
        factored_sliding_ratio=found.worst("factored_sliding").factored_sliding,
        open_share=max(one.open_share for one in found.balances),
    )
    if pressures := [one.pressures for one in found.balances if one.pressures]:
        message.min_pressure_kpa = min(own.least for own in pressures)
        message.max_pressure_kpa = max(own.greatest for own in pressures)
    if origin:
        x, y = origin
        for edge in tipped.edges:
            message.edges.add(
                start_x_m=edge.start[0] + x,
                start_y_m=edge.start[1] + y,
                end_x_m=edge.end[0] + x,
                end_y_m=edge.end[1] + y,
                holding_knm=edge.holding,
                overturning_knm=edge.overturning,
                factor=edge.factor,
            )
    return message
