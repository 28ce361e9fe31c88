"""A tank that floats when it is empty, whether or not any check was asked for."""

from cisterna.design.actions import Actions, ActionType
from cisterna.design.footing import Footing
from cisterna.mechanics.flotation import floating
from cisterna.mechanics.rigid_body import Resultants
from cisterna.notices import Notices


def _empty(actions: Actions, footing: Footing, with_variable: bool) -> Resultants:
    there = {
        action: 1.0
        for action in actions.all
        if action.type is not ActionType.LIQUID
        and not action.group
        and (with_variable or not action.is_variable)
    }
    return footing.loads.under(actions.weights(there))


def refuse_floating(actions: Actions, footing: Footing) -> None:
    """It has no internal forces if even its variable loads cannot hold it down."""
    loads = _empty(actions, footing, with_variable=True)
    if footing.can_lift_off and loads.uplift > loads.weight:
        raise floating("empty", loads.weight, loads.uplift)


def warn_of_flotation(actions: Actions, footing: Footing, notices: Notices) -> None:
    loads = _empty(actions, footing, with_variable=False)
    if loads.uplift > loads.weight:
        notices.warn("UPLIFT_EXCEEDS_WEIGHT", uplift_kn=loads.uplift, weight_kn=loads.weight)
